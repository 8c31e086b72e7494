//! Uses strictness. A thunk that is sure to be needed is evaluated at once. A function or join point gets a worker,
//! which takes the fields of its strict arguments, and returns those of a result that it always builds.
//!
//! This leaves boxes that are built only to be opened, for the simplifier to remove.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use super::tools::{self, Liberties, all_bindings, let_in, rewrite};
use crate::analysis::demand::Strictness;
use crate::owners::Owner;
use crate::syntax::*;

const MAX_FIELDS: usize = 6;
const MAX_PARAMETERS: usize = 12;

/// The constructors that a worker has opened.
#[derive(Clone)]
struct Plan {
    worker: Var,
    parameters: Vec<Option<Con>>,
    result: Builds,
    is_label: bool,
}

#[derive(Clone, PartialEq, Default)]
enum Builds {
    #[default]
    Nothing,
    Always(Con),
    /// A tuple of these representations, with the boxes that some of its components always are.
    Tuple(Vec<(Rep, Option<Con>)>),
    Various,
}

impl Builds {
    fn tuple(components: Vec<(Rep, Option<Con>)>) -> Builds {
        if components.iter().any(|(_, con)| con.is_some()) { Builds::Tuple(components) } else { Builds::Various }
    }

    /// Takes in another way to return, and tells whether that changed anything.
    fn widen(&mut self, other: &Builds) -> bool {
        let both = match (&*self, other) {
            (Builds::Nothing, only) | (only, Builds::Nothing) => only.clone(),
            (Builds::Tuple(own), Builds::Tuple(other))
                if own.iter().map(|part| part.0).eq(other.iter().map(|part| part.0)) =>
            {
                Builds::tuple(
                    own.iter().zip(other).map(|(own, other)| (own.0, own.1.filter(|_| own == other))).collect(),
                )
            }
            (own, other) if own == other => return false,
            _ => Builds::Various,
        };
        std::mem::replace(self, both) != *self
    }
}

pub fn run(program: &mut Program, _: Options) {
    let liberties = Liberties::of(program);
    if !liberties.reorders {
        return;
    }
    let strictness = Strictness::of(program);
    let mut plans = if liberties.trusts_patterns { plan(program, &strictness) } else { SecondaryMap::new() };
    let (demanded, tables) = (strictness.demanded, &mut program.tables);
    plans.values_mut().flatten().filter(|plan| !plan.is_label).for_each(|plan| plan.worker = tables.copy(plan.worker));
    let mut splitter = Splitter { tables, plans };
    for binding in &mut program.bindings {
        splitter.results(binding);
        rewrite(&mut binding.body, &mut |expression| {
            if let Expr::Let(group) = expression {
                group.bindings.iter_mut().for_each(|inner| splitter.results(inner));
            }
        });
        rewrite(&mut binding.body, &mut |expression| splitter.expression(expression, &demanded));
    }
    splitter.group(&mut program.bindings);
}

fn is_number(con: Con, tables: &Tables) -> bool {
    matches!(tables.constructors[con].fields[..], [field] if field.rep != Rep::Pointer)
}

fn is_small(con: Con, tables: &Tables) -> bool {
    tables.family_size(con) == 1 && (1..=MAX_FIELDS).contains(&tables.constructors[con].fields.len())
}

