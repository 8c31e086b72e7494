-- Semigroups, monoids and the wrapper types.
import Control.Applicative
import Data.Functor.Identity
import Data.Monoid
import Data.Ord

main :: IO ()
main = do
  print ("a" <> "b", mconcat ["a", "", "bc"], [a <> b | a <- [LT ..], b <- [LT ..]], LT <> undefined, () <> undefined)
  print ([a <> b | a <- [Nothing, Just "a"], b <- [Nothing, Just "b"]], (show <> const "!" <> mempty) 1)
  print [a <> b | a <- [Left 1, Right 2], b <- [Left 3, Right 4]]
  print (("a", LT) <> ("b", GT) <> mempty, mconcat [("a", "b", "c"), ("d", "e", "f")])
  print (mappend mempty ("a", EQ, (), Sum 1), mconcat (replicate 2 ("a", EQ, (), Sum 1, Product 2)))
  print (foldMap (Dual . show) [1, 2, 3], appEndo (foldMap (Endo . (:)) "abc") "d")
  print (foldMap (All . even) [2, 3], foldMap (Any . even) [2, 3], mempty :: (All, Any), minBound :: (All, Any))
  print (foldMap Sum [1 .. 4], foldMap Product [1 .. 4], Sum 2 * 3 - 1, negate (Product 2), Just (Sum (-1)))
  print (foldMap First [Nothing, Just 1, Just 2], foldMap Last [Just 1, Just 2, Nothing])
  print (First (Just 1) <> undefined, undefined <> Last (Just 1), First (Just 1) >>= pure . succ, sum (Last (Just 2)))
  print (Sum 1 >>= pure . succ, (,) <$> Product 1 <*> Product 2, traverse Just (Dual 1), length (Sum 'a'))
  print (foldMap Alt [Nothing, Just 1, Just 2], Alt "a" <|> pure 'b', Alt "a" < Alt "b", Alt (Identity 1) + 2)
  print (foldMap (Ap . Just . show) [1, 2], Ap [1, 2] + Ap [10, 20], Ap [5] - 1, maxBound :: Ap Maybe Bool)
  print (read "Sum {getSum = 3}" :: Sum Int, read " ( Any { getAny = True } ) " :: Any)
  print (read "[First {getFirst = Just 1}]" :: [First Int], read "Alt {getAlt = [1]}" :: Alt [] Int)
  print (Identity 1 + 2, Just (Identity (-1)), [Identity 'a' .. Identity 'c'], Identity 7 `div` 2, sqrt (Identity 4))
  print (Identity 1 >>= pure . succ, Identity "a" <> mempty, read "Identity 1" :: Identity Int, sum (Identity 1))
  print (read "(Const (-1))" :: Const Int (), getConst (Const "a" <> Const "b"), showsPrec 11 (Const 1) "")
  print (Down 1 < Down 2, compare (Down 1) (Down 2), max (Down 1) (Down 2), min (Down 1) (Down 2), Down 1 + 2)
  print (minBound :: Down Bool, Just (Down (-1)), read "Down 3" :: Down Int, getDown (Down 1 >>= pure . succ))
  print (comparing abs (-2) 1, comparing length "a" "b" <> compare "a" "b")
