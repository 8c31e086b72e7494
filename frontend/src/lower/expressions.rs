//! Expressions. Each argument that is not a variable gets a closure, which is updatable unless it is a value.

use stgc_stg::syntax::*;

use super::Lowerer;
use super::constructors::is_lazy;
use crate::core::{Constant, Core, DICTIONARY_PREFIX, Local};
use crate::world::ValueId;

/// The label that `Core::Fail` jumps to.
pub type Failure = Option<Var>;

fn literal(constant: &Constant) -> Option<Atom> {
    Some(Atom::Literal(match constant {
        Constant::Int(value) => Literal::Word(*value),
        Constant::Double(value) => Literal::Double(*value),
        Constant::Float(value) => Literal::Float(*value),
        _ => return None,
    }))
}

/// Puts closures round `body`. They are one recursive group only if they have to be.
pub fn with_closures(bindings: Vec<Binding>, is_recursive: bool, body: Expr) -> Expr {
    let Some(first) = bindings.iter().map(|binding| binding.variable).min() else { return body };
    let is_linked = |binding: &Binding| binding.is_value() && binding.body.mentions().any(|variable| variable >= first);
    Expr::Let(
        Group { recursive: is_recursive || bindings.len() > 1 && bindings.iter().any(is_linked), bindings, body }
            .into(),
    )
}

impl<'w> Lowerer<'w> {
    pub fn expression(&mut self, core: &'w Core, failure: Failure) -> Expr {
        match core {
            Core::At(span, inner) => {
                let outer = self.site;
                self.place(*span);
                let expression = self.expression(inner, failure);
                self.site = outer;
                expression
            }
            Core::Let { is_recursive, bindings, body } => self.local_bindings(bindings, *is_recursive, body, failure),
            Core::Match { subjects, rows, otherwise } => self.matching(subjects, rows, otherwise, failure),
            Core::Fail => self.jump(failure),
            Core::Apply(function, arguments) => match (self.world_call(core), &**function) {
                (Some("seq"), _) if arguments.len() == 2 => {
                    let (first, value) = (self.expression(&arguments[0], None), self.fresh(ANONYMOUS, Rep::Pointer));
                    first.then(value, self.expression(&arguments[1], failure), self.site)
                }
                (_, Core::Global(id)) if self.is_newtype_constructor(*id) && arguments.len() == 1 => {
                    self.expression(&arguments[0], None)
                }
                _ => self.leaf(core),
            },
            _ => self.leaf(core),
        }
    }

