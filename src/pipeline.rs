//! From a file to native code: reading, the passes and the code generator, in that order.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use stgc_codegen::{Artifact, Target};
use stgc_rts::limits;
use stgc_stg::source::{MAX_FILE_BYTES, Sources};
use stgc_stg::syntax::Program;
use stgc_stg::{passes, text};

use crate::arguments::Settings;
use crate::failure::{Doing, Failure, Result, has_colour};

/// The compiler recurses as deep as a program nests, and so at worst in proportion to its size.
const STACK_PER_BYTE: usize = 512;
const MIN_STACK: usize = 16 << 20;

/// A program, with the text that its places refer to.
pub struct Module {
    pub program: Program,
    pub sources: Sources,
}

/// Does `work` on a stack that is large enough to compile these files. Only the pages that it touches cost memory.
pub fn with_room_for(files: Vec<&Path>, work: impl Fn() -> Result<u8> + Sync) -> Result<u8> {
    let size = |file: &Path| match file.metadata() {
        Ok(metadata) if metadata.is_file() => (metadata.len() as usize).min(MAX_FILE_BYTES),
        Ok(_) => MAX_FILE_BYTES,
        Err(_) => 0,
    };
    let wanted = STACK_PER_BYTE * files.into_iter().map(size).max().unwrap_or(0);
    let allowed = limits::spare_address_space().map_or(4 << 30, |spare| spare / 3);
    let mut stack = MIN_STACK + wanted.min(allowed);
    std::thread::scope(|scope| {
        loop {
            match std::thread::Builder::new().stack_size(stack).spawn_scoped(scope, &work) {
                Ok(thread) => return thread.join().unwrap_or_else(|_| Err(Failure::new("this is a fault in stgc"))),
                Err(_) if stack > MIN_STACK => stack /= 2,
                Err(_) => return work(),
            }
        }
    })
}

impl Module {
    pub fn read(path: &Path) -> Result<Module> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        let limit = MAX_FILE_BYTES as u64 + 1;
        File::open(path)
            .and_then(|file| file.take(limit).read_to_end(&mut bytes))
            .doing(format_args!("read `{name}`"))?;
        if bytes.len() > MAX_FILE_BYTES {
            return Err(format!("`{name}` is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20).into());
        }
        if path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs") {
            return Err(format!("`{name}` is Haskell, and this stgc compiles only STG").into());
        }
        Module::parse(&name, &bytes)
    }

    pub fn parse(name: &str, bytes: &[u8]) -> Result<Module> {
        let mut sources = Sources::default();
        match text::parse(sources.add(name, bytes)) {
            Ok(program) => Ok(Module { program, sources }),
            Err(errors) => {
                let rendered: Vec<String> = errors.iter().map(|error| error.render(&sources, has_colour())).collect();
                Err(Failure { text: rendered.join("\n"), code: 1 })
            }
        }
    }

    pub fn compile(mut self, settings: &Settings, target: Target) -> Result<Artifact> {
        passes::run(&mut self.program, settings.for_passes(), None);
        Ok(stgc_codegen::compile(&self.program, &self.sources, settings.for_codegen(target))?)
    }
}

impl Settings {
    pub fn for_passes(&self) -> passes::Options {
        passes::Options { optimise: self.level > 0, checked: !self.unchecked, verify: self.verify }
    }

    pub fn for_codegen(&self, target: Target) -> stgc_codegen::Options {
        stgc_codegen::Options { target, counting: false, verify: self.verify, parallel: true }
    }
}
