//! The choice of a transition, and the eleven transitions of the paper. Each function is one rule.

use std::mem::{replace, take};
use std::rc::Rc;

use stgc_rts::stop::Stop;

use super::state::*;
use crate::stuck::Stuck;
use crate::syntax::*;

pub type Step = Result<Rule, Stop>;

macro_rules! rules {
    ($($rule:ident $name:literal,)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum Rule { $($rule),* }

        impl Rule {
            pub const ALL: &[Rule] = &[$(Rule::$rule),*];

            pub fn name(self) -> &'static str {
                match self { $(Rule::$rule => $name),* }
            }
        }
    };
}

rules! {
    PushArgs "push-args",
    EnterFunction "enter-function",
    Allocate "allocate",
    PushAlternatives "push-alternatives",
    ReturnConstructor "return-constructor",
    SelectAlternative "select-alternative",
    EnterThunk "enter-thunk",
    UpdateConstructor "update-constructor",
    UpdatePartial "update-partial",
    HaltConstructor "halt-constructor",
    HaltPartial "halt-partial",
    ReturnUnboxed "return-unboxed",
    ReturnTuple "return-tuple",
    Primitive "primitive",
    SelectDefault "select-default",
    SelectFunction "select-function",
    EnterPartial "enter-partial",
    EnterBlackHole "enter-black-hole",
    EnterRaised "enter-raised",
    DeclareJoin "declare-join",
    Jump "jump",
    PushCatch "push-catch",
    PopCatch "pop-catch",
    Raise "raise",
    Unwind "unwind",
    Handle "handle",
    HaltUnboxed "halt-unboxed",
}

