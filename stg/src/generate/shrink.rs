//! Makes a program smaller for as long as it keeps some property, by trying one cut at a time.

use crate::source::Sources;
use crate::syntax::*;
use crate::text;

/// `is_interesting` gets only programs that compile, and holds of `original`.
pub fn shrink(original: &str, mut is_interesting: impl FnMut(&str) -> bool) -> String {
    let Some(mut program) = parse(original) else { return original.into() };
    let mut best = text::print(&program);
    if !is_interesting(&best) {
        return original.into();
    }
    let (mut next, mut has_shrunk) = (0, false);
    loop {
        let Some(candidate) = cut(&program, next) else {
            if !std::mem::take(&mut has_shrunk) {
                return best;
            }
            next = 0;
            continue;
        };
        let text = text::print(&candidate);
        match (text.len() < best.len()).then(|| parse(&text)).flatten() {
            Some(smaller) if is_interesting(&text) => (program, best, has_shrunk) = (smaller, text, true),
            _ => next += 1,
        }
    }
}

fn parse(text: &str) -> Option<Program> {
    text::parse(Sources::default().add("shrunk", text.as_bytes())).ok()
}

/// The program with its cut of this number, if it has so many. The result may be out of scope.
fn cut(program: &Program, number: usize) -> Option<Program> {
    let (mut program, mut cuts) = (program.clone(), Cuts { left: number });
    let is_cut = cuts.remove_one(&mut program.bindings)
        || program.bindings.iter_mut().rev().any(|binding| cuts.expression(&mut binding.body))
        || cuts.is_next() && {
            program.tables.families.clear();
            true
        };
    is_cut.then_some(program)
}

struct Cuts {
    left: usize,
}

impl Cuts {
    fn is_next(&mut self) -> bool {
        self.left = self.left.wrapping_sub(1);
        self.left == usize::MAX
    }

    fn remove_one<T>(&mut self, items: &mut Vec<T>) -> bool {
        (0..items.len()).rev().find(|_| self.is_next()).map(|index| items.remove(index)).is_some()
    }

    fn expression(&mut self, expression: &mut Expr) -> bool {
        if self.is_next() {
            *expression = Expr::Literal(Literal::Word(0));
            return true;
        }
        if let Some(child) = expression.children_mut().into_iter().rev().find(|_| self.is_next()) {
            *expression = child.take();
            return true;
        }
        let is_cut = match expression {
            Expr::Let(group) | Expr::Join(group) => group.bindings.len() > 1 && self.remove_one(&mut group.bindings),
            Expr::Case(case) => self.remove_one(&mut case.alternatives),
            Expr::Apply(_, atoms, _) | Expr::Construct(_, atoms, _) => {
                let mut fewer = atoms.to_vec();
                let is_cut = self.remove_one(&mut fewer);
                *atoms = fewer.into();
                is_cut || self.atoms(atoms)
            }
            Expr::Jump(_, atoms) | Expr::Primitive(_, atoms, _) | Expr::Tuple(atoms) => self.atoms(atoms),
            Expr::Literal(_) => false,
        };
        is_cut || expression.children_mut().into_iter().any(|child| self.expression(child))
    }

    fn atoms(&mut self, atoms: &mut [Atom]) -> bool {
        atoms.iter_mut().find(|_| self.is_next()).map(|atom| *atom = Atom::word(1)).is_some()
    }
}
