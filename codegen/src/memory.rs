//! Loads compiled code into this process, and runs it.

use std::ops::Range;

use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use stgc_rts::host::{CommandLine, Host, Service};
use stgc_rts::layout::Context;
use stgc_rts::native::{self, Statistics};
use stgc_rts::options::Options;
use stgc_rts::stop::Stop;

use crate::{Artifact, Target};

/// A program that is ready to run once. Its static data is part of that run's state.
pub struct Loaded {
    module: Option<JITModule>,
    context: *mut Context,
    code: Range<usize>,
}

impl Artifact {
    pub fn load(&self) -> Result<Loaded, String> {
        assert_eq!(self.isa.triple().to_string(), Target::HOST.triple(), "only code for this machine can be loaded");
        self.try_load().map_err(|error| format!("cannot load the program: {error}"))
    }

    fn try_load(&self) -> Result<Loaded, Box<dyn std::error::Error>> {
        let mut builder = JITBuilder::with_isa(self.isa.clone(), cranelift_module::default_libcall_names());
        builder.symbols(Service::all().map(|service| (service.symbol(), std::ptr::from_ref(&*service).cast())));
        // One arena keeps all code and data within reach of near calls and addresses.
        builder.memory_provider(Box::new(ArenaMemoryProvider::new_with_size(self.size_bound())?));
        let mut loaded = Loaded { module: None, context: std::ptr::null_mut(), code: 0..0 };
        let module = loaded.module.insert(JITModule::new(builder));
        let statics = self.define(module)?;
        module.finalize_definitions()?;
        loaded.context = module.get_finalized_data(statics).0.cast_mut().cast();
        // The routines are defined before any data, so the arena gives them one run of pages.
        let routines = self.routine_sizes().map(|(id, size)| (module.get_finalized_function(id) as usize, size));
        let (start, end) =
            routines.fold((usize::MAX, 0), |(start, end), (at, size)| (start.min(at), end.max(at + size)));
        loaded.code = start..end;
        Ok(loaded)
    }
}

impl Loaded {
    /// Says what is at each address of the code, in the format that `perf` reads.
    pub fn perf_map(&self, artifact: &Artifact) -> String {
        let (Some(module), mut map) = (&self.module, String::new()) else { return String::new() };
        for (id, _) in artifact.routine_sizes() {
            for (range, name) in artifact.pieces(id) {
                map += &format!(
                    "{:x} {:x} {name}\n",
                    module.get_finalized_function(id) as usize + range.start,
                    range.len()
                );
            }
        }
        map
    }

    pub fn run(self, options: Options, host: &mut Host<'_>) -> (Result<(), Stop>, Statistics) {
        // SAFETY: the context is that of a loaded program, which cannot have run since this takes `self`. Its
        // code has pages of its own.
        unsafe { native::run_until_deadline(self.context, self.code.clone(), options, host) }
    }

    /// Runs on the standard streams as an executable would, and gives the exit code.
    pub fn run_as_process(self, options: Options, command_line: CommandLine) -> u8 {
        // SAFETY: as in `run`.
        unsafe { native::run_as_process(self.context, options, command_line) }
    }
}

impl Drop for Loaded {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: the run is over, or never began, and nothing else has an address in the module.
            unsafe { module.free_memory() }
        }
    }
}
