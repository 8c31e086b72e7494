//! Expressions.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use super::bindings::variable;
use super::settle::restriction_hint;
use super::solve::Origin;
use crate::ast::{Expr, Form, Literal, Name, Target, TypeExpr, count, ordinal};
use crate::core::{Constant, Core, Pattern};
use crate::types::{Predicate, STAR, Type, Variable};
use crate::world::{Role, TypeId};

/// Whether the variable stands where only a type of kind `*` can.
fn is_type_of_values(variable: Variable, ty: &Type) -> bool {
    match ty.unaliased() {
        Type::Variable(own) => own.id == variable.id,
        Type::Function(pair) => pair.iter().any(|part| is_type_of_values(variable, part)),
        Type::Forall(scheme) => is_type_of_values(variable, &scheme.body),
        Type::Apply(pair) => {
            matches!(pair[0], Type::Constructor(TypeId::LIST)) && is_type_of_values(variable, &pair[1])
        }
        _ => false,
    }
}

impl Checker<'_> {
    pub fn check(&mut self, expression: &Expr, ty: &Type) -> Core {
        if let Type::Forall(_) = self.shallow(ty) {
            return self.against(ty, |this, ty| this.check(expression, ty));
        }
        let span = expression.span;
        self.here = span;
        match &expression.form {
            Form::Name(_) | Form::Apply(..) | Form::Typed(..) => self.application(expression, ty),
            Form::Literal(literal) => self.literal(literal, ty, span),
            Form::Lambda(clauses, what) => {
                let core = self.lambda(clauses, ty, span, what);
                self.at(span, core)
            }
            Form::Let(bindings, body) => {
                let groups = self.local_bindings(bindings);
                let body = self.check(body, ty);
                self.wrap(groups, body)
            }
            Form::If(parts) => {
                let (condition, yes) = (self.condition(&parts[0]), self.check(&parts[1], ty));
                let no = self.check_as(&parts[2], ty, |_| "both branches of an `if` have one type".into());
                let branches = [(self.truth("True"), yes), (self.truth("False"), no)];
                Core::case(condition, branches, Core::Fail)
            }
            Form::Case(subject, clauses, what) => {
                let subject_type = self.fresh();
                let subject = self.check(subject, &subject_type);
                let (first, rows) = (self.errors.len(), self.rows(clauses, &[subject_type], ty, span));
                self.explain_results(first, clauses, |_| "all alternatives have the type of their `case`".into());
                self.at(span, self.matching(vec![subject], rows, span, what))
            }
            Form::Do(statements) => self.do_block(statements, ty, span),
            Form::List(elements) => {
                let element = self.element_type(span, ty);
                let reason = |_: &Self| "all elements of a list have one type".into();
                Core::List(elements.iter().map(|expression| self.check_as(expression, &element, reason)).collect())
            }
            Form::Comprehension(element, statements) => self.comprehension(element, statements, ty, span),
            Form::MissingField(label) => {
                self.failure("missingField", span, format_args!("Missing field in record construction {label}"))
            }
            Form::TypeArgument(_) => {
                self.error(span, "a type is an argument only to a function with a signature");
                Core::Fail
            }
            _ => unreachable!("`names` has left only expressions"),
        }
    }

    /// `reason` says why the place has that type, should the expression have another.
    pub fn check_as(&mut self, expression: &Expr, ty: &Type, reason: impl FnOnce(&Self) -> String) -> Core {
        self.explained(expression.span, |this| this.check(expression, ty), reason)
    }

    pub fn condition(&mut self, expression: &Expr) -> Core {
        self.check_as(expression, &self.wired_type("Bool"), |_| "this is a condition".into())
    }

    pub fn truth(&self, name: &str) -> Pattern {
        Pattern::Constructor(self.world.value_named(name), Vec::new())
    }

    pub fn element_type(&mut self, span: Span, list: &Type) -> Type {
        if let Type::Apply(pair) = self.shallow(list)
            && let Type::Constructor(TypeId::LIST) = pair[0]
        {
            return pair[1].clone();
        }
        let element = self.fresh();
        self.expect(span, &Type::list(element.clone()), list);
        element
    }

    #[inline(never)]
    pub fn literal(&mut self, literal: &Literal, ty: &Type, span: Span) -> Core {
        match literal {
            Literal::Integer(digits) => self
                .method("Num", "fromInteger", ty, span, Origin::Literal)
                .apply(vec![Core::Literal(Constant::Integer(digits.to_string()))]),
            Literal::Fraction(digits, exponent) => {
                let value = Core::Literal(Constant::Fraction(digits.to_string(), *exponent));
                self.method("Fractional", "fromRational", ty, span, Origin::Literal).apply(vec![value])
            }
            Literal::Character(code) => {
                self.expect(span, &self.wired_type("Char"), ty);
                Core::int((*code).into())
            }
            Literal::String(codes) => {
                // UTF-8 has no surrogates.
                let text: Option<String> = codes.iter().map(|code| char::from_u32(*code)).collect();
                let text = text.map_or_else(
                    || Core::List(codes.iter().map(|code| Core::int((*code).into())).collect()),
                    Core::string,
                );
                if self.is_overloaded_string(ty) {
                    return self.method("IsString", "fromString", ty, span, Origin::Literal).apply(vec![text]);
                }
                let string = Type::Alias([self.wired_type("String"), Type::list(self.wired_type("Char"))].into());
                let before = self.errors.len();
                self.expect(span, &string, ty);
                if self.errors.len() > before
                    && !matches!(self.head(ty), Type::Constructor(TypeId::LIST))
                    && self.could_be_string(ty)
                {
                    self.errors[before].hint =
                        Some("with `{-# LANGUAGE OverloadedStrings #-}`, a literal can have that type".into());
                }
                text
            }
        }
    }

    /// Whether the type is known to be in `IsString`.
    pub fn could_be_string(&mut self, ty: &Type) -> bool {
        let predicate = Predicate::new(self.world.type_named("IsString"), ty.clone());
        self.find_instance(&predicate).is_some() || self.given(&self.givens.clone(), &predicate).is_some()
    }

    pub fn is_overloaded_string(&mut self, ty: &Type) -> bool {
        self.extensions.has("OverloadedStrings") && !self.same(ty, &Type::list(self.wired_type("Char")))
    }

    /// The result's type is settled before the arguments are looked at, so that it reaches them.
    fn application(&mut self, expression: &Expr, expected: &Type) -> Core {
        let (mut head, mut arguments) = expression.spine();
        // Read as an application, `f $ x` can pass a polymorphic argument.
        while let (Form::Name(name), [function, _, ..]) = (&head.form, &arguments[..])
            && name.target == Target::Value(self.world.value_named("$"))
        {
            let (inner, earlier) = function.spine();
            arguments.splice(..1, earlier);
            head = inner;
        }
        let (function, head_type) = self.function_of(head);
        let origin =
            if let Form::Name(name) = &head.form { Origin::Use(name.text) } else { Origin::Syntax("this expression") };
        let (mut ty, mut slots, mut is_sound) = (head_type.clone(), Vec::new(), true);
        let mut earlier = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            if let Form::TypeArgument(written) = &argument.form {
                ty = self.type_argument(head, &ty, written, origin, &mut earlier);
                continue;
            }
            let (dictionaries, function) = self.instantiate(&ty, head.span, origin);
            let dictionaries = [std::mem::take(&mut earlier), dictionaries].concat();
            let (parameter, result) = self.as_function(&function).unwrap_or_else(|| {
                self.too_many_arguments(head, &head_type, index, &arguments);
                is_sound = false;
                (self.fresh(), self.fresh())
            });
            slots.push((argument, dictionaries, parameter));
            ty = result;
        }
        let (last, result) = self.instantiate(&ty, head.span, origin);
        self.here = expression.span;
        let outcome = if is_sound { self.unify(&result, expected) } else { Ok(()) };
        let mut passed = Vec::new();
        for (index, (argument, dictionaries, parameter)) in slots.into_iter().enumerate() {
            // With too many arguments, they are likely to be grouped wrongly, and so not to fit either.
            let parameter = if is_sound { parameter } else { self.fresh() };
            passed.extend(dictionaries);
            passed.push(self.check_as(argument, &parameter, |this| this.role_of_argument(head, index, argument)));
        }
        match (outcome, self.restriction_on(head)) {
            (Ok(()), _) => {}
            (Err(mismatch), None) => self.mismatch(expression.span, mismatch, &result, expected),
            (Err(mismatch), Some(name)) => {
                let report = |this: &mut Self| this.mismatch(expression.span, mismatch, &result, expected);
                self.explained(expression.span, report, |_| restriction_hint(&name));
            }
        }
        passed.extend(earlier.into_iter().chain(last));
        if arguments.is_empty() { function.apply(passed) } else { self.at(expression.span, function.apply(passed)) }
    }

    /// Gives the first variable of `ty` its type. The contexts before that variable add to `dictionaries`.
    #[inline(never)]
    fn type_argument(
        &mut self,
        head: &Expr,
        ty: &Type,
        written: &TypeExpr,
        origin: Origin,
        dictionaries: &mut Vec<Core>,
    ) -> Type {
        let is_inferred = matches!(&head.form, Form::Name(name) if self.inferred.contains(&name.target));
        let (Type::Forall(scheme), false) = (self.shallow(ty), is_inferred) else {
            let [shown] = self.show([ty]);
            let hint = if is_inferred {
                "only a signature gives the variables an order".into()
            } else {
                format!("the type here is `{shown}`")
            };
            self.errors
                .push(Diagnostic::new(written.span, "there is no type variable for this to stand for").hint(hint));
            return self.fresh();
        };
        let Some((first, rest)) = scheme.variables.split_first() else {
            dictionaries.extend(scheme.context.iter().map(|predicate| self.want(predicate.clone(), head.span, origin)));
            return self.type_argument(head, &scheme.body, written, origin, dictionaries);
        };
        let kind = if is_type_of_values(*first, &scheme.body) { STAR } else { self.fresh() };
        let (argument, unknown) = (self.convert_whole(written, &kind), self.fresh());
        self.expect(written.span, &argument, &unknown);
        Type::forall(rest.into(), scheme.context.clone(), scheme.body.clone()).substitute(&[(first.id, argument)])
    }

    fn restriction_on(&self, head: &Expr) -> Option<Name> {
        if let Form::Name(name) = &head.form { self.restricted.get(&name.target).copied() } else { None }
    }

    #[inline(never)]
    fn role_of_argument(&self, head: &Expr, index: usize, argument: &Expr) -> String {
        match (&head.form, self.restriction_on(head)) {
            (_, Some(name)) => restriction_hint(&name),
            // A section or a range has no name in the source.
            (Form::Name(name), _) if name.span.start <= argument.span.start && argument.span.end <= name.span.end => {
                "this does not fit what is round it".into()
            }
            (Form::Name(name), _) if name.text.is_operator() && index < 2 => {
                format!("this is the {} operand of `{name}`", ["left", "right"][index])
            }
            (Form::Name(name), _) => format!("this is the {} argument of `{name}`", ordinal(index + 1)),
            _ => format!("this is the function's {} argument", ordinal(index + 1)),
        }
    }

    #[inline(never)]
    fn too_many_arguments(&mut self, head: &Expr, ty: &Type, taken: usize, arguments: &[&Expr]) {
        let (given, last) = (arguments.len(), arguments[taken].span);
        let name = if let Form::Name(name) = &head.form { format!("`{name}`") } else { "this".into() };
        let [shown] = self.show([if let Type::Forall(scheme) = ty { &scheme.body } else { ty }]);
        let advice = match taken {
            _ if self.sources.locate(head.span).line < self.sources.locate(last).line => {
                "; a line that is further in goes on from the one above"
            }
            0 => "",
            _ => "; are parentheses missing?",
        };
        let message = match taken {
            0 => format!("{name} is not a function, but is given {}", count(given, "argument")),
            _ => format!("{name} takes {}, but is given {given}", count(taken, "argument")),
        };
        self.errors.push(Diagnostic::new(head.span, message).hint(format!("it has type `{shown}`{advice}")));
    }

    /// The head of an application, with its type as polymorphic as it is.
    fn function_of(&mut self, head: &Expr) -> (Core, Type) {
        match &head.form {
            Form::Name(name) => self.name(name),
            Form::Typed(inner, written) => {
                let ty = self.signature(written);
                (self.check_as(inner, &ty, |_| "the annotation says so".into()), ty)
            }
            _ => {
                let ty = self.fresh();
                (self.check(head, &ty), ty)
            }
        }
    }

    #[inline(never)]
    pub fn name(&mut self, name: &Name) -> (Core, Type) {
        let ty = self.type_of(name.target).unwrap_or_else(|| {
            if matches!(name.target, Target::Value(id) if matches!(self.world[id].role, Role::Field(_))) {
                let error = Diagnostic::new(
                    name.span,
                    format!("the field `{name}` has an existential type, and so is no function"),
                );
                self.errors.push(error.hint("take it out with a pattern"));
            } else {
                self.error(
                    name.span,
                    format!("`{name}` needs a signature, as its module and this one import each other"),
                );
            }
            self.fresh()
        });
        if self.inferring.contains_key(&name.target) {
            let hole = self.hole();
            self.inferring.entry(name.target).or_default().push(hole);
            return (Core::Hole(hole), ty);
        }
        let placed = match &*name.text {
            _ if self.is_library => None,
            "error" => Some("errorAt"),
            "undefined" => Some("undefinedAt"),
            _ => None,
        };
        match placed.filter(|_| name.target == Target::Value(self.world.value_named(&name.text))) {
            Some(placed) => (self.wired(placed).apply(vec![self.calls_at(name.span)]), ty),
            None => (variable(name.target), ty),
        }
    }

    /// A place as `error` prints it, and after it the calls on any stack that is in scope.
    fn calls_at(&mut self, span: Span) -> Core {
        let place = Core::string(format!("{} in main:{}", self.place(span), self.module));
        let stack = Predicate { class: self.world.type_named("HasCallStack"), arguments: Vec::new() };
        match self.given(&self.givens.clone(), &stack) {
            Some(stack) => self.wired("withCallers").apply(vec![stack, place]),
            None => place,
        }
    }
}
