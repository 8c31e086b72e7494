-- Data.Semigroup, Data.Void and Data.Functor.Contravariant.
import Control.DeepSeq
import qualified Control.Category as Category
import Control.Exception
import Control.Monad.Fix
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Ix
import Data.List (sortBy)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Semigroup
import Data.Void

-- Shows how the operation was nested.
data Tree = Leaf | Tree :+ Tree | None
  deriving (Show)

instance Semigroup Tree where (<>) = (:+)
instance Monoid Tree where mempty = None

attempt :: Show a => a -> IO ()
attempt x = (evaluate (force (show x)) >>= putStrLn) `catch` \(ErrorCall message) -> putStrLn ("error: " ++ message)

main :: IO ()
main = do
  let numbers = 5 :| map (\n -> n `div` 256 `mod` 9) (take 12 (iterate (\n -> (n * 75 + 74) `mod` 65537) 4321))
        :: NonEmpty Int
      tagged = zipWith Arg (foldr (:) [] numbers) ['a' ..]
  print (sconcat (fmap (\n -> (Min n, Max n, First n, Last n)) numbers))
  print (foldr1 (<>) (map Min tagged) :: ArgMin Int Char, foldr1 (<>) (map Max tagged) :: ArgMax Int Char)
  print (minimum tagged, maximum tagged, Arg 1 'a' == Arg 1 'b', max (Arg 1 'a') (Arg 1 'b'))
  print (mempty :: Min Int, mempty :: Max Bool, maxBound :: First Bool, minBound :: WrappedMonoid Ordering)
  print (Min 2 * 3 - abs (-1), [Max 'a' .. Max 'c'], succ (Last 1), fromEnum (First 'a'), [WrapMonoid LT ..])
  print (First 1 <> undefined, undefined <> Last 1, sconcat (First 1 :| [undefined]))
  print (Min 1 >>= Min . succ, (+) <$> Max 1 <*> pure 2, traverse Just (Last 1), sum (First 3))
  print (take 2 (getMin (mfix (Min . (1 :)))), fmap (take 2) (mfix (Option . Just . (1 :))))
  print (Option (Just "a") <> mempty <> Option (Just "b"), option 0 succ (Option (Just 1)))
  print (read "Min {getMin = -1}" :: Min Int, read "Arg 1 (Option {getOption = Nothing})" :: Arg Int (Option ()))
  print (appEndo (diff "ab" <> diff "c") "d", take 5 (cycle1 "ab"), WrapMonoid "a" <> mempty)
  print (bimap succ show (Arg 1 2), biList (Arg 1 2), bitraverse Just Just (Arg 1 2), rnf (Min (Arg 'a' (First ()))))
  mapM_ (\n -> attempt (stimes n Leaf) >> attempt (stimesMonoid n Leaf) >> attempt (mtimesDefault n Leaf))
    [-1, 0, 1, 6, 7]
  mapM_ (\n -> attempt (stimes n (Max 1, First 2)) >> attempt (stimes n (Option (Just "a")))) [-1, 0, 2]
  attempt (stimesIdempotentMonoid (-1) "a")
  attempt (fmap absurd (Nothing :: Maybe Void) :: Maybe (), vacuous [] :: [Int], reads "x" :: [(Void, String)])
  attempt (range (undefined :: (Void, Void)), (undefined :: Void) == undefined, compare (undefined :: Void) undefined)
  attempt (absurd (errorWithoutStackTrace "void") :: Int)
  print (filter (getPredicate ((`div` 2) >$< Predicate even <> Predicate (> 0) <> mempty)) [0 .. 9])
  print (sortBy (getComparison (contramap even defaultComparison <> (defaultComparison >$$< negate))) [1 .. 6])
  print (getEquivalence (comparisonEquivalence (abs >$< defaultComparison) <> mempty) 1 (-1))
  print (getEquivalence (0 >$ defaultEquivalence) 'a' 'b', getPredicate (Predicate odd $< 1) (), phantom (Const 1))
  print (getOp (sqrt (Op fst * 4) - recip (Op snd) ** 2) (4, 2), getOp (Op show Category.. Op length) 100)
  print (getOp (contramap succ (Op show) <> mempty <> Op show) 1)
