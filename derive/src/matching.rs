//! The three things that a rule does with terms: it matches them, compares them and builds them.

use crate::symbol::Symbol;
use crate::term::Term;

/// The values of variables. A rule has few, so a search beats hashing.
#[derive(Clone, Default)]
pub struct Bindings(pub Vec<(Symbol, Term)>);

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
}

/// A side condition.
#[derive(Clone, PartialEq)]
pub struct Condition {
    pub left: Term,
    pub relation: Relation,
    pub right: Term,
}

impl Condition {
    pub fn sides(&self) -> [&Term; 2] {
        [&self.left, &self.right]
    }

    pub fn map(&self, mut change: impl FnMut(&Term) -> Term) -> Condition {
        Condition { left: change(&self.left), relation: self.relation, right: change(&self.right) }
    }
}

impl Bindings {
    /// The bindings that make `pattern` equal to `term`. Any variables of `term` count as constants.
    pub fn of_match(pattern: &Term, term: &Term) -> Option<Bindings> {
        let mut bindings = Bindings::default();
        bindings.matches(pattern, term).then_some(bindings)
    }

    #[inline]
    pub fn get(&self, variable: Symbol) -> Option<&Term> {
        self.0.iter().find(|(bound, _)| *bound == variable).map(|(_, value)| value)
    }

    /// Binds the variables of `pattern`. One that is bound already must meet an equal term.
    #[inline]
    pub fn matches(&mut self, pattern: &Term, term: &Term) -> bool {
        match (pattern, term.source()) {
            (Term::Variable(variable), _) => match self.get(*variable) {
                Some(value) => value == term,
                None => {
                    self.0.push((*variable, term.clone()));
                    true
                }
            },
            (Term::Node(name, patterns), Term::Node(other, terms)) => name == other && self.match_all(patterns, terms),
            (Term::Node(..), _) => false,
            (constant, term) => constant == term,
        }
    }

    pub fn match_all(&mut self, patterns: &[Term], terms: &[Term]) -> bool {
        patterns.len() == terms.len() && patterns.iter().zip(terms).all(|(pattern, term)| self.matches(pattern, term))
    }

    /// A condition on a term that has no value is false, and so is an order between terms other than integers.
    pub fn satisfy(&self, conditions: &[Condition]) -> bool {
        let holds = |condition: &Condition| {
            let (left, right) = (self.build(&condition.left)?, self.build(&condition.right)?);
            Some(match condition.relation {
                Relation::Equal => left == right,
                Relation::Unequal => left != right,
                Relation::Less => left.integer()? < right.integer()?,
                Relation::AtMost => left.integer()? <= right.integer()?,
            })
        };
        conditions.iter().all(|condition| holds(condition) == Some(true))
    }

    /// Fills in the variables and does the arithmetic, unless that meets a term other than an integer.
    #[inline]
    pub fn build(&self, term: &Term) -> Option<Term> {
        match term {
            Term::Variable(variable) => self.get(*variable).cloned(),
            Term::Node(name, arguments) => self.build_node(*name, arguments),
            constant => Some(constant.clone()),
        }
    }

    fn build_node(&self, name: Symbol, arguments: &[Term]) -> Option<Term> {
        match name {
            Symbol::PLUS | Symbol::MINUS | Symbol::TIMES => {
                Term::calculate(name, &self.build(&arguments[0])?, &self.build(&arguments[1])?)
            }
            Symbol::PLUG => self.build(&arguments[1])?.plugged_into(&self.build(&arguments[0])?),
            Symbol::CODE => Some(self.build(&arguments[0])?.code_for(arguments[1].name()?)),
            _ => {
                // An iterator that cannot stop early has a known length, which saves an allocation for each node.
                let mut is_whole = true;
                let build = |argument| {
                    self.build(argument).unwrap_or_else(|| {
                        is_whole = false;
                        Term::NIL
                    })
                };
                let node = Term::node(name, arguments.iter().map(build));
                is_whole.then_some(node)
            }
        }
    }

    /// Fills in the variables that are bound, and works nothing out.
    pub fn substitute(&self, term: &Term) -> Term {
        match term {
            Term::Variable(variable) => self.get(*variable).unwrap_or(term).clone(),
            _ => term.map_arguments(|argument| self.substitute(argument)),
        }
    }
}
