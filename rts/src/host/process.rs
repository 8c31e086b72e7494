//! The program's name, arguments and environment, its clock and its exit.
//!
//! A list of texts is one text, with a zero after each.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;

use super::{Host, text};
use crate::stop::Stop;
use crate::system;

/// What a program is told of how it was started.
#[derive(Clone, Default, Debug)]
pub struct CommandLine {
    pub name: OsString,
    /// Without the run-time options.
    pub arguments: Vec<OsString>,
}

/// Names and values. Changes stay within the run.
pub type Environment = Vec<(OsString, OsString)>;

impl CommandLine {
    /// For a program that runs from its source, under the name that its executable would have.
    pub fn for_source(file: &Path, arguments: Vec<OsString>) -> CommandLine {
        CommandLine { name: file.file_stem().unwrap_or_default().into(), arguments }
    }
}

impl Host<'_> {
    fn environment(&mut self) -> &mut Environment {
        self.environment.get_or_insert_with(|| std::env::vars_os().collect())
    }
}

fn list<'a>(items: impl IntoIterator<Item = &'a OsString>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for item in items {
        bytes.extend_from_slice(item.as_bytes());
        bytes.push(0);
    }
    text::from_system(&bytes)
}

fn system_string(text: &[u8]) -> OsString {
    OsString::from_vec(text::to_system(text))
}

/// The program's name, and then its arguments.
pub fn arguments(host: &mut Host<'_>) -> Vec<u8> {
    list([&host.command_line.name].into_iter().chain(&host.command_line.arguments))
}

pub fn set_arguments(items: &[u8], host: &mut Host<'_>) {
    let bytes = text::to_system(items);
    let items = bytes.strip_suffix(&[0]).unwrap_or(&bytes).split(|byte| *byte == 0);
    let mut items = items.map(|item| OsStr::from_bytes(item).to_owned());
    host.command_line = CommandLine { name: items.next().unwrap_or_default(), arguments: items.collect() };
}

/// Each name, followed by its value.
pub fn environment(host: &mut Host<'_>) -> Vec<u8> {
    list(host.environment().iter().flat_map(|(name, value)| [name, value]))
}

/// A list of the variable's value, or of nothing.
pub fn variable(name: &[u8], host: &mut Host<'_>) -> Vec<u8> {
    let name = system_string(name);
    list(host.environment().iter().find(|(other, _)| *other == name).map(|(_, value)| value))
}

/// An empty value removes the variable.
pub fn set_variable(name: &[u8], value: &[u8], host: &mut Host<'_>) {
    let (name, value, environment) = (system_string(name), system_string(value), host.environment());
    match environment.iter().position(|(other, _)| *other == name) {
        _ if value.is_empty() => environment.retain(|(other, _)| *other != name),
        Some(index) => environment[index].1 = value,
        None => environment.push((name, value)),
    }
}

pub fn executable_path(_: &mut Host<'_>) -> Vec<u8> {
    text::from_system(std::env::current_exe().unwrap_or_default().as_os_str().as_bytes())
}

/// In nanoseconds.
pub fn processor_time(_: &mut Host<'_>) -> i64 {
    system::processor_time().as_nanos() as i64
}

pub fn exit(code: i64, _: &mut Host<'_>) -> Result<(), Stop> {
    Err(Stop::Exit(code as u8))
}

pub fn exit_uncaught(host: &mut Host<'_>) -> Result<(), Stop> {
    host.has_reported_exception = true;
    Err(Stop::Exit(Stop::Uncaught.exit_code()))
}
