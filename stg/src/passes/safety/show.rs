//! Turns `main` into an action. If it is not one already, the action prints its value, by STG code made here.
//!
//! Each printing function takes a value, the number of parentheses to close after it, and the state token. The last
//! field is printed by a tail call, so a long list takes no stack. The whole result starts at -1, which opens none.

use rustc_hash::FxHashMap;

use super::checks::Sorted;
use super::flow::{Kind, Place};
use super::kinds::Kinds;
use super::rewrite::Rewriter;
use crate::syntax::*;

/// A printing function: for whatever a place of this shape and these kinds holds, or for a family's constructors.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    Place(Place, Kinds),
    Constructors(Place),
}

struct Generator<'r, 'a> {
    rewriter: &'r mut Rewriter<'a>,
    site: Site,
    functions: FxHashMap<Subject, Var>,
    unwritten: Vec<(Var, Subject, Place)>,
    open: Var,
    close: Var,
}

/// Adds the new `main` to `bindings`, and gives its variable.
pub fn add_entry(rewriter: &mut Rewriter<'_>, bindings: &mut Vec<Binding>, main: Var, is_action: bool) -> Var {
    let site = rewriter.tables.site_for(crate::owners::Owner::Nobody, rewriter.tables.variables[main].site);
    let [entry, open, close] =
        ["main", "printOpening", "printClosing"].map(|name| rewriter.tables.fresh(name, Rep::Pointer, site));
    let roles = rewriter.places.variables[main];
    let mut generator =
        Generator { rewriter, site, functions: FxHashMap::default(), unwritten: Vec::new(), open, close };
    let token = generator.fresh("s", Rep::State);
    let body = if is_action {
        let call = generator.rewriter.apply(main, roles.own, roles.arity, &[token.into()], site);
        let ignored = generator.fresh(ANONYMOUS, Rep::Any);
        generator.rewriter.sort(call, roles.result, ignored, site, &mut |_, _| Some(Expr::variable(token, site)))
    } else {
        let print = generator.function(Subject::Place, roles.own);
        bindings.extend([generator.opening(), generator.closing()]);
        generator.sequence(token, vec![Effect::Call(print, vec![main.into(), Atom::word(-1)]), text("\n")])
    };
    while let Some((function, subject, place)) = generator.unwritten.pop() {
        bindings.push(generator.printer(function, subject, place));
    }
    bindings.push(Binding::plain(entry, vec![token], body));
    entry
}

/// An action that lacks only the state token.
enum Effect {
    Call(Var, Vec<Atom>),
    Primitive(&'static str, Atom),
}

fn text(text: impl Into<String>) -> Effect {
    Effect::Primitive("putString#", Atom::string(text))
}

impl Generator<'_, '_> {
    fn function(&mut self, subject: fn(Place, Kinds) -> Subject, place: Place) -> Var {
        let subject = subject(self.rewriter.places.graph.shape(place), self.rewriter.places.graph.kinds(place));
        *self.functions.entry(subject).or_insert_with(|| {
            let function = self.rewriter.tables.fresh("print", Rep::Pointer, self.site);
            self.unwritten.push((function, subject, place));
            function
        })
    }

    fn printer(&mut self, function: Var, subject: Subject, place: Place) -> Binding {
        let rep = self.rewriter.places.graph.rep(place);
        let [value, unclosed, token] =
            [("x", rep), ("unclosed", Rep::Word), ("s", Rep::State)].map(|(name, rep)| self.fresh(name, rep));
        let body = match subject {
            Subject::Place(..) => self.any_value(value, place, unclosed, token),
            Subject::Constructors(shape) => self.constructors(value, shape, unclosed, token),
        };
        Binding::plain(function, vec![value, unclosed, token], body)
    }

    fn any_value(&mut self, value: Var, place: Place, unclosed: Var, token: Var) -> Expr {
        let (site, close, whole) = (self.site, self.close, self.fresh("x", Rep::Any));
        let has_data = self.rewriter.places.graph.kinds(place).meets(Kinds::DATA);
        let constructors = has_data.then(|| self.function(|shape, _| Subject::Constructors(shape), place));
        self.rewriter.sort(
            Expr::variable(value, site),
            place,
            whole,
            site,
            &mut |rewriter, Sorted { kind, payload }| {
                let effect = match kind {
                    Kind::Data => {
                        return Some(Expr::Apply(constructors?, [whole, unclosed, token].map(Atom::Var).into(), site));
                    }
                    Kind::Function => text("<function>"),
                    Kind::Tuple(_) => text("<tuple>"),
                    Kind::Unboxed(Rep::Word) => Effect::Primitive("putWordLiteral#", payload[0].into()),
                    Kind::Unboxed(Rep::Double) => Effect::Primitive("putDoubleLiteral#", payload[0].into()),
                    Kind::Unboxed(Rep::Float) => Effect::Primitive("putFloatLiteral#", payload[0].into()),
                    Kind::Unboxed(Rep::String) => Effect::Primitive("putStringLiteral#", payload[0].into()),
                    Kind::Unboxed(opaque) => text(format!("<{}>", opaque.name())),
                };
                Some(sequence(rewriter.tables, token, vec![effect, Effect::Call(close, vec![unclosed.into()])], site))
            },
        )
    }

