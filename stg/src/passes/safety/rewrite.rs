//! Rewrites each expression so that its values have the layout of the places that they go to.

use std::mem::take;

use cranelift_entity::{EntityRef, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};

use super::checks::{Doomed, Prologue, stuck};
use super::flow::{Kind, Layout, Place};
use super::infer::Places;
use super::kinds::Kinds;
use crate::primitive::Primitive;
use crate::stuck::Stuck;
use crate::syntax::*;

pub struct Rewriter<'a> {
    pub tables: &'a mut Tables,
    pub places: Places,
    pub checked: bool,
    pub boxes: FxHashMap<(Place, Kind), Con>,
    /// By binder, the variable on which each `case` that `inspect` made branches.
    pub inspections: FxHashMap<Var, Var>,
    families: FxHashMap<Place, Family>,
    /// The program's own constructors in each family, by name. A name has several if it has several arities.
    namesakes: FxHashMap<(Family, Name), Vec<Con>>,
    /// The variable that holds an annotated one's value, if that had to be unboxed.
    unboxed: SecondaryMap<Var, Option<Var>>,
    join_points: SecondaryMap<Var, Vec<Place>>,
    /// Where the closure being rewritten is bound, for the expressions that have no site of their own.
    site: Site,
}

impl<'a> Rewriter<'a> {
    /// Starts by giving each constructor its family, and each field its representation.
    pub fn new(tables: &'a mut Tables, places: Places, checked: bool) -> Self {
        let declared = take(&mut tables.families);
        let mut this = Rewriter {
            tables,
            places,
            checked,
            boxes: FxHashMap::default(),
            inspections: FxHashMap::default(),
            families: FxHashMap::default(),
            namesakes: FxHashMap::default(),
            unboxed: SecondaryMap::new(),
            join_points: SecondaryMap::new(),
            site: Site::new(0),
        };
        for con in this.places.constructors.keys() {
            let shape = this.places.graph.shape(this.places.constructors[con].home);
            let family =
                this.family_of(shape, this.tables.constructors[con].family.map(|old| declared[old].name.clone()));
            this.tables.enrol(con, family);
            this.namesakes.entry((family, this.tables.constructors[con].name.clone())).or_default().push(con);
            for (field, place) in
                this.tables.constructors[con].fields.iter_mut().zip(&this.places.constructors[con].fields)
            {
                field.rep = this.places.graph.rep(*place);
            }
        }
        this
    }

    pub fn family_of(&mut self, shape: Place, name: Option<Name>) -> Family {
        let number = self.families.len() + 1;
        *self
            .families
            .entry(shape)
            .or_insert_with(|| self.tables.new_family(name.unwrap_or_else(|| format!("T{number}").into())))
    }

    /// The constructors of a family that are not boxes.
    pub fn own_members(&self, family: Family) -> &[Con] {
        let members = &self.tables.families[family].members;
        &members[..members.partition_point(|con| self.places.constructors.is_valid(*con))]
    }

    /// Rewrites a group of closures. It tells whether the group has gained boxes, to which its members refer.
    pub fn bindings(&mut self, bindings: &mut Vec<Binding>) -> bool {
        let mut boxes = Vec::new();
        for binding in bindings.iter_mut() {
            let site = self.tables.variables[binding.variable].site;
            let outer_site = std::mem::replace(&mut self.site, site);
            let result = self.places.variables[binding.variable].result;
            let (was_value, kinds) = (binding.is_value(), self.places.graph.kinds(result));
            let mut body = self.under(&binding.parameters, binding.body.take(), result);
            if binding.updatable && kinds.meets(Kinds::UNBOXED) {
                let value = self.tables.fresh("value", Rep::Any, site);
                let refuse = |kind| matches!(kind, Kind::Unboxed(_) | Kind::Tuple(_)).then_some(Stuck::UnboxedThunk);
                body = self.guard(body, result, Some(value), (&refuse, site), &[], Expr::variable(value, site));
            } else if !was_value && kinds.meets(Kinds::UNBOXED) {
                // A closure that yields an integer must not be taken for the box of one.
                self.tables.variables[binding.variable].marks.noinline = true;
                body = self.tables.case(Expr::Literal(Literal::Word(0)), Rep::Word, Vec::new(), Some(body), site);
            } else if was_value && binding.parameters.is_empty() {
                while let Expr::Let(group) = body {
                    boxes.extend(group.bindings);
                    body = group.body;
                }
            }
            binding.body = body;
            self.site = outer_site;
        }
        let has_boxes = !boxes.is_empty();
        bindings.append(&mut boxes);
        has_boxes
    }

