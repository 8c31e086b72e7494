//! Finds how each variable is used. On the way it drops dead bindings, splits each group into its cycles, and makes a
//! join point of each function that is only called in tail position.

use cranelift_entity::SecondaryMap;

use crate::analysis::components;
use crate::syntax::*;

#[derive(Clone, Copy, Default)]
pub struct Occurrence {
    pub count: u32,
    /// How often it is evaluated or applied, and how often with all its arguments.
    pub as_head: u32,
    pub saturated: u32,
    /// Some use is in code that may run many times for one binding.
    pub is_repeated: bool,
    pub is_label: bool,
    tail_calls: u32,
    arity: usize,
    place: Place,
    /// The region of its own body, in which a call to itself is a tail call too.
    own_region: u32,
    /// For a member of a recursive group that is being analysed, its frame and position.
    member: Option<(usize, usize)>,
}

/// Tail position stays in one region, and `depth` counts the enclosing bodies that may run many times.
#[derive(Clone, Copy, Default)]
struct Place {
    region: u32,
    depth: u32,
}

/// A recursive group: the member being analysed, and for each the members that it uses. The body comes last.
struct Frame {
    current: usize,
    uses: Vec<Vec<usize>>,
}

#[derive(Default)]
pub struct Occurrences {
    pub of: SecondaryMap<Var, Occurrence>,
    regions: u32,
    frames: Vec<Frame>,
}

impl Occurrence {
    /// Its one use runs its code, at most once for each binding.
    pub fn is_run_once(&self) -> bool {
        self.count == 1 && self.saturated == 1 && !self.is_repeated
    }
}

impl Occurrences {
    pub fn declare(&mut self, binding: &Binding) {
        self.of[binding.variable] = Occurrence { arity: binding.parameters.len(), ..Occurrence::default() };
    }

    pub fn closure(&mut self, binding: &mut Binding) {
        let place = self.inside(Place::default(), false);
        self.expression(&mut binding.body, place);
    }

    fn inside(&mut self, outer: Place, repeats: bool) -> Place {
        self.regions += 1;
        Place { region: self.regions, depth: outer.depth + u32::from(repeats) }
    }

    fn branches(&mut self, case: &mut Case, place: Place) {
        let bodies = case.alternatives.iter_mut().map(|alternative| &mut alternative.body);
        bodies.chain(&mut case.default).for_each(|branch| self.expression(branch, place));
    }

    fn expression(&mut self, expression: &mut Expr, place: Place) {
        let are_labels = matches!(expression, Expr::Join(_));
        match expression {
            Expr::Let(group) | Expr::Join(group) => {
                let (recursive, bindings, body) =
                    (group.recursive, std::mem::take(&mut group.bindings), group.body.take());
                for binding in &bindings {
                    self.declare(binding);
                    (self.of[binding.variable].place, self.of[binding.variable].is_label) = (place, are_labels);
                }
                *expression = if recursive {
                    self.cycles(bindings, body, place)
                } else {
                    self.independent(bindings, body, place)
                };
            }
            Expr::Case(case) => {
                let inner = self.inside(place, false);
                self.expression(&mut case.scrutinee, inner);
                self.branches(case, place);
            }
            leaf => self.leaf(leaf, place),
        }
    }

    fn leaf(&mut self, leaf: &Expr, place: Place) {
        if let Expr::Apply(head, arguments, _) | Expr::Jump(head, arguments) = leaf {
            let occurrence = &mut self.of[*head];
            let is_tail = place.region == occurrence.place.region || place.region == occurrence.own_region;
            occurrence.as_head += 1;
            occurrence.saturated += u32::from(arguments.len() >= occurrence.arity);
            occurrence.tail_calls += u32::from(is_tail && arguments.len() == occurrence.arity);
        }
        for variable in leaf.mentions() {
            let occurrence = &mut self.of[variable];
            occurrence.count += 1;
            occurrence.is_repeated |= place.depth > occurrence.place.depth;
            if let Some((frame, index)) = occurrence.member {
                let Frame { current, uses } = &mut self.frames[frame];
                uses[*current].push(index);
            }
        }
    }

    fn is_only_jumped_to(&self, binding: &Binding) -> bool {
        let occurrence = &self.of[binding.variable];
        let is_code = occurrence.arity > 0 || binding.updatable && occurrence.count > 1;
        occurrence.is_label || is_code && occurrence.tail_calls == occurrence.count
    }

    fn independent(&mut self, bindings: Vec<Binding>, mut body: Expr, place: Place) -> Expr {
        self.expression(&mut body, place);
        for mut binding in bindings.into_iter().rev() {
            let (occurrence, is_label) = (self.of[binding.variable], self.is_only_jumped_to(&binding));
            if occurrence.count > 0 {
                let inner =
                    if is_label { place } else { self.inside(place, !binding.updatable && !occurrence.is_run_once()) };
                binding.updatable &= !is_label;
                self.expression(&mut binding.body, inner);
                body = self.group(false, is_label, vec![binding], body);
            }
        }
        body
    }

    fn cycles(&mut self, bindings: Vec<Binding>, mut body: Expr, place: Place) -> Expr {
        let (frame, count) = (self.frames.len(), bindings.len());
        bindings
            .iter()
            .enumerate()
            .for_each(|(index, binding)| self.of[binding.variable].member = Some((frame, index)));
        self.frames.push(Frame { current: count, uses: vec![Vec::new(); count + 1] });
        self.expression(&mut body, place);
        let mut members: Vec<(Option<Binding>, bool)> =
            bindings.into_iter().map(|binding| (Some(binding), false)).collect();
        let mut pending = self.frames[frame].uses[count].clone();
        while let Some(index) = pending.pop() {
            let (Some(binding), is_live @ false) = &mut members[index] else { continue };
            *is_live = true;
            let mut inner = self.inside(place, !binding.updatable);
            if self.of[binding.variable].is_label {
                inner.region = place.region;
            }
            self.of[binding.variable].own_region = inner.region;
            self.frames[frame].current = index;
            self.expression(&mut binding.body, inner);
            pending.extend(&self.frames[frame].uses[index]);
        }
        members.iter().flat_map(|(binding, _)| binding).for_each(|binding| self.of[binding.variable].member = None);
        let uses = self.frames.pop().map(|frame| frame.uses).unwrap_or_default();
        for cycle in components(&uses[..count]).into_iter().rev() {
            let recursive = cycle.len() > 1 || uses[cycle[0]].contains(&cycle[0]);
            let live: Vec<Binding> = cycle
                .into_iter()
                .filter_map(|index| members[index].1.then(|| members[index].0.take()).flatten())
                .collect();
            if let Some(first) = live.first() {
                body = self.group(
                    recursive,
                    self.is_only_jumped_to(first)
                        && (live.len() == 1 && !first.updatable || self.of[first.variable].is_label),
                    live,
                    body,
                );
            }
        }
        body
    }

    /// The simplifier turns the calls of a new label into jumps.
    fn group(&mut self, recursive: bool, are_labels: bool, bindings: Vec<Binding>, body: Expr) -> Expr {
        bindings.iter().for_each(|binding| self.of[binding.variable].is_label = are_labels);
        (if are_labels { Expr::Join } else { Expr::Let })(Group { recursive, bindings, body }.into())
    }
}
