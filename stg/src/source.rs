//! Source files: decoding them as people save them, and finding the line and column of a span.

use std::fmt;

/// The largest source file that the compiler reads.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// How deep expressions may nest.
pub const MAX_NESTING: usize = 200_000;

/// Columns are counted from the last multiple of this many bytes, so that long lines cost no more than short ones.
const STRIDE: usize = 64;

/// A range of bytes. Offsets run on from one file of `Sources` to the next.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

#[derive(Default)]
pub struct Sources {
    files: Vec<SourceFile>,
}

pub struct SourceFile {
    pub name: String,
    /// The text without its byte-order mark, with `\n` ending each line.
    pub text: String,
    /// The offset of the first byte.
    pub start: u32,
    encoding: &'static str,
    /// Where in `text` a replacement character stands for bytes that could not be decoded.
    undecodable: Vec<usize>,
    line_starts: Vec<u32>,
    /// The number of characters before each multiple of `STRIDE`.
    character_counts: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Location<'a> {
    pub file: &'a str,
    pub line: u32,
    pub column: u32,
}

impl Sources {
    pub fn add(&mut self, name: &str, bytes: &[u8]) -> &SourceFile {
        let start = self.files.last().map_or(0, |file| file.start + file.text.len() as u32 + 1);
        self.files.push(SourceFile::decode(name, bytes, start));
        &self.files[self.files.len() - 1]
    }

    pub fn files(&self) -> &[SourceFile] {
        &self.files
    }

    pub fn file_of(&self, span: Span) -> &SourceFile {
        &self.files[self.files.partition_point(|file| file.start <= span.start) - 1]
    }

    pub fn locate(&self, span: Span) -> Location<'_> {
        let file = self.file_of(span);
        let offset = span.start - file.start;
        let line = file.line_starts.partition_point(|&start| start <= offset);
        let column = file.characters_before(offset) - file.characters_before(file.line_starts[line - 1]) + 1;
        Location { file: &file.name, line: line as u32, column }
    }
}

impl SourceFile {
    fn decode(name: &str, bytes: &[u8], start: u32) -> SourceFile {
        let mut text = Decoded::default();
        let encoding = match bytes {
            [0xff, 0xfe, 0, 0, rest @ ..] => text.utf32(rest, u32::from_le_bytes),
            [0, 0, 0xfe, 0xff, rest @ ..] => text.utf32(rest, u32::from_be_bytes),
            [0xff, 0xfe, rest @ ..] => text.utf16(rest, u16::from_le_bytes),
            [0xfe, 0xff, rest @ ..] => text.utf16(rest, u16::from_be_bytes),
            [0xef, 0xbb, 0xbf, rest @ ..] | rest => text.utf8(rest),
        };
        let Decoded { text, undecodable, .. } = text;
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect();
        let mut character_counts = vec![0];
        for chunk in text.as_bytes().chunks(STRIDE) {
            character_counts.push(character_counts[character_counts.len() - 1] + count_characters(chunk));
        }
        SourceFile { name: name.into(), text, start, encoding, undecodable, line_starts, character_counts }
    }

    fn characters_before(&self, offset: u32) -> u32 {
        let chunk = offset as usize / STRIDE;
        self.character_counts[chunk] + count_characters(&self.text.as_bytes()[chunk * STRIDE..offset as usize])
    }

    pub fn span(&self, range: std::ops::Range<usize>) -> Span {
        Span { start: self.start + range.start as u32, end: self.start + range.end as u32 }
    }

    /// The complaint and the hint, if the character at `offset` shows that the file has another encoding.
    pub fn encoding_fault(&self, offset: usize) -> Option<(String, &'static str)> {
        if self.undecodable.binary_search(&offset).is_ok() {
            let hint = "if the file is in another encoding, such as Latin-1, save it as UTF-8";
            Some((format!("these bytes are not valid {}", self.encoding), hint))
        } else if self.text[offset..].starts_with('\0') {
            let hint = "if it is UTF-16 without a byte-order mark, save it with one, or as UTF-8";
            Some((format!("the file holds a zero byte, so it is not {} text", self.encoding), hint))
        } else {
            None
        }
    }
}

fn count_characters(bytes: &[u8]) -> u32 {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count() as u32
}

#[derive(Default)]
struct Decoded {
    text: String,
    undecodable: Vec<usize>,
    after_carriage_return: bool,
}

impl Decoded {
    fn push(&mut self, character: Option<char>) {
        match character {
            Some('\n') if self.after_carriage_return => {}
            Some('\r') => self.text.push('\n'),
            Some(character) => self.text.push(character),
            None => {
                self.undecodable.push(self.text.len());
                self.text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        self.after_carriage_return = character == Some('\r');
    }

    fn utf8(&mut self, bytes: &[u8]) -> &'static str {
        for chunk in bytes.utf8_chunks() {
            chunk.valid().chars().for_each(|character| self.push(Some(character)));
            self.leftover(chunk.invalid());
        }
        "UTF-8"
    }

    fn utf16(&mut self, bytes: &[u8], unit: fn([u8; 2]) -> u16) -> &'static str {
        let (units, rest) = bytes.as_chunks();
        char::decode_utf16(units.iter().copied().map(unit)).for_each(|character| self.push(character.ok()));
        self.leftover(rest);
        "UTF-16"
    }

    fn utf32(&mut self, bytes: &[u8], unit: fn([u8; 4]) -> u32) -> &'static str {
        let (units, rest) = bytes.as_chunks();
        units.iter().for_each(|&bytes| self.push(char::from_u32(unit(bytes))));
        self.leftover(rest);
        "UTF-32"
    }

    fn leftover(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.push(None);
        }
    }
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}
