//! Shows a comparison to the person who has to chase it.

use std::fmt;

use stgc_stg::passes::PASSES;

use super::{Comparison, Ending, Engine, Observation, THUNKS, Trial, Verdict};
use crate::failure::Result;

/// How many bytes of output are shown on each side of the place where two part.
const CONTEXT: usize = 30;

pub fn parting(ours: &[u8], theirs: &[u8], at: usize) -> String {
    let excerpt = |output: &[u8]| {
        format!("{:?}", String::from_utf8_lossy(&output[at.saturating_sub(CONTEXT)..output.len().min(at + CONTEXT)]))
    };
    format!("the outputs part after {at} bytes: it has {}, and the machine {}", excerpt(ours), excerpt(theirs))
}

impl Trial<'_> {
    /// A line for each engine, and for a disagreement the first pass that is to blame, if one is.
    pub fn report(&self, comparison: &Comparison) -> Result<String> {
        let mut text = String::new();
        for observation in &comparison.0 {
            let (verdict, detail) = match observation.judge(comparison.machine()) {
                Verdict::Agrees if observation.engine == Engine::Machine => ("reference", None),
                Verdict::Agrees => ("agrees", None),
                Verdict::Undecided => ("undecided", None),
                Verdict::Disagrees(detail) => ("DISAGREES", Some(detail)),
            };
            text += &format!("{:<12}{verdict:<11}{observation}\n", observation.engine.to_string());
            text.extend(detail.map(|detail| format!("{:<23}{detail}\n", "")));
        }
        text += &match comparison.verdict() {
            Verdict::Agrees => "All engines agree.\n".into(),
            Verdict::Undecided => {
                "Undecided: an engine reached a limit. `--steps` and `--timeout` raise them.\n".into()
            }
            Verdict::Disagrees(_) => match self.first_wrong_pass(comparison.machine())? {
                Some(pass) => format!("The engines disagree. The first pass that changes the result is `{pass}`.\n"),
                None => "The engines disagree. No pass changes the result on the machine.\n".into(),
            },
        };
        Ok(text)
    }

    fn first_wrong_pass(&self, machine: &Observation) -> Result<Option<&'static str>> {
        for pass in PASSES {
            if let Verdict::Disagrees(_) = self.observe(Engine::After(pass.name))?.judge(machine) {
                return Ok(Some(pass.name));
            }
        }
        Ok(None)
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Engine::Machine => "machine",
            Engine::Natural => "natural",
            Engine::Plain => "native -O0",
            Engine::OptimisedMachine => "optimised",
            Engine::Optimised => "native",
            Engine::Executable => "executable",
            Engine::After(pass) => pass,
        })
    }
}

impl fmt::Display for Observation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes of output", self.output.len())?;
        for (name, count) in THUNKS.iter().filter_map(|name| Some((name, self.counts.get(*name)?))) {
            write!(f, ", {count} {name}")?;
        }
        match self.ending {
            Ending::Exit(code) => write!(f, "; exit code {code}"),
            _ => write!(f, "; {}", self.message.replace('\n', &format!("\n{:23}", ""))),
        }
    }
}
