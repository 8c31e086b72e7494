//! On random rule files, what is derived agrees with the direct run. These overlap in ways that no person would write.

use fastrand::Rng;
use stgc_derive::{Format, Outcome, Semantics};

use crate::subject::Subject;

struct Generator {
    random: Rng,
    /// The variables that the rule has bound so far.
    bound: Vec<String>,
}

impl Generator {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }

    fn shape(&mut self, depth: usize, mut part: impl FnMut(&mut Self, usize) -> String) -> String {
        match self.random.u8(..if depth == 0 { 2 } else { 5 }) {
            0 | 1 => self.pick(&["a", "b", "0", "1"]).into(),
            2 => format!("s({})", part(self, depth - 1)),
            _ => format!("p({}, {})", part(self, depth - 1), part(self, depth - 1)),
        }
    }

    fn variable(&mut self) -> String {
        self.random.choice(&self.bound).cloned().unwrap_or("a".into())
    }

    fn pattern(&mut self, depth: usize) -> String {
        match self.random.u8(..12) {
            0 => "_".into(),
            1 => self.variable(),
            2..=4 => self.shape(depth, Self::pattern),
            _ => {
                self.bound.push(format!("X{}", self.bound.len()));
                self.bound[self.bound.len() - 1].clone()
            }
        }
    }

    fn term(&mut self, depth: usize) -> String {
        match self.random.u8(..16) {
            0 if !self.bound.is_empty() => format!("X0 {} 1", self.pick(&["+", "-"])),
            1..=4 => self.shape(depth, Self::term),
            _ => self.variable(),
        }
    }

    fn ground(&mut self, depth: usize) -> String {
        self.shape(depth, Self::ground)
    }

    fn call(&mut self) -> String {
        let first = if self.random.bool() && !self.bound.is_empty() { "X0".into() } else { self.term(1) };
        format!("{}({first}, {})", self.pick(&["f", "g"]), self.term(1))
    }

    /// Rules that start with `head` and `premises`, and then part or go on alike.
    fn rules(&mut self, head: &str, premises: &[String], fuel: usize, rules: &mut Vec<String>) {
        let branches: Vec<_> = match if fuel == 0 { 0 } else { self.random.u8(..6) } {
            0 => {
                let passed_on = premises.last().and_then(|last| last.split(" => ").nth(1));
                let passed_on = passed_on.filter(|output| !output.contains('_') && self.random.bool());
                let output = passed_on.map_or_else(|| self.term(2), String::from);
                let word = if premises.is_empty() { "" } else { " if " };
                return rules.push(format!("{head} => {output}{word}{}.", premises.join(", ")));
            }
            1 => {
                let (left, right) = (self.variable(), self.term(1));
                let conditions = match self.random.u8(..3) {
                    0 => [format!("{left} < {right}"), format!("{right} <= {left}")],
                    _ => [format!("{left} == {right}"), format!("{left} /= {right}")],
                };
                conditions.into_iter().map(|condition| (condition, self.bound.clone())).collect()
            }
            choice => {
                let (call, before) = (self.call(), self.bound.clone());
                let branch = |_| {
                    self.bound = before.clone();
                    let output = if choice < 4 { self.pattern(1) } else { self.shape(1, Self::pattern) };
                    (format!("{call} => {output}"), self.bound.clone())
                };
                (0..if choice < 4 { 1 } else { 3 }).map(branch).collect()
            }
        };
        for (premise, bound) in branches {
            self.bound = bound;
            self.rules(head, &[premises, &[premise]].concat(), fuel - 1, rules);
        }
    }

    /// Keeps each random rule that parts from those before it.
    fn file(&mut self) -> String {
        let mut file = "[f] f(a, X) => X.\n[g] g(b, X) => s(X).\n".to_string();
        for _ in 0..8 {
            let mut rules = Vec::new();
            self.bound.clear();
            let program = if self.random.u8(..5) == 0 { self.pattern(2) } else { self.shape(2, Self::pattern) };
            let head = format!("{}({program}, {})", self.pick(&["f", "g"]), self.pattern(1));
            let fuel = self.random.usize(..4);
            self.rules(&head, &[], fuel, &mut rules);
            for rule in rules {
                // A variable that is made more specific in only some rules makes them overlap without being alike.
                let narrowed = self.pick(&["X1", "X1", "X1", "X1", "X1", "a", "s(X1)", "X0"]);
                let longer = format!("{file}[r{}] {}\n", file.lines().count(), rule.replace("X1", narrowed));
                if Semantics::parse(&longer).is_ok() {
                    file = longer;
                }
            }
        }
        file
    }
}

#[test]
fn derivations_agree_with_random_rules() {
    let mut outputs = 0;
    for seed in 0..300 {
        let mut generator = Generator { random: Rng::with_seed(seed), bound: Vec::new() };
        let file = generator.file();
        let subject = Subject::new(&file);
        for _ in 0..60 {
            let goal = format!("{}({}, {})", generator.pick(&["f", "g"]), generator.ground(3), generator.ground(1));
            let outcome = subject.compare(&goal, 40).unwrap_or_else(|difference| {
                let compiler = subject.compiler.as_ref().unwrap().print(Format::Text);
                panic!("seed {seed}: {difference}\n\n{file}\n{}\n{compiler}", subject.machine.print(Format::Text))
            });
            outputs += usize::from(matches!(outcome, Outcome::Output(_)));
        }
    }
    assert!(outputs > 3000, "only {outputs} goals had an output");
}
