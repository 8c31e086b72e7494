//! Errors in a user's program, and how they are shown.

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};

use crate::source::{Sources, Span};

/// After this many errors a stage stops looking for more.
pub const MAX_ERRORS: usize = 20;

/// How many bytes of a line are shown on each side of a mark, and of a name in a message.
const CONTEXT: usize = 200;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub message: String,
    pub span: Span,
    /// Stands beside the mark.
    pub hint: Option<String>,
}

impl Diagnostic {
    pub fn new(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { message: message.into(), span, hint: None }
    }

    pub fn hint(self, hint: impl Into<String>) -> Diagnostic {
        Diagnostic { hint: Some(hint.into()), ..self }
    }

    /// Adds the candidate that `name` is most likely a misspelling of, if there is one.
    pub fn suggest<'a>(self, name: &str, candidates: impl Iterator<Item = &'a str>) -> Diagnostic {
        let tolerance = (name.len() / 3).min(3);
        let nearest = candidates
            .filter(|candidate| name.len() <= CONTEXT && candidate.len().abs_diff(name.len()) <= tolerance)
            .map(|candidate| (strsim::osa_distance(name, candidate), candidate))
            .min();
        match nearest {
            Some((distance, candidate)) if distance <= tolerance => self.hint(format!("did you mean `{candidate}`?")),
            _ => self,
        }
    }

    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let (file, location) = (sources.file_of(self.span), sources.locate(self.span));
        let text = file.text.as_str();
        let start = (self.span.start - file.start) as usize;
        let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |at| start + at);
        let shown_start = line_start.max(text.floor_char_boundary(start.saturating_sub(CONTEXT)));
        let shown_end = line_end.min(text.floor_char_boundary(start + CONTEXT));
        let end = shown_end.min((self.span.end - file.start) as usize);

        let mark = AnnotationKind::Primary.span(start - shown_start..end - shown_start).label(self.hint.as_deref());
        let snippet =
            Snippet::source(&text[shown_start..shown_end]).line_start(location.line as usize).annotation(mark);
        let title = Level::ERROR.primary_title(abridge(&self.message));
        let report = if shown_start == line_start {
            title.element(snippet.path(location.file))
        } else {
            // The renderer would count the column from the start of the excerpt.
            let origin = Origin::path(location.file).line(location.line as usize).char_column(location.column as usize);
            title.element(origin).element(snippet)
        };
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[report]) + "\n"
    }
}

/// Leaves out the middle of a message that quotes a very long token.
fn abridge(message: &str) -> String {
    if message.len() <= 2 * CONTEXT {
        return message.into();
    }
    let (head, tail) = (message.floor_char_boundary(CONTEXT), message.floor_char_boundary(message.len() - CONTEXT));
    format!("{}…{}", &message[..head], &message[tail..])
}
