//! The three STG rule files against each other, and the machine that the last gives against the reference machine.

use std::collections::HashMap;
use std::path::Path;

use stgc_derive::{Machine, Run, Semantics, Step, Term};
use stgc_rts::host::Host;
use stgc_stg::analysis::{free::FreeVariables, reach::Reach};
use stgc_stg::machine::state::{self, Address, Answer, Control, Frame};
use stgc_stg::machine::{Limits, Rule};
use stgc_stg::source::Sources;
use stgc_stg::syntax::{Atom, Binding, Con, Expr, Pattern, Program, Var};

use super::core_programs;

/// A closure goes by its place in the order of allocation.
#[derive(Clone, PartialEq, Debug)]
enum Event {
    Allocate(String, usize),
    Enter(usize),
    Update(usize),
    Constructor(String, Vec<usize>),
    /// A function, with the arguments that it has so far.
    Partial(usize, Vec<usize>),
    Stuck,
}

/// A program as a term of the rule files.
struct Translation<'p>(&'p Program);

impl Translation<'_> {
    fn variable(&self, variable: Var) -> String {
        self.0.tables.variables[variable].name.to_string()
    }

    fn variables(&self, variables: impl IntoIterator<Item = Var>) -> String {
        list(variables.into_iter().map(|variable| self.variable(variable)))
    }

    fn atoms(&self, atoms: &[Atom]) -> String {
        self.variables(atoms.iter().map(|atom| atom.variable().unwrap()))
    }

    fn constructor(&self, con: Con) -> String {
        self.0.tables.constructors[con].name.to_lowercase()
    }

    fn letrec(&self, bindings: &[Binding], body: &str) -> String {
        let bind = |Binding { variable, updatable, parameters, body }: &Binding| {
            let (name, parameters, body) =
                (self.variable(*variable), self.variables(parameters.clone()), self.expr(body));
            if *updatable {
                format!("bind({name}, thunk({body}))")
            } else {
                format!("bind({name}, fun({parameters}, {body}))")
            }
        };
        format!("letrec({}, {body})", list(bindings.iter().map(bind)))
    }

    fn expr(&self, expression: &Expr) -> String {
        match expression {
            Expr::Apply(function, atoms, _) => format!("app({}, {})", self.variable(*function), self.atoms(atoms)),
            Expr::Construct(con, atoms, _) => format!("con({}, {})", self.constructor(*con), self.atoms(atoms)),
            Expr::Let(group) => self.letrec(&group.bindings, &self.expr(&group.body)),
            Expr::Case(case) => {
                let alternatives = case.alternatives.iter().map(|alternative| {
                    let Pattern::Constructor(con) = alternative.pattern else { panic!("this is not core STG") };
                    let fields = self.variables(alternative.fields.clone());
                    format!("alt({}, {fields}, {})", self.constructor(con), self.expr(&alternative.body))
                });
                format!("case({}, {})", self.expr(&case.scrutinee), list(alternatives))
            }
            _ => panic!("this is not core STG"),
        }
    }
}

fn list(elements: impl Iterator<Item = String>) -> String {
    format!("[{}]", elements.collect::<Vec<_>>().join(", "))
}

/// What the reference machine does until it first halts, unless that takes long. It also notes the rules that apply.
fn reference_events(program: &Program, sources: &Sources, rules: &mut Vec<Rule>) -> Option<Vec<Event>> {
    let (free, reach, mut host) = (FreeVariables::of(program), Reach::of(program), Host::new(std::io::sink()));
    let limits = Limits { steps: u64::MAX, heap_bytes: 1 << 30, stack_bytes: 1 << 30, gc_stress: false };
    let mut machine = state::Machine::new(program, sources, &free, &reach, &mut host, limits);
    machine.control = Control::demand(machine.environment[program.main]);
    let (mut events, mut numbers, mut allocated) = (Vec::new(), HashMap::<Address, usize>::new(), 0..);
    let mut just_bound = &program.bindings[..];
    for step in 1..1000 {
        for Binding { variable, .. } in just_bound {
            let number = allocated.next().unwrap();
            numbers.insert(machine.environment[*variable].address().unwrap(), number);
            events.push(Event::Allocate(Translation(program).variable(*variable), number));
        }
        just_bound = if let Control::Eval(Expr::Let(group)) = machine.control { &group.bindings } else { &[] };
        let number = |value: &state::Value<'_>| numbers[&value.address().unwrap()];
        let arguments = machine.arguments.iter().rev().map(|argument| number(&argument.value)).collect();
        let entered = if let Control::Enter(address) = machine.control { Some(numbers[&address]) } else { None };
        let waiting =
            if let Some(Frame::Update { thunk, .. }) = machine.stack.last() { Some(numbers[thunk]) } else { None };
        events.extend(entered.map(Event::Enter));

        let rule = machine.advance(step).ok();
        rules.extend(rule);
        let last = match (rule, &machine.control) {
            (None, _) => Event::Stuck,
            (Some(Rule::HaltPartial), _) => Event::Partial(entered.unwrap(), arguments),
            (_, Control::Halt(Answer::Constructor(con, fields))) => {
                Event::Constructor(Translation(program).constructor(*con), fields.iter().map(number).collect())
            }
            (Some(Rule::UpdateConstructor | Rule::UpdatePartial), _) => {
                events.push(Event::Update(waiting.unwrap()));
                continue;
            }
            _ => continue,
        };
        events.push(last);
        return Some(events);
    }
    None
}

