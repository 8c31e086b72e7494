//! A semantics with all that is derived from it.

use std::path::{Path, PathBuf};

use stgc_derive::{Compiler, Execution, Machine, Outcome, Run, Semantics, Step};

pub const STUCK: &str = "stuck";

pub struct Subject {
    pub semantics: Semantics,
    pub machine: Machine,
    /// A reduction semantics has none.
    pub compiler: Option<Compiler>,
}

pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("rules")
}

impl Subject {
    pub fn of(semantics: Semantics) -> Subject {
        Subject { machine: semantics.machine(), compiler: semantics.compiler().ok(), semantics }
    }

    #[track_caller]
    pub fn new(rules: &str) -> Subject {
        Subject::of(Semantics::parse(rules).unwrap())
    }

    pub fn file(name: &str) -> Subject {
        Subject::new(&std::fs::read_to_string(folder().join(format!("{name}.rules"))).unwrap())
    }

    /// The machine and the compiled code, each about to run `goal`.
    pub fn executions(&self, goal: &str) -> Vec<Execution<'_>> {
        let goal = self.semantics.goal(goal).unwrap();
        let compiled = self.compiler.as_ref().map(|compiler| compiler.start(goal.clone()));
        [self.machine.start(goal)].into_iter().chain(compiled).collect()
    }

    /// What the direct run gives within `limit` steps, or else how what is derived differs from it.
    pub fn compare(&self, goal: &str, limit: u64) -> Result<Outcome, String> {
        let direct = self.semantics.run_directly(self.semantics.goal(goal).unwrap()).finish(limit);
        for (mut execution, name) in self.executions(goal).into_iter().zip(["machine", "compiled code"]) {
            // A machine may take several steps for each of the direct run, so it is held only to what that has decided.
            if direct != Outcome::OutOfSteps {
                let derived = execution.finish(limit * 50);
                if derived != direct {
                    return Err(format!("{goal}\nThe rules give {direct:?}, and the {name} gives {derived:?}"));
                }
            }
        }
        Ok(direct)
    }

    /// Every way of running `goal` must give `expected`.
    #[track_caller]
    pub fn check(&self, goal: &str, expected: &str) {
        assert_eq!(self.output(goal), expected, "{goal}");
    }

    #[track_caller]
    pub fn output(&self, goal: &str) -> String {
        match self.compare(goal, 20_000_000).unwrap_or_else(|difference| panic!("{difference}")) {
            Outcome::Output(output) => output.to_string(),
            Outcome::Stuck => STUCK.into(),
            Outcome::OutOfSteps => panic!("{goal} does not end"),
        }
    }
}

/// The steps of a run that gives an output, and the most frames and instructions that wait at once.
pub fn cost(mut execution: Execution<'_>) -> (u64, usize) {
    let (mut steps, mut depth) = (0, 0);
    loop {
        match execution.step() {
            Step::Took(_) => steps += 1,
            Step::Done(_) => return (steps, depth),
            Step::Stuck => panic!("stuck: {}", execution.describe()),
        }
        depth = depth.max(execution.state().stack.len() + execution.state().code.len());
    }
}
