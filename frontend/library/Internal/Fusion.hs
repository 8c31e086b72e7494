-- | The twins of the list functions, which the optimiser uses where one makes a list only for another.
--
-- A twin must do just what its function does, with the same strictness, and may call each of its streams once.
module Internal.Fusion (Stream, twins) where

import Internal.Enum (characters, countBy, countTo)
import Internal.Integer (countDown, countFrom, countUp)
import Internal.List (build, foldLeft, foldLeft', foldList, listLength)
import Internal.Primitive (Char (..), once)

-- | A list, as its fold from the right.
type Stream a r = (a -> r -> r) -> r -> r

data Twin = forall function twin. Twin function twin

-- | Each function with a twin. The compiler reads this table, and finds the streams in each twin's type.
twins :: [Twin]
twins =
  [ Twin foldList folded, Twin foldLeft foldedLeft, Twin foldLeft' foldedLeft', Twin listLength counted
  , Twin build built, Twin map mapped, Twin filter filtered, Twin (++) prepended, Twin (++) appended
  , Twin take taken, Twin takeWhile takenWhile, Twin zip zipped, Twin zipWith zippedWith
  , Twin replicate replicated, Twin iterate iterated, Twin countTo countedTo, Twin countBy countedBy
  , Twin characters listedCharacters, Twin countFrom countedFrom, Twin countUp countedUp, Twin countDown countedDown
  ]

folded :: (a -> r -> r) -> r -> Stream a r -> r
folded step end stream = stream step end

foldedLeft :: (b -> a -> b) -> b -> Stream a (b -> b) -> b
foldedLeft step start stream = stream (\x next -> once (\total -> next (step total x))) (once (\total -> total)) start

foldedLeft' :: (b -> a -> b) -> b -> Stream a (b -> b) -> b
foldedLeft' step !start stream =
  stream (\x next -> once (\total -> let !later = step total x in next later)) (once (\total -> total)) start

counted :: Stream a (Int -> Int) -> Int
counted stream = foldedLeft' (\count _ -> count + 1) 0 stream

built :: ((a -> r -> r) -> r -> r) -> Stream a r
built stream step end = stream step end

mapped :: (a -> b) -> Stream a r -> Stream b r
mapped f stream step end = stream (\x rest -> step (f x) rest) end

filtered :: (a -> Bool) -> Stream a r -> Stream a r
filtered test stream step end = stream (\x rest -> if test x then step x rest else rest) end

prepended :: Stream a [a] -> [a] -> [a]
prepended front back = front (:) back

appended :: Stream a r -> Stream a r -> Stream a r
appended front back step end = front step (back step end)

taken :: Int -> Stream a (Int -> r) -> Stream a r
taken count stream step end
  | count > 0 = stream next (once (\ !_ -> end)) count
  | otherwise = end
  where
    next x rest = once (\ !left -> step x (if left == 1 then end else rest (left - 1)))

takenWhile :: (a -> Bool) -> Stream a r -> Stream a r
takenWhile test stream step end = stream (\x rest -> if test x then step x rest else end) end

zipped :: Stream a ([b] -> r) -> [b] -> Stream (a, b) r
zipped stream others step end = zippedWith (,) stream others step end

zippedWith :: (a -> b -> c) -> Stream a ([b] -> r) -> [b] -> Stream c r
zippedWith combine stream others step end = stream next (once (\_ -> end)) others
  where
    next x rest = once (\list -> case list of
      y : ys -> step (combine x y) (rest ys)
      [] -> end)

replicated :: Int -> a -> Stream a r
replicated count x step end = go count
  where
    go left = if left > 0 then step x (go (left - 1)) else end

iterated :: (a -> a) -> a -> Stream a r
iterated f start step _ = go start
  where
    go x = step x (go (f x))

countedTo :: Int -> Int -> Stream Int r
countedTo first limit step end = if first > limit then end else go first
  where
    go !x = step x (if x == limit then end else go (x + 1))

countedBy :: Int -> Int -> Int -> Stream Int r
countedBy !first !distance !final step end = go first
  where
    go !x = step x (if x == final then end else go (x + distance))

listedCharacters :: Char -> Char -> Stream Char r
listedCharacters (Char first) (Char limit) step end = countedTo first limit (\code rest -> step (Char code) rest) end

countedFrom :: Integer -> Integer -> Stream Integer r
countedFrom first distance step _ = go first
  where
    go !x = step x (go (x + distance))

countedUp, countedDown :: Integer -> Integer -> Integer -> Stream Integer r
countedUp first distance limit step end = go first
  where
    go x = if x > limit then end else step x (go (x + distance))
countedDown first distance limit step end = go first
  where
    go x = if x < limit then end else step x (go (x + distance))
