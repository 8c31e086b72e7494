//! The natural semantics, `stgc diff`, `stgc fuzz`, and the generator behind it.

use stgc_stg::source::Sources;
use stgc_stg::syntax::{Binding, Expr, Program};
use stgc_stg::{generate, passes, text};

use crate::command::{Outcome, Run, Scratch};

fn run(source: &str, arguments: &[&str]) -> Outcome {
    let scratch = Scratch::with("p.stg", source);
    scratch.stgc(&[arguments, &["p.stg"]].concat()).outcome()
}

/// Each level leaves one premise open.
fn descent(levels: u32) -> String {
    format!(
        "down = \\n -> case n of 0# -> 0#; default -> case -# n 1# of m -> case down m of r -> +# r 1#;
         main = \\ -> down {levels}#"
    )
}

#[test]
fn the_natural_semantics_goes_deep_and_then_refuses() {
    let natural = ["run", "--engine", "natural"];
    assert_eq!(run(&descent(199_990), &natural), Outcome::success("199990#\n"));
    run(&descent(200_010), &natural).assert_fails(3, "limit of 200000 levels");
}

#[test]
fn the_natural_semantics_refuses_effects() {
    run("main = \\s:state -> s", &["run", "--engine", "natural"]).assert_fails(1, "only pure programs");
}

#[test]
fn diff_compares_every_engine_and_counts_thunks() {
    let outcome = run("main = \\ => let t = \\ => A in Pair t t", &["diff"]);
    assert_eq!(outcome.code, Some(0), "{outcome:#?}");
    assert_eq!(outcome.stdout.matches(" agrees ").count(), 5);
    assert_eq!(outcome.stdout.matches("2 thunks entered, 2 thunks updated").count(), 3);
}

#[test]
fn engines_that_fail_alike_agree() {
    for body in ["case A of { B -> B }", "case /# 1# 0# of n -> A", "letrec t = \\ => t in t"] {
        let outcome = run(&format!("main = \\ => {body}"), &["diff"]);
        assert_eq!(outcome.code, Some(0), "{outcome:#?}");
    }
}

#[test]
fn a_limit_leaves_diff_undecided() {
    let endless = "spin = \\x -> spin x; main = \\ => spin 0#";
    for (source, limits) in [(&descent(100)[..], ["--steps", "50"]), (endless, ["--timeout", "0.3"])] {
        let outcome = run(source, &["diff", limits[0], limits[1]]);
        assert_eq!(outcome.code, Some(3), "{outcome:#?}");
        assert!(!outcome.stdout.contains("agree"), "{outcome:#?}");
    }
}

#[test]
fn diff_shows_a_disagreement() {
    // Without its checks, native code takes the only alternative that there is.
    let source = "pick:noinline = \\x -> case x of { A -> Yes }; main = \\ => let b = \\ -> B in pick b";
    let outcome = run(source, &["diff", "--unchecked"]);
    assert_eq!(outcome.code, Some(1), "{outcome:#?}");
    assert!(outcome.stdout.contains("DISAGREES"), "{outcome:#?}");
}

#[test]
fn a_seeded_batch_agrees() {
    let scratch = Scratch::empty();
    let outcome = scratch.stgc(&["fuzz", "--seed", "500000", "--count", "200"]).outcome();
    assert_eq!(outcome.code, Some(0), "{outcome:#?}");
    assert!(outcome.stdout.starts_with("programs: 200 ") && outcome.stdout.contains("2 linked"), "{outcome:#?}");
}

fn parse(source: &str) -> Program {
    let mut sources = Sources::default();
    text::parse(sources.add("p.stg", source.as_bytes()))
        .unwrap_or_else(|errors| panic!("{}", errors[0].render(&sources, false)))
}

/// The program as a list of words, in which each variable is numbered by where it first occurs.
fn skeleton(program: &Program) -> Vec<String> {
    let (tables, mut numbers, mut words) = (&program.tables, std::collections::HashMap::new(), Vec::new());
    let mut name = |variable| {
        let next = numbers.len();
        format!("{}{:?}", numbers.entry(variable).or_insert(next), tables.variables[variable].marks)
    };
    let header = |binding: &Binding| (binding.updatable, [&[binding.variable][..], &binding.parameters].concat());
    let mut headers: Vec<_> = program.bindings.iter().map(header).collect();
    let mut mentions = Vec::new();
    program.walk(|expression| {
        mentions.extend(expression.mentions());
        let literals =
            expression.atoms().iter().map(|atom| atom.variable().map_or(format!("{atom:?}"), |_| "v".into()));
        words.extend(literals.chain([format!("{:?}", std::mem::discriminant(expression))]));
        match expression {
            Expr::Let(group) | Expr::Join(group) => {
                words.push(group.recursive.to_string());
                headers.extend(group.bindings.iter().map(header));
            }
            Expr::Case(case) => {
                words.push(format!("{} {}", case.alternatives.len(), case.default.is_some()));
                headers.extend(case.alternatives.iter().map(|alternative| (false, alternative.fields.clone())));
            }
            Expr::Construct(con, ..) => words.push(tables.constructors[*con].name.to_string()),
            Expr::Primitive(primitive, ..) => words.push(primitive.name.into()),
            Expr::Literal(literal) => words.push(format!("{literal:?}")),
            _ => {}
        }
    });
    for (is_updatable, binders) in headers {
        words.push(is_updatable.to_string());
        words.extend(binders.into_iter().map(|binder| name(binder) + tables.variables[binder].rep.name()));
    }
    words.into_iter().chain(mentions.into_iter().map(name)).collect()
}

#[test]
fn printing_and_then_parsing_is_the_identity() {
    for seed in 0..300 {
        let parsed = parse(&generate::program(seed).0);
        let mut compiled = parsed.clone();
        passes::run(
            &mut compiled,
            passes::Options { optimise: seed % 2 == 0, skipped: 0, checked: true, verify: true },
            None,
        );
        for program in [parsed, compiled] {
            let printed = text::print(&program);
            let again = parse(&printed);
            assert!(skeleton(&again) == skeleton(&program), "seed {seed}:\n{printed}");
            let reprinted = text::print(&again);
            assert_eq!(text::print(&parse(&reprinted)), reprinted, "seed {seed}");
        }
    }
}

#[test]
fn shrinking_keeps_only_what_matters() {
    let original =
        (0..).map(|seed| generate::program(seed).0).find(|text| text.contains("quot# ") && text.len() > 2000).unwrap();
    let shrunk = generate::shrink(&original, |text| text.contains("quot# "));
    assert!(shrunk.contains("quot# ") && shrunk.len() < 120, "{shrunk}");
}
