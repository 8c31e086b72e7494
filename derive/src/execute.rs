//! Runs a derived machine.

use rustc_hash::FxHashMap;

use crate::compile::Program;
use crate::machine::{Machine, State, Transition};
use crate::matching::Bindings;
use crate::run::{Run, Step};
use crate::symbol::Symbol;
use crate::term::Term;

pub struct Execution<'m> {
    machine: &'m Machine,
    /// The code that jumps go to, under a compiler.
    pub(crate) program: Option<Program<'m>>,
    state: State,
    /// The transitions that are worth trying on a state, filled in as such states arise.
    candidates: FxHashMap<Outline, Vec<&'m Transition>>,
    /// These two are kept only for their memory.
    bindings: Bindings,
    built: Vec<Term>,
}

/// The names in a state that choose its transition, or nearly. A variable or an integer has none.
type Outline = [Option<Symbol>; 3];

fn outline(state: &State) -> Outline {
    let name = |term: Option<&Term>| term?.source().name();
    match state.code.last() {
        Some(instruction) => [instruction.name(), None, None],
        None => [state.control.name(), name(state.control.arguments().first()), name(state.stack.last())],
    }
}

impl Machine {
    pub fn start(&self, goal: Term) -> Execution<'_> {
        Execution::new(self, None, State::new(goal, [Term::NIL]))
    }
}

impl<'m> Execution<'m> {
    pub(crate) fn new(machine: &'m Machine, program: Option<Program<'m>>, state: State) -> Execution<'m> {
        let (candidates, bindings, built) = Default::default();
        let mut execution = Execution { machine, program, state, candidates, bindings, built };
        execution.follow_jumps();
        execution
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    /// The transition that fits, with its variables left in `bindings`.
    fn choose(&mut self) -> Option<&'m Transition> {
        let (state, bindings, actual) = (&self.state, &mut self.bindings, outline(&self.state));
        let candidates = self.candidates.entry(actual).or_insert_with(|| {
            let may_fit = |wanted: Outline| wanted.iter().zip(actual).all(|(w, actual)| w.is_none() || *w == actual);
            self.machine.transitions.iter().filter(|transition| may_fit(outline(&transition.from))).collect()
        });
        candidates.iter().copied().find(|Transition { from, conditions, .. }| {
            bindings.0.clear();
            bindings.match_all(&from.code, top(&state.code, from.code.len()))
                && bindings.matches(&from.control, &state.control)
                && bindings.match_all(&from.stack, top(&state.stack, from.stack.len()))
                && bindings.satisfy(conditions)
        })
    }

    /// If a term has no value, the state stays as it was.
    fn take(&mut self, Transition { from, to, .. }: &Transition) -> Option<()> {
        self.built.clear();
        for term in to.code.iter().chain(&to.stack) {
            self.built.push(self.bindings.build(term)?);
        }
        let State { code, control, stack } = &mut self.state;
        *control = self.bindings.build(&to.control)?;
        stack.truncate(stack.len() - from.stack.len());
        stack.extend(self.built.drain(to.code.len()..));
        code.truncate(code.len() - from.code.len());
        code.append(&mut self.built);
        self.follow_jumps();
        Some(())
    }

    fn follow_jumps(&mut self) {
        let Some(program) = &self.program else { return };
        while let Some(target) = self.state.code.pop_if(|next| next.name() == Some(Symbol::CODE)) {
            self.state.code.extend(program.instructions(&target).iter().rev().cloned());
        }
    }
}

fn top(stack: &[Term], count: usize) -> &[Term] {
    &stack[stack.len().saturating_sub(count)..]
}

impl Run for Execution<'_> {
    fn step(&mut self) -> Step {
        let Some(transition) = self.choose() else { return Step::Stuck };
        if transition.name == Symbol::HALT {
            return self.bindings.build(&transition.to.control.arguments()[0]).map_or(Step::Stuck, Step::Done);
        }
        self.take(transition).map_or(Step::Stuck, |()| Step::Took(transition.name))
    }

    fn describe(&self) -> String {
        self.state.brief()
    }
}
