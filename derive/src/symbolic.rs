//! Reasoning about terms that have variables: their parts, their unifiers and their generalisations.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::matching::Bindings;
use crate::symbol::Symbol;
use crate::term::Term;

/// Each of `terms` and all that they contain, from left to right.
pub fn subterms<'t>(terms: impl IntoIterator<Item = &'t Term>) -> impl Iterator<Item = &'t Term> {
    let mut waiting: Vec<_> = terms.into_iter().collect();
    waiting.reverse();
    std::iter::from_fn(move || waiting.pop().inspect(|term| waiting.extend(term.arguments().iter().rev())))
}

/// A variable once for each time that it occurs.
pub fn occurrences<'t>(terms: impl IntoIterator<Item = &'t Term>) -> impl Iterator<Item = Symbol> {
    subterms(terms).filter_map(|term| if let Term::Variable(variable) = term { Some(*variable) } else { None })
}

/// In the order of their first occurrences.
pub fn variables<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Vec<Symbol> {
    let mut seen = FxHashSet::default();
    occurrences(terms).filter(|variable| seen.insert(*variable)).collect()
}

/// Whether no variable occurs twice.
pub fn is_linear(terms: &[Term]) -> bool {
    variables(terms).len() == occurrences(terms).count()
}

/// Whether building `term` works something out, and so may fail.
pub fn computes(term: &Term) -> bool {
    subterms([term]).filter_map(Term::name).any(|name| name.is_arithmetic() || name == Symbol::PLUG)
}

/// Maps the variables of `terms` to new ones with the same names.
pub fn renaming<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Bindings {
    Bindings(variables(terms).into_iter().map(|old| (old, Term::fresh_variable(&old.name()))).collect())
}

/// Whether some term matches both patterns, which have no variable in common.
pub fn overlap(left: &Term, right: &Term) -> bool {
    Unifier::default().unify(left, right)
}

/// What must hold for some terms to be equal.
#[derive(Default)]
pub struct Unifier {
    solved: FxHashMap<Symbol, Term>,
    /// The pairs that only arithmetic can decide.
    pub equations: Vec<(Term, Term)>,
}

impl Unifier {
    /// False if the terms cannot be equal.
    pub fn unify(&mut self, left: &Term, right: &Term) -> bool {
        match (self.follow(left).clone(), self.follow(right).clone()) {
            (left, right) if [&left, &right].iter().any(|side| side.name().is_some_and(Symbol::is_arithmetic)) => {
                self.equations.push((left, right));
                true
            }
            (Term::Variable(left), Term::Variable(right)) if left == right => true,
            (Term::Variable(variable), other) | (other, Term::Variable(variable)) => {
                let is_finite = occurrences([&self.resolve(&other)]).all(|inner| inner != variable);
                if is_finite {
                    self.solved.insert(variable, other);
                }
                is_finite
            }
            (Term::Node(name, left), Term::Node(other, right)) => {
                (name, left.len()) == (other, right.len()) && left.iter().zip(&*right).all(|(a, b)| self.unify(a, b))
            }
            (left, right) => left == right,
        }
    }

    fn follow<'t>(&'t self, mut term: &'t Term) -> &'t Term {
        while let Term::Variable(variable) = term
            && let Some(value) = self.solved.get(variable)
        {
            term = value;
        }
        term
    }

    pub fn resolve(&self, term: &Term) -> Term {
        self.follow(term).map_arguments(|argument| self.resolve(argument))
    }
}

/// The most specific pattern of which some patterns are all instances.
pub struct Generalisation {
    pub pattern: Term,
    /// Each variable of `pattern`, with what stands in its place in each instance.
    pub columns: Vec<(Symbol, Vec<Term>)>,
}

impl Generalisation {
    pub fn of(instances: &[Term]) -> Generalisation {
        let mut columns = Vec::new();
        Generalisation { pattern: generalise(instances, &mut columns), columns }
    }

    /// Maps the variables of `pattern` to their values in one instance.
    pub fn to_instance(&self, instance: usize) -> Bindings {
        Bindings(self.columns.iter().map(|(variable, column)| (*variable, column[instance].clone())).collect())
    }

    /// Maps the variables of one instance to those of `pattern`, where there are such.
    pub fn to_pattern(&self, instance: usize) -> Bindings {
        let inverse = |(general, column): &(Symbol, Vec<Term>)| match column[instance] {
            Term::Variable(own) => Some((own, Term::Variable(*general))),
            _ => None,
        };
        Bindings(self.columns.iter().filter_map(inverse).collect())
    }
}

fn generalise(instances: &[Term], columns: &mut Vec<(Symbol, Vec<Term>)>) -> Term {
    let first = &instances[0];
    match first {
        Term::Node(name, arguments) if instances.iter().all(|term| term.functor() == first.functor()) => {
            let column = |at: usize| instances.iter().map(|term| term.arguments()[at].clone()).collect::<Vec<_>>();
            return Term::node(*name, (0..arguments.len()).map(|at| generalise(&column(at), columns)));
        }
        Term::Node(..) | Term::Variable(_) => {}
        constant if instances.iter().all(|term| term == constant) => return constant.clone(),
        _ => {}
    }
    if let Some((variable, _)) = columns.iter().find(|(_, column)| column == instances) {
        return Term::Variable(*variable);
    }
    let mut names = occurrences(instances.iter().filter(|term| term.is_variable())).map(Symbol::name);
    let variable = Symbol::unique(names.find(|name| &**name != "_").as_deref().unwrap_or("_"));
    columns.push((variable, instances.to_vec()));
    Term::Variable(variable)
}
