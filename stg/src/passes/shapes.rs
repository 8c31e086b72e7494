//! Copies a loop or a join point for the constructors that it is given, so that it takes their fields instead.
//!
//! That needs no strictness, and works for types with several constructors. A loop's own calls decide which copies
//! there are. Calls from outside use them where they can.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;

use super::Options;
use super::tools::{self, Liberties, Renamer, let_in, size};
use crate::syntax::*;

const MAX_LOOP_SIZE: usize = 200;
const MAX_JOIN_SIZE: usize = 40;
const MAX_COPIES: usize = 3;
const MAX_PARAMETERS: usize = 10;

/// For each parameter, the constructor that a copy has opened.
type Shape = Vec<Option<Con>>;

/// What the code does with a variable.
#[derive(Clone, Copy, Default)]
struct Uses {
    count: u32,
    is_inspected: bool,
    /// It needs its box.
    is_kept: bool,
}

struct Original {
    binding: Binding,
    /// What each parameter is used for.
    uses: Vec<Uses>,
    copies: Vec<(Shape, Var)>,
    unwritten: Vec<Binding>,
    /// Whether the calls that are now met may ask for more copies.
    is_open: bool,
}

struct Specialiser<'a> {
    tables: &'a mut Tables,
    uses: SecondaryMap<Var, Uses>,
    /// The constructor that a variable is known to hold, with its fields.
    known: FxHashMap<Var, (Con, Box<[Atom]>)>,
    /// The constructors that are allocated for one use.
    fresh: EntitySet<Var>,
    originals: FxHashMap<Var, Original>,
    budget: usize,
}

pub fn run(program: &mut Program, _: Options) {
    let liberties = Liberties::of(program);
    if !liberties.shares_values || !liberties.trusts_patterns {
        return;
    }
    let groups = tools::take_groups(program);
    let bindings = || groups.iter().flat_map(|(members, _)| members);
    let mut specialiser = Specialiser {
        tables: &mut program.tables,
        uses: SecondaryMap::new(),
        known: FxHashMap::default(),
        fresh: EntitySet::new(),
        originals: FxHashMap::default(),
        budget: 1000 + bindings().map(|binding| size(&binding.body, usize::MAX)).sum::<usize>() / 2,
    };
    bindings().for_each(|binding| specialiser.survey(binding));
    for (mut members, recursive) in groups {
        specialiser.closures(&mut members, recursive);
        program.bindings.append(&mut members);
    }
}

