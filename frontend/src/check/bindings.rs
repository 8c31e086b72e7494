//! Groups of bindings: checking those with a signature, and inferring and generalising the others.

use stgc_stg::source::Span;

use super::Checker;
use super::solve::{Givens, Origin, Wanted};
use super::unify::Unknown;
use crate::ast::{self, Binding, Bindings, Body, Clause, Form, Name, Target};
use crate::core::{Core, Local, Pattern, Row};
use crate::symbol::Symbol;
use crate::types::{Predicate, STAR, Type, Variable, substitution};
use crate::world::{Role, ValueId};

/// A pattern binding with more variables than this is matched once for them all, so that its code stays linear.
const MAX_PROJECTIONS: usize = 64;

/// What a group of bindings becomes.
#[derive(Default)]
pub struct Elaborated {
    is_recursive: bool,
    bindings: Vec<(Target, Core)>,
    /// What has to be evaluated before the body.
    forced: Vec<Core>,
}

impl Checker<'_> {
    /// The level and the dictionaries in scope, for when a signature or a pattern has added to them.
    pub fn save(&self) -> (u32, Givens) {
        (self.level, self.givens.clone())
    }

    pub fn restore(&mut self, saved: (u32, Givens)) {
        self.level = saved.0;
        self.enter(saved.1);
    }

    /// Goes inside a type's outer `forall`s, and gives the dictionaries that a value of that type takes.
    pub fn skolemise(&mut self, ty: &Type) -> (Vec<Local>, Type) {
        let (mut dictionaries, mut ty) = (Vec::new(), ty.clone());
        while let Type::Forall(scheme) = self.shallow(&ty) {
            self.level += 1;
            let types = substitution(&scheme.variables, scheme.variables.iter().map(|variable| self.rigid(*variable)));
            self.scoped.extend(types.iter().cloned());
            dictionaries.extend(scheme.context.iter().map(|predicate| self.assume(predicate.substitute(&types))));
            ty = scheme.body.substitute(&types);
        }
        (dictionaries, ty)
    }

    /// Lets `check` make a value of a type that may be polymorphic.
    pub fn against(&mut self, ty: &Type, check: impl FnOnce(&mut Self, &Type) -> Core) -> Core {
        let outer = self.save();
        let (dictionaries, inner) = self.skolemise(ty);
        let core = check(self, &inner);
        self.restore(outer);
        Core::lambda(dictionaries, core)
    }

    /// Chooses unknowns for a type's outer `forall`s, and gives the dictionaries to pass.
    pub fn instantiate(&mut self, ty: &Type, span: Span, origin: Origin) -> (Vec<Core>, Type) {
        let (mut dictionaries, mut ty) = (Vec::new(), ty.clone());
        while let Type::Forall(scheme) = self.shallow(&ty) {
            let types = substitution(&scheme.variables, std::iter::repeat_with(|| self.fresh()));
            dictionaries
                .extend(scheme.context.iter().map(|predicate| self.want(predicate.substitute(&types), span, origin)));
            ty = scheme.body.substitute(&types);
        }
        (dictionaries, ty)
    }

    pub fn type_of(&self, target: Target) -> Option<Type> {
        match target {
            Target::Local(local) => self.locals.get(&local).cloned(),
            Target::Value(id) => self.world[id].ty.clone(),
            _ => None,
        }
    }

    fn set_type(&mut self, target: Target, ty: Type) {
        match target {
            Target::Local(local) => _ = self.locals.insert(local, ty),
            Target::Value(id) => self.world[id].ty = Some(ty),
            _ => unreachable!("a binder is a variable"),
        }
    }

    pub fn signatures(&mut self, group: &Bindings) {
        for (name, written) in &group.signatures {
            if self.extensions.has("PartialTypeSignatures") && written.is_partial() {
                self.partial.insert(name.target, written.clone());
            } else {
                let ty = self.signature(written);
                self.set_type(name.target, ty);
            }
        }
    }

    pub fn top_level(&mut self, bindings: &Bindings) {
        for binding in &bindings.bindings {
            if let Binding::Pattern(ast::Expr { form: Form::Bang(_), span }, ..) = binding {
                self.error(*span, "a top-level binding cannot have a bang");
            }
        }
        for group in self.groups(bindings) {
            let globals = group
                .bindings
                .into_iter()
                .filter_map(|(target, core)| if let Target::Value(id) = target { Some((id, core)) } else { None });
            self.definitions.extend(globals);
        }
    }

    pub fn local_bindings(&mut self, bindings: &Bindings) -> Vec<Elaborated> {
        self.signatures(bindings);
        self.groups(bindings)
    }

    fn groups(&mut self, bindings: &Bindings) -> Vec<Elaborated> {
        let groups = bindings.groups.iter().map(|group| {
            let mut elaborated = Elaborated { is_recursive: group.is_recursive, ..Elaborated::default() };
            for part in &group.parts {
                match &part.iter().map(|index| &bindings.bindings[*index]).collect::<Vec<_>>()[..] {
                    [Binding::Function(name, clauses)] if let Some(ty) = self.type_of(name.target) => {
                        let core = self.function(name, clauses, &ty);
                        elaborated.bindings.push((name.target, core));
                    }
                    members => self.infer(members, &mut elaborated),
                }
            }
            elaborated
        });
        groups.collect()
    }

    /// Puts bindings round `body`. A `Fail` at its end still goes where it would have.
    pub fn wrap(&self, groups: Vec<Elaborated>, body: Core) -> Core {
        groups.into_iter().rfold(body, |body, Elaborated { is_recursive, bindings, forced }| {
            let body = forced.into_iter().rfold(body, |body, first| self.wired("seq").apply(vec![first, body]));
            let bindings = bindings.into_iter().filter_map(|(target, core)| {
                if let Target::Local(local) = target { Some((local, core)) } else { None }
            });
            if is_recursive {
                return Core::Let { is_recursive, bindings: bindings.collect(), body: body.into() };
            }
            bindings.rfold(body, |body, binding| Core::Let { is_recursive, bindings: vec![binding], body: body.into() })
        })
    }

    pub fn function(&mut self, name: &Name, clauses: &[Clause], ty: &Type) -> Core {
        let span = ast::cover(clauses[0].span, clauses[clauses.len() - 1].span);
        let first = self.errors.len();
        let core = self.against(ty, |this, inner| {
            for variable in if let Type::Forall(scheme) = ty { &scheme.variables[..] } else { &[] } {
                if let Some(Type::Variable(rigid)) = this.scoped.get(&variable.id) {
                    this.signed.insert(rigid.id, name.text);
                }
            }
            let core = this.lambda(clauses, inner, span, &format!("function {name}"));
            this.explain_results(first, clauses, |this| format!("`{name}` has the type `{}`", this.show([inner])[0]));
            core
        });
        self.at(name.span, core)
    }

    fn infer(&mut self, members: &[&Binding], elaborated: &mut Elaborated) {
        let (outer, first) = (std::mem::take(&mut self.wanted), elaborated.bindings.len());
        self.level += 1;
        let binders =
            members.iter().flat_map(|binding| binding.binders()).filter(|name| self.type_of(name.target).is_none());
        let names: Vec<Name> = binders.copied().collect();
        let binders: Vec<(Name, Type)> = names.into_iter().map(|name| (name, self.fresh())).collect();
        for (name, ty) in &binders {
            self.set_type(name.target, ty.clone());
            self.inferring.insert(name.target, Vec::new());
            if let Some(written) = self.partial.remove(&name.target) {
                let known = self.convert_whole(written.quantified().1, &STAR);
                self.expect(written.span, &known, ty);
            }
        }
        let (is_restricting, mut is_restricted) = (self.extensions.has("MonomorphismRestriction"), false);
        for member in members {
            match member {
                Binding::Function(name, clauses) => {
                    // The builder of a pattern synonym is named as a constructor is.
                    is_restricted |= clauses[0].patterns.is_empty() && is_restricting && !name.text.is_constructor();
                    let ty = self.type_of(name.target).expect("it has just been given one");
                    elaborated.bindings.push((name.target, self.function(name, clauses, &ty)));
                }
                Binding::Pattern(pattern, body, span, variables) => {
                    is_restricted |= is_restricting
                        || matches!(pattern.form, Form::Bang(_))
                        || variables.iter().any(|name| !self.inferring.contains_key(&name.target));
                    self.pattern_binding(pattern, body, *span, variables, elaborated);
                }
            }
        }
        self.level -= 1;
        let dictionaries = self.generalise(&binders, is_restricted, outer);
        for (target, core) in &mut elaborated.bindings[first..] {
            *core = Core::lambda(dictionaries.clone(), std::mem::replace(core, Core::Fail));
            let target = *target;
            for hole in self.inferring.remove(&target).unwrap_or_default() {
                self.holes[hole as usize] = Some(variable(target).apply(Core::locals(&dictionaries)));
            }
        }
    }

    /// Gives the binders their polymorphic types, and the dictionaries that all of them take.
    fn generalise(&mut self, binders: &[(Name, Type)], is_restricted: bool, outer: Vec<Wanted>) -> Vec<Local> {
        let own = std::mem::replace(&mut self.wanted, outer);
        if !binders.iter().all(|(name, ty)| self.check_size(name.span, ty)) {
            let anything = self.world.fresh_variable(Symbol::new("a"));
            let anything = Type::forall(vec![anything], Vec::new(), Type::Variable(anything));
            binders.iter().for_each(|(name, _)| self.set_type(name.target, anything.clone()));
            return Vec::new();
        }
        let mut left = self.solve(own);
        if self.force_equalities(&mut left, self.level + 1) {
            left = self.solve(left);
        }
        self.merge_repeats(&mut left);
        let open = |this: &Self, ty: &Type| -> Vec<u32> {
            this.open_unknowns(ty).into_iter().filter(|(_, level)| *level > this.level).map(|(id, _)| id).collect()
        };
        let mut unknowns: Vec<u32> = binders.iter().flat_map(|(_, ty)| open(self, ty)).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        // A constraint on several types may be all that ties an unknown to the binding's type.
        let related = left.iter().filter(|wanted| wanted.predicate.arguments.len() > 1);
        let mut related: Vec<Vec<u32>> = related.map(|wanted| open(self, &wanted.predicate.as_type())).collect();
        while let more @ [_, ..] = &related
            .extract_if(.., |ids| ids.iter().any(|id| unknowns.binary_search(id).is_ok()))
            .collect::<Vec<_>>()[..]
        {
            unknowns.extend(more.iter().flatten());
            unknowns.sort_unstable();
            unknowns.dedup();
        }
        let (mut quantified, mut context, mut is_held) = (Vec::new(), Vec::<Predicate>::new(), false);
        for wanted in left {
            let ty = wanted.predicate.as_type();
            let is_own = open(self, &ty).iter().any(|id| unknowns.binary_search(id).is_ok());
            let has_inner =
                self.zonk(&ty).any(&mut |leaf| matches!(leaf, Type::Variable(variable) if variable.level > self.level));
            let holds = is_restricted || wanted.predicate.class == self.equality;
            if holds || !is_own || has_inner || !self.is_open(&wanted.predicate) {
                if is_own && (holds || has_inner) {
                    is_held |= is_restricted;
                    _ = self.confine(&ty, None, self.level);
                }
                // Passing on only what an enclosing binding can act on keeps deep nests linear.
                let is_outer = self.open_unknowns(&ty).iter().any(|(_, level)| (1..=self.level).contains(level));
                if is_outer { &mut self.wanted } else { &mut self.parked }.push(wanted);
                continue;
            }
            if !context.iter().any(|known| self.entails(known, &wanted.predicate)) {
                context.retain(|known| !self.entails(&wanted.predicate, known));
                context.push(wanted.predicate.clone());
            }
            quantified.push(wanted);
        }
        self.restricted.extend(binders.iter().filter(|_| is_held).map(|(name, _)| (name.target, *name)));
        let mut variables = Vec::new();
        for id in unknowns {
            if matches!(self.unknowns[id as usize], Unknown::Open { level } if level > self.level) {
                let letter = char::from(b'a' + (variables.len() % 26) as u8);
                variables.push(self.world.fresh_variable(Symbol::new(letter.encode_utf8(&mut [0; 4]))));
                self.unknowns[id as usize] = Unknown::Solved(Type::Variable(variables[variables.len() - 1]));
            }
        }
        let context: Vec<Predicate> = context.iter().map(|predicate| predicate.map(|ty| self.zonk(ty))).collect();
        let saved = self.save();
        let dictionaries = context.iter().map(|predicate| self.assume(predicate.clone())).collect();
        quantified.iter().for_each(|wanted| self.discharge(wanted));
        self.restore(saved);
        for (name, ty) in binders.iter().filter(|_| !variables.is_empty()) {
            let body = self.zonk(ty);
            self.inferred.insert(name.target);
            self.set_type(name.target, Type::forall(mentioned(&variables, &context, &body), context.clone(), body));
        }
        dictionaries
    }

    /// `p = e` binds the whole value, and each variable to a match against that.
    fn pattern_binding(
        &mut self,
        written: &ast::Pattern,
        body: &Body,
        span: Span,
        variables: &[Name],
        elaborated: &mut Elaborated,
    ) {
        let (saved, ty) = (self.save(), self.fresh());
        let mut targets = Vec::new();
        for name in variables {
            // A signature's variables are rigid here, at the level of the group.
            let declared = self.type_of(name.target).expect("each variable has a type by now");
            self.level -= u32::from(matches!(self.shallow(&declared), Type::Forall(_)));
            let (dictionaries, own) = self.skolemise(&declared);
            if !dictionaries.is_empty() {
                self.error(
                    name.span,
                    format!("`{name}` is bound by a pattern, so its signature cannot have a context"),
                );
            }
            let stand_in = self.world.fresh_local(name.text);
            self.stand_ins.insert(name.target, (stand_in, own));
            targets.push((name.target, stand_in));
        }
        self.restore(saved);
        self.enclosing = span;
        let pattern = self.irrefutable(written, &ty, false);
        targets.iter().for_each(|(target, _)| _ = self.stand_ins.remove(target));
        let failure = self.pattern_failure(written, span);
        let value = Core::Match {
            subjects: Vec::new(),
            rows: vec![Row { patterns: Vec::new(), body: self.body(body, &ty) }],
            otherwise: self.failure("matchFailure", span, "Non-exhaustive guards in ").into(),
        };
        let whole = match variables.first().map(|name| name.target) {
            Some(Target::Value(_)) => Target::Value(self.world.add_value(Symbol::new("whole"), Role::Variable)),
            _ => Target::Local(self.local("whole")),
        };
        match (&pattern, &targets[..]) {
            (Pattern::Bang(inner), [(only, _)]) if inner.as_variable().is_some() => {
                elaborated.forced.push(variable(*only));
                return elaborated.bindings.push((*only, value));
            }
            (Pattern::Bang(_), _) => {
                let nothing = self.local("nothing");
                let test = (pattern.keeping(nothing, nothing), Core::Global(ValueId::tuple(0)));
                elaborated.forced.push(Core::case(variable(whole), [test], failure.clone()));
            }
            _ => {}
        }
        // Without the monomorphism restriction, the whole may come to take dictionaries.
        let hole = self.hole();
        self.inferring.insert(whole, vec![hole]);
        if targets.len() > MAX_PROJECTIONS && !matches!(pattern, Pattern::Bang(_)) {
            let parts = Core::List(targets.iter().map(|(_, stand_in)| Core::Local(*stand_in)).collect());
            elaborated.bindings.push((whole, Core::case(value, [(pattern, parts)], failure)));
            let part = |index| self.wired("!!").apply(vec![Core::Hole(hole), Core::int(index)]);
            return elaborated
                .bindings
                .extend(targets.iter().zip(0..).map(|((target, _), index)| (*target, part(index))));
        }
        elaborated.bindings.push((whole, value));
        for (target, stand_in) in targets {
            elaborated.bindings.push((target, self.projection(&pattern, Core::Hole(hole), stand_in, &failure)));
        }
    }

    /// The value that matching `pattern` against `whole` gives to one of its variables.
    pub fn projection(&mut self, pattern: &Pattern, whole: Core, wanted: Local, failure: &Core) -> Core {
        let renamed = self.world.fresh_local(wanted.name);
        Core::case(whole, [(pattern.keeping(wanted, renamed), Core::Local(renamed))], failure.clone())
    }
}

/// Those of a group's variables, which are in order, that one of its types has.
fn mentioned(variables: &[Variable], context: &[Predicate], body: &Type) -> Vec<Variable> {
    let mut found = Vec::new();
    for ty in context.iter().flat_map(|predicate| &predicate.arguments).chain([body]) {
        ty.any(&mut |leaf| {
            if let Type::Variable(variable) = leaf {
                found.extend(variables.binary_search_by_key(&variable.id, |own| own.id));
            }
            false
        });
    }
    found.sort_unstable();
    found.dedup();
    found.into_iter().map(|index| variables[index]).collect()
}

pub fn variable(target: Target) -> Core {
    match target {
        Target::Local(local) => Core::Local(local),
        Target::Value(id) => Core::Global(id),
        _ => unreachable!("a variable has been resolved"),
    }
}
