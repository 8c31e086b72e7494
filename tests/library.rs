//! The library as a language's author uses it: building, checking, running, and reading values.

use std::io::{self, Read, Write, empty, sink};
use std::time::Duration;

use stgc::syntax::{Alternative, Atom, Binder, Binding, Builder, Expr, Representation};
use stgc::{Engine, Error, Options, Program, Value};
use stgc_stg::generate;

use crate::command::{Outcome, Run, Scratch, limited};

const UPTO: &str = r"upto = \a b -> case ># a b of
    1# -> Nil;
    default -> let rest = \ => case +# a 1# of next -> upto next b in Cons a rest;";

/// Programs that fail, each with its error under `small` limits.
pub fn failures() -> [(Program, Error); 8] {
    [
        (r"main = \ => case /# 1# 0# of x -> R x", Error::DivideByZero),
        (r"main = \ => case main of { A -> B }", Error::Loop),
        (r"oops = \ -> Oops; main = \ => raise# oops", Error::UncaughtException),
        (r"deep = \n -> case deep n of { A -> B; B -> A }; main = \ => deep 0#", Error::StackOverflow),
        (r"f = \xs -> case xs of { A -> B; default -> let l = \ -> L xs xs in f l }; main = \ => f main'; main' = \ -> N", Error::HeapExhausted),
        (r"main = \ -> Cons 1# main", Error::HeapExhausted),
        (r"main = \ => case state# of s -> case exit# 7# s of s -> A", Error::Exit(7)),
        (r"main = \s:state -> s", Error::NoValue),
    ]
    .map(|(text, error)| (parse(text), error))
}

pub fn small(options: Options) -> Options {
    options.heap_limit(256 << 10).stack_limit(256 << 10)
}

pub fn endless() -> Program {
    parse(r"spin = \n -> case +# n 1# of m -> spin m; main = \ => spin 0#")
}

pub fn parse(text: &str) -> Program {
    Program::parse("p.stg", text).unwrap_or_else(|error| panic!("{error}"))
}

pub fn engines() -> [Options; 3] {
    [Options::new(), Options::new().optimise(false), Options::new().engine(Engine::Machine)]
}

/// The value, on which all engines must agree.
#[track_caller]
fn value(program: &Program) -> Value {
    let [first, others @ ..] = engines().map(|options| program.evaluate(&options).unwrap());
    assert!(others.iter().all(|other| *other == first), "{program}");
    first
}

fn printed(program: &Program, options: &Options) -> Result<String, Error> {
    let mut output = Vec::new();
    assert_eq!(program.run(options, empty(), &mut output, sink())?, 0);
    Ok(String::from_utf8_lossy(&output).into())
}

fn with_main(body: Expr) -> Result<Program, Error> {
    Builder::new("p.stg").bind(Binding::thunk("main", body)).check()
}

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn every_kind_of_value_is_read() {
    let all = value(&parse(
        r##"id = \x -> x; nil = \ -> Nil; just = \ -> Just# nil;
        main = \ => case state# of s -> case newCell# nil s of (# s, cell #) ->
            Été -9223372036854775808# 0.1## -infinity# " (\"λ\n\u{0}) "# id cell nil just"##,
    ));
    let ("Été", [leaves @ .., nil, just]) = all.as_constructor().unwrap() else { panic!("{all}") };
    let text = Value::String(" (\"λ\n\0) ".into());
    let (least, infinite) = (Value::Integer(i64::MIN), Value::Float(f32::NEG_INFINITY));
    assert_eq!(leaves, [least, Value::Double(0.1), infinite, text, Value::Function, Value::Opaque("cell".into())]);
    assert_eq!(just.as_constructor(), Some(("Just#", std::slice::from_ref(nil))));
    assert_eq!((nil.as_list("Cons", "Nil"), just.as_list("Cons", "Nil")), (Some(Vec::new()), None));
    assert_eq!(value(&parse(r"main = \ -> 3#")), Value::Integer(3));
    assert_eq!(value(&parse(r"main = \ -> Nil")), *nil);
    assert_ne!(value(&parse(r"main = \ -> A 1# 2#")), value(&parse(r"main = \ -> A 1# 3#")));
}

