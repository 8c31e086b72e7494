//! Checks what the passes and the code generator assume of a program that has been made safe.
//!
//! A failure here is a fault of the compiler, never of its user.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashSet;

use crate::analysis::evaluated::Evaluated;
use crate::syntax::*;

type Verdict = Result<(), String>;

struct Verifier<'a> {
    tables: &'a Tables,
    bound: EntitySet<Var>,
    in_scope: EntitySet<Var>,
    /// The parameters of each function and join point.
    parameters: SecondaryMap<Var, &'a [Var]>,
    /// For each label, the number of closures and scrutinees round it. Jumps to it have the same.
    label_depths: SecondaryMap<Var, Option<u32>>,
    depth: u32,
}

pub fn verify(program: &Program) -> Verdict {
    let tables = &program.tables;
    let mut verifier = Verifier {
        tables,
        bound: EntitySet::new(),
        in_scope: EntitySet::new(),
        parameters: SecondaryMap::new(),
        label_depths: SecondaryMap::new(),
        depth: 0,
    };
    verifier.declare(&program.bindings, false)?;
    for binding in &program.bindings {
        let name = &tables.variables[binding.variable].name;
        verifier.lambda(binding, false).map_err(|fault| format!("in `{name}`: {fault}"))?;
    }
    require(program.main_is_action(), || "`main` is not an action".into())?;
    match Evaluated::of(program).violations(program).first() {
        Some((variable, _)) => Err(format!("{} may be unevaluated in a strict field", verifier.describe(*variable))),
        None => Ok(()),
    }
}

fn require(holds: bool, fault: impl FnOnce() -> String) -> Verdict {
    if holds { Ok(()) } else { Err(fault()) }
}

impl<'a> Verifier<'a> {
    fn declare(&mut self, bindings: &'a [Binding], are_labels: bool) -> Verdict {
        for binding in bindings {
            let variable = binding.variable;
            self.parameters[variable] = &binding.parameters;
            self.label_depths[variable] = are_labels.then_some(self.depth);
            self.bind(&[variable])?;
            let is_pointer = self.tables.variables[variable].rep == Rep::Pointer;
            require(are_labels || is_pointer, || format!("the closure {} is no pointer", self.describe(variable)))?;
            let may_update = !are_labels && binding.parameters.is_empty();
            require(may_update || !binding.updatable, || format!("{} is updatable", self.describe(variable)))?;
        }
        Ok(())
    }

    fn lambda(&mut self, binding: &'a Binding, is_label: bool) -> Verdict {
        self.depth += u32::from(!is_label);
        self.within(&binding.parameters, &binding.body)?;
        self.depth -= u32::from(!is_label);
        Ok(())
    }

    fn expression(&mut self, expression: &'a Expr) -> Verdict {
        for variable in expression.mentions() {
            require(self.in_scope.contains(variable), || format!("{} is not in scope", self.describe(variable)))?;
            let is_target = matches!(expression, Expr::Jump(label, _) if *label == variable);
            let is_placed = self.label_depths[variable] == is_target.then_some(self.depth);
            require(is_placed, || format!("{} is misused as a label or as a value", self.describe(variable)))?;
        }
        match expression {
            Expr::Let(group) => self.group(group, false),
            Expr::Join(group) => self.group(group, true),
            Expr::Case(case) => self.case(case),
            Expr::Apply(head, arguments, _) => {
                let is_callable = arguments.is_empty() || self.tables.variables[*head].rep == Rep::Pointer;
                require(is_callable, || format!("{} is unboxed, yet applied", self.describe(*head)))?;
                let shared = arguments.len().min(self.parameters[*head].len());
                self.agree(self.reps(&self.parameters[*head][..shared]), &arguments[..shared], || self.describe(*head))
            }
            Expr::Jump(label, atoms) => self.agree(self.reps(self.parameters[*label]), atoms, || self.describe(*label)),
            Expr::Construct(con, atoms, _) => self.fields(*con, atoms),
            Expr::Primitive(primitive, atoms, _) => {
                self.agree(primitive.operands.into(), atoms, || primitive.name.into())
            }
            Expr::Tuple(_) | Expr::Literal(_) => Ok(()),
        }
    }

    fn group(&mut self, group: &'a Group, are_labels: bool) -> Verdict {
        require(!group.bindings.is_empty(), || "a group is empty".into())?;
        if group.recursive {
            self.declare(&group.bindings, are_labels)?;
        }
        group.bindings.iter().try_for_each(|binding| self.lambda(binding, are_labels))?;
        if !group.recursive {
            self.declare(&group.bindings, are_labels)?;
        }
        self.expression(&group.body)?;
        group.bindings.iter().for_each(|binding| _ = self.in_scope.remove(binding.variable));
        Ok(())
    }

