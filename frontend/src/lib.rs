//! Haskell to STG. This crate is internal to `stgc` and has no stable API.
//!
//! A module goes through `syntax`, `names`, `check` and `derive` into the `World`, and `lower` then makes one STG
//! program of all that `main` reaches. Each stage recurses as deep as the source nests, so it needs a large stack.

mod ast;
mod check;
mod core;
mod derive;
mod extensions;
mod library;
mod loader;
mod lower;
mod names;
mod packages;
mod symbol;
mod syntax;
mod types;
mod world;

use std::path::{Path, PathBuf};

use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};
use stgc_stg::source::Sources;
use stgc_stg::syntax::Program;

use ast::{Module, Name, Target};
use check::Checker;
use extensions::Extensions;
pub use library::compile_library;
use world::{Entity, ValueId, World};

type Result<T> = std::result::Result<T, Vec<Diagnostic>>;

/// Where a program's other files are, and how to read them.
pub struct Files<'a> {
    /// After the folder of the first file.
    pub folders: &'a [PathBuf],
    /// These are on in every module, as if it named them first.
    pub extensions: &'a [String],
    pub read: &'a dyn Fn(&Path) -> std::result::Result<Vec<u8>, String>,
}

/// A program that has passed every check.
pub struct Checked {
    world: World,
    entry: Entry,
}

/// The action that runs `main`, or the complaint that there is none.
type Entry = std::result::Result<ValueId, Diagnostic>;

/// Checks the module in this file, and all that it imports.
///
/// Scoped type variables are the one default extension that can make a program of Haskell 2010 ill typed. So a program
/// that may have failed by them is tried again without them, in the modules that do not ask for them.
pub fn check(
    path: &Path,
    bytes: &[u8],
    library: &'static [u8],
    files: &Files<'_>,
    sources: &mut Sources,
) -> Result<Checked> {
    let mut attempt = |is_unscoped: bool| {
        let mut world = World::decode(library);
        let mut modules = loader::load(path, bytes, &world, files, sources).map_err(|errors| (errors, false))?;
        let is_silent = |module: &Module| module.extensions.setting("ScopedTypeVariables").is_none();
        for module in modules.iter_mut().filter(|module| is_unscoped && is_silent(module)) {
            module.extensions.enable("NoScopedTypeVariables");
        }
        match compile_program(&mut modules, &mut world, sources) {
            Ok(entry) => Ok(Checked { world, entry }),
            Err(errors) => Err((errors, modules.iter().any(|module| module.has_captures && is_silent(module)))),
        }
    };
    attempt(false)
        .or_else(|(errors, is_doubtful)| is_doubtful.then(|| attempt(true).ok()).flatten().ok_or(tidy(errors)))
}

fn compile_program(modules: &mut [Module], world: &mut World, sources: &Sources) -> Result<Entry> {
    let (root, mut entry) = (modules.len() - 1, None);
    for (index, module) in modules.iter_mut().enumerate() {
        entry = compile(std::slice::from_mut(module), world, sources, false, index == root)?;
    }
    match entry.ok_or_else(|| missing_main(&modules[root])) {
        Err(error) if &*modules[root].name.text == "Main" => Err(vec![error]),
        entry => Ok(entry),
    }
}

/// The complaint about an extension that is asked for outside any file, if there is no such extension.
pub fn check_extension(name: &str) -> std::result::Result<(), String> {
    if Extensions::default().enable(name) {
        Ok(())
    } else {
        Err(format!("stgc does not support the extension `{name}`"))
    }
}

fn missing_main(module: &Module) -> Diagnostic {
    let (name, own) = (module.name, || module.bindings.bindings.iter().flat_map(|binding| binding.binders()));
    if own().any(|own| &*own.text == "main") {
        return Diagnostic::new(name.span, format!("the module `{name}` does not export `main`"))
            .hint("add `main` to the list after this name");
    }
    let error = |span| Diagnostic::new(span, format!("the module `{name}` has no `main`"));
    own()
        .map(|own| error(own.span).suggest(&own.text, ["main"].into_iter()))
        .find(|error| error.hint.is_some())
        .unwrap_or_else(|| error(name.span).hint("a program starts at `main :: IO ()`"))
}

impl Checked {
    pub fn lower(self, sources: &mut Sources) -> Result<Program> {
        Ok(lower::lower(&self.world, self.entry.map_err(|error| vec![error])?, sources))
    }
}

/// Adds modules to the world. It gives the action that runs `main`, if one is wanted and there is one.
fn compile(
    modules: &mut [Module],
    world: &mut World,
    sources: &Sources,
    is_library: bool,
    wants_main: bool,
) -> Result<Option<ValueId>> {
    let mut errors = Vec::new();
    let scopes = names::resolve(modules, world, sources, &mut errors);
    stop_if_any(&mut errors)?;
    let main = if wants_main { main_of(&modules[0], world) } else { None };

    let extensions = if is_library { Extensions::of_library() } else { modules[0].extensions.clone() };
    let mut checker = Checker::new(world, sources, &scopes[0], extensions.clone(), is_library);
    checker.declare_types(modules);
    stop_if_any(&mut checker.errors)?;
    modules.iter().for_each(|module| checker.declare_signatures(module));
    let mut instances = checker.instance_heads(modules);
    derive::methods(&mut instances, &extensions, checker.world, sources, &mut checker.errors);
    checker.declare_instances(&mut instances);
    stop_if_any(&mut checker.errors)?;

    let mut entry = None;
    for (index, module) in modules.iter().enumerate() {
        entry =
            checker.values(module, &scopes[index], instances.iter().filter(|pending| pending.module == index), main);
    }
    stop_if_any(&mut checker.errors)?;
    Ok(entry)
}

/// The `main` of the module that was resolved last.
fn main_of(module: &Module, world: &World) -> Option<Name> {
    let export = world.exports.get(world.modules.len() - 1).iter().find(|export| &*export.name == "main")?;
    let Entity::Value(id) = export.entity else { return None };
    let imported = Name { target: Target::Value(id), ..Name::new(export.name, module.name.span) };
    let mut own = module.bindings.bindings.iter().flat_map(|binding| binding.binders());
    Some(own.find(|name| name.target == imported.target).copied().unwrap_or(imported))
}

fn stop_if_any(errors: &mut Vec<Diagnostic>) -> Result<()> {
    if errors.is_empty() { Ok(()) } else { Err(std::mem::take(errors)) }
}

/// The first errors in the source, with only one at any place.
fn tidy(mut errors: Vec<Diagnostic>) -> Vec<Diagnostic> {
    errors.sort_by_key(|error| error.span.start);
    errors.dedup_by_key(|error| error.span);
    errors.truncate(MAX_ERRORS);
    errors
}
