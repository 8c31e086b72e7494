//! Describes the state of the machine: control, accumulator, stack and heap.

use stgc_rts::stop::Stop;
use stgc_stg::machine::Rule;
use stgc_stg::machine::state::{self, Address, Answer, Closure, Control, Machine, Value};
use stgc_stg::syntax::{Binding, Case, Expr, Var};

use super::heap::{Roots, View};
use super::names::Names;
use super::step::{Frame, Place, Step};
use super::words::{MAX_ITEMS, count};

/// How much of the top of the stack a step shows.
const MAX_FRAMES: usize = 12;

/// How many frames from the top can keep a cell in view.
const MAX_SEARCHED_FRAMES: usize = 100;

/// How many cells of one `let` are shown.
const MAX_TOUCHED: usize = 100;

pub struct Picture<'p> {
    pub names: Names<'p>,
    view: View,
    /// The positions in the stack of the frames that are not folded away.
    unfolded_frames: Vec<usize>,
    last_place: Option<Place>,
}

/// What a step takes out of the state, kept for its description.
pub struct Before<'p> {
    pub control: Control<'p>,
    /// The code of the closure that is entered.
    pub entered: Option<&'p Binding>,
    pub arguments: usize,
    pub depth: usize,
    /// Those of the frame on top.
    pub case: Option<&'p Case>,
    pub thunk: Option<Address>,
}

impl<'p> Before<'p> {
    pub fn of(machine: &Machine<'p, '_>) -> Before<'p> {
        let entered = match machine.control {
            Control::Enter(address) if let Closure::Code(binding, _) = machine.heap[address] => Some(binding),
            _ => None,
        };
        let (case, thunk) = match machine.stack.last() {
            Some(state::Frame::Alternatives { case, .. }) => (Some(*case), None),
            Some(state::Frame::Update { thunk, .. }) => (None, Some(*thunk)),
            _ => (None, None),
        };
        let (arguments, depth) = (machine.arguments.len(), machine.stack.len());
        Before { control: machine.control.clone(), entered, arguments, depth, case, thunk }
    }

    /// The cells that the step has made or may have written to, even if nothing leads to them now.
    pub fn touched(&self, machine: &Machine<'p, '_>) -> Vec<Address> {
        let values: Vec<Value> = match self.control {
            Control::Eval(Expr::Let(group)) => {
                group.bindings.iter().take(MAX_TOUCHED).map(|binding| machine.environment[binding.variable]).collect()
            }
            Control::Eval(Expr::Primitive(_, operands, _)) => machine.values(operands),
            _ => self.thunk.filter(|_| machine.stack.len() < self.depth).map(Value::Pointer).into_iter().collect(),
        };
        values.into_iter().filter_map(Value::address).collect()
    }
}