impl<'p> Machine<'p, '_> {
    /// Applies the one rule that fits the state.
    pub(super) fn step(&mut self) -> Step {
        match replace(&mut self.control, Control::Raise(Value::State)) {
            Control::Eval(expression) => self.eval(expression),
            Control::Enter(address) => self.enter(address),
            Control::Return(answer) => self.answer(answer),
            Control::Raise(exception) => self.propagate(exception),
            Control::Halt(_) => unreachable!("a machine that has halted takes no step"),
        }
    }

    fn eval(&mut self, expression: &'p Expr) -> Step {
        match expression {
            Expr::Apply(head, arguments, site) => match self.environment[*head] {
                Value::Pointer(function) => Ok(self.push_args(function, arguments, *site)),
                unboxed if arguments.is_empty() => Ok(self.return_unboxed(unboxed)),
                _ => Err(self.stuck(Stuck::UnboxedApplied, *site)),
            },
            Expr::Let(group) => Ok(self.allocate(group)),
            Expr::Case(case) => Ok(self.push_alternatives(case)),
            Expr::Construct(con, atoms, site) => {
                let fields: Rc<[Value]> = self.values(atoms);
                let declared = &self.program.tables.constructors[*con].fields;
                if !declared.iter().zip(&*fields).all(|(field, value)| field.rep.admits(value.rep())) {
                    return Err(self.stuck(Stuck::WrongAnnotation, *site));
                }
                self.return_constructor(*con, fields)
            }
            Expr::Literal(literal) => Ok(self.return_unboxed(literal.into())),
            Expr::Tuple(atoms) => Ok(self.return_tuple(atoms)),
            Expr::Primitive(primitive, atoms, site) => self.primitive(*primitive, atoms, *site),
            Expr::Join(group) => Ok(self.declare_join(group)),
            Expr::Jump(label, arguments) => self.jump(*label, arguments),
        }
    }

    fn enter(&mut self, address: Address) -> Step {
        match &self.heap[address] {
            &Closure::Code(code, _) if code.updatable => Ok(self.enter_thunk(address, code)),
            &Closure::Code(code, _) if code.parameters.len() <= self.arguments.len() => {
                self.enter_function(address, code)
            }
            Closure::Code(..) => match self.stack.pop() {
                Some(Frame::Update { thunk, pending, .. }) => Ok(self.update_partial(address, thunk, pending)),
                Some(Frame::Alternatives { case, saved, pending }) => {
                    self.select_function(address, case, &saved, pending)
                }
                Some(Frame::Catch { pending, .. }) => Ok(self.pop_catch(Control::Enter(address), pending)),
                None => Ok(self.halt_partial(address)),
            },
            Closure::Constructor(con, fields) => self.return_constructor(*con, fields.clone()),
            Closure::Partial(function, held) => Ok(self.enter_partial(*function, &held.clone())),
            Closure::BlackHole => self.enter_black_hole(),
            Closure::Raise(exception) => Ok(self.enter_raised(*exception)),
            Closure::Bytes(_) | Closure::Slots(_) | Closure::Free => unreachable!("a pointer leads to a live closure"),
        }
    }

    fn answer(&mut self, answer: Answer<'p>) -> Step {
        if let Some(argument) = self.arguments.last() {
            let is_constructor = matches!(answer, Answer::Constructor(..));
            let reason = if is_constructor { Stuck::ConstructorApplied } else { Stuck::UnboxedApplied };
            return Err(self.stuck(reason, argument.site));
        }
        match (self.stack.pop(), answer) {
            (Some(Frame::Alternatives { case, saved, pending }), answer) => {
                self.resume(case, &saved, pending);
                match self.matching(case, &answer)? {
                    Some(alternative) => self.select_alternative(case, alternative, answer),
                    None => self.select_default(case, answer),
                }
            }
            (Some(Frame::Update { thunk, pending, .. }), Answer::Constructor(con, fields)) => match pending.last() {
                None => Ok(self.update_constructor(thunk, con, fields)),
                Some(argument) => Err(self.stuck(Stuck::ConstructorApplied, argument.site)),
            },
            (Some(Frame::Update { site, .. }), _) => Err(self.stuck(Stuck::UnboxedThunk, site)),
            (Some(Frame::Catch { pending, .. }), answer) => Ok(self.pop_catch(Control::Return(answer), pending)),
            (None, Answer::Constructor(con, fields)) => Ok(self.halt_constructor(con, fields)),
            (None, unboxed) => Ok(self.halt_unboxed(unboxed)),
        }
    }

    /// `push-args` (S-Accum): enter the function, with its arguments in front of those that wait.
    fn push_args(&mut self, function: Address, atoms: &'p [Atom], site: Site) -> Rule {
        for atom in atoms.iter().rev() {
            self.arguments.push(Argument { value: self.value(atom), site });
        }
        self.control = Control::Enter(function);
        Rule::PushArgs
    }

    /// `enter-function` (S-App2.5): evaluate the body with its parameters bound. Further arguments go on waiting.
    fn enter_function(&mut self, function: Address, code: &'p Binding) -> Step {
        self.load_free_variables(function);
        for parameter in &code.parameters {
            let argument = self.arguments.pop().expect("there are enough arguments");
            self.bind(&[*parameter], &[argument.value])?;
        }
        self.control = Control::Eval(&code.body);
        Ok(Rule::EnterFunction)
    }

    /// `allocate` (S-Letrec): make one closure for each binding, and evaluate the body.
    fn allocate(&mut self, group: &'p Group) -> Rule {
        self.allocate_group(&group.bindings);
        self.control = Control::Eval(&group.body);
        Rule::Allocate
    }

    /// `push-alternatives` (SE-Case): evaluate the scrutinee with no arguments. The pending ones wait in the frame.
    fn push_alternatives(&mut self, case: &'p Case) -> Rule {
        let saved = self.capture(self.free.of_alternatives(case));
        self.stack.push(Frame::Alternatives { case, saved, pending: take(&mut self.arguments) });
        self.control = Control::Eval(&case.scrutinee);
        Rule::PushAlternatives
    }

    /// `return-constructor` (S-Con): a constructor is a value, provided that nothing is applied to it.
    fn return_constructor(&mut self, con: Con, fields: Rc<[Value<'p>]>) -> Step {
        if let Some(argument) = self.arguments.last() {
            return Err(self.stuck(Stuck::ConstructorApplied, argument.site));
        }
        self.control = Control::Return(Answer::Constructor(con, fields));
        Ok(Rule::ReturnConstructor)
    }

    /// `select-alternative` (SA-Case): evaluate the alternative that matches, with its variables bound to the fields.
    fn select_alternative(&mut self, case: &'p Case, alternative: &'p Alternative, answer: Answer<'p>) -> Step {
        if alternative.pattern != Pattern::Tuple {
            self.bind_whole(case, &answer)?;
        }
        if let Answer::Constructor(_, fields) | Answer::Tuple(fields) = &answer {
            self.bind(&alternative.fields, fields)?;
        }
        self.control = Control::Eval(&alternative.body);
        Ok(Rule::SelectAlternative)
    }

    /// `enter-thunk` (SE-App4.5): evaluate the body with no arguments. The pending ones wait in the update frame.
    fn enter_thunk(&mut self, thunk: Address, code: &'p Binding) -> Rule {
        self.load_free_variables(thunk);
        self.heap[thunk] = Closure::BlackHole;
        let site = self.program.tables.variables[code.variable].site;
        self.stack.push(Frame::Update { thunk, site, pending: take(&mut self.arguments) });
        self.control = Control::Eval(&code.body);
        Rule::EnterThunk
    }

    /// `update-constructor` (SA-App4Con): overwrite the thunk with the constructor, and return that again.
    fn update_constructor(&mut self, thunk: Address, con: Con, fields: Rc<[Value<'p>]>) -> Rule {
        self.heap[thunk] = Closure::Constructor(con, fields.clone());
        self.control = Control::Return(Answer::Constructor(con, fields));
        Rule::UpdateConstructor
    }

    /// `update-partial` (S-App1App5): overwrite the thunk with the function and its too few arguments. Then enter
    /// the function again, with the arguments that waited behind those.
    fn update_partial(&mut self, function: Address, thunk: Address, pending: Accumulator<'p>) -> Rule {
        self.heap[thunk] = self.partial_application(function);
        self.arguments.splice(0..0, pending);
        self.control = Control::Enter(function);
        Rule::UpdatePartial
    }

    /// `halt-constructor` (S-Halt-Con): the result is a constructor.
    fn halt_constructor(&mut self, con: Con, fields: Rc<[Value<'p>]>) -> Rule {
        self.control = Control::Halt(Answer::Constructor(con, fields));
        Rule::HaltConstructor
    }

    /// `halt-partial` (S-App1Halt): the result is a function that lacks arguments.
    fn halt_partial(&mut self, function: Address) -> Rule {
        self.control = Control::Halt(self.function_answer(function));
        Rule::HaltPartial
    }

    /// A `let` needs no rule of its own: its variables are distinct from all that its closures capture.
    pub fn allocate_group(&mut self, bindings: &'p [Binding]) {
        for binding in bindings {
            self.environment[binding.variable] = Value::Pointer(self.heap.allocate(Closure::BlackHole));
        }
        for binding in bindings {
            let address = self.environment[binding.variable].address().expect("it was just allocated");
            self.heap[address] = Closure::Code(binding, self.capture(self.free.of_closure(binding.variable)));
        }
    }

    fn load_free_variables(&mut self, closure: Address) {
        if let Closure::Code(code, captured) = &self.heap[closure] {
            restore(&mut self.environment, self.free.of_closure(code.variable), captured);
        }
    }

    /// Goes back to the environment and the arguments that an `ALT` frame saved.
    pub fn resume(&mut self, case: &'p Case, saved: &[Value<'p>], pending: Accumulator<'p>) {
        restore(&mut self.environment, self.free.of_alternatives(case), saved);
        self.arguments = pending;
    }

    /// The first alternative that fits `answer`, or none if that leaves the default.
    fn matching(&self, case: &'p Case, answer: &Answer<'p>) -> Result<Option<&'p Alternative>, Stop> {
        let stuck = |reason| Err(self.stuck(reason, case.site));
        match (answer, case.tuple_alternative()) {
            (Answer::Tuple(values), Some(tuple)) if values.len() == tuple.fields.len() => return Ok(Some(tuple)),
            (Answer::Tuple(_), _) | (_, Some(_)) => return stuck(Stuck::TupleMismatch),
            _ => {}
        }
        let name = |con: Con| &self.program.tables.constructors[con].name;
        let mut found = None;
        for alternative in &case.alternatives {
            let fits = match (alternative.pattern, answer) {
                (Pattern::Constructor(pattern), Answer::Constructor(con, _)) => name(pattern) == name(*con),
                (Pattern::Word(pattern), Answer::Unboxed(Value::Word(value))) => pattern == *value,
                (Pattern::Constructor(_), _) => return stuck(Stuck::UnboxedMeetsConstructors),
                (_, Answer::Constructor(..)) => return stuck(Stuck::ConstructorMeetsLiterals),
                _ => return stuck(Stuck::NonIntegerMeetsLiterals),
            };
            found = found.or(fits.then_some(alternative));
        }
        match (found, answer) {
            (Some(found), Answer::Constructor(_, fields)) if found.fields.len() != fields.len() => {
                stuck(Stuck::WrongFieldCount)
            }
            _ => Ok(found),
        }
    }
}
