//! Recursive functions, loops and cyclic data, all of which end by construction.

use super::types::{Type, WORD};
use super::{Entry, Generator};

impl Generator {
    /// Bindings of functions that call each other with a smaller count. They are left in scope with a count to start.
    pub fn recursive_functions(&mut self, size: usize) -> String {
        let result = self.result_type(1);
        let count = self.random.usize(1..3);
        let functions: Vec<(String, Vec<Type>)> =
            (0..count).map(|_| (self.name("go"), self.some_types(1, 1))).collect();
        let entries = |start: &str| {
            let entry = |(name, parameters): &(String, Vec<Type>)| Entry {
                text: format!("{name} {start}"),
                ty: Type::function(parameters, &result),
                is_atom: false,
            };
            functions.iter().map(entry).collect::<Vec<_>>()
        };
        let (mut bindings, is_linear) = (Vec::new(), self.one_in(2));
        for (name, parameters) in &functions {
            let (left, fewer) = (self.name("n"), self.name("n"));
            bindings.push(self.enclosed(|this| {
                let first = this.scope.len();
                let binders = this.binders(parameters);
                let base = this.scoped(|this| this.digesting(first, &result, size / 4));
                let (callee, mut step) = (this.pick(&entries(&fewer)), String::new());
                if !is_linear {
                    this.scope.extend(entries(&fewer));
                }
                let arity = functions
                    .iter()
                    .find(|(name, _)| callee.text.starts_with(&format!("{name} ")))
                    .map_or(0, |(_, types)| types.len());
                let call = callee.text + &this.atoms(&callee.ty.parameters()[..arity], size / 2, &mut step);
                step += &match this.random.u8(..4) {
                    _ if matches!(result, Type::Tuple(_)) => call,
                    0 if result.is_lifted() => format!(
                        "let {} = \\ => {call} in {}",
                        this.bind(result.clone()),
                        this.expression(&result, size / 3)
                    ),
                    1 => format!(
                        "case {call} of {} -> {}",
                        this.bind(result.clone()),
                        this.digesting(first, &result, size / 3)
                    ),
                    _ => call,
                };
                format!("{name} = \\{left}{binders} -> {}", count_down(&left, &fewer, &base, &step))
            }));
        }
        let start = self.random.usize(..if is_linear { 40 } else { 4 });
        self.scope.extend(entries(&format!("{start}#")));
        bindings.join("; ")
    }

    /// Bindings of streams that lead to each other, and are left in scope.
    pub fn streams(&mut self, size: usize) -> String {
        let element = self.printable_type(0);
        let ty = Type::Stream(element.clone().into());
        let names: Vec<String> = (0..self.random.usize(1..4)).map(|_| self.name("x")).collect();
        let mut bindings = Vec::new();
        for name in &names {
            let (rest, is_updatable) = (self.pick(&names), self.one_in(2));
            let body = self.enclosed(|this| {
                let mut prefix = String::new();
                if this.style.may_fail && is_updatable && this.one_in(2) {
                    prefix = format!("case {name} of default -> ");
                }
                let head = this.atom(&element, size / names.len(), &mut prefix);
                format!("{prefix}More {head} {rest}")
            });
            let closure = if is_updatable { format!("\\ => {body}") } else { self.unshared(&body) };
            bindings.push(format!("{name} = {closure}"));
        }
        self.scope.extend(names.into_iter().map(|text| Entry { text, ty: ty.clone(), is_atom: true }));
        bindings.join("; ")
    }

    /// A join point or a loop, and an expression that jumps to it.
    pub fn join_points(&mut self, ty: &Type, size: usize) -> String {
        let (label, parameters, first) = (self.name("j"), self.some_types(0, 1), self.scope.len());
        let (binding, head) = self.scoped(|this| {
            let binders = this.binders(&parameters);
            let exit = this.scoped(|this| this.digesting(first, ty, size / 3));
            if this.one_in(2) {
                return (format!("join {label} = \\{binders} -> {exit}"), label.clone());
            }
            let (left, fewer, mut step) = (this.name("n"), this.name("n"), String::new());
            let arguments = this.atoms(&parameters, size / 2, &mut step);
            let body = count_down(&left, &fewer, &exit, &format!("{step}{label} {fewer}{arguments}"));
            (format!("joinrec {label} = \\{left}{binders} -> {body}"), format!("{label} {}#", this.random.u8(..20)))
        });
        self.labels.push((head, parameters));
        let mut prefix = String::new();
        let test = self.atom(&WORD, size / 4, &mut prefix);
        let mut jump = String::new();
        let target = self.scoped(|this| this.jump(size / 3, &mut jump)).unwrap_or_default();
        let other = self.expression(ty, size / 3);
        self.labels.pop();
        format!("{binding} in {prefix}case and# {test} 3# of {{ 0# -> {other}; default -> {jump}{target} }}")
    }

    pub fn jump(&mut self, size: usize, prefix: &mut String) -> Option<String> {
        let skipped = usize::from(self.labels.len() > 1 && self.one_in(4));
        let (head, parameters) = self.labels.iter().rev().nth(skipped)?.clone();
        Some(head + &self.atoms(&parameters, size, prefix))
    }
}

fn count_down(left: &str, fewer: &str, base: &str, step: &str) -> String {
    format!("case {left} of {{ 0# -> {base}; default -> case -# {left} 1# of {fewer} -> {step} }}")
}
