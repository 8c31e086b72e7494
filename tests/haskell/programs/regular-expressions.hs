-- Regular expressions parsed by recursive descent, matched by derivatives and turned into automata.
import Data.List

data Regex = Never | Empty | Any | Char Char | Star Regex | Regex :. Regex | Or [Regex]
  deriving (Eq, Ord, Show)

infixr 7 :.

cat :: Regex -> Regex -> Regex
cat Never _ = Never
cat _ Never = Never
cat Empty r = r
cat r Empty = r
cat (a :. b) c = cat a (cat b c)
cat a b = a :. b

alternatives :: [Regex] -> Regex
alternatives rs = case nub (sort (concatMap flatten rs)) of
    [] -> Never
    [r] -> r
    several -> Or several
  where flatten (Or inner) = inner
        flatten r = [r | r /= Never]

nullable :: Regex -> Bool
nullable r = case r of
  Empty -> True
  Star _ -> True
  a :. b -> nullable a && nullable b
  Or rs -> any nullable rs
  _ -> False

derive :: Regex -> Char -> Regex
derive Any _ = Empty
derive (Char x) c | x == c = Empty
derive s@(Star r) c = derive r c `cat` s
derive (a :. b) c = alternatives (derive a c `cat` b : [derive b c | nullable a])
derive (Or rs) c = alternatives (map (`derive` c) rs)
derive _ _ = Never

parse :: String -> Regex
parse = fst . choice
  where
    choice s = case sequence' s of
      (r, '|' : rest) -> let (r', end) = choice rest in (alternatives [r, r'], end)
      done -> done
    sequence' s@(c : _) | c `notElem` "|)" = let (r, rest) = repeats (atom s)
                                                 (r', end) = sequence' rest
                                             in (cat r r', end)
    sequence' s = (Empty, s)
    repeats (r, '*' : s) = repeats (Star r, s)
    repeats (r, '+' : s) = repeats (cat r (Star r), s)
    repeats (r, '?' : s) = repeats (alternatives [Empty, r], s)
    repeats done = done
    atom ('(' : s) = fmap (drop 1) (choice s)
    atom ('.' : s) = (Any, s)
    atom (c : s) = (Char c, s)

automaton :: String -> Regex -> [(Bool, [Maybe Int])]
automaton alphabet start = [(nullable r, [elemIndex (derive r c) states | c <- alphabet]) | r <- states]
  where
    states = explore [] [start]
    explore seen [] = reverse seen
    explore seen (r : queue)
      | r == Never || r `elem` seen = explore seen queue
      | otherwise = explore (r : seen) (queue ++ map (derive r) alphabet)

main :: IO ()
main = do
  print (parse "a(b|c)*.?")
  sequence_ [ putStrLn (source ++ ": " ++ show (filter (nullable . foldl derive (parse source)) samples))
            | source <- ["(a|b)*abb", "a+b?", "(ab)*", "..a.*|"] ]
  mapM_ print (automaton "ab" (parse "(a|b)*abb"))
  where samples = ["", "a", "ab", "abb", "aab", "abab", "babb", "bbab"]