fn plan(program: &Program, strictness: &Strictness<'_>) -> SecondaryMap<Var, Option<Plan>> {
    let (tables, kept) = (&program.tables, kept_whole(program, strictness));
    let (mut plans, mut shapes) = (SecondaryMap::<Var, Option<Plan>>::new(), SecondaryMap::<Var, Option<Con>>::new());
    let mut labels = EntitySet::new();
    program.walk(|expression| match expression {
        Expr::Join(group) => labels.extend(group.bindings.iter().map(|point| point.variable)),
        Expr::Case(case)
            if let [Alternative { pattern: Pattern::Constructor(con), .. }] = &case.alternatives[..]
                && case.default.is_none() =>
        {
            shapes[case.binder] = Some(*con).filter(|con| is_number(*con, tables));
        }
        _ => {}
    });
    let bindings = all_bindings(program);
    for binding in &bindings {
        let (variable, is_label) = (binding.variable, labels.contains(binding.variable));
        if let (Form::Constructor(con, _), false) = (binding.form(), is_label) {
            shapes[variable] = Some(con).filter(|con| is_number(*con, tables));
        }
        let Some(signature) = strictness.signatures[variable].as_ref().filter(|_| variable != program.main) else {
            continue;
        };
        let mut room = MAX_PARAMETERS.saturating_sub(binding.parameters.len());
        for (parameter, demand) in binding.parameters.iter().zip(&signature.parameters) {
            let con = demand
                .flatten()
                .filter(|con| is_number(*con, tables) || is_small(*con, tables) && !kept.contains(*parameter));
            shapes[*parameter] = con.filter(|con| {
                room.checked_sub(tables.constructors[*con].fields.len() - 1).map(|left| room = left).is_some()
            });
        }
        let parameters = binding.parameters.iter().map(|parameter| shapes[*parameter]).collect();
        plans[variable] = (!tables.variables[variable].marks.dictionary).then_some(Plan {
            worker: variable,
            parameters,
            result: Builds::Various,
            is_label,
        });
    }
    let functions: Vec<&Binding> = bindings
        .into_iter()
        .filter(|binding| plans[binding.variable].as_ref().is_some_and(|plan| !plan.is_label))
        .collect();
    let results = results(&functions, &plans, &shapes, strictness, tables);
    for (variable, slot) in plans.iter_mut() {
        if let Some(plan) = slot.as_mut().filter(|_| results[variable] != Builds::Nothing) {
            plan.result = results[variable].clone();
        }
        slot.take_if(|plan| plan.result == Builds::Various && plan.parameters.iter().all(Option::is_none));
    }
    plans
}

/// The variables whose box is needed, so that a worker would have to build it again.
fn kept_whole(program: &Program, strictness: &Strictness<'_>) -> EntitySet<Var> {
    let (mut kept, mut sources) = (Vec::new(), SecondaryMap::<Var, Vec<Var>>::new());
    program.walk(|expression| match expression {
        Expr::Case(case) => {
            sources[case.binder].extend(case.scrutinee.mentions().next().filter(|_| case.scrutinee.atoms().is_empty()))
        }
        Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) => {
            let signature =
                strictness.signatures[*head].as_ref().filter(|signature| signature.parameters.len() <= arguments.len());
            let is_opened = |index: usize| {
                signature.is_some_and(|signature| {
                    matches!(signature.parameters.get(index), Some(Some(Some(_)))) || signature.diverges()
                })
            };
            kept.extend(
                arguments
                    .iter()
                    .enumerate()
                    .filter(|(index, _)| !is_opened(*index))
                    .filter_map(|(_, argument)| argument.variable()),
            );
        }
        other => kept.extend(other.mentions()),
    });
    crate::analysis::closure(kept, &sources)
}

