//! Turns a chain of operators into applications.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Resolver;
use crate::ast::*;
use crate::world::{Fixity, Side};

const NEGATION: Fixity = Fixity { precedence: 6, side: Side::Left };

/// An operator that waits for its right operand. Negation has no left one.
struct Waiting {
    left: Option<Expr>,
    operator: Name,
    fixity: Fixity,
}

impl Resolver<'_> {
    /// Resolves the operators, and leaves the operands as they are.
    pub fn associate(&mut self, links: Vec<Link>) -> Expr {
        let (mut waiting, mut operand) = (Vec::<Waiting>::new(), None);
        for link in links {
            match link {
                Link::Operand(next) => operand = Some(next),
                Link::Negation(span) => {
                    let operator = self.negation(span);
                    if let Some(outer) = waiting.last().filter(|outer| outer.fixity.precedence >= NEGATION.precedence) {
                        let error = Diagnostic::new(span, format!("a minus sign cannot follow `{}`", outer.operator));
                        self.errors.push(error.hint("put the negative operand in parentheses"));
                    }
                    waiting.push(Waiting { left: None, operator, fixity: NEGATION });
                }
                Link::Operator(mut operator) => {
                    self.value(&mut operator);
                    let fixity = self.fixity_of(&operator);
                    while let Some(outer) =
                        waiting.pop_if(|outer| self.binds_first((outer.operator, outer.fixity), &operator, fixity))
                    {
                        operand = operand.map(|right| outer.complete(right));
                    }
                    waiting.push(Waiting { left: operand.take(), operator, fixity });
                }
            }
        }
        waiting.into_iter().rfold(operand.expect("a chain ends in an operand"), |right, outer| outer.complete(right))
    }

    /// The operands and the operators have been resolved.
    pub fn associate_types(&mut self, operands: Vec<TypeExpr>, operators: &[Name]) -> TypeExpr {
        let complete = |right: TypeExpr, (left, operator, _): (TypeExpr, Name, Fixity)| {
            let span = cover(left.span, right.span);
            TypeExpr::named(operator).applied_to(vec![left, right], span)
        };
        let (mut operands, mut waiting) = (operands.into_iter(), Vec::<(TypeExpr, Name, Fixity)>::new());
        let mut operand = operands.next().expect("a chain starts with an operand");
        for (operator, next) in operators.iter().zip(operands) {
            let fixity = if let Target::Type(id) = operator.target { self.world[id].fixity } else { Fixity::DEFAULT };
            while let Some(outer) = waiting.pop_if(|outer| self.binds_first((outer.1, outer.2), operator, fixity)) {
                operand = complete(operand, outer);
            }
            waiting.push((std::mem::replace(&mut operand, next), *operator, fixity));
        }
        waiting.into_iter().rfold(operand, complete)
    }

    fn negation(&self, span: Span) -> Name {
        Name {
            target: Target::Value(self.world.value_named("negate")),
            ..Name::new(crate::symbol::Symbol::new("-"), span)
        }
    }

    fn binds_first(&mut self, (outer, own): (Name, Fixity), operator: &Name, fixity: Fixity) -> bool {
        if own.precedence != fixity.precedence {
            return own.precedence > fixity.precedence;
        }
        if own.side != fixity.side || fixity.side == Side::Neither {
            self.errors.push(clash(&outer, own, operator, fixity));
        }
        fixity.side != Side::Right
    }

    /// Checks that the operators beside the one that an equation defines bind more tightly than it.
    pub fn beside(&mut self, defined: &Name, pattern: &mut Pattern) {
        let Form::Beside(side, links) = &mut pattern.form else { return };
        let own = self.fixity_of(defined);
        for link in links.iter_mut() {
            let Link::Operator(operator) = link else { continue };
            self.value(operator);
            let other = self.fixity_of(operator);
            let is_tighter = other.precedence > own.precedence || other == own && own.side == *side;
            if !is_tighter && defined.target != Target::Unresolved {
                let message = format!("this defines `{defined}`, so `{operator}` has to bind more tightly");
                let hint = format!("they are `{own}` and `{other}`: put the pattern in parentheses");
                self.errors.push(Diagnostic::new(operator.span, message).hint(hint));
            }
        }
        pattern.form = Form::Operators(std::mem::take(links));
    }

    /// A section is a function even if its operator is undefined, which no constructor is, and nothing in the library.
    fn is_surely_function(&self, operator: &Expr) -> bool {
        let library = self.world.library_values;
        match operator.form {
            _ if library == 0 => true,
            Form::Name(Name { target: Target::Value(id), text, .. }) => id.0 < library || text.is_constructor(),
            _ => false,
        }
    }

    /// `(x +)` is `(+) x`, or else `section (+) x`, and `(+ x)` is `flip (+) x`.
    pub fn section(&mut self, mut links: Vec<Link>, span: Span) -> Expr {
        let gap = usize::from(matches!(links[links.len() - 1], Link::Operator(_)));
        let missing = self.invent("missing", span);
        links.insert(gap * links.len(), Link::Operand(missing.expression()));
        let is_missing = |operand: &Expr| matches!(operand.form, Form::Name(name) if name.target == missing.target);
        match self.associate(links).form {
            Form::Apply(operator, mut operands) if operands.get(gap).is_some_and(is_missing) => {
                operands.remove(gap);
                if gap == 1 && (self.is_surely_function(&operator) || self.extensions.has("PostfixOperators")) {
                    return operator.applied_to(operands, span);
                }
                self.wired(["flip", "section"][gap], span).applied_to(vec![*operator, operands.remove(0)], span)
            }
            _ => {
                let error = Diagnostic::new(
                    span,
                    "the operator of a section has to bind more loosely than those in its operand",
                );
                self.errors.push(error.hint("put the operand in parentheses"));
                missing.expression()
            }
        }
    }
}

fn clash(left: &Name, left_fixity: Fixity, right: &Name, right_fixity: Fixity) -> Diagnostic {
    Diagnostic::new(right.span, format!("`{left}` and `{right}` have the same precedence, and do not associate"))
        .hint(format!("they are `{left_fixity}` and `{right_fixity}`: add parentheses"))
}

impl Waiting {
    fn complete(self, right: Expr) -> Expr {
        let span = cover(self.left.as_ref().map_or(self.operator.span, |left| left.span), right.span);
        self.operator.expression().applied_to(self.left.into_iter().chain([right]).collect(), span)
    }
}