    /// The name in `primitives.stg` of what is called.
    fn world_call(&self, core: &Core) -> Option<&'w str> {
        if let Core::Stg(name) = self.world.definition(core.call()?.0)? { Some(name.as_str()) } else { None }
    }

    /// The name of the call, if it only says something of the lambda that it is given.
    fn promise(&self, core: &Core) -> Option<&'w str> {
        let is_unary = matches!(core, Core::Apply(_, arguments) if arguments.len() == 1);
        self.world_call(core).filter(|name| is_unary && matches!(*name, "once" | "monadic"))
    }

    pub fn jump(&mut self, failure: Failure) -> Expr {
        let label = failure.expect("a match that can fail is inside another");
        self.targets.insert(label);
        Expr::Jump(label, [].into())
    }

    fn local_bindings(
        &mut self,
        bindings: &'w [(Local, Core)],
        is_recursive: bool,
        body: &'w Core,
        failure: Failure,
    ) -> Expr {
        // A variable that is forced at once needs no thunk.
        if let ([(local, value)], Core::Apply(_, arguments), false) = (bindings, body, is_recursive)
            && let [Core::Local(forced), rest] = &arguments[..]
            && forced == local
            && self.world_call(body) == Some("seq")
        {
            let (value, variable) = (self.expression(value, None), self.bind(*local));
            return value.then(variable, self.expression(rest, failure), self.site);
        }
        let closures = self.closures(bindings);
        with_closures(closures, is_recursive, self.expression(body, failure))
    }

    pub fn closures(&mut self, bindings: &'w [(Local, Core)]) -> Vec<Binding> {
        let (variables, mut closures): (Vec<Var>, _) =
            (bindings.iter().map(|(local, _)| self.bind(*local)).collect(), Vec::new());
        for (variable, (local, value)) in variables.into_iter().zip(bindings) {
            let outer = self.definition;
            // What the source defines has the place of its name, inside any dictionaries that were inferred for it.
            let inside = if let Core::Lambda(_, body) = value { body } else { value };
            if matches!(inside, Core::At(..)) {
                self.definition = Some(self.tables.define(&local.name, outer));
            }
            self.closure(variable, value, &mut closures);
            self.definition = outer;
        }
        closures
    }

    pub fn bind(&mut self, local: Local) -> Var {
        let variable = self.fresh(&local.name, Rep::Pointer);
        self.tables.variables[variable].marks.holds_dictionary = local.name.starts_with(DICTIONARY_PREFIX);
        self.locals.insert(local, variable);
        variable
    }

    #[inline(never)]
    fn leaf(&mut self, core: &'w Core) -> Expr {
        let mut closures = Vec::new();
        let body = match core {
            _ if let Some(value) = self.construction(core, true, &mut closures) => value,
            Core::Literal(Constant::String(text)) => {
                Expr::Apply(self.handwritten("unpack"), [Atom::string(text), Atom::word(0)].into(), self.site)
            }
            Core::Apply(function, arguments)
                if self.constant_dictionary(core).is_none() && self.promise(core).is_none() =>
            {
                let (function, arguments) = match self.known_method(core) {
                    Some(method) => (self.global(method), &arguments[1..]),
                    None => (self.atom(function, &mut closures), &arguments[..]),
                };
                Expr::Apply(
                    function,
                    arguments.iter().map(|argument| self.atom(argument, &mut closures).into()).collect(),
                    self.site,
                )
            }
            _ => Expr::variable(self.atom(core, &mut closures), self.site),
        };
        with_closures(closures, false, body)
    }

    /// The code of a constructor with all its arguments. Unless it `may_evaluate` strict fields, that is a value.
    fn construction(&mut self, core: &'w Core, may_evaluate: bool, closures: &mut Vec<Binding>) -> Option<Expr> {
        let (id, arguments) = match core {
            Core::Literal(Constant::String(text)) if text.is_empty() => (ValueId::NIL, &[][..]),
            Core::Literal(constant) => {
                return literal(constant)
                    .map(|value| Expr::Construct(self.box_of(self.tables.rep_of(&value)), [value].into(), self.site));
            }
            Core::List(elements) => return Some(self.list(elements, closures)),
            _ => core
                .call()
                .filter(|(id, _)| self.world.constructor(*id).is_some() && !self.is_newtype_constructor(*id))?,
        };
        let con = self.constructor(id);
        let fields = self.tables.constructors[con].fields.clone();
        let unboxed = |field: &Field, argument: &Core| {
            if let Core::Literal(constant) = argument {
                literal(constant).filter(|_| field.rep != Rep::Pointer)
            } else {
                None
            }
        };
        let is_value =
            fields.iter().zip(arguments).all(|(field, argument)| is_lazy(field) || unboxed(field, argument).is_some());
        if fields.len() != arguments.len() || !is_value && !may_evaluate {
            return None;
        }
        let arguments = fields.iter().zip(arguments).map(|(field, argument)| match unboxed(field, argument) {
            Some(value) => Ok(value),
            None if is_lazy(field) => Ok(self.atom(argument, closures).into()),
            None => Err(self.expression(argument, None)),
        });
        let arguments = arguments.collect();
        Some(self.construct(con, arguments))
    }

    fn list(&mut self, elements: &'w [Core], closures: &mut Vec<Binding>) -> Expr {
        let atoms: Vec<Var> = elements.iter().map(|element| self.atom(element, closures)).collect();
        let (nil, cons) = (self.constructor(ValueId::NIL), self.constructor(ValueId::CONS));
        atoms.into_iter().rfold(Expr::Construct(nil, [].into(), self.site), |rest, element| {
            let tail = self.fresh("rest", Rep::Pointer);
            closures.push(Binding::plain(tail, Vec::new(), rest));
            Expr::Construct(cons, [element.into(), tail.into()].into(), self.site)
        })
    }

    /// A variable for the value, for which it may add to `closures`.
    pub fn atom(&mut self, core: &'w Core, closures: &mut Vec<Binding>) -> Var {
        match core.unplaced() {
            Core::Local(local) => self.locals[local],
            Core::Global(id) => self.global(*id),
            inner if let Some(dictionary) = self.constant_dictionary(inner) => dictionary,
            inner @ Core::Apply(_, arguments)
                if let (Some(method), 1) = (self.known_method(inner), arguments.len()) =>
            {
                self.global(method)
            }
            inner
                if let Some((id, [wrapped])) = inner.call()
                    && self.is_newtype_constructor(id) =>
            {
                self.atom(wrapped, closures)
            }
            inner => {
                let name = match inner {
                    Core::Lambda(..) => "function",
                    Core::Literal(_) => "literal",
                    _ => "argument",
                };
                let variable = self.fresh(name, Rep::Pointer);
                self.tables.variables[variable].marks.anonymous = true;
                self.closure(variable, core, closures);
                variable
            }
        }
    }

    /// Adds the binding of `variable`, after those that a constructor needs for its fields.
    pub fn closure(&mut self, variable: Var, mut core: &'w Core, closures: &mut Vec<Binding>) {
        let (outer, mut parameters, mut promise, mut is_placed) = (self.site, Vec::new(), None, false);
        loop {
            core = match core {
                Core::At(span, inner) => {
                    self.place(*span);
                    if !std::mem::replace(&mut is_placed, true) || parameters.is_empty() {
                        self.tables.variables[variable].site = self.site;
                    }
                    inner
                }
                Core::Lambda(locals, body) => {
                    parameters.extend(locals.iter().map(|local| self.bind(*local)));
                    let first = parameters[parameters.len() - locals.len()];
                    let marks = &mut self.tables.variables[first].marks;
                    (marks.once, marks.action) = (promise == Some("once"), promise.take() == Some("monadic"));
                    body
                }
                Core::Apply(_, arguments) if let Some(name) = self.promise(core) => {
                    promise = Some(name);
                    &arguments[0]
                }
                _ if let Some((id, [wrapped])) = core.call()
                    && self.is_newtype_constructor(id) =>
                {
                    wrapped
                }
                _ => break,
            };
        }
        let value = if parameters.is_empty() { self.construction(core, false, closures) } else { None };
        let updatable = parameters.is_empty() && value.is_none();
        let body = value.unwrap_or_else(|| self.expression(core, None));
        closures.push(Binding { variable, updatable, parameters, body });
        self.site = outer;
    }
}
