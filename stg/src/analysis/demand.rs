//! Strictness: the variables that an expression is sure to evaluate, unless it fails.
//!
//! It looks at one level only. Nothing counts as sure beyond an effect that the outside world could see, and in an
//! action a raise is no failure but an exit, as `throwIO` and `exitWith` need.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::top_level_groups;
use crate::primitive::Operation;
use crate::syntax::*;

/// Larger sets are cut down, which only loses precision.
const MAX_VARIABLES: usize = 32;

/// A recursive group that has not settled by now is taken to demand nothing.
const MAX_ITERATIONS: usize = 12;

/// A variable is evaluated. If its type is seen to have one constructor, this has that.
pub type Demand = Option<Con>;

/// `None` is the demand of code that fails, which may as well evaluate anything.
#[derive(Clone, PartialEq, Default)]
struct Demands(Option<Vec<(Var, Demand)>>);

/// What a call with all its arguments demands.
#[derive(Clone, PartialEq, Default)]
pub struct Signature {
    pub parameters: Vec<Option<Demand>>,
    free: Demands,
}

pub struct Strictness<'a> {
    tables: &'a Tables,
    pub signatures: SecondaryMap<Var, Option<Signature>>,
    /// The thunks that the body of their `let` demands.
    pub demanded: EntitySet<Var>,
    /// What any `case` on a variable, even in a thunk, has shown of its type.
    shapes: SecondaryMap<Var, Demand>,
    /// Inside some `case`, a variable may have a type that it has nowhere else.
    has_refinement: bool,
    globals: EntitySet<Var>,
}

impl Signature {
    pub fn diverges(&self) -> bool {
        self.free.0.is_none()
    }
}

impl Demands {
    const NONE: Demands = Demands(Some(Vec::new()));

    fn both(self, other: Demands) -> Demands {
        let (Some(mut all), Some(more)) = (self.0, other.0) else { return Demands(None) };
        for (variable, demand) in more {
            match all.binary_search_by_key(&variable, |(known, _)| *known) {
                Ok(index) => all[index].1 = all[index].1.or(demand),
                Err(index) if all.len() < MAX_VARIABLES => all.insert(index, (variable, demand)),
                Err(_) => {}
            }
        }
        Demands(Some(all))
    }

    fn either(self, mut other: Demands) -> Demands {
        match self.0 {
            Some(own) if other.0.is_some() => Demands(Some(
                own.into_iter()
                    .filter_map(|(variable, demand)| Some((variable, other.take(variable)?.or(demand))))
                    .collect(),
            )),
            own => Demands(own.or(other.0)),
        }
    }

    fn take(&mut self, variable: Var) -> Option<Demand> {
        let all = self.0.as_mut()?;
        all.binary_search_by_key(&variable, |(known, _)| *known).ok().map(|index| all.remove(index).1)
    }
}

impl<'a> Strictness<'a> {
    pub fn of(program: &'a Program) -> Self {
        let mut this = Strictness {
            tables: &program.tables,
            signatures: SecondaryMap::new(),
            demanded: EntitySet::new(),
            shapes: SecondaryMap::new(),
            has_refinement: program.tables.families.values().any(|family| family.refines),
            globals: EntitySet::new(),
        };
        this.globals.extend(program.bindings.iter().map(|binding| binding.variable));
        for (members, recursive) in top_level_groups(program) {
            this.group(&members.iter().map(|index| &program.bindings[*index]).collect::<Vec<_>>(), recursive, None);
        }
        this
    }

    /// Join points come with whether their closure is an action. An inner group starts from its last answer.
    fn group(&mut self, bindings: &[&Binding], recursive: bool, labels: Option<bool>) {
        let (code, thunks): (Vec<&Binding>, Vec<&Binding>) =
            bindings.iter().partition(|binding| labels.is_some() || !binding.parameters.is_empty());
        let blank = |binding: &Binding, free| Signature { parameters: vec![None; binding.parameters.len()], free };
        code.iter().for_each(|binding| {
            _ = self.signatures[binding.variable].get_or_insert_with(|| blank(binding, Demands(None)))
        });
        for iteration in 0..=MAX_ITERATIONS {
            let mut is_settled = true;
            if iteration == MAX_ITERATIONS {
                code.iter().for_each(|binding| self.signatures[binding.variable] = Some(blank(binding, Demands::NONE)));
            }
            for binding in &code {
                let mut free =
                    self.expression(&binding.body, labels == Some(true) || self.has_token(&binding.parameters));
                let signature = Some(Signature {
                    parameters: binding.parameters.iter().map(|parameter| free.take(*parameter)).collect(),
                    free,
                });
                if iteration < MAX_ITERATIONS && self.signatures[binding.variable] != signature {
                    (self.signatures[binding.variable], is_settled) = (signature, false);
                }
            }
            if is_settled || !recursive {
                break;
            }
        }
        thunks.into_iter().for_each(|thunk| _ = self.expression(&thunk.body, false));
    }

