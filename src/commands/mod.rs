//! What each command does. One that ends normally gives its exit code.

mod bench;
mod chart;
mod derive;
mod fuzz;
mod run;

pub use bench::require_writable;
pub use run::{run_natural, with_natural_stack};

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use clap::CommandFactory;
use stgc_codegen::Listing;
use stgc_rts::options::Options;
use stgc_stg::{passes, text};

use crate::arguments::{Arguments, Build, Check, Command, Diff, Emit, PARSE, Stage};
use crate::differential::{Engine, Trial, Verdict, shared_input};
use crate::failure::{Failure, Result, print};
use crate::link;
use crate::pipeline::{self, Module};
use crate::progress::Progress;

pub fn execute(command: &Command) -> Result<u8> {
    match command {
        Command::Run(arguments) => run::run(arguments),
        Command::Build(arguments) => build(arguments),
        Command::Check(arguments) => Ok(check(arguments)),
        Command::Emit(arguments) => emit(arguments),
        Command::Derive(arguments) => derive::derive(arguments),
        Command::Diff(arguments) => diff(arguments),
        Command::Fuzz(arguments) => fuzz::fuzz(arguments),
        Command::Bench(arguments) => bench::bench(arguments),
        Command::Trace(arguments) => crate::trace::trace(arguments),
        Command::Completions { shell } => completions(*shell),
    }
}

fn build(Build { file, output, target, settings }: &Build) -> Result<u8> {
    link::require_runtime(*target)?;
    let progress = Progress::spinning_if_slow();
    progress.say(format_args!("reading {}", file.display()));
    let module = Module::read(file, settings)?;
    let output = output.clone().unwrap_or_else(|| PathBuf::from(file.file_stem().unwrap_or_default()));
    if is_same_file(file, &output) {
        return Err(format!("the executable would overwrite `{}`: name another with `-o`", file.display()).into());
    }
    progress.say(format_args!("compiling {}", file.display()));
    let artifact = module.compile(settings, *target)?;
    progress.say(format_args!("linking {}", output.display()));
    link::link(&artifact, *target, &output)?;
    Ok(0)
}

/// Whether both paths lead to one file, which exists.
pub fn is_same_file(left: &Path, right: &Path) -> bool {
    let identity = |path: &Path| path.metadata().ok().map(|metadata| (metadata.dev(), metadata.ino()));
    identity(left).is_some_and(|left| Some(left) == identity(right))
}

fn completions(shell: clap_complete::Shell) -> Result<u8> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "stgc", &mut script);
    print(script).map(|()| 0)
}

fn check(arguments: &Check) -> u8 {
    arguments
        .files
        .iter()
        .filter_map(|file| pipeline::check(file, &arguments.settings).err())
        .map(|failure| failure.report())
        .max()
        .unwrap_or(0)
}

fn emit(Emit { stage, file, after, target, settings }: &Emit) -> Result<u8> {
    let after = after.as_deref();
    if after == Some(PARSE) && *stage != Stage::Stg {
        return Err(Failure::usage("there is no native code before the pass `safety`"));
    }
    let Module { mut program, sources } = Module::read(file, settings)?;
    if after != Some(PARSE) {
        passes::run(&mut program, settings.for_passes(), after);
    }
    let list = |listing| stgc_codegen::list(&program, &sources, settings.for_codegen(*target), listing);
    print(match stage {
        Stage::Stg => text::print(&program),
        Stage::Clif => list(Listing::Clif)?,
        Stage::Asm => list(Listing::Assembly)?,
    })?;
    Ok(0)
}

fn diff(Diff { steps, timeout, target, settings, invocation }: &Diff) -> Result<u8> {
    let arguments = invocation.arguments();
    Options::extract(arguments.iter().cloned()).map_err(Failure::usage)?;
    link::require_runtime(*target)?;
    let module = &Module::read(invocation.file(), settings)?;
    let (file, input, target) = (invocation.file(), &shared_input(&module.program)?, Some(*target));
    let progress = Progress::spinning();
    let announce = &|engine| progress.say(format_args!("running {engine}"));
    let trial = Trial { module, file, input, settings, arguments, steps: *steps, timeout: *timeout, target, announce };
    let comparison = trial.compare(trial.observe(Engine::Machine)?)?;
    let report = trial.report(&comparison)?;
    drop(progress);
    print(report)?;
    Ok(match comparison.verdict() {
        Verdict::Agrees => 0,
        Verdict::Disagrees(_) => 1,
        Verdict::Undecided => 3,
    })
}
