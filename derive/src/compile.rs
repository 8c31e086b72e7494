//! A derived compiler, and the code that it makes of a program.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::execute::Execution;
use crate::machine::{Machine, State};
use crate::matching::Bindings;
use crate::separate::register;
use crate::symbol::Symbol;
use crate::term::Term;

/// A rule may build a new program, whose rule builds another, and so on for ever. After this many, compiling is left
/// to the run.
const MAX_GENERATION: usize = 6;

pub struct Compiler {
    pub(crate) equations: Vec<Equation>,
    /// The positions in `equations` of those for each judgement.
    by_judgement: FxHashMap<Symbol, Vec<usize>>,
    /// The instruction of each judgement that takes no program.
    routines: FxHashMap<Symbol, Symbol>,
    /// For each instruction, the names that others which do the same would have had.
    pub(crate) merged: BTreeMap<String, Vec<String>>,
    pub(crate) machine: Machine,
}

/// `judgement⟦pattern⟧ = code`. A `CODE` term in the code is put in line, and one that is an operand gets a label.
pub struct Equation {
    /// That of the rules that it comes from.
    pub name: Symbol,
    pub judgement: Symbol,
    pub pattern: Term,
    pub code: Vec<Term>,
}

/// The instructions at each label.
pub struct Program<'c> {
    compiler: &'c Compiler,
    pub blocks: Vec<Vec<Term>>,
}

impl Compiler {
    pub(crate) fn new(
        equations: Vec<Equation>,
        routines: FxHashMap<Symbol, Symbol>,
        merged: BTreeMap<String, Vec<String>>,
        machine: Machine,
    ) -> Compiler {
        let mut by_judgement: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (position, equation) in equations.iter().enumerate() {
            by_judgement.entry(equation.judgement).or_default().push(position);
        }
        Compiler { equations, by_judgement, routines, merged, machine }
    }

    /// Compiles the program of `goal`, and sets the machine up to run it on the other inputs.
    pub fn start(&self, goal: Term) -> Execution<'_> {
        let (judgement, mut inputs) = (goal.name().unwrap_or(Symbol::NIL), goal.arguments());
        let mut linker = Linker { compiler: self, labels: FxHashMap::default(), sources: Vec::new() };
        let entry = match self.routines.get(&judgement) {
            Some(&routine) => Term::Atom(routine),
            None => linker.label(inputs.split_off_first().unwrap_or(&Term::NIL).code_for(judgement), 0),
        };
        let state = State { code: vec![Term::Atom(Symbol::STOP), entry], ..State::new(register(inputs), [Term::NIL]) };
        Execution::new(&self.machine, Some(Program { compiler: self, blocks: linker.link() }), state)
    }

    /// The position of the equation for a `CODE` term, with the parts of its source.
    fn equation_for(&self, code: &Term) -> Option<(usize, Bindings)> {
        let fit = |&at: &usize| Some((at, Bindings::of_match(&self.equations[at].pattern, code.source())?));
        self.by_judgement.get(&code.arguments()[1].name()?)?.iter().find_map(fit)
    }

    /// The instructions of a `CODE` term. Each operand that is code goes through `link`, after its pattern.
    fn expand(&self, code: &Term, mut link: impl FnMut(&Term, Term) -> Term) -> Vec<Term> {
        let (mut instructions, mut waiting) = (Vec::new(), vec![code.clone()]);
        while let Some(item) = waiting.pop() {
            if item.name() != Some(Symbol::CODE) {
                instructions.push(item);
            } else if let Some((position, parts)) = self.equation_for(&item) {
                let build = |term: &Term| parts.build(term).expect("a static term has a value");
                let mut operand = |term: &Term| match term.name() {
                    Some(Symbol::CODE) => link(term.source(), build(term)),
                    _ => build(term),
                };
                let start = waiting.len();
                waiting.extend(self.equations[position].code.iter().map(|item| match item.name() {
                    Some(Symbol::CODE) => build(item),
                    _ => item.map_arguments(&mut operand),
                }));
                waiting[start..].reverse();
            } else {
                // It may never be reached, so it is no error yet.
                instructions.push(Term::node(Symbol::NO_RULE, [item.source().clone()]));
            }
        }
        instructions
    }
}

impl Program<'_> {
    /// Code without a label comes of a program that was built during the run, and is compiled on the spot.
    pub fn instructions(&self, code: &Term) -> Cow<'_, [Term]> {
        match code.arguments() {
            [_, _, Term::Integer(label)] => Cow::Borrowed(&self.blocks[*label as usize]),
            _ => Cow::Owned(self.compiler.expand(code, |_, operand| operand)),
        }
    }
}

/// Gives each piece of code one label, so that a loop which runs its own program again jumps back.
struct Linker<'c> {
    compiler: &'c Compiler,
    labels: FxHashMap<(usize, Vec<Identity>), usize>,
    /// The code at each label, and its generation. These keep alive all that an `Identity` has the address of.
    sources: Vec<(Term, usize)>,
}

/// Equal only for equal terms, and quick to compare however large they are.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Integer(i64),
    Atom(Symbol),
    Address(usize),
}

fn identity(term: &Term) -> Identity {
    match term {
        Term::Integer(integer) => Identity::Integer(*integer),
        Term::Atom(name) | Term::Variable(name) => Identity::Atom(*name),
        Term::Big(integer) => Identity::Address(std::rc::Rc::as_ptr(integer).addr()),
        Term::Node(_, arguments) => Identity::Address(arguments.as_ptr().addr()),
    }
}

impl Linker<'_> {
    fn link(mut self) -> Vec<Vec<Term>> {
        let (compiler, mut blocks) = (self.compiler, Vec::new());
        while let Some((code, generation)) = self.sources.get(blocks.len()).cloned() {
            blocks.push(compiler.expand(&code, |pattern, operand| {
                let is_new_program = !pattern.is_variable() && pattern.name() != Some(Symbol::TUPLE);
                self.label(operand, generation + usize::from(is_new_program))
            }));
        }
        blocks
    }

    fn label(&mut self, code: Term, generation: usize) -> Term {
        let Some((equation, parts)) = self.compiler.equation_for(&code) else { return code };
        let key = (equation, parts.0.iter().map(|(_, part)| identity(part)).collect());
        if generation > MAX_GENERATION && !self.labels.contains_key(&key) {
            return code;
        }
        let label = *self.labels.entry(key).or_insert_with(|| {
            self.sources.push((code.clone(), generation));
            self.sources.len() - 1
        });
        Term::node(Symbol::CODE, code.arguments()[..2].iter().cloned().chain([Term::Integer(label as i64)]))
    }
}