/// A function builds its result only if all that it calls in tail position do, so no loop loses its tail calls.
fn results(
    functions: &[&Binding],
    plans: &SecondaryMap<Var, Option<Plan>>,
    shapes: &SecondaryMap<Var, Option<Con>>,
    strictness: &Strictness<'_>,
    tables: &Tables,
) -> SecondaryMap<Var, Builds> {
    let (mut results, mut callers) = (SecondaryMap::<Var, Builds>::new(), SecondaryMap::<Var, Vec<Var>>::new());
    for function in functions {
        function.body.for_each_tail(&mut |leaf| {
            let built = match leaf {
                Expr::Construct(con, ..) => Some(*con),
                Expr::Tuple(components) => {
                    let component = |atom: &Atom| {
                        (
                            tables.rep_of(atom),
                            atom.variable().and_then(|variable| shapes[variable]).filter(|con| is_number(*con, tables)),
                        )
                    };
                    results[function.variable].widen(&Builds::tuple(components.iter().map(component).collect()));
                    return;
                }
                Expr::Primitive(primitive, ..) if primitive.fails() => return,
                Expr::Apply(variable, arguments, _) if arguments.is_empty() => shapes[*variable],
                Expr::Apply(head, arguments, _)
                    if plans[*head].as_ref().is_some_and(|plan| plan.parameters.len() == arguments.len()) =>
                {
                    let diverges = strictness.signatures[*head].as_ref().is_some_and(|signature| signature.diverges());
                    return callers[*head].extend((!diverges).then_some(function.variable));
                }
                _ => None,
            };
            results[function.variable]
                .widen(&built.filter(|con| is_small(*con, tables)).map_or(Builds::Various, Builds::Always));
        });
    }
    let mut changed: Vec<Var> = functions.iter().map(|function| function.variable).collect();
    while let Some(callee) = changed.pop() {
        let result = results[callee].clone();
        changed.extend(callers[callee].iter().filter(|caller| results[**caller].widen(&result)));
    }
    results
}

struct Splitter<'a> {
    tables: &'a mut Tables,
    plans: SecondaryMap<Var, Option<Plan>>,
}

