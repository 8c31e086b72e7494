//! Sequences of effects on cells, arrays and the output. Each passes on one token, which keeps its name.
//!
//! No mutable object leaves its sequence, so the order in which thunks are evaluated cannot change what is read.

use super::Generator;
use super::types::{Type, WORD};
use crate::primitive::{Operation, Primitive};
use crate::syntax::Rep;

#[derive(Clone)]
enum Store {
    Cell(String, Type),
    /// With the indices in use.
    Array(String, Type, [usize; 2]),
    /// With the primitive that writes to it, and the number of such elements.
    Bytes(String, Primitive, usize),
}

impl Generator {
    /// A pure expression that uses state inside.
    pub fn stateful(&mut self, ty: &Type, size: usize) -> String {
        let (token, first) = (self.name("s"), self.scope.len());
        let effects = self.effects(&token, size, false);
        format!("case state# of {token} -> {effects}{}", self.digesting(first, ty, size / 4))
    }

    pub fn action(&mut self, token: &str, size: usize) -> String {
        let catches_loops = if self.style.may_fail && self.one_in(2) {
            format!("case onLoop# oops {token} of {token} -> ")
        } else {
            String::new()
        };
        let effects = self.effects(token, 3 * size, true);
        let end = if self.one_in(5) { format!("exit# {}# {token}", self.random.u8(4..100)) } else { token.into() };
        catches_loops + &effects + &end
    }

    fn effects(&mut self, token: &str, size: usize, may_print: bool) -> String {
        let (mut text, mut stores) = (String::new(), Vec::new());
        let count = self.random.usize(3..if may_print { 16 } else { 8 });
        let size = size / count + 1;
        for _ in 0..count {
            let step = match self.random.u8(..8) {
                0 => self.catch(token, size),
                1 | 2 if may_print => self.print(token, size, &mut text),
                _ if stores.is_empty() || self.one_in(4) => self.create(token, size, &mut stores, &mut text),
                _ => {
                    // The pauses let the store grow old before a write, and the value move before a read.
                    let store = self.pick(&stores);
                    text += &format!("case {} of default -> ", self.churn());
                    let write = self.write(&store, token, size, &mut text) + &self.copy(&store, token);
                    format!("{write}case {} of default -> {}", self.churn(), self.read(&store, token))
                }
            };
            text += &step;
        }
        text
    }

    fn create(&mut self, token: &str, size: usize, stores: &mut Vec<Store>, prefix: &mut String) -> String {
        let (name, element) = (self.name("m"), self.lifted_type(0));
        let (creation, kind, store) = match self.random.u8(..3) {
            0 => {
                (format!("newCell# {}", self.atom(&element, size, prefix)), "Cell", Store::Cell(name.clone(), element))
            }
            1 => {
                let length = self.pick(&[1, 5, 129, 300, 3000]);
                let creation = format!("newArray# {length}# {}", self.atom(&element, size, prefix));
                (creation, "Array", Store::Array(name.clone(), element, [self.random.usize(..length), length - 1]))
            }
            _ => {
                let writers: Vec<_> = Primitive::all()
                    .filter(|primitive| matches!(primitive.operation, Operation::WriteBytes(_)))
                    .collect();
                let (writer, length) = (self.pick(&writers), self.pick(&[8, 13, 40, 20000]));
                (
                    format!("newBytes# {length}#"),
                    "Bytes",
                    Store::Bytes(name.clone(), writer, length / writer.element_size()),
                )
            }
        };
        stores.push(store);
        let query = if kind == "Cell" || self.one_in(2) {
            format!("same{kind}# {name} {name}")
        } else {
            format!("length{kind}# {name}")
        };
        format!("case {creation} {token} of (# {token}, {name} #) -> case {query} of {} -> ", self.bind(WORD))
    }

