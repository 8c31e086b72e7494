//! From a file to native code: reading, the passes and the code generator, in that order.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use stgc_codegen::{Artifact, Target};
use stgc_frontend::Files;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{MAX_FILE_BYTES, Sources};
use stgc_stg::syntax::Program;
use stgc_stg::{passes, text};

use crate::arguments::Settings;
use crate::failure::{Failure, Result, cause, has_colour};
use crate::stack;

/// A program, with the text that its places refer to.
pub struct Module {
    pub program: Program,
    pub sources: Sources,
}

/// Does `work` on a stack that is large enough to compile these files.
pub fn with_room_for(files: Vec<&Path>, work: impl Fn() -> Result<u8> + Sync) -> Result<u8> {
    let size = |file: &Path| match file.metadata() {
        // The size of a pipe is not known, nor that of the modules that a Haskell program imports.
        Ok(metadata) if metadata.is_file() && !is_haskell(file) => (metadata.len() as usize).min(MAX_FILE_BYTES),
        Ok(_) => MAX_FILE_BYTES,
        Err(_) => 0,
    };
    match stack::with_room_for(files.into_iter().map(size).max().unwrap_or(0), &work) {
        Ok(ended) => ended.unwrap_or_else(|_| Err(Failure::new("this is a fault in stgc"))),
        Err(_) => work(),
    }
}

pub fn is_haskell(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("hs") || extension.eq_ignore_ascii_case("lhs"))
}

pub fn read_source(path: &Path) -> std::result::Result<Vec<u8>, String> {
    let (name, mut bytes) = (path.display(), Vec::new());
    let read = File::open(path).and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    match read.map_err(|error| format!("cannot read `{name}`: {}", cause(&error)))? {
        size if size > MAX_FILE_BYTES => {
            Err(format!("`{name}` is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20))
        }
        _ => Ok(bytes),
    }
}

/// The embedded library, unless `STGC_LIBRARY` names a folder to compile one from.
fn library() -> Result<&'static [u8]> {
    match std::env::var_os("STGC_LIBRARY") {
        Some(folder) => {
            Ok(stgc_frontend::compile_library(folder.as_ref()).map_err(|text| Failure { text, code: 1 })?.leak())
        }
        None => Ok(include_bytes!(concat!(env!("OUT_DIR"), "/library"))),
    }
}

fn check_haskell(path: &Path, settings: &Settings, sources: &mut Sources) -> Result<stgc_frontend::Checked> {
    let files = Files { folders: &settings.folders, extensions: &settings.all_extensions(), read: &read_source };
    stgc_frontend::check(path, &read_source(path)?, library()?, &files, sources)
        .map_err(|errors| rejection(&errors, sources))
}

pub fn rejection(errors: &[Diagnostic], sources: &Sources) -> Failure {
    let rendered: Vec<String> = errors.iter().map(|error| error.render(sources, has_colour())).collect();
    Failure { text: rendered.join("\n"), code: 1 }
}

/// Finds the errors in a file. A Haskell module other than `Main` needs no `main` for that.
pub fn check(path: &Path, settings: &Settings) -> Result<()> {
    if is_haskell(path) {
        check_haskell(path, settings, &mut Sources::default()).map(drop)
    } else {
        Module::read(path, settings).map(drop)
    }
}

impl Module {
    pub fn read(path: &Path, settings: &Settings) -> Result<Module> {
        if !is_haskell(path) {
            return Module::parse(&path.display().to_string(), &read_source(path)?);
        }
        let mut sources = Sources::default();
        let lowered = check_haskell(path, settings, &mut sources)?.lower(&mut sources);
        Ok(Module { program: lowered.map_err(|errors| rejection(&errors, &sources))?, sources })
    }

    pub fn parse(name: &str, bytes: &[u8]) -> Result<Module> {
        let mut sources = Sources::default();
        let program = text::parse(sources.add(name, bytes)).map_err(|errors| rejection(&errors, &sources))?;
        Ok(Module { program, sources })
    }

    pub fn compile(mut self, settings: &Settings, target: Target) -> Result<Artifact> {
        passes::run(&mut self.program, settings.for_passes(), None);
        Ok(stgc_codegen::compile(&self.program, &self.sources, settings.for_codegen(target))?)
    }
}

impl Settings {
    pub fn for_passes(&self) -> passes::Options {
        let positions =
            passes::PASSES.iter().enumerate().filter(|(_, pass)| self.skip.iter().any(|name| name == pass.name));
        let skipped = positions.map(|(index, _)| 1 << index).sum();
        passes::Options { optimise: self.level > 0, skipped, checked: !self.unchecked, verify: self.verify }
    }

    pub fn for_codegen(&self, target: Target) -> stgc_codegen::Options {
        stgc_codegen::Options { target, counting: false, verify: self.verify, parallel: true }
    }
}
