//! Compiles the library, whose modules may import each other, to the bytes that `stgc` embeds.

use std::path::{Path, PathBuf};

use stgc_stg::source::Sources;

use crate::extensions::Extensions;
use crate::world::World;
use crate::{Files, syntax};

/// It fails with the rendered diagnostics.
pub fn compile_library(folder: &Path) -> Result<Vec<u8>, String> {
    let files = Files { folders: &[], extensions: &[], read: &|_| Err("the library includes no files".into()) };
    let (mut modules, mut errors, mut sources, mut world) = (Vec::new(), Vec::new(), Sources::default(), World::new());
    for path in haskell_files(folder).map_err(|error| format!("cannot list `{}`: {error}", folder.display()))? {
        let bytes = std::fs::read(&path).map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
        let start = sources.add(&path.strip_prefix(folder).unwrap_or(&path).display().to_string(), &bytes).span(0..0);
        match syntax::parse(start, &mut sources, &files, Extensions::of_library()) {
            Ok(module) => modules.push(module),
            Err(mut more) => errors.append(&mut more),
        }
    }
    if errors.is_empty() {
        errors = crate::compile(&mut modules, &mut world, &sources, true, false).err().unwrap_or_default();
    }
    if errors.is_empty() {
        Ok(world.encode())
    } else {
        Err(errors.iter().map(|error| error.render(&sources, false)).collect())
    }
}

/// In order, so that every build gives the same bytes.
fn haskell_files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in folder.read_dir()? {
        match entry?.path() {
            inner if inner.is_dir() => found.extend(haskell_files(&inner)?),
            file => found.extend(Some(file).filter(|file| file.extension().is_some_and(|extension| extension == "hs"))),
        }
    }
    found.sort();
    Ok(found)
}
