//! Names in groups of bindings, and the order in which their types can be inferred.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::analysis::components;
use stgc_stg::diagnostic::Diagnostic;

use super::{Resolver, patterns, repeated};
use crate::ast::*;
use crate::symbol::Symbol;
use crate::world::{Entity, Fixity, TypeId};

/// A group whose bindings are being resolved.
pub struct Frame {
    current: usize,
    /// For each binding, those that it uses.
    uses: Vec<Vec<usize>>,
}

impl Frame {
    pub fn note_use(&mut self, binding: usize) {
        self.uses[self.current].push(binding);
    }
}

impl Resolver<'_> {
    /// Resolves local bindings, and leaves them in scope.
    pub fn local_bindings(&mut self, group: &mut Bindings) {
        for binding in &mut group.bindings {
            self.make_binding_strict(binding, &group.signatures);
            if let Binding::Pattern(pattern, ..) = binding {
                self.expand_wildcards(pattern);
            }
        }
        let binders = group.bindings.iter_mut().flat_map(|binding| match binding {
            Binding::Function(name, _) => vec![name],
            Binding::Pattern(pattern, ..) => patterns::binders([pattern]),
        });
        let first = self.hidden.len();
        self.bind(binders.collect(), "is defined twice");
        if !group.fixities.is_empty() {
            let (own, mut seen): (FxHashSet<Symbol>, _) =
                (self.hidden[first..].iter().map(|(text, _)| *text).collect(), FxHashMap::default());
            for (name, fixity) in &group.fixities {
                match (
                    self.locals.get_mut(&name.text).filter(|_| own.contains(&name.text)),
                    seen.insert(name.text, name.span),
                ) {
                    (_, Some(first)) => self.errors.push(repeated(name, "has two fixities", first, self.sources)),
                    (Some(entry), _) => entry.fixity = *fixity,
                    (None, _) => self.error(name.span, format!("`{name}` has a fixity, but no definition beside it")),
                }
            }
        }
        self.group(group);
    }

    /// The variables that the group binds have their targets already.
    pub fn group(&mut self, group: &mut Bindings) {
        self.refuse_default_signatures(group);
        let mut defined = FxHashMap::default();
        for (index, binding) in group.bindings.iter_mut().enumerate() {
            if let Binding::Pattern(pattern, .., variables) = binding {
                *variables = patterns::binders([pattern]).into_iter().map(|name| *name).collect();
            }
            for name in binding.binders() {
                defined.insert(name.text, name.target);
                self.owners.insert(name.target, (self.frames.len(), index));
            }
        }
        group.signatures.iter_mut().for_each(|(_, ty)| self.local_signature(ty));
        let signatures = self.attach(&mut group.signatures, &defined);
        self.frames.push(Frame { current: 0, uses: vec![Vec::new(); group.bindings.len()] });
        for (index, binding) in group.bindings.iter_mut().enumerate() {
            self.frames.last_mut().into_iter().for_each(|frame| frame.current = index);
            self.binding(binding, &signatures);
        }
        defined.values().for_each(|target| _ = self.owners.remove(target));
        let uses = self.frames.pop().map(|frame| frame.uses).unwrap_or_default();
        let is_declared = |index: usize| match &group.bindings[index] {
            Binding::Function(name, _) => signatures.get(&name.target).is_some_and(|ty| !ty.is_partial()),
            Binding::Pattern(..) => false,
        };
        group.groups = order(&uses, is_declared);
    }

    fn refuse_default_signatures(&mut self, group: &Bindings) {
        group.default_signatures.iter().for_each(|(name, _)| self.error(name.span, "only a class has default methods"));
    }

    /// Gives each signature the target of its binding, and gives the types by target.
    fn attach<'s>(
        &mut self,
        signatures: &'s mut [(Name, TypeExpr)],
        defined: &FxHashMap<Symbol, Target>,
    ) -> FxHashMap<Target, &'s TypeExpr> {
        let (mut attached, mut seen) = (FxHashMap::default(), FxHashMap::default());
        for (name, ty) in signatures {
            let Some(target) = defined.get(&name.text) else {
                self.misspelt(
                    name,
                    format!("`{name}` has a signature, but no definition beside it"),
                    defined.keys().copied(),
                );
                continue;
            };
            name.target = *target;
            attached.insert(*target, &*ty);
            if let Some(first) = seen.insert(*target, name.span) {
                self.errors.push(repeated(name, "has two signatures", first, self.sources));
            }
        }
        attached
    }

    fn binding(&mut self, binding: &mut Binding, signatures: &FxHashMap<Target, &TypeExpr>) {
        match binding {
            Binding::Function(name, clauses) => self.scoped(|this| {
                signatures.get(&name.target).into_iter().for_each(|ty| this.reveal_explicit(ty));
                if let Some(odd) = clauses.iter().find(|clause| clause.patterns.len() != clauses[0].patterns.len()) {
                    let message = format!("this clause of `{name}` has {}", count(odd.patterns.len(), "argument"));
                    this.errors.push(
                        Diagnostic::new(odd.span, message).hint(format!("the first has {}", clauses[0].patterns.len())),
                    );
                }
                let (before, first_end) =
                    (this.errors.len(), clauses[0].patterns.first().map_or(0, |first| first.span.end));
                for clause in clauses {
                    clause.patterns.iter_mut().for_each(|pattern| this.beside(name, pattern));
                    this.clause(clause);
                }
                if let Some(error) =
                    this.errors.get_mut(before).filter(|error| &*name.text == "pattern" && error.span.start < first_end)
                {
                    error.hint = Some(
                        "a pattern synonym is at the top level, and needs `{-# LANGUAGE PatternSynonyms #-}`".into(),
                    );
                }
            }),
            Binding::Pattern(pattern, body, ..) => {
                for part in patterns::parts([&mut *pattern]) {
                    if let patterns::Part::View(function) = part {
                        self.expression(function);
                    }
                }
                self.pattern(pattern);
                self.body(body);
            }
        }
    }

    /// The bindings in a class or an instance. The types in their signatures have been resolved.
    /// A class also has the signatures in `declared`.
    pub fn methods(&mut self, group: &mut Bindings, class: TypeId, declared: &[(Name, TypeExpr)]) {
        let ids = self.world.class(class).into_iter().flat_map(|class| &class.methods).map(|(id, _)| *id);
        let known: FxHashMap<Symbol, Target> = ids.map(|id| (self.world[id].name, Target::Value(id))).collect();
        let (mut defined, mut seen) = (FxHashMap::default(), FxHashMap::default());
        for binding in &mut group.bindings {
            match binding {
                Binding::Pattern(pattern, ..) => self.error(pattern.span, "a method cannot be defined by a pattern"),
                Binding::Function(name, _) => match known.get(&name.text) {
                    _ if name.qualifier.is_some() => {
                        self.error(name.span, format!("`{name}` is qualified, and so cannot be defined"))
                    }
                    _ if let Some(first) = seen.insert(name.text, name.span) => {
                        self.errors.push(repeated(name, "is defined twice", first, self.sources))
                    }
                    Some(&Target::Value(id)) if !self.scope.has(Entity::Value(id)) => {
                        let error = Diagnostic::new(name.span, format!("the method `{name}` is not in scope"));
                        self.errors.push(error.hint(format!("import the class as `{}(..)`", self.world[class].name)));
                    }
                    Some(target) => name.target = *defined.entry(name.text).or_insert(*target),
                    None => {
                        let message = format!("`{name}` is not a method of `{}`", self.world[class].name);
                        self.misspelt(name, message, known.keys().copied());
                    }
                },
            }
        }
        self.refuse_default_signatures(group);
        group.fixities.iter().for_each(|(name, _)| self.error(name.span, "an instance cannot declare a fixity"));
        let mut signatures = self.attach(&mut group.signatures, &defined);
        declared.iter().for_each(|(name, ty)| _ = signatures.entry(name.target).or_insert(ty));
        group.bindings.iter_mut().for_each(|binding| self.binding(binding, &signatures));
    }

    pub fn fixity_of(&self, name: &Name) -> Fixity {
        match name.target {
            Target::Value(id) => self.world[id].fixity,
            _ => self.locals.get(&name.text).map_or(Fixity::DEFAULT, |entry| entry.fixity),
        }
    }
}

fn order(uses: &[Vec<usize>], is_declared: impl Fn(usize) -> bool) -> Vec<Group> {
    let groups = components(uses).into_iter().map(|members| {
        let is_recursive = members.len() > 1 || uses[members[0]].contains(&members[0]);
        if members.len() == 1 {
            return Group { is_recursive, parts: vec![members] };
        }
        let inner = |member: &usize| {
            uses[*member]
                .iter()
                .filter(|used| !is_declared(**used))
                .filter_map(|used| members.binary_search(used).ok())
                .collect()
        };
        let parts = components(&members.iter().map(inner).collect::<Vec<_>>());
        Group {
            is_recursive,
            parts: parts.into_iter().map(|part| part.into_iter().map(|index| members[index]).collect()).collect(),
        }
    });
    groups.collect()
}
