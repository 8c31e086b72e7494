//! The variables that plainly hold evaluated pointers. Only those may go into a strict field.

use cranelift_entity::EntitySet;

use crate::syntax::*;

/// Case binders, the variables of strict fields, and those bound to functions and constructors.
pub struct Evaluated(EntitySet<Var>);

impl Evaluated {
    pub fn of(program: &Program) -> Evaluated {
        let values = |bindings: &[Binding], set: &mut EntitySet<Var>| {
            set.extend(bindings.iter().filter(|binding| binding.is_value()).map(|binding| binding.variable));
        };
        let mut set = EntitySet::new();
        values(&program.bindings, &mut set);
        program.walk(|expression| match expression {
            Expr::Let(group) => values(&group.bindings, &mut set),
            Expr::Case(case) => {
                set.insert(case.binder);
                for alternative in &case.alternatives {
                    let Pattern::Constructor(con) = alternative.pattern else { continue };
                    let fields = program.tables.constructors[con].fields.iter().zip(&alternative.fields);
                    set.extend(fields.filter(|(field, _)| field.strict).map(|(_, variable)| *variable));
                }
            }
            _ => {}
        });
        Evaluated(set)
    }

    pub fn contains(&self, variable: Var) -> bool {
        self.0.contains(variable)
    }

    /// Each variable that goes into a strict field without being evaluated, and where.
    pub fn violations(&self, program: &Program) -> Vec<(Var, Site)> {
        let mut violations = Vec::new();
        program.walk(|expression| {
            let Expr::Construct(.., site) = expression else { return };
            let strict = program.tables.strict_operands(expression);
            violations.extend(strict.filter(|variable| !self.contains(*variable)).map(|variable| (variable, *site)));
        });
        violations
    }
}
