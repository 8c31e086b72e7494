//! The command line of `stgc`.

mod arguments;
#[allow(unsafe_code)]
mod child;
mod commands;
mod differential;
mod failure;
mod link;
mod output;
mod perf_map;
mod pipeline;
mod progress;
mod stack;
mod trace;

use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let command = arguments::Arguments::parse().command;
    let ending = pipeline::with_room_for(command.files(), || commands::execute(&command));
    ExitCode::from(ending.unwrap_or_else(|failure| failure.report()))
}
