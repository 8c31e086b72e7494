//! Packs variables into records in the heap, in a function where hundreds are live at once.
//!
//! The code generator does some work for each live variable at each `case`, which there would take quadratic time.
//! Records are packed into further records, so few variables stay live and a use costs a logarithmic number of loads.
//! The price is that a record keeps all its fields until the last of them is dead.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::analysis::evaluated::Evaluated;
use crate::syntax::*;

/// The number of fields of a record.
const WIDTH: usize = 32;

/// A top-level binding is left alone unless more variables than this are live at its average expression.
const MAX_PRESSURE: usize = 256;

/// A variable is worth packing if a use of it lies this many expressions ahead.
const FAR: usize = 100;

/// The place of an expression in its top-level binding, counted outermost first.
type Position = usize;

/// The variables in scope that await a record. Those at index `n` are records nested `n` deep.
type Waiting = Vec<Vec<Var>>;

#[derive(Default)]
struct Survey {
    /// For each expression, the first position after it.
    ends: Vec<Position>,
    /// For each local variable, in ascending order.
    uses: FxHashMap<Var, Vec<Position>>,
    /// The sum of the distances from each variable's binder to its last use.
    lifetimes: usize,
}

#[derive(Clone, Copy)]
struct Home {
    record: Var,
    con: Con,
    index: usize,
}

struct Packer<'a> {
    tables: &'a mut Tables,
    evaluated: Evaluated,
    taken_names: FxHashSet<Name>,
    shapes: FxHashMap<Vec<(Rep, bool)>, Con>,
    survey: Survey,
    /// Where each packed variable that is in scope has gone.
    homes: FxHashMap<Var, Home>,
    site: Site,
}

/// The records that one expression opens, outermost first, with the variables that their fields get.
#[derive(Default)]
struct Opened {
    records: Vec<(Var, Con, Vec<Var>)>,
    indices: FxHashMap<Var, usize>,
}

pub fn run(program: &mut Program) {
    let surveys = program.bindings.iter_mut().map(Survey::of).enumerate();
    let crowded: Vec<_> = surveys.filter(|(_, survey)| survey.is_crowded()).collect();
    if crowded.is_empty() {
        return;
    }
    let mut packer = Packer {
        evaluated: Evaluated::of(program),
        taken_names: program.tables.constructors.values().map(|constructor| constructor.name.clone()).collect(),
        site: program.tables.variables[program.main].site,
        tables: &mut program.tables,
        shapes: FxHashMap::default(),
        survey: Survey::default(),
        homes: FxHashMap::default(),
    };
    for (index, survey) in crowded {
        let binding = &mut program.bindings[index];
        packer.survey = survey;
        packer.expression(&mut binding.body, 0, &binding.parameters, &Waiting::new());
    }
}

/// For each of `children_mut`, the variables that come into scope there. Those of a group do so only in its body.
fn binders_of_children(expression: &Expr) -> Vec<Vec<Var>> {
    match expression {
        Expr::Let(group) | Expr::Join(group) => {
            let closures = group.bindings.iter().filter(|_| matches!(expression, Expr::Let(_)));
            let closures = closures.map(|binding| binding.variable).collect();
            group.bindings.iter().map(|binding| binding.parameters.clone()).chain([closures]).collect()
        }
        Expr::Case(case) => {
            let fields = case.alternatives.iter().map(|alternative| &alternative.fields[..]);
            let branches = fields.chain(case.default.as_ref().map(|_| &[][..]));
            [Vec::new()].into_iter().chain(branches.map(|fields| [fields, &[case.binder]].concat())).collect()
        }
        _ => Vec::new(),
    }
}

impl Survey {
    fn of(binding: &mut Binding) -> Survey {
        let mut survey = Survey::default();
        survey.visit(&mut binding.body, &binding.parameters);
        survey
    }

    fn is_crowded(&self) -> bool {
        self.ends.len() > FAR && self.lifetimes > MAX_PRESSURE * self.ends.len()
    }

    fn visit(&mut self, expression: &mut Expr, binders: &[Var]) {
        let position = self.ends.len();
        self.ends.push(position);
        expression.mentions().for_each(|variable| self.uses.entry(variable).or_default().push(position));
        for (binders, child) in binders_of_children(expression).iter().zip(expression.children_mut()) {
            self.visit(child, binders);
        }
        self.ends[position] = self.ends.len();
        let last_uses = binders.iter().filter_map(|binder| self.uses.get(binder)?.last());
        self.lifetimes += last_uses.map(|last| last.saturating_sub(position)).sum::<usize>();
    }

    /// The uses of `variable` that are far inside the expression at `position`.
    fn far_uses(&self, variable: Var, position: Position) -> &[Position] {
        let uses = self.uses.get(&variable).map_or(&[][..], Vec::as_slice);
        let uses = &uses[..uses.partition_point(|at| *at < self.ends[position])];
        &uses[uses.partition_point(|at| *at < position + FAR)..]
    }
}

