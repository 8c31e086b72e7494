//! The local variables that each closure captures, and that each continuation still needs.

use std::collections::BTreeSet;

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::syntax::*;

/// Each list is sorted, and has no top-level variable. A jump counts as a use of all that its join point needs.
#[derive(Default)]
pub struct FreeVariables {
    /// By the variable of a closure, the binder of a `case`, or a label.
    lists: SecondaryMap<Var, Box<[Var]>>,
    /// By the first variable of a run of `let`s.
    runs: SecondaryMap<Var, Box<[Var]>>,
    globals: EntitySet<Var>,
    labels: EntitySet<Var>,
    used: EntitySet<Var>,
    closures_only: bool,
    /// The lists that still name labels, innermost first. `true` stands for an entry of `runs`.
    unfinished: Vec<(Var, bool)>,
}

type Set = BTreeSet<Var>;

impl FreeVariables {
    pub fn of(program: &Program) -> FreeVariables {
        FreeVariables::default().fill(program)
    }

    /// Has the lists of closures alone. The others together may be quadratic in the size of the program.
    pub fn of_closures_only(program: &Program) -> FreeVariables {
        FreeVariables { closures_only: true, ..FreeVariables::default() }.fill(program)
    }

    fn fill(self, program: &Program) -> FreeVariables {
        let mut free = self;
        free.globals.extend(program.bindings.iter().map(|binding| binding.variable));
        for binding in &program.bindings {
            free.expression(&binding.body, false);
        }
        while let Some((key, is_run)) = free.unfinished.pop() {
            free.replace_labels(key, is_run);
        }
        free
    }

    /// What the closure bound to `variable` captures. In a `letrec` that may include `variable` itself.
    pub fn of_closure(&self, variable: Var) -> &[Var] {
        if self.labels.contains(variable) { &[] } else { &self.lists[variable] }
    }

    /// What a closure or a recursive join point mentions. With `of_closures_only`, that includes labels.
    pub fn of_code(&self, variable: Var) -> &[Var] {
        &self.lists[variable]
    }

    /// What the alternatives need from outside the `case`.
    pub fn of_alternatives(&self, case: &Case) -> &[Var] {
        &self.lists[case.binder]
    }

    /// What a jump to `label` needs besides its arguments.
    pub fn of_join_point(&self, label: Var) -> &[Var] {
        &self.lists[label]
    }

    /// What a `let` that is not the body of another `let` needs.
    pub fn of_let(&self, group: &Group) -> &[Var] {
        &self.runs[group.bindings[0].variable]
    }

    pub fn is_global(&self, variable: Var) -> bool {
        self.globals.contains(variable)
    }

    pub fn is_used(&self, variable: Var) -> bool {
        self.used.contains(variable)
    }

    fn expression(&mut self, expression: &Expr, continues_run: bool) -> Set {
        match expression {
            Expr::Let(group) => {
                let mut free = self.expression(&group.body, true);
                for binding in &group.bindings {
                    let captured = self.lambda(binding);
                    self.lists[binding.variable] = captured.iter().copied().collect();
                    free = union(free, captured);
                }
                remove(&mut free, group.bindings.iter().map(|binding| &binding.variable));
                if !continues_run {
                    self.record(group.bindings[0].variable, true, &free);
                }
                free
            }
            Expr::Join(group) => self.join(group),
            Expr::Case(case) => {
                let mut free = case.default.as_ref().map(|default| self.expression(default, false)).unwrap_or_default();
                for alternative in &case.alternatives {
                    let mut inside = self.expression(&alternative.body, false);
                    remove(&mut inside, &alternative.fields);
                    free = union(free, inside);
                }
                free.remove(&case.binder);
                self.record(case.binder, false, &free);
                union(free, self.expression(&case.scrutinee, false))
            }
            leaf => {
                self.used.extend(leaf.mentions());
                leaf.mentions().filter(|variable| !self.globals.contains(*variable)).collect()
            }
        }
    }

    fn join(&mut self, group: &Group) -> Set {
        let labels = || group.bindings.iter().map(|point| &point.variable);
        self.labels.extend(labels().copied());
        let mut free = self.expression(&group.body, false);
        let mut needs: Vec<Set> = group.bindings.iter().map(|point| self.lambda(point)).collect();
        if group.recursive {
            // Any of them may jump to any other, so they share one set.
            let mut all = needs.into_iter().fold(Set::new(), union);
            remove(&mut all, labels());
            needs = vec![all; group.bindings.len()];
        }
        for (label, needed) in labels().zip(needs) {
            if self.closures_only && group.recursive {
                self.lists[*label] = needed.iter().copied().collect();
            }
            self.record(*label, false, &needed);
            free = union(free, needed);
        }
        remove(&mut free, labels());
        free
    }

    fn lambda(&mut self, binding: &Binding) -> Set {
        let mut free = self.expression(&binding.body, false);
        remove(&mut free, &binding.parameters);
        free
    }

    fn record(&mut self, key: Var, is_run: bool, free: &Set) {
        if self.closures_only {
            return;
        }
        if free.iter().any(|variable| self.labels.contains(*variable)) {
            self.unfinished.push((key, is_run));
        }
        *self.list_mut(key, is_run) = free.iter().copied().collect();
    }

    /// The lists of the labels in this one are finished, as they were recorded later.
    fn replace_labels(&mut self, key: Var, is_run: bool) {
        let mut free = Set::new();
        for variable in std::mem::take(self.list_mut(key, is_run)) {
            if self.labels.contains(variable) {
                free.extend(&self.lists[variable]);
            } else {
                free.insert(variable);
            }
        }
        *self.list_mut(key, is_run) = free.into_iter().collect();
    }

    fn list_mut(&mut self, key: Var, is_run: bool) -> &mut Box<[Var]> {
        if is_run { &mut self.runs[key] } else { &mut self.lists[key] }
    }
}

/// Adds the smaller set to the larger, which keeps long chains near linear.
fn union(left: Set, right: Set) -> Set {
    let (small, mut large) = if left.len() < right.len() { (left, right) } else { (right, left) };
    large.extend(small);
    large
}

fn remove<'a>(set: &mut Set, variables: impl IntoIterator<Item = &'a Var>) {
    for variable in variables {
        set.remove(variable);
    }
}
