//! The syntax tree of Haskell. The parser builds it, and `names` resolves it in place.

use std::rc::Rc;

use stgc_stg::source::Span;

use crate::core::Local;
use crate::extensions::Extensions;
use crate::symbol::Symbol;
use crate::world::{Fixity, Side, TypeId, ValueId};

#[derive(Clone, Copy)]
pub struct Name {
    pub qualifier: Option<Symbol>,
    pub text: Symbol,
    pub span: Span,
    pub target: Target,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Target {
    Unresolved,
    Local(Local),
    Value(ValueId),
    Type(TypeId),
    TypeVariable(u32),
}

pub struct Module {
    pub name: Name,
    pub exports: Option<Vec<Item>>,
    pub imports: Vec<Import>,
    pub extensions: Extensions,
    pub noinline: Vec<Symbol>,
    pub types: Vec<TypeDeclaration>,
    pub instances: Vec<Instance>,
    pub foreigns: Vec<Foreign>,
    pub defaults: Vec<(Span, Vec<TypeExpr>)>,
    pub bindings: Bindings,
}

pub struct Import {
    pub module: Name,
    pub is_qualified: bool,
    pub alias: Option<Symbol>,
    pub is_hiding: bool,
    pub items: Option<Vec<Item>>,
}

/// An entry of an import or export list.
pub enum Item {
    Value(Name),
    /// With its constructors, fields or methods: all, or those listed.
    Type(Name, Option<Vec<Name>>),
    Module(Name),
}

pub struct TypeDeclaration {
    pub name: Name,
    pub parameters: Vec<TypeBinder>,
    /// The superclasses, or the context of a data type.
    pub context: Vec<TypeExpr>,
    pub body: TypeBody,
}

pub enum TypeBody {
    Data { is_newtype: bool, constructors: Vec<Constructor>, deriving: Vec<Name> },
    Synonym(TypeExpr),
    Class(Bindings),
}

pub struct Constructor {
    pub name: Name,
    pub existentials: Vec<TypeBinder>,
    pub context: Vec<TypeExpr>,
    pub fields: Vec<Field>,
    pub is_infix: bool,
}

pub struct Field {
    pub label: Option<Name>,
    pub is_strict: bool,
    pub ty: TypeExpr,
}

pub struct Instance {
    /// Its variables and context, and the class applied to types.
    pub head: TypeExpr,
    /// There are none in a `deriving instance`.
    pub methods: Option<Bindings>,
}

/// Only the library has these. `primitive` names a row of the table; without one the value is in `primitives.stg`.
pub struct Foreign {
    pub name: Name,
    pub primitive: Option<String>,
    pub ty: TypeExpr,
}

#[derive(Clone)]
pub struct TypeBinder {
    pub name: Name,
    pub kind: Option<TypeExpr>,
}

#[derive(Clone)]
pub struct TypeExpr {
    pub span: Span,
    pub form: TypeForm,
}

#[derive(Clone)]
pub enum TypeForm {
    Variable(Name),
    Constructor(Name),
    Apply(Box<TypeExpr>, Vec<TypeExpr>),
    /// `names` adds the variables that a signature binds implicitly.
    Forall {
        variables: Vec<TypeBinder>,
        is_explicit: bool,
        context: Vec<TypeExpr>,
        body: Box<TypeExpr>,
    },
}

/// The declarations of a `let`, a `where`, a class, an instance, or the values of a module.
#[derive(Clone, Default)]
pub struct Bindings {
    pub signatures: Vec<(Name, TypeExpr)>,
    pub fixities: Vec<(Name, Fixity)>,
    pub bindings: Vec<Binding>,
    /// `names` fills these in, each after those that it uses.
    pub groups: Vec<Group>,
}

/// Bindings that use each other, by index.
#[derive(Clone)]
pub struct Group {
    pub is_recursive: bool,
    /// Those whose types have to be inferred together. A signature cuts a cycle.
    pub parts: Vec<Vec<usize>>,
}

#[derive(Clone)]
pub enum Binding {
    /// Also a plain variable, whose one clause has no patterns.
    Function(Name, Vec<Clause>),
    /// With where all of it is, and the variables that it binds, which `names` fills in.
    Pattern(Pattern, Body, Span, Vec<Name>),
}

#[derive(Clone)]
pub struct Clause {
    pub span: Span,
    pub patterns: Vec<Pattern>,
    pub body: Body,
}

#[derive(Clone)]
pub struct Body {
    /// Each expression with its guards.
    pub branches: Vec<(Vec<Statement>, Expr)>,
    pub wheres: Option<Box<Bindings>>,
}

#[derive(Clone)]
pub enum Statement {
    Bind(Pattern, Expr),
    Let(Box<Bindings>),
    Plain(Expr),
}

/// A pattern reads like an expression until what follows it, so the two share one tree. `names` tells them apart.
pub type Pattern = Expr;

#[derive(Clone)]
pub struct Expr {
    pub span: Span,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// A variable or a constructor.
    Name(Name),
    Literal(Literal),
    Apply(Box<Expr>, Vec<Expr>),
    /// This and `Case` have what a failed match calls them.
    Lambda(Vec<Clause>, &'static str),
    Let(Box<Bindings>, Box<Expr>),
    If(Box<[Expr; 3]>),
    Case(Box<Expr>, Vec<Clause>, &'static str),
    Do(Vec<Statement>),
    List(Vec<Expr>),
    Comprehension(Box<Expr>, Vec<Statement>),
    Typed(Box<Expr>, Box<TypeExpr>),
    /// What a record has for the field with this label, if it was left out.
    MissingField(&'static str),
    // Only patterns have these.
    Wildcard,
    As(Name, Box<Pattern>),
    Lazy(Box<Pattern>),
    Bang(Box<Pattern>),
    /// Patterns that one value is matched against in turn.
    All(Vec<Pattern>),
    // `names` rewrites these to the forms above.
    Operators(Vec<Link>),
    /// Operators that lack their first operand or their last.
    Section(Vec<Link>),
    /// Operators without parentheses, on one side of the operator that an equation defines.
    Beside(Side, Vec<Link>),
    Tuple(Vec<Option<Expr>>),
    /// The function of the library with this name.
    Range(&'static str, Vec<Expr>),
    Record(Box<Expr>, Vec<(Name, Expr)>),
}

/// A part of an infix expression whose fixities are not yet known.
#[derive(Clone)]
pub enum Link {
    Operand(Expr),
    Operator(Name),
    Negation(Span),
}

#[derive(Clone)]
pub enum Literal {
    /// In decimal.
    Integer(Rc<str>),
    /// Digits, and a power of ten.
    Fraction(Rc<str>, i64),
    Character(u32),
    String(Rc<[u32]>),
}

impl Name {
    pub fn new(text: Symbol, span: Span) -> Name {
        Name { qualifier: None, text, span, target: Target::Unresolved }
    }

    pub fn expression(self) -> Expr {
        Expr { span: self.span, form: Form::Name(self) }
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.qualifier.iter().try_for_each(|qualifier| write!(f, "{qualifier}."))?;
        f.write_str(&self.text)
    }
}

impl Expr {
    pub fn take(&mut self) -> Expr {
        Expr { span: self.span, form: std::mem::replace(&mut self.form, Form::Wildcard) }
    }

    pub fn applied_to(self, arguments: Vec<Expr>, span: Span) -> Expr {
        if arguments.is_empty() { self } else { Expr { span, form: Form::Apply(self.into(), arguments) } }
    }

    /// The function at the bottom of an application, and all its arguments.
    pub fn spine(&self) -> (&Expr, Vec<&Expr>) {
        let Form::Apply(head, arguments) = &self.form else { return (self, Vec::new()) };
        let (head, mut all) = head.spine();
        all.extend(arguments);
        (head, all)
    }
}

impl TypeExpr {
    pub fn spine(&self) -> (&TypeExpr, Vec<&TypeExpr>) {
        let TypeForm::Apply(head, arguments) = &self.form else { return (self, Vec::new()) };
        let (head, mut all) = head.spine();
        all.extend(arguments);
        (head, all)
    }
}

impl Clause {
    pub fn plain(patterns: Vec<Pattern>, result: Expr, span: Span) -> Clause {
        Clause { span, patterns, body: Body { branches: vec![(Vec::new(), result)], wheres: None } }
    }
}

impl Binding {
    pub fn binders(&self) -> &[Name] {
        match self {
            Binding::Function(name, _) => std::slice::from_ref(name),
            Binding::Pattern(.., variables) => variables,
        }
    }
}

pub fn cover(first: Span, last: Span) -> Span {
    // The two are in different files if one came from a macro.
    Span { start: first.start, end: last.end.max(first.end) }
}

pub fn tuple_name(size: usize) -> Symbol {
    Symbol::new(&format!("({})", ",".repeat(size.saturating_sub(1))))
}

/// "1 argument", "2 arguments"
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "1st", "12th", "22nd"
pub fn ordinal(number: usize) -> String {
    let suffix = match (number / 10 % 10, number % 10) {
        (1, _) | (_, 0 | 4..) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
    };
    format!("{number}{suffix}")
}
