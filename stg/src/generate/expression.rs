//! Expressions, atoms and closures of a given type. `size` is roughly how many constructs each may have.
//!
//! An atom that is not at hand is bound by a `let` or `case` that is added to a `prefix`, which then goes in front
//! of the expression that uses it.

use super::Generator;
use super::types::{Type, Variant, WORD};
use crate::primitive::{Operation, Precondition, Primitive};
use crate::syntax::Rep;

const FAILURES: [&str; 4] =
    ["raise# oops", "divideByZero#", "stuck# \"planted\"#", "letrec a = \\ => b; b = \\ => id a in case a of {}"];

impl Generator {
    pub fn expression(&mut self, ty: &Type, size: usize) -> String {
        self.scoped(|this| {
            let ty = &if this.slips() { this.result_type(1) } else { ty.clone() };
            let (mut prefix, smaller) = (String::new(), size.saturating_sub(1));
            let body = match if size == 0 { this.random.u8(..10) } else { this.random.u8(..40) } {
                0..3 => this.jump(smaller, &mut prefix).or_else(|| this.call_in_scope(ty, smaller, &mut prefix)),
                3..7 if size == 0 => this.variable(ty),
                3..7 | 10..13 => this.call_in_scope(ty, smaller, &mut prefix),
                13..16 => Some(this.call_fresh(ty, smaller, &mut prefix)),
                16..22 => Some(this.match_constructors(ty, smaller)),
                22..24 => Some(this.match_literals(ty, smaller)),
                24..27 => Some(this.sequence(ty, smaller)),
                27..29 => Some(this.local_group(ty, smaller)),
                29..31 => Some(this.join_points(ty, smaller)),
                31..36 => this.call_library(ty, smaller, &mut prefix),
                36..38 if this.style.has_effects => Some(this.stateful(ty, smaller)),
                38 if this.style.may_fail && this.one_in(4) => Some(this.pick(&FAILURES).into()),
                _ => None,
            };
            let body = body.unwrap_or_else(|| this.introduce(ty, smaller, &mut prefix));
            prefix + &body
        })
    }

    pub fn scrutinee(&mut self, ty: &Type, size: usize) -> String {
        self.enclosed(|this| this.expression(ty, size))
    }

    /// A variable of this type, more likely a recent one.
    pub fn variable(&mut self, ty: &Type) -> Option<String> {
        let found: Vec<String> = self
            .scope
            .iter()
            .filter(|entry| entry.is_atom && entry.ty == *ty)
            .map(|entry| entry.text.clone())
            .collect();
        let skipped = self.random.usize(..=found.len() / 2);
        (!found.is_empty()).then(|| self.pick(&found[skipped..]))
    }

    pub fn atom(&mut self, ty: &Type, size: usize, prefix: &mut String) -> String {
        let ty = &if self.slips() { self.value_type(1) } else { ty.clone() };
        let at_hand = match self.random.u8(..if size == 0 { 6 } else { 9 }) {
            0..5 => self.variable(ty).or_else(|| self.literal(ty.rep())),
            5 => self.literal(ty.rep()).or_else(|| self.variable(ty)),
            _ => None,
        };
        at_hand.unwrap_or_else(|| self.fresh_atom(ty, size, prefix))
    }

    pub fn atoms(&mut self, types: &[Type], size: usize, prefix: &mut String) -> String {
        types.iter().map(|ty| format!(" {}", self.atom(ty, size / types.len(), prefix))).collect()
    }

    pub fn fresh_atom(&mut self, ty: &Type, size: usize, prefix: &mut String) -> String {
        if ty.is_lifted() && !self.one_in(6) || self.slips() {
            let closure = self.closure(ty, size);
            let name = self.bind(ty.clone());
            *prefix += &format!("let {name} = {closure} in ");
            return name;
        }
        let scrutinee = self.scrutinee(ty, size);
        let name = self.bind(ty.clone());
        *prefix += &format!("case {scrutinee} of {name} -> ");
        name
    }

