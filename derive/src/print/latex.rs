//! What LaTeX has for the signs and names of the text form. It needs the packages `amsmath` and `amssymb`.

use crate::symbol::Symbol;

pub fn sign(text: &'static str) -> &'static str {
    match text {
        "⟨" => r"\langle ",
        "⟩" => r"\rangle",
        "⟦" => r"[\![",
        "⟧" => r"]\!]",
        "→" => r"\to",
        "κ" => r"\kappa",
        "γ" => r"\gamma",
        "□" => r"\square",
        "[]" => r"[\,]",
        " | " => r" \mid ",
        " * " => r" \times ",
        "; " => r";\ ",
        "==" => "=",
        "/=" => r"\neq",
        "<=" => r"\leq",
        "return " => r"\mathbf{return}\ ",
        "if " => r"\text{if }",
        "otherwise, if " => r"\text{otherwise, if }",
        same => same,
    }
}

pub fn name(name: &str) -> String {
    format!(r"\textsf{{{}}}", escape(name))
}

/// Digits at the end are a subscript, and primes after those stay primes.
pub fn variable(variable: Symbol) -> String {
    let name = variable.name();
    let unprimed = name.trim_end_matches('\'');
    let stem = unprimed.trim_end_matches(|character: char| character.is_ascii_digit());
    let (digits, primes) = (&unprimed[stem.len()..], &name[unprimed.len()..]);
    let subscript = if digits.is_empty() { String::new() } else { format!("_{{{digits}}}") };
    format!(r"\textit{{{}}}{subscript}{primes}", escape(stem))
}

/// Makes any name plain text.
fn escape(text: &str) -> String {
    let escape = |character| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        plain => plain.to_string(),
    };
    text.chars().map(escape).collect()
}
