//! Where a list is made for one consumer, both ends are replaced by their twins, and the list by a stream. Inlining
//! then leaves one loop. See "Streams and twins" in `fusion`.
//!
//! Until the last of these passes, the functions that have twins are held back from inlining.

use cranelift_entity::{EntitySet, SecondaryMap};

use super::Options;
use super::tools::let_in;
use crate::analysis::usage::Usage;
use crate::fusion::{Fusion, Twin};
use crate::syntax::*;

/// A stream calls its first argument from at most so many places, since each may get a copy. A loop counts as two.
const MAX_PLACES: u32 = 10;

/// The ways in which an expression may give its list.
#[derive(Clone, Copy, Default)]
struct Sources {
    producers: u32,
    cells: u32,
    /// These need a loop that turns a list into a stream.
    others: u32,
}

/// What is to replace `:` and `[]`.
type Replacements = [Var; 2];

struct Fuser<'a> {
    fusion: &'a Fusion,
    tables: &'a mut Tables,
    /// The closures with one use that would gain by being streams.
    fusible: SecondaryMap<Var, Option<Sources>>,
    empty: EntitySet<Var>,
    /// Those whose use now takes a stream.
    streams: EntitySet<Var>,
}

pub fn hold(program: &mut Program, _: Options) {
    let Some(fusion) = &mut program.fusion else { return };
    program.bindings.append(&mut fusion.bindings);
    fusion.twins.keys().for_each(|function| program.tables.variables[*function].marks.noinline = true);
}

pub fn run_and_release(program: &mut Program, options: Options) {
    run(program, options);
    let Some(fusion) = program.fusion.take() else { return };
    fusion.twins.keys().for_each(|function| program.tables.variables[*function].marks.noinline = false);
}

pub fn run(program: &mut Program, _: Options) {
    if program.fusion.as_ref().is_none_or(|fusion| !fusion.bindings.is_empty()) {
        return;
    }
    let usage = Usage::of(program);
    let Program { fusion: Some(fusion), tables, bindings, .. } = program else { return };
    let mut fuser =
        Fuser { fusion, tables, fusible: SecondaryMap::new(), empty: EntitySet::new(), streams: EntitySet::new() };
    bindings.iter().for_each(|binding| fuser.note_empty(binding));
    for binding in bindings.iter_mut().filter(|binding| !fusion.twins.contains_key(&binding.variable)) {
        fuser.survey(&binding.body, &usage);
        fuser.expression(&mut binding.body, None);
    }
}

impl Sources {
    fn and(self, other: Sources) -> Sources {
        Sources {
            producers: self.producers + other.producers,
            cells: self.cells + other.cells,
            others: self.others + other.others,
        }
    }

    fn is_worth_fusing(self) -> bool {
        self.cells + 2 * (self.producers + self.others) <= MAX_PLACES && self.others <= self.producers
    }
}

