//! The constraints that are left at the end of a module: defaulting them, or saying why they have no dictionary.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};
use stgc_stg::source::Span;

use super::Checker;
use super::solve::{MAX_STEPS, Origin, Wanted};
use crate::ast::{Name, TypeExpr};
use crate::types::{Predicate, STAR, Type};
use crate::world::TypeId;

const NUMERIC: [&str; 7] = ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat"];
const DERIVABLE: [&str; 7] = ["Eq", "Ord", "Enum", "Bounded", "Ix", "Show", "Read"];

pub fn restriction_hint(name: &Name) -> String {
    format!(
        "`{name}` has no arguments and no signature, and so just one type: give it a signature, or use `NoMonomorphismRestriction`"
    )
}

impl Checker<'_> {
    pub fn settle(&mut self, declarations: &[(Span, Vec<TypeExpr>)]) {
        let defaults = self.default_types(declarations);
        let mut left = std::mem::take(&mut self.parked);
        left.append(&mut self.wanted);
        loop {
            left = self.solve(left);
            let has_changed = self.force_equalities(&mut left, 0) || self.apply_defaults(&left, &defaults);
            if !has_changed && (left.is_empty() || std::mem::replace(&mut self.is_final, true)) {
                break;
            }
        }
        self.is_final = false;
        left.sort_by_key(|wanted| wanted.span.start);
        let (ambiguous, missing): (Vec<Wanted>, Vec<Wanted>) =
            left.into_iter().partition(|wanted| self.is_open(&wanted.predicate));
        self.report_missing(&missing);
        // A type that an error has left unknown is not worth a second message.
        if self.errors.is_empty() {
            self.report_ambiguous(&ambiguous);
        }
    }

    fn default_types(&mut self, declarations: &[(Span, Vec<TypeExpr>)]) -> Vec<Type> {
        declarations
            .iter()
            .skip(1)
            .for_each(|(span, _)| self.error(*span, "a module has only one `default` declaration"));
        let Some((_, written)) = declarations.first() else {
            let string = self.extensions.has("OverloadedStrings").then(|| Type::list(self.wired_type("Char")));
            return ["Integer", "Double"].map(|name| self.wired_type(name)).into_iter().chain(string).collect();
        };
        let checked = written.iter().map(|written| {
            let (ty, number) = (self.convert_whole(written, &STAR), self.world.type_named("Num"));
            if !self.extensions.has("OverloadedStrings") || !self.could_be_string(&ty) {
                self.want(Predicate::new(number, ty.clone()), written.span, Origin::Syntax("a default type"));
            }
            ty
        });
        checked.collect()
    }

    fn is_among(&self, class: TypeId, names: &[&str]) -> bool {
        names.iter().any(|name| self.world.type_named(name) == class)
    }

    /// The Report's rule: an unknown whose classes are all standard, and one of them numeric, takes the first default
    /// type that is in them all. It tells whether any did.
    fn apply_defaults(&mut self, left: &[Wanted], defaults: &[Type]) -> bool {
        let mut classes: FxHashMap<u32, Vec<TypeId>> = FxHashMap::default();
        for Wanted { predicate, .. } in left {
            if let [only] = &predicate.arguments[..]
                && let Type::Unknown(id) = self.shallow(only)
                && !classes.entry(id).or_default().contains(&predicate.class)
            {
                classes.entry(id).or_default().push(predicate.class);
            }
        }
        let mut has_changed = false;
        for (id, classes) in classes {
            let is_numeric = |class: &TypeId| self.is_among(*class, &NUMERIC) || self.is_among(*class, &["IsString"]);
            let is_standard = |class: &TypeId| {
                is_numeric(class)
                    || self.is_among(*class, &DERIVABLE)
                    || self.is_among(*class, &["Semigroup", "Monoid"])
            };
            if classes.iter().any(is_numeric) && (self.is_library || classes.iter().all(is_standard)) {
                let chosen = defaults.iter().find(|ty| {
                    classes.iter().all(|class| self.find_instance(&Predicate::new(*class, (*ty).clone())).is_some())
                });
                has_changed |= chosen.is_some_and(|ty| self.unify(&Type::Unknown(id), ty).is_ok());
            }
        }
        has_changed
    }

    /// One message for each place, and for each instance on a line.
    fn report_missing(&mut self, missing: &[Wanted]) {
        let (mut places, mut lines) = (FxHashSet::default(), FxHashSet::default());
        for wanted in missing.iter().filter(|wanted| places.insert(wanted.span.start)) {
            let error = self.missing(wanted);
            if lines.insert((self.sources.locate(wanted.span).line, error.message.clone())) {
                self.errors.push(error);
            }
            if lines.len() >= MAX_ERRORS {
                break;
            }
        }
    }

    fn missing(&mut self, wanted: &Wanted) -> Diagnostic {
        let (class, need) = (self.world[wanted.predicate.class].name, wanted.origin.describe());
        if wanted.is_endless {
            return Diagnostic::new(
                wanted.span,
                format!("the search for an instance of `{class}` passes the limit of {MAX_STEPS} steps"),
            )
            .hint(need);
        }
        if let ([from, to], true) =
            (&wanted.predicate.arguments[..], self.is_among(wanted.predicate.class, &["Coercible"]))
        {
            let [from, to] = self.show([from, to]);
            let hint = format!("{need}; a newtype is its representation only where its constructor is in scope");
            return Diagnostic::new(wanted.span, format!("`{from}` cannot be coerced to `{to}`")).hint(hint);
        }
        let [shown] = self.show([&wanted.predicate.as_type()]);
        let mut candidates = self.candidates(&wanted.predicate);
        candidates.retain(|instance| self.fit(instance, &wanted.predicate).is_some());
        if let [first, second, ..] = &candidates[..] {
            let [first, second] = self.show([&first.head.as_type(), &second.head.as_type()]);
            return Diagnostic::new(
                wanted.span,
                format!("of the instances that fit `{shown}`, none is the most specific"),
            )
            .hint(format!("{need}; there are `{first}` and `{second}`"));
        }
        let advice = wanted.predicate.arguments.last().and_then(|ty| self.advice(wanted, ty, &shown));
        Diagnostic::new(wanted.span, format!("there is no instance `{shown}`"))
            .hint(advice.map_or_else(|| need.clone(), |advice| format!("{need}; {advice}")))
    }

    /// The likeliest cure for the lack of an instance for `ty`.
    fn advice(&mut self, wanted: &Wanted, ty: &Type, shown: &str) -> Option<String> {
        let class = wanted.predicate.class;
        let id = match (self.head(ty), wanted.origin) {
            (Type::Variable(_), Origin::Deriving(_)) => return None,
            (Type::Variable(variable), _) => {
                return Some(match self.signed.get(&variable.id) {
                    Some(name) => format!("add `{shown}` to the context in the signature of `{name}`"),
                    None => format!("add `{shown}` to the context where `{}` is bound", variable.name),
                });
            }
            (Type::Constructor(id), _) => id,
            _ => return None,
        };
        let is_string = self.same(ty, &Type::list(self.wired_type("Char")));
        let advice = match (id, wanted.origin) {
            (TypeId::ARROW, Origin::Use(_)) => "is an argument missing?",
            (TypeId::ARROW, Origin::Literal) => "a number is not a function",
            (_, Origin::Literal) if is_string => "`show` makes a string of a number",
            (_, Origin::Use(name)) if is_string && &*name == "+" => "`++` joins strings",
            (_, Origin::Use(name)) if self.is_among(id, &["Int", "Integer"]) && self.is_among(class, &NUMERIC) => {
                if &*name == "/" {
                    "divide with `div`, or convert with `fromIntegral`"
                } else {
                    "convert with `fromIntegral`"
                }
            }
            _ if self.is_among(id, &["Double", "Float"]) && self.is_among(class, &["Integral"]) => {
                "convert with `round` or `floor`"
            }
            _ if id.0 >= self.world.library_types && self.is_among(class, &DERIVABLE) => {
                return Some(format!(
                    "add `deriving {}` to the declaration of `{}`",
                    self.world[class].name, self.world[id].name
                ));
            }
            _ => return None,
        };
        Some(advice.into())
    }

    /// One message for each unknown, with all its constraints.
    fn report_ambiguous(&mut self, ambiguous: &[Wanted]) {
        let mut groups: FxHashMap<u32, Vec<&Wanted>> = FxHashMap::default();
        for wanted in ambiguous {
            let first = self.open_unknowns(&wanted.predicate.as_type()).first().map(|(id, _)| *id);
            groups.entry(first.unwrap_or_default()).or_default().push(wanted);
        }
        let mut groups: Vec<(u32, Vec<&Wanted>)> = groups.into_iter().collect();
        groups.sort_by_key(|(id, group)| (group[0].span.start, *id));
        for (id, group) in groups.into_iter().take(MAX_ERRORS) {
            let (mut classes, mut shown) = (FxHashSet::default(), Vec::new());
            for wanted in group.iter().filter(|wanted| classes.insert(wanted.predicate.class)) {
                shown.extend(self.show([&wanted.predicate.as_type()]).map(|text| format!("`{text}`")));
            }
            let has_it = |name: &&Name| {
                self.type_of(name.target).is_some_and(|ty| self.open_unknowns(&ty).iter().any(|(own, _)| *own == id))
            };
            let hint = match self.restricted.values().filter(has_it).min_by_key(|name| name.span.start) {
                Some(name) => restriction_hint(name),
                None => format!("{}; add a type annotation", group[0].origin.describe()),
            };
            let message = format!("the type is ambiguous: nothing settles {}", shown.join(", "));
            self.errors.push(Diagnostic::new(group[0].span, message).hint(hint));
        }
    }
}

impl Origin {
    pub fn describe(self) -> String {
        match self {
            Origin::Use(name) => format!("this use of `{name}` needs it"),
            Origin::Literal => "this literal needs it".into(),
            Origin::Syntax(what) => format!("{what} needs it"),
            Origin::Superclass(class) => format!("an instance of `{class}` needs it"),
            Origin::Deriving(class) => format!("deriving `{class}` needs it"),
            Origin::Refinement => {
                "what a match tells of a type holds only inside it, so a signature may be needed".into()
            }
        }
    }
}