    /// A lambda form. A function may take fewer arguments than its type has, or be a thunk.
    pub fn closure(&mut self, ty: &Type, size: usize) -> String {
        let parameters = ty.parameters();
        match self.random.u8(..8) {
            0..6 if !parameters.is_empty() => {
                let arity = if self.one_in(3) { self.random.usize(1..=parameters.len()) } else { parameters.len() };
                self.function(ty, arity, size)
            }
            0 => {
                let body = self.scrutinee(ty, size.min(4));
                self.unshared(&body)
            }
            1..3 => self.enclosed(|this| {
                let mut prefix = String::new();
                let value = this.introduce(ty, size / 4, &mut prefix);
                this.unshared(&(prefix + &value))
            }),
            _ => format!("\\ => {}", self.scrutinee(ty, size)),
        }
    }

    fn function(&mut self, ty: &Type, arity: usize, size: usize) -> String {
        let result = ty.results().nth(arity).unwrap_or(ty);
        self.enclosed(|this| {
            let first = this.scope.len();
            let parameters = this.binders(&ty.parameters()[..arity]);
            format!("\\{parameters} -> {}", this.digesting(first, result, size))
        })
    }

    /// An expression that may first fold the variables from `first` on into an integer, so that a mistake in any shows.
    pub fn digesting(&mut self, first: usize, ty: &Type, size: usize) -> String {
        if self.scope.len() < first + 2 || self.one_in(2) {
            return self.expression(ty, size);
        }
        let (mut text, mut digest) = (String::new(), "1#".to_string());
        let entries = self.scope[first..].to_vec();
        for entry in entries {
            let (word, variable) = (self.name("w"), &entry.text);
            text += &match entry.ty {
                WORD => format!("case {variable} of {word} -> "),
                Type::Data(0) => format!("case unbox {variable} of {word} -> "),
                Type::Unboxed(Rep::Double) => format!("case doubleToBits# {variable} of {word} -> "),
                Type::Unboxed(Rep::Float) => format!("case floatToBits# {variable} of {word} -> "),
                _ => continue,
            };
            let next = self.name("w");
            text += &format!("case *# {digest} 31# of {next} -> case xor# {next} {word} of {next} -> ");
            digest = next;
        }
        let result = self.bind(WORD);
        let body = match ty {
            &WORD if size < 4 => result.clone(),
            Type::Data(0) if size < 4 => format!("Int# {result}"),
            _ => self.expression(ty, size),
        };
        format!("{text}case {digest} of {result} -> {body}")
    }

    /// Makes a value of this type from its parts.
    fn introduce(&mut self, ty: &Type, size: usize, prefix: &mut String) -> String {
        match ty {
            Type::Unboxed(rep @ (Rep::Word | Rep::Double | Rep::Float)) if size > 0 || self.one_in(2) => {
                self.arithmetic(*rep, size, prefix)
            }
            Type::Unboxed(rep) => self.literal(*rep).unwrap_or("state#".into()),
            Type::Tuple(types) => {
                let components: Vec<String> =
                    types.iter().map(|ty| self.atom(ty, size / types.len(), prefix)).collect();
                format!("(# {} #)", components.join(", "))
            }
            Type::Function(..) => {
                let arity = self.random.usize(1..=ty.parameters().len());
                let (name, function) = (self.name("f"), self.function(ty, arity, size));
                format!("let {name} = {function} in {name}")
            }
            Type::Stream(element) if size == 0 => format!("repeat {}", self.atom(element, 0, prefix)),
            Type::List(_) if size == 0 => "Nil".into(),
            _ => {
                let Variant { name, fields, is_strict, .. } = self.pick(&self.variants(ty));
                if !is_strict {
                    return name + &self.atoms(&fields, size, prefix);
                }
                let (first, evaluated) = (self.atom(&fields[0], size / 2, prefix), self.name("x"));
                let others = self.atoms(&fields[1..], size / 2, prefix);
                format!("case {first} of {evaluated} -> {name} {evaluated}{others}")
            }
        }
    }

