//! Pass separation: splits an extracted machine into a compiler and a machine for its code, after Hannan and Diehl.
//!
//! A term is *static* if the program alone decides it. Each form of program gets an equation, which follows the
//! machine's transitions for that form from frame to frame, and has an instruction for each. What is static in a frame
//! becomes operands of later instructions, so that only the rest goes on the stack. A premise on a part of the program
//! becomes the code of that part. Where rules part, one instruction has several cases and the code for each.
//!
//! A judgement that takes no program is an instruction with no operands.

mod instructions;
mod programs;

use rustc_hash::FxHashMap;

use crate::compile::{Compiler, Equation};
use crate::index::{Index, clusters};
use crate::machine::{Machine, State, Transition};
use crate::matching::Bindings;
use crate::notation::Error;
use crate::semantics::Semantics;
use crate::symbol::{Symbol, shared_name};
use crate::symbolic::{Generalisation, computes, overlap, renaming, subterms, variables};
use crate::term::Term;
use instructions::{Case, InstructionSet};
use programs::Programs;

impl Semantics {
    pub fn compiler(&self) -> Result<Compiler, Error> {
        if let Some(reduction) = &self.reduction {
            let error = Error::new(reduction.span.clone(), "a reduction semantics has no compiler");
            return Err(error.hint("this rule rewrites the program as it runs"));
        }
        let machine = self.machine();
        let mut separator = Separator::new(self, &machine);
        for judgement in &self.judgements {
            separator.judgement(judgement.name);
        }
        let Separator { equations, instructions, routines, .. } = separator;
        let InstructionSet { mut transitions, merged, .. } = instructions;
        let result = Term::fresh_variable("V");
        let from = State { code: vec![Term::Atom(Symbol::STOP)], ..State::new(result.clone(), [Term::NIL]) };
        transitions.push(Transition::halt(from, result));
        Ok(Compiler::new(equations, routines, merged, Machine { transitions }))
    }
}

/// What the machine holds when it has these inputs.
pub fn register(inputs: &[Term]) -> Term {
    if let [only] = inputs { only.clone() } else { Term::node(Symbol::TUPLE, inputs.iter().cloned()) }
}

struct Separator<'m> {
    programs: Programs,
    /// The transitions that start each judgement, and those that pop each frame.
    starting_from: FxHashMap<Symbol, Vec<&'m Transition>>,
    /// The instruction of each judgement that takes no program.
    routines: FxHashMap<Symbol, Symbol>,
    instructions: InstructionSet,
    equations: Vec<Equation>,
}

/// The form of program that an equation is for. Within a judgement that takes no program there is none.
#[derive(Clone, Copy)]
struct Form<'f>(Option<&'f Term>);

impl Form<'_> {
    fn is_static(self, term: &Term) -> bool {
        let known = variables(self.0);
        self.0.is_some() && !computes(term) && variables([term]).iter().all(|variable| known.contains(variable))
    }

    /// Only the code of a proper part is put in line, so that compiling ends.
    fn has_part(self, term: &Term) -> bool {
        self.0.is_some_and(|form| subterms(form.arguments()).any(|part| part == term))
    }
}

/// A transition whose static parts have been filled in. Its `from` has only what is left of its patterns.
struct Specialised {
    transition: Transition,
    /// Static terms that the compiler cannot match against these patterns, so that the instruction must.
    tests: Vec<(Term, Term)>,
}

impl Specialised {
    /// `None` if the static terms do not fit their patterns.
    fn new(transition: Transition, statics: &[(&Term, &Term)]) -> Option<Specialised> {
        let (mut known, mut tests, mut waiting) = (Bindings::default(), Vec::new(), statics.to_vec());
        while let Some((term, pattern)) = waiting.pop() {
            match pattern {
                Term::Variable(variable) if known.get(*variable).is_none() => known.0.push((*variable, term.clone())),
                _ if term.is_variable() || pattern.is_variable() => tests.insert(0, (term, pattern)),
                Term::Node(..) if term.functor() == pattern.functor() => {
                    waiting.extend(term.arguments().iter().zip(pattern.arguments()));
                }
                _ if term == pattern => {}
                _ => return None,
            }
        }
        let tests = tests.into_iter().map(|(term, pattern)| (term.clone(), known.substitute(pattern))).collect();
        Some(Specialised { transition: transition.map(|term| known.substitute(term)), tests })
    }
}

