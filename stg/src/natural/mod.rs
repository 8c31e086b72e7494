//! The natural semantics: Figure 2 of Piróg and Biernacki's paper, with the pure extensions of our STG.
//!
//! It is the machine's oracle, so it shares no evaluation code with it, not even the analysis of free variables.
//! Environments stand in for the figure's substitutions. Nothing is ever collected.

mod arithmetic;
mod rules;

use stgc_rts::host::{Host, literal};
use stgc_rts::stop::Stop;

use crate::primitive::{Operation, Primitive};
use crate::source::Sources;
use crate::syntax::*;
use rules::{Atomic, Evaluator, Normal};

/// How many premises may be open at once. The last premise of a rule takes the place of its conclusion.
pub const MAX_DEPTH: usize = 200_000;

/// The stack that `run` needs for that depth.
pub const STACK_BYTES: usize = MAX_DEPTH * 2048;

#[derive(Clone, Copy, Default)]
pub struct Statistics {
    pub steps: u64,
    pub thunks_entered: u64,
    pub thunks_updated: u64,
}

/// What puts a program outside the natural semantics, if anything does.
pub fn impurity(program: &Program) -> Option<String> {
    let is_pure = |primitive: Primitive| {
        !primitive.has_effect() && !primitive.is_service() && primitive.operation != Operation::IsEvaluated
    };
    let mut found = program.main_is_action().then(|| "`main` is an action".to_string());
    program.walk(|expression| match expression {
        Expr::Primitive(primitive, ..) if !is_pure(*primitive) => {
            found.get_or_insert_with(|| format!("it uses `{}`", primitive.name));
        }
        _ => {}
    });
    found
}

/// Prints the value of a pure program's `main`, and flushes the output.
pub fn run(
    program: &Program,
    sources: &Sources,
    host: &mut Host<'_>,
    steps: u64,
    bytes: usize,
) -> (Result<(), Stop>, Statistics) {
    let mut evaluator = Evaluator::new(program, sources, steps, bytes);
    let ending = print(&mut evaluator, program, host);
    (host.finish(ending), evaluator.statistics)
}

fn print<'p>(evaluator: &mut Evaluator<'p>, program: &'p Program, host: &mut Host<'_>) -> Result<(), Stop> {
    enum Item<'p> {
        Text(&'static str),
        Value { value: Atomic<'p>, is_field: bool },
    }
    let mut items = vec![Item::Text("\n"), Item::Value { value: evaluator.global(program.main), is_field: false }];
    while let Some(item) = items.pop() {
        let text = match item {
            Item::Text(text) => text.into(),
            Item::Value { value, is_field } => match evaluator.force(value)? {
                Normal::Constructor(con, fields) => {
                    let is_nested = is_field && !fields.is_empty();
                    items.extend(is_nested.then_some(Item::Text(")")));
                    items.extend(
                        fields.iter().rev().flat_map(|&value| [Item::Value { value, is_field: true }, Item::Text(" ")]),
                    );
                    format!("{}{}", if is_nested { "(" } else { "" }, program.tables.constructors[con].name)
                }
                Normal::Partial(..) => "<function>".into(),
                Normal::Tuple(_) => "<tuple>".into(),
                Normal::Unboxed(Atomic::Word(value)) => literal::integer(value),
                Normal::Unboxed(Atomic::Double(value)) => literal::double(value),
                Normal::Unboxed(Atomic::Float(value)) => literal::float(value),
                Normal::Unboxed(Atomic::String(text)) => literal::string(text),
                Normal::Unboxed(_) => "<state>".into(),
            },
        };
        host.put(&text)?;
        host.tick()?;
    }
    Ok(())
}
