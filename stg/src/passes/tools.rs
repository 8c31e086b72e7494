//! What several optimising passes need: copying code, measuring it, and knowing how far a program can be trusted.

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;

use crate::analysis::top_level_groups;
use crate::primitive::{Operation, Primitive};
use crate::syntax::*;

/// The liberties that the optimiser may take with a program.
#[derive(Clone, Copy)]
pub struct Liberties {
    /// A closure's value can stand in for it. That fails where one is evaluated anew at each entry.
    pub shares_values: bool,
    /// What is sure to be evaluated may be evaluated sooner, though another failure may then come first.
    pub reorders: bool,
    /// A variable that one path matches against a constructor holds that type on all paths.
    pub trusts_patterns: bool,
    /// As in GHC, a function may take further arguments before it looks at its first, and an action is run once.
    pub raises_arity: bool,
}

impl Liberties {
    pub fn of(program: &Program) -> Liberties {
        if program.is_well_typed && program.is_shared {
            return Liberties { shares_values: true, reorders: true, trusts_patterns: true, raises_arity: true };
        }
        let is_reentrant =
            |bindings: &[Binding]| bindings.iter().any(|binding| matches!(binding.form(), Form::Reentrant));
        let (mut has_reentrant, mut catches, mut sorts) = (is_reentrant(&program.bindings), false, false);
        program.walk(|expression| match expression {
            Expr::Let(group) => has_reentrant |= is_reentrant(&group.bindings),
            Expr::Primitive(primitive, ..) => {
                catches |= primitive.operation == Operation::Catch;
                sorts |= primitive.operation == Operation::IsFunction;
            }
            _ => {}
        });
        // Only in Haskell can every failure be caught, so that it does not matter which comes first.
        let reorders = !has_reentrant && (program.is_well_typed || !catches);
        Liberties {
            shares_values: !has_reentrant,
            reorders,
            trusts_patterns: !sorts,
            raises_arity: program.is_well_typed,
        }
    }
}

/// Whether a primitive is quick, cannot fail and has no effect, so that it may be run though it is not needed.
pub fn is_harmless(primitive: Primitive, operands: &[Atom]) -> bool {
    use Operation::*;
    let has_divisor = matches!(operands, [_, Atom::Literal(Literal::Word(1..))]);
    (primitive.precondition.is_none() || has_divisor)
        && matches!(
            primitive.operation,
            Integer(_) | Real(_) | Compare(_) | Narrow(_) | Convert | Reinterpret | Length | Same
        )
}

/// Roughly the amount of code, or some number over `limit`.
pub fn size(expression: &Expr, limit: usize) -> usize {
    let sum = |parts: &mut dyn Iterator<Item = (usize, &Expr)>| {
        let mut total = 0;
        for (own, part) in parts {
            total += own;
            let Some(left) = limit.checked_sub(total) else { break };
            total += size(part, left);
        }
        total
    };
    match expression {
        Expr::Let(group) | Expr::Join(group) => {
            sum(&mut group.bindings.iter().map(|binding| (2, &binding.body)).chain([(0, &group.body)]))
        }
        Expr::Case(case) => sum(&mut [(cost_of_case(case), &case.scrutinee)]
            .into_iter()
            .chain(case.branches().map(|branch| (0, branch)))),
        leaf => 1 + leaf.atoms().len() / 4,
    }
}

/// What a `case` adds to the size of its parts. Naming a number costs nothing.
pub fn cost_of_case(case: &Case) -> usize {
    usize::from(
        !case.alternatives.is_empty() || case.default.is_some() && !matches!(case.scrutinee, Expr::Primitive(..)),
    )
}

/// Gives every variable that is bound in some code a new one.
pub struct Renamer<'a> {
    tables: &'a mut Tables,
    /// Where the variables are that it meets, if not in `tables`.
    old: Option<&'a PrimaryMap<Var, Variable>>,
    renamed: FxHashMap<Var, Var>,
    /// The call that the code is to replace, and what each of its sites has become.
    call: Option<Site>,
    sites: Vec<(Site, Site)>,
}

impl<'a> Renamer<'a> {
    pub fn new(tables: &'a mut Tables) -> Self {
        Renamer { tables, old: None, renamed: FxHashMap::default(), call: None, sites: Vec::new() }
    }

    /// For code that is inlined at `call`. See "Keeping the user's place" in `owners`.
    pub fn inlining(tables: &'a mut Tables, call: Option<Site>) -> Self {
        Renamer { call, ..Renamer::new(tables) }
    }

    /// It also replaces these free variables.
    pub fn with(tables: &'a mut Tables, replacements: impl Iterator<Item = (Var, Var)>) -> Self {
        Renamer { renamed: replacements.collect(), ..Renamer::new(tables) }
    }

    fn site(&mut self, site: &mut Site) {
        let Some(call) = self.call else { return };
        let known = self.sites.iter().rev().find(|(old, _)| old == site).map(|(_, new)| *new);
        *site = known.unwrap_or_else(|| {
            let new = self.tables.inlined(*site, call);
            self.sites.push((*site, new));
            new
        });
    }

    pub fn binders(&mut self, binders: &mut [Var]) {
        for binder in binders {
            let mut variable = self.old.unwrap_or(&self.tables.variables)[*binder].clone();
            self.site(&mut variable.site);
            let fresh = self.tables.variables.push(variable);
            self.renamed.insert(std::mem::replace(binder, fresh), fresh);
        }
    }

