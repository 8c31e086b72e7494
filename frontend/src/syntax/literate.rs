//! Literate files, in both styles.

use std::ops::Range;

/// The text with all but its code blanked out, so that every position stays the same.
/// It fails with the range of the line at fault.
pub fn code_of(text: &str) -> Result<String, (Range<usize>, &'static str)> {
    let (mut code, mut opening) = (String::with_capacity(text.len()), None);
    // Whether the line above is marked code or prose, if it is either.
    let mut was_marked = None;
    for line in text.split_inclusive('\n') {
        let (contents, start) = (line.trim_end_matches('\n'), code.len());
        let is_neither = opening.is_some() || matches!(contents.trim(), "" | "\\begin{code}") || line.starts_with('#');
        let is_marked = (!is_neither).then(|| line.starts_with('>'));
        if std::mem::replace(&mut was_marked, is_marked).zip(is_marked).is_some_and(|(above, here)| above != here) {
            return Err((start..start + contents.len(), "code and prose need a blank line between them"));
        }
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
