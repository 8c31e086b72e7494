//! The rules that the paper leaves to its reader: unboxed values, defaults, join points and exceptions.

use std::mem::take;

use stgc_rts::stop::Stop;

use super::rules::{Rule, Step};
use super::state::*;
use crate::stuck::Stuck;
use crate::syntax::*;

impl<'p> Machine<'p, '_> {
    /// `return-unboxed`: a literal, or a variable that holds one, is a value.
    pub fn return_unboxed(&mut self, value: Value<'p>) -> Rule {
        self.control = Control::Return(Answer::Unboxed(value));
        Rule::ReturnUnboxed
    }

    /// `return-tuple`: return the components together, and evaluate none of them.
    pub fn return_tuple(&mut self, atoms: &'p [Atom]) -> Rule {
        self.control = Control::Return(Answer::Tuple(self.values(atoms)));
        Rule::ReturnTuple
    }

    /// `select-default`: no alternative matches, so evaluate the default with its variable bound to the whole value.
    pub fn select_default(&mut self, case: &'p Case, answer: Answer<'p>) -> Step {
        let Some(default) = &case.default else { return Err(self.stuck(Stuck::NoAlternative, case.site)) };
        self.bind_whole(case, &answer)?;
        self.control = Control::Eval(default);
        Ok(Rule::SelectDefault)
    }

    /// `select-function`: a function that lacks arguments matches a lone default. This is `seq`.
    pub fn select_function(
        &mut self,
        function: Address,
        case: &'p Case,
        saved: &[Value<'p>],
        pending: Accumulator<'p>,
    ) -> Step {
        if case.tuple_alternative().is_some() {
            return Err(self.stuck(Stuck::TupleMismatch, case.site));
        } else if !case.alternatives.is_empty() {
            return Err(self.stuck(Stuck::FunctionMatched, case.site));
        }
        let answer = self.function_answer(function);
        self.resume(case, saved, pending);
        self.select_default(case, answer).map(|_| Rule::SelectFunction)
    }

    /// `enter-partial`: enter the function of a partial application, with the arguments that it holds in front.
    pub fn enter_partial(&mut self, function: Address, held: &[Value<'p>]) -> Rule {
        // The function takes all of these, so none can be the cause of a stuck application.
        let site = self.program.tables.variables[self.program.main].site;
        self.arguments.extend(held.iter().map(|&value| Argument { value, site }));
        self.control = Control::Enter(function);
        Rule::EnterPartial
    }

    /// `enter-black-hole`: the thunk needs its own value, so raise `<<loop>>`.
    pub fn enter_black_hole(&mut self) -> Step {
        self.control = Control::Raise(self.loop_exception.ok_or(Stop::Loop)?);
        Ok(Rule::EnterBlackHole)
    }

    /// `enter-raised`: a thunk that raised an exception raises it again.
    pub fn enter_raised(&mut self, exception: Value<'p>) -> Rule {
        self.control = Control::Raise(exception);
        Rule::EnterRaised
    }

    /// `declare-join`: a join point needs no closure, as its variables stay in the environment.
    pub fn declare_join(&mut self, group: &'p Group) -> Rule {
        group.bindings.iter().for_each(|point| self.join_points[point.variable] = Some(point));
        self.control = Control::Eval(&group.body);
        Rule::DeclareJoin
    }

    /// `jump`: evaluate the join point with its parameters bound.
    pub fn jump(&mut self, label: Var, atoms: &'p [Atom]) -> Step {
        let point = self.join_points[label].expect("a label is declared before a jump to it");
        let values: Vec<Value> = self.values(atoms);
        self.bind(&point.parameters, &values)?;
        self.control = Control::Eval(&point.body);
        Ok(Rule::Jump)
    }

    /// `push-catch`: apply the action to the state token, above a frame that holds the handler.
    pub fn push_catch(&mut self, action: Value<'p>, handler: Value<'p>, site: Site) -> Rule {
        self.stack
            .push(Frame::Catch { handler: Argument { value: handler, site }, pending: take(&mut self.arguments) });
        self.arguments.push(Argument { value: Value::State, site });
        self.control = Control::demand(action);
        Rule::PushCatch
    }

    /// `pop-catch`: the action ended without an exception, so its result passes on.
    pub fn pop_catch(&mut self, result: Control<'p>, pending: Accumulator<'p>) -> Rule {
        self.arguments.splice(0..0, pending);
        self.control = result;
        Rule::PopCatch
    }

    /// `raise`: start to unwind the stack.
    pub fn raise(&mut self, exception: Value<'p>) -> Rule {
        self.control = Control::Raise(exception);
        Rule::Raise
    }

    pub fn propagate(&mut self, exception: Value<'p>) -> Step {
        match self.stack.pop().ok_or(Stop::Uncaught)? {
            Frame::Catch { handler, pending } => Ok(self.handle(exception, handler, pending)),
            frame => Ok(self.unwind(exception, frame)),
        }
    }

    /// `unwind`: drop a frame. A thunk that was under evaluation will raise the same exception.
    fn unwind(&mut self, exception: Value<'p>, frame: Frame<'p>) -> Rule {
        if let Frame::Update { thunk, .. } = frame {
            self.heap[thunk] = Closure::Raise(exception);
        }
        self.control = Control::Raise(exception);
        Rule::Unwind
    }

    /// `handle`: apply the handler to the exception and the state token.
    fn handle(&mut self, exception: Value<'p>, handler: Argument<'p>, pending: Accumulator<'p>) -> Rule {
        self.arguments = pending;
        self.arguments.extend([Value::State, exception].map(|value| Argument { value, site: handler.site }));
        self.control = Control::demand(handler.value);
        Rule::Handle
    }

    /// `halt-unboxed`: the result is an unboxed value or a tuple.
    pub fn halt_unboxed(&mut self, answer: Answer<'p>) -> Rule {
        self.control = Control::Halt(answer);
        Rule::HaltUnboxed
    }

    /// Binds the case binder. A constructor gets a closure for that, unless nothing will look at it.
    pub fn bind_whole(&mut self, case: &'p Case, answer: &Answer<'p>) -> Result<(), Stop> {
        let is_annotated = self.program.tables.variables[case.binder].rep != Rep::Any;
        let value = match answer {
            _ if !is_annotated && !self.free.is_used(case.binder) => return Ok(()),
            Answer::Constructor(con, fields) => {
                Value::Pointer(self.heap.allocate(Closure::Constructor(*con, fields.clone())))
            }
            Answer::Function(function) => Value::Pointer(*function),
            Answer::Unboxed(value) => *value,
            Answer::Tuple(_) => unreachable!("no variable holds a tuple"),
        };
        self.bind(&[case.binder], &[value])
    }

    /// `function` applied to the accumulator.
    pub fn partial_application(&self, function: Address) -> Closure<'p> {
        Closure::Partial(function, self.arguments.iter().map(|argument| argument.value).collect())
    }

    /// Takes the accumulator, and makes one value of it and `function`.
    pub fn function_answer(&mut self, function: Address) -> Answer<'p> {
        if self.arguments.is_empty() {
            return Answer::Function(function);
        }
        let partial = self.partial_application(function);
        self.arguments.clear();
        Answer::Function(self.heap.allocate(partial))
    }
}
