//! A complete compiler for a tiny lazy language, with STG as its back end.
//!
//! ```text
//! program    = {definition ";"}
//! definition = name {name} "=" term
//! term       = "\" {name} "->" term | "let" definition "in" term | "if" term "then" term "else" term
//!            | term operator term | term term | name | number | "[]" | "(" term ")"
//! ```
//!
//! `tiny` alone runs the program below. `tiny run FILE`, `tiny stg FILE` and `tiny build FILE OUT` take another.

use std::error::Error;
use std::io::Write;
use std::process::ExitCode;
use std::time::Duration;

use stgc::syntax::{Alternative, Atom, Binder, Binding, Builder, Expr};
use stgc::{Options, Program, Value};

const FIBONACCI: &str = "
    take n xs = if n == 0 then [] else head xs : take (n - 1) (tail xs);
    zipWith f xs ys = f (head xs) (head ys) : zipWith f (tail xs) (tail ys);
    fibs = 0 : 1 : zipWith (\\a b -> a + b) fibs (tail fibs);
    main = take 12 fibs;";

/// The built-in functions. No name of the language has a `'`, so those that do cannot be hidden.
const RUNTIME: &str = r##"
head = \xs -> case xs of { Cons x _ -> x; Nil -> stuck# "head of an empty list"# };
tail = \xs -> case xs of { Cons _ rest -> rest; Nil -> stuck# "tail of an empty list"# };
null = \xs -> case xs of { Cons _ _ -> False; Nil -> True };
truth' = \bit -> case bit of { 0# -> False; default -> True };"##;

/// From the loosest to the tightest. `:` groups to the right, and the others to the left.
const OPERATORS: [&[&str]; 4] = [&["==", "<"], &[":"], &["+", "-"], &["*", "/", "%"]];
const KEYWORDS: [&str; 5] = ["let", "in", "if", "then", "else"];

type Result<T> = std::result::Result<T, Box<dyn Error + Send + Sync>>;

enum Term<'a> {
    Name(&'a str),
    Number(i64),
    Nil,
    Lambda(Vec<&'a str>, Box<Term<'a>>),
    Let(&'a str, Box<[Term<'a>; 2]>),
    If(Box<[Term<'a>; 3]>),
    Operation(&'a str, Box<[Term<'a>; 2]>),
    Call(Box<Term<'a>>, Vec<Term<'a>>),
}

struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// The next token, which is empty at the end.
    fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let length = match self.rest.find(|next: char| !next.is_alphanumeric()).unwrap_or(self.rest.len()) {
            0 if ["==", "->", "[]"].iter().any(|pair| self.rest.starts_with(pair)) => 2,
            0 => self.rest.chars().next().map_or(0, char::len_utf8),
            word => word,
        };
        &self.rest[..length]
    }

    fn take(&mut self, fits: impl Fn(&str) -> bool) -> Option<&'a str> {
        Some(self.peek()).filter(|token| fits(token)).inspect(|token| self.rest = &self.rest[token.len()..])
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.take(|token| token == symbol).is_some()
    }

    fn name(&mut self) -> Option<&'a str> {
        self.take(|token| token.starts_with(char::is_alphabetic) && !KEYWORDS.contains(&token))
    }

    fn expected(&self, what: &str) -> Box<dyn Error + Send + Sync> {
        let line = 1 + self.source[..self.source.len() - self.rest.len()].matches('\n').count();
        format!("line {line}: expected {what}").into()
    }

    fn term_before(&mut self, symbol: &str) -> Result<Term<'a>> {
        let term = self.term(0)?;
        if self.eat(symbol) { Ok(term) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    /// Parameters, the `arrow` and a body, which is all that there is if the parameters are none.
    fn function(&mut self, arrow: &str, body: impl Fn(&mut Self) -> Result<Term<'a>>) -> Result<Term<'a>> {
        let parameters: Vec<_> = std::iter::from_fn(|| self.name()).collect();
        let body = if self.eat(arrow) { body(self)? } else { return Err(self.expected(&format!("`{arrow}`"))) };
        Ok(if parameters.is_empty() { body } else { Term::Lambda(parameters, body.into()) })
    }

    fn definition(&mut self, end: &str) -> Result<(&'a str, Term<'a>)> {
        let name = self.name().ok_or_else(|| self.expected("a name"))?;
        Ok((name, self.function("=", |parser| parser.term_before(end))?))
    }

    /// A term whose operators are of this level or tighter.
    fn term(&mut self, level: usize) -> Result<Term<'a>> {
        let Some(operators) = OPERATORS.get(level) else {
            let head = self.operand()?.ok_or_else(|| self.expected("a term"))?;
            let arguments = std::iter::from_fn(|| self.operand().transpose()).collect::<Result<Vec<_>>>()?;
            return Ok(if arguments.is_empty() { head } else { Term::Call(head.into(), arguments) });
        };
        let mut left = self.term(level + 1)?;
        while let Some(operator) = self.take(|token| operators.contains(&token)) {
            left = Term::Operation(operator, [left, self.term(level + usize::from(operator != ":"))?].into());
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Option<Term<'a>>> {
        Ok(Some(if self.eat("\\") {
            self.function("->", |parser| parser.term(0))?
        } else if self.eat("let") {
            let (name, value) = self.definition("in")?;
            Term::Let(name, [value, self.term(0)?].into())
        } else if self.eat("if") {
            Term::If([self.term_before("then")?, self.term_before("else")?, self.term(0)?].into())
        } else if self.eat("(") {
            self.term_before(")")?
        } else if self.eat("[]") {
            Term::Nil
        } else if let Some(digits) = self.take(|token| token.starts_with(char::is_numeric)) {
            Term::Number(digits.parse().map_err(|_| self.expected("a number of 64 bits"))?)
        } else {
            return Ok(self.name().map(Term::Name));
        }))
    }
}

/// Translates terms to STG. It counts the variables that it has made up.
struct Translator(usize);

impl Translator {
    /// Whatever is not a value yet becomes a thunk, which is all that laziness takes.
    fn binding(&mut self, name: &str, term: &Term) -> Binding {
        match term {
            Term::Lambda(names, body) => {
                Binding::function(name, names.iter().copied().map(Binder::from), self.expression(body))
            }
            Term::Number(_) | Term::Nil => Binding::function(name, [], self.expression(term)),
            _ => Binding::thunk(name, self.expression(term)),
        }
    }

    /// An argument must be an atom, so any other term gets a name and joins `closures`.
    fn variable(&mut self, term: &Term, closures: &mut Vec<Binding>) -> String {
        if let Term::Name(name) = term {
            return name.to_string();
        }
        self.0 += 1;
        let name = format!("t'{}", self.0);
        closures.push(self.binding(&name, term));
        name
    }

    fn expression(&mut self, term: &Term) -> Expr {
        let mut closures = Vec::new();
        let mut variable = |term| self.variable(term, &mut closures);
        let body = match term {
            Term::Name(_) | Term::Lambda(..) => Expr::atom(variable(term)),
            Term::Number(value) => Expr::construct("Int", [Atom::from(*value)]),
            Term::Nil => Expr::construct("Nil", []),
            Term::Call(head, arguments) => Expr::apply(&variable(head), arguments.iter().map(variable).map(Atom::from)),
            Term::Operation(":", fields) => Expr::construct("Cons", fields.iter().map(variable).map(Atom::from)),
            Term::Operation(operator, operands) => self.arithmetic(operator, operands),
            Term::Let(name, parts) => Expr::letrec([self.binding(name, &parts[0])], self.expression(&parts[1])),
            Term::If(parts) => {
                let [test, yes, no] = parts.each_ref().map(|part| self.expression(part));
                Expr::case(test, [Alternative::constructor("True", [], yes), Alternative::constructor("False", [], no)])
            }
        };
        Expr::let_in(closures, body)
    }

    /// Evaluates and unboxes both operands, applies the primitive, and boxes its result.
    fn arithmetic(&mut self, operator: &str, [left, right]: &[Term; 2]) -> Expr {
        let boxed = match operator {
            "==" | "<" => Expr::apply("truth'", ["r'".into()]),
            _ => Expr::construct("Int", ["r'".into()]),
        };
        let primitive = Expr::primitive(&format!("{operator}#"), ["a'".into(), "b'".into()]);
        let mut unbox = |operand, name: &str, body| {
            Expr::case(self.expression(operand), [Alternative::constructor("Int", [name.into()], body)])
        };
        let rest = unbox(right, "b'", Expr::case(primitive, [Alternative::default("r'", boxed)]));
        unbox(left, "a'", rest)
    }
}

fn compile(source: &str) -> Result<Program> {
    let (mut parser, mut translator) = (Parser { source, rest: source.trim_start_matches('\u{feff}') }, Translator(0));
    let mut builder = Builder::new("tiny.stg");
    while !parser.peek().is_empty() {
        let (name, term) = parser.definition(";")?;
        builder.bind(translator.binding(name, &term));
    }
    builder.include(RUNTIME).check().map_err(|error| match error {
        // The variables are the user's own, so the errors in them need no translation.
        stgc::Error::Invalid(errors) => errors[0].message.as_str().into(),
        other => other.into(),
    })
}

fn show(value: &Value) -> String {
    match (value.as_constructor(), value.as_list("Cons", "Nil")) {
        (Some(("Int", [Value::Integer(number)])), _) => number.to_string(),
        (_, Some(elements)) => format!("[{}]", elements.into_iter().map(show).collect::<Vec<_>>().join(", ")),
        _ => value.to_string(),
    }
}

fn command() -> Result<()> {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let read = |file| compile(&std::fs::read_to_string(file).map_err(|error| format!("{file}: {error}"))?);
    let options = Options::new().heap_limit(100 << 20).stack_limit(100 << 20).time_limit(Duration::from_secs(10));
    let text = match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => show(&compile(FIBONACCI)?.evaluate(&options)?),
        ["run", file] => show(&read(file)?.evaluate(&options)?),
        ["stg", file] => read(file)?.to_string(),
        ["build", file, output] if file != output => return Ok(read(file)?.write_executable(output, &options)?),
        _ => return Err("usage: tiny [run FILE | stg FILE | build FILE OUT]".into()),
    };
    match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn main() -> Result<ExitCode> {
    // The library needs no stack from its caller, but this file recurses as deep as terms and values nest.
    let ending = std::thread::Builder::new().stack_size(1 << 30).spawn(command)?.join().map_err(|_| "it panicked")?;
    Ok(ending.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS))
}
