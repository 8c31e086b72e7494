//! Patterns, and the clauses that they start.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use super::solve::Origin;
use crate::ast::{self, Clause, Form, Literal, Name, Target, count};
use crate::core::{Core, Local, Pattern, Row};
use crate::types::{STAR, Type, substitution};
use crate::world::{MAX_TUPLE, PatternSynonym, Role, ValueId};

impl Checker<'_> {
    /// A function of as many arguments as its clauses have patterns, which may be none.
    pub fn lambda(&mut self, clauses: &[Clause], ty: &Type, span: Span, what: &str) -> Core {
        let (arity, mut result, mut types) =
            (clauses.first().map_or(1, |clause| clause.patterns.len()), ty.clone(), Vec::new());
        let (outer, mut dictionaries) = (self.save(), Vec::new());
        while types.len() < arity {
            let (own, inner) = self.skolemise(&result);
            dictionaries.extend(own.into_iter().map(|dictionary| (types.len(), dictionary)));
            let Some((parameter, rest)) = self.as_function(&inner) else {
                let [shown] = self.show([ty]);
                let error = Diagnostic::new(
                    span,
                    format!("this takes {}, but the type `{shown}` has {}", count(arity, "argument"), types.len()),
                );
                self.errors.push(error);
                result = self.fresh();
                continue;
            };
            types.push(parameter);
            result = rest;
        }
        let mut rows = self.rows(clauses, &types, &result, span);
        self.restore(outer);
        // A context to the right of an arrow has its dictionaries among the arguments.
        let function = |mut parameters: Vec<Local>, body: Core| {
            dictionaries.iter().rev().for_each(|(position, dictionary)| parameters.insert(*position, *dictionary));
            Core::lambda(parameters, body)
        };
        if let ([Clause { body, .. }], [row]) = (clauses, &rows[..])
            && body.branches.iter().all(|(guards, _)| guards.is_empty())
            && let Some(parameters) = row.patterns.iter().map(Pattern::as_variable).collect()
        {
            return function(parameters, rows.remove(0).body);
        }
        let name = |index: usize| {
            rows.iter().find_map(|row| {
                if let Pattern::Bind(local, _) = row.patterns[index] { Some(local.name.as_str()) } else { None }
            })
        };
        let parameters: Vec<Local> = (0..arity).map(|index| self.local(name(index).unwrap_or("argument"))).collect();
        // As under GHC, `\ !x -> \y -> e` evaluates `x` only once it has `y`, so `fix` can be given it.
        let is_variable = |pattern: &Pattern| {
            if let Pattern::Bang(inner) = pattern { inner } else { pattern }.as_variable().is_some()
        };
        let later = match &mut rows[..] {
            [row] if row.patterns.iter().all(is_variable) => take_parameters(&mut row.body),
            _ => Vec::new(),
        };
        function([&parameters[..], &later].concat(), self.matching(Core::locals(&parameters), rows, span, what))
    }

    pub fn matching(&self, subjects: Vec<Core>, rows: Vec<Row>, span: Span, what: &str) -> Core {
        let noun = if what == "multi-way if" { "guards" } else { "patterns" };
        Core::Match {
            subjects,
            rows,
            otherwise: self.failure("matchFailure", span, format_args!("Non-exhaustive {noun} in {what}")).into(),
        }
    }

    /// The parameter and the result, if the type is or can become a function.
    pub fn as_function(&mut self, ty: &Type) -> Option<(Type, Type)> {
        if let Type::Function(pair) = self.shallow(ty) {
            return Some((pair[0].clone(), pair[1].clone()));
        }
        let (parameter, result) = (self.fresh(), self.fresh());
        self.unify(ty, &parameter.clone().to(result.clone())).ok().map(|()| (parameter, result))
    }

    pub fn rows(&mut self, clauses: &[Clause], types: &[Type], result: &Type, span: Span) -> Vec<Row> {
        let rows = clauses.iter().map(|clause| {
            let outer = self.save();
            self.enclosing = span;
            let patterns = clause.patterns.iter().zip(types).map(|(pattern, ty)| self.pattern(pattern, ty)).collect();
            let body = self.body(&clause.body, result);
            self.restore(outer);
            // A result such as a literal has no place of its own, and is best found by its equation.
            Row { patterns, body: if clause.patterns.is_empty() { body } else { self.at(clause.span, body) } }
        });
        rows.collect()
    }

    /// An existential constructor raises the level and adds dictionaries, which the caller has to `restore`.
    pub fn pattern(&mut self, pattern: &ast::Pattern, ty: &Type) -> Pattern {
        let span = pattern.span;
        match &pattern.form {
            Form::Wildcard => Pattern::Wildcard,
            Form::Name(name) if name.text.is_constructor() => self.destructure(name, &[], ty, span),
            Form::Name(name) => Pattern::variable(self.binder(name, ty)),
            Form::As(name, inner) => Pattern::Bind(self.binder(name, ty), self.pattern(inner, ty).into()),
            Form::Bang(inner) => Pattern::Bang(self.pattern(inner, ty).into()),
            Form::All(parts) => Pattern::All(parts.iter().map(|part| self.pattern(part, ty)).collect()),
            Form::Lazy(inner) => {
                let (checked, whole, mut variables) =
                    (self.irrefutable(inner, ty, true), self.local("whole"), Vec::new());
                let failure = self.pattern_failure(inner, self.enclosing);
                checked.variables(&mut variables);
                Pattern::Lazy(
                    whole,
                    variables
                        .into_iter()
                        .map(|local| (local, self.projection(&checked, Core::Local(whole), local, &failure)))
                        .collect(),
                )
            }
            Form::Typed(inner, written) => {
                let declared = self.convert_whole(written, &STAR);
                self.expect_bound(span, &declared, ty);
                self.pattern(inner, &declared)
            }
            Form::View(pair) => {
                let (enclosing, subject, result) = (self.enclosing, self.subject(span, ty), self.fresh());
                let reason = |_: &Self| "a view is a function of the value that is matched".into();
                let view = self.check_as(&pair[0], &subject.to(result.clone()), reason);
                self.enclosing = enclosing;
                Pattern::View(view.into(), self.pattern(&pair[1], &result).into())
            }
            Form::Apply(head, fields) if let Form::Name(name) = &head.form => self.destructure(name, fields, ty, span),
            Form::List(elements) => {
                let element = self.element_type(span, ty);
                list_pattern(elements.iter().map(|pattern| self.pattern(pattern, &element)).collect())
            }
            Form::Literal(literal) => self.literal_pattern(literal, ty, span),
            _ => unreachable!("`names` has left only patterns"),
        }
    }

    /// A pattern that is matched only when its variables are needed, and so can bring no types into scope. That of a
    /// binding may pass over them.
    pub fn irrefutable(&mut self, pattern: &ast::Pattern, ty: &Type, has_tilde: bool) -> Pattern {
        let (outer, wanted) = (self.save(), self.wanted.len());
        let checked = self.pattern(pattern, ty);
        let needs_dictionary = self.wanted[wanted..].iter().any(|wanted| wanted.predicate.class != self.equality);
        if self.level != outer.0 && (has_tilde || needs_dictionary) {
            let error = Diagnostic::new(pattern.span, "an existential constructor cannot be matched lazily");
            self.errors.push(error.hint("take it apart with `case`"));
        }
        self.restore(outer);
        checked
    }

    /// What a lazy pattern gives when it does not match.
    pub fn pattern_failure(&self, pattern: &ast::Pattern, span: Span) -> Core {
        self.failure("matchFailure", span, format_args!("Non-exhaustive patterns in {}", self.show_pattern(pattern)))
    }

    fn binder(&mut self, name: &Name, ty: &Type) -> Local {
        if let Some((stand_in, declared)) = self.stand_ins.get(&name.target).cloned() {
            self.expect_bound(name.span, ty, &declared);
            return stand_in;
        }
        let Target::Local(local) = name.target else {
            unreachable!("only a pattern binding binds top-level variables")
        };
        self.locals.insert(local, ty.clone());
        local
    }

    #[inline(never)]
    fn literal_pattern(&mut self, literal: &Literal, ty: &Type, span: Span) -> Pattern {
        let value = self.literal(literal, ty, span);
        match literal {
            Literal::Character(code) => Pattern::Int((*code).into()),
            Literal::String(codes) if !self.is_overloaded_string(ty) => {
                list_pattern(codes.iter().map(|code| Pattern::Int((*code).into())).collect())
            }
            _ => Pattern::Equals([self.method("Eq", "==", ty, span, Origin::Syntax("this pattern")), value].into()),
        }
    }

    fn destructure(&mut self, name: &Name, fields: &[ast::Pattern], ty: &Type, span: Span) -> Pattern {
        let id = name.value_id();
        let owner = match &self.world[id].role {
            Role::Constructor(constructor) => constructor.owner,
            Role::Synonym(synonym) => return self.synonym(name, &synonym.clone(), fields, ty, span),
            _ => unreachable!("a name with a capital is one of those"),
        };
        let arguments: Vec<Type> = (0..self.world[owner].parameters.len()).map(|_| self.fresh()).collect();
        self.expect_subject(span, &Type::applied(owner, arguments.clone()), ty);
        let (mut types, mut patterns) = (substitution(&self.world[owner].parameters, arguments.clone()), Vec::new());
        let (hidden, declared) = (self.world.existentials(id), self.world[id].ty.clone().unwrap_or(STAR));
        let context = if let Type::Forall(scheme) = &declared { &scheme.context[..] } else { &[] };
        let refines = self.world.constructor(id).is_some_and(|constructor| constructor.refines);
        if refines || !hidden.is_empty() || !context.is_empty() {
            self.level += 1;
            types.extend(hidden.iter().map(|variable| (variable.id, self.rigid(*variable))));
            for (argument, index) in arguments.into_iter().zip(declared.result().spine().1).filter(|_| refines) {
                self.assume(self.equal(argument, index.substitute(&types)));
            }
            patterns
                .extend(context.iter().map(|predicate| Pattern::variable(self.assume(predicate.substitute(&types)))));
        }
        patterns.extend(
            fields
                .iter()
                .zip(self.world.field_types(id))
                .map(|(field, ty)| self.pattern(field, &ty.substitute(&types))),
        );
        self.constructor_pattern(id, patterns)
    }

    /// A polymorphic value is matched at one of its types.
    fn subject(&mut self, span: Span, ty: &Type) -> Type {
        match self.shallow(ty) {
            Type::Forall(scheme) if scheme.context.is_empty() => self.instantiate(ty, span, Origin::Literal).1,
            _ => ty.clone(),
        }
    }

    fn expect_subject(&mut self, span: Span, own: &Type, ty: &Type) {
        let ty = self.subject(span, ty);
        self.explained(span, |this| this.expect(span, own, &ty), |_| "this pattern cannot match such a value".into());
    }

    /// A view by the synonym's matcher, which gives `Just` a tuple of the dictionaries and the fields. See "Matchers
    /// and builders".
    #[inline(never)]
    fn synonym(
        &mut self,
        name: &Name,
        synonym: &PatternSynonym,
        fields: &[ast::Pattern],
        ty: &Type,
        span: Span,
    ) -> Pattern {
        let (matcher, declared) = self.name(&Name { target: Target::Value(synonym.matcher), ..*name });
        let (required, function) = self.instantiate(&declared, name.span, Origin::Use(name.text));
        let split = |this: &mut Self, ty: &Type| this.as_function(ty).unwrap_or_else(|| (this.fresh(), this.fresh()));
        let (subject, rest) = split(self, &function);
        self.expect_subject(span, &subject, ty);
        let success = split(self, &rest).0;
        let (provided, mut success) = self.skolemise(&success);
        let mut patterns: Vec<Pattern> = provided.into_iter().map(Pattern::variable).collect();
        for field in fields {
            let (ty, rest) = split(self, &success);
            patterns.push(self.pattern(field, &ty));
            success = rest;
        }
        let parts: Vec<Local> = patterns.iter().map(|_| self.local("field")).collect();
        let mut values = Core::locals(&parts);
        // The optimiser has to see where types may be refined.
        if self.is_refining() {
            patterns.insert(0, self.truth("Refl"));
            values.insert(0, self.wired("Refl"));
        }
        if values.len() > MAX_TUPLE {
            self.error(span, format!("a pattern synonym has at most {MAX_TUPLE} fields and constraints"));
        }
        let (tuple, value) = (ValueId::tuple(values.len().min(MAX_TUPLE)), self.local("subject"));
        let success = Core::lambda(parts, self.wired("Just").apply(vec![Core::Global(tuple).apply(values)]));
        let call = matcher.apply(required).apply(vec![Core::Local(value), success, self.wired("Nothing")]);
        let matched = Pattern::Constructor(self.world.value_named("Just"), vec![Pattern::Constructor(tuple, patterns)]);
        Pattern::View(Core::lambda(vec![value], call).into(), matched.into())
    }

    fn constructor_pattern(&self, id: ValueId, mut fields: Vec<Pattern>) -> Pattern {
        let is_newtype = self.world.constructor(id).is_some_and(|constructor| self.world.is_newtype(constructor.owner));
        if is_newtype { fields.remove(0) } else { Pattern::Constructor(id, fields) }
    }

    /// Whether a `do` block needs `fail` for this pattern.
    pub fn can_fail(&self, pattern: &Pattern) -> bool {
        match pattern {
            Pattern::Wildcard | Pattern::Lazy(..) => false,
            Pattern::Bind(_, inner) | Pattern::Bang(inner) | Pattern::View(_, inner) => self.can_fail(inner),
            Pattern::Constructor(id, fields) => {
                let has_siblings = self
                    .world
                    .constructor(*id)
                    .is_some_and(|constructor| self.world.constructors(constructor.owner).len() > 1);
                has_siblings || fields.iter().any(|field| self.can_fail(field))
            }
            Pattern::All(parts) => parts.iter().any(|part| self.can_fail(part)),
            Pattern::Field(..) | Pattern::Int(_) | Pattern::Equals(_) => true,
        }
    }
}

/// If this is a function, leaves only its body.
fn take_parameters(core: &mut Core) -> Vec<Local> {
    match core {
        Core::At(_, inner) => take_parameters(inner),
        Core::Lambda(parameters, body) => {
            let parameters = std::mem::take(parameters);
            *core = std::mem::replace(body, Core::Fail);
            parameters
        }
        _ => Vec::new(),
    }
}

fn list_pattern(elements: Vec<Pattern>) -> Pattern {
    elements.into_iter().rfold(Pattern::Constructor(ValueId::NIL, Vec::new()), |rest, element| {
        Pattern::Constructor(ValueId::CONS, vec![element, rest])
    })
}