    /// Rewrites `body` in the scope of `binders`, after the tests of their annotations.
    fn under(&mut self, binders: &[Var], body: Expr, result: Place) -> Expr {
        let mut prologue = Prologue::new();
        match self.receive(binders, &mut prologue) {
            Ok(()) => {
                let body = self.expression(body, result);
                self.finish(prologue, body)
            }
            Err(Doomed(stuck)) => stuck,
        }
    }

    fn receive(&mut self, binders: &[Var], prologue: &mut Prologue) -> Result<(), Doomed> {
        for &binder in binders {
            self.tables.variables[binder].rep = self.places.graph.rep(self.places.variables[binder].source);
        }
        for &binder in binders {
            let roles = self.places.variables[binder];
            if let Some(rep) = roles.annotation {
                let failure = (Stuck::WrongAnnotation, self.tables.variables[binder].site);
                self.unboxed[binder] = self.demand(binder.into(), roles.source, rep, failure, prologue)?.variable();
            }
        }
        Ok(())
    }

    fn expression(&mut self, expression: Expr, result: Place) -> Expr {
        match expression {
            Expr::Let(mut group) => {
                group.recursive |= self.bindings(&mut group.bindings);
                group.body = self.expression(group.body, result);
                Expr::Let(group)
            }
            Expr::Join(mut group) => {
                for point in &group.bindings {
                    self.join_points[point.variable] =
                        point.parameters.iter().map(|parameter| self.places.variables[*parameter].source).collect();
                }
                for point in &mut group.bindings {
                    point.body = self.under(&point.parameters, point.body.take(), result);
                }
                group.body = self.expression(group.body, result);
                Expr::Join(group)
            }
            Expr::Case(case) => self.case(*case, result),
            leaf => {
                let mut prologue = Prologue::new();
                match self.leaf(leaf, result, &mut prologue) {
                    Ok(leaf) => self.finish(prologue, leaf),
                    Err(Doomed(stuck)) => stuck,
                }
            }
        }
    }

    #[inline(never)]
    fn leaf(&mut self, mut leaf: Expr, result: Place, prologue: &mut Prologue) -> Result<Expr, Doomed> {
        let site = self.site;
        let places: Vec<Place> = leaf
            .atoms()
            .iter()
            .map(|atom| atom.variable().map_or(result, |variable| self.places.variables[variable].own))
            .collect();
        let head = leaf.mentions().next().map(|head| self.places.variables[head]).unwrap_or_default();
        for variable in leaf.mentions().skip(usize::from(matches!(leaf, Expr::Jump(..)))) {
            // No value reaches this variable, so this code never runs.
            if self.places.graph.kinds(self.places.variables[variable].own) == Kinds::NONE {
                return Err(Doomed(stuck(Stuck::NoAlternative, site)));
            }
        }
        leaf.mentions_mut().for_each(|variable| *variable = self.unboxed[*variable].unwrap_or(*variable));
        Ok(match leaf {
            Expr::Apply(variable, arguments, site) if arguments.is_empty() => {
                self.answer(variable.into(), result, site)
            }
            Expr::Apply(function, arguments, site) => self.apply(function, head.own, head.arity, &arguments, site),
            Expr::Jump(label, arguments) => {
                let targets = self.join_points[label].clone();
                Expr::Jump(
                    label,
                    arguments.into_iter().zip(targets).map(|(atom, to)| self.pass(atom, to, prologue, site)).collect(),
                )
            }
            Expr::Construct(con, mut atoms, site) => {
                for (index, atom) in atoms.iter_mut().enumerate() {
                    let (to, annotation) = self.places.constructors[con].field(index);
                    if annotation != Rep::Any {
                        *atom = self.demand(
                            atom.clone(),
                            places[index],
                            annotation,
                            (Stuck::WrongAnnotation, site),
                            prologue,
                        )?;
                    }
                    *atom = self.pass(atom.clone(), to, prologue, site);
                }
                Expr::Construct(con, atoms, site)
            }
            Expr::Primitive(primitive, mut atoms, site) => {
                for ((atom, place), rep) in atoms.iter_mut().zip(places).zip(primitive.operands) {
                    *atom = self.demand(atom.clone(), place, *rep, (Stuck::WrongOperand, site), prologue)?;
                }
                self.primitive(primitive, atoms, result, site)
            }
            Expr::Tuple(atoms) => self.tuple(atoms.into(), result, site),
            Expr::Literal(literal) => self.answer(Atom::Literal(literal), result, site),
            Expr::Let(_) | Expr::Join(_) | Expr::Case(_) => unreachable!("these are not leaves"),
        })
    }

