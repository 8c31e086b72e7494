{-# LANGUAGE BangPatterns, PatternSynonyms, ScopedTypeVariables, ViewPatterns #-}
-- Pattern synonyms in each direction, prefix and infix, with and without signatures.
import Control.Exception
import Data.List (uncons)
import Text.Read (readMaybe)

data Type = Apply String [Type] deriving (Eq, Show)

pattern Arrow :: Type -> Type -> Type
pattern Arrow a b = Apply "->" [a, b]

pattern Whole = Apply "Int" []
pattern List a = Apply "[]" [a]
pattern Text = List (Apply "Char" [])

infixr 5 :->, `Then`
pattern a :-> b = Arrow a b
pattern a `Then` b = a : b

pattern Swap :: a -> b -> (b, a)
pattern Swap a b = (b, a)

pattern Zero, MinusOne :: (Eq a, Num a) => a
pattern Zero = 0
pattern MinusOne = -1

pattern Half = 0.5
pattern Newline = '\n'

pattern Head :: a -> [a]
pattern Head x <- x : _

pattern Both whole first <- whole@(first : _)
pattern Even <- (even -> True)

pattern Parsed :: Read a => a -> String
pattern Parsed x <- (readMaybe -> Just x)

pattern Successor :: Integral n => n -> n
pattern Successor n <- (predecessor -> Just n)
  where
    Successor n = n + 1

predecessor :: Integral n => n -> Maybe n
predecessor Zero = Nothing
predecessor n = Just (n - 1)

-- The builder has several clauses, guards and local bindings, and uses itself.
infixl 5 :>
pattern (:>) :: [a] -> a -> [a]
pattern front :> x <- (uncons . reverse -> Just (x, reverse -> front))
  where
    [] :> x = [x]
    (y : ys) :> x | otherwise = y : rest where rest = ys :> x

pattern Nil :: [a]
pattern Nil <- (null -> True) where Nil = []

{-# COMPLETE Nil, (:>) #-}

pattern Lowest :: forall a. (Bounded a, Eq a) => a
pattern Lowest <- ((== (minBound :: a)) -> True) where Lowest = minBound

-- The result is a function.
pattern Constant :: b -> (() -> b)
pattern Constant b <- (($ ()) -> b) where Constant b = const b

pattern Strict a <- Just !a where Strict a = Just a
pattern Lazy a b <- ~(a, b)
pattern Anything <- _
pattern Backwards a b <- (b, a)

arguments :: Type -> [Type]
arguments (a :-> b) = a : arguments b
arguments _ = []

render :: Type -> String
render Text = "String"
render (List a) = "[" ++ render a ++ "]"
render (a `Arrow` b) = "(" ++ render a ++ " -> " ++ render b ++ ")"
render Whole = "Int"
render (Apply name _) = name

fibonacci :: Int -> Int
fibonacci (Successor n@(Successor m)) = fibonacci n + fibonacci m
fibonacci n = n

sign MinusOne = "minus"
sign Zero = "zero"
sign _ = "other"

Swap topLeft topRight = ('r', 'l')

forced :: a -> IO ()
forced x = (evaluate x >> putStrLn "fine") `catch` \(ErrorCall message) -> putStrLn message

-- `pattern` is still part of a longer name.
patterns, pattern' :: Int
patterns = 1
pattern' = 2

main :: IO ()
main = do
  let t = (Whole :-> Text) :-> List Whole :-> Whole
  putStrLn (unwords (render t : map render (arguments t)))
  print (zipWith Arrow [Whole] [Text], map (Swap 'a') [1, 2], (Whole :->) Whole, 1 `Then` 2 `Then` Nil)
  print (fibonacci 15, sign (-1), sign 0.0, sign Half, Zero :: Double, [Newline], topLeft, topRight)
  print ([x | Head x <- ["ab", "", "c"]], [n | n@Even <- [1 .. 6]], [(w, f) | Both w f <- ["", "xy"]])
  print ([n + 1 :: Int | Parsed n <- words "1 x 2"], [b | Parsed (b :: Bool) <- words "True 1"])
  print (case Nil :> 1 :> 2 :> 3 of { Nil -> Nothing; front :> a :> b -> Just (front, a, b); _ -> Nothing })
  print (case Lowest of { Lowest -> "lowest"; True -> "true" }, case Constant 'k' of Constant k -> k)
  print (do { Head x <- Just ""; return x }, [() | Head {} <- ["a", ""]], patterns + pattern')
  Successor n <- return 5
  let Head (Swap a b) = [(1, 'b')]
      (:>) front _ = "abc"
  print (n, a, b, front)
  forced (Strict (error "the builder is lazy"))
  forced (case Just (error "the matcher is strict") of Strict _ -> ())
  forced (case error "lazy" of Lazy _ _ -> ())
  forced (case error "wildcard" of Anything -> ())
  -- The arguments are matched in their own order, after the whole right side.
  forced (case (error "second", error "first") of Backwards True True -> ())
  forced (case [error "argument", Whole, Whole] of ts -> case Apply "->" ts of { Arrow Whole _ -> (); _ -> () })
  (let Head x = "" in print x) `catch` \(PatternMatchFail _) -> putStrLn "no match"
