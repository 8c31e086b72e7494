//! Builds the graph of places for a whole program.

use cranelift_entity::{PrimaryMap, SecondaryMap};

use super::flow::{Flow, Graph, Place};
use super::kinds::Kinds;
use crate::primitive::{Operation, Primitive};
use crate::syntax::*;

/// The solved graph, and the place of each thing in the program.
pub struct Places {
    pub graph: Graph,
    pub variables: SecondaryMap<Var, Roles>,
    pub constructors: PrimaryMap<Con, ConstructorPlaces>,
}

#[derive(Clone, Copy, Default)]
pub struct Roles {
    /// What the variable holds.
    pub own: Place,
    /// What it is offered. This differs from `own` where an annotation turns some of that away.
    pub source: Place,
    /// For a closure, the result of its body. For a case binder, that of the scrutinee.
    pub result: Place,
    pub annotation: Option<Rep>,
    /// The number of parameters, if the variable is bound to a lambda form.
    pub arity: usize,
}

pub struct ConstructorPlaces {
    /// It has the shape of every place where the constructor can be.
    pub home: Place,
    pub fields: Vec<Place>,
    pub annotations: Vec<Rep>,
}

impl ConstructorPlaces {
    pub fn field(&self, index: usize) -> (Place, Rep) {
        (self.fields[index], self.annotations[index])
    }
}

struct Inference<'a> {
    tables: &'a Tables,
    places: Places,
    join_points: SecondaryMap<Var, &'a [Var]>,
    /// Whatever is raised can reach any handler.
    exceptions: Place,
}

pub fn infer(program: &Program) -> Places {
    let mut graph = Graph::default();
    let exceptions = graph.place(Kinds::SUSPENDED);
    let mut constructors: PrimaryMap<Con, ConstructorPlaces> = PrimaryMap::new();
    for constructor in program.tables.constructors.values() {
        let fields = constructor.fields.iter().map(|_| graph.place(Kinds::NONE)).collect();
        let annotations = constructor.fields.iter().map(|field| field.rep).collect();
        constructors.push(ConstructorPlaces { home: graph.place(Kinds::NONE), fields, annotations });
    }
    for pair in program.tables.families.values().flat_map(|family| family.members.windows(2)) {
        graph.share_shape(constructors[pair[0]].home, constructors[pair[1]].home);
    }
    let places = Places { graph, variables: SecondaryMap::new(), constructors };
    let mut inference = Inference { tables: &program.tables, places, join_points: SecondaryMap::new(), exceptions };
    inference.closures(&program.bindings);
    let mut places = inference.places;
    if program.main_is_action() {
        let (token, _) = places.graph.arrow(places.variables[program.main].own);
        places.graph.seed(token, Kinds::admitted_by(Rep::State));
    }
    places.graph.solve();
    places
}

impl<'a> Inference<'a> {
    fn closures(&mut self, bindings: &'a [Binding]) {
        for binding in bindings {
            let own = self.places.graph.place(Kinds::NONE);
            self.places.variables[binding.variable] =
                Roles { own, arity: binding.parameters.len(), ..Roles::default() };
        }
        bindings.iter().for_each(|binding| self.closure(binding));
    }

    fn closure(&mut self, binding: &'a Binding) {
        let own = self.places.variables[binding.variable].own;
        let mut result = own;
        match binding.form() {
            Form::Constructor(..) => {}
            Form::Function => {
                for parameter in &binding.parameters {
                    self.places.graph.seed(result, Kinds::FUNCTION);
                    let (argument, rest) = self.places.graph.arrow(result);
                    self.bind(*parameter, argument);
                    result = rest;
                }
            }
            Form::Thunk => {
                result = self.places.graph.place(Kinds::NONE);
                self.places.graph.seed(own, Kinds::SUSPENDED);
                self.places.graph.flow(result, own, Flow::Only(Kinds::DATA | Kinds::FUNCTION));
            }
            Form::Reentrant => {
                result = self.places.graph.place(Kinds::SUSPENDED);
                self.places.graph.flow(result, own, Flow::Suspend);
            }
        }
        self.places.variables[binding.variable].result = result;
        self.expression(&binding.body, result);
    }

