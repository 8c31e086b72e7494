//! Reads a file's tokens, through the C preprocessor where the module asks for that.
//!
//! Macros work on tokens, so every place in a diagnostic is one in the user's own text.

use std::path::Path;

use rustc_hash::FxHashMap;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{MAX_FILE_BYTES, Sources, Span};

use super::lexer::{Kind, Lexer, Token, Tokens};
use super::{Result, condition, literate};
use crate::Files;
use crate::ast::Literal;
use crate::symbol::Symbol;

const MAX_DEPTH: usize = 200;

/// The most tokens that macros may add to a module.
const MAX_EXPANSION: usize = 10_000_000;

/// Programs test for the compiler whose behaviour we match.
const PREDEFINED: &str = "\
#define __GLASGOW_HASKELL__ 900
#define __STGC__ 1
#define linux_HOST_OS 1
#define MIN_VERSION_base(a,b,c) (a < 4 || a == 4 && b <= 15)
";

#[derive(Clone)]
struct Macro {
    parameters: Option<Vec<Symbol>>,
    body: Vec<Token>,
}

struct Preprocessor<'a> {
    sources: &'a mut Sources,
    files: &'a Files<'a>,
    tokens: &'a mut Tokens,
    macros: FxHashMap<Symbol, Macro>,
    /// The macros being expanded.
    active: Vec<Symbol>,
    includes: usize,
    included_bytes: usize,
    expanded: usize,
}

/// An `#if` that is still open.
struct Conditional {
    span: Span,
    is_live: bool,
    /// No later branch can be taken.
    is_settled: bool,
}

pub fn read(start: Span, sources: &mut Sources, files: &Files<'_>, tokens: &mut Tokens) -> Result<()> {
    let mut preprocessor = Preprocessor {
        sources,
        files,
        tokens,
        macros: FxHashMap::default(),
        active: Vec::new(),
        includes: 0,
        included_bytes: 0,
        expanded: 0,
    };
    PREDEFINED.lines().try_for_each(|line| preprocessor.define(&line["#define".len()..], 0))?;
    preprocessor.file(start)
}

fn error(span: Span, message: impl Into<String>) -> Box<Diagnostic> {
    Diagnostic::new(span, message).into()
}

fn too_large(span: Span) -> Box<Diagnostic> {
    error(span, format!("macros expand past the limit of {MAX_EXPANSION} tokens or {MAX_DEPTH} levels"))
}