struct Derived {
    semantics: Semantics,
    machine: Machine,
    /// The inputs of `eval` after the program.
    inputs: &'static str,
}

impl Derived {
    fn new(name: &str, inputs: &'static str) -> Derived {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("derive/rules/stg-{name}.rules"));
        let semantics = Semantics::parse(&std::fs::read_to_string(path).unwrap()).unwrap();
        Derived { machine: semantics.machine(), semantics, inputs }
    }

    /// What the machine does, as the goals that it sets itself show.
    fn events(&self, program: &str) -> Vec<Event> {
        let goal = self.semantics.goal(&format!("eval({program}, {})", self.inputs)).unwrap();
        let (mut execution, mut events) = (self.machine.start(goal), Vec::new());
        for _ in 0..10_000_000 {
            match execution.step() {
                Step::Took(_) => events.extend(event_of(&execution.state().control)),
                Step::Done(output) => return [events, vec![normal_form(output.arguments())]].concat(),
                Step::Stuck => return [events, vec![Event::Stuck]].concat(),
            }
        }
        panic!("the derived machine does not end");
    }
}

fn is(term: &Term, name: &str) -> bool {
    term.name().is_some_and(|own| *own.name() == *name)
}

/// The address that a variable stands for. Under substitution it is one already.
fn address(variable: &Term, environment: &Term) -> usize {
    let binding = environment.elements().find(|binding| binding.arguments().first() == Some(variable));
    binding.map_or(variable, |binding| &binding.arguments()[1]).to_string().parse().unwrap()
}

fn event_of(goal: &Term) -> Option<Event> {
    match goal.arguments() {
        [bindings, _, heap] if is(goal, "allocate") => {
            let name = bindings.elements().next()?.arguments()[0].to_string();
            Some(Event::Allocate(name, address(&heap.arguments()[0], heap)))
        }
        [heap, thunk, _] if is(goal, "write") => Some(Event::Update(address(thunk, heap))),
        [expression, environment, ..] if is(goal, "eval") && is(expression, "app") => {
            let [function, arguments] = expression.arguments() else { return None };
            arguments.elements().next().is_none().then(|| Event::Enter(address(function, environment)))
        }
        _ => None,
    }
}

fn normal_form(parts: &[Term]) -> Event {
    let (expression, heap) = (&parts[0], &parts[parts.len() - 1]);
    let environment = if parts.len() == 4 { &parts[1] } else { heap };
    let [head, arguments] = expression.arguments() else { panic!("{expression} is no normal form") };
    let mut addresses: Vec<_> = arguments.elements().map(|variable| address(variable, environment)).collect();
    if is(expression, "con") {
        return Event::Constructor(head.to_string(), addresses);
    }
    addresses.extend(parts[parts.len() - 2].elements().map(|argument| address(argument, heap)));
    Event::Partial(address(head, environment), addresses)
}

#[test]
fn the_derived_machines_and_the_reference_machine_do_the_same() {
    let natural = Derived::new("natural", "heap(0, [])");
    let accumulator = Derived::new("accumulator", "[], heap(0, [])");
    let environments = Derived::new("environments", "[], [], heap(0, [])");
    let (mut rules, mut stuck, mut compared) = (Vec::new(), 0, 0);
    for seed in 0..300 {
        let (text, mut sources) = (core_programs::program(seed), Sources::default());
        let program = stgc_stg::text::parse(sources.add("core.stg", text.as_bytes())).expect(&text);
        let Some(expected) = reference_events(&program, &sources, &mut rules) else { continue };
        let term = Translation(&program).letrec(&program.bindings, "app(main, [])");
        assert_eq!(environments.events(&term), expected, "seed {seed}:{text}");
        assert_eq!(accumulator.events(&term), expected, "seed {seed}:{text}");
        // With no accumulator, a function is entered once more for each group of its arguments.
        let without_entries = |events: Vec<Event>| events.into_iter().filter(|event| !matches!(event, Event::Enter(_)));
        stuck += usize::from(expected.last() == Some(&Event::Stuck));
        compared += expected.len();
        assert!(without_entries(natural.events(&term)).eq(without_entries(expected)), "seed {seed}:{text}");
    }
    // The paper's rules are the first eleven.
    assert!(Rule::ALL[..11].iter().chain([&Rule::EnterPartial]).all(|rule| rules.contains(rule)));
    assert!(stuck >= 5 && compared >= 10_000, "{stuck} programs were stuck, and {compared} events were compared");
}
