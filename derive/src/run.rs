//! What every way to run a goal has in common.

use crate::symbol::Symbol;
use crate::term::Term;

pub enum Step {
    /// The transition or rule of this name applied.
    Took(Symbol),
    Done(Term),
    Stuck,
}

#[derive(Clone, PartialEq, Debug)]
pub enum Outcome {
    Output(Term),
    Stuck,
    OutOfSteps,
}

pub trait Run {
    /// Once the run is done or stuck, it stays so.
    fn step(&mut self) -> Step;

    /// The state on one line, which leaves out the depths of large terms.
    fn describe(&self) -> String;

    /// Takes at most `limit` steps.
    fn finish(&mut self, limit: u64) -> Outcome {
        for _ in 0..=limit {
            match self.step() {
                Step::Took(_) => {}
                Step::Done(output) => return Outcome::Output(output),
                Step::Stuck => return Outcome::Stuck,
            }
        }
        Outcome::OutOfSteps
    }
}
