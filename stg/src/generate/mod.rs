//! Random programs for differential testing, as text. One seed always gives one program.
//!
//! Generation follows types, so a program is well typed unless its `Style` plants errors. A well-typed one ends:
//! all recursion counts down, and only streams are cyclic, which are never printed or taken whole.

mod effects;
mod expression;
mod library;
mod recursion;
mod shrink;
mod types;

use fastrand::Rng;

use crate::primitive::Primitive;
pub use shrink::shrink;
use types::{DataType, Type};

/// What one program may contain.
#[derive(Clone, Copy)]
pub struct Style {
    pub is_ill_typed: bool,
    has_effects: bool,
    /// It may divide by zero, raise an exception, or have a thunk that needs itself.
    may_fail: bool,
    has_annotations: bool,
    /// It may have closures that are evaluated anew at each entry. One is enough to switch off much of the optimiser.
    has_reentrant: bool,
}

/// Something that can head an expression, and its type.
#[derive(Clone)]
struct Entry {
    text: String,
    ty: Type,
    /// It is a variable, and not a function with its first argument.
    is_atom: bool,
}

struct Generator {
    random: Rng,
    style: Style,
    data_types: Vec<DataType>,
    scope: Vec<Entry>,
    /// The join points that a jump from here may go to, with their first arguments and the types of the rest.
    labels: Vec<(String, Vec<Type>)>,
    names: usize,
}

/// The primitives that programs are made of. Of the services those are only the ones that print or exit: the natural
/// semantics runs none, and the others are the same code on every engine, or reach outside the run.
pub fn primitives() -> impl Iterator<Item = Primitive> {
    // What a weak cell holds depends on the collector. `raiseAgain#` is `raise#` but for the chain of calls.
    Primitive::all()
        .filter(|primitive| !matches!(primitive.name, "newWeakCell#" | "raiseAgain#"))
        .filter(|primitive| !primitive.is_service() || primitive.name.starts_with("put") || primitive.name == "exit#")
}

pub fn program(seed: u64) -> (String, Style) {
    // Neighbouring seeds start the generator in neighbouring states, so it is seeded from itself.
    let mut random = Rng::with_seed(Rng::with_seed(seed).u64(..));
    let [is_ill_typed, has_effects, may_fail, has_annotations, has_reentrant] =
        [5, 3, 6, 3, 3].map(|odds| random.u8(..odds) == 0);
    let style = Style { is_ill_typed, has_effects, may_fail, has_annotations, has_reentrant };
    let mut generator =
        Generator { random, style, data_types: Vec::new(), scope: Vec::new(), labels: Vec::new(), names: 0 };
    let mut text = generator.declarations();
    for _ in 0..generator.random.usize(..4) {
        text += &generator.top_level();
    }
    text += &generator.main();
    (library::used_by(&text) + &text, style)
}

impl Generator {
    fn top_level(&mut self) -> String {
        let size = self.random.usize(2..14);
        let bindings = match self.random.u8(..6) {
            0 => self.streams(size),
            1 => self.recursive_functions(size),
            _ => {
                let ty = self.lifted_type(2);
                let closure = self.closure(&ty, size);
                format!("{} = {closure}", self.bind(ty))
            }
        };
        bindings + ";\n"
    }

    fn main(&mut self) -> String {
        let size = self.random.usize(4..16);
        if self.style.has_effects && self.one_in(3) {
            return format!("main = \\s:state -> {};\n", self.action("s", size));
        }
        let (mut prefix, mut fields) = (String::new(), String::new());
        for _ in 0..self.random.usize(2..5) {
            let ty = self.printable_type(2);
            fields += &format!(" {}", self.fresh_atom(&ty, size, &mut prefix));
            prefix += "\n  ";
        }
        // What is printed a second time shows whether it survived the collections since the first.
        let seen = self.scope.iter().filter(|entry| entry.is_atom && entry.ty.is_printable());
        fields.extend(seen.rev().take(4).map(|entry| format!(" {}", entry.text)));
        format!("main = \\ => {prefix}Result{fields};\n")
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.random.u32(..odds) == 0
    }

    /// Whether to plant a type error here.
    fn slips(&mut self) -> bool {
        self.style.is_ill_typed && self.one_in(60)
    }

    /// A closure without parameters, which is not updated if the style allows that.
    fn unshared(&self, body: &str) -> String {
        let is_constructor = body.starts_with(char::is_uppercase);
        format!("\\ {} {body}", if is_constructor || self.style.has_reentrant { "->" } else { "=>" })
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    /// Puts a new variable in scope.
    fn bind(&mut self, ty: Type) -> String {
        let text = self.name(if matches!(ty, Type::Function(..)) { "f" } else { "x" });
        self.scope.push(Entry { text: text.clone(), ty, is_atom: true });
        text
    }

    /// A new variable as a parameter or in a pattern, where it may have an annotation.
    fn binder(&mut self, ty: &Type) -> String {
        let name = self.bind(ty.clone());
        if self.style.has_annotations && self.one_in(2) { format!("{name}:{}", ty.rep().name()) } else { name }
    }

    fn binders(&mut self, types: &[Type]) -> String {
        types.iter().map(|ty| format!(" {}", self.binder(ty))).collect()
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let result = inside(self);
        self.scope.truncate(outer);
        result
    }

    /// For a closure's body or a scrutinee, which no jump can leave.
    fn enclosed(&mut self, inside: impl FnOnce(&mut Self) -> String) -> String {
        let labels = std::mem::take(&mut self.labels);
        let text = self.scoped(inside);
        self.labels = labels;
        text
    }
}