impl Preprocessor<'_> {
    fn file(&mut self, start: Span) -> Result<()> {
        let file = self.sources.file_of(start);
        let (base, is_literate) = (file.start, file.name.to_ascii_lowercase().ends_with(".lhs"));
        let text = if is_literate {
            literate::code_of(&file.text).map_err(|(range, message)| error(file.span(range), message))?
        } else {
            file.text.clone()
        };
        self.text(Lexer::new(&text, base), is_literate)
            .map_err(|error| self.encoding_fault(error.span).unwrap_or(error))
    }

    /// The complaint about the first bytes in `span` that show the file to have another encoding.
    fn encoding_fault(&self, span: Span) -> Option<Box<Diagnostic>> {
        let file = self.sources.file_of(span);
        let range = (span.start - file.start) as usize..(span.end - file.start) as usize;
        file.text.get(range.clone())?.match_indices(['\0', char::REPLACEMENT_CHARACTER]).find_map(|(at, found)| {
            let (message, hint) = file.encoding_fault(range.start + at)?;
            Some(
                Diagnostic::new(file.span(range.start + at..range.start + at + found.len()), message).hint(hint).into(),
            )
        })
    }

    fn text(&mut self, mut lexer: Lexer<'_>, is_literate: bool) -> Result<()> {
        let (mut open, mut unexpanded) = (Vec::<Conditional>::new(), self.tokens.tokens.len());
        loop {
            if open.last().is_some_and(|conditional| !conditional.is_live) {
                lexer.offset += lexer.rest().find("\n#").map_or(lexer.rest().len(), |at| at + 1);
            }
            let is_over = !lexer.skip_blanks(self.tokens)?;
            let (start, has_cpp) = (lexer.offset, self.tokens.extensions.has("CPP"));
            let is_directive = lexer.peek() == Some('#') && (start == 0 || lexer.text[..start].ends_with('\n'));
            if has_cpp && (is_over || is_directive) {
                let raw = self.tokens.tokens.split_off(unexpanded);
                let expanded = self.expand(&raw, 0)?;
                self.tokens.tokens.extend(expanded);
            }
            if is_over {
                return open.pop().map_or(Ok(()), |conditional| Err(error(conditional.span, "this has no `#endif`")));
            } else if is_directive && has_cpp {
                while lexer.eat_while(|character| character != '\n').ends_with('\\') && lexer.eat("\n") {}
                self.directive(&lexer.since(start).replace("\\\n", "  "), lexer.span(start), &mut open)?;
                unexpanded = self.tokens.tokens.len();
            } else if is_directive
                && ["#if", "#define", "#include"].iter().any(|directive| lexer.rest().starts_with(directive))
            {
                lexer.eat_while(|character| !character.is_whitespace());
                return Err(lexer.error(
                    start,
                    "this is for the C preprocessor",
                    "add `{-# LANGUAGE CPP #-}`, or use `--cpp`",
                ));
            } else if is_directive && is_literate {
                lexer.eat_while(|character| character != '\n');
            } else {
                let token = lexer.token(self.tokens)?;
                if let Kind::Literal(_) = token.kind
                    && let Some(fault) = self.encoding_fault(token.span)
                {
                    return Err(fault);
                }
                self.tokens.tokens.push(token);
            }
        }
    }

    fn directive(&mut self, line: &str, span: Span, open: &mut Vec<Conditional>) -> Result<()> {
        let words = line[1..].trim_start();
        let (word, rest) =
            words.split_at(words.find(|character: char| !character.is_alphabetic()).unwrap_or(words.len()));
        let (base, is_live) =
            (span.start + (line.len() - rest.len()) as u32, open.last().is_none_or(|inner| inner.is_live));
        let name = Symbol::new(rest.split_whitespace().next().unwrap_or_default());
        match word {
            "if" | "ifdef" | "ifndef" => {
                let holds = is_live
                    && if word == "if" {
                        self.condition(rest, span)?
                    } else {
                        self.macros.contains_key(&name) == (word == "ifdef")
                    };
                open.push(Conditional { span, is_live: holds, is_settled: holds || !is_live });
            }
            "elif" | "else" | "endif" => {
                let inner = open.pop().ok_or_else(|| error(span, format!("this `#{word}` has no `#if`")))?;
                let holds = !inner.is_settled && (word != "elif" || self.condition(rest, span)?);
                open.extend((word != "endif").then_some(Conditional {
                    is_live: holds,
                    is_settled: holds || inner.is_settled,
                    ..inner
                }));
            }
            _ if !is_live => {}
            "define" => self.define(rest, base)?,
            "undef" => _ = self.macros.remove(&name),
            "include" => self.include(rest.trim().split(['"', '<', '>']).nth(1).unwrap_or_default(), span)?,
            "error" => return Err(error(span, format!("#error{rest}"))),
            "" | "line" | "pragma" | "warning" => {}
            _ => return Err(error(span, format!("there is no directive `#{word}`"))),
        }
        Ok(())
    }

    fn lex(&mut self, text: &str, base: u32) -> Result<Vec<Token>> {
        let before = self.tokens.tokens.len();
        Lexer::new(text, base).read_all(self.tokens)?;
        Ok(self.tokens.tokens.split_off(before))
    }

    fn define(&mut self, text: &str, base: u32) -> Result<()> {
        let tokens = self.lex(text, base)?;
        let [name, rest @ ..] = &tokens[..] else {
            return Err(error(Span { start: base, end: base }, "the macro has no name"));
        };
        let takes_arguments = rest.first().is_some_and(|next| &*next.text == "(" && next.span.start == name.span.end);
        let closing = rest.iter().position(|token| &*token.text == ")").filter(|_| takes_arguments);
        let parameters =
            closing.map(|closing| rest[1..closing].iter().step_by(2).map(|parameter| parameter.text).collect());
        self.macros
            .insert(name.text, Macro { parameters, body: rest[closing.map_or(0, |closing| closing + 1)..].into() });
        Ok(())
    }

    fn include(&mut self, name: &str, span: Span) -> Result<()> {
        self.includes += 1;
        if self.includes > 50 * MAX_DEPTH {
            return Err(error(span, "there are too many `#include`s; does a file include itself?"));
        }
        let here = Path::new(&self.sources.file_of(span).name).parent().map(Path::to_path_buf);
        let mut paths = here.iter().chain(self.files.folders).map(|folder| folder.join(name));
        let path = paths.find(|path| path.is_file()).ok_or_else(|| error(span, format!("cannot find `{name}`")))?;
        let bytes = (self.files.read)(&path).map_err(|message| error(span, message))?;
        self.included_bytes += bytes.len();
        if self.included_bytes > MAX_FILE_BYTES {
            return Err(error(span, format!("the included files pass the limit of {} MiB", MAX_FILE_BYTES >> 20)));
        }
        let start = self.sources.add(&path.display().to_string(), &bytes).span(0..0);
        self.file(start)
    }

    fn expand(&mut self, mut tokens: &[Token], depth: usize) -> Result<Vec<Token>> {
        let mut result = Vec::new();
        while let [token, rest @ ..] = tokens {
            tokens = rest;
            let is_called = rest.first().is_some_and(|next| &*next.text == "(");
            let found = self
                .macros
                .get(&token.text)
                .filter(|found| (found.parameters.is_none() || is_called) && !self.active.contains(&token.text));
            let Some(Macro { parameters, body }) = found.cloned() else {
                result.push(self.located(token));
                continue;
            };
            if self.expanded > MAX_EXPANSION || depth > MAX_DEPTH {
                return Err(too_large(token.span));
            }
            let mut arguments = Vec::new();
            if parameters.is_some() {
                let raw = take_arguments(&mut tokens)
                    .ok_or_else(|| error(token.span, "the arguments of this macro never end"))?;
                arguments = raw.into_iter().map(|argument| self.expand(argument, depth + 1)).collect::<Result<_>>()?;
            }
            let mut replaced = Vec::new();
            for part in body {
                match parameters.iter().flatten().zip(&arguments).find(|(parameter, _)| **parameter == part.text) {
                    Some(_) if replaced.len() > MAX_EXPANSION => return Err(too_large(token.span)),
                    Some((_, argument)) => replaced.extend(argument),
                    None => replaced.push(Token { span: token.span, ..part }),
                }
            }
            self.expanded += replaced.len();
            self.active.push(token.text);
            let placed = self.expand(&replaced, depth + 1)?.into_iter().zip(0..);
            result.extend(placed.map(|(part, index)| Token {
                column: token.column + index,
                starts_line: token.starts_line && index == 0,
                ..part
            }));
            self.active.pop();
        }
        Ok(result)
    }

    fn condition(&mut self, text: &str, span: Span) -> Result<bool> {
        let (written, mut tokens) = (self.lex(text, span.start)?, Vec::new());
        let mut rest = &written[..];
        while let Some(token) = rest.split_off_first() {
            if &*token.text != "defined" {
                tokens.push(*token);
                continue;
            }
            let is_enclosed = rest.first().is_some_and(|next| &*next.text == "(");
            let is_defined =
                rest.get(usize::from(is_enclosed)).is_some_and(|name| self.macros.contains_key(&name.text));
            tokens.push(self.literal(Literal::Integer(u8::from(is_defined).to_string().into()), token));
            rest = rest.get(if is_enclosed { 3 } else { 1 }..).unwrap_or_default();
        }
        let value = condition::value(&self.expand(&tokens, 0)?, &self.tokens.literals);
        value.map(|value| value != 0).ok_or_else(|| error(span, "cannot work out this condition"))
    }

    /// A literal that stands in the place of `token`.
    fn literal(&mut self, literal: Literal, token: &Token) -> Token {
        self.tokens.literals.push(literal);
        Token { kind: Kind::Literal(self.tokens.literals.len() as u32 - 1), text: Symbol::new(""), ..*token }
    }

    /// The token itself, unless it asks where it is.
    fn located(&mut self, token: &Token) -> Token {
        let place = || self.sources.locate(token.span);
        let literal = match &*token.text {
            "__LINE__" => Literal::Integer(place().line.to_string().into()),
            "__FILE__" => Literal::String(place().file.chars().map(u32::from).collect()),
            _ => return *token,
        };
        self.literal(literal, token)
    }
}

/// Takes a macro's arguments, with their parentheses, off the front.
fn take_arguments<'t>(tokens: &mut &'t [Token]) -> Option<Vec<&'t [Token]>> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 1, 0);
    for (index, token) in tokens.iter().enumerate() {
        depth += i32::from(&*token.text == "(") - i32::from(&*token.text == ")");
        if depth == 0 || depth == 1 && &*token.text == "," {
            arguments.push(&tokens[std::mem::replace(&mut start, index + 1)..index]);
        }
        if depth == 0 {
            *tokens = &tokens[start..];
            return Some(arguments);
        }
    }
    None
}
