//! Runs the machine to the end: an action for its effects, any other `main` to print its value.

use cranelift_entity::SecondaryMap;
use stgc_rts::host::{Host, literal};
use stgc_rts::stop::Stop;

use super::state::*;
use super::{Limits, Statistics};
use crate::analysis::{free::FreeVariables, reach::Reach};
use crate::source::Sources;
use crate::syntax::Program;

const STEPS_PER_TICK: u64 = 1 << 16;

/// Runs `program`, and flushes its output.
pub fn run(
    program: &Program,
    sources: &Sources,
    host: &mut Host<'_>,
    limits: Limits,
) -> (Result<(), Stop>, Statistics) {
    let (free, reach) = (FreeVariables::of(program), Reach::of(program));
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
        free: &free,
        reach: &reach,
        host,
        limits,
        statistics: Statistics::default(),
    };
    machine.allocate_group(&program.bindings);
    let main = machine.environment[program.main];
    let ending = if program.main_is_action() {
        machine.arguments.push(Argument { value: Value::State, site: program.tables.variables[program.main].site });
        machine.evaluate(main).map(drop)
    } else {
        machine.print(main)
    };
    (machine.host.finish(ending), machine.statistics)
}

impl<'p> Machine<'p, '_> {
    /// Takes steps until the machine halts with `value` in weak head normal form.
    fn evaluate(&mut self, value: Value<'p>) -> Result<Answer<'p>, Stop> {
        self.control = Control::demand(value);
        loop {
            if let Control::Halt(answer) = &self.control {
                return Ok(answer.clone());
            }
            self.enforce_limits()?;
            let rule = self.step()?;
            self.statistics.rules[rule as usize] += 1;
            self.statistics.steps += 1;
        }
    }

    fn enforce_limits(&mut self) -> Result<(), Stop> {
        let steps = self.statistics.steps;
        if steps >= self.limits.steps {
            return Err(Stop::Undecided(format!("the machine reached its limit of {steps} steps")));
        }
        if size_of_val(&self.stack[..]) + size_of_val(&self.arguments[..]) > self.limits.stack_bytes {
            return Err(Stop::StackOverflow);
        }
        if steps.is_multiple_of(STEPS_PER_TICK) {
            self.host.tick()?;
        }
        self.collect_if_due()
    }

    /// Prints depth first. The last field of a constructor closes its parenthesis, so a long list takes no space.
    fn print(&mut self, result: Value<'p>) -> Result<(), Stop> {
        let mut is_field = false;
        self.unprinted.push((result, 0));
        while let Some((value, mut unclosed)) = self.unprinted.pop() {
            self.host.put(if is_field { " " } else { "" })?;
            let (head, fields) = match self.evaluate(value)? {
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
