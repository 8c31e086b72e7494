//! `cargo bench`: runs `stgc bench` on the programs in this folder, or on those whose names are given.

use std::path::Path;
use std::process::{Command, ExitCode};

fn main() -> std::io::Result<ExitCode> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches");
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let (flags, names): (Vec<String>, Vec<String>) = words.partition(|word| word.starts_with('-'));
    let mut programs: Vec<_> = names.iter().map(|name| folder.join(format!("{name}.stg"))).collect();
    programs.extend(names.is_empty().then_some(folder));
    let status = Command::new(env!("CARGO_BIN_EXE_stgc")).arg("bench").args(flags).args(programs).status()?;
    Ok(if status.success() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
