-- | The list functions of the Prelude.
module Internal.List
  ( map, (++), filter, head, last, tail, init, (!!), reverse, scanl, scanl1, scanr, scanr1
  , iterate, repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break, lookup
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  , emptyList, build, foldList, foldLeft, foldLeft', listLength
  ) where

import Data.Char (isSpace)

infixl 9 !!
infixr 5 ++

-- | The failure of the named function on an empty list.
emptyList :: String -> a
emptyList name = errorWithoutStackTrace ("Prelude." ++ name ++ ": empty list")

-- | The list that has this fold. Fusion can leave it unbuilt, so the fold must work for any type of result.
build :: ((a -> [a] -> [a]) -> [a] -> [a]) -> [a]
build fold = fold (:) []

-- | 'foldr' for lists.
foldList :: forall a b. (a -> b -> b) -> b -> [a] -> b
foldList step end list = go list
  where
    go :: [a] -> b
    go [] = end
    go (x : xs) = step x (go xs)

-- | 'foldl' for lists.
foldLeft :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldLeft step start list = go start list
  where
    go :: b -> [a] -> b
    go total [] = total
    go total (x : xs) = go (step total x) xs

-- | 'Data.List.foldl'' for lists.
foldLeft' :: forall a b. (b -> a -> b) -> b -> [a] -> b
foldLeft' step start list = go start list
  where
    go :: b -> [a] -> b
    go !total [] = total
    go !total (x : xs) = go (step total x) xs

-- | 'length' for lists.
listLength :: [a] -> Int
listLength list = foldLeft' (\count _ -> count + 1) 0 list

-- | Applies the function to every element.
map :: forall a b. (a -> b) -> [a] -> [b]
map f list = go list
  where
    go :: [a] -> [b]
    go [] = []
    go (x : xs) = f x : go xs

-- | One list after another.
(++) :: [a] -> [a] -> [a]
front ++ back = copyAhead 16 front back

-- Cells that are there already are copied at once, up to a number, which is much cheaper than a thunk for each.
copyAhead :: Int -> [a] -> [a] -> [a]
copyAhead !_ [] back = back
copyAhead ahead (x : xs) back
  | ahead > 0 && isEvaluated xs = case xs of
      [] -> x : back
      _ -> let !rest = copyAhead (ahead - 1) xs back in x : rest
  | otherwise = x : (xs ++ back)

foreign import prim "isEvaluated#" isEvaluated :: a -> Bool

-- | The elements that pass the test.
filter :: forall a. (a -> Bool) -> [a] -> [a]
filter test list = go list
  where
    go :: [a] -> [a]
    go [] = []
    go (x : xs) = if test x then x : go xs else go xs

-- | The first element, of at least one.
head :: [a] -> a
head (x : _) = x
head [] = emptyList "head"

-- | All but the first element, of at least one.
tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyList "tail"

-- | The last element, of at least one.
last :: [a] -> a
last [] = emptyList "last"
last (first : rest) = go first rest
  where
    go :: b -> [b] -> b
    go x [] = x
    go _ (x : xs) = go x xs

-- | All but the last element, of at least one.
init :: [a] -> [a]
init [] = emptyList "init"
init (first : rest) = go first rest
  where
    go :: b -> [b] -> [b]
    go _ [] = []
    go held (x : xs) = held : go x xs

-- | The element at an index, which counts from zero.
(!!) :: [a] -> Int -> a
list !! index
  | index < 0 = errorWithoutStackTrace "Prelude.!!: negative index"
  | otherwise = go list index
  where
    go :: [b] -> Int -> b
    go [] !_ = errorWithoutStackTrace "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

-- | The elements from last to first.
reverse :: [a] -> [a]
reverse list = go [] list
  where
    go :: [b] -> [b] -> [b]
    go done [] = done
    go done (x : xs) = go (x : done) xs

-- | Every intermediate result of 'foldl', the start first.
scanl :: forall b a. (b -> a -> b) -> b -> [a] -> [b]
scanl step start list = start : go start list
  where
    go :: b -> [a] -> [b]
    go _ [] = []
    go total (x : xs) = let next = step total x in next : go next xs

-- | 'scanl' that starts with the first element.
scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs

-- | The result of 'foldr' for every suffix, the longest first.
scanr :: forall a b. (a -> b -> b) -> b -> [a] -> [b]
scanr step end list = go list
  where
    go :: [a] -> [b]
    go [] = [end]
    go (x : xs) = let later = go xs in step x (head later) : later

