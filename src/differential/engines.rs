//! Runs a program on one engine, in a child process that behaves as `stgc run` would.

use std::ffi::OsString;
use std::fs::File;
use std::io::{IsTerminal, Read, Write};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use stgc_codegen::Target;
use stgc_rts::host::{CommandLine, Host};
use stgc_rts::insight::chain;
use stgc_rts::options::Options;
use stgc_rts::stop::Stop;
use stgc_stg::machine::{self, Limits, Rule};
use stgc_stg::syntax::{Expr, Program};
use stgc_stg::{natural, passes};

use super::{Comparison, Ending, Observation, THUNKS};
use crate::arguments::Settings;
use crate::child::{self, CRASH};
use crate::commands::{run_natural, with_natural_stack};
use crate::failure::{Doing, Result};
use crate::link;
use crate::pipeline::Module;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Engine {
    Machine,
    Natural,
    /// Native code in memory at `-O0`, which counts its thunks.
    Plain,
    /// The machine, on what the code generator gets.
    OptimisedMachine,
    Optimised,
    Executable,
    /// The machine, on what the pass with this name leaves.
    After(&'static str),
}

impl Engine {
    pub fn is_optimised(self) -> bool {
        matches!(self, Engine::OptimisedMachine | Engine::Optimised | Engine::Executable | Engine::After(_))
    }
}

/// A program, and how every engine is to run it.
pub struct Trial<'a> {
    pub module: &'a Module,
    /// The program is named after it.
    pub file: &'a Path,
    pub input: &'a [u8],
    pub settings: &'a Settings,
    /// With any run-time options.
    pub arguments: &'a [OsString],
    pub steps: u64,
    pub timeout: Duration,
    /// What to build an executable for, if anything.
    pub target: Option<Target>,
    /// It is told of each engine as that starts.
    pub announce: &'a (dyn Fn(Engine) + Sync),
}

type Counts = Vec<(String, u64)>;

/// The most input that is kept for the engines.
const MAX_INPUT: u64 = 256 << 20;

/// All of standard input, for every engine to read. It is left alone if it is a terminal or the program cannot read
/// it, since it may then never end.
pub fn shared_input(program: &Program) -> Result<Vec<u8>> {
    let (mut is_wanted, mut input) = (false, Vec::new());
    program.walk(|expression| {
        is_wanted |= matches!(expression, Expr::Primitive(primitive, ..) if primitive.name == "standardInput#");
    });
    if is_wanted && !std::io::stdin().is_terminal() {
        std::io::stdin().take(MAX_INPUT + 1).read_to_end(&mut input).doing("read standard input")?;
    }
    if input.len() as u64 > MAX_INPUT {
        return Err(format!("standard input is larger than the limit of {} MiB", MAX_INPUT >> 20).into());
    }
    Ok(input)
}

