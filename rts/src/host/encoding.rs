//! Between code points and the bytes of a file.

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Encoding {
    scheme: Scheme,
    recovery: Recovery,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Scheme {
    Utf8,
    Utf8Marked,
    Utf16Marked,
    Utf16Big,
    Utf16Little,
    Utf32Marked,
    Utf32Big,
    Utf32Little,
    Latin1,
    Ascii,
    /// Writes the low byte of any code point.
    Char8,
    /// The same, for a handle that is said to have no encoding.
    Binary,
}

/// What becomes of bytes that are no character, and of characters that have no bytes.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Recovery {
    Fail,
    Ignore,
    Replace,
    /// Such a byte is read as a surrogate, which is written as that byte.
    RoundTrip,
}

use Scheme::*;

#[rustfmt::skip]
const SCHEMES: [Scheme; 12] = [
    Utf8, Utf8Marked, Utf16Marked, Utf16Big, Utf16Little, Utf32Marked, Utf32Big, Utf32Little,
    Latin1, Ascii, Char8, Binary,
];
const RECOVERIES: [Recovery; 4] = [Recovery::Fail, Recovery::Ignore, Recovery::Replace, Recovery::RoundTrip];

const BYTE_ORDER_MARK: u32 = 0xfeff;
const ESCAPES: u32 = 0xdc00;

/// What some bytes start with.
#[derive(PartialEq, Eq, Debug)]
pub enum Decoded {
    /// A code point, and the length of its bytes.
    Code(u32, usize),
    /// So many bytes that stand for nothing.
    Skip(usize),
    /// Nothing, or too little to tell.
    Incomplete,
    Invalid,
}

impl Encoding {
    pub const UTF8: Encoding = Encoding { scheme: Utf8, recovery: Recovery::Fail };
    pub const SYSTEM: Encoding = Encoding { scheme: Utf8, recovery: Recovery::RoundTrip };

    /// The number is four times that of the scheme, plus that of the recovery.
    pub fn numbered(number: i64) -> Option<Encoding> {
        let number = usize::try_from(number).ok()?;
        Some(Encoding { scheme: *SCHEMES.get(number / 4)?, recovery: RECOVERIES[number % 4] })
    }

    pub fn number(self) -> i64 {
        4 * self.scheme as i64 + self.recovery as i64
    }

    /// Whether each ASCII character is its own byte.
    pub fn extends_ascii(self) -> bool {
        matches!(self.scheme, Utf8 | Latin1 | Ascii | Char8 | Binary)
    }

    /// The encoding of all that follows the byte-order mark.
    fn unmarked(self, is_little: bool) -> Encoding {
        let scheme = match (self.scheme, is_little) {
            (Utf8Marked, _) => Utf8,
            (Utf16Marked, false) => Utf16Big,
            (Utf16Marked, true) => Utf16Little,
            (Utf32Marked, false) => Utf32Big,
            (Utf32Marked, true) => Utf32Little,
            (scheme, _) => scheme,
        };
        Encoding { scheme, ..self }
    }

    /// Writes the byte-order mark, if one is due.
    pub fn write_mark(&mut self, bytes: &mut Vec<u8>) {
        if *self != self.unmarked(false) {
            *self = self.unmarked(false);
            self.encode(BYTE_ORDER_MARK, bytes);
        }
    }

    /// If a byte-order mark may come, decides by these bytes which encoding follows, and gives the length of the mark.
    pub fn read_mark(&mut self, bytes: &[u8]) -> usize {
        if *self == self.unmarked(false) || self.decode_exactly(bytes) == Decoded::Incomplete {
            return 0;
        }
        let marked =
            [false, true].into_iter().find_map(|is_little| match self.unmarked(is_little).decode_exactly(bytes) {
                Decoded::Code(BYTE_ORDER_MARK, length) => Some((is_little, length)),
                _ => None,
            });
        let (is_little, length) = marked.unwrap_or_default();
        *self = self.unmarked(is_little);
        length
    }

