//! Copies a top-level function for the constant dictionaries and functions that it is given, so that it knows what
//! it calls.

use rustc_hash::FxHashMap;

use super::{Known, Simplifier};
use crate::passes::tools::{Renamer, size};
use crate::syntax::*;

/// Polymorphic recursion would ask for copies without end, and for ever more of them at each depth.
const MAX_GENERATION: u8 = 12;
const MAX_COPIES: usize = 5000;
const DEEP_GENERATION: u8 = 4;
const MAX_DEEP_COPIES: usize = 100;

/// The largest function that is copied for a function.
const MAX_SIZE: usize = 300;

pub struct Source {
    binding: Binding,
    /// For each parameter, whether a copy would gain by knowing the function there.
    calls: Vec<bool>,
}

#[derive(Default)]
pub struct Specialisations {
    /// By the function, and the constant at each of its first parameters.
    copies: FxHashMap<(Var, Vec<Option<Var>>), Var>,
    deep_copies: usize,
}

impl Simplifier<'_> {
    pub fn remember_source(&mut self, binding: &Binding) {
        if !binding.parameters.is_empty()
            && self.liberties.raises_arity
            && !self.tables.variables[binding.variable].marks.noinline
        {
            let mut calls = vec![false; binding.parameters.len()];
            if self.fusion.is_none() && size(&binding.body, MAX_SIZE) <= MAX_SIZE {
                binding.body.walk(&mut |inner| {
                    let Some(head) = inner.head().filter(|_| !inner.atoms().is_empty()) else { return };
                    let further = self
                        .memory
                        .sources
                        .get(&head)
                        .into_iter()
                        .flat_map(|callee| callee.calls.iter().zip(inner.atoms()));
                    for called in further.filter_map(|(calls, atom)| atom.variable().filter(|_| *calls)).chain([head]) {
                        binding
                            .parameters
                            .iter()
                            .zip(&mut calls)
                            .for_each(|(parameter, calls)| *calls |= called == *parameter);
                    }
                });
            }
            self.memory.sources.insert(binding.variable, Source { binding: binding.clone(), calls }.into());
        }
    }

    /// The copy to call instead, without the arguments that this removes.
    #[inline(never)]
    pub fn specialise(&mut self, function: Var, arguments: &mut Vec<Atom>) -> Option<Var> {
        let source = self.memory.sources.get(&function)?;
        let is_dictionary = |variable: Var| self.tables.variables[variable].marks.dictionary;
        let constant = |(argument, is_called): (&Atom, &bool)| {
            let variable = argument.variable().filter(|variable| self.globals.contains(*variable))?;
            (is_dictionary(variable) || *is_called && matches!(self.known[variable], Known::Function(_)))
                .then_some(variable)
        };
        let last = arguments.iter().zip(&source.calls).rposition(|passed| constant(passed).is_some())?;
        let fixed: Vec<Option<Var>> = arguments.iter().zip(&source.calls).take(last + 1).map(constant).collect();
        // With no parameter left the copy is a top-level thunk, which only a dictionary is worth.
        if fixed.iter().flatten().count() == source.calls.len()
            && !fixed.iter().flatten().all(|fixed| is_dictionary(*fixed))
        {
            return None;
        }
        let source = source.clone();
        let generations =
            fixed.iter().flatten().chain([&function]).map(|part| self.tables.variables[*part].marks.generation);
        let (generation, made) = (1 + generations.max()?, &self.memory.specialisations);
        let is_deep = generation > DEEP_GENERATION;
        let has_room = generation <= MAX_GENERATION
            && made.copies.len() < MAX_COPIES
            && !(is_deep && made.deep_copies >= MAX_DEEP_COPIES);
        let key = (function, fixed.clone());
        let copy = match self.memory.specialisations.copies.get(&key) {
            Some(copy) if self.globals.contains(*copy) => *copy,
            _ if !has_room => return None,
            _ => {
                let mut copy = Binding { variable: self.tables.copy(function), ..source.binding.clone() };
                let variable = copy.variable;
                self.memory.specialisations.copies.insert(key, variable);
                self.memory.specialisations.deep_copies += usize::from(is_deep);
                self.tables.variables[variable].marks.generation = generation;
                self.globals.insert(variable);
                Renamer::new(self.tables).lambda(&mut copy);
                copy.parameters
                    .iter()
                    .zip(&fixed)
                    .for_each(|(parameter, dictionary)| self.replace(&[*parameter], dictionary.map(Atom::Var)));
                remove_fixed(&mut copy.parameters, &fixed);
                copy.updatable = copy.parameters.is_empty();
                self.occurrences.closure(&mut copy);
                let outer = self.inlining.take();
                self.top_level(vec![copy], Var::NONE);
                self.inlining = outer;
                variable
            }
        };
        self.changes += 1;
        remove_fixed(arguments, &fixed);
        Some(copy)
    }
}

fn remove_fixed<T>(items: &mut Vec<T>, fixed: &[Option<Var>]) {
    let mut fixed = fixed.iter();
    items.retain(|_| fixed.next().is_none_or(Option::is_none));
}
