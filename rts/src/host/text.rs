//! Text as services take and give it: a byte array of code points, each in 32 bits.

use super::encoding::{Decoded, Encoding};

/// The bytes that a code point takes.
pub const WIDTH: usize = 4;

pub fn codes(text: &[u8]) -> impl Iterator<Item = u32> {
    text.as_chunks::<WIDTH>().0.iter().map(|code| u32::from_le_bytes(*code))
}

pub fn push(text: &mut Vec<u8>, code: u32) {
    text.extend_from_slice(&code.to_le_bytes());
}

/// A name or an argument from the system. Bytes that are not UTF-8 survive the way back.
pub fn from_system(mut bytes: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(WIDTH * bytes.len());
    while let Decoded::Code(code, length) = Encoding::SYSTEM.decode(bytes, true) {
        push(&mut text, code);
        bytes = &bytes[length..];
    }
    text
}

pub fn to_system(text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for code in codes(text) {
        if !Encoding::SYSTEM.encode(code, &mut bytes) {
            bytes.push(b'?');
        }
    }
    bytes
}
