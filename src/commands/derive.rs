//! `stgc derive`: prints the machine that a semantics gives, or runs it.

use std::fmt::{self, Display, Write};
use std::io::Read;

use stgc_derive::{Error, Format, Run, Semantics, Step};
use stgc_rts::limits;
use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};
use stgc_stg::source::{MAX_FILE_BYTES, Sources};

use crate::arguments::Derive;
use crate::failure::{Doing, Failure, Result, print};
use crate::pipeline::{read_source, rejection};
use crate::stack;

const STEPS_PER_MEMORY_CHECK: u64 = 1 << 14;

/// A rule file or a goal.
struct Text {
    sources: Sources,
    text: String,
}

pub fn derive(arguments: &Derive) -> Result<u8> {
    let rules = Text::new(&arguments.rules.display().to_string(), &read_source(&arguments.rules)?);
    let goal = match arguments.run.as_deref() {
        None => return show(arguments, &rules),
        Some("-") => Text::new("<goal>", &standard_input()?),
        Some(goal) => Text::new("<goal>", goal.as_bytes()),
    };
    let ending = stack::with_room_for(rules.text.len() + goal.text.len(), || run(arguments, &rules, &goal));
    ending.doing("reserve a stack")?.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn standard_input() -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if std::io::stdin().take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).doing("read the goal")? > MAX_FILE_BYTES
    {
        return Err(format!("the goal is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20).into());
    }
    Ok(bytes)
}

fn show(arguments: &Derive, rules: &Text) -> Result<u8> {
    let semantics = Semantics::parse(&rules.text).map_err(|errors| rules.rejection(errors))?;
    let format = if arguments.latex { Format::Latex } else { Format::Text };
    print(if arguments.compiler {
        semantics.compiler().map_err(|error| rules.rejection([error]))?.print(format)
    } else {
        semantics.machine().print(format)
    })?;
    Ok(0)
}

fn run(arguments: &Derive, rules: &Text, goal: &Text) -> Result<u8> {
    let semantics = Semantics::parse(&rules.text).map_err(|errors| rules.rejection(errors))?;
    let goal = semantics.goal(&goal.text).map_err(|error| goal.rejection([error]))?;
    let mut output = Output::default();
    let ending = if arguments.direct {
        follow(&mut *semantics.run_directly(goal), arguments, &mut output)
    } else if arguments.compiler {
        let compiler = semantics.compiler().map_err(|error| rules.rejection([error]))?;
        let mut execution = compiler.start(goal);
        if arguments.trace {
            output.line(execution.listing())?;
        }
        follow(&mut execution, arguments, &mut output)
    } else {
        follow(&mut semantics.machine().start(goal), arguments, &mut output)
    };
    print(output.pending)?;
    ending.map(|()| 0)
}

fn follow(run: &mut dyn Run, Derive { trace, steps: limit, .. }: &Derive, output: &mut Output) -> Result<()> {
    // Stacks grow by doubling, so this leaves room for that.
    let memory = limits::physical_memory().min(limits::spare_address_space().unwrap_or(usize::MAX)) / 4;
    let (mut steps, mut label) = (0, String::new());
    loop {
        if *trace {
            output.line(format_args!("{steps:>4} {label:<14} {}", run.describe()))?;
        }
        match run.step() {
            Step::Done(result) => return output.line(result),
            Step::Stuck => return Err(Failure { text: format!("stuck: {}\n", run.describe()), code: 1 }),
            Step::Took(_) if Some(steps) == *limit => {
                return Err(Failure { code: 3, ..Failure::new(format!("the run reached its limit of {steps} steps")) });
            }
            Step::Took(name) if *trace => label = format!("[{name}]"),
            Step::Took(_) => {}
        }
        steps += 1;
        if steps.is_multiple_of(STEPS_PER_MEMORY_CHECK) && limits::peak_resident().is_some_and(|used| used > memory) {
            let message = format!("the run reached its limit of {} MiB of memory after {steps} steps", memory >> 20);
            return Err(Failure { code: 251, ..Failure::new(message) });
        }
    }
}

impl Text {
    fn new(name: &str, bytes: &[u8]) -> Text {
        let mut sources = Sources::default();
        let text = sources.add(name, bytes).text.clone();
        Text { sources, text }
    }

    fn rejection(&self, errors: impl IntoIterator<Item = Error>) -> Failure {
        let file = self.sources.file_of(Default::default());
        let diagnostic = |Error { message, span, hint, candidates }| match file.encoding_fault(span.start) {
            Some((message, hint)) => Diagnostic::new(file.span(span), message).hint(hint),
            None => Diagnostic { message, span: file.span(span.clone()), hint }
                .suggest(&self.text[span], candidates.iter().map(String::as_str)),
        };
        rejection(&errors.into_iter().take(MAX_ERRORS).map(diagnostic).collect::<Vec<_>>(), &self.sources)
    }
}

/// Standard output, a block at a time. A term that shares its parts can be far larger as text than in memory.
#[derive(Default)]
struct Output {
    pending: String,
    failure: Option<Failure>,
}

impl Output {
    fn line(&mut self, text: impl Display) -> Result<()> {
        let _ = writeln!(self, "{text}");
        self.failure.take().map_or(Ok(()), Err)
    }
}

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.pending += text;
        if self.pending.len() >= 1 << 13 {
            self.failure = print(std::mem::take(&mut self.pending)).err();
        }
        if self.failure.is_some() { Err(fmt::Error) } else { Ok(()) }
    }
}
