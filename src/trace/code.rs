//! Writes the program's code briefly, and finds its places and variables.

use rustc_hash::FxHashSet;
use stgc_rts::host::literal;
use stgc_stg::analysis::free::FreeVariables;
use stgc_stg::source::{Sources, Span};
use stgc_stg::syntax::*;

use super::index::{Index, Origin, source};
use super::step::Place;
use super::words::{self, MORE, applied, clipped, joined};

/// The search for an expression's variables goes through so many nested `let`s and scrutinees.
const MAX_SPINE: usize = 200;

pub struct Code<'p> {
    pub program: &'p Program,
    pub sources: &'p Sources,
    pub free: &'p FreeVariables,
    index: Index,
}

impl<'p> Code<'p> {
    pub fn new(program: &'p Program, sources: &'p Sources, free: &'p FreeVariables) -> Code<'p> {
        Code { program, sources, free, index: Index::of(program, sources, free) }
    }

    pub fn is_haskell(&self) -> bool {
        self.program.is_well_typed
    }

    pub fn origin(&self, expression: &Expr) -> Origin {
        self.index.expressions[&std::ptr::from_ref(expression)]
    }

    /// That of the closure or the `case` that binds this variable.
    pub fn origin_of(&self, binder: Var) -> Origin {
        self.index.binders[&binder]
    }

    pub fn place(&self, span: Span) -> Place {
        let end = span.start + source(self.sources, span).len() as u32;
        let [start, end] = [span.start, end].map(|start| self.sources.locate(Span { start, end }));
        let (line, column) = (start.line, start.column);
        Place { file: start.file.into(), line, column, end_line: end.line, end_column: end.column }
    }

    /// The name of a variable without its number.
    pub fn stem(&self, variable: Var) -> String {
        match &*self.program.tables.variables[variable].name {
            // The user's `main` is not the one at which the machine starts.
            _ if variable == self.program.main && self.is_haskell() => "start".into(),
            ANONYMOUS => "value".into(),
            name => clipped(name),
        }
    }

    pub fn name(&self, variable: Var) -> String {
        match self.index.numbers.get(&variable) {
            Some(number) => format!("{}_{number}", self.stem(variable)),
            None => self.stem(variable),
        }
    }

    pub fn names(&self, variables: &[Var]) -> impl Iterator<Item = String> {
        variables.iter().map(|variable| self.name(*variable))
    }

    pub fn constructor(&self, con: Con) -> String {
        clipped(&self.program.tables.constructors[con].name)
    }

    /// The local variables that the expression uses, and so the entries of the environment that mean something.
    pub fn variables(&self, mut expression: &Expr) -> Vec<Var> {
        let (mut used, mut bound) = (Vec::<Var>::new(), FxHashSet::default());
        for _ in 0..MAX_SPINE {
            match expression {
                Expr::Let(group) | Expr::Join(group) => {
                    bound.extend(group.bindings.iter().map(|binding| binding.variable));
                    used.extend(group.bindings.iter().flat_map(|binding| self.free.of_closure(binding.variable)));
                    expression = &group.body;
                }
                Expr::Case(case) => {
                    used.extend(self.free.of_alternatives(case));
                    expression = &case.scrutinee;
                }
                Expr::Jump(label, _) => {
                    used.extend(expression.mentions().skip(1).chain(self.free.of_join_point(*label).iter().copied()));
                    break;
                }
                leaf => {
                    used.extend(leaf.mentions());
                    break;
                }
            }
        }
        used.retain(|variable| !bound.contains(variable) && !self.free.is_global(*variable));
        used.sort_unstable();
        used.dedup();
        used
    }

    /// The code of a closure. One that the library has made also says where.
    pub fn closure(&self, binding: &Binding) -> String {
        match self.origin_of(binding.variable) {
            Origin { span: None, definition, .. } if definition != binding.variable => {
                format!("in {}: {}", self.stem(definition), self.lambda(binding))
            }
            _ => self.lambda(binding),
        }
    }

    fn lambda(&self, binding: &Binding) -> String {
        match self.index.quotations.get(&binding.variable) {
            Some(quotation) => quotation.clone(),
            _ if binding.parameters.is_empty() => clipped(&self.brief(&binding.body)),
            _ => {
                clipped(&format!("\\{} -> {}", joined(self.names(&binding.parameters), " "), self.brief(&binding.body)))
            }
        }
    }

    /// The outermost level of an expression, and the leaves directly inside it.
    pub fn brief(&self, expression: &Expr) -> String {
        let inner = |inner: &Expr| if inner.is_leaf() { self.brief(inner) } else { MORE.into() };
        let group = |keyword: &str, group: &Group| {
            let names = joined(group.bindings.iter().map(|binding| self.name(binding.variable) + " = …"), "; ");
            format!("{keyword}{} {names} in {}", if group.recursive { "rec" } else { "" }, inner(&group.body))
        };
        let atoms = expression.atoms().iter().map(|atom| match atom {
            Atom::Var(variable) => self.name(*variable),
            Atom::Literal(value) => show_literal(value),
        });
        match expression {
            Expr::Let(closures) => group("let", closures),
            Expr::Join(points) => group("join", points),
            Expr::Case(case) => format!("case {} of …", inner(&case.scrutinee)),
            Expr::Apply(head, ..) | Expr::Jump(head, _) => applied(self.name(*head), atoms),
            Expr::Construct(con, ..) => applied(self.constructor(*con), atoms),
            Expr::Primitive(primitive, ..) => applied(primitive.name, atoms),
            Expr::Tuple(_) => words::tuple(atoms),
            Expr::Literal(value) => show_literal(value),
        }
    }

    pub fn pattern(&self, alternative: &Alternative) -> String {
        match alternative.pattern {
            Pattern::Constructor(con) => applied(self.constructor(con), self.names(&alternative.fields)),
            Pattern::Word(value) => literal::integer(value),
            Pattern::Tuple => words::tuple(self.names(&alternative.fields)),
        }
    }

    pub fn patterns(&self, case: &Case) -> String {
        let is_named = self.free.is_used(case.binder);
        let default = case.default.as_ref().map(|_| if is_named { self.name(case.binder) } else { ANONYMOUS.into() });
        joined(case.alternatives.iter().map(|alternative| self.pattern(alternative)).chain(default), " | ")
    }
}

fn show_literal(value: &Literal) -> String {
    super::names::unboxed(value.into())
}
