//! Generated programs that are long, deep or wide: they give the right value, in memory that grows about linearly.

use crate::command::{Outcome, Run, STGC, Scratch, limited};

const PRELUDE: &str = "box = \\x -> R x; next = \\r -> case r of { R x -> case +# x 1# of y -> R y };\n";

/// Makes a program of some size, and the number that it gives.
type Shape = fn(usize) -> (String, usize);

/// `template` for each number below `count`, with that for `$` and its successor for `@`.
fn each(count: usize, template: &str) -> String {
    (0..count).map(|index| template.replace('$', &index.to_string()).replace('@', &(index + 1).to_string())).collect()
}

fn run(shape: Shape, size: usize, flags: &[&str]) -> Outcome {
    let (source, result) = shape(size);
    let scratch = Scratch::with("large.stg", PRELUDE.to_string() + &source);
    let outcome = scratch.stgc(&["run"]).args(flags).args(["large.stg", "+RTS", "-s"]).outcome();
    assert_eq!(outcome.stdout, format!("R {result}#\n"), "at size {size}: {}", outcome.stderr);
    outcome
}

fn grows_linearly(shape: Shape) {
    run(shape, 1000, &["--verify"]);
    run(shape, 1000, &["--engine", "machine"]);
    let [small, large] =
        [1500, 6000].map(|size| run(shape, size, &[]).counter("bytes peak memory of the process").unwrap());
    assert!(large < 5 * small, "four times the size takes {large} bytes, against {small}");
}

