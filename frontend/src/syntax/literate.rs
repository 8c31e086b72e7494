//! Literate files, in both styles.

use std::ops::Range;

/// The text with all but its code blanked out, so that every position stays the same.
/// It fails with the range of the line at fault.
pub fn code_of(text: &str) -> Result<String, (Range<usize>, &'static str)> {
    let (mut code, mut opening) = (String::with_capacity(text.len()), None);
    for line in text.split_inclusive('\n') {
        let (contents, start) = (line.trim_end_matches('\n'), code.len());
        let kept = match opening {
            Some(_) if contents.trim_start().starts_with("\\end{code}") => {
                opening = None;
                ""
            }
            Some(_) => contents,
            None if contents.trim() == "\\end{code}" => {
                return Err((start..start + contents.len(), "this closes no `\\begin{code}`"));
            }
            None if contents.trim() == "\\begin{code}" => {
                opening = Some(start..start + contents.len());
                ""
            }
            // The preprocessor's lines need no mark.
            None if contents.starts_with('#') && !contents.starts_with("#!") => contents,
            None => contents.strip_prefix('>').unwrap_or(""),
        };
        code.extend(std::iter::repeat_n(' ', contents.len() - kept.len()));
        code += &line[contents.len() - kept.len()..];
    }
    opening.map_or(Ok(code), |range| Err((range, "this has no `\\end{code}`")))
}
