-- Data.Bifunctor, Data.Bifoldable and Data.Bitraversable, on the standard types and on seeded lists of choices.
import Control.DeepSeq
import Control.Exception
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Const
import Data.Ord (comparing)
import Data.Semigroup (Arg (..))

newtype Mixed a b = Mixed [Either a b]
  deriving (Show)

instance Bifunctor Mixed where
  first f (Mixed items) = Mixed (map (first f) items)
  second f (Mixed items) = Mixed (map (second f) items)

instance Bifoldable Mixed where
  bifoldr f g end (Mixed items) = foldr (either f g) end items

instance Bitraversable Mixed where
  bitraverse f g (Mixed items) = Mixed <$> traverse (bitraverse f g) items

seeded :: Int -> Mixed Int Int
seeded size = Mixed [(if odd (n `div` 16) then Left else Right) (n `div` 64 `mod` 4) | n <- take size numbers]
  where
    numbers = tail (iterate (\n -> (n * 75 + 74) `mod` 65537) (size * 977))

check :: Show a => String -> (Mixed Int Int -> a) -> IO ()
check name f = mapM (text . f) inputs >>= putStrLn . unwords . (name :)
  where
    inputs = Mixed (Left 1 : Right 2 : undefined) : map seeded [0, 1, 3, 6]
    text x = evaluate (force (show x)) `catch` \(ErrorCall message) -> return message

main :: IO ()
main = do
  let tagged = bimap (`Arg` 'l') (`Arg` 'r')
      logged n = (show n, n + 1)
  check "bimap" (biList . bimap succ negate)
  check "bifold" (take 2 . bifold . bimap show show)
  check "bifoldl" (bifoldl (-) (*) 1)
  check "bifoldl'" (bifoldl' (-) (*) 1)
  check "bifoldr'" (bifoldr' (-) (*) 1)
  check "bifoldr1" (bifoldr1 const)
  check "bifoldl1" (bifoldl1 (-))
  check "bifoldrM" (bifoldrM (\a b -> logged (a - b)) (\a b -> logged (a * b)) 1)
  check "bifoldlM" (bifoldlM (\a b -> logged (a - b)) (\a b -> logged (a * b)) 1)
  check "bitraverse_" (\m -> (bitraverse_ logged pure m, bifor_ m pure logged, bisequence_ (bimap logged logged m)))
  check "biasum" (biasum . bimap (const Nothing) Just)
  check "binull" binull
  check "bilength" bilength
  check "bielem" (\m -> (bielem 2 m, binotElem 1 m))
  check "bimaximum" (bimaximum . tagged)
  check "biminimum" (biminimum . tagged)
  check "bimaximumBy" (bimaximumBy (comparing even))
  check "biminimumBy" (biminimumBy (comparing even))
  check "bisum" (\m -> (bisum m, biproduct m))
  check "bisum of fractions" (\m -> bisum (bimap ((/ 10) . fromIntegral) ((/ 7) . fromIntegral) m) :: Double)
  check "biconcat" (\m -> (take 2 (biconcat (bimap show show m)), take 1 (biconcatMap show (const "") m)))
  check "biany" (\m -> (biany even even m, biall even odd m, biand (bimap odd odd m), bior (bimap odd odd m)))
  check "bifind" (bifind even)
  check "bitraverse" $ \m ->
    (fst (bimapM logged logged m), fst (bifor m pure logged), fst (bisequence (bimap logged pure m)))
  check "bimapAccumL" (fmap biList . bimapAccumL (\s a -> (s + a, s)) (\s b -> (s * b, s)) 1)
  check "bimapAccumR" (fmap biList . bimapAccumR (\s a -> (s + a, s)) (\s b -> (s * b, s)) 1)
  check "defaults" (\m -> (biList (bimapDefault succ pred m), bifoldMapDefault show show m))
  print (bimap (const 1) (const 2) (undefined :: ((), ())), bilength (undefined :: ((), (), ())))
  print (first succ (1, 2, 3), second succ (1, 2, 3, 4), bimap succ succ (1, 2, 3, 4, 5, 6, 7), first succ (Const 1))
  print (biList (1, 2, 3, 4, 5), biList (Const 1), biList (Right 1), bitraverse logged logged (1, 2, 3, 4, 5, 6))
