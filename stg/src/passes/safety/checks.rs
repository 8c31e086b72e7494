//! The code that the safety pass adds round an expression: boxes for its atoms, and tests of their kinds.

use super::flow::{Kind, Layout, Place};
use super::kinds::Kinds;
use super::rewrite::Rewriter;
use crate::primitive::{Precondition, Primitive};
use crate::stuck::Stuck;
use crate::syntax::*;

/// What has to happen before an expression can use its atoms, in order.
pub type Prologue = Vec<Step>;

pub enum Step {
    Box(Binding),
    /// `variable`, which is boxed as `place` says, must hold a `rep`. If that is unboxed, it goes to `payload`.
    Test {
        variable: Var,
        place: Place,
        rep: Rep,
        payload: Option<Var>,
        reason: Stuck,
        site: Site,
    },
}

/// An expression that cannot get past its prologue, with the code that replaces it.
pub struct Doomed(pub Expr);

/// An evaluated value in the hands of one arm of `Rewriter::sort`.
pub struct Sorted {
    pub kind: Kind,
    /// The unboxed value, or the components of the tuple.
    pub payload: Vec<Var>,
}

impl Rewriter<'_> {
    /// The expression that reports `reason`, or none in an unchecked program, which is trusted not to come here.
    pub fn complaint(&self, reason: Stuck, site: Site) -> Option<Expr> {
        self.checked.then(|| stuck(reason, site))
    }

    /// Gives `atom` the layout of the place `to`.
    pub fn pass(&mut self, atom: Atom, to: Place, prologue: &mut Prologue, site: Site) -> Atom {
        let rep = self.tables.rep_of(&atom);
        if rep == Rep::Pointer || self.places.graph.layout(to) != Layout::Boxed {
            return atom;
        }
        let variable = self.tables.fresh("box", Rep::Pointer, site);
        let contents = Expr::Construct(self.box_for(Kind::Unboxed(rep), to), [atom].into(), site);
        prologue.push(Step::Box(Binding::plain(variable, Vec::new(), contents)));
        Atom::Var(variable)
    }

    /// Makes sure that `atom`, which comes from `place`, is a `rep`, and gives it in that representation.
    pub fn demand(
        &mut self,
        atom: Atom,
        place: Place,
        rep: Rep,
        failure: (Stuck, Site),
        prologue: &mut Prologue,
    ) -> Result<Atom, Doomed> {
        let (reason, site) = failure;
        let (kinds, wanted) = (self.places.graph.kinds(place), Kinds::admitted_by(rep));
        match (&atom, self.tables.rep_of(&atom)) {
            (&Atom::Var(variable), Rep::Pointer) if kinds.meets(wanted) => {
                if rep == Rep::Pointer && !kinds.meets(Kinds::UNBOXED) {
                    return Ok(atom);
                }
                let name = self.tables.variables[variable].name.clone();
                let payload = (rep != Rep::Pointer).then(|| self.tables.fresh(name, rep, site));
                prologue.push(Step::Test { variable, place, rep, payload, reason, site });
                Ok(payload.map_or(atom, Atom::Var))
            }
            (_, actual) if actual == rep && rep != Rep::Pointer => Ok(atom),
            _ => Err(Doomed(stuck(reason, site))),
        }
    }

    pub fn finish(&mut self, prologue: Prologue, body: Expr) -> Expr {
        prologue.into_iter().rev().fold(body, |body, step| match step {
            Step::Box(binding) => Expr::Let(Box::new(Group { recursive: false, bindings: vec![binding], body })),
            Step::Test { rep: Rep::Pointer, .. } if !self.checked => body,
            Step::Test { variable, place, rep: Rep::Pointer, reason, site, .. } => {
                self.shared(body, site, |this, proceed| {
                    let refuse = |kind| matches!(kind, Kind::Unboxed(_) | Kind::Tuple(_)).then_some(reason);
                    let evaluated =
                        this.guard(Expr::variable(variable, site), place, None, (&refuse, site), &[], proceed.clone());
                    this.tables.conditional(
                        Expr::primitive("isEvaluated#", [variable.into()], site),
                        evaluated,
                        proceed,
                        site,
                    )
                })
            }
            // An operand is not evaluated, so a closure is of the wrong kind whatever it would yield.
            Step::Test { variable, place, rep, payload, reason, site } => {
                let refuse = |kind| (kind != Kind::Unboxed(rep)).then_some(reason);
                let unboxed =
                    self.guard(Expr::variable(variable, site), place, None, (&refuse, site), payload.as_slice(), body);
                if !self.checked || !self.places.graph.kinds(place).meets(Kinds::SUSPENDED) {
                    return unboxed;
                }
                self.tables.conditional(
                    Expr::primitive("isEvaluated#", [variable.into()], site),
                    unboxed,
                    stuck(reason, site),
                    site,
                )
            }
        })
    }

    /// Evaluates `scrutinee` into `whole`, and goes on with `body` unless the value is of a kind that is refused.
    /// If just one kind is accepted, `payload` may name its contents.
    pub fn guard(
        &mut self,
        scrutinee: Expr,
        place: Place,
        whole: Option<Var>,
        (refuse, site): (&dyn Fn(Kind) -> Option<Stuck>, Site),
        payload: &[Var],
        body: Expr,
    ) -> Expr {
        let outcomes = self.places.graph.outcomes(place);
        let accepted = outcomes.iter().filter(|kind| refuse(**kind).is_none()).count();
        let whole = whole.unwrap_or_else(|| self.tables.fresh(ANONYMOUS, Rep::Any, site));
        if accepted > 1 && (accepted == outcomes.len() || !self.checked) {
            self.tables.variables[whole].rep = Rep::Pointer;
            return scrutinee.then(whole, body, site);
        }
        let sort = |this: &mut Self, scrutinee, whole, body: Expr| {
            let mut body = Some(body);
            this.sort(scrutinee, place, whole, site, &mut |this, sorted| {
                if let Some(reason) = refuse(sorted.kind) {
                    return this.complaint(reason, site);
                }
                sorted.payload.iter_mut().zip(payload).for_each(|(fresh, named)| *fresh = *named);
                if accepted > 1 { body.clone() } else { body.take() }
            })
        };
        if accepted <= 1 {
            return sort(self, scrutinee, whole, body);
        }
        self.tables.variables[whole].rep = Rep::Pointer;
        let again = self.tables.fresh(ANONYMOUS, Rep::Pointer, site);
        let tested = self.shared(body, site, |this, proceed| sort(this, Expr::variable(whole, site), again, proceed));
        scrutinee.then(whole, tested, site)
    }

    /// Evaluates `scrutinee` into `whole`, and branches on its kind. An arm may replace the variables of the
    /// payload by its own, and gives no code for a kind that it rules out.
    pub fn sort(
        &mut self,
        scrutinee: Expr,
        place: Place,
        whole: Var,
        site: Site,
        arm: &mut dyn FnMut(&mut Self, &mut Sorted) -> Option<Expr>,
    ) -> Expr {
        let layout = self.places.graph.layout(place);
        self.tables.variables[whole].rep = self.places.graph.rep(place);
        let (mut function, mut data, mut boxes) = (None, None, Vec::new());
        for kind in self.places.graph.outcomes(place) {
            let mut sorted = Sorted { kind, payload: vec![whole] };
            if !matches!(layout, Layout::Unboxed(_)) {
                sorted.payload =
                    self.contents(kind, place).into_iter().map(|rep| self.tables.fresh("x", rep, site)).collect();
            }
            let Some(body) = arm(self, &mut sorted) else { continue };
            match (kind, &layout) {
                (_, Layout::Unboxed(_)) => data = Some(body),
                (_, Layout::Tuple(_)) => return self.tables.unpack(scrutinee, sorted.payload, body, site),
                (Kind::Data, _) => data = Some(body),
                (Kind::Function, _) => function = Some(body),
                _ => boxes.push(Alternative {
                    pattern: Pattern::Constructor(self.box_for(kind, place)),
                    fields: sorted.payload,
                    body,
                }),
            }
        }
        if !boxes.is_empty() {
            data = Some(self.inspect(whole, boxes, data, site));
        }
        let body = match (function, data) {
            (Some(function), Some(data)) => Some(self.tables.conditional(
                Expr::primitive("isFunction#", [whole.into()], site),
                function,
                data,
                site,
            )),
            (function, data) => function.or(data),
        };
        match body {
            // One `case` does for two, where the second only looks at what the first found.
            Some(Expr::Case(inner)) if self.inspections.get(&inner.binder) == Some(&whole) => {
                Expr::Case(Box::new(Case { scrutinee, binder: whole, site, ..*inner }))
            }
            default => Expr::Case(Box::new(Case { scrutinee, binder: whole, alternatives: Vec::new(), default, site })),
        }
    }

    /// `case variable of alternatives`, which `sort` may merge with the `case` that binds `variable`.
    pub fn inspect(
        &mut self,
        variable: Var,
        alternatives: Vec<Alternative>,
        default: Option<Expr>,
        site: Site,
    ) -> Expr {
        self.inspections.insert(self.tables.variables.next_key(), variable);
        self.tables.case(
            Expr::variable(variable, site),
            self.tables.variables[variable].rep,
            alternatives,
            default,
            site,
        )
    }

    /// Lets `use_it` go on with `body` in several places, through a join point.
    fn shared(&mut self, body: Expr, site: Site, use_it: impl FnOnce(&mut Self, Expr) -> Expr) -> Expr {
        let label = self.tables.fresh("checked", Rep::Any, site);
        let rest = use_it(self, Expr::Jump(label, [].into()));
        Expr::Join(Box::new(Group {
            recursive: false,
            bindings: vec![Binding::plain(label, Vec::new(), body)],
            body: rest,
        }))
    }

    /// The representations of what a value of this kind holds once it is out of its box.
    fn contents(&mut self, kind: Kind, place: Place) -> Vec<Rep> {
        match kind {
            Kind::Data | Kind::Function => Vec::new(),
            Kind::Unboxed(rep) => vec![rep],
            Kind::Tuple(size) => self
                .places
                .graph
                .components(place, size)
                .into_iter()
                .map(|component| self.places.graph.rep(component))
                .collect(),
        }
    }

    /// The constructor in which values of an unboxed kind travel through places of this shape.
    pub fn box_for(&mut self, kind: Kind, place: Place) -> Con {
        let shape = self.places.graph.shape(place);
        if let Some(&con) = self.boxes.get(&(shape, kind)) {
            return con;
        }
        let name = format!("Boxed_{}", if let Kind::Unboxed(rep) = kind { rep.name() } else { "tuple" }).into();
        let fields = self.contents(kind, place).into_iter().map(|rep| Field { rep, strict: false }).collect();
        let con = self.tables.constructors.push(Constructor { name, fields, family: None, tag: 0 });
        let family = self.family_of(shape, None);
        self.tables.enrol(con, family);
        self.boxes.insert((shape, kind), con);
        con
    }

    /// Applies `primitive` only where its precondition holds.
    pub fn with_precondition(&mut self, primitive: Primitive, operands: Box<[Atom]>, site: Site) -> Expr {
        let (first, second) = (operands.first().cloned(), operands.get(1).cloned());
        let applied = Expr::Primitive(primitive, operands, site);
        match (primitive.precondition, first, second) {
            (Some(Precondition::Divisor), _, Some(Atom::Literal(Literal::Word(divisor)))) if divisor != 0 => applied,
            (Some(Precondition::Divisor), _, Some(divisor)) => self.tables.conditional(
                Expr::atom(divisor, site),
                applied,
                Expr::primitive("divideByZero#", [], site),
                site,
            ),
            (Some(Precondition::Size), Some(size), _) if self.checked => {
                let is_valid = Expr::primitive(">=#", [size, Atom::word(0)], site);
                self.tables.conditional(is_valid, applied, stuck(Stuck::NegativeSize, site), site)
            }
            (Some(Precondition::Index), Some(object), Some(index)) if self.checked => {
                let measure = match primitive.operands[0] {
                    Rep::Array => "lengthArray#",
                    Rep::Bytes => "lengthBytes#",
                    _ => "lengthString#",
                };
                let [length, count] = ["length", "count"].map(|name| self.tables.fresh(name, Rep::Word, site));
                let is_valid = Expr::primitive("ltUnsigned#", [index, count.into()], site);
                let tested = self.tables.conditional(is_valid, applied, stuck(Stuck::IndexOutOfRange, site), site);
                let scale = Atom::word(primitive.element_size().ilog2().into());
                let counted = Expr::primitive("shiftRight#", [length.into(), scale], site).then(count, tested, site);
                Expr::primitive(measure, [object], site).then(length, counted, site)
            }
            _ => applied,
        }
    }
}

pub fn stuck(reason: Stuck, site: Site) -> Expr {
    Expr::primitive("stuck#", [Atom::string(reason.reason())], site)
}
