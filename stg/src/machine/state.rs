//! The machine's configuration: control, accumulator, stack and heap.

use std::rc::Rc;

use cranelift_entity::{SecondaryMap, entity_impl};
use stgc_rts::host::Host;
use stgc_rts::stop::Stop;

use super::collector::Heap;
use super::{Limits, Statistics};
use crate::analysis::{free::FreeVariables, reach::Reach};
use crate::source::Sources;
use crate::stuck::{self, Stuck};
use crate::syntax::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Address(u32);
entity_impl!(Address, "p");

/// What a variable holds. It knows its own representation, since STG text is untyped.
#[derive(Clone, Copy, Default)]
pub enum Value<'p> {
    Pointer(Address),
    Word(i64),
    Double(f64),
    Float(f32),
    #[default]
    State,
    String(&'p String),
    Bytes(Address),
    Array(Address),
    Cell(Address),
}

pub enum Closure<'p> {
    /// A lambda form with the values of its free variables.
    Code(&'p Binding, Box<[Value<'p>]>),
    Constructor(Con, Rc<[Value<'p>]>),
    /// A function with fewer arguments than it takes.
    Partial(Address, Box<[Value<'p>]>),
    BlackHole,
    /// A thunk whose evaluation ended in this exception.
    Raise(Value<'p>),
    Bytes(Box<[u8]>),
    /// The contents of an array or a cell.
    Slots(Box<[Value<'p>]>),
    Free,
}

#[derive(Clone)]
pub enum Control<'p> {
    /// The environment is `Machine::environment`.
    Eval(&'p Expr),
    Enter(Address),
    Return(Answer<'p>),
    /// An exception is on its way down the stack.
    Raise(Value<'p>),
    Halt(Answer<'p>),
}

#[derive(Clone)]
pub enum Answer<'p> {
    Constructor(Con, Rc<[Value<'p>]>),
    Unboxed(Value<'p>),
    Tuple(Rc<[Value<'p>]>),
    /// A function or a partial application.
    Function(Address),
}

/// A pending argument, with the place of its application for when that turns out to be stuck.
#[derive(Clone, Copy)]
pub struct Argument<'p> {
    pub value: Value<'p>,
    pub site: Site,
}

/// The first argument is last, since arguments come and go at the front.
pub type Accumulator<'p> = Vec<Argument<'p>>;

pub enum Frame<'p> {
    /// `ALT(alts, env, A)`. `saved` holds the free variables of the alternatives.
    Alternatives {
        case: &'p Case,
        saved: Box<[Value<'p>]>,
        pending: Accumulator<'p>,
    },
    /// `UPD(p, A)`
    Update {
        thunk: Address,
        site: Site,
        pending: Accumulator<'p>,
    },
    Catch {
        handler: Argument<'p>,
        pending: Accumulator<'p>,
    },
}

pub struct Machine<'p, 'h> {
    pub control: Control<'p>,
    pub arguments: Accumulator<'p>,
    pub stack: Vec<Frame<'p>>,
    pub heap: Heap<'p>,
    /// As no variable is bound in two places, one table serves as every environment. Only the entries of the
    /// top level and of the current expression's free variables mean anything; closures and frames restore theirs.
    pub environment: SecondaryMap<Var, Value<'p>>,
    pub join_points: SecondaryMap<Var, Option<&'p Binding>>,
    /// What entering a black hole raises, if the program has said.
    pub loop_exception: Option<Value<'p>>,
    /// The fields of the result that wait to be printed, each with the number of parentheses to close after it.
    pub unprinted: Vec<(Value<'p>, usize)>,

    pub program: &'p Program,
    pub sources: &'p Sources,
    pub free: &'p FreeVariables,
    pub reach: &'p Reach,
    pub host: &'p mut Host<'h>,
    pub limits: Limits,
    pub statistics: Statistics,
}

impl Value<'_> {
    pub fn rep(self) -> Rep {
        match self {
            Value::Pointer(_) => Rep::Pointer,
            Value::Word(_) => Rep::Word,
            Value::Double(_) => Rep::Double,
            Value::Float(_) => Rep::Float,
            Value::State => Rep::State,
            Value::String(_) => Rep::String,
            Value::Bytes(_) => Rep::Bytes,
            Value::Array(_) => Rep::Array,
            Value::Cell(_) => Rep::Cell,
        }
    }

    pub fn address(self) -> Option<Address> {
        match self {
            Value::Pointer(at) | Value::Bytes(at) | Value::Array(at) | Value::Cell(at) => Some(at),
            _ => None,
        }
    }

    /// The bits of a number.
    pub fn bits(self) -> u64 {
        match self {
            Value::Word(value) => value as u64,
            Value::Double(value) => value.to_bits(),
            Value::Float(value) => value.to_bits().into(),
            _ => 0,
        }
    }

    pub fn from_bits(rep: Rep, bits: u64) -> Self {
        match rep {
            Rep::Double => Value::Double(f64::from_bits(bits)),
            Rep::Float => Value::Float(f32::from_bits(bits as u32)),
            _ => Value::Word(bits as i64),
        }
    }
}

impl<'p> From<&'p Literal> for Value<'p> {
    fn from(literal: &'p Literal) -> Self {
        match literal {
            Literal::Word(value) => Value::Word(*value),
            Literal::Double(value) => Value::Double(*value),
            Literal::Float(value) => Value::Float(*value),
            Literal::String(text) => Value::String(text),
        }
    }
}

impl<'p> Control<'p> {
    /// The control that evaluates `value`.
    pub fn demand(value: Value<'p>) -> Self {
        match value {
            Value::Pointer(address) => Control::Enter(address),
            unboxed => Control::Return(Answer::Unboxed(unboxed)),
        }
    }
}

impl<'p> Machine<'p, '_> {
    pub fn value(&self, atom: &'p Atom) -> Value<'p> {
        match atom {
            Atom::Var(variable) => self.environment[*variable],
            Atom::Literal(literal) => literal.into(),
        }
    }

    pub fn values<C: FromIterator<Value<'p>>>(&self, atoms: &'p [Atom]) -> C {
        atoms.iter().map(|atom| self.value(atom)).collect()
    }

    /// Trims the environment to `variables`, for a closure or a frame.
    pub fn capture(&self, variables: &[Var]) -> Box<[Value<'p>]> {
        variables.iter().map(|variable| self.environment[*variable]).collect()
    }

    /// Extends the environment, if each value has the representation that its variable asks for.
    pub fn bind(&mut self, variables: &[Var], values: &[Value<'p>]) -> Result<(), Stop> {
        for (&variable, &value) in variables.iter().zip(values) {
            let Variable { rep, site, .. } = self.program.tables.variables[variable];
            if !rep.admits(value.rep()) {
                return Err(self.stuck(Stuck::WrongAnnotation, site));
            }
            self.environment[variable] = value;
        }
        Ok(())
    }

    pub fn stuck(&self, reason: Stuck, site: Site) -> Stop {
        stuck::stop(reason.reason(), site, &self.program.tables, self.sources)
    }
}

pub fn restore<'p>(environment: &mut SecondaryMap<Var, Value<'p>>, variables: &[Var], values: &[Value<'p>]) {
    for (variable, value) in variables.iter().zip(values) {
        environment[*variable] = *value;
    }
}
