//! Gives a closure the parameters of the function that it would return, where that repeats no real work.
//!
//! # Actions
//!
//! An action of `IO` is taken to be run once, as under GHC. So is one of any other monad that a recursive function
//! gives, such as an interpreter's `eval`, unless the work to be repeated has a name: what a programmer wants shared,
//! they bind with `let` or `where`.

use rustc_hash::FxHashMap;

use super::calls::Parameter;
use super::{Continuation, Known, Simplifier};
use crate::passes::tools::{atoms, is_harmless, let_in, size};
use crate::syntax::*;

/// How many expressions are looked at to see whether the work before the function is slight.
const MAX_EFFORT: usize = 600;

/// The largest recursive group whose members are looked at together.
const MAX_GROUP: usize = 32;

struct Survey<'s, 'a> {
    simplifier: &'s Simplifier<'a>,
    /// The closures of its own group, and those that its body has made.
    closures: FxHashMap<Var, &'s Binding>,
    /// A call of one of these is taken to give a function after slight work, unless their bodies show otherwise.
    assumed: Vec<Var>,
    /// Work counts only if it has a name.
    is_lenient: bool,
    /// The parameters that every function which may be returned starts with.
    common: Option<Vec<Parameter>>,
    /// Running the body again for each call costs little.
    is_cheap: bool,
    /// The body may fail or loop before it gives the function.
    evaluates: bool,
    effort: usize,
}

