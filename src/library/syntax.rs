//! Builds a program from Rust, with a function for each form of the language.
//!
//! ```
//! use stgc::syntax::{Alternative, Binding, Builder, Expr};
//!
//! // square = \n -> case *# n n of { product -> Int# product }
//! let product = Expr::primitive("*#", ["n".into(), "n".into()]);
//! let boxed = Alternative::default("product", Expr::construct("Int#", ["product".into()]));
//! let program = Builder::new("square")
//!     .bind(Binding::function("square", ["n".into()], Expr::case(product, [boxed])))
//!     .bind(Binding::thunk("main", Expr::apply("square", [12.into()])))
//!     .check()?;
//!
//! assert_eq!(program.evaluate(&stgc::Options::new())?.to_string(), "Int# 144#");
//! # Ok::<(), stgc::Error>(())
//! ```
//!
//! Names are scoped as in the text form, and free variables are worked out for you. A variable may have any name:
//! one that the text form does not allow, such as `case` or `>>=`, is spelled there in another way. A constructor's
//! name must be as in the text form, since results show it. Nothing fails before [`Builder::check`].

use std::fmt;

use stgc_rts::host::literal;
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Sources;
use stgc_stg::{syntax, text};

use super::error::Error;
use super::layout::{Layout, variable};
use super::program::Program;

/// Collects the top level of a program. It displays as the text that the lines and columns of errors refer to.
#[derive(Clone, Debug)]
pub struct Builder {
    name: String,
    text: String,
    faults: Vec<Diagnostic>,
}

/// A variable or a literal. A Rust string converts to the variable of that name, and a number or a character to an
/// unboxed literal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Atom(String);

/// A variable where it is bound, as a parameter or in a pattern. A Rust string converts to one that accepts any value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binder(String);

/// How a value is represented. All but `Pointer` are unboxed, and so never delayed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Representation {
    /// A constructor, a function or a thunk.
    Pointer,
    /// An integer of 64 bits.
    Word,
    /// A floating-point number of 64 bits.
    Double,
    /// A floating-point number of 32 bits.
    Float,
    /// The token that orders effects. A `main` with one such parameter is an action.
    State,
    /// A string literal.
    String,
    /// Mutable bytes.
    Bytes,
    /// Mutable pointers.
    Array,
    /// One mutable pointer.
    Cell,
}

/// A name for a closure or a join point.
#[derive(Clone, Debug)]
pub struct Binding(Layout);

/// An expression. It may nest as deep as the language allows, whatever the stack of the thread that builds it.
#[derive(Clone, Debug)]
pub struct Expr(Layout);

/// A branch of a [`case`](Expr::case).
#[derive(Clone, Debug)]
pub struct Alternative {
    pattern: Layout,
    body: Layout,
}

impl Builder {
    /// An empty program, which messages call `name`.
    pub fn new(name: &str) -> Builder {
        Builder { name: name.into(), text: String::new(), faults: Vec::new() }
    }

    /// Adds a top-level binding. Those all see each other, and one must be `main`.
    pub fn bind(&mut self, binding: Binding) -> &mut Builder {
        binding.0.text(";\n").write(&mut self.text, &mut self.faults);
        self
    }

    /// Adds bindings and `data` declarations in the text form, such as the runtime library of your language.
    pub fn include(&mut self, text: &str) -> &mut Builder {
        let mut sources = Sources::default();
        let file = sources.add(&self.name, text.as_bytes());
        self.text.extend([file.text.trim_end(), if text::lacks_separator(file) { "\n;\n" } else { "\n" }]);
        self
    }

    /// Checks the program, as [`Program::parse`] does.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`], for a name that is not in scope, a default that is not the last alternative, and the like.
    pub fn check(&self) -> Result<Program, Error> {
        Program::check(&self.name, self.text.as_bytes(), &self.faults)
    }
}

impl fmt::Display for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Atom {
    /// A string literal.
    pub fn string(text: &str) -> Atom {
        Atom(literal::string(text))
    }
}

macro_rules! conversions {
    ($($source:ty => $target:ident, $spell:expr;)*) => {
        $(impl From<$source> for $target {
            fn from(source: $source) -> $target {
                $target($spell(source))
            }
        })*
    };
}

conversions! {
    &str => Atom, variable;
    &String => Atom, variable;
    String => Atom, |name: String| variable(&name);
    i64 => Atom, literal::integer;
    f64 => Atom, literal::double;
    f32 => Atom, literal::float;
    char => Atom, |character| literal::integer(character as i64);
    &str => Binder, variable;
    &String => Binder, variable;
    String => Binder, |name: String| variable(&name);
}

impl Binder {
    /// `name:representation`. The program is stuck if the variable gets a value of another.
    pub fn annotated(name: &str, representation: Representation) -> Binder {
        let annotation = match representation {
            Representation::Pointer => syntax::Rep::Pointer,
            Representation::Word => syntax::Rep::Word,
            Representation::Double => syntax::Rep::Double,
            Representation::Float => syntax::Rep::Float,
            Representation::State => syntax::Rep::State,
            Representation::String => syntax::Rep::String,
            Representation::Bytes => syntax::Rep::Bytes,
            Representation::Array => syntax::Rep::Array,
            Representation::Cell => syntax::Rep::Cell,
        };
        Binder(format!("{}:{}", variable(name), annotation.name()))
    }
}

