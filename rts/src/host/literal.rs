//! Unboxed values written as STG literals, both in a program's result and in printed programs.

pub fn integer(value: i64) -> String {
    format!("{value}#")
}

pub fn double(value: f64) -> String {
    real(format!("{value:?}")) + "##"
}

pub fn float(value: f32) -> String {
    real(format!("{value:?}")) + "#"
}

/// Rust's shortest digits that read back as the same number, with our spelling of the special values.
fn real(digits: String) -> String {
    match digits.as_str() {
        "NaN" => "nan".into(),
        "inf" => "infinity".into(),
        "-inf" => "-infinity".into(),
        _ => digits,
    }
}

pub fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for character in text.chars() {
        match character {
            '"' => literal.push_str("\\\""),
            '\\' => literal.push_str("\\\\"),
            '\n' => literal.push_str("\\n"),
            '\t' => literal.push_str("\\t"),
            _ if character.is_control() => literal.extend(character.escape_unicode()),
            _ => literal.push(character),
        }
    }
    literal + "\"#"
}
