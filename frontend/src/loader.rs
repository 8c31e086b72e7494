//! Finds and parses the modules of a program.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Sources;

use crate::ast::{Module, Name};
use crate::extensions::Extensions;
use crate::packages::package_of;
use crate::symbol::Symbol;
use crate::world::World;
use crate::{Files, Result, syntax};

struct Loader<'a> {
    world: &'a World,
    files: &'a Files<'a>,
    sources: &'a mut Sources,
    folders: Vec<PathBuf>,
    /// The modules whose imports are being loaded.
    open: Vec<Symbol>,
    seen: FxHashSet<Symbol>,
    modules: Vec<Module>,
    errors: Vec<Diagnostic>,
}

/// The modules, each after those that it imports.
pub fn load(path: &Path, bytes: &[u8], world: &World, files: &Files<'_>, sources: &mut Sources) -> Result<Vec<Module>> {
    let folders = path.parent().map(Path::to_path_buf).into_iter().chain(files.folders.iter().cloned()).collect();
    let mut loader = Loader {
        world,
        files,
        sources,
        folders,
        open: Vec::new(),
        seen: FxHashSet::default(),
        modules: Vec::new(),
        errors: Vec::new(),
    };
    loader.file(path, bytes, None);
    if loader.errors.is_empty() { Ok(loader.modules) } else { Err(loader.errors) }
}

impl Loader<'_> {
    fn file(&mut self, path: &Path, bytes: &[u8], expected: Option<Name>) {
        let start = self.sources.add(&path.display().to_string(), bytes).span(0..0);
        let mut extensions = Extensions::default();
        self.files.extensions.iter().for_each(|name| _ = extensions.enable(name));
        let module = match syntax::parse(start, self.sources, self.files, extensions) {
            Ok(module) => module,
            Err(errors) => return self.errors.extend(errors),
        };
        match expected {
            Some(expected) if expected.text != module.name.text => {
                let message = format!("this file is imported as `{expected}`, but holds the module `{}`", module.name);
                return self.errors.push(Diagnostic::new(module.name.span, message));
            }
            Some(_) => {}
            // The folders above `A/B/C.hs` are where the module `A.B.C` finds its neighbours.
            None => {
                self.folders.extend(path.ancestors().nth(module.name.text.split('.').count()).map(Path::to_path_buf))
            }
        }
        self.open.push(module.name.text);
        module.imports.iter().for_each(|import| self.import(import.module));
        self.open.pop();
        self.modules.push(module);
    }

    fn import(&mut self, name: Name) {
        if let Some(first) = self.open.iter().position(|open| *open == name.text) {
            let cycle: Vec<&str> =
                self.open[first..].iter().chain([&name.text]).map(|module| module.as_str()).collect();
            let error = Diagnostic::new(name.span, "modules cannot import each other in a cycle");
            return self.errors.push(error.hint(cycle.join(" imports ")));
        } else if !self.seen.insert(name.text) {
            return;
        }
        let stem = name.text.replace('.', "/");
        let mut paths = self
            .folders
            .iter()
            .flat_map(|folder| ["hs", "lhs"].map(|extension| folder.join(format!("{stem}.{extension}"))));
        let library = || {
            self.world.modules.iter().map(|module| module.as_str()).filter(|module| !module.starts_with("Internal."))
        };
        match paths.find(|path| path.is_file()).map(|path| ((self.files.read)(&path), path)) {
            Some((Ok(bytes), path)) => self.file(&path, &bytes, Some(name)),
            Some((Err(message), _)) => self.errors.push(Diagnostic::new(name.span, message)),
            None if library().any(|module| *module == *name.text) => {}
            None if let Some(package) = package_of(&name.text) => {
                let message = match package {
                    "base" => format!("stgc's library lacks the module `{name}` of `base`"),
                    _ => format!("`{name}` is in the package `{package}`, which stgc does not have"),
                };
                let hint =
                    "stgc has most of `base`, and `array`, `containers`, `deepseq`, `mtl`, `pretty` and `transformers`";
                self.errors.push(Diagnostic::new(name.span, message).hint(hint));
            }
            None => {
                let error = Diagnostic::new(name.span, format!("cannot find the module `{name}`"));
                let hint = format!(
                    "it is not in stgc's library, and there is no `{stem}.hs` beside the program or in a folder of `-i`"
                );
                self.errors.push(error.hint(hint).suggest(&name.text, library()));
            }
        }
    }
}
