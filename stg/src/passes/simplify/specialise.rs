//! Copies a top-level function for the constant dictionaries that it is given, so that its methods are known.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::Simplifier;
use crate::passes::tools::Renamer;
use crate::syntax::*;

/// Polymorphic recursion would ask for copies without end.
const MAX_GENERATION: u32 = 12;
const MAX_COPIES: usize = 5000;

#[derive(Default)]
pub struct Specialisations {
    /// By the function, and the dictionary at each of its first parameters.
    copies: FxHashMap<(Var, Vec<Option<Var>>), Var>,
    /// How many copies lie behind each.
    generations: SecondaryMap<Var, u32>,
}

impl Simplifier<'_> {
    pub fn remember_source(&mut self, binding: &Binding) {
        if !binding.parameters.is_empty()
            && self.liberties.raises_arity
            && !self.tables.variables[binding.variable].marks.noinline
        {
            self.sources.insert(binding.variable, binding.clone().into());
        }
    }

    /// The copy to call instead, without the arguments that this removes.
    #[inline(never)]
    pub fn specialise(&mut self, function: Var, arguments: &mut Vec<Atom>) -> Option<Var> {
        let is_constant =
            |variable: &Var| self.globals.contains(*variable) && self.tables.variables[*variable].marks.dictionary;
        let last = arguments.iter().rposition(|argument| argument.variable().as_ref().is_some_and(is_constant))?;
        let source = self.sources.get(&function)?.clone();
        let fixed: Vec<Option<Var>> = arguments
            .iter()
            .take(source.parameters.len().min(last + 1))
            .map(|argument| argument.variable().filter(is_constant))
            .collect();
        let generation = 1 + fixed
            .iter()
            .flatten()
            .map(|dictionary| self.specialisations.generations[*dictionary])
            .max()?
            .max(self.specialisations.generations[function]);
        let key = (function, fixed.clone());
        let copy = match self.specialisations.copies.get(&key) {
            Some(copy) if self.globals.contains(*copy) => *copy,
            _ if generation > MAX_GENERATION || self.specialisations.copies.len() > MAX_COPIES => return None,
            _ => {
                let mut copy = Binding { variable: self.tables.copy(function), ..Binding::clone(&source) };
                let variable = copy.variable;
                self.specialisations.copies.insert(key, variable);
                self.specialisations.generations[variable] = generation;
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
