//! What a primitive is. `table` lists them all.

mod table;

use std::ops::Deref;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use stgc_rts::host::{Service, math::Math};

use crate::syntax::Rep;
use table::{SERVICES, TABLE};

/// A row of the table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Primitive(u16);

pub struct Row {
    pub name: &'static str,
    pub operands: &'static [Rep],
    /// One value, or the components of a tuple. Empty if it fails, or returns whatever an operand does.
    pub results: &'static [Rep],
    pub operation: Operation,
    pub precondition: Option<Precondition>,
}

/// What a primitive does. The representations in its row say at which width.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Operation {
    Integer(IntegerOperation),
    Real(RealOperation),
    Math(Math),
    Compare(Comparison),
    /// Keeps the low bits of a word, and extends them again.
    Narrow(Element),
    /// To the nearest real, or towards zero to an integer. That saturates, and takes NaN to 0.
    Convert,
    /// Keeps the bits. All NaNs give the same bits, since processors differ in the ones that they make.
    Reinterpret,
    Token,
    NewCell,
    ReadCell,
    WriteCell,
    NewArray,
    ReadArray,
    WriteArray,
    NewBytes,
    ReadBytes(Element),
    WriteBytes(Element),
    IndexString,
    /// Makes a new array or byte array with the contents of another.
    Duplicate,
    Length,
    Same,
    Raise,
    Catch,
    /// Names the exception that entering a black hole raises.
    OnLoop,
    Stuck,
    DivideByZero,
    /// Tests a pointer without evaluating it. For a thunk that has been updated, either answer may come.
    IsEvaluated,
    /// Tests an evaluated pointer.
    IsFunction,
    /// Even without the token it may end the run, by a division by zero or a result that is too large.
    Host(Service),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum IntegerOperation {
    Add,
    Subtract,
    Multiply,
    /// Rounds towards minus infinity.
    Divide,
    Modulo,
    /// Rounds towards zero.
    Quotient,
    Remainder,
    QuotientUnsigned,
    RemainderUnsigned,
    MultiplyHigh,
    MultiplyHighUnsigned,
    And,
    Or,
    Xor,
    /// Shifts take their distance modulo 64.
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    PopCount,
    LeadingZeros,
    TrailingZeros,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum RealOperation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Absolute,
    SquareRoot,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Comparison {
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    GreaterOrEqual,
    Greater,
    /// Less, without sign.
    Below,
}

/// The width and sign of an integer in memory.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Element {
    Int8,
    Word8,
    Int16,
    Word16,
    Int32,
    Word32,
    Word64,
}

/// What must hold of the operands. Native code assumes it: the safety pass or the library's source tests it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Precondition {
    /// The second operand is not zero.
    Divisor,
    /// The second operand is the index of an element of the first.
    Index,
    /// The first operand is not negative.
    Size,
}

impl Primitive {
    pub fn all() -> impl Iterator<Item = Primitive> {
        (0..(TABLE.len() + SERVICES.len()) as u16).map(Primitive)
    }

    pub fn named(name: &str) -> Option<Primitive> {
        static BY_NAME: LazyLock<FxHashMap<&str, Primitive>> =
            LazyLock::new(|| Primitive::all().map(|primitive| (primitive.name, primitive)).collect());
        BY_NAME.get(name).copied()
    }
}

impl Deref for Primitive {
    type Target = Row;

    fn deref(&self) -> &Row {
        let index = usize::from(self.0);
        TABLE.get(index).unwrap_or_else(|| &SERVICES[index - TABLE.len()])
    }
}

impl Row {
    /// Whether the collector may run during it.
    pub fn allocates(&self) -> bool {
        match self.operation {
            Operation::NewCell | Operation::NewArray | Operation::NewBytes | Operation::Duplicate => true,
            Operation::Catch => true,
            Operation::Host(_) => self.results.contains(&Rep::Bytes),
            _ => false,
        }
    }

    /// Whether it never returns.
    pub fn fails(&self) -> bool {
        matches!(self.operation, Operation::Raise | Operation::Stuck | Operation::DivideByZero)
    }

    pub fn is_service(&self) -> bool {
        matches!(self.operation, Operation::Host(_))
    }

    pub fn has_effect(&self) -> bool {
        self.operands.contains(&Rep::State)
    }

    /// How many units of its first operand's length one index covers.
    pub fn element_size(&self) -> usize {
        match self.operation {
            Operation::ReadBytes(element) | Operation::WriteBytes(element) => element.size(),
            _ => 1,
        }
    }
}

impl Element {
    pub fn size(self) -> usize {
        match self {
            Element::Int8 | Element::Word8 => 1,
            Element::Int16 | Element::Word16 => 2,
            Element::Int32 | Element::Word32 => 4,
            Element::Word64 => 8,
        }
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Element::Int8 | Element::Int16 | Element::Int32)
    }
}
