//! Seeded Haskell pipelines over partial lists give the same with and without the optimiser. The programs of
//! `stgc fuzz` are STG, and so never reach the passes `fuse` and `share`.

use fastrand::Rng;

use crate::command::{Run, Scratch};

/// In a form, `L` stands for a finite list, `N` for a number and `B` for a test. `x`, `y` and `xs` are always bound.
struct Sort {
    ty: &'static str,
    leaves: &'static str,
    forms: &'static str,
}

const LIST: Sort = Sort {
    ty: "[Int]",
    leaves: "xs | xs | [] | [1 .. 4] | [y .. y + 2] | [5, 3 .. -2] | [x, y] | [maxBound - 1 ..] | (y : undefined)",
    forms: "map (\\x -> N) L | filter (\\x -> B) L | L ++ L | N : L | [N, N] | take (N `mod` 5) L | drop (N `mod` 3) L \
        | takeWhile (\\x -> B) L | dropWhile (\\x -> B) L | concatMap (\\x -> L) L | concat [L, L] | L >>= \\y -> L \
        | zipWith (\\x y -> N) L L | map (\\(x, y) -> N) (zip L L) | zipWith (\\x y -> N) [0 ..] L | reverse L \
        | [N|x <- L, B] | [N|x <- L, y <- L] | [N|(x, y) <- zip L [1 ..], let z = L, let xs = z, B] | replicate (N `mod` 4) N \
        | take 3 (iterate (\\x -> N) N) | take 5 (cycle L) | take 2 (repeat N) | [N `mod` 3 .. N `mod` 6] \
        | scanl (\\x y -> N) N L | mapMaybe (\\x -> if B then Just N else Nothing) L | maybeToList (find (\\x -> B) L) \
        | take 4 (unfoldr (\\x -> if B then Nothing else Just (N, x + 1)) N) | findIndices (\\x -> B) L \
        | foldr (\\x xs -> if B then x : xs else xs) L L | foldl (\\xs x -> N : xs) L L | intersperse N L \
        | if B then L else L | (\\xs -> L ++ L) L | (\\y -> L) N | N `seq` L | L `seq` L \
        | case L of { [] -> L; x : xs -> L } | elems (listArray (0, 1 :: Int) L) | Set.toList (Set.fromList L)",
};

const NUMBER: Sort = Sort {
    ty: "Int",
    leaves: "x | x | x | y | y | 1 | 2 | (x + 1) | (6 `div` x)",
    forms: "N + N | N * N | if B then N else N | sum L | product L | length L | maximum L | minimum L | head L | last L \
        | L !! 1 | foldr (\\x y -> N) N L | foldl (\\x y -> N) N L | foldl' (\\x y -> N) N L | foldr1 (\\x y -> N) L \
        | foldr (\\x next y -> if B then y else next N) id L N | fromMaybe N (lookup N (zip L L)) \
        | fromMaybe N (foldM (\\x y -> if B then Nothing else Just N) N L) | (\\xs -> N + N) L | N `seq` N \
        | execState (mapM_ (\\x -> modify (\\y -> N)) L) N \
        | runST (newSTRef N >>= \\cell -> forM_ L (\\x -> modifySTRef' cell (\\y -> N)) >> readSTRef cell)",
};

const TEST: Sort = Sort {
    ty: "Bool",
    leaves: "(even x) | (x < y) | (x /= 2) | (x > 0)",
    forms: "N < N | odd N | B && B | B || B | null L | any (\\x -> B) L | all (\\x -> B) L | N `elem` L | L == L \
        | and [B|x <- L] | or (map (\\x -> B) L)",
};

/// Shows as much of each list as is defined. Which exception comes is left to the optimiser.
const HEADER: &str = r#"import Control.Exception
import Control.Monad
import Control.Monad.ST
import Control.Monad.State
import Data.Array
import Data.List
import Data.Maybe
import Data.STRef
import qualified Data.Set as Set
orBottom action = action `catch` \(SomeException _) -> putStr "_ "
observe list = orBottom (evaluate list >>= \l -> case l of { [] -> return (); n : ns -> number n >> observe ns })
number n = orBottom (evaluate n >>= \m -> putStr (show (m :: Int) ++ " "))
try' name f = putStr name >> forM_ [(0, [3, 1, 2]), (2, []), (3, [2, undefined, 0])] (\(x, xs) -> observe (f x 1 xs) >> putStr "; ") >> putStrLn ""
{-# NOINLINE try' #-}
"#;

fn expression(random: &mut Rng, sort: &Sort, depth: usize) -> String {
    let choices = if depth == 0 || random.u8(..6) == 0 { sort.leaves } else { sort.forms };
    let form = random.choice(choices.split(" | ").collect::<Vec<_>>()).unwrap();
    let fill = |word: &str| match word.split_at_checked(1) {
        Some((hole @ ("L" | "N" | "B"), rest)) if !rest.starts_with(char::is_alphabetic) => {
            let (sort, depth) = match hole {
                "L" => (&LIST, depth - 1),
                "N" => (&NUMBER, random.usize(..depth)),
                _ => (&TEST, random.usize(..depth)),
            };
            expression(random, sort, depth) + rest
        }
        _ => word.to_owned(),
    };
    let text: String = form.split_inclusive(|letter: char| !letter.is_alphabetic()).map(fill).collect();
    format!("({text} :: {})", sort.ty)
}

fn program(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let mut call = |index| format!("  try' \"{index}: \" (\\x y xs -> {})\n", expression(&mut random, &LIST, 4));
    format!("{HEADER}main = do\n{}", (0..40).map(&mut call).collect::<String>())
}

#[test]
fn optimised_pipelines_are_as_defined_as_plain_ones() {
    for seed in 0..8 {
        let source = program(seed);
        let scratch = Scratch::with("p.hs", &source);
        let [plain, optimised] = ["-O0", "--verify"].map(|flag| scratch.stgc(&["run", flag, "p.hs"]).outcome());
        assert_eq!((plain.code, plain.stdout.lines().count()), (Some(0), 40), "seed {seed}: {plain:#?}");
        assert_eq!(optimised, plain, "seed {seed}:\n{source}");
    }
}