impl Fuser<'_> {
    fn note_empty(&mut self, binding: &Binding) {
        if matches!(binding.form(), Form::Constructor(con, _) if con == self.fusion.nil) {
            self.empty.insert(binding.variable);
        }
    }

    fn survey(&mut self, expression: &Expr, usage: &Usage) {
        if let Expr::Let(group) = expression {
            for binding in &group.bindings {
                self.survey(&binding.body, usage);
                self.note_empty(binding);
                let variable = binding.variable;
                let is_linear = !group.recursive && usage.mentions(variable) == 1 && usage.is_used_once(variable);
                if is_linear && binding.parameters.is_empty() && !self.empty.contains(variable) {
                    let mut sources = Sources::default();
                    binding.body.for_each_tail(&mut |leaf| sources = sources.and(self.sources(leaf)));
                    self.fusible[variable] = sources.is_worth_fusing().then_some(sources);
                }
            }
            return self.survey(&group.body, usage);
        }
        expression.children().for_each(|child| self.survey(child, usage));
    }

    fn sources(&self, leaf: &Expr) -> Sources {
        let (none, other) = (Sources::default(), Sources { others: 1, ..Sources::default() });
        let of = |list: Var| if self.empty.contains(list) { none } else { self.fusible[list].unwrap_or(other) };
        match leaf {
            Expr::Construct(con, ..) if *con == self.fusion.nil => none,
            Expr::Construct(con, fields, _)
                if let (true, [_, Atom::Var(rest)]) = (*con == self.fusion.cons, &**fields) =>
            {
                of(*rest).and(Sources { cells: 1, ..none })
            }
            Expr::Apply(list, arguments, _) if arguments.is_empty() => of(*list),
            Expr::Apply(head, arguments, _) if self.fusion.producer(*head, arguments.len()).is_some() => {
                Sources { producers: 1, ..none }
            }
            Expr::Primitive(primitive, ..) if primitive.fails() => none,
            _ => other,
        }
    }

    /// With `replacements`, the expression gives a list and is to give its fold instead.
    fn expression(&mut self, expression: &mut Expr, replacements: Option<Replacements>) {
        match expression {
            // The use comes first, since that decides whether a closure is to be a stream.
            Expr::Let(group) => {
                self.expression(&mut group.body, replacements);
                for binding in &mut group.bindings {
                    let own = self.streams.contains(binding.variable).then(|| self.parameters(binding.variable));
                    binding.parameters.extend(own.into_iter().flatten());
                    binding.updatable &= own.is_none();
                    self.expression(&mut binding.body, own);
                }
            }
            Expr::Join(_) => {
                expression.children_mut().into_iter().for_each(|child| self.expression(child, replacements))
            }
            Expr::Case(_) => {
                for (index, child) in expression.children_mut().into_iter().enumerate() {
                    self.expression(child, replacements.filter(|_| index > 0));
                }
            }
            leaf => {
                *leaf = match replacements {
                    Some(replacements) => self.produce(leaf.take(), replacements),
                    None => self.consume(leaf.take()),
                }
            }
        }
    }

    fn parameters(&mut self, stream: Var) -> Replacements {
        let site = self.tables.variables[stream].site;
        let parameters = ["step", "end"].map(|name| self.tables.fresh(name, Rep::Pointer, site));
        self.tables.variables[parameters[0]].marks.once = true;
        parameters
    }

    fn consume(&mut self, leaf: Expr) -> Expr {
        let (fusion, Expr::Apply(head, arguments, site)) = (self.fusion, &leaf) else { return leaf };
        let is_fused = |twin: &&Twin| {
            let lists = twin.takes_stream.iter().zip(arguments).filter(|(takes_stream, _)| **takes_stream);
            lists.filter_map(|(_, list)| list.variable()).any(|list| self.fusible[list].is_some())
        };
        match (fusion.consumer(*head, arguments.len()).filter(is_fused), &**arguments) {
            (Some(twin), _) => {
                self.call(twin, arguments, twin.gives_stream.then_some([fusion.prepend, fusion.empty]), *site)
            }
            (None, [Atom::Var(front), Atom::Var(back)]) if *head == fusion.append && self.empty.contains(*back) => {
                Expr::variable(*front, *site)
            }
            (None, [Atom::Var(front), Atom::Var(back)]) if *head == fusion.append && self.empty.contains(*front) => {
                Expr::variable(*back, *site)
            }
            // One shared loop does for all of these.
            (None, [step, back, front]) if *head == fusion.fold && *step == fusion.prepend.into() => {
                Expr::Apply(fusion.append, [front.clone(), back.clone()].into(), *site)
            }
            _ => leaf,
        }
    }

    fn produce(&mut self, leaf: Expr, replacements @ [step, end]: Replacements) -> Expr {
        let (fusion, site) = (self.fusion, self.tables.variables[step].site);
        match &leaf {
            Expr::Construct(con, ..) if *con == fusion.nil => Expr::variable(end, site),
            Expr::Construct(_, fields, _) if let [item, Atom::Var(list)] = &**fields => {
                let rest = self.tables.fresh("rest", Rep::Pointer, site);
                let body = Expr::Apply(step, [item.clone(), rest.into()].into(), site);
                let_in(false, vec![Binding::thunk(rest, self.fold(*list, replacements, site))], body)
            }
            Expr::Apply(list, arguments, _) if arguments.is_empty() => self.fold(*list, replacements, site),
            Expr::Apply(head, arguments, site) if let Some(twin) = fusion.producer(*head, arguments.len()) => {
                self.call(twin, arguments, Some(replacements), *site)
            }
            Expr::Jump(..) => leaf,
            Expr::Primitive(primitive, ..) if primitive.fails() => leaf,
            _ => {
                let list = self.tables.fresh("list", Rep::Pointer, site);
                let thunk = Binding::thunk(list, self.consume(leaf));
                let_in(false, vec![thunk], self.fold(list, replacements, site))
            }
        }
    }

    fn fold(&mut self, list: Var, [step, end]: Replacements, site: Site) -> Expr {
        if self.empty.contains(list) {
            Expr::variable(end, site)
        } else if self.fusible[list].is_some() {
            self.streams.insert(list);
            Expr::Apply(list, [step.into(), end.into()].into(), site)
        } else {
            Expr::Apply(self.fusion.fold, [step.into(), end.into(), list.into()].into(), site)
        }
    }

    fn call(&mut self, twin: &Twin, arguments: &[Atom], replacements: Option<Replacements>, site: Site) -> Expr {
        let (mut arguments, mut streams) = (arguments.to_vec(), Vec::new());
        for (argument, takes_stream) in arguments.iter_mut().zip(&twin.takes_stream) {
            if let (Atom::Var(list), true) = (argument, takes_stream) {
                let stream = self.tables.fresh("stream", Rep::Pointer, site);
                let parameters = self.parameters(stream);
                let body = self.fold(std::mem::replace(list, stream), parameters, site);
                streams.push(Binding::plain(stream, parameters.into(), body));
            }
        }
        arguments.extend(replacements.into_iter().flatten().map(Atom::Var));
        let_in(false, streams, Expr::Apply(twin.function, arguments.into(), site))
    }
}