impl Simplifier<'_> {
    /// The parameters that a closure can be given. `group` has those that it may call, and be called by.
    pub fn further_parameters(&self, closure: &Binding, group: &[Binding]) -> Vec<Parameter> {
        let marks = self.tables.variables[closure.variable].marks;
        if !closure.updatable && (closure.parameters.is_empty() || marks.dictionary)
            || closure.updatable && marks.noinline
        {
            return Vec::new();
        }
        let survey = |is_lenient: bool| {
            let known = group.iter().filter(|_| group.len() <= MAX_GROUP).chain([closure]);
            let mut survey = Survey {
                simplifier: self,
                closures: known.map(|member| (member.variable, member)).collect(),
                assumed: vec![closure.variable],
                is_lenient,
                common: None,
                is_cheap: true,
                evaluates: false,
                effort: 0,
            };
            survey.tail(&closure.body);
            survey
        };
        let mut survey = match survey(false) {
            Survey { is_cheap: false, common: Some(common), .. }
                if self.is_recursive_action(closure, group, &common) =>
            {
                survey(true)
            }
            strict => strict,
        };
        let is_free = survey.is_cheap && (!survey.evaluates || self.liberties.raises_arity && !closure.updatable);
        match survey.common.take() {
            // Code that was to move into this one, where it would run once, must not move into a function.
            Some(_) if closure.updatable && self.takes_in_code(&closure.body) => Vec::new(),
            Some(parameters) if is_free => parameters,
            Some(parameters) if self.liberties.raises_arity => {
                parameters.into_iter().take_while(|next| next.is_one_shot || next.rep == Rep::State).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Only before fusion ends, since strictness later makes decisions of named thunks.
    fn is_recursive_action(&self, closure: &Binding, group: &[Binding], parameters: &[Parameter]) -> bool {
        let mut is_recursive = group.len() > 1;
        if self.fusion.is_none() || closure.updatable || !parameters.first().is_some_and(|first| first.is_action) {
            return false;
        }
        closure.body.walk(&mut |inner| is_recursive |= inner.mentions().any(|used| used == closure.variable));
        is_recursive
    }

    /// Adds parameters, and gives their number.
    pub fn raise_arity(&mut self, closure: &mut Binding, added: Vec<Parameter>) -> usize {
        let site = self.tables.variables[closure.variable].site;
        for Parameter { rep, is_one_shot, is_action } in &added {
            let parameter = self.tables.fresh(if *rep == Rep::State { "s" } else { "eta" }, *rep, site);
            let marks = &mut self.tables.variables[parameter].marks;
            (marks.once, marks.action) = (*is_one_shot, *is_action);
            closure.parameters.push(parameter);
        }
        closure.updatable &= added.is_empty();
        self.changes += added.len();
        added.len()
    }

    /// Makes a partial application a function of the rest of the parameters, in which the call can be inlined.
    pub fn saturate(
        &mut self,
        head: Var,
        arguments: Vec<Atom>,
        rest: &[Parameter],
        site: Site,
        next: Continuation,
    ) -> Expr {
        let variable = self.tables.fresh("function", Rep::Pointer, site);
        let mut function = Binding::thunk(variable, Expr::variable(head, site));
        self.raise_arity(&mut function, rest.into());
        let arguments = [arguments, atoms(&function.parameters).into()].concat();
        function.body = self.emit(Expr::Apply(head, arguments.into(), site));
        self.known[variable] = Known::Function(self.describe(&function).into());
        let body = self.deliver(Expr::variable(variable, site), next);
        let_in(false, vec![function], body)
    }

    fn takes_in_code(&self, body: &Expr) -> bool {
        let mut found = false;
        if !self.postponed.is_empty() {
            body.walk(&mut |inner| found |= inner.mentions().any(|variable| self.postponed.contains_key(&variable)));
        }
        found
    }
}

impl<'s> Survey<'s, '_> {
    fn tail(&mut self, expression: &'s Expr) {
        match expression {
            Expr::Let(group) => {
                self.closures(group);
                self.tail(&group.body);
            }
            Expr::Join(group) => {
                self.is_cheap &= !group.recursive;
                group.bindings.iter().for_each(|point| self.tail(&point.body));
                self.tail(&group.body);
            }
            Expr::Case(case) => {
                self.evaluates = true;
                if !self.is_lenient || case.branches().nth(1).is_none() {
                    self.count(&case.scrutinee);
                }
                case.branches().for_each(|branch| self.tail(branch));
            }
            leaf if self.is_jump(leaf) => {}
            leaf if self.simplifier.fails(leaf) || self.gives_function(leaf) => self.evaluates = true,
            leaf => match (self.lacking(leaf), &mut self.common) {
                (Some(own), Some(common)) => {
                    common.truncate(common.iter().zip(&own).take_while(|(left, right)| left.rep == right.rep).count());
                    for (left, right) in common.iter_mut().zip(own) {
                        left.is_one_shot |= right.is_one_shot;
                        left.is_action |= right.is_action;
                    }
                }
                (Some(own), None) => self.common = Some(own),
                (None, _) => self.is_cheap &= self.is_lenient && matches!(leaf, Expr::Apply(..)),
            },
        }
    }

    fn closures(&mut self, group: &'s Group) {
        self.closures.extend(group.bindings.iter().map(|binding| (binding.variable, binding)));
        for binding in group.bindings.iter().filter(|binding| !binding.is_value()) {
            if !self.is_lenient || !self.simplifier.tables.variables[binding.variable].marks.anonymous {
                self.count(&binding.body);
            }
        }
    }

    /// Takes account of work that would be repeated.
    fn count(&mut self, work: &'s Expr) {
        if self.is_cheap && !self.is_slight(work) {
            self.is_cheap = false;
        }
    }

    fn is_slight(&mut self, expression: &'s Expr) -> bool {
        self.effort += 1;
        self.effort < MAX_EFFORT
            && match expression {
                Expr::Let(group) => {
                    self.closures(group);
                    self.is_slight(&group.body)
                }
                Expr::Join(group) => {
                    !group.recursive
                        && group
                            .bindings
                            .iter()
                            .map(|point| &point.body)
                            .chain([&group.body])
                            .all(|part| self.is_slight(part))
                }
                Expr::Case(case) => case.branches().chain([&case.scrutinee]).all(|part| self.is_slight(part)),
                Expr::Primitive(primitive, operands, _) => is_harmless(*primitive, operands) || primitive.fails(),
                Expr::Apply(_, arguments, _) if arguments.is_empty() => self.simplifier.liberties.shares_values,
                leaf @ Expr::Apply(..) => {
                    self.is_jump(leaf)
                        || self.lacking(leaf).is_some()
                        || self.gives_function_aside(leaf)
                        || self.simplifier.fails(leaf)
                }
                Expr::Jump(..) | Expr::Construct(..) | Expr::Tuple(_) | Expr::Literal(_) => true,
            }
    }

    fn is_jump(&self, leaf: &Expr) -> bool {
        matches!(leaf, Expr::Apply(head, ..) | Expr::Jump(head, _) if self.simplifier.occurrences.of[*head].is_label)
    }

    /// The closure of this group or this body that is called with just the arguments that it has parameters for.
    fn callee(&self, leaf: &Expr) -> Option<&'s Binding> {
        let Expr::Apply(head, arguments, _) = leaf else { return None };
        let is_function = |callee: &&Binding| !arguments.is_empty() || callee.variable == self.assumed[0];
        self.closures.get(head).copied().filter(|callee| callee.parameters.len() == arguments.len()).filter(is_function)
    }

    /// Whether this is a call whose body stands for it: it is surveyed in place of the call, unless it is being already.
    fn gives_function(&mut self, leaf: &Expr) -> bool {
        let Some(callee) = self.callee(leaf) else { return false };
        if !self.assumed.contains(&callee.variable) {
            self.assumed.push(callee.variable);
            self.effort += size(&callee.body, MAX_EFFORT) / 4;
            self.is_cheap &= self.effort < MAX_EFFORT;
            if self.is_cheap {
                self.tail(&callee.body);
            }
        }
        true
    }

    /// The same for a call that is not the result, and so may give another kind of function.
    fn gives_function_aside(&mut self, leaf: &Expr) -> bool {
        let (common, evaluates) = (self.common.take(), self.evaluates);
        let gives_function = self.gives_function(leaf) && self.is_cheap;
        (self.common, self.evaluates) = (common, evaluates);
        gives_function
    }

    /// The further arguments that a partial application takes.
    fn lacking(&self, leaf: &Expr) -> Option<Vec<Parameter>> {
        let Expr::Apply(head, arguments, _) = leaf else { return None };
        let parameters =
            match (self.closures.get(head), self.simplifier.knowledge(&self.simplifier.resolve((*head).into()))) {
                (Some(closure), _) => Parameter::all(&closure.parameters, self.simplifier.tables),
                (_, Known::Function(function)) => function.parameters.clone(),
                _ => return None,
            };
        parameters.get(arguments.len()..).filter(|rest| !rest.is_empty()).map(Vec::from)
    }
}
