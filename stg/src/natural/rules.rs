//! The judgement `Γ : e ↓ Δ : w`. The heap is the evaluator's, and each rule is marked with its name in the figure.

use std::rc::Rc;

use cranelift_entity::SecondaryMap;
use stgc_rts::stop::Stop;

use super::{MAX_DEPTH, Statistics, arithmetic};
use crate::primitive::{Operation, Primitive};
use crate::source::Sources;
use crate::stuck::{self, Stuck};
use crate::syntax::*;

/// About what one closure costs, with its share of environments.
const CLOSURE_BYTES: usize = 256;

/// What a variable stands for.
#[derive(Clone, Copy)]
pub enum Atomic<'p> {
    Pointer(usize),
    Word(i64),
    Double(f64),
    Float(f32),
    String(&'p str),
    State,
}

/// `w`
#[derive(Clone)]
pub enum Normal<'p> {
    Constructor(Con, Rc<[Atomic<'p>]>),
    /// `p p₁ … pₙ`, where `p` takes more than `n` arguments.
    Partial(usize, Rc<[Atomic<'p>]>),
    Unboxed(Atomic<'p>),
    Tuple(Vec<Atomic<'p>>),
}

#[derive(Clone)]
enum Closure<'p> {
    Lambda(&'p Binding, Environment<'p>),
    Evaluated(Normal<'p>),
    BlackHole,
}

#[derive(Clone, Default)]
struct Environment<'p>(Option<Rc<(Var, Atomic<'p>, Environment<'p>)>>);

/// What is left of a rule when only its last premise is.
enum Goal<'p> {
    Evaluate(&'p Expr, Environment<'p>),
    Apply(Atomic<'p>, Vec<Atomic<'p>>, Site),
    Done(Normal<'p>),
}

type Derived<T> = Result<T, Box<Stop>>;

pub struct Evaluator<'p> {
    heap: Vec<Closure<'p>>,
    globals: SecondaryMap<Var, Option<usize>>,
    program: &'p Program,
    sources: &'p Sources,
    depth: usize,
    max_steps: u64,
    max_closures: usize,
    pub statistics: Statistics,
}

impl<'p> Evaluator<'p> {
    fn derive(&mut self, mut goal: Goal<'p>) -> Derived<Normal<'p>> {
        self.depth += 1;
        loop {
            self.take_step()?;
            goal = match goal {
                Goal::Evaluate(expression, environment) => self.evaluate(expression, environment)?,
                Goal::Apply(function, arguments, site) => self.apply(function, arguments, site)?,
                Goal::Done(normal) => {
                    self.depth -= 1;
                    return Ok(normal);
                }
            }
        }
    }

    fn evaluate(&mut self, expression: &'p Expr, environment: Environment<'p>) -> Derived<Goal<'p>> {
        let atoms: Vec<Atomic> = expression.atoms().iter().map(|atom| self.atom(atom, &environment)).collect();
        Ok(match expression {
            // CON
            Expr::Construct(con, _, site) => {
                let mut fields = self.program.tables.constructors[*con].fields.iter().zip(&atoms);
                if !fields.all(|(field, atom)| field.rep.admits(atom.rep())) {
                    return self.stuck(Stuck::WrongAnnotation, *site);
                }
                Goal::Done(Normal::Constructor(*con, atoms.into()))
            }
            // LETREC. A join point means what the same function would.
            Expr::Let(group) | Expr::Join(group) => {
                let pointers = (self.heap.len()..).map(Atomic::Pointer);
                let bound = group.bindings.iter().map(|binding| binding.variable).zip(pointers);
                let inner = bound.fold(environment.clone(), Environment::with);
                let visible = if group.recursive { &inner } else { &environment };
                self.heap.extend(group.bindings.iter().map(|binding| Closure::Lambda(binding, visible.clone())));
                Goal::Evaluate(&group.body, inner)
            }
            // CASE
            Expr::Case(case) => {
                let scrutinee = self.derive(Goal::Evaluate(&case.scrutinee, environment.clone()))?;
                self.choose(case, scrutinee, environment)?
            }
            Expr::Apply(head, _, site) => Goal::Apply(self.variable(*head, &environment), atoms, *site),
            Expr::Jump(label, _) => Goal::Apply(self.variable(*label, &environment), atoms, self.site_of(*label)),
            Expr::Primitive(primitive, _, site) => {
                Goal::Done(Normal::Unboxed(self.primitive(*primitive, &atoms, *site)?))
            }
            Expr::Tuple(_) => Goal::Done(Normal::Tuple(atoms)),
            Expr::Literal(literal) => Goal::Done(Normal::Unboxed(literal.into())),
        })
    }

    fn apply(&mut self, function: Atomic<'p>, mut arguments: Vec<Atomic<'p>>, site: Site) -> Derived<Goal<'p>> {
        let Atomic::Pointer(p) = function else { return self.apply_normal(Normal::Unboxed(function), arguments, site) };
        match self.heap[p].clone() {
            // APP4 and APP5
            Closure::Lambda(thunk, environment) if thunk.updatable => {
                self.heap[p] = Closure::BlackHole;
                self.statistics.thunks_entered += 1;
                let value = self.derive(Goal::Evaluate(&thunk.body, environment))?;
                if matches!(value, Normal::Unboxed(_) | Normal::Tuple(_)) {
                    return self.stuck(Stuck::UnboxedThunk, self.site_of(thunk.variable));
                }
                self.heap[p] = Closure::Evaluated(value.clone());
                self.statistics.thunks_updated += 1;
                self.apply_normal(value, arguments, site)
            }
            // APP1
            Closure::Lambda(lambda, _) if arguments.len() < lambda.parameters.len() => {
                Ok(Goal::Done(Normal::Partial(p, arguments.into())))
            }
            Closure::Lambda(lambda, environment) => {
                let surplus = arguments.split_off(lambda.parameters.len());
                let body = Goal::Evaluate(&lambda.body, self.bind(&lambda.parameters, &arguments, environment)?);
                if surplus.is_empty() {
                    // APP2
                    return Ok(body);
                }
                // APP3
                let value = self.derive(body)?;
                self.apply_normal(value, surplus, site)
            }
            Closure::Evaluated(value) => self.apply_normal(value, arguments, site),
            Closure::BlackHole => Err(Stop::Loop.into()),
        }
    }

    /// `q q₁ … qₖ p₁ … pₘ`
    fn apply_normal(&self, value: Normal<'p>, arguments: Vec<Atomic<'p>>, site: Site) -> Derived<Goal<'p>> {
        match value {
            _ if arguments.is_empty() => Ok(Goal::Done(value)),
            Normal::Partial(q, held) => Ok(Goal::Apply(Atomic::Pointer(q), [&held, &arguments[..]].concat(), site)),
            Normal::Constructor(..) => self.stuck(Stuck::ConstructorApplied, site),
            Normal::Unboxed(_) | Normal::Tuple(_) => self.stuck(Stuck::UnboxedApplied, site),
        }
    }

    /// The second premise of CASE.
    #[inline(never)]
    fn choose(&mut self, case: &'p Case, value: Normal<'p>, environment: Environment<'p>) -> Derived<Goal<'p>> {
        let name = |con: Con| &self.program.tables.constructors[con].name;
        let (mut chosen, mut fields): (Option<&Alternative>, &[Atomic]) = (None, &[]);
        for alternative in case.alternatives.iter().rev() {
            let reason = match (alternative.pattern, &value) {
                (Pattern::Tuple, Normal::Tuple(components)) if components.len() == alternative.fields.len() => {
                    return Ok(Goal::Evaluate(
                        &alternative.body,
                        self.bind(&alternative.fields, components, environment)?,
                    ));
                }
                (Pattern::Constructor(wanted), Normal::Constructor(con, held)) => {
                    (chosen, fields) = (Some(alternative).filter(|_| name(wanted) == name(*con)).or(chosen), held);
                    continue;
                }
                (Pattern::Word(wanted), Normal::Unboxed(Atomic::Word(word))) => {
                    chosen = Some(alternative).filter(|_| wanted == *word).or(chosen);
                    continue;
                }
                (Pattern::Tuple, _) | (_, Normal::Tuple(_)) => Stuck::TupleMismatch,
                (_, Normal::Partial(..)) => Stuck::FunctionMatched,
                (Pattern::Constructor(_), Normal::Unboxed(_)) => Stuck::UnboxedMeetsConstructors,
                (Pattern::Word(_), Normal::Constructor(..)) => Stuck::ConstructorMeetsLiterals,
                (Pattern::Word(_), Normal::Unboxed(_)) => Stuck::NonIntegerMeetsLiterals,
            };
            return self.stuck(reason, case.site);
        }
        let whole = match value {
            Normal::Tuple(_) => return self.stuck(Stuck::TupleMismatch, case.site),
            Normal::Unboxed(atom) => atom,
            _ => {
                self.heap.push(Closure::Evaluated(value.clone()));
                Atomic::Pointer(self.heap.len() - 1)
            }
        };
        let (body, binders) = match (chosen, &case.default) {
            (Some(chosen), _) if chosen.fields.len() != fields.len() => {
                return self.stuck(Stuck::WrongFieldCount, case.site);
            }
            (Some(chosen), _) => (&chosen.body, &chosen.fields[..]),
            (None, Some(default)) => (default, &[][..]),
            (None, None) => return self.stuck(Stuck::NoAlternative, case.site),
        };
        let environment = self.bind(&[case.binder], &[whole], environment)?;
        Ok(Goal::Evaluate(body, self.bind(binders, fields, environment)?))
    }

    #[inline(never)]
    fn primitive(&self, primitive: Primitive, operands: &[Atomic<'p>], site: Site) -> Derived<Atomic<'p>> {
        if operands.iter().zip(primitive.operands).any(|(operand, rep)| operand.rep() != *rep) {
            return self.stuck(Stuck::WrongOperand, site);
        }
        Ok(match (primitive.operation, operands) {
            (Operation::Token, _) => Atomic::State,
            (Operation::Raise, _) => return Err(Stop::Uncaught.into()),
            (Operation::Stuck, [Atomic::String(reason)]) => {
                return Err(stuck::stop(reason, site, &self.program.tables, self.sources).into());
            }
            (Operation::Length, [Atomic::String(text)]) => Atomic::Word(text.len() as i64),
            (Operation::IndexString, [Atomic::String(text), Atomic::Word(index)]) => {
                match text.as_bytes().get(*index as usize) {
                    Some(byte) => Atomic::Word((*byte).into()),
                    None => return self.stuck(Stuck::IndexOutOfRange, site),
                }
            }
            (Operation::IsFunction, [Atomic::Pointer(p)]) => Atomic::Word(match &self.heap[*p] {
                Closure::Lambda(lambda, _) => (!lambda.parameters.is_empty()).into(),
                closure => matches!(closure, Closure::Evaluated(Normal::Partial(..))).into(),
            }),
            _ => arithmetic::compute(primitive.name, operands).ok_or(Stop::DivideByZero)?,
        })
    }
}

/// The bookkeeping round the rules.
impl<'p> Evaluator<'p> {
    pub fn new(program: &'p Program, sources: &'p Sources, max_steps: u64, max_bytes: usize) -> Self {
        let mut globals = SecondaryMap::new();
        program.bindings.iter().enumerate().for_each(|(p, binding)| globals[binding.variable] = Some(p));
        let heap = program.bindings.iter().map(|binding| Closure::Lambda(binding, Environment::default())).collect();
        let (max_closures, statistics) = (max_bytes / CLOSURE_BYTES, Statistics::default());
        Evaluator { heap, globals, program, sources, depth: 0, max_steps, max_closures, statistics }
    }

    pub fn global(&self, variable: Var) -> Atomic<'p> {
        self.variable(variable, &Environment::default())
    }

    pub fn force(&mut self, value: Atomic<'p>) -> Result<Normal<'p>, Stop> {
        self.derive(Goal::Apply(value, Vec::new(), self.site_of(self.program.main))).map_err(|stop| *stop)
    }

    #[inline(never)]
    fn take_step(&mut self) -> Derived<()> {
        self.statistics.steps += 1;
        let limit = match () {
            () if self.depth > MAX_DEPTH + 1 => format!("{MAX_DEPTH} levels of derivation"),
            () if self.statistics.steps > self.max_steps => format!("{} steps", self.max_steps),
            () if self.heap.len() > self.max_closures => format!("{} closures", self.max_closures),
            () => return Ok(()),
        };
        Err(Stop::Undecided(format!("the natural semantics reached its limit of {limit}")).into())
    }

    fn atom(&self, atom: &'p Atom, environment: &Environment<'p>) -> Atomic<'p> {
        match atom {
            Atom::Var(variable) => self.variable(*variable, environment),
            Atom::Literal(literal) => literal.into(),
        }
    }

    fn variable(&self, variable: Var, environment: &Environment<'p>) -> Atomic<'p> {
        let mut entries = std::iter::successors(environment.0.as_deref(), |(_, _, outer)| outer.0.as_deref());
        let local = || entries.find(|(name, ..)| *name == variable).map(|(_, value, _)| *value);
        self.globals[variable].map(Atomic::Pointer).or_else(local).expect("every variable is in scope")
    }

    fn bind(&self, variables: &[Var], values: &[Atomic<'p>], environment: Environment<'p>) -> Derived<Environment<'p>> {
        let pairs = variables.iter().copied().zip(values.iter().copied());
        match pairs.clone().find(|(variable, value)| !self.program.tables.variables[*variable].rep.admits(value.rep()))
        {
            Some((variable, _)) => self.stuck(Stuck::WrongAnnotation, self.site_of(variable)),
            None => Ok(pairs.fold(environment, Environment::with)),
        }
    }

    fn site_of(&self, variable: Var) -> Site {
        self.program.tables.variables[variable].site
    }

    #[inline(never)]
    fn stuck<T>(&self, reason: Stuck, site: Site) -> Derived<T> {
        Err(stuck::stop(reason.reason(), site, &self.program.tables, self.sources).into())
    }
}

impl<'p> Environment<'p> {
    fn with(self, (variable, value): (Var, Atomic<'p>)) -> Self {
        Environment(Some(Rc::new((variable, value, self))))
    }
}

impl Atomic<'_> {
    fn rep(&self) -> Rep {
        match self {
            Atomic::Pointer(_) => Rep::Pointer,
            Atomic::Word(_) => Rep::Word,
            Atomic::Double(_) => Rep::Double,
            Atomic::Float(_) => Rep::Float,
            Atomic::String(_) => Rep::String,
            Atomic::State => Rep::State,
        }
    }
}

impl<'p> From<&'p Literal> for Atomic<'p> {
    fn from(literal: &'p Literal) -> Self {
        match literal {
            Literal::Word(value) => Atomic::Word(*value),
            Literal::Double(value) => Atomic::Double(*value),
            Literal::Float(value) => Atomic::Float(*value),
            Literal::String(text) => Atomic::String(text),
        }
    }
}