impl Binding {
    /// `name = \parameters -> body`. With no parameters it is evaluated anew at each use, which costs nothing if the
    /// body is a constructor.
    pub fn function(name: &str, parameters: impl IntoIterator<Item = Binder>, body: Expr) -> Binding {
        let parameters: Vec<String> = parameters.into_iter().map(|parameter| parameter.0).collect();
        Binding(Layout::of(format!("{} = \\{} ->", variable(name), parameters.join(" "))).nest(body.0))
    }

    /// `name = \ => body`. It is evaluated at its first use, which must give a constructor or a function.
    pub fn thunk(name: &str, body: Expr) -> Binding {
        Binding(Layout::of(format!("{} = \\ =>", variable(name))).nest(body.0))
    }
}

impl Expr {
    /// The value of a variable or a literal.
    pub fn atom(atom: impl Into<Atom>) -> Expr {
        Expr(Layout::of(atom.into().0))
    }

    /// Calls a function with any number of arguments, or jumps to a join point.
    pub fn apply(function: &str, arguments: impl IntoIterator<Item = Atom>) -> Expr {
        Expr(Layout::of(variable(function)).text(spaced(arguments, |atom| atom.0)))
    }

    /// A constructor with all its fields. It needs no declaration.
    pub fn construct(constructor: &str, fields: impl IntoIterator<Item = Atom>) -> Expr {
        Expr(Layout::constructor(constructor).text(spaced(fields, |atom| atom.0)))
    }

    /// A primitive, such as `+#`, with all its operands.
    pub fn primitive(name: &str, operands: impl IntoIterator<Item = Atom>) -> Expr {
        Expr(Layout::primitive(name).text(spaced(operands, |atom| atom.0)))
    }

    /// An unboxed tuple, which only [`Alternative::tuple`] can receive.
    pub fn tuple(components: impl IntoIterator<Item = Atom>) -> Expr {
        Expr(tuple(components, |atom| atom.0))
    }

    /// `let`: allocates closures, which only the body sees. With none, this and the next three give the body.
    pub fn let_in(bindings: impl IntoIterator<Item = Binding>, body: Expr) -> Expr {
        group("let", bindings, body)
    }

    /// `letrec`: allocates closures that also see each other.
    pub fn letrec(bindings: impl IntoIterator<Item = Binding>, body: Expr) -> Expr {
        group("letrec", bindings, body)
    }

    /// `join`: binds [functions](Binding::function) as labels, to which the body jumps from tail position.
    pub fn join(labels: impl IntoIterator<Item = Binding>, body: Expr) -> Expr {
        group("join", labels, body)
    }

    /// `joinrec`: binds labels that may also jump to each other.
    pub fn joinrec(labels: impl IntoIterator<Item = Binding>, body: Expr) -> Expr {
        group("joinrec", labels, body)
    }

    /// Evaluates the scrutinee, and takes the first alternative that fits. The program is stuck if none does.
    pub fn case(scrutinee: Expr, alternatives: impl IntoIterator<Item = Alternative>) -> Expr {
        let start = Layout::between("case", scrutinee.0, "of {");
        let cased = match <[_; 1]>::try_from(Vec::from_iter(alternatives)) {
            // What follows a lone alternative reads best as the next statement.
            Ok([only]) => start.then(only.pattern).then(only.body),
            Err(all) => {
                start.nest(Layout::list(all.into_iter().map(|each| each.pattern.nest(each.body))).unwrap_or_default())
            }
        };
        Expr(cased.text(" }").block())
    }
}

impl Alternative {
    /// Fits this constructor, and names its fields.
    pub fn constructor(name: &str, fields: impl IntoIterator<Item = Binder>, body: Expr) -> Alternative {
        Alternative::new(Layout::constructor(name).text(spaced(fields, |binder| binder.0)), body)
    }

    /// Fits this unboxed integer.
    pub fn integer(value: i64, body: Expr) -> Alternative {
        Alternative::new(Layout::of(literal::integer(value)), body)
    }

    /// Fits an unboxed tuple, and names its components. It must be the only alternative.
    pub fn tuple(components: impl IntoIterator<Item = Binder>, body: Expr) -> Alternative {
        Alternative::new(tuple(components, |binder| binder.0), body)
    }

    /// Fits any other value, and names it. It must be the last alternative.
    pub fn default(value: impl Into<Binder>, body: Expr) -> Alternative {
        Alternative::new(Layout::of(value.into().0), body)
    }

    fn new(pattern: Layout, body: Expr) -> Alternative {
        Alternative { pattern: pattern.text(" ->"), body: body.0 }
    }
}

fn spaced<T>(items: impl IntoIterator<Item = T>, spelling: fn(T) -> String) -> String {
    items.into_iter().fold(String::new(), |text, item| text + " " + &spelling(item))
}

fn tuple<T>(items: impl IntoIterator<Item = T>, spelling: fn(T) -> String) -> Layout {
    Layout::of(format!("(# {} #)", items.into_iter().map(spelling).collect::<Vec<_>>().join(", ")))
}

fn group(keyword: &'static str, bindings: impl IntoIterator<Item = Binding>, body: Expr) -> Expr {
    match Layout::list(bindings.into_iter().map(|binding| binding.0)) {
        Some(bindings) => Expr(Layout::between(keyword, bindings, "in").below(body.0)),
        None => body,
    }
}
