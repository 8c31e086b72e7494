//! What sharing has to know of the closures that an expression calls.

use cranelift_entity::{EntitySet, SecondaryMap};

use crate::analysis::{self, top_level_groups};
use crate::passes::tools::{all_bindings, size};
use crate::syntax::*;

/// No larger expression is shared, so that nested ones are not walked again and again.
const MAX_SIZE: usize = 400;

pub struct Callees {
    arities: SecondaryMap<Var, usize>,
    /// These may loop.
    costly: EntitySet<Var>,
    /// These may do input or output, or use a global variable, though they pass for pure.
    impure: EntitySet<Var>,
    /// These give data when they have all their arguments: a constructor, or a field of one. That field may be a
    /// function, but not one that the optimiser could know.
    building: EntitySet<Var>,
    /// The functions that are called by name, or are given to a loop.
    repeated: EntitySet<Var>,
}

#[derive(Default)]
struct Graph {
    users: SecondaryMap<Var, Vec<Var>>,
    loops: Vec<Var>,
    effects: Vec<Var>,
}

impl Graph {
    /// Code that only fails does not count.
    fn scan(&mut self, expression: &Expr, owner: Var) {
        match expression {
            Expr::Let(group) => {
                for binding in &group.bindings {
                    self.loops.extend(group.recursive.then_some(binding.variable));
                    self.scan(&binding.body, binding.variable);
                }
                return self.scan(&group.body, owner);
            }
            Expr::Join(group) if group.recursive => self.loops.push(owner),
            Expr::Case(case) if case.branches().next().is_none() => return,
            Expr::Primitive(primitive, ..) if primitive.is_service() && primitive.has_effect() => {
                self.effects.push(owner)
            }
            leaf => leaf.mentions().for_each(|used| self.users[used].push(owner)),
        }
        expression.children().for_each(|child| self.scan(child, owner));
    }
}

/// The variables that the patterns of constructors bind to pointers.
fn pointer_fields(program: &Program) -> EntitySet<Var> {
    let mut fields = EntitySet::new();
    program.walk(|expression| {
        let Expr::Case(case) = expression else { return };
        let matches = case.alternatives.iter().filter(|alternative| alternative.pattern != Pattern::Tuple);
        let bound = matches.flat_map(|alternative| alternative.fields.iter().copied());
        fields.extend(bound.filter(|field| program.tables.variables[*field].rep == Rep::Pointer));
    });
    fields
}

impl Callees {
    pub fn of(program: &Program) -> Callees {
        let (mut graph, mut arities) = (Graph::default(), SecondaryMap::new());
        for (members, recursive) in top_level_groups(program) {
            for binding in members.into_iter().map(|index| &program.bindings[index]) {
                let is_variable = binding.updatable && program.tables.variables[binding.variable].marks.noinline;
                graph.loops.extend((recursive && !binding.parameters.is_empty()).then_some(binding.variable));
                graph.effects.extend(is_variable.then_some(binding.variable));
                graph.scan(&binding.body, binding.variable);
            }
        }
        let bindings = all_bindings(program);
        bindings.iter().for_each(|binding| arities[binding.variable] = binding.parameters.len());
        let fields = pointer_fields(program);
        let (mut builders, mut callers) = (Vec::new(), SecondaryMap::<Var, Vec<Var>>::new());
        for function in bindings.iter().filter(|binding| program.tables.variables[binding.variable].rep == Rep::Pointer)
        {
            function.body.for_each_tail(&mut |leaf| match leaf {
                Expr::Construct(..) => builders.push(function.variable),
                Expr::Apply(head, arguments, _) if arguments.is_empty() && fields.contains(*head) => {
                    builders.push(function.variable)
                }
                Expr::Apply(head, arguments, _) if arguments.len() == arities[*head] => {
                    callers[*head].push(function.variable)
                }
                _ => {}
            });
        }
        let [costly, impure] = [graph.loops, graph.effects].map(|roots| analysis::closure(roots, &graph.users));
        let mut repeated = EntitySet::new();
        program.walk(|expression| match expression.head() {
            Some(head) if costly.contains(head) => repeated.extend(expression.mentions()),
            head => repeated.extend(head.filter(|_| !expression.atoms().is_empty())),
        });
        Callees { arities, costly, impure, repeated, building: analysis::closure(builders, &callers) }
    }

    pub fn is_repeated(&self, function: Var) -> bool {
        self.repeated.contains(function)
    }

    pub fn builds(&self, leaf: &Expr) -> bool {
        match leaf {
            Expr::Apply(head, arguments, _) => self.building.contains(*head) && arguments.len() == self.arities[*head],
            other => matches!(other, Expr::Construct(..)),
        }
    }

    /// Whether it may loop, and has no effect that we can see.
    pub fn is_costly(&self, expression: &Expr) -> bool {
        let (mut is_costly, mut is_pure) = (false, size(expression, MAX_SIZE) <= MAX_SIZE);
        if is_pure {
            expression.walk(&mut |inner| {
                is_pure &= !inner.mentions().any(|used| self.impure.contains(used));
                match inner {
                    Expr::Let(group) | Expr::Join(group) => is_costly |= group.recursive,
                    Expr::Primitive(primitive, ..) => is_pure &= !(primitive.is_service() && primitive.has_effect()),
                    // Unpacking a literal is cheap.
                    Expr::Apply(head, arguments, _)
                        if !matches!(arguments.first(), None | Some(Atom::Literal(Literal::String(_)))) =>
                    {
                        is_costly |= self.costly.contains(*head) && arguments.len() >= self.arities[*head];
                    }
                    _ => {}
                }
            });
        }
        is_costly && is_pure
    }
}