    fn write(&mut self, store: &Store, token: &str, size: usize, prefix: &mut String) -> String {
        let mut fresh = |this: &mut Self, ty| this.scoped(|this| this.fresh_atom(ty, size, prefix));
        let write = match store {
            Store::Cell(name, ty) => format!("writeCell# {name} {}", fresh(self, ty)),
            Store::Array(name, ty, indices) => {
                format!("writeArray# {name} {}# {}", self.pick(indices), fresh(self, ty))
            }
            Store::Bytes(name, writer, count) => {
                let index = count - usize::from(!self.slips());
                format!(
                    "{} {name} {index}# {}",
                    writer.name,
                    self.atom(&Type::Unboxed(writer.operands[2]), size, prefix)
                )
            }
        };
        format!("case {write} {token} of {token} -> ")
    }

    /// At times, hides an array behind a copy of itself.
    fn copy(&mut self, store: &Store, token: &str) -> String {
        let (kind, name) = match store {
            Store::Array(name, ..) if self.one_in(3) => ("Array", name),
            Store::Bytes(name, ..) if self.one_in(3) => ("Bytes", name),
            _ => return String::new(),
        };
        format!("case copy{kind}# {name} {token} of (# {token}, {name} #) -> ")
    }

    fn read(&mut self, store: &Store, token: &str) -> String {
        let (read, ty) = match store {
            Store::Cell(name, ty) => (format!("readCell# {name}"), ty.clone()),
            Store::Array(name, ty, indices) => (format!("readArray# {name} {}#", self.pick(indices)), ty.clone()),
            Store::Bytes(name, writer, count) => {
                // Processors differ in the bits of a NaN, so a real is not read as an integer.
                let fits = |reader: &Primitive| {
                    let is_alike = reader.element_size() == writer.element_size()
                        && reader.results.last() == Some(&writer.operands[2]);
                    matches!(reader.operation, Operation::ReadBytes(_)) && is_alike
                };
                let reader = self.pick(&Primitive::all().filter(fits).collect::<Vec<_>>());
                (format!("{} {name} {}#", reader.name, count - 1), Type::Unboxed(reader.results[1]))
            }
        };
        let value = self.bind(ty);
        format!("case {read} {token} of (# {token}, {value} #) -> case {value} of default -> ")
    }

    /// The thunk is tried twice, since one that has raised an exception has to raise it again.
    fn catch(&mut self, token: &str, size: usize) -> String {
        let (ty, [thunk, action, handler]) = (self.lifted_type(0), ["x", "f", "f"].map(|stem| self.name(stem)));
        let [value, fallback] = [(); 2].map(|()| self.scrutinee(&ty, size));
        let ending = self.pick(&["v", "raise# oops", "let t = \\ => raise# oops in t"]);
        let mut text = format!(
            "let {thunk} = \\ => case {value} of v -> case {} of default -> {ending} in \
             let {action} = \\s -> case {thunk} of v -> (# s, v #); {handler} = \\e s -> case {fallback} of v -> (# s, v #) in ",
            self.churn(),
        );
        for _ in 0..2 {
            text += &format!("case catch# {action} {handler} {token} of (# {token}, {} #) -> ", self.bind(ty.clone()));
        }
        text
    }

    fn print(&mut self, token: &str, size: usize, prefix: &mut String) -> String {
        if self.one_in(8) {
            let write = format!("writeWord8# b 1# {}", self.atom(&WORD, size, prefix));
            return format!(
                "case case newBytes# 2# {token} of (# s, b #) -> case {write} s of s -> putBytes# b s of {token} -> "
            );
        }
        let is_output =
            |primitive: &Primitive| primitive.name.starts_with("put") && primitive.operands[0] != Rep::Bytes;
        let printer = self.pick(&Primitive::all().filter(is_output).collect::<Vec<_>>());
        let operand = self.fresh_atom(&Type::Unboxed(printer.operands[0]), size, prefix);
        format!("case {} {operand} {token} of {token} -> ", printer.name)
    }
}
