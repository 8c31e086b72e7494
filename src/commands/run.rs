//! `stgc run`, on each engine.

use stgc_codegen::Target;
use stgc_rts::host::{CommandLine, Host};
use stgc_rts::options::Options;
use stgc_rts::stop::{Stop, tell};
use stgc_stg::machine::{self, Limits};
use stgc_stg::natural;

use crate::arguments::{Engine, Run};
use crate::failure::{Doing, Failure, Result};
use crate::perf_map;
use crate::pipeline::Module;

pub fn run(Run { engine, settings, invocation }: &Run) -> Result<u8> {
    let (options, arguments) = Options::extract(invocation.arguments().iter().cloned()).map_err(Failure::usage)?;
    if options.is_profiling() && !matches!(engine, Engine::Native) {
        return Err(Failure::usage("only native code can be profiled".to_string()));
    }
    let command_line = CommandLine::for_source(invocation.file(), arguments);
    let module = Module::read(invocation.file(), settings)?;
    match engine {
        Engine::Native => {
            let artifact = module.compile(settings, Target::HOST)?;
            let loaded = artifact.load()?;
            if options.perf_map || perf_map::is_recorded() {
                perf_map::write(&loaded.perf_map(&artifact))?;
            }
            drop(artifact);
            Ok(loaded.run_as_process(options, command_line))
        }
        Engine::Machine => {
            let (ending, statistics) = machine::run(
                &module.program,
                &module.sources,
                &mut Host::standard(command_line),
                Limits::from(options),
            );
            let code = ending.map_or_else(|stop| stop.report(), |()| 0);
            if options.statistics {
                tell(statistics);
            }
            Ok(code)
        }
        Engine::Natural => {
            if let Some(impurity) = natural::impurity(&module.program) {
                return Err(format!("the natural semantics runs only pure programs, and {impurity}").into());
            }
            let (ending, _) = with_natural_stack(|| run_natural(&module, options, u64::MAX))?;
            Ok(ending.map_or_else(|stop| stop.report(), |()| 0))
        }
    }
}

/// Runs a pure program by the natural semantics. That needs the stack of `with_natural_stack`.
pub fn run_natural(
    module: &Module,
    options: Options,
    steps: u64,
) -> (std::result::Result<(), Stop>, natural::Statistics) {
    let bytes = Limits::from(Options { heap_limit: None, ..options }).heap_bytes;
    natural::run(&module.program, &module.sources, &mut Host::standard(CommandLine::default()), steps, bytes)
}

pub fn with_natural_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(natural::STACK_BYTES).spawn_scoped(scope, work);
        let ending = thread.doing("reserve the stack of the natural semantics")?.join();
        Ok(ending.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
