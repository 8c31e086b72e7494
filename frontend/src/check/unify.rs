//! Unknowns, and making two types the same.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Checker;
use crate::symbol::Symbol;
use crate::types::{STAR, Type, Variable, substitution};

/// Sharing lets a few lines make a type with more parts than could ever be visited.
const MAX_PARTS: usize = 2_000_000;

#[derive(Clone)]
pub enum Unknown {
    Open { level: u32 },
    Solved(Type),
}

#[derive(Clone, Copy)]
pub enum Mismatch {
    Different,
    /// The two differ where this rigid variable is.
    Rigid(Variable),
    Infinite,
    Escapes(Variable),
    Polymorphic,
    TooLarge,
}

impl Checker<'_> {
    pub fn fresh(&mut self) -> Type {
        self.unknowns.push(Unknown::Open { level: self.level });
        Type::Unknown(self.unknowns.len() as u32 - 1)
    }

    pub fn rigid(&mut self, like: Variable) -> Type {
        Type::Variable(Variable { level: self.level, ..self.world.fresh_variable(like.name) })
    }

    /// The type with its outermost unknowns replaced by their solutions.
    fn resolved(&mut self, ty: &Type) -> Type {
        let mut end = ty;
        while let Type::Unknown(id) = end
            && let Unknown::Solved(solution) = &self.unknowns[*id as usize]
        {
            end = solution;
        }
        let (end, mut next) = (end.clone(), ty.clone());
        while let Type::Unknown(id) = next
            && let Unknown::Solved(solution) = &mut self.unknowns[id as usize]
        {
            next = std::mem::replace(solution, end.clone());
        }
        end
    }

    /// The type's outermost constructor, behind any solved unknowns, synonyms and refinements.
    pub fn shallow(&mut self, ty: &Type) -> Type {
        match self.resolved(ty) {
            Type::Alias(pair) => self.shallow(&pair[1]),
            // An unknown may have turned out to be an arrow that lacks arguments.
            Type::Apply(pair) => match self.shallow(&pair[0]) {
                Type::Apply(inner) => self.shallow(&inner[0]).apply(inner[1].clone()).apply(pair[1].clone()),
                head => head.apply(pair[1].clone()),
            },
            ty => self.refinement.of(&ty).cloned().map_or(ty, |refined| self.shallow(&refined)),
        }
    }

    /// The constructor, variable or unknown that the type is an application of.
    pub fn head(&mut self, ty: &Type) -> Type {
        let ty = self.shallow(ty);
        ty.unapply().map_or(ty, |(function, _)| self.head(&function))
    }

    /// The type with all solved unknowns replaced.
    pub fn zonk(&self, ty: &Type) -> Type {
        ty.rewrite(&mut |leaf| self.solution(leaf).map(|solution| self.zonk(solution)))
    }

    pub fn solution(&self, leaf: &Type) -> Option<&Type> {
        match leaf {
            Type::Unknown(id) if let Unknown::Solved(solution) = &self.unknowns[*id as usize] => Some(solution),
            _ => None,
        }
    }

    /// The kind, with a variable or else `*` for all that is still unknown in it.
    pub fn close_kind(&mut self, kind: &Type, has_variables: bool) -> Type {
        for (id, _) in self.open_unknowns(kind) {
            let variable = has_variables.then(|| Type::Variable(self.world.fresh_variable(Symbol::new("k"))));
            self.unknowns[id as usize] = Unknown::Solved(variable.unwrap_or(STAR));
        }
        let kind = self.zonk(kind);
        Type::forall(kind.variables(), Vec::new(), kind)
    }

    /// Each with its level, and as often as it occurs.
    pub fn open_unknowns(&self, ty: &Type) -> Vec<(u32, u32)> {
        let mut found = Vec::new();
        self.find_unknowns(ty, &mut found);
        found
    }

    fn find_unknowns(&self, ty: &Type, found: &mut Vec<(u32, u32)>) {
        ty.any(&mut |leaf| {
            if let Type::Unknown(id) = leaf {
                match &self.unknowns[*id as usize] {
                    Unknown::Open { level } => found.push((*id, *level)),
                    Unknown::Solved(solution) => self.find_unknowns(solution, found),
                }
            }
            false
        });
    }

    pub fn unify(&mut self, left: &Type, right: &Type) -> Result<(), Mismatch> {
        match (self.shallow(left), self.shallow(right)) {
            (Type::Unknown(a), Type::Unknown(b)) if a == b => Ok(()),
            // The solution keeps any synonym that the user wrote.
            (Type::Unknown(id), _) if !self.is_untouchable(id) => self.solve_unknown(id, right),
            (_, Type::Unknown(id)) if !self.is_untouchable(id) => self.solve_unknown(id, left),
            (Type::Unknown(_), _) | (_, Type::Unknown(_)) => {
                self.postpone(left, right);
                Ok(())
            }
            (Type::Constructor(a), Type::Constructor(b)) if a == b => Ok(()),
            (Type::Variable(a), Type::Variable(b)) if a.id == b.id => Ok(()),
            (Type::Variable(_), _) | (_, Type::Variable(_)) if self.is_undecided() => {
                self.postpone(left, right);
                Ok(())
            }
            (Type::Variable(variable), _) | (_, Type::Variable(variable)) => Err(Mismatch::Rigid(variable)),
            (Type::Function(a), Type::Function(b)) | (Type::Apply(a), Type::Apply(b)) => {
                self.unify(&a[0], &b[0])?;
                self.unify(&a[1], &b[1])
            }
            (Type::Forall(a), Type::Forall(b))
                if (a.variables.len(), a.context.len()) == (b.variables.len(), b.context.len()) =>
            {
                self.level += 1;
                let rigid: Vec<Type> = a.variables.iter().map(|variable| self.rigid(*variable)).collect();
                self.level -= 1;
                let [a, b] = [a, b].map(|scheme| {
                    let parts = scheme.context.iter().map(|predicate| predicate.as_type());
                    Type::function(parts, scheme.body.clone())
                        .substitute(&substitution(&scheme.variables, rigid.clone()))
                });
                self.unify(&a, &b)
            }
            (a, b) => {
                let (a, b) = a.unapply().zip(b.unapply()).ok_or(Mismatch::Different)?;
                self.unify(&a.0, &b.0)?;
                self.unify(&a.1, &b.1)
            }
        }
    }

    fn solve_unknown(&mut self, id: u32, solution: &Type) -> Result<(), Mismatch> {
        let Unknown::Open { level } = self.unknowns[id as usize] else { unreachable!("`shallow` has found it open") };
        let mut solution = solution.clone();
        if self.is_refining() {
            self.confine(&solution, None, u32::MAX)?;
            self.confine(&self.refined(&solution, 0), Some(id), u32::MAX)?;
            solution = self.refined(&solution, level + 1);
        }
        self.confine(&solution, Some(id), level)?;
        self.unknowns[id as usize] = Unknown::Solved(solution);
        self.oldest_solved = self.oldest_solved.min(id);
        Ok(())
    }

    /// Brings all unknowns of `ty` down to `level`, and checks that it can be the solution of `unknown`.
    pub fn confine(&mut self, ty: &Type, unknown: Option<u32>, level: u32) -> Result<(), Mismatch> {
        self.confine_parts(ty, unknown, level, &mut self.max_parts())
    }

    fn confine_parts(
        &mut self,
        ty: &Type,
        unknown: Option<u32>,
        level: u32,
        budget: &mut usize,
    ) -> Result<(), Mismatch> {
        *budget = budget.checked_sub(1).ok_or(Mismatch::TooLarge)?;
        match self.resolved(ty) {
            Type::Unknown(id) if Some(id) == unknown => Err(Mismatch::Infinite),
            Type::Unknown(id) => {
                if let Unknown::Open { level: own } = &mut self.unknowns[id as usize] {
                    *own = level.min(*own);
                }
                Ok(())
            }
            Type::Variable(variable) if variable.level > level && unknown.is_some() => Err(Mismatch::Escapes(variable)),
            Type::Constructor(_) | Type::Variable(_) => Ok(()),
            Type::Apply(pair) | Type::Function(pair) | Type::Alias(pair) => {
                pair.iter().try_for_each(|part| self.confine_parts(part, unknown, level, budget))
            }
            Type::Forall(_) => Err(Mismatch::Polymorphic),
        }
    }

    /// Tells whether the type is within the limit, and complains if it is not.
    pub fn check_size(&mut self, span: Span, ty: &Type) -> bool {
        let fits = self.count_down(ty, self.max_parts()).is_some();
        if !fits {
            self.too_large(span);
        }
        fits
    }

    fn count_down(&self, ty: &Type, budget: usize) -> Option<usize> {
        let budget = budget.checked_sub(1)?;
        match ty {
            Type::Apply(pair) | Type::Function(pair) | Type::Alias(pair) => {
                pair.iter().try_fold(budget, |budget, part| self.count_down(part, budget))
            }
            Type::Forall(scheme) => {
                let mut parts = scheme.context.iter().flat_map(|predicate| &predicate.arguments).chain([&scheme.body]);
                parts.try_fold(budget, |budget, part| self.count_down(part, budget))
            }
            leaf => self.solution(leaf).map_or(Some(budget), |solution| self.count_down(solution, budget)),
        }
    }

    /// Once the program is refused for one vast type, no time is spent on growing another.
    fn max_parts(&self) -> usize {
        if self.is_swamped { 1000 } else { MAX_PARTS }
    }

    fn too_large(&mut self, span: Span) {
        if !std::mem::replace(&mut self.is_swamped, true) {
            self.error(span, format!("a type here is larger than the limit of {MAX_PARTS} parts"));
        }
    }

    /// Whether two types are the same as they stand.
    pub fn same(&mut self, left: &Type, right: &Type) -> bool {
        match (self.shallow(left), self.shallow(right)) {
            (Type::Unknown(a), Type::Unknown(b)) => a == b,
            (Type::Variable(a), Type::Variable(b)) => a.id == b.id,
            (Type::Constructor(a), Type::Constructor(b)) => a == b,
            (a, b) => a.unapply().zip(b.unapply()).is_some_and(|(a, b)| self.same(&a.0, &b.0) && self.same(&a.1, &b.1)),
        }
    }

    pub fn expect(&mut self, span: Span, found: &Type, expected: &Type) {
        self.here = span;
        if let Err(mismatch) = self.unify(found, expected) {
            self.mismatch(span, mismatch, found, expected);
        }
    }

    /// As `expect`, for a variable that a pattern binds: its type may come to be a polymorphic one.
    pub fn expect_bound(&mut self, span: Span, found: &Type, expected: &Type) {
        match (self.shallow(found), self.shallow(expected)) {
            (Type::Forall(scheme), Type::Unknown(id)) => {
                let body = scheme.body.substitute(&substitution(&scheme.variables, std::iter::repeat(STAR)));
                // This sees to it that no variable escapes.
                self.touching(|this| this.expect(span, &body, expected));
                self.unknowns[id as usize] = Unknown::Solved(found.clone());
            }
            _ => self.expect(span, found, expected),
        }
    }

    fn result_of_action(&mut self, ty: &Type) -> Option<Type> {
        let (monad, result) = self.shallow(ty).unapply()?;
        self.same(&monad, &self.wired_type("IO")).then_some(result)
    }

    fn is_unknown(&mut self, ty: &Type) -> bool {
        matches!(self.shallow(ty), Type::Unknown(_))
    }

    pub fn mismatch(&mut self, span: Span, mismatch: Mismatch, found: &Type, expected: &Type) {
        if let Mismatch::TooLarge = mismatch {
            return self.too_large(span);
        }
        let [found_text, expected_text] = self.show([found, expected]);
        let error = Diagnostic::new(span, format!("expected `{expected_text}`, found `{found_text}`"));
        let is_function = |this: &mut Self, ty| matches!(this.shallow(ty), Type::Function(_));
        let error = match mismatch {
            Mismatch::Different if is_function(self, found) && !is_function(self, expected) => {
                error.hint("is an argument missing?")
            }
            Mismatch::Different => match (self.result_of_action(found), self.result_of_action(expected)) {
                (Some(result), None) if self.same(&result, expected) => {
                    error.hint("this is an action: get its result with `<-` in a `do` block")
                }
                (None, Some(result))
                    if self.same(&result, found)
                        || self.is_unknown(&result) && !matches!(self.shallow(found), Type::Apply(_)) =>
                {
                    error.hint("an action has to be here: `return` makes one of a value")
                }
                // What encloses this may know why.
                _ => error,
            },
            Mismatch::TooLarge => error,
            Mismatch::Rigid(Variable { name, id, .. }) if found_text == expected_text => {
                error.hint(match self.signed.contains_key(&id) {
                    true => {
                        format!("each signature has its own `{name}`, unless an outer one starts with `forall {name}.`")
                    }
                    false => format!("there are two types named `{name}`: each signature or match has its own"),
                })
            }
            Mismatch::Rigid(Variable { name, .. }) => {
                error.hint(format!("`{name}` stands for any type, so nothing else will do"))
            }
            Mismatch::Infinite => error.hint("that would be an infinite type"),
            Mismatch::Escapes(Variable { name, .. }) => {
                error.hint(format!("`{name}` would escape from the signature or pattern that binds it"))
            }
            Mismatch::Polymorphic => {
                error.hint("a type with `forall` is never inferred, and no type variable can stand for one")
            }
        };
        self.errors.push(error);
    }
}
