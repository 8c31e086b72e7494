//! What is known of the whole program before any of it is translated.

use cranelift_entity::SecondaryMap;
use stgc_rts::layout;
use stgc_stg::analysis::{evaluated::Evaluated, free::FreeVariables, reach::Reach};
use stgc_stg::owners;
use stgc_stg::source::Sources;
use stgc_stg::syntax::*;

use crate::conventions::Conventions;
use crate::shape::Shape;

pub struct Facts<'p> {
    pub program: &'p Program,
    pub sources: &'p Sources,
    pub free: FreeVariables,
    pub evaluated: Evaluated,
    pub reach: Reach,
    pub conventions: Conventions<'p>,
    /// See `owners::sole_clients`.
    pub clients: SecondaryMap<Var, Option<Site>>,
    pub counting: bool,
    /// Such a closure is evaluated anew each time, so its value cannot stand in for it.
    pub has_reentrant_closures: bool,
}

impl<'p> Facts<'p> {
    pub fn of(program: &'p Program, sources: &'p Sources, counting: bool) -> Self {
        let evaluated = Evaluated::of(program);
        let conventions = Conventions::of(program, &evaluated);
        let (free, reach) = (FreeVariables::of(program), Reach::of(program));
        let has_reentrant_closures =
            !program.is_shared && conventions.closures().any(|closure| matches!(closure.form(), Form::Reentrant));
        let clients = owners::sole_clients(program);
        Facts { program, sources, free, evaluated, reach, conventions, clients, counting, has_reentrant_closures }
    }

    pub fn rep(&self, variable: Var) -> Rep {
        self.program.tables.variables[variable].rep
    }

    /// The variables in a closure's fields. It needs none for itself.
    pub fn captured(&self, closure: Var) -> impl Iterator<Item = Var> + Clone {
        self.free.of_closure(closure).iter().copied().filter(move |variable| *variable != closure)
    }

    pub fn constructor_shape(&self, con: Con) -> Shape {
        Shape::new(self.program.tables.constructors[con].fields.iter().map(|field| field.rep))
    }

    pub fn shape(&self, binding: &Binding) -> Shape {
        let captured = || Shape::new(self.captured(binding.variable).map(|variable| self.rep(variable)));
        match binding.form() {
            Form::Constructor(con, _) => self.constructor_shape(con),
            Form::Thunk => captured().padded_for_update(),
            Form::Function | Form::Reentrant => captured(),
        }
    }

    pub fn constructor_tag(&self, con: Con) -> usize {
        layout::constructor_tag(self.program.tables.constructors[con].tag)
    }

    pub fn tag(&self, binding: &Binding) -> usize {
        match binding.form() {
            Form::Constructor(con, _) => self.constructor_tag(con),
            _ => layout::function_tag(binding.parameters.len()),
        }
    }

    pub fn is_local_thunk(&self, closure: Var) -> bool {
        !self.conventions.binding(closure).is_value() && !self.free.is_global(closure)
    }

    pub fn takes_closure(&self, closure: Var) -> bool {
        let is_function = !self.conventions.binding(closure).parameters.is_empty();
        !is_function || !self.free.is_global(closure) || self.conventions.escapes(closure)
    }

    /// The string of a top-level thunk that only passes it, with a number, to a function. Such a thunk holds the string
    /// in its spare word, so that one routine does for all string literals.
    pub fn text_of<'b>(&self, thunk: &'b Binding) -> Option<&'b Atom> {
        match thunk.body.atoms() {
            [text @ Atom::Literal(Literal::String(_)), Atom::Literal(Literal::Word(0))] => {
                let is_call = matches!(thunk.body, Expr::Apply(head, ..) if self.conventions.known_call(head, thunk.body.atoms()) == Some(2));
                (is_call && thunk.updatable && self.free.is_global(thunk.variable)).then_some(text)
            }
            _ => None,
        }
    }

    /// See "Merged update frames" in `translate::update`.
    pub fn shares_update_frame(&self, thunk: Var) -> bool {
        self.conventions.is_open(thunk) && !self.free.is_global(thunk) && !self.counting
    }

    /// The `number` of a `Kind::Selector`, if that is what this thunk is.
    pub fn selection(&self, thunk: &Binding) -> Option<usize> {
        let Expr::Case(case) = &thunk.body else { return None };
        let Expr::Apply(subject, arguments, _) = &case.scrutinee else { return None };
        if !thunk.updatable || self.counting || !arguments.is_empty() || !self.captured(thunk.variable).eq([*subject]) {
            return None;
        }
        case.alternatives.iter().find_map(|alternative| match (alternative.pattern, &alternative.body) {
            (Pattern::Constructor(con), Expr::Apply(chosen, arguments, _)) if arguments.is_empty() => {
                let index = alternative.fields.iter().position(|field| field == chosen)?;
                let (offset, tag) = (self.constructor_shape(con).offsets[index]?, self.constructor_tag(con));
                (tag < layout::LARGE_TAG && self.rep(*chosen) == Rep::Pointer).then_some(offset as usize + tag)
            }
            _ => None,
        })
    }
}
