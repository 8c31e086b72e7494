//! `stgc trace` as text and as JSON, and the file of its page. `browser` tests what the page does.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::command::{Outcome, Run, Scratch, folder, stgc};

const SHARING: &str = include_str!("../examples/sharing.stg");
const PRIMES: &str = include_str!("../examples/primes.stg");
const DOUBLE: &str =
    "data T = T Int deriving Show\ndouble :: Int -> Int\ndouble x = x + x\nmain = print (T (double (1 + 2)))";

fn parse(outcome: &Outcome) -> Vec<Value> {
    outcome.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn trace(name: &str, program: &str, flags: &[&str]) -> (Vec<Value>, Outcome) {
    let outcome = Scratch::with(name, program).stgc(&["trace", name, "--json"]).args(flags).outcome();
    (parse(&outcome), outcome)
}

/// All that went through a stream.
fn stream(steps: &[Value], name: &str) -> String {
    steps.iter().filter_map(|step| step[name].as_str()).collect()
}

fn changes(steps: &[Value]) -> impl Iterator<Item = (&Value, &Value)> {
    steps.iter().flat_map(|step| step["heap"].as_array().unwrap().iter().map(move |cell| (step, cell)))
}

fn end(steps: &[Value]) -> &Value {
    &steps.last().unwrap()["end"]
}

#[test]
fn each_rule_is_traced_as_often_as_the_machine_applies_it() {
    for rule in stgc_stg::machine::Rule::ALL.iter().map(|rule| rule.name()) {
        let file = format!("{rule}.stg");
        let run = stgc(&folder("rules"), &["run", "--engine", "machine", &file, "+RTS", "-s"]).outcome();
        let traced = stgc(&folder("rules"), &["trace", "--json", &file]).outcome();
        let steps = parse(&traced);
        let uses = steps.iter().filter(|step| step["rule"] == rule).count() as u64;
        assert_eq!((Some(uses), Some(steps.len() as u64)), (run.counter(rule), run.counter("steps")), "{rule}");
        assert_eq!((stream(&steps, "stdout"), traced.code), (run.stdout, run.code), "{rule}");
        for why in steps.iter().map(|step| step["why"].as_str().unwrap()) {
            assert!(why.ends_with('.') && !why.contains("``"), "{rule}: {why}");
        }
    }
}

#[test]
fn a_shared_thunk_is_entered_and_updated_once() {
    let (steps, _) = trace("p.stg", SHARING, &[]);
    let life = changes(&steps).filter(|(_, cell)| cell["name"] == "two@1");
    let life: Vec<_> = life.map(|(step, cell)| json!([step["rule"], cell["kind"], step["stack"][0]["text"]])).collect();
    let expected = [
        json!(["allocate", "thunk", "main"]),
        json!(["enter-thunk", "black hole", "two@1"]),
        json!(["update-constructor", "constructor", null]),
    ];
    assert_eq!(life, expected);
    let call = steps.iter().find(|step| step["control"] == "enter add").unwrap();
    assert_eq!((&call["rule"], &call["accumulator"]), (&json!("push-args"), &json!(["one", "one"])));
}

#[test]
fn literals_tuples_and_jumps_have_places_of_their_own() {
    let program = "main = \\ => join j = \\n -> Box n in\n  case (# 1# #) of (# a #) -> case 22# of b -> j b";
    let (steps, _) = trace("p.stg", program, &[]);
    let marked = steps.iter().filter(|step| step["control"].as_str().unwrap().starts_with("eval")).map(|step| {
        let [line, start, end] =
            ["line", "column", "end_column"].map(|key| step["place"][key].as_u64().unwrap() as usize - 1);
        &program.lines().nth(line).unwrap()[start..end]
    });
    let expected = ["join j = \\n -> Box n", "case (# 1# #) of", "(# 1# #)", "case 22# of", "22#", "j b", "Box n"];
    assert_eq!(marked.collect::<Vec<_>>(), expected);
}

#[test]
fn a_name_is_never_given_to_a_second_cell() {
    let (steps, _) = trace("p.stg", PRIMES, &["--", "+RTS", "--gc-stress"]);
    assert_eq!(end(&steps)["reason"], "finished");
    for (step, cell) in changes(&steps).filter(|(_, cell)| !cell["was"].is_null()) {
        let change = json!([step["rule"], cell["was"], cell["kind"]]);
        let possible =
            [json!(["enter-thunk", "thunk", "black hole"]), json!(["update-constructor", "black hole", "constructor"])];
        assert!(possible.contains(&change), "{step:#}");
    }
    let (relaxed, _) = trace("p.stg", PRIMES, &[]);
    assert!(steps.iter().map(|step| &step["control"]).eq(relaxed.iter().map(|step| &step["control"])));
}

#[test]
fn the_library_and_derived_code_are_folded_unless_asked_for() {
    let ((folded, _), (whole, _)) = (trace("p.hs", DOUBLE, &[]), trace("p.hs", DOUBLE, &["--library"]));
    assert!(whole.iter().all(|step| step["folded"].is_null()) && whole.len() > 10 * folded.len());
    let mut taken = 0;
    for step in &folded {
        taken += step["folded"].as_u64().unwrap_or(1) as usize;
        assert_eq!((&step["step"], &step["rule"]), (&json!(taken), &whole[taken - 1]["rule"]));
        assert_ne!(step["place"]["line"], 1);
    }
    assert_eq!((taken, &*stream(&folded, "stdout"), &*stream(&whole, "stdout")), (whole.len(), "T 6\n", "T 6\n"));

    let (_, sum) = changes(&folded).find(|(_, cell)| cell["text"] == "(1 + 2)").unwrap();
    let (step, value) = changes(&folded).filter(|(_, cell)| cell["name"] == sum["name"]).last().unwrap();
    assert_eq!(
        json!([step["rule"], step["folded"], value["fields"]]),
        json!(["update-constructor", null, [{"value": "3#"}]])
    );
}

#[test]
fn a_limit_is_told_of() {
    let (steps, outcome) = trace("p.stg", "f = \\x -> f x; main = \\ => f main", &["--steps", "7"]);
    assert_eq!((steps.len(), outcome.code, &end(&steps)["reason"]), (7, Some(0), &json!("limit")));
    assert_eq!(outcome.stderr, "the trace stopped at its limit of 7 steps: `--steps N` raises it\n");

    let (steps, outcome) = trace("p.hs", "main = print (length (repeat ()))", &["--steps", "50"]);
    assert!(steps.len() < 50 && outcome.stderr.contains("limit of 1050000 steps inside the library"), "{outcome:?}");

    let (steps, outcome) = trace("p.stg", "main = \\ -> Nil", &["--steps", "3"]);
    assert_eq!((steps.len(), &end(&steps)["reason"], &*outcome.stderr), (3, &json!("finished"), ""));
}

#[test]
fn a_failure_ends_the_trace_as_it_ends_a_run() {
    for (name, program, code, message) in [
        ("p.stg", "main = \\ => case A of { B -> C }", 1, "stuck: no alternative matches at p.stg:1:13"),
        ("p.stg", "main = \\ => main", 1, "<<loop>>"),
        ("p.stg", "main = \\ => raise# main", 1, "uncaught exception"),
        ("p.stg", "main = \\ => /# 1# 0#", 1, "divide by zero"),
        ("p.hs", "main = putStr \"a\" >> error \"boom\"", 1, "boom"),
        ("p.hs", "import System.Exit\nmain = exitWith (ExitFailure 7)", 7, "exit code 7"),
    ] {
        let (steps, outcome) = trace(name, program, &[]);
        assert_eq!((outcome.code, &end(&steps)["reason"]), (Some(code), &json!("failed")), "{program}");
        assert!(outcome.stderr.contains(message), "{outcome:?}");
        let scratch = Scratch::with(name, program);
        scratch.stgc(&["trace", "--html", "p.html", name]).outcome().assert_fails(code, message);
        assert!(fs::read_to_string(scratch.path("p.html")).unwrap().contains(message.trim_start_matches('<')));
    }
}

#[test]
fn a_prompt_is_shown_before_input_is_awaited() {
    let program = "import System.Environment\nmain = putStr \"name? \" >> getLine >>= \\n -> getArgs >>= print . (n :)";
    let scratch = Scratch::with("p.hs", program);
    let mut command = scratch.stgc(&["trace", "--json", "p.hs", "x", "--", "-y"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut steps = lines.map(|line| serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    assert!(steps.any(|step| step["stdout"] == "name? "));
    child.stdin.take().unwrap().write_all("Zoë\nunread\n".as_bytes()).unwrap();
    let steps: Vec<_> = steps.collect();
    assert_eq!([stream(&steps, "stdin"), stream(&steps, "stdout")], ["Zoë\n", "[\"Zo\\235\",\"x\",\"-y\"]\n"]);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_trace_quietly() {
    let scratch = Scratch::with("p.stg", "f = \\x -> f x; main = \\ => f main");
    let mut command = scratch.stgc(&["trace", "--steps", "99999999999", "p.stg"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn a_page_replaces_no_source_and_survives_a_compile_error() {
    let scratch = Scratch::with("Main.hs", "import Other\nmain = other");
    scratch.write("Other.hs", "module Other where\nother = print 1");
    for source in ["./Main.hs", "Other.hs"] {
        scratch.stgc(&["trace", "--html", source, "Main.hs"]).outcome().assert_fails(1, "would overwrite");
    }
    scratch.stgc(&["trace", "--html", "no/p.html", "Main.hs"]).outcome().assert_fails(1, "cannot write `no/p.html`");
    scratch.stgc(&["trace", "--html", "p.html", "--json", "Main.hs"]).outcome().assert_fails(2, "cannot be used with");
    assert_eq!(scratch.stgc(&["trace", "--html", "p.html", "Main.hs"]).outcome(), Outcome::success(""));
    let page = fs::read_to_string(scratch.path("p.html")).unwrap();
    assert!(page.contains("other = print 1"));
    scratch.write("Main.hs", "main = (");
    scratch.stgc(&["trace", "--html", "p.html", "Main.hs"]).outcome().assert_fails(1, "error");
    assert_eq!(fs::read_to_string(scratch.path("p.html")).unwrap(), page);
}

#[test]
fn a_page_of_ten_thousand_steps_is_small_and_has_no_markup_of_the_program() {
    let scratch = Scratch::with("p.stg", PRIMES.replace("10#", "1000#") + "-- </script><!-- <script>");
    assert!(scratch.stgc(&["trace", "--html", "p.html", "p.stg"]).outcome().stderr.contains("limit of 10000 steps"));
    let page = fs::read_to_string(scratch.path("p.html")).unwrap();
    assert_eq!(["<script", "</script", "<!--"].map(|markup| page.matches(markup).count()), [2, 2, 0]);
    assert!(page.len() < 2_500_000, "{}", page.len());
}

#[test]
fn a_step_stays_short_however_large_the_state() {
    let (fields, text) = (" main".repeat(5_000), "\u{1b}é".repeat(5_000).replace('\u{1b}', "\\u{1b}"));
    let program = format!(
        "deep = \\n -> case n of 0# -> Wide{fields}; default -> case -# n 1# of m -> case deep m of r -> r;\n\
         main = \\ => case \"{text}\"# of t -> case deep 100# of r -> Done"
    );
    let outcome = Scratch::with("p.stg", program).stgc(&["trace", "p.stg"]).outcome();
    assert!(outcome.stdout.contains("… 97 more frames") && !outcome.stdout.contains('\u{1b}'), "{}", outcome.stderr);
    assert!(outcome.stdout.split("\n\n").all(|step| step.len() < 1_500));
}

#[test]
fn haskell_is_marked_in_the_equation_that_applies() {
    let program = "size (_ : xs) = 1 + size xs\nsize [] = 0\nmain = do\n  print (size \"\")\n  print ()";
    let (steps, _) = trace("p.hs", program, &[]);
    let line_at = |control: &str| {
        let step = steps.iter().find(|step| step["control"].as_str().unwrap().contains(control));
        step.unwrap()["place"]["line"].as_u64().unwrap()
    };
    assert_eq!([line_at("enter size"), line_at("fromInteger")], [1, 2]);
    for source in ["(size \"\")", "print (size \"\")", "print ()"] {
        assert!(changes(&steps).any(|(_, cell)| cell["text"] == source && cell["kind"] == "thunk"), "{source}");
    }
}
