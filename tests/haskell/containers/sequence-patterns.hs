{-# LANGUAGE OverloadedStrings, PatternSynonyms #-}

-- The pattern synonyms of Data.Sequence, its string literals and its role.
import Data.Coerce (coerce)
import Data.Monoid (Sum (..))
import Data.Sequence (Seq (..))
import qualified Data.Sequence as S
import qualified Data.Sequence as Alone (pattern (:|>))

palindrome :: Eq a => Seq a -> Bool
palindrome (x :<| (middle :|> y)) = x == y && palindrome middle
palindrome _ = True

merge :: Ord a => Seq a -> Seq a -> Seq a
merge Empty ys = ys
merge xs S.Empty = xs
merge left@(x :<| xs) right@(y S.:<| ys)
  | x <= y = x :<| merge xs right
  | otherwise = y :<| merge left ys

lastTwo :: Seq a -> Maybe (a, a)
lastTwo (_ Alone.:|> x :|> y) = Just (x, y)
lastTwo _ = Nothing

main :: IO ()
main = do
  print (map palindrome ["", "a", "ab", "step on no pets", "step on no pots"])
  print (merge (S.fromList [1, 3 .. 29]) (0 :<| 10 :<| 20 :<| Empty :: Seq Int))
  print (map lastTwo [Empty, Empty :|> 'a', Empty :|> 'a' :|> 'b' :|> 'c'], S.reverse "text")
  print ([x | x :<| _ :<| Empty <- ["a", "bc", "def"]], foldr (:<|) Empty [True, False])
  print (case undefined :<| Empty of { Empty -> 0; _ :<| rest -> 1 + length rest })
  print (coerce (S.fromList [1, 2 :: Int]) :: Seq (Sum Int))