    fn arithmetic(&mut self, result: Rep, size: usize, prefix: &mut String) -> String {
        let is_numeric = |rep: &Rep| matches!(rep, Rep::Word | Rep::Double | Rep::Float | Rep::String);
        let fitting = super::primitives()
            .filter(|primitive| primitive.results == [result] && primitive.operands.iter().all(is_numeric));
        // Comparisons lose most of what their operands say, so they are left mainly to the scrutinees.
        let is_wanted =
            |primitive: &Primitive| !matches!(primitive.operation, Operation::Compare(_)) || size.is_multiple_of(4);
        // Division has the most edges.
        let divides = result == Rep::Word && self.one_in(6);
        let fitting = fitting.filter(|primitive| !divides || primitive.precondition == Some(Precondition::Divisor));
        let primitive = self.pick(&fitting.filter(is_wanted).collect::<Vec<_>>());
        let mut operands: Vec<String> =
            primitive.operands.iter().map(|rep| self.atom(&Type::Unboxed(*rep), size / 2, prefix)).collect();
        match primitive.precondition {
            Some(Precondition::Divisor) if self.one_in(6) => {
                let divisor = self.name("w");
                *prefix += &format!("case nonzero -1# of {divisor} -> ");
                operands = vec![format!("{}#", i64::MIN), self.pick(&["-1#".into(), divisor])];
            }
            _ if self.style.may_fail && self.one_in(6) => {}
            Some(Precondition::Divisor) if self.one_in(2) => {
                operands[1] = self.pick(&["-1#", "1#", "2#", "-2#", "7#", "-7#", "64#"]).into()
            }
            Some(Precondition::Divisor) => {
                let divisor = self.name("w");
                *prefix += &format!("case nonzero {} of {divisor} -> ", operands[1]);
                operands[1] = divisor;
            }
            Some(_) => operands = vec!["\"aλ\"#".into(), format!("{}#", self.random.u8(..3))],
            None => {}
        }
        format!("{} {}", primitive.name, operands.join(" "))
    }

    /// Applies something in scope to as many arguments as leave this type, which may be too few or too many for it.
    fn call_in_scope(&mut self, ty: &Type, size: usize, prefix: &mut String) -> Option<String> {
        let arguments =
            |function: &Type| function.results().skip(1).position(|result| result == ty).map(|count| count + 1);
        let candidates: Vec<_> =
            self.scope.iter().filter_map(|entry| Some((entry.clone(), arguments(&entry.ty)?))).collect();
        let (function, count) = (!candidates.is_empty()).then(|| self.pick(&candidates))?;
        let parameters = &function.ty.parameters()[..count];
        // Making an argument could need this very call.
        let is_bounded =
            size > 0 || parameters.iter().all(|parameter| !parameter.is_lifted() || self.variable(parameter).is_some());
        is_bounded.then(|| function.text + &self.atoms(parameters, size, prefix))
    }

    /// Applies a new function, perhaps one that the compiler cannot see, and perhaps in stages.
    fn call_fresh(&mut self, ty: &Type, size: usize, prefix: &mut String) -> String {
        let parameters = self.some_types(1, 1);
        let mut function = self.fresh_atom(&Type::function(&parameters, ty), size / 2, prefix);
        let mut rest = &parameters[..];
        while self.one_in(2) && rest.len() > 1 {
            let given;
            (given, rest) = rest.split_at(self.random.usize(1..rest.len()));
            let application = function + &self.atoms(given, size / 4, prefix);
            function = self.bind(Type::function(rest, ty));
            *prefix += &match self.random.u8(..5) {
                0 => format!("let {function} = {} in ", self.unshared(&application)),
                1..3 => format!("let {function} = \\ => {application} in "),
                _ => format!("case {application} of {function} -> "),
            };
        }
        format!("{}{function}{}", self.pick(&["", "", "id "]), self.atoms(rest, size / 3, prefix))
    }

    fn match_constructors(&mut self, ty: &Type, size: usize) -> String {
        let recent =
            self.scope.iter().rev().take(6).filter(|entry| entry.is_atom && !self.variants(&entry.ty).is_empty());
        let recent: Vec<_> = recent.cloned().collect();
        let (subject, scrutinee) = if recent.is_empty() || self.one_in(3) {
            let subject = self.lifted_type(1);
            let scrutinee = self.scrutinee(&subject, size / 2);
            (subject, scrutinee)
        } else {
            let entry = self.pick(&recent);
            (entry.ty, entry.text)
        };
        let mut variants = self.variants(&subject);
        self.random.shuffle(&mut variants);
        let omitted = if self.one_in(3) { self.random.usize(..=variants.len()) } else { 0 };
        let needs_default = omitted > 0 || variants.is_empty() || self.one_in(4);
        let share = size / (variants.len() - omitted + usize::from(needs_default)).max(1);
        let whole = if self.one_in(4) { self.binder(&subject) } else { String::new() };
        let mut alternatives = Vec::new();
        for Variant { name, mut fields, is_declared, .. } in variants.split_off(omitted) {
            fields.extend((!is_declared && self.slips()).then_some(WORD));
            alternatives.push(self.scoped(|this| {
                let first = this.scope.len();
                format!("{name}{} -> {}", this.binders(&fields), this.digesting(first, ty, share))
            }));
        }
        if needs_default && !self.slips() {
            alternatives.push(format!("default -> {}", self.expression(ty, share)));
        }
        format!("case {scrutinee} of {whole} {{ {} }}", alternatives.join("; "))
    }

