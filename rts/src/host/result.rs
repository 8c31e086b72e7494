//! Output straight to standard output, with which STG programs print their results. A failure ends the run.

use super::{Host, OUTPUT, literal, unwritten};
use crate::stop::Stop;

pub fn put_bytes(bytes: &[u8], host: &mut Host<'_>) -> Result<(), Stop> {
    if let Some(listener) = &mut host.listener
        && listener(bytes)?
    {
        return Ok(());
    }
    let Some(handle) = host.handles.get_mut(&OUTPUT) else { return Err(Stop::OutputClosed) };
    let written = handle.stream.output().map(|buffer| buffer.extend_from_slice(bytes));
    written.and_then(|()| handle.flush_if_due(bytes.contains(&b'\n'), true)).or_else(|error| unwritten(OUTPUT, error))
}

pub fn put_char(code: i64, host: &mut Host<'_>) -> Result<(), Stop> {
    let character = u32::try_from(code).ok().and_then(char::from_u32);
    host.put(character.unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(&mut [0; 4]))
}

pub fn put_integer_literal(value: i64, host: &mut Host<'_>) -> Result<(), Stop> {
    host.put(&literal::integer(value))
}

pub fn put_double_literal(value: f64, host: &mut Host<'_>) -> Result<(), Stop> {
    host.put(&literal::double(value))
}

pub fn put_float_literal(value: f32, host: &mut Host<'_>) -> Result<(), Stop> {
    host.put(&literal::float(value))
}

pub fn put_string_literal(bytes: &[u8], host: &mut Host<'_>) -> Result<(), Stop> {
    host.put(&literal::string(&String::from_utf8_lossy(bytes)))
}