impl<'m> Separator<'m> {
    fn new(semantics: &Semantics, machine: &'m Machine) -> Separator<'m> {
        let (programs, mut instructions) = (Programs::of(semantics), InstructionSet::default());
        let others = semantics.judgements.iter().map(|judgement| judgement.name).filter(|name| !programs.has(*name));
        let routines = others.map(|name| (name, instructions.names.fresh(&name.name()))).collect();
        let mut starting_from: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for transition in &machine.transitions {
            if let Some(name) = transition.from.stack.last().unwrap_or(&transition.from.control).name() {
                starting_from.entry(name).or_default().push(transition);
            }
        }
        Separator { programs, starting_from, routines, instructions, equations: Vec::new() }
    }

    /// Copies with variables of their own.
    fn transitions_from(&self, name: Symbol) -> Vec<Transition> {
        let rename = |transition: &&Transition| {
            let renaming = renaming(transition.terms());
            transition.map(|term| renaming.substitute(term))
        };
        self.starting_from.get(&name).into_iter().flatten().map(rename).collect()
    }

    fn judgement(&mut self, judgement: Symbol) {
        let transitions = self.transitions_from(judgement);
        if let Some(&routine) = self.routines.get(&judgement) {
            let cases = transitions.into_iter().map(|mut transition| {
                transition.from.control = register(transition.from.control.arguments());
                self.case(Specialised { transition, tests: Vec::new() }, Form(None), false).0
            });
            let cases = cases.collect();
            return self.instructions.define(routine, cases);
        }
        let program = |transition: &Transition| transition.from.control.arguments()[0].clone();
        let programs: Vec<_> = transitions.iter().map(program).collect();
        let index = Index::of(&programs);
        for form in forms(programs) {
            let fits =
                |pattern: Term| if form.is_variable() { pattern.is_variable() } else { overlap(&form, &pattern) };
            let specialise = |transition: &Transition| {
                let from = State::new(register(&transition.from.control.arguments()[1..]), []);
                Specialised::new(Transition { from, ..transition.clone() }, &[(&form, &program(transition))])
            };
            let fitting = index.rivals(&form).into_iter().map(|at| &transitions[at]).filter(|t| fits(program(t)));
            let cases: Vec<_> = fitting.filter_map(specialise).collect();
            let name = shared_name(&cases.iter().map(|case| case.transition.name).collect::<Vec<_>>());
            let position = self.equations.len();
            let code = self.code(&name, cases, Form(Some(&form)));
            self.equations.insert(position, Equation { name: Symbol::new(&name), judgement, pattern: form, code });
        }
    }

    /// The code that does one of `transitions`, and the rest of its rule.
    fn code(&mut self, name: &str, transitions: Vec<Specialised>, form: Form<'_>) -> Vec<Term> {
        let (is_alone, position) = (transitions.len() == 1, self.instructions.transitions.len());
        let (cases, rests): (Vec<_>, Vec<_>) = transitions.into_iter().map(|t| self.case(t, form, is_alone)).unzip();
        let later = self.instructions.transitions.len() - position;
        let instruction = self.instructions.add(name, cases);
        // The machine is printed in the order in which its instructions run.
        self.instructions.transitions[position..].rotate_left(later);
        instruction.into_iter().chain(rests.into_iter().flatten()).collect()
    }

    /// One case of an instruction. If it is the only one, the code that follows is given back to stand after it.
    fn case(&mut self, specialised: Specialised, form: Form<'_>, is_alone: bool) -> (Case, Vec<Term>) {
        let Specialised { mut transition, tests } = specialised;
        let State { control, stack: frames, .. } = transition.to.clone();
        let (mut inputs, mut jumps, mut rest) = (control.arguments(), Vec::new(), Vec::new());
        match control.name() {
            Some(Symbol::RETURN) | None => {}
            Some(judgement) if self.routines.contains_key(&judgement) => {
                rest.push(Term::Atom(self.routines[&judgement]))
            }
            Some(judgement) => {
                let code = if form.is_static(&inputs[0]) { &mut rest } else { &mut jumps };
                code.push(inputs[0].code_for(judgement));
                inputs = &inputs[1..];
            }
        }
        transition.to = State::new(register(inputs), []);
        if let Some(frame) = frames.first() {
            transition.to.stack =
                frame.arguments().iter().rev().filter(|saved| !form.is_static(saved)).cloned().collect();
            rest.extend(self.code_after(frame, form));
        }

        let used = variables(transition.terms().chain(&jumps).chain(tests.iter().map(|(_, pattern)| pattern)));
        let supply = |variable| {
            let received = Term::Variable(variable);
            let runner = self.programs.runner(variable, &control).filter(|_| !used_as_program(variable, &control));
            (runner.map_or_else(|| received.clone(), |runner| received.code_for(runner)), received)
        };
        let mut operands: Vec<_> = variables(form.0).into_iter().filter(|v| used.contains(v)).map(supply).collect();
        operands.extend(tests);

        if !is_alone || form.0.is_none() {
            let rest = std::mem::take(&mut rest);
            if subterms(&rest).any(|term| term.is_variable() || term.name() == Some(Symbol::CODE)) {
                let received = Term::fresh_variable("Code");
                operands.push((self.block(transition.name, rest, form), received.clone()));
                jumps.push(received);
            } else {
                jumps.extend(rest);
            }
        }
        transition.to.code = jumps.into_iter().rev().collect();
        (Case { operands, transition }, self.with_calls(rest, form))
    }

    /// The code that takes over when a value is returned to `frame`.
    fn code_after(&mut self, frame: &Term, form: Form<'_>) -> Vec<Term> {
        let Some(name) = frame.name() else { return Vec::new() };
        let specialise = |transition: Transition| {
            let saved = frame.arguments().iter().zip(transition.from.stack[0].arguments());
            let (statics, dynamics): (Vec<_>, Vec<_>) = saved.partition(|(term, _)| form.is_static(term));
            let stack = dynamics.into_iter().rev().map(|(_, pattern)| pattern.clone());
            let from = State::new(transition.from.control.arguments()[0].clone(), stack);
            Specialised::new(Transition { from, ..transition.clone() }, &statics)
        };
        let transitions = self.transitions_from(name).into_iter().filter_map(specialise).collect();
        self.code(&name.name(), transitions, form)
    }

    /// An operand that holds `code`. Unless that is just the code of a program, it gets an equation of its own.
    fn block(&mut self, rule: Symbol, code: Vec<Term>, form: Form<'_>) -> Term {
        if let [only @ Term::Node(Symbol::CODE, _)] = &code[..] {
            return only.clone();
        }
        let (judgement, used) = (self.instructions.names.fresh(&rule.name()), variables(&code));
        let parts = variables(form.0).into_iter().filter(|variable| used.contains(variable));
        let pattern = Term::node(Symbol::TUPLE, parts.map(Term::Variable));
        let code = self.with_calls(code, form);
        self.equations.push(Equation { name: rule, judgement, pattern: pattern.clone(), code });
        pattern.code_for(judgement)
    }

    /// Calls the first program in `code` if it cannot be put in line. So it is with a loop's own program, and with a
    /// part that `code` has again, which would double at each level of nesting.
    fn with_calls(&mut self, mut code: Vec<Term>, form: Form<'_>) -> Vec<Term> {
        let is_program = |item: &Term| item.name() == Some(Symbol::CODE);
        if let Some((first, later)) = code.split_first_mut()
            && is_program(first)
            && (!form.has_part(first.source()) || later.iter().any(|item| is_program(item) && item == first))
        {
            let [target, value] = ["Code", "V"].map(Term::fresh_variable);
            let from = State::new(value, []);
            let transition =
                Transition::new(Symbol::new("call"), from.clone(), State { code: vec![target.clone()], ..from });
            let call =
                self.instructions.add("call", vec![Case { operands: vec![(first.clone(), target)], transition }]);
            code.splice(..1, call);
        }
        code
    }
}

/// Whether `variable` is in the first input of `goal` as it stands, and so is not stored for later.
fn used_as_program(variable: Symbol, goal: &Term) -> bool {
    goal.name() != Some(Symbol::RETURN) && goal.arguments().first() == Some(&Term::Variable(variable))
}

/// The patterns of a judgement's equations, given those of its rules. They do not overlap, except that a variable may
/// come last.
fn forms(patterns: Vec<Term>) -> Vec<Term> {
    let (catch_alls, mut forms): (Vec<_>, Vec<_>) = patterns.into_iter().partition(Term::is_variable);
    let apart = |pattern: &Term| renaming([pattern]).substitute(pattern);
    forms = forms.iter().map(apart).collect();
    loop {
        let count = forms.len();
        forms = clusters(forms, |form| form, overlap).iter().map(|group| Generalisation::of(group).pattern).collect();
        if forms.len() == count {
            forms.extend(catch_alls.first().map(apart));
            return forms;
        }
    }
}
