//! Runs the machine a step at a time, folds the library's steps, and stops at the limit.
//!
//! "Folding": the state alone tells whether the next step belongs to the user's code. So a run of library steps can
//! be shown as one step of its own, with the state that the user's code then starts from.

use stgc_rts::stop::Stop;
use stgc_stg::machine::Rule;
use stgc_stg::machine::state::{Answer, Closure, Control, Machine, Value};
use stgc_stg::syntax::{Expr, Var};

use super::Writer;
use super::explain;
use super::names::Names;
use super::picture::{Before, Picture};
use super::step::{End, Reason, Step};
use super::streams::Streams;
use super::words::{count, listed};
use crate::failure::Failure;

/// A loop inside the library shows no step, so folded steps have a limit too. It grows with that on shown ones.
const MIN_FOLDED: u64 = 1_000_000;
const FOLDED_PER_STEP: u64 = 1_000;

/// How many of the library's functions the sentence for a fold names.
const MAX_CALLEES: usize = 3;

/// The primitives that may wait for input. Their first operand is the handle, and standard input is 0.
const READERS: [&str; 5] = ["handleReadChar#", "handlePeekChar#", "handleReadLine#", "handleReadChunk#", "handleWait#"];

pub struct Tracer<'p, 'w> {
    picture: Picture<'p>,
    streams: &'w Streams,
    writer: &'w mut dyn Writer,
    limit: u64,
    shown: u64,
    folded: u64,
    fold: Option<Fold>,
    /// The last step waits here for any output that follows it, and for the end.
    held: Option<Step>,
    /// The machine has halted, and was started again on a field of the result.
    is_restarted: bool,
    unwritten: Option<Failure>,
}

/// The library's steps since the last one that was shown.
struct Fold {
    steps: u64,
    last: Rule,
    callees: Vec<Var>,
    has_raised: bool,
}

impl<'p, 'w> Tracer<'p, 'w> {
    pub fn new(names: Names<'p>, streams: &'w Streams, writer: &'w mut dyn Writer, limit: u64) -> Self {
        let (picture, (fold, held, unwritten)) = (Picture::new(names), Default::default());
        Tracer { picture, streams, writer, limit, shown: 0, folded: 0, fold, held, is_restarted: false, unwritten }
    }

    /// Traces the whole program. It gives how that ended, and the last step, which it leaves for the caller to write.
    pub fn run(mut self, machine: &mut Machine<'p, '_>) -> Result<(Result<(), Stop>, Step), Failure> {
        let ending = machine.run_main(|machine, value| self.evaluate(machine, value));
        let ending = machine.host.finish(ending);
        let ending = self.close_fold(machine).and(ending);
        let mut last = self.held.take().unwrap_or_else(|| self.picture.describe(machine, Vec::new()));
        self.streams.move_to(&mut last.traffic);
        last.end = Some(end(&ending, machine.statistics.steps));
        self.unwritten.map_or(Ok((ending, last)), Err)
    }

