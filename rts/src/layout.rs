//! What compiled code and the runtime agree on: objects, descriptors, the context and the frame table.
//!
//! # Pointers and headers
//!
//! The low three bits of a pointer are its tag. A pointer to a thunk has tag 0, and one to anything evaluated
//! never has. The first word of an object is its header, the address of a `Descriptor`. Pointer fields follow, and
//! then the others. An update overwrites the header with the tagged pointer to the value. So a header with a tag is
//! an indirection, and costs one store to make and one load to follow.
//!
//! # Young and old
//!
//! The heap pointer moves down, and the young generation lies above the old. So a thunk needs the write barrier
//! exactly when its address is below the heap pointer. Cells and arrays have a flag instead, which stays set for as
//! long as they are young or remembered.

use crate::host::math::{IMPLEMENTATIONS, Implementation};

pub const WORD: usize = 8;
pub const TAG_MASK: usize = 7;

/// The tag of a constructor or function whose number or arity only its descriptor tells.
pub const LARGE_TAG: usize = 7;

/// The tag of a cell, an array or a byte array.
pub const OBJECT_TAG: usize = 1;

pub fn constructor_tag(number: u32) -> usize {
    (number as usize + 1).min(LARGE_TAG)
}

pub fn function_tag(arity: usize) -> usize {
    arity.min(LARGE_TAG)
}

/// A thunk has room to become an `Alias` or a `Raise`.
pub const MIN_THUNK_WORDS: usize = 2;

/// Word indices within cells (`value, dirty`), arrays (`length, dirty, elements, cards`) and byte arrays and strings
/// (`length, bytes`). A string is laid out as a byte array, tag and all, but is never in the heap.
pub const CELL_VALUE: usize = 1;
pub const CELL_WORDS: usize = 3;
/// Only a weak cell has this further word, with the value that it started with.
pub const CELL_INITIAL: usize = 3;
pub const LENGTH: usize = 1;
pub const DIRTY: usize = 2;
pub const ARRAY_ELEMENTS: usize = 3;
pub const BYTES_CONTENTS: usize = 2;

/// One byte after an array's elements says whether any of `1 << CARD_SHIFT` of them may be young.
pub const CARD_SHIFT: usize = 7;

/// The values for which the collector shares one `SmallBox`: small integers and Latin-1 characters.
pub const SMALL_VALUES: std::ops::Range<isize> = -16..256;

/// The most operands that a request has.
pub const OPERANDS: usize = 4;

/// What all objects from one allocation site have in common.
#[repr(C)]
pub struct Descriptor {
    /// The code that evaluates a thunk or applies a function.
    pub entry: usize,
    /// The body of a thunk whose entry is the shared update frame, or the table of a `SmallBox`.
    pub detail: usize,
    /// The size, header included.
    pub words: u32,
    pub pointers: u32,
    /// A constructor's position in its family, or a function's arity. A partial application has 0 here, and the
    /// arguments that it lacks in its last word. A `Selector` has the offset of its field, plus the tag it expects.
    pub number: u32,
    /// One more than the node of the top-level thunks that its code can reach, or 0.
    pub reach: u32,
    pub kind: Kind,
}

#[repr(u8)]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Kind {
    Constructor,
    Function,
    /// Also a closure that is evaluated anew at each entry.
    Thunk,
    BlackHole,
    /// A thunk whose evaluation ended in the exception that is its one field.
    Raise,
    // The collector treats each kind from here on in a way of its own.
    /// A constructor with one word.
    SmallBox,
    /// A thunk that only takes a field from its one free variable.
    Selector,
    /// A thunk whose value will be that of another thunk.
    Alias,
    Cell,
    Array,
    Bytes,
}

