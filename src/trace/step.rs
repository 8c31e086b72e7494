//! What a trace tells of one step. The JSON form is these types as they stand, so their fields are public interface.

use std::rc::Rc;

use serde::Serialize;

/// The name of a heap cell, or an unboxed value written as a literal. No two cells of a run have the same name.
pub type Shown = Rc<str>;

/// A rule that was applied, and the state that it left.
#[derive(Serialize, Default)]
pub struct Step {
    /// How many steps the machine has taken, folded ones included.
    pub step: u64,
    /// The start has none. A run of folded steps has that of its last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<&'static str>,
    /// How many steps in the library this one stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub folded: Option<u64>,
    pub why: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub place: Option<Place>,
    /// The definition of the library that is being evaluated. `place` is then the last one in the user's code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub library: Option<String>,
    pub control: String,
    pub environment: Vec<Slot>,
    pub accumulator: Vec<Shown>,
    /// The top of the stack, from the top down.
    pub stack: Vec<Frame>,
    pub depth: usize,
    pub heap: Vec<Change>,
    /// The cells to draw, nearest to the control first.
    #[serde(skip)]
    pub view: Vec<Shown>,
    #[serde(flatten)]
    pub traffic: Traffic,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end: Option<End>,
}

/// Lines and columns count from 1, and the end is just past the last character.
#[derive(Serialize, Clone)]
pub struct Place {
    pub file: String,
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

/// A variable or a field, with what it holds.
#[derive(Serialize, Clone, PartialEq)]
pub struct Slot {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub value: Shown,
}

#[derive(Serialize)]
pub struct Frame {
    /// `ALT`, `UPD`, `CATCH`, or `library` for a run of the library's frames.
    pub kind: &'static str,
    /// The patterns, the thunk, the handler or the number of frames.
    pub text: String,
    pub saved: Vec<Slot>,
    pub pending: Vec<Shown>,
    /// How many of the machine's frames it stands for.
    pub count: usize,
}

#[derive(Serialize, Clone, PartialEq)]
pub struct Cell {
    pub name: Shown,
    pub kind: Kind,
    /// Its code, or the name of its constructor.
    pub text: String,
    pub fields: Vec<Slot>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Thunk,
    BlackHole,
    Constructor,
    Function,
    Partial,
    /// It has no parameters and is not updated.
    Reentrant,
    /// A thunk that ended in an exception.
    Raised,
    Mutable,
    Bytes,
}

/// A cell that the trace shows for the first time, or that is not as it last showed it.
#[derive(Serialize)]
pub struct Change {
    #[serde(flatten)]
    pub cell: Cell,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub was: Option<Kind>,
}

/// What went through the program's standard streams.
#[derive(Serialize, Default)]
pub struct Traffic {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub stdin: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub stdout: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub stderr: String,
}

/// Why no step follows.
#[derive(Serialize, Clone)]
pub struct End {
    pub reason: Reason,
    pub message: String,
}

#[derive(Serialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Reason {
    Finished,
    Failed,
    Limit,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Kind::Thunk => "thunk",
            Kind::BlackHole => "black hole",
            Kind::Constructor => "constructor",
            Kind::Function => "function",
            Kind::Partial => "partial application",
            Kind::Reentrant => "reentrant",
            Kind::Raised => "raised",
            Kind::Mutable => "mutable",
            Kind::Bytes => "bytes",
        }
    }
}

impl Serialize for Kind {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