    fn evaluate(&mut self, machine: &mut Machine<'p, '_>, value: Value<'p>) -> Result<Answer<'p>, Stop> {
        machine.control = Control::demand(value);
        machine.host.flush()?;
        if let Some(halt) = &mut self.held {
            self.streams.move_to(&mut halt.traffic);
            self.is_restarted = true;
        } else {
            let main = self.picture.names.value(machine, value);
            let why = format!("The top-level bindings are in the heap, and the machine is about to enter `{main}`.");
            self.held = Some(Step { why, ..self.picture.describe(machine, Vec::new()) });
        }
        loop {
            match &machine.control {
                Control::Halt(answer) => return Ok(answer.clone()),
                _ => self.step(machine)?,
            }
        }
    }

    fn step(&mut self, machine: &mut Machine<'p, '_>) -> Result<(), Stop> {
        self.picture.collect(machine)?;
        let (is_folded, may_wait) = (self.is_folded(machine), may_wait(machine));
        // Whoever types the input has to see the prompt first.
        if !is_folded || may_wait && self.streams.has_output() {
            self.close_fold(machine)?;
        }
        self.check_limits()?;
        if may_wait {
            self.release()?;
        }

        let before = Before::of(machine);
        let rule = machine.advance(machine.statistics.steps + 1);
        let rule = rule.inspect_err(|_| machine.control = before.control.clone())?;
        self.picture.follow(machine, &before, rule);
        if rule == Rule::Primitive {
            machine.host.flush()?;
        }
        if is_folded {
            self.fold(&before, rule);
            return Ok(());
        }
        let step = self.picture.describe(machine, before.touched(machine));
        let mut why = explain::why(rule, &before, machine, &mut self.picture.names);
        if std::mem::take(&mut self.is_restarted) {
            why.insert_str(0, "The machine starts again, to print the next field of the result. ");
        }
        self.show(Step { rule: Some(rule.name()), why, ..step })
    }

    fn check_limits(&self) -> Result<(), Stop> {
        let most_folded = self.limit.saturating_mul(FOLDED_PER_STEP).saturating_add(MIN_FOLDED);
        let reached = match () {
            _ if self.shown >= self.limit => count(self.limit, "step"),
            _ if self.folded >= most_folded => format!("{most_folded} steps inside the library"),
            _ => return Ok(()),
        };
        Err(Stop::Undecided(format!("the trace stopped at its limit of {reached}: `--steps N` raises it")))
    }

    /// Whether the next step is the library's. A look at a value goes with the step that asked for it.
    fn is_folded(&self, machine: &Machine<'p, '_>) -> bool {
        let (names, is_folding) = (&self.picture.names, self.fold.is_some());
        match machine.control {
            _ if !names.folds_library => false,
            Control::Eval(expression) => match names.code.origin(expression) {
                origin if origin.is_data => is_folding,
                origin => origin.span.is_none(),
            },
            Control::Enter(cell) => match machine.heap[cell] {
                Closure::Code(binding, _) if binding.is_constructor() => is_folding || names.is_opaque(cell),
                Closure::Code(binding, _) if binding.parameters.len() > machine.arguments.len() => {
                    self.picture.is_top_folded(machine)
                }
                Closure::BlackHole => names.binding(machine, cell).is_some_and(|own| names.is_folded(own.variable)),
                Closure::Code(binding, _) => names.is_folded(binding.variable),
                _ => is_folding,
            },
            Control::Return(_) | Control::Raise(_) | Control::Halt(_) => self.picture.is_top_folded(machine),
        }
    }

    fn fold(&mut self, before: &Before<'p>, rule: Rule) {
        let fold = self.fold.get_or_insert(Fold { steps: 0, last: rule, callees: Vec::new(), has_raised: false });
        (self.folded, fold.steps, fold.last) = (self.folded + 1, fold.steps + 1, rule);
        fold.has_raised |= matches!(rule, Rule::Raise | Rule::EnterRaised | Rule::EnterBlackHole);
        if fold.callees.len() <= MAX_CALLEES {
            let code = self.picture.names.code;
            let origin = match before.control {
                Control::Eval(expression) => Some(code.origin(expression)),
                _ => None,
            };
            let callee = origin.filter(|origin| !origin.is_data).map(|origin| origin.definition);
            let callee = callee.filter(|callee| *callee != code.program.main && !fold.callees.contains(callee));
            fold.callees.extend(callee);
        }
    }

    fn close_fold(&mut self, machine: &Machine<'p, '_>) -> Result<(), Stop> {
        let Some(Fold { steps, last, callees, has_raised }) = self.fold.take() else { return Ok(()) };
        let names = callees.iter().take(MAX_CALLEES).map(|callee| self.picture.names.code.stem(*callee));
        let callees = match callees.len() {
            0 => String::new(),
            1..=MAX_CALLEES => format!(", in {}", listed(names)),
            _ => format!(", starting in {}", listed(names)),
        };
        let raised = if has_raised { " It raises an exception." } else { "" };
        let why = format!("The library takes {}{callees}.{raised}", count(steps, "step"));
        let step = self.picture.describe(machine, Vec::new());
        self.show(Step { rule: Some(last.name()), folded: Some(steps), why, ..step })
    }

    fn show(&mut self, mut step: Step) -> Result<(), Stop> {
        self.streams.move_to(&mut step.traffic);
        self.release()?;
        self.shown += 1;
        self.held = Some(step);
        Ok(())
    }

    fn release(&mut self) -> Result<(), Stop> {
        let Some(Err(failure)) = self.held.take().map(|step| self.writer.write(step)) else { return Ok(()) };
        self.unwritten = Some(failure);
        Err(Stop::OutputClosed)
    }
}

fn may_wait(machine: &Machine<'_, '_>) -> bool {
    matches!(machine.control, Control::Eval(Expr::Primitive(primitive, operands, _))
        if READERS.contains(&primitive.name) && matches!(machine.value(&operands[0]), Value::Word(0)))
}

fn end(ending: &Result<(), Stop>, steps: u64) -> End {
    let (reason, message) = match ending {
        Ok(()) | Err(Stop::Exit(0)) => (Reason::Finished, format!("the program ended after {}", count(steps, "step"))),
        Err(Stop::Exit(code)) => (Reason::Failed, format!("the program ended with exit code {code}")),
        Err(Stop::Undecided(limit)) => (Reason::Limit, limit.clone()),
        Err(Stop::Loop) => {
            (Reason::Failed, "<<loop>>: a black hole was entered, so a thunk needs its own value".into())
        }
        Err(stop) => (Reason::Failed, stop.to_string()),
    };
    End { reason, message }
}
