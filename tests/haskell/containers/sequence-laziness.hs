-- What Data.Sequence evaluates, how it fails, and that huge or reused sequences cost little.
import Control.Applicative (liftA2)
import Control.DeepSeq
import Control.Exception
import Control.Monad.Fix (mfix)
import Data.Foldable
import Data.Semigroup (stimes)
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as S

probe :: String -> a -> IO ()
probe name x = do
  outcome <- try (evaluate x)
  putStrLn (name ++ ": " ++ either (\(ErrorCall message) -> message) (const "fine") outcome)

bottom :: a
bottom = errorWithoutStackTrace "evaluated"

none, three, hundred, holes :: Seq Int
none = S.empty
three = S.fromList [1, 2, 3]
hundred = S.fromList [1 .. 100]
holes = S.fromList (replicate 30 bottom)

main :: IO ()
main = do
  probe "index" (S.index three 3)
  probe "negative index" (S.index three (-1))
  probe "replicate" (S.replicate (-1) ())
  probe "replicateM" (S.replicateM (-1) (Just ()))
  probe "iterateN" (S.iterateN (-1) id ())
  probe "fromFunction" (S.fromFunction (-1) id)
  probe "cycleTaking" (S.cycleTaking 1 none)
  probe "chunksOf" (S.chunksOf 0 three)
  probe "chunksOf nothing" (S.chunksOf 0 none)
  mapM_ (\f -> probe "scan" (f (+) none)) [S.scanl1, S.scanr1]
  mapM_ (\f -> probe "fold" (f (+) none)) [foldl1, foldr1]
  mapM_ (\f -> probe "fold of a view" (f (+) (EmptyL :: ViewL Int))) [foldl1, foldr1]
  mapM_ (\f -> probe "fold of a view" (f (+) (EmptyR :: ViewR Int))) [foldl1, foldr1]
  probe "maximum" (maximum none)
  probe "mfix" (mfix (\n -> S.replicate n 1))

  probe "elements" $ sum $ map (\f -> length (toList (f holes)))
    [ (bottom <|), (|> bottom), (>< holes), S.reverse, fmap bottom, S.mapWithIndex bottom, S.update 9 bottom
    , S.adjust bottom 9, S.insertAt 9 bottom, S.deleteAt 9, S.take 9, S.drop 9, S.intersperse bottom
    , S.zipWith bottom holes, S.scanl bottom bottom, S.scanr bottom bottom, S.filter (const True), S.sortOn (const ())
    , fst . S.unzipWith bottom, liftA2 bottom three, S.cycleTaking 70, const (S.iterateN 9 bottom bottom) ]
  probe "lookup" (S.lookup 9 holes)
  probe "adjust'" (S.adjust' bottom 50 hundred)
  probe "adjust' of a hole" (S.adjust' (const 1) 9 holes)
  probe "sortBy" (S.sortBy (\_ _ -> EQ) holes)
  probe "sortOn" (S.sortOn (bottom :: Int -> Int) (S.singleton 1))
  probe "rnf" (rnf (hundred |> bottom))
  probe "fromList" (S.fromList ([1 .. 20 :: Int] ++ bottom))
  probe "take" (S.take 0 bottom)
  probe "splitAt" (S.splitAt 0 bottom)
  probe "append" (none >< bottom)
  probe "zip" (S.zip none bottom)
  probe "unzip" (S.unzip bottom)
  probe "partition" (S.partition bottom three)
  probe "spanl" (S.spanl (< 3) (three >< holes))
  probe "spanr" (S.spanr (> 1) (holes >< three))
  probe "<*>" (S.empty <*> bottom)
  probe "<*" (none <* bottom)
  probe "*>" (none *> bottom)
  probe "==" (holes == three)
  probe "foldl" (foldl (\_ x -> x) bottom (holes |> 1))
  probe "foldr" (foldr const bottom (1 <| holes))
  probe "foldl' start" (foldl' (\_ x -> x) bottom hundred)
  probe "foldr' start" (foldr' const bottom hundred)
  probe "foldl'" (foldl' (\_ x -> x) 0 (S.update 50 bottom hundred))
  probe "foldr'" (foldr' const 0 (S.update 50 bottom hundred))
  probe "foldlWithIndex" (S.foldlWithIndex (\_ _ x -> x) bottom (holes |> 1))

  let huge = 10 ^ (15 :: Int) :: Int
      numbers = S.fromFunction huge id
      far s = S.index s (length s `div` 3)
  print (far (S.replicate huge 'x'), far (S.cycleTaking huge hundred), far (stimes huge three), far (numbers *> three))
  print (far (fmap (+ 1) numbers), far (S.reverse numbers), far (S.mapWithIndex (+) numbers))
  print (far (S.zip numbers (S.drop 5 numbers)), far (liftA2 (,) numbers hundred), far (S.intersperse 0 numbers))
  print (far (far (S.tails numbers)), far (far (S.inits numbers)), far (S.chunksOf 3 numbers))
  print (far (S.deleteAt 77777 (S.insertAt (huge `div` 2) 0 numbers)), far (numbers >< numbers))
  print (take 3 (toList numbers), S.findIndexR even numbers, S.takeWhileL (< 3) numbers, foldl (\_ x -> x) 0 numbers)
  print (fmap length (S.replicateA huge (Just ())), any (> 5) numbers, far (fst (S.unzip (S.zip numbers numbers))))

  let fibonacci = S.fromFunction 60 (\n -> if n < 2 then n else S.index fibonacci (n - 1) + S.index fibonacci (n - 2))
  print (S.index fibonacci 59, fmap (take 3) (mfix (\xs -> S.fromList ['a' : xs, 'b' : 'c' : xs])))
  S.traverseWithIndex (\i x -> putStr (show (i, x))) (S.take 14 hundred) >>= print . length