-- | 'scanr' that ends with the last element.
scanr1 :: forall a. (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 step (first : rest) = go first rest
  where
    go :: a -> [a] -> [a]
    go x [] = [x]
    go x (y : ys) = let later = go y ys in step x (head later) : later

-- | The value, its image, the image of that, and so on.
iterate :: forall a. (a -> a) -> a -> [a]
iterate f start = go start
  where
    go :: a -> [a]
    go x = x : go (f x)

-- | The value without end, as one cyclic cell.
repeat :: a -> [a]
repeat x = cell
  where
    cell = x : cell

-- | So many copies of the value.
replicate :: Int -> a -> [a]
replicate count x = if count > 0 then x : replicate (count - 1) x else []

-- | The elements, of at least one, over and over.
cycle :: [a] -> [a]
cycle [] = emptyList "cycle"
cycle list = ring
  where
    ring = list ++ ring

-- | The first so many elements, or all if there are fewer.
take :: Int -> [a] -> [a]
take count list
  | count > 0, x : xs <- list = x : take (count - 1) xs
  | otherwise = []

-- | What follows the first so many elements.
drop :: Int -> [a] -> [a]
drop count list
  | count > 0, _ : xs <- list = drop (count - 1) xs
  | otherwise = list

-- | 'take' and 'drop' in one pass.
splitAt :: Int -> [a] -> ([a], [a])
splitAt count list
  | count > 0, x : xs <- list = let (front, back) = splitAt (count - 1) xs in (x : front, back)
  | otherwise = ([], list)

-- | The longest prefix whose elements pass the test.
takeWhile :: forall a. (a -> Bool) -> [a] -> [a]
takeWhile test list = go list
  where
    go :: [a] -> [a]
    go (x : xs) | test x = x : go xs
    go _ = []

-- | The list from the first element that fails the test.
dropWhile :: forall a. (a -> Bool) -> [a] -> [a]
dropWhile test list = go list
  where
    go :: [a] -> [a]
    go (x : xs) | test x = go xs
    go rest = rest

-- | 'takeWhile' and 'dropWhile' in one pass.
span :: forall a. (a -> Bool) -> [a] -> ([a], [a])
span test list = go list
  where
    go :: [a] -> ([a], [a])
    go (x : xs) | test x = let (front, back) = go xs in (x : front, back)
    go rest = ([], rest)

-- | Splits the list before the first element that passes the test.
break :: (a -> Bool) -> [a] -> ([a], [a])
break test list = span (\x -> not (test x)) list

-- | The value of the first pair with the key.
lookup :: forall a b. Eq a => a -> [(a, b)] -> Maybe b
lookup wanted pairs = go pairs
  where
    go :: [(a, b)] -> Maybe b
    go [] = Nothing
    go ((key, value) : rest) = if wanted == key then Just value else go rest

-- | Pairs the elements at each position, as far as the shorter list goes.
zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

-- | 'zip' for three lists.
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

-- | Combines the elements at each position, as far as the shorter list goes.
zipWith :: forall a b c. (a -> b -> c) -> [a] -> [b] -> [c]
zipWith combine first second = go first second
  where
    go :: [a] -> [b] -> [c]
    go (x : xs) (y : ys) = combine x y : go xs ys
    go _ _ = []

-- | 'zipWith' for three lists.
zipWith3 :: forall a b c d. (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 combine first second third = go first second third
  where
    go :: [a] -> [b] -> [c] -> [d]
    go (x : xs) (y : ys) (z : zs) = combine x y z : go xs ys zs
    go _ _ _ = []

-- | The first components and the second ones, in one lazy pass.
unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

-- | 'unzip' for triples.
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)

-- | The lines of a text, without their ends. A line can be read before its end has arrived.
lines :: String -> [String]
lines [] = []
lines text = let (line, later) = go text in line : later
  where
    -- Both results are plain selections from a pair, so a long line is not held by what follows it.
    go :: String -> (String, [String])
    go [] = ([], [])
    go ('\n' : rest) = ([], lines rest)
    go (c : rest) = let (line, later) = go rest in (c : line, later)

-- | The parts of a text between white space.
words :: String -> [String]
words [] = []
words text@(first : others)
  | isSpace first = words others
  | otherwise = let (word, later) = go text in word : later
  where
    go :: String -> (String, [String])
    go [] = ([], [])
    go (c : rest)
      | isSpace c = ([], words rest)
      | otherwise = let (word, later) = go rest in (c : word, later)

-- | The lines, each followed by a line end.
unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

-- | The words, with a space between each two.
unwords :: [String] -> String
unwords [] = []
unwords (first : rest) = first ++ go rest
  where
    go :: [String] -> String
    go [] = []
    go (word : later) = ' ' : word ++ go later