    /// Returns the value of `atom` to `result`.
    fn answer(&mut self, atom: Atom, result: Place, site: Site) -> Expr {
        match (self.tables.rep_of(&atom), self.places.graph.layout(result)) {
            (Rep::Pointer, _) | (_, Layout::Unboxed(_)) => Expr::atom(atom, site),
            (rep, _) => Expr::Construct(self.box_for(Kind::Unboxed(rep), result), [atom].into(), site),
        }
    }

    fn tuple(&mut self, atoms: Vec<Atom>, result: Place, site: Site) -> Expr {
        let (mut prologue, size) = (Prologue::new(), atoms.len());
        let components = self.places.graph.components(result, size);
        let atoms =
            atoms.into_iter().zip(components).map(|(atom, to)| self.pass(atom, to, &mut prologue, site)).collect();
        let tuple = match self.places.graph.layout(result) {
            Layout::Boxed => Expr::Construct(self.box_for(Kind::Tuple(size), result), atoms, site),
            _ => Expr::Tuple(atoms),
        };
        self.finish(prologue, tuple)
    }

    fn primitive(&mut self, primitive: Primitive, operands: Box<[Atom]>, result: Place, site: Site) -> Expr {
        let applied = self.with_precondition(primitive, operands, site);
        let expected = match self.places.graph.layout(result) {
            Layout::Boxed => Vec::new(),
            Layout::Unboxed(rep) => vec![rep],
            Layout::Tuple(components) => components.into_iter().map(|place| self.places.graph.rep(place)).collect(),
        };
        if primitive.results.is_empty() || primitive.results == expected {
            return applied;
        }
        let values: Vec<Var> = primitive.results.iter().map(|rep| self.tables.fresh("x", *rep, site)).collect();
        if let [value] = values[..] {
            return applied.then(value, self.answer(value.into(), result, site), site);
        }
        let repacked = self.tuple(values.iter().map(|value| Atom::Var(*value)).collect(), result, site);
        self.tables.unpack(applied, values, repacked, site)
    }

    /// The call is cut in two wherever the function so far, or `function` itself, may be no function.
    pub fn apply(&mut self, function: Var, place: Place, arity: usize, arguments: &[Atom], site: Site) -> Expr {
        let (mut prologue, mut cuts) = (Prologue::new(), Vec::new());
        let (mut function, mut place, mut taken) = (function, place, Vec::new());
        for (index, argument) in arguments.iter().enumerate() {
            let kinds = self.places.graph.kinds(place);
            let is_doubtful = self.checked && kinds.without(Kinds::FUNCTION | Kinds::SUSPENDED) != Kinds::NONE;
            if index >= arity && (is_doubtful || self.places.graph.layout(place) != Layout::Boxed) {
                let so_far = Expr::Apply(function, take(&mut taken).into(), site);
                function = self.tables.fresh("function", Rep::Any, site);
                cuts.push((so_far, place, function));
            }
            let (parameter, rest) = self.places.graph.arrow(place);
            taken.push(self.pass(argument.clone(), parameter, &mut prologue, site));
            place = rest;
        }
        let refuse = |kind| match kind {
            Kind::Function => None,
            Kind::Data => Some(Stuck::ConstructorApplied),
            _ => Some(Stuck::UnboxedApplied),
        };
        let call = cuts
            .into_iter()
            .rev()
            .fold(Expr::Apply(function, taken.into(), site), |rest, (so_far, place, function)| {
                self.guard(so_far, place, Some(function), (&refuse, site), &[], rest)
            });
        self.finish(prologue, call)
    }