/// The start of a program's static data, which belongs to one run.
#[repr(C)]
pub struct Context {
    // The runtime fills these in.
    /// Allocation fails if it takes the heap pointer below this.
    pub heap_limit: usize,
    /// The write barrier pushes addresses here, and makes `Request::Remember` when it has reached the limit.
    pub remembered_top: usize,
    pub remembered_limit: usize,
    /// `fn(context, request)`, which preserves all registers but the heap pointer.
    pub request_stub: usize,
    /// `fn(closure, code) -> result`, which calls `code(closure)` in a catch frame.
    pub catch_stub: usize,
    /// Where the shared update frame resumes after the body of a thunk.
    pub update_return: usize,
    /// Not zero if a catch frame has just returned because of this exception.
    pub exception: usize,
    /// The operands of a request. The first is also its result.
    pub operands: [usize; OPERANDS],
    pub math: [Implementation; IMPLEMENTATIONS.len()],
    pub thunks_entered: u64,
    pub thunks_updated: u64,
    /// The collector changes frames, so a signal handler must leave the stack alone while this is set.
    pub is_collecting: bool,
    // The stubs keep these.
    pub heap_pointer: usize,
    pub frame_pointer: usize,
    pub host_stack: usize,
    pub run: usize,
    // The compiler fills these in.
    pub program: Program,
}

/// Where the parts of a compiled program are.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Program {
    /// A C function that runs `main`.
    pub entry: usize,
    /// The end of the static data.
    pub end: usize,
    /// For each function with frames of interest: its address, then `u32`s, padded to a word. Those are the number
    /// of its calls, and for each a `FrameHeader` with its slots. A zero address ends the table.
    pub frames: usize,
    /// The top-level thunks, of `MIN_THUNK_WORDS` each. Thunk `n` is node `n` of the reach graph.
    pub thunks: usize,
    pub thunk_count: usize,
    /// `u32`s. The edges of node `n` are those from the index at `n` to the index at `n + 1`.
    pub reach: usize,
    pub reach_nodes: usize,
    /// The address of each routine, and after those the bytes of `insight::places::Places`, up to `end`.
    pub routines: usize,
    pub routine_count: usize,
    /// The most bytes that one heap check asks for.
    pub largest_allocation: usize,
    // The descriptors of the objects that the runtime makes.
    pub black_hole: usize,
    pub alias: usize,
    pub raise: usize,
    pub array: usize,
    pub bytes: usize,
}

/// One call in the frame table. After it come `slots` distances below the frame pointer, at which pointers are.
#[repr(C)]
pub struct FrameHeader {
    /// From the start of the function.
    pub return_offset: u32,
    /// As in a descriptor, for the code that runs after the call.
    pub reach: u32,
    pub role: FrameRole,
    pub slots: u32,
}

#[repr(u32)]
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub enum FrameRole {
    #[default]
    Plain,
    /// The first slot holds a thunk that this frame will update.
    Update,
    /// The one update frame that all thunks share whose body may end by entering another.
    ///
    /// A black hole does not tell what it was, so the word after the first slot has the address of the thunk's body.
    /// When a later thunk takes the frame over, the low half of its body's address replaces the high half of that word.
    SharedUpdate,
}

/// A place in the source, in the static data. `file` is the offset of a string from the context.
#[repr(C)]
pub struct Place {
    pub file: u32,
    pub line: u32,
    pub column: u32,
}

/// What compiled code asks of the runtime. It travels in the low byte of a word, below a detail.
#[repr(u8)]
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Request {
    /// The detail is the number of bytes wanted.
    Collect,
    Remember,
    NewArray,
    NewBytes,
    CopyArray,
    CopyBytes,
    /// The detail is a `Raising`.
    Raise,
    Loop,
    OnLoop,
    /// The detail is the offset of a `Place` from the context.
    Stuck,
    DivideByZero,
    /// The detail is the offset from the context of a pointer to the service. The collector may run if that gives a
    /// byte array.
    Service,
}

/// Why an exception is raised.
#[repr(u8)]
#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub enum Raising {
    #[default]
    Anew,
    /// A handler passes it on.
    Again,
    /// The evaluation of a thunk has ended in it before.
    FromThunk,
}

impl Request {
    pub fn with(self, detail: usize) -> usize {
        detail << 8 | self as usize
    }
}
