//! What the optimiser gains, told by counters and by the STG that it leaves. `programs` checks that it is right.

use stgc_stg::passes::PASSES;

use crate::command::{Outcome, Run, STGC, Scratch, limited};

/// The bytes that a program allocates, once its output has been checked.
fn allocation(source: &str, flags: &[&str], output: &str) -> u64 {
    let scratch = Scratch::with("p.hs", source);
    let run = scratch.stgc(&["run", "--verify"]).args(flags).args(["p.hs", "+RTS", "-s"]).outcome();
    assert_eq!(run.stdout.trim_end(), output, "{run:#?}");
    run.counter("bytes allocated in the heap").unwrap()
}

fn optimised(file: &str, source: &str) -> String {
    let run = Scratch::with(file, source).stgc(&["emit", "stg", "--verify", file]).outcome();
    assert_eq!(run.code, Some(0), "{run:#?}");
    run.stdout
}

#[test]
fn these_loops_allocate_nothing() {
    let loops = [
        ("print (sum (map (* 2) (filter even [1 .. n])))", "500001000000"),
        ("print (length [() | x <- [1 .. n `div` 1000], y <- [1 .. x], odd (x + y)])", "250000"),
        ("print (foldl (+) 0 (take n (concatMap (\\x -> [x, x + 1]) [1, 3 ..])) :: Int)", "500000500000"),
        ("print (all (> 0) (takeWhile (< n) [1 ..]))", "True"),
        ("foldM (\\total x -> return $! total + x) 0 [1 .. n] >>= print", "500000500000"),
        // It is overloaded, and not strict in its second argument.
        (
            "let go i x = if i == 0 then 0 else if x < 0 then x else go (i - 1) (x + 1.5) in print (go n 0 :: Double)",
            "0.0",
        ),
    ];
    for (body, output) in loops {
        let source = format!("import Control.Monad\nmain = {body}\nn :: Int\nn = 1000000\n{{-# NOINLINE n #-}}");
        let bytes = allocation(&source, &[], output);
        assert!(bytes < 100_000, "`{body}` allocates {bytes} bytes");
    }
}

#[test]
fn words_and_strict_vectors_stay_unboxed() {
    let source = "import Control.Applicative\nimport Data.List\nimport Data.Word\n\
        data V a = V !a !a deriving (Functor, Show)\n\
        instance Applicative V where { pure a = V a a; V f g <*> V a b = V (f a) (g b) }\n\
        step v i = let w = i * 0x9e3779b97f4a7c15 :: Word64 in liftA2 max v (V (fromIntegral w) (fromIntegral i / 2 ^ 20))\n\
        main = print (foldl' step (pure (0 :: Double)) [1 .. 2 ^ 20])";
    assert!(allocation(source, &[], "V 1.8446734158759066e19 1.0") < 100_000);
}

#[test]
fn an_interpreter_in_its_own_monad_takes_all_its_arguments() {
    let source = "import Control.Monad\nnewtype M a = M { run :: Int -> (a, Int) }\n\
        instance Functor M where fmap = liftM\n\
        instance Applicative M where { pure a = M (\\s -> (a, s)); (<*>) = ap }\n\
        instance Monad M where m >>= f = M (\\s -> case run m s of (a, t) -> run (f a) t)\n\
        data E = Tick | Both [E] | Name String\n\
        eval Tick = M (\\s -> s `seq` (1, s + 1))\neval (Name s) = return (length s)\n\
        eval (Both es) = mapM eval es >>= \\ns -> return $! sum ns\n\
        main = print (run (eval (iterate (\\e -> Both [e, e]) Tick !! 9)) 0)";
    let stg = optimised("p.hs", source);
    let head = stg.lines().find(|line| line.starts_with("eval = ")).unwrap();
    assert_eq!(head.matches(':').count(), 2, "{head}");
}

#[test]
fn work_that_no_call_changes_is_shared() {
    let source = "shares :: [Int] -> [Int]\nshares xs = [x * 10000 `div` sum (reverse xs) | x <- xs]\n\
                  {-# NOINLINE shares #-}\nmain = print (sum (shares (replicate 2000 3)))";
    assert_is_shared(source, "10000");
}

#[test]
fn such_work_is_shared_when_it_ends_by_taking_a_field() {
    let source = "data T = Leaf Int | Node T T\n\
        parse :: [T] -> [Int] -> T\nparse (t : _) [] = t\n\
        parse (a : b : ts) (0 : ns) = parse (Node a b : ts) ns\nparse ts (n : ns) = parse (Leaf n : ts) ns\n\
        walk :: Int -> T -> Int\nwalk k (Leaf n) = n\nwalk k (Node a b) = walk (k `div` 2) (if even k then a else b)\n\
        input :: [Int]\ninput = 1 : concat (replicate 2000 [2, 0])\n\
        main = print (sum [walk (2 * k) (parse [] input) | k <- [1 .. 1000]])";
    assert_is_shared(source, "2000");
}

