//! Compiles what `stgc` embeds: the Haskell library, and the runtime for each target that has a toolchain here.

use std::env;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const TARGETS: [&str; 2] = ["x86_64-unknown-linux-gnu", "aarch64-unknown-linux-gnu"];

/// What the outer build was told, and the runtime's own must not inherit.
const OUTER_SETTINGS: [&str; 5] = ["CARGO_PROFILE_", "CARGO_BUILD_", "CARGO_ENCODED_RUSTFLAGS", "RUSTFLAGS", "RUSTC_W"];

const ENTRY: &str = r#"
unsafe extern "C" {
    static mut stgc_program: stgc_rts::layout::Context;
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    // SAFETY: the symbol is the static data of the program that this is linked with, and `main` runs once.
    unsafe { stgc_rts::native::executable_main(&raw mut stgc_program).into() }
}
"#;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let (out, source) = (PathBuf::from(env::var("OUT_DIR")?), env::var("DEP_STGC_RTS_SOURCE")?);
    let own_target = env::var("TARGET")?;
    if !TARGETS.contains(&&*own_target) {
        return Err(format!("stgc runs on {}, not on {own_target}", TARGETS.join(" and ")).into());
    }
    // A build for lints makes no `stgc`, so it needs only the names of the files.
    if cfg!(clippy) {
        println!("cargo::rerun-if-changed=build.rs");
        let mut names = TARGETS.map(|target| format!("{target}.a")).into_iter().chain(["library".into()]);
        return Ok(names.try_for_each(|name| fs::write(out.join(name), ""))?);
    }
    println!("cargo::rerun-if-changed={source}/src");
    println!("cargo::rerun-if-changed={source}/Cargo.toml");
    let library = env::var("DEP_STGC_FRONTEND_LIBRARY")?;
    println!("cargo::rerun-if-changed={library}");
    let compiled = stgc_frontend::compile_library(library.as_ref()).inspect_err(|errors| eprintln!("{errors}"));
    fs::write(out.join("library"), compiled.map_err(|_| "the Haskell library has errors")?)?;

    let package = out.join("runtime");
    write_package(&package, &source)?;
    for target in TARGETS {
        let rustc = if target == own_target { Some(env::var("RUSTC")?.into()) } else { rustc_for(target) };
        let archive = match rustc.map(|rustc| compile(&package, &rustc, target)) {
            Some(Err(error)) if target != own_target => {
                println!("cargo::warning=`stgc build --target {target}` will not work: {error}");
                Vec::new()
            }
            compiled => compiled.transpose()?.unwrap_or_default(),
        };
        fs::write(out.join(format!("{target}.a")), archive)?;
    }
    Ok(())
}

/// A package of its own, since Cargo cannot depend on an archive of one of ours.
fn write_package(package: &Path, source: &str) -> Result<()> {
    let manifest = format!(
        r#"
        package = {{ name = "runtime", edition = "2024" }}
        lib = {{ path = "entry.rs", crate-type = ["staticlib"] }}
        dependencies.stgc-rts.path = {source:?}
        profile.release = {{ lto = true, codegen-units = 1, panic = "abort" }}
        [workspace]
        "#
    );
    fs::create_dir_all(package)?;
    fs::write(package.join("Cargo.toml"), manifest)?;
    fs::write(package.join("entry.rs"), ENTRY)?;
    // Without a lock file, Cargo takes the versions that the outer build has downloaded.
    let _ = fs::remove_file(package.join("Cargo.lock"));
    Ok(())
}

/// The first compiler that has the standard library of `target`.
fn rustc_for(target: &str) -> Option<PathBuf> {
    let on_path = env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join("rustc")).collect::<Vec<_>>();
    env::var_os("RUSTC").map(PathBuf::from).into_iter().chain(on_path).find(|rustc| {
        let answer = Command::new(rustc).args(["--print", "target-libdir", "--target", target]).output();
        answer.is_ok_and(|answer| Path::new(String::from_utf8_lossy(&answer.stdout).trim()).is_dir())
    })
}

fn compile(package: &Path, rustc: &Path, target: &str) -> Result<Vec<u8>> {
    let mut cargo = Command::new(env::var("CARGO")?);
    cargo
        .args(["build", "--release", "--offline", "--target", target, "--manifest-path"])
        .arg(package.join("Cargo.toml"));
    cargo.arg("--target-dir").arg(package.join(target)).env("RUSTC", rustc);
    for (name, _) in env::vars_os() {
        if OUTER_SETTINGS.iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
            cargo.env_remove(name);
        }
    }
    let output = cargo.output()?;
    if !output.status.success() {
        return Err(format!("cannot compile the runtime: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    let mut archive = fs::read(package.join(target).join(target).join("release/libruntime.a"))?;
    exclude_debug_sections(&mut archive)?;
    Ok(archive)
}

/// Rust's library comes with megabytes of debugging information. The linker is to drop that, and keep the program's.
fn exclude_debug_sections(archive: &mut [u8]) -> Result<()> {
    const SHF_EXCLUDE_BYTE: usize = 11;
    let number = |bytes: &[u8], at: usize, size: usize| {
        bytes[at..at + size].iter().rfold(0, |number, byte| number << 8 | usize::from(*byte))
    };
    // An archive is a signature, and then members with a header of 60 bytes that has their size in decimal.
    let mut next = 8;
    while let Some(header) = archive.get(next..next + 60) {
        let size: usize = str::from_utf8(&header[48..58])?.trim().parse()?;
        let member = &mut archive[next + 60..][..size];
        next += 60 + size.next_multiple_of(2);
        if member.starts_with(b"\x7fELF") {
            // These are `e_shoff`, `e_shnum` and `e_shstrndx` of the file, and a section's `sh_offset` and `sh_name`.
            let [table, count, names] = [(40, 8), (60, 2), (62, 2)].map(|(at, size)| number(member, at, size));
            let names = number(member, table + 64 * names + 24, 8);
            for section in (0..count).map(|index| table + 64 * index) {
                let name = &member[names + number(member, section, 4)..];
                if name.strip_prefix(b".rela").unwrap_or(name).starts_with(b".debug_") {
                    member[section + SHF_EXCLUDE_BYTE] |= 0x80;
                }
            }
        }
    }
    Ok(())
}
