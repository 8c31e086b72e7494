//! The compiler in `examples/tiny.rs`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::command::{Outcome, Run, Scratch, limited};

/// The folder that holds `tiny`.
///
/// Cargo builds no example when tests are picked by name, and a nested Cargo might build everything again. So this
/// compiles the one file against the library that is already there.
pub fn folder() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let dependencies = std::env::current_exe().unwrap().with_file_name("");
        let libraries = dependencies.read_dir().unwrap().map(Result::unwrap).filter(|entry| {
            entry.file_name().to_str().is_some_and(|name| name.starts_with("libstgc-") && name.ends_with(".rlib"))
        });
        let library = libraries.max_by_key(|entry| entry.metadata().unwrap().modified().unwrap()).unwrap().path();
        let rustc = std::env::var_os("RUSTC").map_or(Path::new(env!("CARGO")).with_file_name("rustc"), PathBuf::from);
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("example");
        let mut command = Command::new(rustc);
        command.args(["--edition=2024", "-Cstrip=debuginfo", "--extern", &format!("stgc={}", library.display())]);
        command.arg("-L").arg(dependencies).arg("--out-dir").arg(&folder);
        let compiled = command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/tiny.rs")).outcome();
        assert_eq!(compiled.code, Some(0), "{}", compiled.stderr);
        folder
    })
}

fn run(source: &str) -> Outcome {
    let scratch = Scratch::with("p.tiny", source);
    limited(folder().join("tiny"), &[]).arg("run").arg(scratch.path("p.tiny")).outcome()
}

#[test]
fn alone_it_runs_its_own_program() {
    let outcome = limited(folder().join("tiny"), &[]).outcome();
    assert_eq!(outcome, Outcome::success("[0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89]\n"));
}

#[test]
fn it_compiles_the_whole_language() {
    for (source, shown) in [
        ("main = 10 - 2 - 3 + 2 * 7 / 3 % 3;", "6"),
        ("main = (1 < 2) : (1 == 2) : null [] : [];", "[True, False, True]"),
        ("main = let f n = if n == 0 then 1 else n * f (n - 1) in f 20;", "2432902008176640000"),
        ("twice f x = f (f x); main = twice twice (\\x -> x * 2) 1;", "16"),
        ("main = (\\x y -> x) 1 (1 / 0);", "1"),
        ("main = let ones = 1 : ones in head (tail ones);", "1"),
        ("case of = of; Nil = 3; main = (case Nil : []) : [];", "[[3]]"),
        ("\u{feff}main =\r\n  head;\r\n", "<function>"),
    ] {
        assert_eq!(run(source), Outcome::success(&format!("{shown}\n")), "{source}");
    }
}

#[test]
fn it_reports_errors() {
    run("main =\n1 +;").assert_fails(1, "line 2: expected a term");
    run("main = lenght [];").assert_fails(1, "`lenght` is not in scope");
    run("main = head [];").assert_fails(1, "stuck: head of an empty list");
    run("x = x + 1; main = x;").assert_fails(1, "<<loop>>");
}