    fn case(&mut self, case: &'a Case) -> Verdict {
        self.depth += 1;
        self.expression(&case.scrutinee)?;
        self.depth -= 1;
        let given: Option<Vec<Rep>> = match &case.scrutinee {
            Expr::Apply(variable, arguments, _) if arguments.is_empty() => Some(self.reps(&[*variable])),
            Expr::Primitive(primitive, ..) if !primitive.results.is_empty() => Some(primitive.results.into()),
            Expr::Tuple(atoms) => Some(atoms.iter().map(|atom| self.tables.rep_of(atom)).collect()),
            Expr::Literal(literal) => Some(vec![literal.rep()]),
            Expr::Construct(..) => Some(vec![Rep::Pointer]),
            _ => None,
        };
        let tuple = case.tuple_alternative();
        let taken = self.reps(tuple.map_or(std::slice::from_ref(&case.binder), |tuple| &tuple.fields));
        let fits = given.as_ref().is_none_or(|given| *given == taken) || case.branches().next().is_none();
        require(fits, || format!("a `case` takes {taken:?}, but gets {given:?}"))?;
        if let Some(tuple) = tuple {
            require(case.branches().count() == 1, || "a tuple pattern is not alone".into())?;
            require(self.bound.insert(case.binder), || "two cases share a binder".into())?;
            return self.within(&tuple.fields, &tuple.body);
        }
        self.bind(&[case.binder])?;
        self.patterns(case, taken[0])?;
        case.alternatives.iter().try_for_each(|alternative| self.within(&alternative.fields, &alternative.body))?;
        case.default.iter().try_for_each(|default| self.expression(default))?;
        self.in_scope.remove(case.binder);
        Ok(())
    }

    fn patterns(&self, case: &Case, rep: Rep) -> Verdict {
        let (mut seen, mut family) = (FxHashSet::default(), None);
        for Alternative { pattern, fields, .. } in &case.alternatives {
            require(seen.insert(*pattern), || format!("the pattern at position {} repeats", seen.len()))?;
            match *pattern {
                Pattern::Word(_) if rep == Rep::Word => {}
                Pattern::Constructor(con) if rep == Rep::Pointer => {
                    let constructor = &self.tables.constructors[con];
                    let is_related = *family.get_or_insert(constructor.family) == constructor.family;
                    require(is_related, || format!("`{}` is of another family", constructor.name))?;
                    self.fields(con, &fields.iter().map(|field| Atom::Var(*field)).collect::<Vec<_>>())?;
                }
                _ => return Err(format!("a pattern cannot match a {}", rep.name())),
            }
        }
        Ok(())
    }

    fn fields(&self, con: Con, atoms: &[Atom]) -> Verdict {
        let constructor = &self.tables.constructors[con];
        require(constructor.family.is_some(), || format!("`{}` has no family", constructor.name))?;
        self.agree(constructor.fields.iter().map(|field| field.rep).collect(), atoms, || constructor.name.to_string())
    }

    fn agree(&self, wanted: Vec<Rep>, atoms: &[Atom], receiver: impl Fn() -> String) -> Verdict {
        let given: Vec<Rep> = atoms.iter().map(|atom| self.tables.rep_of(atom)).collect();
        require(wanted == given, || format!("{} takes {wanted:?}, but gets {given:?}", receiver()))
    }

    fn within(&mut self, binders: &[Var], body: &'a Expr) -> Verdict {
        self.bind(binders)?;
        self.expression(body)?;
        binders.iter().for_each(|binder| _ = self.in_scope.remove(*binder));
        Ok(())
    }

    fn bind(&mut self, variables: &[Var]) -> Verdict {
        for &variable in variables {
            require(self.bound.insert(variable), || format!("{} is bound twice", self.describe(variable)))?;
            let is_known = self.tables.variables[variable].rep != Rep::Any || self.label_depths[variable].is_some();
            require(is_known, || format!("{} has no representation", self.describe(variable)))?;
            self.in_scope.insert(variable);
        }
        Ok(())
    }

    fn reps(&self, variables: &[Var]) -> Vec<Rep> {
        variables.iter().map(|variable| self.tables.variables[*variable].rep).collect()
    }

    fn describe(&self, variable: Var) -> String {
        format!("`{}`", self.tables.variables[variable].name)
    }
}