impl Specialiser<'_> {
    fn survey(&mut self, binding: &Binding) {
        let mut parameters: FxHashMap<Var, &[Var]> =
            [(binding.variable, &binding.parameters[..])].into_iter().collect();
        let (mut sources, mut aliases) = (FxHashMap::default(), Vec::new());
        binding.body.walk(&mut |expression| match expression {
            Expr::Let(group) | Expr::Join(group) => {
                parameters.extend(group.bindings.iter().map(|inner| (inner.variable, &inner.parameters[..])))
            }
            Expr::Case(case) if let (Some(subject), []) = (case.scrutinee.head(), case.scrutinee.atoms()) => {
                self.uses[subject].is_inspected |= !case.alternatives.is_empty();
                sources.insert(case.binder, subject);
                aliases.push((case.binder, subject));
            }
            leaf => {
                leaf.mentions().for_each(|variable| self.uses[variable].count += 1);
                let receivers = leaf.head().and_then(|head| parameters.get(&head)).copied().unwrap_or_default();
                for (index, variable) in
                    leaf.atoms().iter().enumerate().filter_map(|(index, atom)| Some((index, atom.variable()?)))
                {
                    // A loop that passes a parameter on to itself does not keep it.
                    self.uses[variable].is_kept |=
                        receivers.get(index) != Some(sources.get(&variable).unwrap_or(&variable));
                }
            }
        });
        for (alias, subject) in aliases.into_iter().rev() {
            self.uses[subject].is_kept |= self.uses[alias].is_kept;
            self.uses[subject].is_inspected |= self.uses[alias].is_inspected;
        }
    }

    /// Makes the code a candidate for copies.
    fn offer(&mut self, binding: &Binding, limit: usize) {
        let uses: Vec<Uses> = binding.parameters.iter().map(|parameter| self.uses[*parameter]).collect();
        if uses.iter().any(|uses| uses.is_inspected)
            && !self.tables.variables[binding.variable].marks.noinline
            && size(&binding.body, limit) <= limit
        {
            let (copies, unwritten) = (Vec::new(), Vec::new());
            self.originals.insert(
                binding.variable,
                Original { binding: binding.clone(), uses, copies, unwritten, is_open: true },
            );
        }
    }

    fn closures(&mut self, members: &mut Vec<Binding>, recursive: bool) {
        for member in members.iter() {
            if let Form::Constructor(con, fields) = member.form() {
                self.known.insert(member.variable, (con, fields.into()));
                self.fresh.extend((!recursive && self.uses[member.variable].count == 1).then_some(member.variable));
            } else if recursive {
                self.offer(member, MAX_LOOP_SIZE);
            }
        }
        self.bodies(members);
    }

    /// Rewrites the members of a group, and adds the copies that have been asked for.
    fn bodies(&mut self, members: &mut Vec<Binding>) {
        let (names, mut done): (Vec<Var>, _) = (members.iter().map(|member| member.variable).collect(), 0);
        while done < members.len() {
            members[done..].iter_mut().for_each(|member| self.expression(&mut member.body));
            done = members.len();
            for name in &names {
                members.extend(self.originals.get_mut(name).into_iter().flat_map(|own| own.unwritten.drain(..)));
            }
        }
        names.iter().for_each(|name| self.originals.get_mut(name).into_iter().for_each(|own| own.is_open = false));
    }

    fn expression(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Join(group) if !group.recursive => {
                group.bindings.iter().for_each(|point| self.offer(point, MAX_JOIN_SIZE));
                self.expression(&mut group.body);
                self.bodies(&mut group.bindings);
            }
            Expr::Let(group) | Expr::Join(group) => {
                self.closures(&mut group.bindings, group.recursive);
                self.expression(&mut group.body);
            }
            Expr::Case(case) => {
                self.expression(&mut case.scrutinee);
                let subject = case.scrutinee.head().filter(|_| case.scrutinee.atoms().is_empty());
                let names: Vec<Var> =
                    subject.filter(|name| !self.known.contains_key(name)).into_iter().chain([case.binder]).collect();
                for Alternative { pattern, fields, body } in &mut case.alternatives {
                    if let Pattern::Constructor(con) = *pattern {
                        self.known.extend(names.iter().map(|name| (*name, (con, tools::atoms(fields)))));
                    }
                    self.expression(body);
                    names.iter().for_each(|name| _ = self.known.remove(name));
                }
                case.default.iter_mut().for_each(|default| self.expression(default));
            }
            Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) => {
                let Some((shape, copy)) = self.copy_for(*head, arguments) else { return };
                let opened = arguments.iter().enumerate().flat_map(|(index, argument)| {
                    match (shape.get(index), argument.variable().and_then(|variable| self.known.get(&variable))) {
                        (Some(Some(_)), Some((_, fields))) => &fields[..],
                        _ => std::slice::from_ref(argument),
                    }
                });
                (*head, *arguments) = (copy, opened.cloned().collect());
            }
            _ => {}
        }
    }

    fn copy_for(&mut self, function: Var, arguments: &[Atom]) -> Option<(Shape, Var)> {
        let original = self.originals.get(&function).filter(|original| original.uses.len() <= arguments.len())?;
        let known = |argument: &Atom| Some(self.known.get(&argument.variable()?)?.0);
        let wanted = |(uses, argument): (&Uses, &Atom)| {
            let is_fresh = argument.variable().is_some_and(|variable| self.fresh.contains(variable));
            known(argument).filter(|con| match &self.tables.constructors[*con].fields[..] {
                _ if !uses.is_inspected => false,
                [only] if only.rep != Rep::Pointer => is_fresh || !uses.is_kept,
                fields => is_fresh && !uses.is_kept && !fields.is_empty(),
            })
        };
        let shape: Shape = original.uses.iter().zip(arguments).map(wanted).collect();
        let parameters: usize =
            shape.iter().map(|con| con.map_or(1, |con| self.tables.constructors[con].fields.len())).sum();
        let cost = size(&original.binding.body, MAX_LOOP_SIZE);
        let is_new = shape.iter().any(Option::is_some) && original.copies.iter().all(|(other, _)| *other != shape);
        let has_room = original.copies.len() < MAX_COPIES && parameters <= MAX_PARAMETERS && cost <= self.budget;
        if is_new && has_room && original.is_open {
            self.budget -= cost;
            return Some((shape.clone(), self.copy(function, shape)?));
        }
        let fits =
            |shape: &Shape| shape.iter().zip(arguments).all(|(con, argument)| con.is_none() || *con == known(argument));
        original
            .copies
            .iter()
            .filter(|(shape, _)| fits(shape))
            .max_by_key(|(shape, _)| shape.iter().flatten().count())
            .cloned()
    }

    fn copy(&mut self, function: Var, shape: Shape) -> Option<Var> {
        let mut copy =
            Binding { variable: self.tables.copy(function), ..self.originals.get(&function)?.binding.clone() };
        Renamer::new(self.tables).lambda(&mut copy);
        self.survey(&copy);
        let (name, site) = (copy.variable, self.tables.variables[function].site);
        for (parameter, con) in std::mem::take(&mut copy.parameters).into_iter().zip(&shape) {
            let fields = con.map_or(vec![parameter], |con| tools::fields(self.tables, con, site));
            if let Some(con) = *con {
                // It is not to count as fresh, or a loop would build it again at each turn.
                self.uses[parameter].count += 1;
                copy.body = tools::rebuild(self.tables, con, &fields, site, |value| {
                    let_in(false, vec![Binding::plain(parameter, Vec::new(), value)], copy.body.take())
                });
            }
            copy.parameters.extend(fields);
        }
        let original = self.originals.get_mut(&function)?;
        original.copies.push((shape, name));
        original.unwritten.push(copy);
        Some(name)
    }
}