    fn constructors(&mut self, value: Var, shape: Place, unclosed: Var, token: Var) -> Expr {
        let (site, deeper) = (self.site, self.fresh("deeper", Rep::Word));
        let family = self.rewriter.family_of(shape, None);
        let mut alternatives = Vec::new();
        for con in self.rewriter.own_members(family).to_vec() {
            let name = self.rewriter.tables.constructors[con].name.clone();
            let fields = self.rewriter.fresh_fields(con, site);
            let mut effects = Vec::new();
            for (index, field) in fields.iter().enumerate() {
                effects.push(match index {
                    0 => Effect::Call(self.open, vec![Atom::string(format!("{name} ")), unclosed.into()]),
                    _ => text(" "),
                });
                let print = self.function(Subject::Place, self.rewriter.places.constructors[con].fields[index]);
                let after = if index + 1 == fields.len() { deeper.into() } else { Atom::word(0) };
                effects.push(Effect::Call(print, vec![Atom::Var(*field), after]));
            }
            if fields.is_empty() {
                effects = vec![text(&*name), Effect::Call(self.close, vec![unclosed.into()])];
            }
            alternatives.push(Alternative {
                pattern: Pattern::Constructor(con),
                fields,
                body: self.sequence(token, effects),
            });
        }
        let choice = self.rewriter.inspect(value, alternatives, None, site);
        Expr::primitive("+#", [unclosed.into(), Atom::word(1)], site).then(deeper, choice, site)
    }

    /// Prints a constructor's name, after a parenthesis unless this is the whole result.
    fn opening(&mut self) -> Binding {
        let [name, unclosed, token] = [("name", Rep::String), ("unclosed", Rep::Word), ("s", Rep::State)]
            .map(|(name, rep)| self.fresh(name, rep));
        let put_name = || Effect::Primitive("putString#", name.into());
        let (nested, bare) =
            (self.sequence(token, vec![text("("), put_name()]), self.sequence(token, vec![put_name()]));
        let is_nested = Expr::primitive(">=#", [unclosed.into(), Atom::word(0)], self.site);
        Binding::plain(
            self.open,
            vec![name, unclosed, token],
            self.rewriter.tables.conditional(is_nested, nested, bare, self.site),
        )
    }

    fn closing(&mut self) -> Binding {
        let site = self.site;
        let [unclosed, fewer, token] =
            [("unclosed", Rep::Word), ("fewer", Rep::Word), ("s", Rep::State)].map(|(name, rep)| self.fresh(name, rep));
        let again = self.sequence(token, vec![text(")"), Effect::Call(self.close, vec![fewer.into()])]);
        let again = Expr::primitive("-#", [unclosed.into(), Atom::word(1)], site).then(fewer, again, site);
        let has_more = Expr::primitive(">#", [unclosed.into(), Atom::word(0)], site);
        Binding::plain(
            self.close,
            vec![unclosed, token],
            self.rewriter.tables.conditional(has_more, again, Expr::variable(token, site), site),
        )
    }

    fn sequence(&mut self, token: Var, effects: Vec<Effect>) -> Expr {
        sequence(self.rewriter.tables, token, effects, self.site)
    }

    fn fresh(&mut self, name: &str, rep: Rep) -> Var {
        self.rewriter.tables.fresh(name, rep, self.site)
    }
}

/// Threads the token through one or more effects.
fn sequence(tables: &mut Tables, token: Var, effects: Vec<Effect>, site: Site) -> Expr {
    let mut tokens = vec![token];
    tokens.extend(effects.iter().skip(1).map(|_| tables.fresh("s", Rep::State, site)));
    let applied = effects.into_iter().zip(tokens).map(|(effect, token)| match effect {
        Effect::Call(function, arguments) => {
            (Expr::Apply(function, arguments.into_iter().chain([token.into()]).collect(), site), token)
        }
        Effect::Primitive(name, operand) => (Expr::primitive(name, [operand, token.into()], site), token),
    });
    let chain = applied.rev().reduce(|(rest, binder), (effect, token)| (effect.then(binder, rest, site), token));
    chain.expect("there is an effect").0
}
