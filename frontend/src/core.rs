//! What the type checker makes of a definition: an untyped lambda calculus with patterns, in which dictionaries are
//! ordinary values. The library is stored in this form.

use serde::{Deserialize, Serialize};

use crate::symbol::Symbol;
use crate::world::ValueId;

/// The name of a variable for a dictionary starts with this.
pub const DICTIONARY_PREFIX: &str = "dict";

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Local {
    pub id: u32,
    pub name: Symbol,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Core {
    Local(Local),
    /// Also a constructor.
    Global(ValueId),
    Literal(Constant),
    List(Vec<Core>),
    Apply(Box<Core>, Vec<Core>),
    Lambda(Vec<Local>, Box<Core>),
    Let {
        is_recursive: bool,
        bindings: Vec<(Local, Core)>,
        body: Box<Core>,
    },
    Match {
        subjects: Vec<Core>,
        rows: Vec<Row>,
        otherwise: Box<Core>,
    },
    /// Goes on with the next row of the `Match` whose row this ends.
    Fail,
    /// Where the source of this code starts and ends. The library's code has none.
    At([u32; 2], Box<Core>),
    /// A row of the table of primitives, with boxed operands and results.
    Primitive {
        name: String,
        gives_bool: bool,
    },
    /// A binding of `primitives.stg`.
    Stg(Symbol),
    /// What the checker will know once it has solved its constraints. None is left after that.
    Hole(u32),
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Constant {
    /// Also a `Char`.
    Int(i64),
    /// In decimal. The checker replaces these.
    Integer(String),
    Fraction(String, i64),
    Double(f64),
    Float(f32),
    String(String),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Row {
    pub patterns: Vec<Pattern>,
    pub body: Core,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Pattern {
    Wildcard,
    Bind(Local, Box<Pattern>),
    /// Never that of a newtype. Its dictionaries come before its fields.
    Constructor(ValueId, Vec<Pattern>),
    /// A constructor of which only the field at this index matters. It stays small however wide the constructor is.
    Field(ValueId, usize, Box<Pattern>),
    Int(i64),
    /// The function `==`, and what to compare with.
    Equals(Box<[Core; 2]>),
    /// A function, and the pattern for what it makes of the value.
    View(Box<Core>, Box<Pattern>),
    Bang(Box<Pattern>),
    /// Each in turn, against the same value.
    All(Vec<Pattern>),
    /// Binds the variable to the whole value, and then these, which take it apart when they are needed.
    Lazy(Local, Vec<(Local, Core)>),
}

impl Core {
    pub fn apply(self, mut arguments: Vec<Core>) -> Core {
        match self {
            _ if arguments.is_empty() => self,
            Core::Apply(function, mut earlier) => {
                earlier.append(&mut arguments);
                Core::Apply(function, earlier)
            }
            function => Core::Apply(function.into(), arguments),
        }
    }

    pub fn as_whole_number(&self) -> Option<i64> {
        match *self {
            Core::Literal(Constant::Int(value)) => Some(value),
            Core::Literal(Constant::Double(value)) if value >= 1.0 && value as i32 as f64 == value => {
                Some(value as i64)
            }
            _ => None,
        }
    }

    pub fn lambda(mut parameters: Vec<Local>, body: Core) -> Core {
        match body {
            _ if parameters.is_empty() => body,
            Core::Lambda(mut later, body) => {
                parameters.append(&mut later);
                Core::Lambda(parameters, body)
            }
            body => Core::Lambda(parameters, body.into()),
        }
    }

    pub fn case(subject: Core, rows: impl IntoIterator<Item = (Pattern, Core)>, otherwise: Core) -> Core {
        let rows = rows.into_iter().map(|(pattern, body)| Row { patterns: vec![pattern], body }).collect();
        Core::Match { subjects: vec![subject], rows, otherwise: otherwise.into() }
    }

    pub fn locals(locals: &[Local]) -> Vec<Core> {
        locals.iter().copied().map(Core::Local).collect()
    }

    pub fn string(text: impl Into<String>) -> Core {
        Core::Literal(Constant::String(text.into()))
    }

    pub fn int(value: i64) -> Core {
        Core::Literal(Constant::Int(value))
    }

    pub fn unplaced(&self) -> &Core {
        if let Core::At(_, inner) = self { inner.unplaced() } else { self }
    }

    /// The global at the head of an application, and its arguments.
    pub fn call(&self) -> Option<(ValueId, &[Core])> {
        match self {
            Core::Global(id) => Some((*id, &[])),
            Core::Apply(function, arguments) => {
                if let Core::Global(id) = **function {
                    Some((id, arguments))
                } else {
                    None
                }
            }
            _ => None,
        }
    }
}

impl Pattern {
    pub fn variable(local: Local) -> Pattern {
        Pattern::Bind(local, Pattern::Wildcard.into())
    }

    pub fn as_variable(&self) -> Option<Local> {
        match self {
            Pattern::Bind(local, inner) if matches!(**inner, Pattern::Wildcard) => Some(*local),
            _ => None,
        }
    }

    /// The variables that it binds.
    pub fn variables(&self, found: &mut Vec<Local>) {
        match self {
            Pattern::Wildcard | Pattern::Int(_) | Pattern::Equals(_) => {}
            Pattern::Bind(local, inner) => {
                found.push(*local);
                inner.variables(found);
            }
            Pattern::Constructor(_, fields) | Pattern::All(fields) => {
                fields.iter().for_each(|field| field.variables(found))
            }
            Pattern::Bang(inner) | Pattern::Field(.., inner) | Pattern::View(_, inner) => inner.variables(found),
            Pattern::Lazy(_, parts) => found.extend(parts.iter().map(|(local, _)| *local)),
        }
    }

    pub fn has_view(&self) -> bool {
        match self {
            Pattern::View(..) => true,
            Pattern::Bind(_, inner) | Pattern::Bang(inner) | Pattern::Field(.., inner) => inner.has_view(),
            Pattern::Constructor(_, parts) | Pattern::All(parts) => parts.iter().any(Pattern::has_view),
            Pattern::Wildcard | Pattern::Int(_) | Pattern::Equals(_) | Pattern::Lazy(..) => false,
        }
    }

    /// The same test, which binds only `wanted`, and that as `renamed`.
    pub fn keeping(&self, wanted: Local, renamed: Local) -> Pattern {
        match self {
            Pattern::Bind(local, inner) if *local == wanted => {
                Pattern::Bind(renamed, inner.keeping(wanted, renamed).into())
            }
            Pattern::Bind(_, inner) => inner.keeping(wanted, renamed),
            Pattern::Constructor(id, fields) => {
                Pattern::Constructor(*id, fields.iter().map(|field| field.keeping(wanted, renamed)).collect())
            }
            Pattern::Field(id, index, inner) => Pattern::Field(*id, *index, inner.keeping(wanted, renamed).into()),
            Pattern::All(parts) => Pattern::All(parts.iter().map(|part| part.keeping(wanted, renamed)).collect()),
            Pattern::Bang(inner) => Pattern::Bang(inner.keeping(wanted, renamed).into()),
            Pattern::View(view, inner) => Pattern::View(view.clone(), inner.keeping(wanted, renamed).into()),
            Pattern::Lazy(whole, parts) => Pattern::Lazy(
                *whole,
                parts.iter().filter(|(local, _)| *local == wanted).map(|(_, part)| (renamed, part.clone())).collect(),
            ),
            Pattern::Wildcard | Pattern::Int(_) | Pattern::Equals(_) => self.clone(),
        }
    }
}
