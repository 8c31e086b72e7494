-- Measures the collector with a large live heap: builds a full-text index in a trie, then queries and revises it.
module Main (main) where

import Control.Monad (foldM_)
import Data.Array
import Data.Char (chr, ord)
import Data.Function (on)
import Data.List (foldl', groupBy, sortOn)
import Data.Ord (Down (..))

data Posting = Posting {document :: !Int, place :: !Int}
  deriving (Eq, Ord)

-- A ternary search tree, with the postings of each word newest first.
data Trie = Empty | Node {letter :: !Char, postings :: ![Posting], below :: !Trie, next :: !Trie, above :: !Trie}

alter :: ([Posting] -> [Posting]) -> String -> Trie -> Trie
alter _ [] trie = trie
alter f word@(c : _) Empty = alter f word (Node c [] Empty Empty Empty)
alter f word@(c : rest) node = case compare c (letter node) of
  LT -> node {below = alter f word (below node)}
  GT -> node {above = alter f word (above node)}
  EQ
    | null rest -> node {postings = f (postings node)}
    | otherwise -> node {next = alter f rest (next node)}

descend :: String -> Trie -> Maybe Trie
descend [] _ = Nothing
descend _ Empty = Nothing
descend word@(c : rest) node = case compare c (letter node) of
  LT -> descend word (below node)
  GT -> descend word (above node)
  EQ -> if null rest then Just node else descend rest (next node)

occurrences :: Trie -> String -> [Posting]
occurrences trie word = maybe [] postings (descend word trie)

foldTrie :: (a -> [Posting] -> a) -> a -> Trie -> a
foldTrie _ z Empty = z
foldTrie f z node = foldl' (foldTrie f) (f z (postings node)) [below node, next node, above node]

data Census = Census {nodes :: !Int, distinctWords :: !Int, totalWords :: !Int}
  deriving (Show)

census :: Trie -> Census
census = foldTrie count (Census 0 0 0)
  where
    count (Census n d t) found = Census (n + 1) (if null found then d else d + 1) (t + length found)

data Query = Word String | Phrase String String | Prefix String | Query :&: Query | Query :|: Query

-- The documents that match, in descending order.
search :: Trie -> Query -> [Int]
search trie query = case query of
  Word word -> documents (occurrences trie word)
  Phrase a b -> documents (both [Posting d (p + 1) | Posting d p <- occurrences trie a] (occurrences trie b))
  Prefix start -> maybe [] (foldTrie (\found -> oneOf found . documents) [] . next) (descend start trie)
  a :&: b -> both (search trie a) (search trie b)
  a :|: b -> oneOf (search trie a) (search trie b)
  where
    documents = distinct . map document
    distinct (x : rest) = x : distinct (dropWhile (== x) rest)
    distinct [] = []

both :: Ord a => [a] -> [a] -> [a]
both left@(x : xs) right@(y : ys) = case compare x y of
  GT -> both xs right
  EQ -> x : both xs ys
  LT -> both left ys
both _ _ = []

oneOf :: Ord a => [a] -> [a] -> [a]
oneOf left@(x : xs) right@(y : ys) = case compare x y of
  GT -> x : oneOf xs right
  EQ -> x : oneOf xs ys
  LT -> y : oneOf left ys
oneOf xs ys = xs ++ ys

randoms :: Int -> [Int]
randoms = drop 3 . iterate (\seed -> seed * 48271 `mod` 2147483647)

-- Short words are common and long ones rare, as in a real language.
spell :: Int -> String
spell r = take (2 + r `mod` 7) [chr (ord 'a' + n `mod` 13) | n <- iterate (`div` 13) (r `div` 7)]

type Library = Array Int [String]

data Index = Index {library :: Library, trieOf :: !Trie}

write :: Int -> [String]
write number = map spell (take 100 (randoms (1 + 7919 * number)))

addDocument :: Trie -> (Int, [String]) -> Trie
addDocument trie (number, text) = foldl' add trie (zip [0 ..] text)
  where
    add t (position, word) = alter (Posting number position :) word t

withdraw :: Index -> Int -> Index
withdraw (Index texts trie) number = Index texts (foldl' (flip (alter others)) trie (texts ! number))
  where
    others = filter ((/= number) . document)

-- The word in its context, in the documents that use it most.
excerpts :: Index -> String -> [String]
excerpts (Index texts trie) word = [excerpt posting | posting : _ <- sortOn (Down . length) byDocument]
  where
    byDocument = groupBy ((==) `on` document) (occurrences trie word)
    excerpt posting = unwords (take 5 (drop (place posting - 2) (texts ! document posting)))

completions :: Trie -> String -> [String]
completions trie start = maybe [] (map (start ++) . endings . next) (descend start trie)
  where
    endings Empty = []
    endings (Node c found left middle right) =
      endings left ++ [[c] | not (null found)] ++ map (c :) (endings middle) ++ endings right

queries :: [String] -> [Query]
queries (a : b : c : d : rest) = [Phrase a b, Word (take 2 a) :&: (Word c :|: Word d), Prefix (a ++ c)] ++ queries rest
queries _ = []

revise :: Index -> Int -> IO Index
revise current turn = do
  let chosen = take 25 (map (`mod` length (library current)) (randoms turn))
      matches = [length (search (trieOf current) query) | n <- chosen, query <- queries (library current ! n)]
  putStrLn (show (sum matches) ++ " matches in " ++ show (census (trieOf current)))
  let word = take 2 (head (library current ! turn))
  print (word, length (completions (trieOf current) word), take 2 (excerpts current word))
  return (foldl' withdraw current chosen)

main :: IO ()
main = do
  let count = 1500
      texts = listArray (0, count - 1) (map write [0 ..])
  foldM_ revise (Index texts (foldl' addDocument Empty (assocs texts))) [1 .. 4]