    pub fn lambda(&mut self, binding: &mut Binding) {
        self.binders(&mut binding.parameters);
        self.expression(&mut binding.body);
    }

    pub fn case(&mut self, case: &mut Case) {
        self.site(&mut case.site);
        self.binders(std::slice::from_mut(&mut case.binder));
        case.alternatives.iter_mut().for_each(|alternative| self.binders(&mut alternative.fields));
        let bodies = case.alternatives.iter_mut().map(|alternative| &mut alternative.body);
        bodies.chain(&mut case.default).chain([&mut case.scrutinee]).for_each(|part| self.expression(part));
    }

    pub fn expression(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Let(group) | Expr::Join(group) => {
                group.bindings.iter_mut().for_each(|binding| self.binders(std::slice::from_mut(&mut binding.variable)));
                group.bindings.iter_mut().for_each(|binding| self.lambda(binding));
                self.expression(&mut group.body);
            }
            Expr::Case(case) => self.case(case),
            leaf => {
                if let Expr::Apply(.., site) | Expr::Construct(.., site) | Expr::Primitive(.., site) = leaf {
                    self.site(site);
                }
                leaf.mentions_mut()
                    .for_each(|variable| *variable = self.renamed.get(variable).copied().unwrap_or(*variable));
            }
        }
    }
}

/// The variable of which an expression only takes a field. The collector can do that for a thunk, and free the other
/// fields, but only for as long as the thunk stays where it is and is updatable.
pub fn selected(expression: &Expr) -> Option<Var> {
    let Expr::Case(case) = expression else { return None };
    let variable = |leaf: &Expr| leaf.head().filter(|_| leaf.atoms().is_empty());
    let takes_field = |chosen: &Alternative| variable(&chosen.body).is_some_and(|field| chosen.fields.contains(&field));
    variable(&case.scrutinee).filter(|_| case.alternatives.iter().any(takes_field))
}

pub fn substitute(expression: &mut Expr, old: &[Var], new: &[Var]) {
    let replace =
        |variable: &mut Var| *variable = old.iter().position(|old| old == variable).map_or(*variable, |at| new[at]);
    rewrite(expression, &mut |inner| inner.mentions_mut().for_each(replace));
}

/// A new variable for each field of a constructor.
pub fn fields(tables: &mut Tables, con: Con, site: Site) -> Vec<Var> {
    tables.constructors[con].fields.clone().iter().map(|field| tables.fresh("field", field.rep, site)).collect()
}

/// Builds a constructor from fields that were passed one by one. Nothing says any more that a strict field's value is
/// evaluated, so it is looked at again.
pub fn rebuild(tables: &mut Tables, con: Con, fields: &[Var], site: Site, use_it: impl FnOnce(Expr) -> Expr) -> Expr {
    let kinds = tables.constructors[con].fields.clone();
    let values: Vec<Var> =
        fields.iter().zip(kinds).map(|(field, kind)| if kind.strict { tables.copy(*field) } else { *field }).collect();
    let body = use_it(Expr::Construct(con, atoms(&values), site));
    let strict = fields.iter().zip(values).filter(|(field, value)| *field != value);
    strict.fold(body, |body, (field, value)| Expr::variable(*field, site).then(value, body, site))
}

pub fn let_in(recursive: bool, bindings: Vec<Binding>, body: Expr) -> Expr {
    if bindings.is_empty() { body } else { Expr::Let(Group { recursive, bindings, body }.into()) }
}

pub fn atoms(variables: &[Var]) -> Box<[Atom]> {
    variables.iter().copied().map(Atom::Var).collect()
}

/// Calls `visit` on every expression, innermost first.
pub fn rewrite(expression: &mut Expr, visit: &mut impl FnMut(&mut Expr)) {
    expression.children_mut().into_iter().for_each(|child| rewrite(child, visit));
    visit(expression);
}

/// Takes out the live top-level bindings, in groups that each come after those they use. With each is whether it is
/// recursive.
pub fn take_groups(program: &mut Program) -> Vec<(Vec<Binding>, bool)> {
    let groups = top_level_groups(program);
    let mut all: Vec<Option<Binding>> = program.bindings.drain(..).map(Some).collect();
    let mut take = |members: Vec<usize>| members.into_iter().filter_map(|index| all[index].take()).collect();
    groups.into_iter().map(|(members, recursive)| (take(members), recursive)).collect()
}

/// Drops the variables that are no longer bound, which makes every later table smaller.
pub fn renumber(program: &mut Program, _: super::Options) {
    if program.fusion.is_some() {
        return;
    }
    let old = std::mem::take(&mut program.tables.variables);
    let mut renamer = Renamer { old: Some(&old), ..Renamer::new(&mut program.tables) };
    program.bindings.iter_mut().for_each(|binding| renamer.binders(std::slice::from_mut(&mut binding.variable)));
    program.bindings.iter_mut().for_each(|binding| renamer.lambda(binding));
    program.main = renamer.renamed[&program.main];
}

/// All the closures and join points of a program.
pub fn all_bindings(program: &Program) -> Vec<&Binding> {
    let mut bindings: Vec<&Binding> = program.bindings.iter().collect();
    program.walk(|expression| {
        if let Expr::Let(group) | Expr::Join(group) = expression {
            bindings.extend(&group.bindings);
        }
    });
    bindings
}