#[test]
fn generated_programs_give_the_value_that_they_print() {
    let mut compared = 0;
    for (seed, text) in (0..40).map(|seed| (seed, generate::program(seed).0)) {
        let (program, options) = (parse(&text), engines()[seed as usize % 3].clone());
        if let Ok(value) = program.evaluate(&options.clone().time_limit(Duration::from_secs(1))) {
            assert!(printed(&program, &options).unwrap().ends_with(&format!("{value}\n")), "seed {seed}");
            compared += 1;
        }
    }
    assert!(compared >= 10, "only {compared} have a value");
}

#[test]
fn what_a_program_writes_is_no_part_of_its_value() {
    let program = parse(
        r##"noisy = \ => case state# of s -> case putString# "("# s of s -> case putChar# 0# s of s ->
            case putWordLiteral# 5# s of s -> Quiet;
        main = \ -> Pair noisy 1#"##,
    );
    assert_eq!(value(&program).to_string(), "Pair Quiet 1#");
    for options in engines() {
        assert_eq!(printed(&program, &options).unwrap(), "Pair (\x005#Quiet 1#\n");
    }
}

#[test]
fn long_and_deep_values_need_no_stack() {
    on_a_small_stack(|| {
        let long = value(&parse(&format!(r"{UPTO} main = \ => upto 1# 50000#")));
        let elements = long.as_list("Cons", "Nil").unwrap();
        assert!(elements.into_iter().cloned().eq((1..=50_000).map(Value::Integer)));
        let deep = value(&parse(
            r"nest = \n -> case n of 0# -> Z; default -> let inner = \ => case -# n 1# of m -> nest m in S inner 0#;
            main = \ => nest 50000#",
        ));
        let shown = format!("S {}Z 0#{}", "(S ".repeat(49_999), ") 0#".repeat(49_999));
        assert!(deep.clone().to_string() == shown && format!("{deep:?}").contains(&shown) && deep != long);
    });
}

#[test]
fn deep_programs_need_no_stack() {
    let nested = |depth| {
        let step =
            |body, _| Expr::case(Expr::primitive("+#", ["x".into(), 1.into()]), [Alternative::default("x", body)]);
        let body = (0..depth).fold(Expr::construct("R", ["x".into()]), step);
        with_main(Expr::case(Expr::atom(0), [Alternative::default("x", body)]))
    };
    on_a_small_stack(move || {
        assert_eq!(value(&nested(10_000).unwrap()).to_string(), "R 10000#");
        assert!(nested(200_001).unwrap_err().to_string().contains("the limit of 200000 levels"));
    });
}

#[test]
fn failures_are_values() {
    let stuck = parse("main = \\ =>\n  case A of { B -> C }");
    for options in engines().map(small) {
        for (program, error) in failures() {
            assert_eq!(program.evaluate(&options), Err(error), "{program}\n{options:?}");
        }
        let Err(Error::Stuck { reason, place, .. }) = stuck.evaluate(&options) else { panic!("it is not stuck") };
        assert_eq!((&*reason, &*place), ("no alternative matches", "p.stg:2:3"));
        assert_eq!(value(&parse(r"main = \ -> A")).to_string(), "A");
    }
}

#[test]
fn all_that_waits_counts_against_the_stack() {
    // Neither allocates: the first leaves ever more fields to print, and the second has few frames that are wide.
    let names: String = (0..200).map(|number| format!(" x{number}")).collect();
    let wide = format!(
        r"f = \n{names} -> case n of 0# -> A; default -> case -# n 1# of m -> case f m{names} of {{ A -> A; B -> W{names} }};
        main = \ => f 5000#{}",
        " 0#".repeat(200)
    );
    let machine = small(Options::new().engine(Engine::Machine));
    assert_eq!(parse(&wide).evaluate(&machine), Err(Error::StackOverflow));
    for options in engines().map(small) {
        let left = parse(r"main = \ -> Snoc main 0#");
        assert_eq!(left.run(&options, empty(), sink(), sink()), Err(Error::StackOverflow));
    }
}