    /// Tells whether it could.
    pub fn encode(self, code: u32, bytes: &mut Vec<u8>) -> bool {
        match (self.scheme, char::from_u32(code)) {
            (Char8 | Binary, _) | (Latin1, Some(..='\u{ff}')) | (Ascii, Some(..='\x7f')) => bytes.push(code as u8),
            (Utf8 | Utf8Marked, Some(character)) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            (Utf16Big | Utf16Marked | Utf16Little, Some(character)) => {
                let order = if self.scheme == Utf16Little { u16::to_le_bytes } else { u16::to_be_bytes };
                bytes.extend(character.encode_utf16(&mut [0; 2]).iter().copied().flat_map(order));
            }
            (Utf32Big | Utf32Marked, Some(_)) => bytes.extend(code.to_be_bytes()),
            (Utf32Little, Some(_)) => bytes.extend(code.to_le_bytes()),
            _ => match self.recovery {
                Recovery::Ignore => {}
                Recovery::Replace => return self.encode('?'.into(), bytes),
                Recovery::RoundTrip if (ESCAPES + 0x80..ESCAPES + 0x100).contains(&code) => bytes.push(code as u8),
                Recovery::RoundTrip | Recovery::Fail => return false,
            },
        }
        true
    }

    /// `is_all` says that no more bytes will come.
    pub fn decode(self, bytes: &[u8], is_all: bool) -> Decoded {
        match (self.decode_exactly(bytes), bytes.first(), self.recovery) {
            (code @ Decoded::Code(..), ..) => code,
            (_, None, _) => Decoded::Incomplete,
            (Decoded::Incomplete, ..) if !is_all => Decoded::Incomplete,
            (_, _, Recovery::Fail) => Decoded::Invalid,
            (_, _, Recovery::Ignore) => Decoded::Skip(1),
            (_, _, Recovery::Replace) => Decoded::Code(char::REPLACEMENT_CHARACTER.into(), 1),
            (_, Some(&byte @ 0x80..), Recovery::RoundTrip) => Decoded::Code(ESCAPES + u32::from(byte), 1),
            (_, Some(&byte), Recovery::RoundTrip) => Decoded::Code(byte.into(), 1),
        }
    }

    fn decode_exactly(self, bytes: &[u8]) -> Decoded {
        let scalar = |code, length| char::from_u32(code).map_or(Decoded::Invalid, |_| Decoded::Code(code, length));
        match (self.scheme, bytes) {
            (Ascii, [0x80..=0xff, ..]) => Decoded::Invalid,
            (Latin1 | Ascii | Char8 | Binary, [byte, ..]) => Decoded::Code((*byte).into(), 1),
            (Utf8 | Utf8Marked, [first, ..]) => {
                let length = (first.leading_ones() as usize).clamp(1, bytes.len());
                match str::from_utf8(&bytes[..length]) {
                    Ok(text) => Decoded::Code(text.chars().next().unwrap_or_default().into(), length),
                    Err(error) if error.error_len().is_none() => Decoded::Incomplete,
                    Err(_) => Decoded::Invalid,
                }
            }
            (Utf16Big | Utf16Marked | Utf16Little, _) => {
                let order = if self.scheme == Utf16Little { u16::from_le_bytes } else { u16::from_be_bytes };
                let mut units = bytes.as_chunks().0.iter().map(|unit| u32::from(order(*unit)));
                match (units.next(), units.next()) {
                    (None, _) | (Some(0xd800..0xdc00), None) => Decoded::Incomplete,
                    (Some(high @ 0xd800..0xdc00), Some(low @ 0xdc00..0xe000)) => {
                        Decoded::Code(0x10000 + ((high & 0x3ff) << 10 | low & 0x3ff), 4)
                    }
                    (Some(unit), _) => scalar(unit, 2),
                }
            }
            (Utf32Big | Utf32Marked, &[a, b, c, d, ..]) => scalar(u32::from_be_bytes([a, b, c, d]), 4),
            (Utf32Little, &[a, b, c, d, ..]) => scalar(u32::from_le_bytes([a, b, c, d]), 4),
            _ => Decoded::Incomplete,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_of_unicode_reads_what_it_wrote() {
        for number in (0..8).map(|scheme| 4 * scheme) {
            let (mut writer, mut bytes) = (Encoding::numbered(number).unwrap(), Vec::new());
            assert_eq!(writer.number(), number);
            let mut reader = writer;
            writer.write_mark(&mut bytes);
            assert_eq!(reader.read_mark(&bytes), bytes.len());
            for code in "aé€😀".chars().map(u32::from) {
                bytes.clear();
                assert!(writer.encode(code, &mut bytes));
                assert_eq!(reader.decode(&bytes, false), Decoded::Code(code, bytes.len()));
                assert_eq!(reader.decode(&bytes[..bytes.len() - 1], false), Decoded::Incomplete);
            }
        }
    }
}
