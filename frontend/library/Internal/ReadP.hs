-- | The processes behind 'ReadP', and the parsers that need to see them.
module Internal.ReadP (ReadP, ReadS, get, look, skip, pfail, (+++), (<++), gather, readP_to_S, readS_to_P) where

import Internal.Monad

infixr 5 +++, <++

-- | A parser as a function: each way to read a prefix, with the rest of the input.
type ReadS a = String -> [(a, String)]

-- | What a parser does next.
data Process a
  = -- | Consumes a character.
    Consume (Char -> Process a)
  | -- | Sees the rest of the input.
    Peek (String -> Process a)
  | -- | Has a result here, and goes on.
    Yield a (Process a)
  | -- | Knows all its remaining results, of which there is at least one.
    Finish [(a, String)]
  | Stop

-- | The process with just these results.
finish :: [(a, String)] -> Process a
finish [] = Stop
finish known = Finish known

-- | The results of a process on an input.
results :: Process a -> ReadS a
results process input = case process of
  Consume next | c : rest <- input -> results (next c) rest
  Peek next -> results (next input) input
  Yield a next -> (a, input) : results next input
  Finish known -> known
  _ -> []

-- | Runs two processes in step, so that neither holds on to input that both have consumed.
merge :: Process a -> Process a -> Process a
merge (Yield a left) right = Yield a (merge left right)
merge left (Yield a right) = Yield a (merge left right)
merge Stop right = right
merge left Stop = left
merge (Consume left) (Consume right) = Consume (\c -> merge (left c) (right c))
merge (Finish left) (Finish right) = Finish (left ++ right)
merge (Finish left) right = Peek (\input -> Finish (left ++ results right input))
merge left (Finish right) = Peek (\input -> Finish (results left input ++ right))
merge (Peek left) (Peek right) = Peek (\input -> merge (left input) (right input))
merge (Peek left) right = Peek (\input -> merge (left input) right)
merge left (Peek right) = Peek (\input -> merge left (right input))

-- | A parser of values of a type.
newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

-- | The process of a parser, given what follows it.
andThen :: ReadP a -> (a -> Process r) -> Process r
andThen (ReadP parser) next = parser next

-- | The process of a parser that nothing follows.
start :: ReadP a -> Process a
start parser = andThen parser (\a -> Yield a Stop)

instance Functor ReadP where
  fmap f parser = ReadP (\next -> andThen parser (\a -> next (f a)))

instance Applicative ReadP where
  pure a = ReadP (\next -> next a)
  function <*> argument = function >>= \f -> fmap f argument
  first *> second = first >> second

instance Monad ReadP where
  first >>= second = ReadP (\next -> andThen first (\a -> andThen (second a) next))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

-- | Consumes the next character.
get :: ReadP Char
get = ReadP Consume

-- | The rest of the input, which stays unconsumed.
look :: ReadP String
look = ReadP Peek

-- | Consumes so many characters.
skip :: Int -> ReadP ()
skip count = ReadP (\next -> skipping count next)
  where
    skipping :: Int -> (() -> Process r) -> Process r
    skipping n next = if n == 0 then next () else Consume (\_ -> skipping (n - 1) next)

-- | The parser with no result.
pfail :: ReadP a
pfail = ReadP (\_ -> Stop)

-- | The results of both parsers.
(+++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\next -> merge (andThen left next) (andThen right next))

-- | The results of the left parser, or of the right one if the left has none.
(<++) :: forall a. ReadP a -> ReadP a -> ReadP a
left <++ right = look >>= probe 0 (start left)
  where
    -- Runs the left parser ahead on the input that was looked at, as far as its first result.
    probe :: Int -> Process a -> String -> ReadP a
    probe !consumed process input = case process of
      Consume next | c : rest <- input -> probe (consumed + 1) (next c) rest
      Peek next -> probe consumed (next input) input
      Yield _ _ -> skip consumed >> ReadP (\next -> resume process next)
      Finish _ -> ReadP (\next -> resume process next)
      _ -> right

-- | Goes on from each result of a process.
resume :: Process a -> (a -> Process r) -> Process r
resume process next = case process of
  Consume later -> Consume (\c -> resume (later c) next)
  Peek later -> Peek (\input -> resume (later input) next)
  Yield a later -> merge (next a) (resume later next)
  Finish known -> finish (concatMap (\(a, rest) -> results (next a) rest) known)
  Stop -> Stop

-- | Gives the text that the parser consumed too. The parser must not be built with 'readS_to_P'.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP (\next -> record next [] (start parser))
  where
    record :: ((String, b) -> Process r) -> String -> Process b -> Process r
    record next seen process = case process of
      Consume later -> Consume (\c -> record next (c : seen) (later c))
      Peek later -> Peek (\input -> record next seen (later input))
      Yield a later -> merge (next (reverse seen, a)) (record next seen later)
      Finish _ -> errorWithoutStackTrace "do not use readS_to_P in gather!"
      Stop -> Stop

-- | Runs a parser. The results that consume least come first.
readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = results (start parser)

-- | A function as a parser. What follows it backtracks.
readS_to_P :: ReadS a -> ReadP a
readS_to_P function = ReadP (\next -> Peek (\input -> resume (finish (function input)) next))