#[test]
fn an_endless_program_is_cut_off() {
    let (spinning, writing) = (endless(), parse(r"main = \s:state -> case putChar# 'y'# s of t -> main t"));
    for limit in [Duration::ZERO, Duration::from_millis(20)] {
        for options in engines().map(|options| options.time_limit(limit)) {
            assert_eq!(spinning.evaluate(&options), Err(Error::OutOfTime));
            assert_eq!(writing.run(&options, empty(), sink(), sink()), Err(Error::OutOfTime));
        }
    }
}

#[test]
fn the_largest_limits_are_none() {
    for options in engines() {
        let options = options.time_limit(Duration::MAX).heap_limit(usize::MAX).stack_limit(usize::MAX);
        assert_eq!(parse(r"main = \ -> 1#").evaluate(&options), Ok(Value::Integer(1)));
    }
}

#[test]
fn errors_in_the_text_have_places() {
    let error = Program::parse("bad.stg", "\u{feff}length = \\ -> A;\r\nmain = \\ => lenght nil").unwrap_err();
    let Error::Invalid(errors) = &error else { panic!("{error}") };
    assert_eq!(errors.iter().map(|error| (error.line, error.column)).collect::<Vec<_>>(), [(2, 13), (2, 20)]);
    assert_eq!(errors[0].hint.as_deref(), Some("did you mean `length`?"));
    assert!(error.to_string().starts_with("error: `lenght` is not in scope\n --> bad.stg:2:13"), "{error}");
    let huge = Program::parse("huge.stg", vec![0; (64 << 20) + 1]).unwrap_err();
    assert!(huge.to_string().contains("the limit of 64 MiB"), "{huge}");
}

const ECHO: &str = r"main = \s:state -> case standardInput# of input -> case handleReadChar# input s of (# s, c #) ->
    case putChar# c s of s -> case handleWriteChar# 2# '!'# s of (# s, _ #) ->
    case getArguments# s of (# s, text #) -> case lengthBytes# text of size -> exit# size s";

#[test]
fn an_action_has_streams_arguments_and_an_exit_code() {
    let program = parse(ECHO);
    for options in engines() {
        let (mut output, mut errors) = (Vec::new(), Vec::new());
        let code = program.run(&options.arguments(["ab"]), "λx".as_bytes(), &mut output, &mut errors);
        // The name and the argument each end in a zero, and a character has four bytes.
        assert_eq!((code, &output[..], &errors[..]), (Ok(4 * 5), "λ".as_bytes(), &b"!"[..]));
    }
}

struct Faulty(fn() -> io::Error);

impl Read for Faulty {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(self.0())
    }
}

impl Write for Faulty {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_stream_may_fail_or_panic() {
    let (ones, echo) = (parse(r"main = \ -> Cons 1# main"), parse(ECHO));
    for options in engines() {
        let write = |fault| ones.run(&options, empty(), Faulty(fault), sink());
        assert_eq!(write(|| io::ErrorKind::BrokenPipe.into()), Err(Error::OutputClosed));
        assert_eq!(write(|| io::Error::other("full")), Err(Error::System("cannot write the output: full".into())));
        let panicking = || std::panic::resume_unwind(Box::new("mine"));
        let read = || echo.run(&options, Faulty(panicking), sink(), sink());
        let attempts: [&dyn Fn() -> _; 2] = [&|| write(panicking), &read];
        for attempt in attempts {
            let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(attempt)).unwrap_err();
            assert_eq!(panic.downcast_ref(), Some(&"mine"));
        }
    }
}

#[test]
fn an_executable_is_written_only_on_success() {
    let (scratch, program) = (Scratch::with("out", "earlier"), parse(&format!(r"{UPTO} main = \ => upto 1# 2#")));
    let refusal = |path, options| program.write_executable(scratch.path(path), &options).unwrap_err().to_string();
    assert!(refusal("out", Options::new().target("z80")).starts_with("unknown target `z80`"));
    assert!(refusal("missing/out", Options::new()).starts_with("cannot write"));
    assert_eq!(std::fs::read(scratch.path("out")).unwrap(), b"earlier");
    program.write_executable(scratch.path("out"), &Options::new()).unwrap();
    let run = limited(scratch.path("out"), &[]).outcome();
    assert_eq!(run, Outcome::success("Cons 1# (Cons 2# Nil)\n"));
}

