//! The syntax tree of Haskell. The parser builds it, and `names` resolves it in place.

use std::rc::Rc;

use stgc_stg::source::Span;

use crate::core::Local;
use crate::extensions::Extensions;
use crate::symbol::Symbol;
use crate::world::{Dependency, Fixity, Side, TypeId, TypeRole, ValueId};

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
    pub synonyms: Vec<PatternSynonym>,
    pub defaults: Vec<(Span, Vec<TypeExpr>)>,
    pub bindings: Bindings,
    /// `names` sets this if a local signature has a variable that Haskell 2010 would take to be a new one.
    pub has_captures: bool,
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
    Type(Name, Members),
    Module(Name),
}

/// The constructors, fields or methods that go with a type. An export may list pattern synonyms beside them.
#[derive(Default)]
pub struct Members {
    pub has_all: bool,
    pub listed: Vec<Name>,
}

/// Its matcher, its builder and the selectors of its fields are among the module's bindings.
pub struct PatternSynonym {
    pub name: Name,
    pub arity: usize,
    pub labels: Vec<Name>,
    pub has_builder: bool,
}

pub struct TypeDeclaration {
    pub name: Name,
    pub parameters: Vec<TypeBinder>,
    /// The superclasses, or the context of a data type.
    pub context: Vec<TypeExpr>,
    pub body: TypeBody,
    /// What is left open in its kind is a variable, where it would otherwise be `*`.
    pub has_kind_variables: bool,
    pub roles: Vec<Option<TypeRole>>,
}

pub enum TypeBody {
    Data { is_newtype: bool, constructors: Vec<Constructor>, deriving: Vec<Deriving> },
    Synonym(TypeExpr),
    Class(Bindings, Vec<Dependency>),
}

/// One class of a `deriving` clause, with all its arguments but the last.
pub struct Deriving {
    pub class: TypeExpr,
    pub strategy: Strategy<TypeExpr>,
}

#[derive(Clone)]
pub enum Strategy<Type> {
    Unstated,
    Stock,
    Newtype,
    AnyClass,
    Via(Type),
}

#[derive(Clone)]
pub struct Constructor {
    pub name: Name,
    pub existentials: Vec<TypeBinder>,
    pub context: Vec<TypeExpr>,
    pub fields: Vec<Field>,
    pub is_infix: bool,
    /// Only one that is declared by its signature has this. All its variables are then among `existentials`.
    pub result: Option<TypeExpr>,
}

#[derive(Clone)]
pub struct Field {
    pub label: Option<Name>,
    /// Nothing, if it has no mark.
    pub is_strict: Option<bool>,
    pub ty: TypeExpr,
}

pub struct Instance {
    /// Its variables and context, and the class applied to types.
    pub head: TypeExpr,
    pub body: InstanceBody,
}

pub enum InstanceBody {
    Written(Bindings),
    Derived(Strategy<TypeExpr>),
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
    /// A type and its kind.
    Kinded(Box<[TypeExpr; 2]>),
    Wildcard,
    /// Operands, and the operators between them. `names` rewrites this to applications.
    Operators(Vec<TypeExpr>, Vec<Name>),
}