    fn refines(&self, pattern: &Pattern) -> bool {
        let Pattern::Constructor(con) = pattern else { return false };
        self.tables.constructors[*con].family.is_some_and(|family| self.tables.families[family].refines)
    }

    fn has_token(&self, variables: &[Var]) -> bool {
        variables.iter().any(|variable| self.tables.variables[*variable].rep == Rep::State)
    }

    fn passes_token(&self, arguments: &[Atom]) -> bool {
        arguments.iter().any(|argument| self.tables.rep_of(argument) == Rep::State)
    }

    fn on(&self, variable: Var, demand: Demand) -> Demands {
        let is_lazy = self.tables.variables[variable].rep == Rep::Pointer && !self.globals.contains(variable);
        Demands(Some(is_lazy.then_some((variable, demand)).into_iter().collect()))
    }

    fn expression(&mut self, expression: &Expr, is_action: bool) -> Demands {
        match expression {
            Expr::Let(group)
                if let [thunk @ Binding { updatable: true, .. }] = &group.bindings[..]
                    && !group.recursive =>
            {
                let (own, mut rest) = (self.expression(&thunk.body, false), self.expression(&group.body, is_action));
                if rest.take(thunk.variable).is_none() {
                    self.demanded.remove(thunk.variable);
                    return rest;
                }
                self.demanded.insert(thunk.variable);
                rest.both(own)
            }
            Expr::Let(group) | Expr::Join(group) => {
                self.group(
                    &group.bindings.iter().collect::<Vec<_>>(),
                    group.recursive,
                    matches!(expression, Expr::Join(_)).then_some(is_action),
                );
                let mut demands = self.expression(&group.body, is_action);
                group.bindings.iter().for_each(|binding| _ = demands.take(binding.variable));
                demands
            }
            Expr::Case(case) => self.case(case, is_action),
            Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) => match &self.signatures[*head] {
                Some(signature)
                    if signature.diverges()
                        && self.passes_token(&arguments[signature.parameters.len().min(arguments.len())..]) =>
                {
                    Demands::NONE
                }
                Some(signature) if signature.parameters.len() <= arguments.len() => {
                    let passed = signature
                        .parameters
                        .iter()
                        .zip(arguments)
                        .filter_map(|(demand, argument)| Some(self.on(argument.variable()?, (*demand)?)));
                    passed.fold(signature.free.clone(), Demands::both)
                }
                _ => self.on(*head, None),
            },
            Expr::Primitive(primitive, ..) if primitive.fails() && !is_action => Demands(None),
            _ => Demands::NONE,
        }
    }

    fn case(&mut self, case: &Case, is_action: bool) -> Demands {
        let gives_token =
            self.has_token(case.tuple_alternative().map_or(std::slice::from_ref(&case.binder), |tuple| &tuple.fields));
        let mut rest = Demands(None);
        for (index, branch) in case.branches().enumerate() {
            let mut own = self.expression(branch, is_action || gives_token);
            case.alternatives
                .get(index)
                .into_iter()
                .flat_map(|alternative| &alternative.fields)
                .for_each(|field| _ = own.take(*field));
            rest = rest.either(own);
        }
        if case.alternatives.iter().any(|alternative| self.refines(&alternative.pattern)) {
            rest.0.iter_mut().flatten().for_each(|(_, demand)| *demand = None);
        }
        let matched = match case.alternatives.first() {
            Some(Alternative { pattern: Pattern::Constructor(con), .. }) if self.tables.family_size(*con) == 1 => {
                Some(*con)
            }
            _ => None,
        };
        let shape = rest.take(case.binder).flatten().or(matched).or(self.shapes[case.binder]);
        if let Some(variable) =
            case.scrutinee.mentions().next().filter(|_| case.scrutinee.atoms().is_empty() && !self.has_refinement)
        {
            self.shapes[variable] = self.shapes[variable].or(shape);
        }
        let first = match &case.scrutinee {
            Expr::Apply(variable, arguments, _) if arguments.is_empty() => self.on(*variable, shape),
            scrutinee => self.expression(scrutinee, is_action),
        };
        let is_visible = match &case.scrutinee {
            Expr::Primitive(primitive, ..) => {
                primitive.operation == Operation::Catch || primitive.is_service() && primitive.has_effect()
            }
            Expr::Apply(_, arguments, _) => self.passes_token(arguments),
            scrutinee => gives_token || is_action && !scrutinee.is_leaf(),
        };
        if is_visible { first } else { first.both(rest) }
    }
}