impl Trial<'_> {
    /// Runs the engines that apply, given what the machine did.
    pub fn compare(&self, machine: Observation) -> Result<Comparison> {
        let natural = natural::impurity(&self.module.program).is_none().then_some(Engine::Natural);
        let engines = natural
            .into_iter()
            .chain([Engine::Plain, Engine::OptimisedMachine, Engine::Optimised])
            .chain(self.target.map(|_| Engine::Executable));
        [Ok(machine)]
            .into_iter()
            .chain(engines.map(|engine| self.observe(engine)))
            .collect::<Result<_>>()
            .map(Comparison)
    }

    pub fn observe(&self, engine: Engine) -> Result<Observation> {
        (self.announce)(engine);
        let folder =
            (engine == Engine::Executable).then(tempfile::tempdir).transpose().doing("make a temporary folder")?;
        let work = |report: &mut File| {
            let ran = match &folder {
                Some(folder) => self.execute(&folder.path().join(CommandLine::for_source(self.file, Vec::new()).name)),
                None => self.run(engine),
            };
            let (ending, counts) = match ran {
                Ok(ran) => ran,
                Err(failure) => return failure.report().max(CRASH),
            };
            let lines: String = counts.iter().map(|(name, count)| format!("{count} {name}\n")).collect();
            let _ = report.write_all(lines.as_bytes());
            ending.map_or_else(|stop| stop.report(), |()| 0)
        };
        let isolate = || child::isolate(self.input, self.timeout, work);
        // The child gets its stack from here, since qemu fails when a forked process starts a thread.
        let capture = if engine == Engine::Natural { with_natural_stack(isolate)? } else { isolate() };
        let capture = capture.doing("start a child process")?;
        let errors = String::from_utf8_lossy(&capture.errors);
        // Only native code has a chain of calls, and that differs with the optimisation.
        let errors = chain::set_aside(&errors);
        let mut message = errors.trim().to_string();
        let last_line = errors.lines().last().unwrap_or_default();
        let ending = match (capture.status.code().map(|code| code as u8), capture.status.signal()) {
            (_, Some(signal @ (libc::SIGALRM | libc::SIGXFSZ))) => {
                message =
                    format!("it reached the limit on {}", if signal == libc::SIGALRM { "time" } else { "output" });
                Ending::Undecided
            }
            (None, _) => {
                message = capture.status.to_string();
                Ending::Crash
            }
            (Some(code), _) if code == 0 || message.is_empty() => Ending::Exit(code),
            (Some(CRASH), _) => Ending::Crash,
            _ if last_line.starts_with("internal error") => Ending::Crash,
            (Some(1), _) if errors.starts_with("stuck: ") => Ending::Failure("stuck".into()),
            (Some(1), _) => Ending::Failure(message.clone()),
            (Some(3), _) if last_line.contains("reached its limit") => Ending::Undecided,
            _ if [Stop::StackOverflow, Stop::HeapExhausted].iter().any(|stop| stop.to_string() == last_line) => {
                Ending::Exhausted
            }
            (Some(code), _) => Ending::Exit(code),
        };
        let report = String::from_utf8_lossy(&capture.report);
        let counts = report
            .lines()
            .filter_map(|line| line.split_once(' '))
            .filter_map(|(count, name)| Some((name.into(), count.parse().ok()?)));
        Ok(Observation { engine, output: capture.output, ending, message, counts: counts.collect() })
    }

    fn run(&self, engine: Engine) -> Result<(std::result::Result<(), Stop>, Counts)> {
        let (options, arguments) = Options::extract(self.arguments.iter().cloned())?;
        let host = || Host::standard(CommandLine::for_source(self.file, arguments.clone()));
        let thunks = |counts: [u64; 2]| THUNKS.into_iter().map(String::from).zip(counts).collect::<Counts>();
        let on_machine = |program| {
            let limits = Limits { steps: self.steps, ..Limits::from(options) };
            machine::run(program, &self.module.sources, &mut host(), limits)
        };
        Ok(match engine {
            Engine::Machine => {
                let (ending, statistics) = on_machine(&self.module.program);
                let mut counts = thunks([statistics.thunks_entered(), statistics.thunks_updated()]);
                counts.extend(Rule::ALL.iter().map(|rule| rule.name().into()).zip(statistics.rules));
                counts.extend(statistics.primitives.iter().map(|(primitive, count)| (primitive.name.into(), *count)));
                (ending, counts)
            }
            Engine::OptimisedMachine => (on_machine(&self.after_passes(engine, None)).0, Vec::new()),
            Engine::After(pass) => (on_machine(&self.after_passes(engine, Some(pass))).0, Vec::new()),
            Engine::Natural => {
                let (ending, statistics) = run_natural(self.module, options, self.steps);
                (ending, thunks([statistics.thunks_entered, statistics.thunks_updated]))
            }
            Engine::Plain | Engine::Optimised | Engine::Executable => {
                let loaded = self.compile(engine, Target::HOST)?.load()?;
                let (ending, statistics) = loaded.run(options, &mut host());
                let mut counts = if engine == Engine::Plain {
                    thunks([statistics.thunks_entered, statistics.thunks_updated])
                } else {
                    Vec::new()
                };
                counts.push(("minor collections".into(), statistics.minor_collections));
                counts.push(("major collections".into(), statistics.major_collections));
                (ending, counts)
            }
        })
    }

    /// Builds the executable, and becomes it.
    fn execute<T>(&self, path: &Path) -> Result<T> {
        let target = self.target.unwrap_or(Target::HOST);
        link::link(&self.compile(Engine::Executable, target)?, target, path)?;
        let mut command = Command::new(path);
        if target != link::system() {
            let architecture = link::names(target).0;
            command = Command::new(format!("qemu-{architecture}"));
            // That is where the C library of Debian's cross compiler is.
            command.arg("-L").arg(format!("/usr/{architecture}-linux-gnu")).arg(path);
        }
        Err(command.args(self.arguments).exec()).doing(format_args!("run `{}`", command.get_program().display()))
    }

    fn compile(&self, engine: Engine, target: Target) -> Result<stgc_codegen::Artifact> {
        let options = stgc_codegen::Options {
            counting: engine == Engine::Plain,
            parallel: false,
            ..self.settings.for_codegen(target)
        };
        Ok(stgc_codegen::compile(&self.after_passes(engine, None), &self.module.sources, options)?)
    }

    fn after_passes(&self, engine: Engine, last: Option<&str>) -> Program {
        let (mut program, optimise) = (self.module.program.clone(), engine.is_optimised());
        // The other engines that optimise get the same program, so one verification does for all.
        let verify = !matches!(engine, Engine::OptimisedMachine | Engine::Executable);
        passes::run(&mut program, passes::Options { optimise, verify, ..self.settings.for_passes() }, last);
        program
    }
}
