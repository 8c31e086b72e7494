//! How much memory this process may use, by the account of Linux.

use std::fs::read_to_string;
use std::path::Path;

/// The machine's memory, or the limit of the container if that is less.
pub fn physical_memory() -> usize {
    let installed = field("/proc/meminfo", "MemTotal:").map_or(4 << 30, |kilobytes| kilobytes << 10);
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    let limits = groups.lines().filter_map(|line| match line.splitn(3, ':').collect::<Vec<_>>()[..] {
        [_, "", group] => Some(("/sys/fs/cgroup", group, "memory.max")),
        [_, "memory", group] => Some(("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes")),
        _ => None,
    });
    let files = limits.flat_map(|(mount, group, file)| {
        Path::new(group).ancestors().map(move |group| format!("{mount}{}/{file}", group.display()))
    });
    files.filter_map(|file| field(&file, "")).fold(installed, usize::min)
}

/// The address space that `ulimit -v` still leaves, if it is set.
pub fn spare_address_space() -> Option<usize> {
    let limit = field("/proc/self/limits", "Max address space")?;
    Some(limit.saturating_sub(field("/proc/self/status", "VmSize:").unwrap_or(0) << 10))
}

/// The most memory that the process has had resident.
pub fn peak_resident() -> Option<usize> {
    field("/proc/self/status", "VmHWM:").map(|kilobytes| kilobytes << 10)
}

/// The number after `label` at the start of a line.
fn field(file: &str, label: &str) -> Option<usize> {
    let text = read_to_string(file).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