macro_rules! shapes {
    ($($name:ident: $shape:expr;)*) => { $(#[test] fn $name() { grows_linearly($shape) })* };
}

fn cases(n: usize) -> (String, usize) {
    (format!("main = \\ => case 0# of x -> {} R x", each(n, "case +# x 1# of x ->\n")), n)
}

fn scrutinees(n: usize) -> (String, usize) {
    (format!("main = \\ => {} R 0# {}", each(n, "case "), each(n, "of x -> next x\n")), n)
}

shapes! {
    nested_cases: cases;
    nested_scrutinees: scrutinees;
    nested_lets: |n| (format!("main = \\ => let x = \\ -> R 0# in {} x", each(n, "let x = \\ => next x in\n")), n);
    nested_closures: |n| (format!("main = \\ => {} R 7# {}", each(n, "let x = \\ =>\n"), each(n, "in x\n")), 7);
    nested_join_points: |n| {
        let points = each(n, "join j = \\x -> case +# x 1# of y -> j y in\n");
        (format!("main = \\ => join j = \\x -> R x in {points} j 0#"), n)
    };
    jumps_from_deep_inside: |n| {
        let steps = each(n, "case next x of x { Stop -> stop; default ->\n");
        let points = "join stop = \\ -> R 0#; done = \\x -> x in";
        (format!("main = \\ => {points} case R 0# of x -> {steps} done x {}", each(n, "}")), n)
    };
    many_live_join_points: |n| {
        let (points, tests) = (each(n, "join j@ = \\ -> R @# in\n"), each(n, "case x of @# -> j@; default ->\n"));
        (format!("f = \\x -> {points} {tests} R 0#; main = \\ => f {n}#"), n)
    };
    strict_field_deep_inside: |n| {
        let steps = each(n, "case next x of x ->\n");
        let last = "case Both first x of { Both _ y -> y }";
        (format!("data Both = Both !ptr !ptr; main = \\ => case R 0# of first -> case first of x -> {steps} {last}"), n)
    };
    one_letrec: |n| (format!("main = \\ => letrec {} x{n} = \\ -> R 0# in x0", each(n, "x$ = \\ => next x@;\n")), n);
    top_level_bindings: |n| (format!("{} x{n} = \\ -> R 0#; main = \\ => x0", each(n, "x$ = \\ => next x@;\n")), n);
    many_alternatives: |n| (format!("f = \\x -> case x of {{ {} }}; main = \\ => f {n}0#", each(n, "@0# -> R @#;\n")), n);
    many_arguments: |n| {
        let call = format!("call = \\g -> g {}; main = \\ => call f", each(n, "@# "));
        (format!("f = \\{} -> R x{n}; {call}", each(n, "x@ ")), n)
    };
    many_fields: |n| {
        let make = format!("make = \\x -> Wide {} x", each(n - 1, "0# "));
        (format!("{make}; main = \\ => case make 7# of {{ Wide {} -> R x{n} }}", each(n, "x@ ")), 7)
    };
    many_live_integers: |n| {
        let (made, used) = (each(n, "case +# x$ 1# of x@ ->\n"), each(n, "case +# s x@ of s ->\n"));
        (format!("main = \\ => case 0# of x0 -> {made} case 0# of s -> {used} R s"), n * (n + 1) / 2)
    };
    many_live_pointers: |n| {
        let made = each(n, "let t@ = \\ => box @# in case box @# of x@ ->\n");
        let used = each(n, "let p = \\ -> Pair x@ t@ s in case add p of s ->\n");
        let add = "data Pair = Pair !ptr ptr word;
            add = \\p -> case p of { Pair x t s -> case x of { R a -> case t of { R b -> case +# a b of c -> +# s c } } }";
        (format!("{add}; main = \\ => {made} case 0# of s -> {used} R s"), n * (n + 1))
    };
}

#[test]
fn fifty_thousand_levels() {
    for shape in [cases, scrutinees] {
        run(shape, 50_000, &[]);
        run(shape, 50_000, &["--engine", "machine"]);
    }
}

#[test]
fn a_file_of_32_mebibytes() {
    let text = format!(
        "{{- {} -}} main = \\ => case lengthString# \"{}\"# of n -> R n",
        "-".repeat(16 << 20),
        "x".repeat(16 << 20)
    );
    let outcome = Scratch::with("long.stg", text).stgc(&["run", "long.stg"]).outcome();
    assert_eq!(outcome, Outcome::success("R 16777216#\n"));
}

mod haskell {
    use super::*;

    /// Makes a program of some size, which prints that size.
    type Shape = fn(usize) -> String;

    fn run(shape: Shape, size: usize, flags: &[&str]) -> Outcome {
        let scratch = Scratch::with("large.hs", shape(size));
        let outcome = scratch.stgc(&["run"]).args(flags).args(["large.hs", "+RTS", "-s"]).outcome();
        assert_eq!(outcome.stdout, format!("{size}\n"), "at size {size}: {}", outcome.stderr);
        outcome
    }

    fn grows_linearly(shape: Shape) {
        let [small, large] =
            [500, 2000].map(|size| run(shape, size, &[]).counter("bytes peak memory of the process").unwrap());
        assert!(large < 5 * small, "four times the size takes {large} bytes, against {small}");
    }

    fn applications(n: usize) -> String {
        format!("main = print {} 0 {}", "(succ ".repeat(n), ")".repeat(n))
    }

    fn statements(n: usize) -> String {
        format!("main = do\n  x0 <- return 0\n{}  print x{n}", each(n, "  x@ <- return (x$ + 1)\n"))
    }

    shapes! {
        nested_applications: applications;
        long_do_block: statements;
        long_module: |n| format!("{}f{n} x = x\nmain = print (f0 0)", each(n, "f$ x = f@ (x + 1)\n"));
        one_recursive_group: |n| {
            format!("{}f{n} x = if x > 0 then x else f0 x\nmain = print (f0 0)", each(n, "f$ x = f@ (x + 1)\n"))
        };
        long_list: |n| format!("main = print (length [{} (\"\", 0)] - 1)", each(n, "(\"$\", $),\n "));
        long_sum: |n| format!("main = print (0 {})", " + 1".repeat(n));
        nested_lets: |n| format!("main = let x0 = 0 in {} print x{n}", each(n, "let x@ = x$ + 1 in "));
        wide_pattern: |n| format!("[x0 {}] = [0 .. {n}]\nmain = print x{n}", each(n, ", x@"));
        many_clauses: |n| format!("{}main = print (f \"{n}\")", each(n, "f \"@\" = @\n"));
        many_guards: |n| format!("f x\n{}main = print (f {n})", each(n, "  | x == @ = @\n"));
        many_constructors: |n| {
            let declaration = format!("data T = C0 {} deriving (Eq, Ord, Enum, Show)", each(n, "| C@ "));
            format!("{declaration}\nmain = putStrLn (tail (show (max C1 (toEnum {n} :: T))))")
        };
    }

    #[test]
    fn fifty_thousand_levels() {
        for shape in [applications, statements] {
            run(shape, 50_000, &["--engine", "machine"]);
        }
    }

    /// Each program here takes about a second to check, and would take minutes at a quadratic cost.
    fn check_quickly(source: &str) -> Outcome {
        let scratch = Scratch::with("large.hs", format!("{source}\nmain = return ()"));
        limited(STGC, &["-t 20"]).arg("check").arg(scratch.path("large.hs")).outcome()
    }

    #[test]
    fn large_programs_are_checked_quickly() {
        const N: usize = 50_000;
        let sources = [
            format!("y = {} 1 {}", "let x = ".repeat(N), " in x + 1".repeat(N)),
            format!("y = {} () {}", "[".repeat(N), "]".repeat(N)),
            format!("y = {} ()", each(N, "\\x$ -> ")),
            format!("y x = {} 0", each(N, "if x == $ then $ else ")),
            format!("{}f{N} x y = f0 x []", each(N, "f$ x y = const x (f@ x [])\n")),
            format!(
                "data R = R {{ f0 :: Int {} }}\nr = R {{ f0 = 0 {} }}",
                each(N, ", f@ :: Int"),
                each(N, ", f@ = 0")
            ),
            format!("{}data T9999 a = T a deriving Eq", each(9999, "data T$ a = C$ (T@ a) deriving Eq\n")),
            each(N, "class C$ a\ninstance C$ Int\n"),
        ];
        for source in sources {
            assert_eq!(check_quickly(&source), Outcome::success(""), "for {}", &source[..40]);
        }
    }

    #[test]
    fn what_would_never_be_done_is_refused_with_its_limit() {
        const UNDECIDABLE: &str = "{-# LANGUAGE UndecidableInstances #-}";
        let cases = [
            (format!("x0 = ()\n{}", each(500, "x@ = (x$, x$)\n")), "limit of 2000000 parts"),
            (format!("type T0 a = (a, a)\n{}", each(10, "type T@ a = T$ (T$ a)\n")), "limit of 2000000 parts"),
            (
                format!("{UNDECIDABLE}\nclass C a where c :: a\ninstance C [(a, a)] => C [a]\nx = c ++ \"\""),
                "limit of 500000 steps",
            ),
            (format!("x = 1 {}", "+ 1".repeat(1_000_001)), "limit of 1000000 operators"),
        ];
        for (source, limit) in cases {
            let outcome = check_quickly(&source);
            assert!(outcome.code == Some(1) && outcome.stderr.contains(limit), "{limit}: {outcome:?}");
        }
    }
}