impl Splitter<'_> {
    fn expression(&mut self, expression: &mut Expr, demanded: &EntitySet<Var>) {
        match expression {
            Expr::Let(group) if demanded.contains(group.bindings[0].variable) => {
                let Binding { variable, body, .. } = group.bindings.remove(0);
                *expression = body.then(variable, group.body.take(), self.tables.variables[variable].site);
            }
            Expr::Let(group) => group.recursive |= self.group(&mut group.bindings),
            Expr::Join(group) => _ = self.group(&mut group.bindings),
            Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) => {
                if let Some(plan) = self.plans[*head].clone().filter(|plan| plan.parameters.len() == arguments.len()) {
                    let (arguments, own) = (std::mem::take(arguments), self.tables.variables[plan.worker].site);
                    *expression = self.call(&plan, &arguments, expression.site().unwrap_or(own));
                }
            }
            _ => {}
        }
    }

    /// Makes a function's body return as its worker does. Tail calls that return alike stay tail calls.
    fn results(&mut self, function: &mut Binding) {
        let Some(Plan { result, .. }) = self.plans[function.variable].clone() else { return };
        let site = self.tables.variables[function.variable].site;
        function.body.for_each_tail_mut(&mut |leaf| {
            let site = leaf.site().unwrap_or(site);
            let callee = leaf.head().and_then(|head| self.plans[head].clone());
            *leaf = match (&result, callee.filter(|plan| plan.parameters.len() == leaf.atoms().len())) {
                (Builds::Nothing | Builds::Various, _) => return,
                _ if matches!(leaf, Expr::Primitive(primitive, ..) if primitive.fails()) => return,
                (_, Some(plan)) if plan.result == result => {
                    self.call(&Plan { result: Builds::Various, ..plan }, leaf.atoms(), site)
                }
                (Builds::Always(con), _) => {
                    let fields = tools::fields(self.tables, *con, site);
                    let returned = if is_number(*con, self.tables) {
                        Expr::variable(fields[0], site)
                    } else {
                        Expr::Tuple(tools::atoms(&fields))
                    };
                    self.open(leaf.take(), *con, fields, returned, site)
                }
                (Builds::Tuple(components), _) => {
                    let [boxed, unboxed] = self.components(components, site);
                    let opened = components.iter().zip(boxed.iter().zip(&unboxed));
                    let body =
                        opened.fold(
                            Expr::Tuple(tools::atoms(&unboxed)),
                            |body, ((_, con), (boxed, field))| match con {
                                Some(con) => self.open(Expr::variable(*boxed, site), *con, vec![*field], body, site),
                                None => body,
                            },
                        );
                    self.tables.unpack(leaf.take(), boxed, body, site)
                }
            }
        });
    }

    /// Each function stays, for its other uses, as a call of its worker. It tells whether there is such a one.
    fn group(&mut self, bindings: &mut Vec<Binding>) -> bool {
        let mut wrappers = Vec::new();
        for binding in bindings.iter_mut() {
            let Some(plan) = self.plans[binding.variable].clone() else { continue };
            let site = self.tables.variables[plan.worker].site;
            if !plan.is_label {
                let parameters: Vec<Var> =
                    binding.parameters.iter().map(|parameter| self.tables.copy(*parameter)).collect();
                let nowhere = self.tables.site_for(Owner::Nobody, site);
                let body = self.call(&plan, &tools::atoms(&parameters), nowhere);
                self.tables.variables[binding.variable].marks.noinline = false;
                wrappers.push(Binding::plain(std::mem::replace(&mut binding.variable, plan.worker), parameters, body));
            }
            for (parameter, con) in std::mem::take(&mut binding.parameters).into_iter().zip(plan.parameters) {
                let fields = con.map_or(vec![parameter], |con| tools::fields(self.tables, con, site));
                if let Some(con) = con {
                    binding.body = tools::rebuild(self.tables, con, &fields, site, |value| {
                        let_in(false, vec![Binding::plain(parameter, Vec::new(), value)], binding.body.take())
                    });
                }
                binding.parameters.extend(fields);
            }
        }
        let has_wrappers = !wrappers.is_empty();
        bindings.append(&mut wrappers);
        has_wrappers
    }

    fn call(&mut self, plan: &Plan, arguments: &[Atom], site: Site) -> Expr {
        let (mut passed, mut opened) = (Vec::new(), Vec::new());
        for (argument, con) in arguments.iter().zip(&plan.parameters) {
            let Some(con) = *con else {
                passed.push(argument.clone());
                continue;
            };
            let fields = tools::fields(self.tables, con, site);
            passed.extend(tools::atoms(&fields));
            opened.push((Expr::atom(argument.clone(), site), con, fields));
        }
        let mut call = if plan.is_label {
            Expr::Jump(plan.worker, passed.into())
        } else {
            Expr::Apply(plan.worker, passed.into(), site)
        };
        if let Builds::Tuple(components) = &plan.result {
            let [boxed, unboxed] = self.components(components, site);
            let boxes = components.iter().zip(boxed.iter().zip(&unboxed)).filter_map(|((_, con), (boxed, field))| {
                Some(Binding::plain(*boxed, Vec::new(), Expr::Construct((*con)?, [(*field).into()].into(), site)))
            });
            let body = let_in(false, boxes.collect(), Expr::Tuple(tools::atoms(&boxed)));
            call = self.tables.unpack(call, unboxed, body, site);
        } else if let Builds::Always(con) = plan.result {
            let fields = tools::fields(self.tables, con, site);
            let value = tools::rebuild(self.tables, con, &fields, site, |value| value);
            call = if is_number(con, self.tables) {
                call.then(fields[0], value, site)
            } else {
                self.tables.unpack(call, fields, value, site)
            };
        }
        opened.into_iter().rfold(call, |body, (argument, con, fields)| self.open(argument, con, fields, body, site))
    }

    /// Variables for a tuple with its boxes, and for the same without them.
    fn components(&mut self, components: &[(Rep, Option<Con>)], site: Site) -> [Vec<Var>; 2] {
        let boxed: Vec<Var> = components.iter().map(|(rep, _)| self.tables.fresh("part", *rep, site)).collect();
        let unboxed = components
            .iter()
            .zip(&boxed)
            .map(|((_, con), boxed)| con.map_or(*boxed, |con| tools::fields(self.tables, con, site)[0]))
            .collect();
        [boxed, unboxed]
    }

    fn open(&mut self, value: Expr, con: Con, fields: Vec<Var>, body: Expr, site: Site) -> Expr {
        self.tables.case(
            value,
            Rep::Pointer,
            vec![Alternative { pattern: Pattern::Constructor(con), fields, body }],
            None,
            site,
        )
    }
}