#[test]
fn every_form_can_be_built() {
    let word = |name| Binder::annotated(name, Representation::Word);
    let next = Expr::case(
        Expr::apply("step", ["i".into(), "total".into()]),
        [Alternative::tuple([word("j"), "sum".into()], Expr::apply("loop", ["j".into(), "sum".into()]))],
    );
    let done = Alternative::integer(0, Expr::apply("done", ["total".into()]));
    let body = Expr::case(Expr::atom("i"), [done, Alternative::default("_", next)]);
    let sum = Expr::join(
        [Binding::function("done", ["n".into()], Expr::construct("Int#", ["n".into()]))],
        Expr::joinrec(
            [Binding::function("loop", [word("i"), "total".into()], body)],
            Expr::apply("loop", [10.into(), 0.into()]),
        ),
    );
    let fields = ["sum".into(), "first".into(), 'a'.into(), (-1.5).into(), 2f32.into(), Atom::string("\"# --\r\n")];
    let first =
        Expr::case(Expr::atom("cycle"), [Alternative::constructor("P", ["x".into(), "_".into()], Expr::atom("x"))]);
    let closures = [
        Binding::function("cycle", [], Expr::construct("P", ["sum".into(), "cycle".into()])),
        Binding::thunk("first", first),
    ];
    let all = Expr::letrec(closures, Expr::let_in([], Expr::construct("All", fields)));
    let program = Builder::new("p.stg")
        .include("data P = P ptr ptr -- no semicolon")
        .include("{- nothing -}")
        .include("step = \\i total -> case -# i 1# of j -> case +# total i of sum -> pair j sum;\r\n")
        .bind(Binding::function("pair", ["a".into(), "b".into()], Expr::tuple(["a".into(), "b".into()])))
        .bind(Binding::thunk("main", Expr::let_in([Binding::thunk("sum", sum)], all)))
        .check()
        .unwrap();
    let shown = r##"All (Int# 55#) (Int# 55#) 97# -1.5## 2.0# "\"# --\u{d}\n"#"##;
    assert_eq!(value(&program).to_string(), shown);
    let saved = Scratch::with("p.stg", program.to_string()).stgc(&["run", "p.stg"]).outcome();
    assert_eq!(saved, Outcome::success(&format!("{shown}\n")));
}

#[test]
fn a_variable_may_have_any_name() {
    let names =
        ["case", "_'case", "Upper", "", " ", "_20_", "_'_20_", ">>=", "x y", "x; y", "1#", "+#", "--", "join", "é\0"];
    let bindings =
        (0..).zip(names).map(|(number, name)| Binding::function(name, [], Expr::construct("N", [number.into()])));
    let program = with_main(Expr::let_in(bindings, Expr::construct("All", names.map(Atom::from)))).unwrap();
    let expected: String = (0..names.len()).map(|number| format!(" (N {number}#)")).collect();
    assert_eq!(value(&program).to_string(), format!("All{expected}"));
}

#[test]
fn what_is_built_is_checked() {
    let unit = || Expr::construct("Unit", []);
    let late = [Alternative::default("x", unit()), Alternative::integer(1, unit())];
    for (body, message) in [
        (Expr::construct("A; b = \\ -> B", []), "cannot name a constructor"),
        (Expr::construct("", []), "cannot name a constructor"),
        (Expr::case(unit(), [Alternative::constructor("lower", [], unit())]), "`lower` cannot name a constructor"),
        (Expr::primitive("main", []), "there is no primitive `main`"),
        (Expr::primitive("+#", [1.into()]), "`+#` takes 2 operands"),
        (Expr::atom("absent"), "`absent` is not in scope"),
        (Expr::case(unit(), late), "after the default"),
    ] {
        let error = with_main(body).unwrap_err();
        assert!(matches!(&error, Error::Invalid(errors) if errors[0].message.contains(message)), "{error}");
    }
    assert!(Builder::new("empty").check().unwrap_err().to_string().contains("no `main`"));
    let no_branches = with_main(Expr::case(unit(), [])).unwrap();
    assert!(matches!(no_branches.evaluate(&Options::new()), Err(Error::Stuck { .. })));
}
