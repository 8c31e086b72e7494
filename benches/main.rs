//! `cargo bench`: runs `stgc bench` on the STG programs here and then on those in `haskell`, or on those that are named.

use std::path::Path;
use std::process::{Command, ExitCode};

fn main() -> std::io::Result<ExitCode> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches");
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let (flags, names): (Vec<String>, Vec<String>) = words.partition(|word| word.starts_with('-'));
    let file = |name: &String| {
        let stg = folder.join(format!("{name}.stg"));
        if stg.exists() { stg } else { folder.join(format!("haskell/{name}.hs")) }
    };
    let tables: Vec<Vec<_>> = match names[..] {
        [] => vec![vec![folder.clone()], vec![folder.join("haskell")]],
        _ => vec![names.iter().map(file).collect()],
    };
    for programs in tables {
        let mut bench = Command::new(env!("CARGO_BIN_EXE_stgc"));
        // A benchmark may write files.
        if !bench.current_dir(env!("CARGO_TARGET_TMPDIR")).arg("bench").args(&flags).args(programs).status()?.success()
        {
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