    fn match_literals(&mut self, ty: &Type, size: usize) -> String {
        let (mut prefix, count) = (String::new(), self.pick(&[1, 1, 1, 2, 3, 6]));
        let scrutinee = match self.random.u8(..24) {
            0 => {
                let (ty, value) = (self.lifted_type(1), self.name("x"));
                let test = self.pick(&["isFunction#", "isEvaluated#"]);
                format!("case {} of {value} -> {test} {value}", self.scrutinee(&ty, size / 2))
            }
            2..7 => self.scrutinee(&WORD, size / 2),
            7..13 => format!("and# {} 7#", self.atom(&WORD, size / 2, &mut prefix)),
            _ => {
                let comparisons: Vec<_> =
                    Primitive::all().filter(|primitive| matches!(primitive.operation, Operation::Compare(_))).collect();
                let comparison = self.pick(&comparisons);
                let operand = Type::Unboxed(comparison.operands[0]);
                comparison.name.to_string() + &self.atoms(&[operand.clone(), operand], size / 2, &mut prefix)
            }
        };
        let mut alternatives = String::new();
        for _ in 0..count {
            let pattern = if self.one_in(8) { self.literal(Rep::Word) } else { None };
            let pattern = pattern.unwrap_or_else(|| format!("{}#", self.random.usize(..=count)));
            alternatives += &format!("{pattern} -> {}; ", self.expression(ty, size / (count + 1)));
        }
        format!(
            "{prefix}case {scrutinee} of {alternatives}{} -> {}",
            self.binder(&WORD),
            self.expression(ty, size / (count + 1))
        )
    }

    /// Evaluates something, and goes on. What is live meanwhile has to survive any collections.
    fn sequence(&mut self, ty: &Type, size: usize) -> String {
        if self.one_in(3) {
            return format!("case {} of default -> {}", self.churn(), self.expression(ty, size));
        }
        let subject = if self.one_in(3) { Type::Tuple(self.some_types(0, 0).into()) } else { self.value_type(1) };
        let (scrutinee, first) = (self.scrutinee(&subject, size / 2), self.scope.len());
        let pattern = match &subject {
            Type::Tuple(types) => format!("(# {} #)", self.binders(types).trim().replace(' ', ", ")),
            _ => self.binder(&subject),
        };
        format!("case {scrutinee} of {pattern} -> {}", self.digesting(first, ty, size / 2))
    }

    fn local_group(&mut self, ty: &Type, size: usize) -> String {
        let group = match self.random.u8(..4) {
            0 => format!("letrec {}", self.streams(size / 2)),
            1 | 2 => format!("letrec {}", self.recursive_functions(size / 2)),
            _ => {
                let types: Vec<Type> = (0..self.random.usize(1..4)).map(|_| self.lifted_type(1)).collect();
                let closures: Vec<String> = types.iter().map(|ty| self.closure(ty, size / 2 / types.len())).collect();
                let bindings: Vec<String> = types
                    .into_iter()
                    .zip(closures)
                    .map(|(ty, closure)| format!("{} = {closure}", self.bind(ty)))
                    .collect();
                format!("let {}", bindings.join("; "))
            }
        };
        // What was just bound is used at once, whatever its type.
        let mut prefix = String::new();
        let newest = self.scope[self.scope.len() - 1].ty.clone();
        let used = newest.results().last().unwrap_or(&newest);
        match self.call_in_scope(used, 1, &mut prefix) {
            Some(call) if !matches!(used, Type::Tuple(_)) => {
                prefix += &format!("case {call} of {} -> ", self.bind(used.clone()))
            }
            _ => {}
        }
        format!("{group} in {prefix}{}", self.expression(ty, size / 2))
    }
}
