//! Cuts huge functions into pieces, since register allocation takes more than linear time in a function's size.
//!
//! A piece becomes a top-level function of its free variables. That allocates nothing, and keeps tail calls.

mod pack;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Options;
use crate::syntax::*;

/// An expression heavier than this is moved out of its function.
const MAX_WEIGHT: usize = 400;

/// What a piece may take, so that passing the arguments does not outweigh the piece.
const MAX_PARAMETERS: usize = 200;

/// A `join` of more expressions than this becomes a `let`, since no piece can jump out of itself.
const MAX_JOIN_SIZE: usize = 10 * MAX_WEIGHT;

struct Splitter<'a> {
    tables: &'a mut Tables,
    globals: FxHashSet<Var>,
    owner: Var,
    pieces: Vec<Binding>,
}

pub fn run(program: &mut Program, _: Options) {
    for binding in &mut program.bindings {
        let mut labels = FxHashSet::default();
        make_functions_of_joins(&mut binding.body, &mut program.tables, &mut labels);
        if !labels.is_empty() {
            make_calls_of_jumps(&mut binding.body, &program.tables, &labels);
        }
    }
    pack::run(program);
    let globals = program.bindings.iter().map(|binding| binding.variable).collect();
    let mut splitter = Splitter { tables: &mut program.tables, globals, owner: program.main, pieces: Vec::new() };
    for binding in &mut program.bindings {
        splitter.owner = binding.variable;
        splitter.expression(&mut binding.body, MAX_WEIGHT);
    }
    program.bindings.append(&mut splitter.pieces);
}

/// Gives the size of the expression. A `join` round a changed one is larger still, so no jump leaves a new function.
fn make_functions_of_joins(expression: &mut Expr, tables: &mut Tables, labels: &mut FxHashSet<Var>) -> usize {
    let children = expression.children_mut().into_iter();
    let size = 1 + children.map(|child| make_functions_of_joins(child, tables, labels)).sum::<usize>();
    *expression = match expression.take() {
        Expr::Join(mut group) if size > MAX_JOIN_SIZE => {
            for point in &mut group.bindings {
                labels.insert(point.variable);
                tables.variables[point.variable].rep = Rep::Pointer;
                if point.parameters.is_empty() {
                    point.parameters.push(tables.fresh("unused", Rep::Word, tables.variables[point.variable].site));
                }
            }
            Expr::Let(group)
        }
        other => other,
    };
    size
}

fn make_calls_of_jumps(expression: &mut Expr, tables: &Tables, labels: &FxHashSet<Var>) {
    if let Expr::Jump(label, atoms) = expression
        && labels.contains(label)
    {
        let arguments = if atoms.is_empty() { [Atom::word(0)].into() } else { std::mem::take(atoms) };
        *expression = Expr::Apply(*label, arguments, tables.variables[*label].site);
    }
    expression.children_mut().into_iter().for_each(|child| make_calls_of_jumps(child, tables, labels));
}

/// How much of an expression is left in its function, and the weight at which to try again to move it.
struct Weight {
    left: usize,
    next_attempt: usize,
}

impl Splitter<'_> {
    fn expression(&mut self, expression: &mut Expr, threshold: usize) -> Weight {
        let mut total = Weight { left: 1, next_attempt: threshold };
        let closures = if let Expr::Let(group) = expression { group.bindings.len() } else { 0 };
        for (index, child) in expression.children_mut().into_iter().enumerate() {
            let mut weight = self.expression(child, threshold);
            if index < closures {
                // The body of a closure is a function of its own.
                weight = Weight { left: 1, next_attempt: 0 };
            } else if weight.left > weight.next_attempt || total.left > threshold && weight.left > threshold / 50 {
                // Doubling keeps the failed attempts linear in total.
                let is_moved = self.outline(child);
                weight = if is_moved {
                    Weight { left: 1, next_attempt: 0 }
                } else {
                    Weight { next_attempt: 2 * weight.left, ..weight }
                };
            }
            total =
                Weight { left: total.left + weight.left, next_attempt: total.next_attempt.max(weight.next_attempt) };
        }
        total
    }

    fn outline(&mut self, expression: &mut Expr) -> bool {
        let Some((free, strict)) = self.movable(expression) else { return false };
        let Variable { name, site, .. } = self.tables.variables[self.owner].clone();
        let piece = self.tables.fresh(name, Rep::Pointer, site);
        let copy = |variable: &Var| self.tables.variables.push(self.tables.variables[*variable].clone());
        let mut parameters: Vec<Var> = free.iter().map(copy).collect();
        let mut arguments: Vec<Atom> = free.iter().map(|variable| Atom::Var(*variable)).collect();
        rename(expression, &free.iter().copied().zip(parameters.iter().copied()).collect());
        // A parameter is not known to be evaluated, so a `case` says it again for those that go into strict fields.
        for (_, parameter) in free.iter().zip(&mut parameters).filter(|(variable, _)| strict.contains(variable)) {
            let binder = std::mem::replace(parameter, self.tables.fresh("evaluated", Rep::Pointer, site));
            *expression = Expr::variable(*parameter, site).then(binder, expression.take(), site);
        }
        if parameters.is_empty() {
            parameters.push(self.tables.fresh("unused", Rep::Word, site));
            arguments.push(Atom::word(0));
        }
        let body = std::mem::replace(expression, Expr::Apply(piece, arguments.into(), site));
        self.globals.insert(piece);
        self.pieces.push(Binding::plain(piece, parameters, body));
        true
    }

    /// The free variables of an expression that can move, and all that it puts in strict fields. One that jumps out
    /// cannot move.
    fn movable(&self, expression: &Expr) -> Option<(Vec<Var>, FxHashSet<Var>)> {
        let mut strict = FxHashSet::default();
        let (mut known, mut free, mut pinned) = (FxHashSet::<Var>::default(), Vec::new(), Vec::new());
        expression.walk(&mut |inner| {
            match inner {
                Expr::Let(group) | Expr::Join(group) => {
                    known.extend(
                        group.bindings.iter().flat_map(|binding| binding.parameters.iter().chain([&binding.variable])),
                    );
                }
                Expr::Case(case) => {
                    known.extend(
                        case.alternatives.iter().flat_map(|alternative| &alternative.fields).chain([&case.binder]),
                    );
                }
                Expr::Jump(label, _) => pinned.push(*label),
                Expr::Construct(con, atoms, _) => {
                    let fields = self.tables.constructors[*con].fields.iter().zip(atoms);
                    strict.extend(fields.filter(|(field, _)| field.strict).filter_map(|(_, atom)| atom.variable()));
                }
                _ => {}
            }
            free.extend(
                inner.mentions().filter(|variable| !self.globals.contains(variable) && !known.contains(variable)),
            );
        });
        free.sort_unstable();
        free.dedup();
        let is_pinned = pinned.iter().any(|variable| free.binary_search(variable).is_ok());
        (!is_pinned && free.len() <= MAX_PARAMETERS).then_some((free, strict))
    }
}

fn rename(expression: &mut Expr, renaming: &FxHashMap<Var, Var>) {
    for variable in expression.mentions_mut() {
        *variable = renaming.get(variable).copied().unwrap_or(*variable);
    }
    expression.children_mut().into_iter().for_each(|child| rename(child, renaming));
}
