//! `stgc run`, on each engine.

use stgc_codegen::Target;
use stgc_rts::host::Host;
use stgc_rts::options::Options;
use stgc_rts::stop::tell;
use stgc_stg::machine::{self, Limits};

use crate::arguments::{Engine, Run};
use crate::failure::{Failure, Result};
use crate::pipeline::Module;

pub fn run(Run { engine, settings, invocation }: &Run) -> Result<u8> {
    let (options, _) = Options::extract(invocation.arguments().iter().cloned()).map_err(Failure::usage)?;
    let module = Module::read(invocation.file())?;
    match engine {
        Engine::Native => {
            let loaded = module.compile(settings, Target::HOST)?.load()?;
            Ok(loaded.run_as_process(options))
        }
        Engine::Machine => {
            let (ending, statistics) =
                machine::run(&module.program, &module.sources, &mut Host::standard(), Limits::from(options));
            let code = ending.map_or_else(|stop| stop.report(), |()| 0);
            if options.statistics {
                tell(statistics);
            }
            Ok(code)
        }
    }
}
