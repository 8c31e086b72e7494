//! Links compiled code with the embedded runtime, by the system's C compiler. The command and the library both have
//! this module.

use std::ffi::OsString;
use std::fmt::Display;
use std::fs;
use std::io::{ErrorKind, Read};
use std::path::Path;
use std::process::Command;

use stgc_codegen::{Artifact, Target};
use stgc_rts::system::cause;

use crate::output::replace;

type Result<T> = std::result::Result<T, String>;

const FLAGS: [&str; 4] = ["-no-pie", "-static-libgcc", "-Wl,--gc-sections,--as-needed", "-Wl,-z,noexecstack"];
const LIBRARIES: [&str; 3] = ["-lm", "-lpthread", "-ldl"];

/// The archive is empty if the target had no toolchain when `stgc` was built.
fn runtime(target: Target) -> &'static [u8] {
    match target {
        Target::X86_64 => include_bytes!(concat!(env!("OUT_DIR"), "/x86_64-unknown-linux-gnu.a")),
        Target::AArch64 => include_bytes!(concat!(env!("OUT_DIR"), "/aarch64-unknown-linux-gnu.a")),
    }
}

/// The architecture's name in a triple, in Debian's packages, and in an ELF header.
pub fn names(target: Target) -> (&'static str, &'static str, u8) {
    match target {
        Target::X86_64 => ("x86_64", "amd64", 62),
        Target::AArch64 => ("aarch64", "arm64", 183),
    }
}

/// The architecture of this system's programs. Under an emulator that is not the one that `stgc` was built for.
pub fn system() -> Target {
    let mut header = [0; 19];
    let _ = fs::File::open("/bin/sh").and_then(|mut shell| shell.read_exact(&mut header));
    Target::ALL.into_iter().find(|target| names(*target).2 == header[18]).unwrap_or(Target::HOST)
}

/// Fails at once where `link` would for want of a runtime.
pub fn require_runtime(target: Target) -> Result<()> {
    if !runtime(target).is_empty() {
        return Ok(());
    }
    let (triple, (_, debian, _)) = (target.triple(), names(target));
    let message = format!(
        "this stgc was built without the runtime for {triple}\n  \
         Install the linker `{linker}`, and Rust's library for the target: `rustup target add {triple}`, or Debian's \
         `rustc-web` and `libstd-rust-web-dev:{debian}`.\n  Then reinstall stgc.",
        linker = linker(target).display(),
    );
    Err(message)
}

fn linker(target: Target) -> OsString {
    let usual = if target == system() { "cc".into() } else { format!("{}-linux-gnu-gcc", names(target).0) };
    std::env::var_os("STGC_CC").filter(|name| !name.is_empty()).unwrap_or(usual.into())
}

/// Writes the executable. `output` changes only when that is complete.
pub fn link(artifact: &Artifact, target: Target, output: &Path) -> Result<()> {
    require_runtime(target)?;
    let folder = tempfile::tempdir().map_err(cannot("make a temporary folder"))?;
    let [object, archive, linked] = ["program.o", "runtime.a", "program"].map(|name| folder.path().join(name));
    fs::write(&object, artifact.object()?)
        .and_then(|()| fs::write(&archive, runtime(target)))
        .map_err(cannot("write a temporary file"))?;

    let linker = linker(target);
    let name = linker.display();
    let run = |flags: &[&str]| {
        let mut command = Command::new(&linker);
        command.args(flags).args(FLAGS).args([&object, &archive]).args(LIBRARIES).arg("-o").arg(&linked).output()
    };
    // Where there is `gold`, it takes half the time of the usual linker.
    let quick = (linker == "cc" && is_on_path("ld.gold")).then(|| run(&["-fuse-ld=gold"]));
    match quick.filter(|run| run.as_ref().is_ok_and(|run| run.status.success())).unwrap_or_else(|| run(&[])) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let package = if target == system() {
                "gcc".into()
            } else {
                format!("gcc-{}-linux-gnu", names(target).0.replace('_', "-"))
            };
            let hint = format!("Install a C compiler, such as Debian's `{package}`, or name one in STGC_CC.");
            return Err(format!("cannot find the linker `{name}`\n  {hint}"));
        }
        Ok(run) if !run.status.success() => {
            return Err(format!("the linker `{name}` failed\n{}", String::from_utf8_lossy(&run.stderr).trim_end()));
        }
        run => run.map_err(cannot(format_args!("run the linker `{name}`")))?,
    };
    let bytes = fs::read(&linked).map_err(cannot(format_args!("read what the linker `{name}` wrote")))?;
    replace(output, &bytes, 0o777).map_err(cannot(format_args!("write `{}`", output.display())))
}

fn cannot(what: impl Display) -> impl FnOnce(std::io::Error) -> String {
    move |error| format!("cannot {what}: {}", cause(&error))
}

fn is_on_path(program: &str) -> bool {
    std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).any(|folder| folder.join(program).is_file())
}