/// The declarations of a `let`, a `where`, a class, an instance, or the values of a module.
#[derive(Clone, Default)]
pub struct Bindings {
    pub signatures: Vec<(Name, TypeExpr)>,
    /// In a class, the signatures of default methods that have one of their own.
    pub default_signatures: Vec<(Name, TypeExpr)>,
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
    /// It stands only among the arguments of an application.
    TypeArgument(Box<TypeExpr>),
    // Only patterns have these.
    /// A function, and the pattern for its result.
    View(Box<[Expr; 2]>),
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
    /// A comprehension whose branches are zipped.
    Parallel(Box<Expr>, Vec<Vec<Statement>>),
    /// Statements that are rearranged by what they use.
    Block(Block, Vec<(Statement, Uses)>),
    /// The function of the library with this name.
    Range(&'static str, Vec<Expr>),
    /// With the place of its `..`, if it has one.
    Record(Box<Expr>, Vec<(Name, Expr)>, Option<Span>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Block {
    /// `rec`, which is one statement of the block round it.
    Recursive,
    /// `mdo`
    Segmented,
    /// `do`, under `ApplicativeDo`.
    Applicative,
}

/// The names that are written in a statement, outside its pattern. A record's `..` is among them.
pub type Uses = Vec<Symbol>;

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

impl Literal {
    pub fn negated(mut self) -> Literal {
        if let Literal::Integer(digits) | Literal::Fraction(digits, _) = &mut self {
            *digits = format!("-{digits}").into();
        }
        self
    }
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

    /// Whether `OverloadedLists` applies to it.
    pub fn is_list_syntax(&self) -> bool {
        match &self.form {
            Form::Name(name) => name.target == Target::Unresolved && &*name.text == "[]",
            form => matches!(form, Form::List(_) | Form::Range(..)),
        }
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
    /// A constructor or a variable, by how it is spelt. Every operator is a constructor.
    pub fn named(name: Name) -> TypeExpr {
        let is_variable = !name.text.is_constructor() && !name.text.is_operator();
        TypeExpr {
            span: name.span,
            form: if is_variable { TypeForm::Variable(name) } else { TypeForm::Constructor(name) },
        }
    }

    pub fn applied_to(self, arguments: Vec<TypeExpr>, span: Span) -> TypeExpr {
        if arguments.is_empty() { self } else { TypeExpr { span, form: TypeForm::Apply(self.into(), arguments) } }
    }

    pub fn to(self, result: TypeExpr) -> TypeExpr {
        let span = cover(self.span, result.span);
        TypeExpr::named(Name::new(Symbol::new("->"), span)).applied_to(vec![self, result], span)
    }

    /// The parameter and the result, if this is written with an arrow.
    pub fn as_function(&self) -> Option<(&TypeExpr, &TypeExpr)> {
        match &self.form {
            TypeForm::Apply(head, parts)
                if let (TypeForm::Constructor(name), [from, to]) = (&head.form, &parts[..]) =>
            {
                (&*name.text == "->").then_some((from, to))
            }
            _ => None,
        }
    }

    /// The variables of its outer `forall`, and what follows that and its context.
    pub fn quantified(&self) -> (&[TypeBinder], &TypeExpr) {
        if let TypeForm::Forall { variables, body, .. } = &self.form { (variables, body) } else { (&[], self) }
    }

    /// Whether it has `_`, and so leaves a part to be inferred.
    pub fn is_partial(&self) -> bool {
        matches!(self.form, TypeForm::Wildcard) || self.parts().into_iter().any(TypeExpr::is_partial)
    }

    /// The types directly inside this one.
    pub fn parts(&self) -> Vec<&TypeExpr> {
        match &self.form {
            TypeForm::Variable(_) | TypeForm::Constructor(_) | TypeForm::Wildcard => Vec::new(),
            TypeForm::Apply(head, arguments) => [&**head].into_iter().chain(arguments).collect(),
            TypeForm::Forall { context, body, .. } => context.iter().chain([&**body]).collect(),
            TypeForm::Kinded(pair) => pair.iter().collect(),
            TypeForm::Operators(operands, _) => operands.iter().collect(),
        }
    }

    /// Adds the variables that neither `bound` nor `free` has, from left to right.
    pub fn free_variables(&self, bound: &mut Vec<Symbol>, free: &mut Vec<TypeBinder>) {
        let outer = bound.len();
        match &self.form {
            TypeForm::Variable(name) => {
                let is_known = bound.contains(&name.text) || free.iter().any(|known| known.name.text == name.text);
                free.extend((!is_known).then_some(TypeBinder { name: *name, kind: None }));
            }
            TypeForm::Forall { variables, .. } => bound.extend(variables.iter().map(|binder| binder.name.text)),
            TypeForm::Operators(_, operators) => {
                operators.iter().for_each(|operator| TypeExpr::named(*operator).free_variables(bound, free))
            }
            _ => {}
        }
        self.parts().into_iter().for_each(|part| part.free_variables(bound, free));
        bound.truncate(outer);
    }

    pub fn spine(&self) -> (&TypeExpr, Vec<&TypeExpr>) {
        let TypeForm::Apply(head, arguments) = &self.form else { return (self, Vec::new()) };
        let (head, mut all) = head.spine();
        all.extend(arguments);
        (head, all)
    }
}

impl Link {
    pub fn operand(&mut self) -> Option<&mut Expr> {
        if let Link::Operand(operand) = self { Some(operand) } else { None }
    }
}

impl Clause {
    pub fn plain(patterns: Vec<Pattern>, result: Expr, span: Span) -> Clause {
        Clause { span, patterns, body: Body { branches: vec![(Vec::new(), result)], wheres: None } }
    }
}

impl PatternSynonym {
    /// The name of the function that matches the synonym of this name. No source can spell it.
    pub fn matcher(name: Name) -> Name {
        Name::new(Symbol::new(&format!("pattern {}", name.text)), name.span)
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