impl Packer<'_> {
    fn expression(&mut self, expression: &mut Expr, position: Position, binders: &[Var], outer: &Waiting) {
        let (waiting, layers) = self.pack(position, binders, outer);
        let mut opened = Opened::default();
        self.fetch_all(expression, &mut opened);
        // A closure that is a constructor must stay one, so its fields are fetched ahead of the `let`.
        let is_constructor = |binding: &Binding| matches!(binding.form(), Form::Constructor(..));
        if let Expr::Let(group) = expression {
            let constructors = group.bindings.iter_mut().filter(|binding| is_constructor(binding));
            constructors.for_each(|binding| self.fetch_all(&mut binding.body, &mut opened));
        }
        let mut next = position + 1;
        for (binders, child) in binders_of_children(expression).iter().zip(expression.children_mut()) {
            self.expression(child, next, binders, &waiting);
            next = self.survey.ends[next];
        }
        self.wrap(expression, opened, layers);
    }

    /// Gives what still waits, and the records to allocate here, by their depth.
    #[inline(never)]
    fn pack(&mut self, position: Position, binders: &[Var], outer: &Waiting) -> (Waiting, Vec<Vec<Binding>>) {
        let (mut waiting, mut layers, mut arrivals) = (Waiting::new(), Vec::new(), binders.to_vec());
        while waiting.len() < outer.len() || !arrivals.is_empty() {
            let depth = waiting.len();
            let mut variables: Vec<Var> = outer.get(depth).into_iter().flatten().copied().chain(arrivals).collect();
            variables.retain(|variable| {
                self.tables.variables[*variable].rep != Rep::State
                    && !self.survey.far_uses(*variable, position).is_empty()
            });
            let (full, rest) = variables.as_chunks::<WIDTH>();
            let records: Vec<Binding> = full.iter().map(|fields| self.record(fields, depth > 0, position)).collect();
            arrivals = records.iter().map(|record| record.variable).collect();
            layers.extend((!records.is_empty()).then_some(records));
            waiting.push(rest.into());
        }
        (waiting, layers)
    }

    fn record(&mut self, fields: &[Var], of_records: bool, position: Position) -> Binding {
        let shape = fields.iter().map(|&field| {
            let rep = self.tables.variables[field].rep;
            (rep, rep == Rep::Pointer && (of_records || self.evaluated.contains(field)))
        });
        let (con, record) = (self.constructor(shape.collect()), self.tables.fresh("record", Rep::Pointer, self.site));
        let mut uses: Vec<Position> =
            fields.iter().flat_map(|field| self.survey.far_uses(*field, position)).copied().collect();
        uses.sort_unstable();
        self.survey.uses.insert(record, uses);
        self.homes.extend(fields.iter().enumerate().map(|(index, field)| (*field, Home { record, con, index })));
        let body = Expr::Construct(con, fields.iter().copied().map(Atom::Var).collect(), self.site);
        Binding::plain(record, Vec::new(), body)
    }

    fn constructor(&mut self, shape: Vec<(Rep, bool)>) -> Con {
        *self.shapes.entry(shape).or_insert_with_key(|shape| {
            let mut name = format!("Record{}", self.tables.constructors.len());
            while self.taken_names.contains(name.as_str()) {
                name.push('\'');
            }
            let fields = shape.iter().map(|&(rep, strict)| Field { rep, strict }).collect();
            let family = self.tables.new_family(name.as_str());
            let con = self.tables.constructors.push(Constructor { name: name.into(), fields, family: None, tag: 0 });
            self.tables.enrol(con, family);
            con
        })
    }

    fn fetch_all(&mut self, leaf: &mut Expr, opened: &mut Opened) {
        leaf.mentions_mut().for_each(|variable| *variable = self.fetch(*variable, opened));
    }

    /// What stands for `variable` inside the records of `opened`.
    fn fetch(&mut self, variable: Var, opened: &mut Opened) -> Var {
        let Some(&Home { record, con, index }) = self.homes.get(&variable) else { return variable };
        if !opened.indices.contains_key(&record) {
            let source = self.fetch(record, opened);
            let (fields, name) = (self.tables.constructors[con].fields.clone(), Name::from("field"));
            let fields = fields.iter().map(|field| self.tables.fresh(name.clone(), field.rep, self.site)).collect();
            opened.indices.insert(record, opened.records.len());
            opened.records.push((source, con, fields));
        }
        opened.records[opened.indices[&record]].2[index]
    }

    /// Puts the new records and then the opened ones round `expression`, which ends the scope of the new ones.
    #[inline(never)]
    fn wrap(&mut self, expression: &mut Expr, opened: Opened, layers: Vec<Vec<Binding>>) {
        for (record, con, fields) in opened.records.into_iter().rev() {
            let only = Alternative { pattern: Pattern::Constructor(con), fields, body: expression.take() };
            *expression =
                self.tables.case(Expr::variable(record, self.site), Rep::Pointer, vec![only], None, self.site);
        }
        for bindings in layers.into_iter().rev() {
            bindings.iter().flat_map(|record| record.body.mentions()).for_each(|field| _ = self.homes.remove(&field));
            *expression = Expr::Let(Box::new(Group { recursive: false, bindings, body: expression.take() }));
        }
    }
}