    fn expression(&mut self, expression: &'a Expr, result: Place) {
        match expression {
            Expr::Let(group) => {
                self.closures(&group.bindings);
                self.expression(&group.body, result);
            }
            Expr::Join(group) => {
                for point in &group.bindings {
                    self.join_points[point.variable] = &point.parameters;
                    for parameter in &point.parameters {
                        let source = self.places.graph.place(Kinds::NONE);
                        self.bind(*parameter, source);
                    }
                }
                group.bindings.iter().for_each(|point| self.expression(&point.body, result));
                self.expression(&group.body, result);
            }
            Expr::Case(case) => self.case(case, result),
            Expr::Apply(head, arguments, _) if arguments.is_empty() => {
                self.places.graph.flow(self.places.variables[*head].own, result, Flow::Evaluate);
            }
            Expr::Apply(head, arguments, _) => {
                let mut function = self.places.variables[*head].own;
                for argument in arguments {
                    let (parameter, rest) = self.places.graph.arrow(function);
                    self.pass(argument, parameter, Rep::Any);
                    function = rest;
                }
                self.places.graph.identify(function, result);
            }
            Expr::Jump(label, arguments) => {
                for (argument, parameter) in arguments.iter().zip(self.join_points[*label]) {
                    self.pass(argument, self.places.variables[*parameter].source, Rep::Any);
                }
            }
            Expr::Construct(con, atoms, _) => {
                self.places.graph.seed(result, Kinds::DATA);
                self.places.graph.share_shape(self.places.constructors[*con].home, result);
                for (index, atom) in atoms.iter().enumerate() {
                    let (field, annotation) = self.places.constructors[*con].field(index);
                    self.pass(atom, field, annotation);
                }
            }
            Expr::Primitive(primitive, operands, _) => self.primitive(*primitive, operands, result),
            Expr::Tuple(atoms) => {
                self.places.graph.seed(result, Kinds::TUPLE);
                let components = self.places.graph.components(result, atoms.len());
                atoms.iter().zip(components).for_each(|(atom, component)| self.pass(atom, component, Rep::Any));
            }
            Expr::Literal(literal) => self.places.graph.seed(result, Kinds::admitted_by(literal.rep())),
        }
    }

    fn case(&mut self, case: &'a Case, result: Place) {
        let [scrutinee, whole] = [(); 2].map(|()| self.places.graph.place(Kinds::NONE));
        self.expression(&case.scrutinee, scrutinee);
        self.places.graph.flow(scrutinee, whole, Flow::Bind);
        self.bind(case.binder, whole);
        self.places.variables[case.binder].result = scrutinee;
        for alternative in &case.alternatives {
            let sources = match alternative.pattern {
                Pattern::Constructor(con) => {
                    self.places.graph.share_shape(self.places.constructors[con].home, scrutinee);
                    self.places.constructors[con].fields.clone()
                }
                Pattern::Tuple => self.places.graph.components(scrutinee, alternative.fields.len()),
                Pattern::Word(_) => Vec::new(),
            };
            alternative.fields.iter().zip(sources).for_each(|(field, source)| self.bind(*field, source));
        }
        case.branches().for_each(|branch| self.expression(branch, result));
    }

    fn primitive(&mut self, primitive: Primitive, operands: &[Atom], mut result: Place) {
        if let [Rep::State, _] = primitive.results {
            self.places.graph.seed(result, Kinds::TUPLE);
            let components = self.places.graph.components(result, 2);
            self.places.graph.seed(components[0], Kinds::admitted_by(Rep::State));
            result = components[1];
        }
        match primitive.results.last() {
            Some(Rep::Pointer) => self.places.graph.seed(result, Kinds::SUSPENDED),
            Some(rep) => self.places.graph.seed(result, Kinds::admitted_by(*rep)),
            None => {}
        }
        match (primitive.operation, operands) {
            (Operation::NewCell | Operation::NewArray, [.., value, _]) => {
                let element = self.places.graph.element(result);
                self.pass(value, element, Rep::Pointer);
            }
            (Operation::WriteCell | Operation::WriteArray, [Atom::Var(container), .., value, _]) => {
                let element = self.places.graph.element(self.places.variables[*container].own);
                self.pass(value, element, Rep::Pointer);
            }
            (Operation::ReadCell | Operation::ReadArray, [Atom::Var(container), ..]) => {
                let element = self.places.graph.element(self.places.variables[*container].own);
                self.places.graph.flow(element, result, Flow::Only(Kinds::admitted_by(Rep::Any)));
            }
            (Operation::Duplicate, [Atom::Var(original), _]) => {
                let places = [self.places.variables[*original].own, result];
                let [from, to] = places.map(|array| self.places.graph.element(array));
                self.places.graph.identify(from, to);
            }
            (Operation::Raise | Operation::OnLoop, [exception, ..]) => {
                self.pass(exception, self.exceptions, Rep::Pointer)
            }
            (Operation::Catch, [Atom::Var(action), Atom::Var(handler), _]) => {
                let (exception, recovery) = self.places.graph.arrow(self.places.variables[*handler].own);
                self.places.graph.identify(self.exceptions, exception);
                for function in [self.places.variables[*action].own, recovery] {
                    let (token, outcome) = self.places.graph.arrow(function);
                    self.places.graph.seed(token, Kinds::admitted_by(Rep::State));
                    self.places.graph.identify(outcome, result);
                }
            }
            _ => {}
        }
    }

    fn pass(&mut self, atom: &Atom, to: Place, annotation: Rep) {
        let admitted = Kinds::admitted_by(annotation);
        match atom {
            Atom::Var(variable) => {
                self.places.graph.flow(self.places.variables[*variable].own, to, Flow::Only(admitted))
            }
            Atom::Literal(literal) => self.places.graph.seed(to, Kinds::admitted_by(literal.rep()) & admitted),
        }
    }

    fn bind(&mut self, variable: Var, source: Place) {
        let annotation = Some(self.tables.variables[variable].rep).filter(|rep| *rep != Rep::Any);
        let mut own = source;
        if let Some(rep) = annotation {
            own = self.places.graph.place(Kinds::NONE);
            self.places.graph.flow(source, own, Flow::Only(Kinds::admitted_by(rep)));
        }
        self.places.variables[variable] = Roles { own, source, annotation, ..Roles::default() };
    }
}
