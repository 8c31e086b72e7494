//! Fills the holes of a module's definitions. Where that shows the instance, a method or a literal becomes its own.

use super::Checker;
use crate::core::{Constant, Core, Pattern};
use crate::world::{Role, TypeId};

impl Checker<'_> {
    pub fn finish(&mut self) {
        for (id, mut core) in std::mem::take(&mut self.definitions) {
            if self.errors.is_empty() {
                self.world[id].ty = self.world[id].ty.as_ref().map(|ty| self.zonk(ty));
                self.fill(&mut core);
                self.world.define(id, core);
            }
        }
    }

    fn fill(&mut self, core: &mut Core) {
        match core {
            Core::Hole(hole) => {
                // Holes lead to holes, and each chain is followed only once.
                let hole = *hole as usize;
                *core = self.holes[hole].take().expect("in a module without errors every hole is filled");
                let is_link = matches!(core, Core::Hole(_));
                let original = (!is_link).then(|| core.clone());
                self.fill(core);
                self.holes[hole] = original.or_else(|| Some(core.clone()));
            }
            Core::Apply(function, arguments) => {
                [&mut **function].into_iter().chain(&mut *arguments).for_each(|part| self.fill(part));
                *core =
                    self.specialise(std::mem::replace(&mut **function, Core::Fail).apply(std::mem::take(arguments)));
            }
            Core::List(elements) => elements.iter_mut().for_each(|element| self.fill(element)),
            Core::Lambda(_, inner) | Core::At(_, inner) => self.fill(inner),
            Core::Let { bindings, body, .. } => {
                bindings.iter_mut().map(|(_, value)| value).chain([&mut **body]).for_each(|part| self.fill(part))
            }
            Core::Match { subjects, rows, otherwise } => {
                subjects.iter_mut().chain([&mut **otherwise]).for_each(|part| self.fill(part));
                for row in rows {
                    row.patterns.iter_mut().for_each(|pattern| self.fill_pattern(pattern));
                    self.fill(&mut row.body);
                }
            }
            Core::Local(_)
            | Core::Global(_)
            | Core::Literal(_)
            | Core::Fail
            | Core::Primitive { .. }
            | Core::Stg(_) => {}
        }
    }

    fn fill_pattern(&mut self, pattern: &mut Pattern) {
        match pattern {
            Pattern::Wildcard | Pattern::Int(_) => {}
            Pattern::Bind(_, inner) | Pattern::Bang(inner) | Pattern::Field(.., inner) => self.fill_pattern(inner),
            Pattern::Constructor(_, fields) | Pattern::All(fields) => {
                fields.iter_mut().for_each(|field| self.fill_pattern(field))
            }
            Pattern::View(view, inner) => {
                self.fill(view);
                self.fill_pattern(inner);
            }
            Pattern::Lazy(_, parts) => parts.iter_mut().for_each(|(_, part)| self.fill(part)),
            Pattern::Equals(parts) => {
                parts.iter_mut().for_each(|part| self.fill(part));
                match (&parts[1], parts[1].call()) {
                    (Core::Literal(Constant::Int(value)), _) => *pattern = Pattern::Int(*value),
                    (_, Some((small, [Core::Literal(Constant::Int(value))])))
                        if small == self.world.value_named("Small") =>
                    {
                        *pattern = Pattern::Constructor(small, vec![Pattern::Int(*value)]);
                    }
                    _ => {}
                }
            }
        }
    }

    /// The type, the context and the fields of the instance that made a dictionary, if that is plain to see.
    fn instance_of<'c>(&'c self, dictionary: &'c Core) -> Option<(TypeId, &'c [Core], &'c [crate::world::ValueId])> {
        let (id, arguments) = dictionary.call()?;
        match &self.world[id].role {
            Role::Dictionary { head, context, fields } if *context == arguments.len() => {
                Some((*head, arguments, fields))
            }
            _ => None,
        }
    }

    #[inline(never)]
    fn specialise(&self, mut application: Core) -> Core {
        let Core::Apply(function, arguments) = &mut application else { return application };
        let Core::Global(id) = **function else { return application };
        let Role::Selector(_, mut index) = self.world[id].role else {
            return self.constant_power(&application).unwrap_or(application);
        };
        let head = self.instance_of(&arguments[0]).map(|(head, ..)| head);
        if let Some(Core::Literal(number @ (Constant::Integer(_) | Constant::Fraction(..)))) = arguments.get(1) {
            if let Some(constant) = head.filter(|_| arguments.len() == 2).and_then(|head| self.constant(number, head)) {
                return constant;
            }
            arguments[1] = match number {
                Constant::Fraction(digits, exponent) if let Some(terms) = lowest_terms(digits, *exponent) => {
                    self.wired(":%").apply(terms.map(|term| self.integer(&term.to_string())).into())
                }
                Constant::Fraction(digits, exponent) => {
                    self.wired("decimal").apply(vec![self.integer(digits), Core::int(*exponent)])
                }
                // Such a number is mostly meant for a `Word64`, which then needs no big integer.
                Constant::Integer(digits) if let Ok(bits @ ..0) = digits.parse().map(u64::cast_signed) => {
                    let unsigned = self.world.value_named("fromUnsigned");
                    let Role::Selector(_, own) = self.world[unsigned].role else { unreachable!("it is a method") };
                    (**function, index) = (Core::Global(unsigned), own);
                    Core::int(bits)
                }
                Constant::Integer(digits) => self.integer(digits),
                _ => unreachable!("it is one of the two"),
            };
        }
        let Some((_, context, fields)) = self.instance_of(&arguments[0]) else { return application };
        Core::Global(fields[index]).apply(context.into()).apply(arguments.split_off(1))
    }

    fn constant(&self, number: &Constant, ty: TypeId) -> Option<Core> {
        let is = |name: &str| ty == self.world.type_named(name);
        let real = match number {
            Constant::Integer(digits) if is("Integer") => return Some(self.integer(digits)),
            Constant::Integer(digits) if is("Int") => return digits.parse().ok().map(Core::int),
            Constant::Integer(digits) => digits.clone(),
            Constant::Fraction(digits, exponent) => format!("{digits}e{exponent}"),
            _ => return None,
        };
        match () {
            () if is("Double") => real.parse().ok().map(Constant::Double),
            () if is("Float") => real.parse().ok().map(Constant::Float),
            () => None,
        }
        .map(Core::Literal)
    }

    /// A power of literals, as in `10 ^ 9 + 7`, if it is exact in a word.
    fn constant_power(&self, application: &Core) -> Option<Core> {
        let (_, [number, _, base, exponent]) =
            application.call().filter(|(id, _)| *id == self.world.value_named("^"))?
        else {
            return None;
        };
        let whole = |operand: &Core| match operand.call() {
            Some((small, [inner])) if small == self.world.value_named("Small") => inner.as_whole_number(),
            _ => operand.as_whole_number(),
        };
        let power = whole(base)?.checked_pow(whole(exponent)?.try_into().ok()?)?;
        let is_exact = power as f64 as i64 == power || !matches!(base, Core::Literal(Constant::Double(_)));
        self.constant(&Constant::Integer(power.to_string()), self.instance_of(number).filter(|_| is_exact)?.0)
    }

    fn integer(&self, digits: &str) -> Core {
        match (digits.parse(), digits.strip_prefix('-')) {
            (Ok(small), _) => self.wired("Small").apply(vec![Core::int(small)]),
            (_, Some(size)) => self.wired("negateInteger").apply(vec![self.integer(size)]),
            _ => self.wired("integerFromDigits").apply(vec![Core::string(digits)]),
        }
    }
}

/// A decimal fraction as a ratio, if its terms are small. The optimiser can work with that where the type is not yet known.
fn lowest_terms(digits: &str, exponent: i64) -> Option<[i64; 2]> {
    let (mantissa, scale): (i64, _) =
        (digits.parse().ok()?, 10_i64.checked_pow(exponent.unsigned_abs().try_into().ok()?)?);
    let mut terms = if exponent < 0 { [mantissa, scale] } else { [mantissa.checked_mul(scale)?, 1] };
    for prime in [2, 5] {
        while terms.iter().all(|term| term % prime == 0) {
            terms = terms.map(|term| term / prime);
        }
    }
    Some(terms)
}
