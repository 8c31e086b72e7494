//! `stgc trace`: the reference machine, step by step.
//!
//! `tracer` runs the machine, `picture` and `explain` make a `Step` of what it sees, and `text` or `page` writes that.

mod code;
mod explain;
mod heap;
mod index;
mod names;
mod page;
mod picture;
mod step;
mod streams;
mod text;
mod tracer;
mod words;

use std::path::PathBuf;

use stgc_rts::host::CommandLine;
use stgc_rts::options::Options;
use stgc_rts::stop::{Stop, tell};
use stgc_stg::analysis::{free::FreeVariables, reach::Reach};
use stgc_stg::machine::{Limits, state::Machine};

use crate::arguments::Trace;
use crate::commands::require_writable;
use crate::failure::{Doing, Failure, Result};
use crate::pipeline::Module;
use step::{Reason, Step};

/// A form of the trace. It is given the start, and then each step.
trait Writer {
    fn write(&mut self, step: Step) -> Result<()>;
}

pub fn trace(request: &Trace) -> Result<u8> {
    let (options, arguments) = Options::extract(request.arguments.iter().cloned()).map_err(Failure::usage)?;
    let command_line = CommandLine::for_source(&request.file, arguments);
    let module = Module::read(&request.file, &request.settings)?;
    let follow = |writer: &mut dyn Writer| follow(&module, request, options, command_line, writer);
    match &request.html {
        None if request.json => follow(&mut text::Json::default()),
        None => follow(&mut text::Text::default()),
        Some(output) => {
            let inputs: Vec<PathBuf> = module.sources.files().iter().map(|file| (&file.name).into()).collect();
            require_writable(output, inputs.iter().chain([&request.file]))?;
            let mut page = page::Page::default();
            let code = follow(&mut page)?;
            let page = page.finish(&request.file.display().to_string(), &module.sources);
            crate::output::replace(output, page.as_bytes(), 0o666)
                .doing(format_args!("write `{}`", output.display()))?;
            Ok(code)
        }
    }
}

/// Gives the program's exit code, or 0 if the trace ends first.
fn follow(
    Module { program, sources }: &Module,
    request: &Trace,
    options: Options,
    command_line: CommandLine,
    writer: &mut dyn Writer,
) -> Result<u8> {
    let (free, reach) = (FreeVariables::of(program), Reach::of(program));
    let (code, streams) = (code::Code::new(program, sources, &free), streams::Streams::default());
    let mut host = streams.host(command_line);
    let mut machine = Machine::new(program, sources, &free, &reach, &mut host, Limits::from(options));
    let names = names::Names::new(&code, !request.library);
    let (ending, last) = tracer::Tracer::new(names, &streams, writer, request.steps).run(&mut machine)?;

    let complaint = match &last.end {
        Some(end) if end.reason == Reason::Failed => format!("{}{}\n", last.traffic.stderr, end.message),
        Some(end) if end.reason == Reason::Limit => format!("{}\n", end.message),
        _ => String::new(),
    };
    writer.write(last)?;
    tell(complaint);
    if options.statistics {
        tell(&machine.statistics);
    }
    Ok(match ending {
        Ok(()) | Err(Stop::Undecided(_)) => 0,
        Err(stop) => stop.exit_code(),
    })
}