fn assert_is_shared(source: &str, output: &str) {
    let unshared = allocation(source, &["--skip", "share-1", "--skip", "share-2"], output);
    assert!(100 * allocation(source, &[], output) < unshared);
}

#[test]
fn a_thunk_that_is_entered_once_is_not_updated() {
    let source = |uses: &str| {
        format!(
            "work:noinline = \\n -> case n of {{ 0# -> Done; default -> case -# n 1# of m -> work m }};
             pick:noinline = \\n x -> case n of {{ 0# -> Skipped; default -> {uses} }};
             main = \\ => let lazy = \\ => work 9# in pick 1# lazy"
        )
    };
    assert!(optimised("p.stg", &source("x")).contains("lazy = \\ ->"));
    assert!(optimised("p.stg", &source("Pair x x")).contains("lazy = \\ =>"));
}

#[test]
fn noinline_is_respected() {
    let source = |pragma: &str| format!("{pragma}\ntriple :: Int -> Int\ntriple x = 3 * x\nmain = print (triple 5)");
    assert!(optimised("p.hs", &source("{-# NOINLINE triple #-}")).contains("triple"));
    assert!(!optimised("p.hs", &source("")).contains("triple"));
}

#[test]
fn specialisation_and_inlining_come_to_an_end() {
    let source = "
depth :: Show a => Int -> a -> Int
depth n x = if n == 0 then length (show x) else depth (n - 1) [x]
newtype Loop = Loop (Loop -> Int)
spin l@(Loop f) = f l
main = print (depth 40 'x') >> if depth 1 () == 0 then print (spin (Loop spin)) else return ()";
    let scratch = Scratch::with("p.hs", source);
    let run = limited(STGC, &["-t 60"]).args(["run", "--verify"]).arg(scratch.path("p.hs")).outcome();
    assert_eq!(run, Outcome::success("81\n"));
}

#[test]
fn a_cycle_of_small_functions_is_not_unrolled() {
    let source = "
        say:noinline = \\n -> n;
        open = \\n -> case >=# n 0# of { 0# -> say 1#; default -> case say 2# of a -> say 3# };
        fork = \\t n -> case +# n 1# of m -> case t of { Fork l r ->
            case open n of a -> case leaf l 0# of b -> case say 0# of c -> leaf r m };
        leaf = \\t n -> case +# n 1# of m -> case t of { Leaf -> say n; Tip -> say m;
            Link u -> case open n of a -> case u of { Stop -> say m; v -> fork v m } };
        tree:noinline = \\ => let l = \\ -> Leaf in let f = \\ -> Fork l l in let a = \\ -> Link f in Fork a a;
        main = \\ => case fork tree 0# of n -> case fork tree 0# of m -> Sum n m";
    let stg = optimised("p.stg", source);
    assert!(stg.lines().count() < 200, "{stg}");
}

#[test]
fn each_pass_can_be_skipped_and_what_it_leaves_runs() {
    let scratch = Scratch::with("p.hs", "main = print [sum [x * y | y <- [1 .. 4], odd y] | x <- [1 .. 3]]");
    let expected = Outcome::success("[4,8,12]\n");
    for pass in PASSES.iter().filter(|pass| pass.is_optimisation).map(|pass| pass.name) {
        for flags in [["--skip", pass], ["--after", pass]] {
            scratch.write("left.stg", scratch.stgc(&["emit", "stg", "p.hs"]).args(flags).outcome().stdout);
            assert_eq!(scratch.stgc(&["run", "--engine", "machine", "left.stg"]).outcome(), expected, "{flags:?}");
        }
    }
}

#[test]
fn bench_passes_on_arguments_and_input() {
    let scratch =
        Scratch::with("p.hs", "import System.Environment\nmain = do { [a] <- getArgs; \"b\" <- getLine; putStr a }");
    scratch.write("input", "b\n");
    let run = scratch.stgc(&["bench", "--runs", "1", "--json", "--stdin", "input", "p.hs", "--", "a"]).outcome();
    assert!(run.code == Some(0) && run.stdout.contains("\"run_seconds\""), "{run:#?}");
    scratch.stgc(&["bench", "--runs", "1", "p.hs"]).outcome().assert_fails(1, "failed");
}
