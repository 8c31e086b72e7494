//! Runs a compiled program on a heap and a stack of its own.
//!
//! # Why the `unsafe` here is sound
//!
//! Everything in this module trusts two things. The program was made by our code generator from verified STG, so
//! its objects, descriptors and frames are as `layout` says. And its code is paused in a request whenever Rust runs,
//! so nothing else touches its memory. An `unsafe fn` needs no more than that, and addresses that came from the
//! program; so the bodies of such functions have no further `unsafe` blocks.

#![allow(unsafe_op_in_unsafe_fn)]

mod arch;
mod deadline;
mod findings;
mod frames;
mod handler;
mod heap;
mod inspect;
mod memory;
mod object;
mod overflow;
mod raised;
mod requests;
mod sampler;
mod statistics;

pub use deadline::run_until_deadline;
pub use statistics::Statistics;

use std::ops::Range;
use std::path::PathBuf;

use crate::host::{CommandLine, Host, math::IMPLEMENTATIONS};
use crate::layout::Context;
use crate::options::Options;
use crate::stop::{Stop, tell};
use findings::Findings;
use heap::Heap;
use memory::Memory;

/// All that one run owns besides the program's static data.
struct Run<'a, 'h> {
    context: *mut Context,
    heap: Heap,
    host: &'a mut Host<'h>,
    stop: Option<Stop>,
}

/// Runs the program to its end, and flushes its handles.
///
/// # Safety
///
/// `context` is the static data of a loaded program that has not run before.
pub unsafe fn run(context: *mut Context, options: Options, host: &mut Host<'_>) -> (Result<(), Stop>, Statistics) {
    run_revocably(context, 0..0, options, host, None)
}

/// `code` is where a fault means that the time is up. See "Cutting a run off" in `deadline`.
unsafe fn run_revocably(
    context: *mut Context,
    code: Range<usize>,
    options: Options,
    host: &mut Host<'_>,
    mut findings: Option<&mut Findings>,
) -> (Result<(), Stop>, Statistics) {
    let started = std::time::Instant::now();
    let memory = match Memory::reserve(options, (*context).program.largest_allocation) {
        Ok(memory) => memory,
        Err(stop) => return (Err(stop), Statistics::default()),
    };
    let (guard, stack_top) = (memory.guard(), memory.stack.end());
    let mut run = Run { context, heap: Heap::new(context, memory, options), host, stop: None };
    (*context).request_stub = arch::request as *const () as usize;
    (*context).catch_stub = arch::catch as *const () as usize;
    (*context).math = IMPLEMENTATIONS;
    (*context).run = &raw mut run as usize;

    if let Some(Err(stop)) = findings.as_mut().map(|findings| findings.prepare(&mut run, options)) {
        return (Err(stop), Statistics::default());
    }

    let fault = overflow::watching(context, guard, code, || arch::enter(context, stack_top, (*context).program.entry));

    let (stop, registers) = fault.unzip();
    run.stop = stop.or(run.stop.take());
    findings.into_iter().for_each(|findings| findings.conclude(&mut run, registers, options));
    let ending = run.stop.take().map_or(Ok(()), Err);
    let statistics = Statistics {
        thunks_entered: (*context).thunks_entered,
        thunks_updated: (*context).thunks_updated,
        elapsed: started.elapsed(),
        ..run.heap.finish()
    };
    (run.host.finish(ending), statistics)
}

/// Runs the program on the standard streams, reports how it ended, and gives the exit code.
///
/// # Safety
///
/// As for `run`.
pub unsafe fn run_as_process(context: *mut Context, options: Options, command_line: CommandLine) -> u8 {
    let (program, mut findings) = (command_line.name.clone(), Findings::default());
    let (ending, statistics) =
        run_revocably(context, 0..0, options, &mut Host::standard(command_line), Some(&mut findings));
    let code = ending.map_or_else(|stop| stop.report(), |()| 0);
    if !findings.chain.is_empty() {
        tell(&findings.chain);
    }
    if options.statistics {
        tell(statistics);
    }
    if findings.write_profiles(&program) { code } else { code.max(1) }
}

/// The `main` of an executable.
///
/// # Safety
///
/// As for `run`.
pub unsafe fn executable_main(context: *mut Context) -> u8 {
    libc::signal(libc::SIGPIPE, libc::SIG_IGN);
    let mut words = std::env::args_os();
    let name = PathBuf::from(words.next().unwrap_or_default()).file_name().unwrap_or_default().into();
    match Options::extract(words) {
        Ok((options, arguments)) => run_as_process(context, options, CommandLine { name, arguments }),
        Err(message) => {
            tell(format_args!("error: {message}\n"));
            2
        }
    }
}
