//! Gives a closure the parameters of the function that it would return, where that repeats no real work.

use rustc_hash::FxHashMap;

use super::calls::Parameter;
use super::{Known, Simplifier};
use crate::passes::tools::is_harmless;
use crate::syntax::*;

/// How many expressions are looked at to see whether the work before the function is slight.
const MAX_EFFORT: usize = 200;

struct Survey<'s, 'a> {
    simplifier: &'s Simplifier<'a>,
    closure: &'s Binding,
    functions: FxHashMap<Var, &'s [Var]>,
    /// The parameters that every function which may be returned starts with.
    common: Option<Vec<Parameter>>,
    /// Running the body again for each call costs little.
    is_cheap: bool,
    /// The body may fail or loop before it gives the function.
    evaluates: bool,
    effort: usize,
}

impl Simplifier<'_> {
    /// Adds parameters, and gives their number.
    pub fn raise_arity(&mut self, closure: &mut Binding) -> usize {
        let marks = self.tables.variables[closure.variable].marks;
        if !closure.updatable && (closure.parameters.is_empty() || marks.dictionary)
            || closure.updatable && marks.noinline
        {
            return 0;
        }
        let mut survey = Survey {
            simplifier: self,
            closure,
            functions: FxHashMap::default(),
            common: None,
            is_cheap: true,
            evaluates: false,
            effort: 0,
        };
        survey.tail(&closure.body);
        let is_free = survey.is_cheap && (!survey.evaluates || self.liberties.raises_arity && !closure.updatable);
        let added = match survey.common {
            // Code that was to move into this one, where it would run once, must not move into a function.
            Some(_) if closure.updatable && self.takes_in_code(&closure.body) => return 0,
            Some(parameters) if is_free => parameters,
            Some(parameters) if self.liberties.raises_arity => {
                parameters.into_iter().take_while(|next| next.is_one_shot || next.rep == Rep::State).collect()
            }
            _ => return 0,
        };
        let site = self.tables.variables[closure.variable].site;
        for Parameter { rep, is_one_shot } in &added {
            let parameter = self.tables.fresh(if *rep == Rep::State { "s" } else { "eta" }, *rep, site);
            self.tables.variables[parameter].marks.once = *is_one_shot;
            closure.parameters.push(parameter);
        }
        closure.updatable &= added.is_empty();
        self.changes += added.len();
        added.len()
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
                self.is_cheap = self.is_cheap && self.is_slight(&case.scrutinee);
                case.branches().for_each(|branch| self.tail(branch));
            }
            leaf if self.is_jump(leaf) => {}
            leaf if self.simplifier.fails(leaf) || self.is_own_call(leaf) => self.evaluates = true,
            leaf => match (self.lacking(leaf), &mut self.common) {
                (Some(own), Some(common)) => {
                    common.truncate(common.iter().zip(&own).take_while(|(left, right)| left.rep == right.rep).count());
                    common.iter_mut().zip(own).for_each(|(left, right)| left.is_one_shot |= right.is_one_shot);
                }
                (Some(own), None) => self.common = Some(own),
                (None, _) => self.is_cheap = false,
            },
        }
    }

    fn closures(&mut self, group: &'s Group) {
        self.functions.extend(group.bindings.iter().map(|binding| (binding.variable, &binding.parameters[..])));
        self.is_cheap =
            self.is_cheap && group.bindings.iter().all(|binding| binding.is_value() || self.is_slight(&binding.body));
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
                        || self.is_own_call(leaf)
                        || self.lacking(leaf).is_some()
                        || self.simplifier.fails(leaf)
                }
                Expr::Jump(..) | Expr::Construct(..) | Expr::Tuple(_) | Expr::Literal(_) => true,
            }
    }

    fn is_jump(&self, leaf: &Expr) -> bool {
        matches!(leaf, Expr::Apply(head, ..) | Expr::Jump(head, _) if self.simplifier.occurrences.of[*head].is_label)
    }

    /// Such a call will be a partial application, if the closure does get more parameters.
    fn is_own_call(&self, leaf: &Expr) -> bool {
        matches!(leaf, Expr::Apply(head, arguments, _) if *head == self.closure.variable && arguments.len() == self.closure.parameters.len())
    }

    /// The further arguments that a partial application takes.
    fn lacking(&self, leaf: &Expr) -> Option<Vec<Parameter>> {
        let Expr::Apply(head, arguments, _) = leaf else { return None };
        let parameters =
            match (self.functions.get(head), self.simplifier.knowledge(&self.simplifier.resolve((*head).into()))) {
                (Some(parameters), _) => Parameter::all(parameters, self.simplifier.tables),
                (_, Known::Function(function)) => function.parameters.clone(),
                _ => return None,
            };
        parameters.get(arguments.len()..).filter(|rest| !rest.is_empty()).map(Vec::from)
    }
}