impl<'p> Picture<'p> {
    pub fn new(names: Names<'p>) -> Picture<'p> {
        Picture { names, view: View::default(), unfolded_frames: Vec::new(), last_place: None }
    }

    /// Does the collection that the next step would start with, since that step may use a freed address at once.
    pub fn collect(&mut self, machine: &mut Machine<'p, '_>) -> Result<(), Stop> {
        let collections = machine.statistics.collections;
        let outcome = machine.collect_if_due();
        if machine.statistics.collections > collections {
            self.names.forget_garbage(machine);
            self.view.forget_garbage(machine);
        }
        outcome
    }

    /// Must follow every step, folded or not. No rule pushes or pops more than one frame.
    pub fn follow(&mut self, machine: &Machine<'p, '_>, before: &Before<'p>, rule: Rule) {
        if let (Rule::EnterThunk, Control::Enter(thunk), Some(binding)) = (rule, &before.control, before.entered) {
            self.names.note_entry(*thunk, binding);
        }
        let depth = machine.stack.len();
        if depth <= before.depth {
            self.unfolded_frames.pop_if(|position| *position == depth);
        } else if self.owner_of_top(machine).map_or(!self.hides_catch(), |owner| !self.names.is_folded(owner)) {
            self.unfolded_frames.push(before.depth);
        }
    }

    /// In Haskell only the library pushes a catch frame.
    fn hides_catch(&self) -> bool {
        self.names.folds_library && self.names.code.is_haskell()
    }

    /// The binder of the `case`, or the variable of the thunk, that the frame on top belongs to.
    fn owner_of_top(&self, machine: &Machine<'p, '_>) -> Option<Var> {
        match machine.stack.last()? {
            state::Frame::Alternatives { case, .. } => Some(case.binder),
            state::Frame::Update { thunk, .. } => Some(self.names.binding(machine, *thunk)?.variable),
            state::Frame::Catch { .. } => None,
        }
    }

    pub fn is_top_folded(&self, machine: &Machine<'p, '_>) -> bool {
        self.unfolded_frames.last().map_or(0, |position| position + 1) < machine.stack.len()
    }

    /// A step with all but its rule and its sentence.
    pub fn describe(&mut self, machine: &Machine<'p, '_>, touched: Vec<Address>) -> Step {
        touched.iter().for_each(|cell| _ = self.names.cell(machine, *cell));
        let (code, names) = (self.names.code, &mut self.names);
        let mut variables = Vec::new();
        let (control, mut near) = match &machine.control {
            Control::Eval(expression) => {
                variables = code.variables(expression);
                (format!("eval {}", code.brief(expression)), machine.capture(&variables).into_vec())
            }
            Control::Enter(cell) => (format!("enter {}", names.cell(machine, *cell)), vec![Value::Pointer(*cell)]),
            Control::Return(answer) => (format!("return {}", names.answer(machine, answer)), held_by(answer)),
            Control::Halt(answer) => (format!("halt {}", names.answer(machine, answer)), held_by(answer)),
            Control::Raise(exception) => (format!("raise {}", names.value(machine, *exception)), vec![*exception]),
        };
        let environment = names.slots(machine, &variables, &near[..variables.len()]);
        let accumulator = names.arguments(machine, &machine.arguments);
        near.truncate(MAX_ITEMS);
        let is_for_library = matches!(machine.control, Control::Enter(cell) if !names.is_drawn(machine, cell));
        let arguments = machine.arguments.iter().rev().take(MAX_ITEMS).map(|argument| argument.value);
        let (aside, arguments): (Vec<_>, Vec<_>) = arguments
            .partition(|value| is_for_library && value.address().is_some_and(|cell| names.is_workings(machine, cell)));
        near.extend(arguments);
        let stack = self.frames(machine, &mut near);

        let deeper = machine.stack.iter().rev().take(MAX_SEARCHED_FRAMES).flat_map(saved_in);
        let far = aside
            .into_iter()
            .chain(deeper)
            .chain(machine.unprinted.iter().rev().take(MAX_ITEMS).map(|(value, _)| *value));
        let (near, far) = (near.into_iter().filter_map(Value::address), far.filter_map(Value::address));
        let roots = Roots { touched, near: near.collect(), far: far.collect() };
        let (view, heap) = self.view.update(machine, &mut self.names, roots);

        let (place, library) = self.locate(machine);
        let (step, depth) = (machine.statistics.steps, machine.stack.len());
        Step { step, place, library, control, environment, accumulator, stack, depth, heap, view, ..Step::default() }
    }

    /// The code that the next step works on: what is evaluated, what is entered, or what a value is returned to.
    fn locate(&mut self, machine: &Machine<'p, '_>) -> (Option<Place>, Option<String>) {
        let code = self.names.code;
        let origin = match machine.control {
            Control::Eval(expression) => Some(code.origin(expression)),
            Control::Enter(cell) if let Closure::Code(binding, _) = machine.heap[cell] => {
                Some(code.origin_of(binding.variable))
            }
            Control::Enter(_) | Control::Halt(_) => None,
            Control::Return(_) | Control::Raise(_) => self.owner_of_top(machine).map(|owner| code.origin_of(owner)),
        };
        if let Some(span) = origin.and_then(|origin| origin.span) {
            self.last_place = Some(code.place(span));
        }
        let library = origin.filter(|origin| origin.span.is_none()).map(|origin| code.stem(origin.definition));
        (self.last_place.clone(), library)
    }

    /// Adds what those frames hold to `held`.
    fn frames(&mut self, machine: &Machine<'p, '_>, held: &mut Vec<Value<'p>>) -> Vec<Frame> {
        let (mut frames, mut above) = (Vec::new(), machine.stack.len());
        let mut positions = self.unfolded_frames.iter().rev().filter(|position| **position < machine.stack.len());
        while above > 0 && frames.len() < MAX_FRAMES {
            let position = positions.next().copied();
            let folded = above - position.map_or(0, |position| position + 1);
            if folded > 0 {
                let (saved, pending) = Default::default();
                frames.push(Frame { kind: "library", text: count(folded, "frame"), saved, pending, count: folded });
            }
            let Some(position) = position else { break };
            frames.push(describe_frame(machine, &mut self.names, &machine.stack[position]));
            held.extend(saved_in(&machine.stack[position]));
            above = position;
        }
        frames
    }
}

fn describe_frame<'p>(machine: &Machine<'p, '_>, names: &mut Names<'p>, frame: &state::Frame<'p>) -> Frame {
    let (kind, text, saved, pending) = match frame {
        state::Frame::Alternatives { case, saved, pending } => {
            ("ALT", names.code.patterns(case), names.slots(machine, machine.free.of_alternatives(case), saved), pending)
        }
        state::Frame::Update { thunk, pending, .. } => {
            ("UPD", names.cell(machine, *thunk).to_string(), Vec::new(), pending)
        }
        state::Frame::Catch { handler, pending } => {
            ("CATCH", names.value(machine, handler.value).to_string(), Vec::new(), pending)
        }
    };
    Frame { kind, text, saved, pending: names.arguments(machine, pending), count: 1 }
}

fn held_by<'p>(answer: &Answer<'p>) -> Vec<Value<'p>> {
    match answer {
        Answer::Constructor(_, values) | Answer::Tuple(values) => values.iter().take(MAX_ITEMS).copied().collect(),
        Answer::Unboxed(value) => vec![*value],
        Answer::Function(function) => vec![Value::Pointer(*function)],
    }
}

fn saved_in<'p>(frame: &state::Frame<'p>) -> impl Iterator<Item = Value<'p>> {
    let (own, saved, pending) = match frame {
        state::Frame::Alternatives { saved, pending, .. } => (None, &saved[..], pending),
        state::Frame::Update { thunk, pending, .. } => (Some(Value::Pointer(*thunk)), &[][..], pending),
        state::Frame::Catch { handler, pending } => (Some(handler.value), &[][..], pending),
    };
    let pending = pending.iter().rev().take(MAX_ITEMS).map(|argument| argument.value);
    own.into_iter().chain(saved.iter().take(MAX_ITEMS).copied()).chain(pending)
}
