//! Runs the machine to the end: an action for its effects, any other `main` to print its value.

use cranelift_entity::SecondaryMap;
use stgc_rts::host::{Host, literal};
use stgc_rts::stop::Stop;

use super::state::*;
use super::{Limits, Rule, Statistics};
use crate::analysis::{free::FreeVariables, reach::Reach};
use crate::source::Sources;
use crate::syntax::Program;

const STEPS_PER_TICK: u64 = 1 << 16;
const STEPS_PER_WALK: usize = 1 << 10;

/// Runs `program`, and flushes its output.
pub fn run(
    program: &Program,
    sources: &Sources,
    host: &mut Host<'_>,
    limits: Limits,
) -> (Result<(), Stop>, Statistics) {
    let (free, reach) = (FreeVariables::of(program), Reach::of(program));
    let mut machine = Machine::new(program, sources, &free, &reach, host, limits);
    let ending = machine.run_main(Machine::evaluate);
    (machine.host.finish(ending), machine.statistics)
}

impl<'p, 'h> Machine<'p, 'h> {
    /// A machine with the top-level bindings allocated.
    pub fn new(
        program: &'p Program,
        sources: &'p Sources,
        free: &'p FreeVariables,
        reach: &'p Reach,
        host: &'p mut Host<'h>,
        limits: Limits,
    ) -> Self {
        let mut machine = Machine {
            control: Control::demand(Value::State),
            arguments: Vec::new(),
            stack: Vec::new(),
            heap: Default::default(),
            environment: SecondaryMap::new(),
            join_points: SecondaryMap::new(),
            loop_exception: None,
            unprinted: Vec::new(),
            program,
            sources,
            free,
            reach,
            host,
            limits,
            statistics: Statistics::default(),
        };
        machine.allocate_group(&program.bindings);
        machine
    }

    /// `evaluate` takes the steps, so that a caller can watch them.
    pub fn run_main(
        &mut self,
        mut evaluate: impl FnMut(&mut Self, Value<'p>) -> Result<Answer<'p>, Stop>,
    ) -> Result<(), Stop> {
        let (main, site) = (self.environment[self.program.main], self.program.tables.variables[self.program.main].site);
        if self.program.main_is_action() {
            self.arguments.push(Argument { value: Value::State, site });
            evaluate(self, main).map(drop)
        } else {
            self.print(main, evaluate)
        }
    }

    /// Takes steps until the machine halts with `value` in weak head normal form.
    fn evaluate(&mut self, value: Value<'p>) -> Result<Answer<'p>, Stop> {
        self.control = Control::demand(value);
        loop {
            if let Control::Halt(answer) = &self.control {
                return Ok(answer.clone());
            }
            if self.statistics.steps.is_multiple_of(STEPS_PER_TICK) {
                self.host.tick()?;
            }
            self.advance((self.statistics.steps + 1).next_multiple_of(STEPS_PER_TICK))?;
        }
    }

    /// Takes steps until the machine halts or has taken `total` in all, and gives the last rule.
    ///
    /// This is the only caller of `step`, so that the rules are inlined into its loop whether or not a run is traced.
    #[inline(never)]
    pub fn advance(&mut self, total: u64) -> Result<Rule, Stop> {
        loop {
            self.enforce_limits()?;
            let rule = self.step()?;
            self.statistics.rules[rule as usize] += 1;
            self.statistics.steps += 1;
            if self.statistics.steps >= total || matches!(self.control, Control::Halt(_)) {
                return Ok(rule);
            }
        }
    }

    /// What waits as the stack does, without being in the frames themselves.
    fn bytes_beside_frames(&self) -> usize {
        let held = self.stack.iter().map(|frame| match frame {
            Frame::Alternatives { saved, pending, .. } => size_of_val(&saved[..]) + size_of_val(&pending[..]),
            Frame::Update { pending, .. } | Frame::Catch { pending, .. } => size_of_val(&pending[..]),
        });
        held.sum::<usize>() + size_of_val(&self.unprinted[..])
    }

    fn enforce_limits(&mut self) -> Result<(), Stop> {
        let steps = self.statistics.steps;
        // It takes a walk over the stack, so it is done the more seldom the deeper that is.
        let period = self.stack.len().max(STEPS_PER_WALK).next_power_of_two() as u64;
        if steps & (period - 1) == 0 && self.bytes_beside_frames() > self.limits.stack_bytes {
            return Err(Stop::StackOverflow);
        }
        if steps >= self.limits.steps {
            return Err(Stop::Undecided(format!("the machine reached its limit of {steps} steps")));
        }
        if size_of_val(&self.stack[..]) + size_of_val(&self.arguments[..]) > self.limits.stack_bytes {
            return Err(Stop::StackOverflow);
        }
        self.collect_if_due()
    }

    /// Prints depth first. The last field of a constructor closes its parenthesis, so a long list takes no space.
    fn print(
        &mut self,
        result: Value<'p>,
        mut evaluate: impl FnMut(&mut Self, Value<'p>) -> Result<Answer<'p>, Stop>,
    ) -> Result<(), Stop> {
        let mut is_field = false;
        self.unprinted.push((result, 0));
        while let Some((value, mut unclosed)) = self.unprinted.pop() {
            self.host.put(if is_field { " " } else { "" })?;
            let (head, fields) = match evaluate(self, value)? {
                Answer::Constructor(con, fields) => (self.program.tables.constructors[con].name.to_string(), fields),
                Answer::Function(_) => ("<function>".into(), [].into()),
                Answer::Tuple(_) => ("<tuple>".into(), [].into()),
                Answer::Unboxed(value) => (show_unboxed(value), [].into()),
            };
            if is_field && !fields.is_empty() {
                self.host.put("(")?;
                unclosed += 1;
            }
            self.host.put(&head)?;
            for field in fields.iter().rev() {
                self.unprinted.push((*field, std::mem::take(&mut unclosed)));
            }
            (0..unclosed).try_for_each(|_| self.host.put(")"))?;
            is_field = true;
        }
        self.host.put("\n")
    }
}

fn show_unboxed(value: Value<'_>) -> String {
    match value {
        Value::Word(value) => literal::integer(value),
        Value::Double(value) => literal::double(value),
        Value::Float(value) => literal::float(value),
        Value::String(text) => literal::string(text),
        opaque => format!("<{}>", opaque.rep().name()),
    }
}
