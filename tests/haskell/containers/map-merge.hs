-- Merging maps by tactics: results, the order of effects and strictness. Also the instances of maps, and nubOrd.
import Control.Category ((>>>))
import qualified Control.Category as Category
import Control.Exception (ErrorCall (..), evaluate, try)
import Data.Bifoldable (bifoldMap, bifoldl, bifoldr)
import Data.Containers.ListUtils
import Data.Functor.Classes
import qualified Data.Map as M
import Data.Map.Merge.Lazy
import qualified Data.Map.Merge.Strict as Strict
import Data.Semigroup (stimes)

type Logged = (,) [Int]

sample :: Int -> Int -> M.Map Int Int
sample seed count = M.fromList (take count [(x `div` 65536 `mod` 16, x `mod` 10) | x <- tail (iterate next seed)])
  where
    next x = (x * 1103515245 + 12345) `mod` 2147483648

some :: Int -> Maybe Int
some x = if x `mod` 3 == 0 then Nothing else Just x

missing :: (Int -> Int -> Int) -> [WhenMissing Logged Int Int Int]
missing f =
  [dropMissing, preserveMissing, Strict.preserveMissing', filterMissing (\k x -> even (f k x))]
    ++ [filterAMissing (\k x -> ([k], even (f k x))), pure (f 1 2), Category.id, lmapWhenMissing (f 1) partial]
    ++ [tactic f | tactic <- [mapMissing, Strict.mapMissing]]
    ++ [tactic (\k x -> Just (f k x)) | tactic <- [mapMaybeMissing, Strict.mapMaybeMissing]]
    ++ [tactic (\k x -> ([k], f k x)) | tactic <- [traverseMissing, Strict.traverseMissing]]
    ++ [tactic (\k x -> ([k], Just (f k x))) | tactic <- [traverseMaybeMissing, Strict.traverseMaybeMissing]]
    ++ [change (f 1) partial | change <- [fmap, mapWhenMissing, Strict.mapWhenMissing]]
    ++ [f <$> partial <*> partial, partial >>= \y -> mapMissing (\_ x -> f x y), partial >>> mapMissing f]
  where
    partial = traverseMaybeMissing (\k x -> ([k], some (k + x)))

matched :: (Int -> Int -> Int) -> [WhenMatched Logged Int Int Int Int]
matched f =
  [tactic (const f) | tactic <- [zipWithMatched, Strict.zipWithMatched]]
    ++ [tactic (\_ x y -> Just (f x y)) | tactic <- [zipWithMaybeMatched, Strict.zipWithMaybeMatched]]
    ++ [tactic (\k x y -> ([-k], f x y)) | tactic <- [zipWithAMatched, Strict.zipWithAMatched]]
    ++ [tactic (\k x y -> ([-k], Just (f x y))) | tactic <- [zipWithMaybeAMatched, Strict.zipWithMaybeAMatched]]
    ++ [change (f 1) partial | change <- [fmap, mapWhenMatched, Strict.mapWhenMatched]]
    ++ [change (f 1) partial | change <- [contramapFirstWhenMatched, contramapSecondWhenMatched]]
    ++ [pure (f 1 2), f <$> partial <*> partial, partial >>= \z -> fmap (f z) partial, partial >>> partial, Category.id]
  where
    partial = zipWithMaybeAMatched (\k x y -> ([-k], some (k + x - y)))

digest :: ([Int], M.Map Int Int) -> Int
digest (effects, m) = foldl mix (fromEnum (M.valid m)) (effects ++ M.keys m ++ M.elems m)
  where
    mix total x = (total * 31 + x) `mod` 9973

survives :: a -> IO Char
survives value = either (\(ErrorCall _) -> '-') (const '+') <$> try (evaluate value)

main :: IO ()
main = do
  let a = sample 1 12
      b = sample 2 9
      no _ _ = errorWithoutStackTrace "no"
      keepFirst = zipWithAMatched (\k x _ -> ([-k], x))
  print (merge preserveMissing (mapMissing (+)) (zipWithMaybeMatched (\_ x y -> some (x * y))) a b)
  print (mergeA (missing (-) !! 12) (missing (+) !! 12) keepFirst a b)
  print [digest (mergeA tactic tactic keepFirst a b) | tactic <- missing (-)]
  print [digest (mergeA dropMissing preserveMissing tactic a b) | tactic <- matched (-)]
  print ([runWhenMissing t 3 4 | t <- take 6 (missing (-))], [runWhenMatched t 3 4 5 | t <- take 6 (matched (-))])
  mapM survives [snd (mergeA tactic dropMissing keepFirst a M.empty) | tactic <- missing no] >>= putStrLn
  mapM survives [snd (mergeA tactic dropMissing keepFirst (no 0 0 <$ a) M.empty) | tactic <- missing (-)] >>= putStrLn
  mapM survives [snd (runWhenMissing tactic 1 1) | tactic <- missing no] >>= putStrLn
  mapM survives [runWhenMissing tactic 1 1 | tactic <- missing no] >>= putStrLn
  mapM survives [snd (mergeA dropMissing dropMissing tactic a b) | tactic <- matched no] >>= putStrLn
  mapM survives [runWhenMatched tactic 1 1 1 | tactic <- matched no] >>= putStrLn

  let small = M.fromList [(-1, "a"), (2 :: Int, "b")]
  print (Just small, stimes 0 small, stimes 3 small, mconcat [M.singleton 2 "c", small])
  print (reads "(fromList [(2,'a'),(1,'b'),(2,'c')]) x" :: [(M.Map Int Char, String)])
  print (reads "Just fromList []" :: [(Maybe (M.Map Int Char), String)])
  print (showsPrec1 11 small "", showsPrec2 0 small "", showsPrec1 11 (M.keysSet small) "", eq2 small small)
  print (compare2 small M.empty, readsPrec1 0 "fromList [(1,'a')]" :: [(M.Map Int Char, String)])
  print (bifoldMap show id small, bifoldr shows (++) "." small, bifoldl (flip shows) (++) "." small)
  print (map M.valid [M.fromDistinctAscList [(2, ()), (1 :: Int, ())], M.mapKeysMonotonic negate (() <$ a)])
  print (nubOrd (M.elems a), nubOrdOn even (M.keys a), nubInt (M.elems b), nubIntOn (`mod` 3) (M.keys b))
  print (take 3 (nubOrd (cycle "abacus")), take 2 (nubInt (1 : 1 : 2 : undefined)))
