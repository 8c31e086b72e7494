//! Runs one program on several engines, each in a child process, and judges whether they agree.

mod engines;
mod report;

use std::collections::BTreeMap;

pub use engines::{Engine, Trial, shared_input};

/// The counts that are compared. The others only show what the programs reached.
const THUNKS: [&str; 2] = ["thunks entered", "thunks updated"];

/// What one engine did.
pub struct Observation {
    pub engine: Engine,
    pub output: Vec<u8>,
    pub ending: Ending,
    /// The end of its standard error.
    pub message: String,
    pub counts: BTreeMap<String, u64>,
}

#[derive(Clone, PartialEq, Debug)]
pub enum Ending {
    Exit(u8),
    /// A failure of the program, by its message. An uncaught Haskell exception is one, and all stuck states are alike.
    Failure(String),
    /// It ran out of stack or heap. Engines differ in how much they need.
    Exhausted,
    /// It reached a limit on steps, depth, time or output.
    Undecided,
    /// A failure of the engine.
    Crash,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Verdict {
    Agrees,
    Undecided,
    /// With the way in which it differs.
    Disagrees(String),
}

impl Observation {
    /// Compares this with what the machine did.
    pub fn judge(&self, machine: &Observation) -> Verdict {
        use Ending::*;
        let parting = self.output.iter().zip(&machine.output).take_while(|(ours, theirs)| ours == theirs).count();
        let is_prefix = |output: &[u8]| parting == output.len();
        // An engine that was cut short has printed a part of what it would have.
        let may_be_short = |run: &Observation| matches!(run.ending, Undecided | Exhausted) && is_prefix(&run.output);
        let may_reorder = self.engine.is_optimised() && (is_prefix(&self.output) || is_prefix(&machine.output));
        let outputs_differ = || Verdict::Disagrees(report::parting(&self.output, &machine.output, parting));
        match (&self.ending, &machine.ending) {
            (Crash, _) | (_, Crash) => Verdict::Disagrees("an engine crashed".into()),
            (Failure(_), Failure(_)) if may_reorder => Verdict::Agrees,
            (Undecided | Exhausted, Failure(kind)) if may_reorder && kind.ends_with("<<loop>>") => Verdict::Agrees,
            (Undecided | Exhausted, _) | (_, Undecided | Exhausted) if may_be_short(self) || may_be_short(machine) => {
                Verdict::Undecided
            }
            (Failure(_), Undecided | Exhausted) | (Undecided | Exhausted, Failure(_)) if may_reorder => {
                Verdict::Undecided
            }
            _ if self.output != machine.output => outputs_differ(),
            (ours, theirs) if ours != theirs => Verdict::Disagrees("it ends in another way".into()),
            (Exit(_), _) => self.compare_counts(machine),
            _ => Verdict::Agrees,
        }
    }

    /// A run that fails may do so a step earlier on one engine than on another, so only the others come here.
    fn compare_counts(&self, machine: &Observation) -> Verdict {
        let differing = THUNKS.iter().find_map(|name| {
            let (ours, theirs) = (self.counts.get(*name)?, machine.counts.get(*name)?);
            (ours != theirs).then(|| format!("it has {ours} {name}, and the machine {theirs}"))
        });
        differing.map_or(Verdict::Agrees, Verdict::Disagrees)
    }
}

/// The observations of one program. The machine's is the first.
pub struct Comparison(pub Vec<Observation>);

impl Comparison {
    pub fn machine(&self) -> &Observation {
        &self.0[0]
    }

    pub fn verdict(&self) -> Verdict {
        self.0.iter().map(|observation| observation.judge(self.machine())).max().unwrap_or(Verdict::Agrees)
    }
}

#[cfg(test)]
mod tests {
    use super::Ending::*;
    use super::*;

    fn judge(engine: Engine, ours: (&str, Ending), theirs: (&str, Ending)) -> &'static str {
        let observe = |engine, (output, ending): (&str, Ending)| Observation {
            engine,
            output: output.into(),
            ending,
            message: String::new(),
            counts: BTreeMap::new(),
        };
        match observe(engine, ours).judge(&observe(Engine::Machine, theirs)) {
            Verdict::Agrees => "agrees",
            Verdict::Undecided => "undecided",
            Verdict::Disagrees(_) => "disagrees",
        }
    }

    #[test]
    fn only_optimised_code_may_reorder_failures() {
        let (stuck, division, looping) =
            (Failure("stuck".into()), Failure("divide by zero".into()), Failure("<<loop>>".into()));
        assert_eq!(judge(Engine::Optimised, ("ab", stuck.clone()), ("a", division.clone())), "agrees");
        assert_eq!(judge(Engine::Optimised, ("b", stuck.clone()), ("a", stuck.clone())), "disagrees");
        assert_eq!(judge(Engine::Optimised, ("a", stuck.clone()), ("a", Exit(0))), "disagrees");
        assert_eq!(judge(Engine::Optimised, ("", Undecided), ("a", looping.clone())), "agrees");
        assert_eq!(judge(Engine::Plain, ("a", stuck.clone()), ("a", division)), "disagrees");
        assert_eq!(judge(Engine::Plain, ("ab", stuck.clone()), ("a", stuck)), "disagrees");
        assert_eq!(judge(Engine::Plain, ("a", Undecided), ("a", looping)), "undecided");
    }

    #[test]
    fn a_limit_is_never_agreement_and_hides_no_wrong_output() {
        assert_eq!(judge(Engine::Plain, ("ab", Undecided), ("a", Undecided)), "undecided");
        assert_eq!(judge(Engine::Plain, ("ab", Exit(0)), ("a", Undecided)), "undecided");
        assert_eq!(judge(Engine::Plain, ("b", Exit(0)), ("a", Undecided)), "disagrees");
        assert_eq!(judge(Engine::Plain, ("a", Exit(0)), ("ab", Undecided)), "disagrees");
        assert_eq!(judge(Engine::Plain, ("a", Crash), ("a", Undecided)), "disagrees");
    }

    #[test]
    fn lost_sharing_is_a_disagreement() {
        let observe = |engine, entered| {
            let counts = [(THUNKS[0].to_string(), entered)].into();
            Observation { engine, output: Vec::new(), ending: Exit(0), message: String::new(), counts }
        };
        assert_eq!(observe(Engine::Plain, 3).judge(&observe(Engine::Machine, 3)), Verdict::Agrees);
        assert!(matches!(observe(Engine::Plain, 4).judge(&observe(Engine::Machine, 3)), Verdict::Disagrees(_)));
    }
}
