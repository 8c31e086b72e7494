//! Leaves `perf` the file in which it looks up the names of code that was compiled in memory.

use std::fs;
use std::io::Write;

use crate::failure::{Doing, Result};

/// So many shells and wrappers may stand between `perf` and this process.
const MAX_ANCESTORS: usize = 8;

/// Whether `perf` is taking samples of this process. `perf stat` sets the same variable, and has no use for names.
pub fn is_recorded() -> bool {
    let parent = |process: &String| {
        let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
        Some(status.lines().find_map(|line| line.strip_prefix("PPid:"))?.trim().to_string())
    };
    let records = |process: String| {
        let read = |part| fs::read(format!("/proc/{process}/{part}")).unwrap_or_default();
        read("comm").starts_with(b"perf") && read("cmdline").split(|byte| *byte == 0).any(|word| word == b"record")
    };
    std::env::var_os("PERF_BUILDID_DIR").is_some()
        && std::iter::successors(Some("self".into()), parent).take(MAX_ANCESTORS).any(records)
}

/// The file has to outlive the process, since `perf report` reads it.
pub fn write(map: &str) -> Result<()> {
    let path = format!("/tmp/perf-{}.map", std::process::id());
    // Anyone can put a link under that name, so nothing that is there is written through.
    let _ = fs::remove_file(&path);
    fs::File::create_new(&path)
        .and_then(|mut file| file.write_all(map.as_bytes()))
        .doing(format_args!("write `{path}`"))
}
