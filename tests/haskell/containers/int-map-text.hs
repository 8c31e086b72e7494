-- IntMap and IntSet in full: how they are shown and read, their error messages, and a few results.
import Control.DeepSeq
import Control.Exception
import Data.Functor.Classes
import qualified Data.IntMap as M
import qualified Data.IntSet as S
import Data.Semigroup (stimes)

attempt :: Show a => a -> IO ()
attempt x = (evaluate (force (show x)) >>= putStrLn) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let table = M.fromList [(3, 'c'), (-1, 'm'), (maxBound, 'z'), (minBound, 'a'), (0, 'o'), (3, 'd')]
      set = S.fromList [200, -1, 1, 2, 70, -100]
      none = M.empty :: M.IntMap Int
  print (table, Just none)
  print (set, Just S.empty)
  print (read (show [Just table]) == [Just table], read " ( fromList [2,1,2] ) " :: S.IntSet)
  print (reads "fromList [(1,2)] rest" :: [(M.IntMap Int, String)], reads "[1]" :: [(S.IntSet, String)])
  print (showsPrec1 11 table "", readsPrec1 0 (show table) == [(table, "")], eq1 table M.empty, compare1 table M.empty)
  print (M.splitRoot table, S.splitRoot set)
  print (M.restrictKeys table (S.fromList [-1 .. 2]), table M.! 3, table M.\\ M.singleton 0 () M.!? 0)
  print (M.fromList [(1, 2), (9, 3)] `M.isProperSubmapOf` M.fromList [(1, 2), (2, 0), (9, 3 :: Int)])
  print (take 2 (M.foldr (:) undefined table), take 2 (S.foldl (flip (:)) undefined set))
  putStr (S.showTree set)
  putStr (S.showTreeWith False True (S.fromList [1, 64, 300]))
  mapM_ attempt [none M.! 3, none M.! (-3), maximum none, minimum none, foldr1 (+) none]
  mapM_ attempt [M.findMin none, M.findMax none, fst (M.deleteFindMin none), fst (M.deleteFindMax none)]
  mapM_ attempt [M.updateMin Just none, M.updateMax Just none, M.deleteMin none, stimes (0 :: Int) (M.singleton 1 1)]
  mapM_ attempt [S.findMin S.empty, S.findMax S.empty, fst (S.deleteFindMin S.empty), fst (S.deleteFindMax S.empty)]
  mapM_ attempt [stimes count set | count <- [2, 0, -1 :: Int]]
  mapM_ attempt [rnf table, rnf set, rnf (M.singleton 1 [errorWithoutStackTrace "deep" :: Int])]
