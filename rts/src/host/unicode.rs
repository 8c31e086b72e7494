//! The general category of a code point, and its simple case mappings.

use unicode_general_category::GeneralCategory::{self, *};
use unicode_general_category::get_general_category;

/// In the order of the Unicode standard, which is that of Haskell's `GeneralCategory`.
#[rustfmt::skip]
const CATEGORIES: [GeneralCategory; 30] = [
    UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter,
    NonspacingMark, SpacingMark, EnclosingMark,
    DecimalNumber, LetterNumber, OtherNumber,
    ConnectorPunctuation, DashPunctuation, OpenPunctuation, ClosePunctuation,
    InitialPunctuation, FinalPunctuation, OtherPunctuation,
    MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol,
    SpaceSeparator, LineSeparator, ParagraphSeparator,
    Control, Format, Surrogate, PrivateUse, Unassigned,
];

fn character(code: i64) -> Option<char> {
    u32::try_from(code).ok().and_then(char::from_u32)
}

pub fn category(code: i64) -> i64 {
    let category = match code {
        0xd800..0xe000 => Surrogate,
        _ => character(code).map_or(Unassigned, get_general_category),
    };
    CATEGORIES.iter().take_while(|other| **other != category).count() as i64
}

pub fn upper(code: i64) -> i64 {
    // Rust has the full mappings. Where one is several characters, only these Greek letters have a simple one.
    match (code, character(code).map(char::to_uppercase)) {
        (0x1f80..=0x1f87 | 0x1f90..=0x1f97 | 0x1fa0..=0x1fa7, _) => code + 8,
        (0x1fb3 | 0x1fc3 | 0x1ff3, _) => code + 9,
        (_, Some(mut full)) if full.len() == 1 => full.next().map_or(code, |upper| upper as i64),
        _ => code,
    }
}

pub fn lower(code: i64) -> i64 {
    character(code).and_then(|character| character.to_lowercase().next()).map_or(code, |lower| lower as i64)
}

pub fn title(code: i64) -> i64 {
    match code {
        // The digraphs, such as ǆ, have a third form, and Georgian has no capitals in titles.
        0x1c4..=0x1c6 => 0x1c5,
        0x1c7..=0x1c9 => 0x1c8,
        0x1ca..=0x1cc => 0x1cb,
        0x1f1..=0x1f3 => 0x1f2,
        0x10d0..=0x10ff => code,
        _ => upper(code),
    }
}