    fn case(&mut self, mut case: Case, result: Place) -> Expr {
        let (binder, site) = (case.binder, case.site);
        let place = self.places.variables[binder].result;
        let scrutinee = self.expression(case.scrutinee.take(), place);
        let has = |is_it: fn(&Pattern) -> bool| case.alternatives.iter().any(|alternative| is_it(&alternative.pattern));
        let constructors = has(|pattern| matches!(pattern, Pattern::Constructor(_)));
        let literals = has(|pattern| matches!(pattern, Pattern::Word(_)));
        let tuple = case.tuple_alternative().map(|tuple| tuple.fields.len());
        let refuse = |kind| match kind {
            Kind::Tuple(size) if Some(size) == tuple => None,
            Kind::Tuple(_) => Some(Stuck::TupleMismatch),
            _ if tuple.is_some() => Some(Stuck::TupleMismatch),
            Kind::Function => (constructors || literals).then_some(Stuck::FunctionMatched),
            Kind::Data => literals.then_some(Stuck::ConstructorMeetsLiterals),
            Kind::Unboxed(_) if constructors => Some(Stuck::UnboxedMeetsConstructors),
            Kind::Unboxed(rep) => (literals && rep != Rep::Word).then_some(Stuck::NonIntegerMeetsLiterals),
        };
        let mut payload = Vec::new();
        let body = if tuple.is_some() {
            let Alternative { fields, body, .. } = case.alternatives.remove(0);
            payload = fields;
            self.under(&payload, body, result)
        } else {
            let mut prologue = Prologue::new();
            match self.receive(&[binder], &mut prologue) {
                Ok(()) => {
                    if literals && self.tables.variables[binder].rep == Rep::Pointer {
                        payload.push(self.tables.fresh("n", Rep::Word, site));
                    }
                    let selection = self.select(payload.first().copied().unwrap_or(binder), case, result);
                    self.finish(prologue, selection)
                }
                Err(Doomed(stuck)) => stuck,
            }
        };
        self.guard(scrutinee, place, Some(binder), (&refuse, site), &payload, body)
    }

    /// The choice among the alternatives, once `value` is known to be of their kind.
    fn select(&mut self, value: Var, case: Case, result: Place) -> Expr {
        let (mut alternatives, mut seen, mut family) = (Vec::new(), FxHashSet::default(), None);
        for Alternative { pattern, fields, body } in case.alternatives {
            if !seen.insert(pattern) {
                continue;
            }
            let body = self.under(&fields, body, result);
            alternatives.push(Alternative { pattern, fields, body });
            if let Pattern::Constructor(con) = pattern {
                family = self.tables.constructors[con].family;
                let key = family.map(|family| (family, self.tables.constructors[con].name.clone()));
                for namesake in key.map(|key| self.namesakes[&key].clone()).unwrap_or_default() {
                    if seen.insert(Pattern::Constructor(namesake)) {
                        let fields = self.fresh_fields(namesake, case.site);
                        let body = stuck(Stuck::WrongFieldCount, case.site);
                        alternatives.push(Alternative { pattern: Pattern::Constructor(namesake), fields, body });
                    }
                }
            }
        }
        let default = match case.default {
            _ if family.is_some_and(|family| self.own_members(family).len() == alternatives.len()) => None,
            Some(default) => Some(self.expression(default, result)),
            None => self.complaint(Stuck::NoAlternative, case.site),
        };
        match default {
            Some(default) if alternatives.is_empty() => default,
            default => self.inspect(value, alternatives, default, case.site),
        }
    }

    pub fn fresh_fields(&mut self, con: Con, site: Site) -> Vec<Var> {
        let fields = self.tables.constructors[con].fields.clone();
        fields.iter().map(|field| self.tables.fresh("x", field.rep, site)).collect()
    }
}
