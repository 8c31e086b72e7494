//! How each closure is called, and how it returns.
//!
//! # Calling conventions
//!
//! A known function takes its closure and its arguments in registers of their own class. Those that do not fit go
//! through the overflow area, which the callee empties before anything else can use it. No argument is on the stack.
//!
//! An unknown function is called by the *generic* convention, in which every argument is an integer. So is its
//! first result, and any others are in the overflow area. Most functions need no second entry for that.
//!
//! Both ends of a tail call must return alike. So a function returns in registers of its own choice only if all that
//! it calls in tail position do. A call the other way cannot be part of a cycle, and need not be a tail call.

use cranelift_codegen::ir::{Type, types};
use cranelift_entity::{EntitySet, SecondaryMap};
use stgc_stg::analysis::{self, evaluated::Evaluated};
use stgc_stg::primitive::Operation;
use stgc_stg::syntax::*;

use crate::shape::type_of;
use crate::target::INTEGER_REGISTERS;

#[derive(Clone, PartialEq, Default)]
enum Results {
    #[default]
    Never,
    Registers(Vec<Type>),
    Generic,
}

pub struct Conventions<'p> {
    tables: &'p Tables,
    bindings: SecondaryMap<Var, Option<&'p Binding>>,
    /// The variables that are used in any way but as the head of a call with enough arguments.
    escaping: EntitySet<Var>,
    results: SecondaryMap<Var, Results>,
    /// The closures whose body may end by entering a thunk.
    open: EntitySet<Var>,
    largest_arity: usize,
}

impl<'p> Conventions<'p> {
    pub fn of(program: &'p Program, evaluated: &Evaluated) -> Self {
        let mut closures: Vec<&Binding> = program.bindings.iter().collect();
        program.walk(|expression| {
            if let Expr::Let(group) = expression {
                closures.extend(&group.bindings);
            }
        });
        let mut this = Conventions {
            tables: &program.tables,
            bindings: SecondaryMap::new(),
            escaping: EntitySet::new(),
            results: SecondaryMap::new(),
            open: EntitySet::new(),
            largest_arity: closures.iter().map(|closure| closure.parameters.len()).max().unwrap_or(0),
        };
        closures.iter().for_each(|closure| this.bindings[closure.variable] = Some(closure));
        program.walk(|expression| {
            let is_call = matches!(expression, Expr::Apply(head, atoms, _) if this.known_call(*head, atoms).is_some());
            this.escaping.extend(expression.mentions().skip(is_call.into()));
        });
        this.follow_tail_calls(&closures, evaluated);
        this
    }

    fn follow_tail_calls(&mut self, closures: &[&'p Binding], evaluated: &Evaluated) {
        let (mut callers, mut open) = (SecondaryMap::<Var, Vec<Var>>::new(), Vec::new());
        for closure in closures {
            let caller = closure.variable;
            closure.body.for_each_tail(&mut |leaf| {
                let reps = match leaf {
                    Expr::Apply(head, atoms, _) if atoms.is_empty() => {
                        let rep = self.tables.variables[*head].rep;
                        open.extend((rep == Rep::Pointer && !evaluated.contains(*head)).then_some(caller));
                        vec![rep]
                    }
                    Expr::Apply(head, atoms, _) if self.known_call(*head, atoms) == Some(atoms.len()) => {
                        return callers[*head].push(caller);
                    }
                    Expr::Primitive(primitive, ..) if primitive.fails() => return,
                    Expr::Primitive(primitive, ..) if primitive.operation != Operation::Catch => {
                        primitive.results.into()
                    }
                    Expr::Tuple(atoms) => atoms.iter().map(|atom| self.tables.rep_of(atom)).collect(),
                    Expr::Literal(literal) => vec![literal.rep()],
                    Expr::Construct(..) => vec![Rep::Pointer],
                    _ => {
                        open.push(caller);
                        vec![Rep::Pointer]
                    }
                };
                self.results[caller].widen(&Results::of(&reps));
            });
        }
        let mut changed: Vec<Var> = closures.iter().map(|closure| closure.variable).collect();
        while let Some(callee) = changed.pop() {
            let results = self.results[callee].clone();
            changed.extend(callers[callee].iter().filter(|caller| self.results[**caller].widen(&results)));
        }
        self.open = analysis::closure(open, &callers);
    }

    pub fn closures(&self) -> impl Iterator<Item = &'p Binding> {
        self.bindings.values().flatten().copied()
    }

    pub fn binding(&self, variable: Var) -> &'p Binding {
        self.bindings[variable].expect("the variable is bound to a closure")
    }

    /// The arity of `head`, if it is a known function and these are enough arguments.
    pub fn known_call(&self, head: Var, arguments: &[Atom]) -> Option<usize> {
        self.bindings[head]
            .map(|binding| binding.parameters.len())
            .filter(|arity| (1..=arguments.len()).contains(arity))
    }

    pub fn largest_arity(&self) -> usize {
        self.largest_arity
    }

    pub fn escapes(&self, function: Var) -> bool {
        self.escaping.contains(function)
    }

    pub fn returns(&self, closure: Var) -> bool {
        self.results[closure] != Results::Never
    }

    pub fn is_open(&self, closure: Var) -> bool {
        self.open.contains(closure)
    }

    /// The registers in which a closure's body returns, unless it does so by the generic convention.
    pub fn result_registers(&self, closure: Var) -> Option<&[Type]> {
        match &self.results[closure] {
            Results::Registers(types) if !self.binding(closure).parameters.is_empty() => Some(types),
            _ => None,
        }
    }

    pub fn parameter_types(&self, closure: Var) -> impl Iterator<Item = Type> {
        self.binding(closure).parameters.iter().filter_map(|parameter| type_of(self.tables.variables[*parameter].rep))
    }

    /// Whether an unknown call can go straight to the function's body.
    pub fn is_generic(&self, function: Var) -> bool {
        self.result_registers(function).is_none() && self.parameter_types(function).all(|ty| ty == types::I64)
    }
}

impl Results {
    fn of(reps: &[Rep]) -> Results {
        let types: Vec<Type> = reps.iter().filter_map(|rep| type_of(*rep)).collect();
        match types[..] {
            [] | [types::I64] => Results::Generic,
            _ if types.len() > INTEGER_REGISTERS => Results::Generic,
            _ => Results::Registers(types),
        }
    }

    /// Takes in another way to return, and tells whether that changed anything.
    fn widen(&mut self, other: &Results) -> bool {
        let changes = self != other && *self != Results::Generic && *other != Results::Never;
        if changes {
            *self = if *self == Results::Never { other.clone() } else { Results::Generic };
        }
        changes
    }
}
