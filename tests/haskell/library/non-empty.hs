-- Data.List.NonEmpty on seeded lists, some of which are only partly defined.
{-# LANGUAGE FlexibleInstances, ScopedTypeVariables #-}
import Control.Exception
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable
import Data.Functor.Classes
import Data.List.NonEmpty (NonEmpty (..), (<|))
import qualified Data.List.NonEmpty as N
import Data.Semigroup
import Text.ParserCombinators.ReadP (char, readP_to_S)

-- The text of as much of a value as is defined.
class Observable a where
  inside :: a -> IO String

observe :: Observable a => a -> IO String
observe x = (evaluate x >>= inside) `catch` \(_ :: SomeException) -> return "_"

joined :: String -> IO String -> IO String -> IO String
joined between = liftM2 (\a b -> "(" ++ a ++ between ++ b ++ ")")

instance Observable Int where inside = return . show
instance Observable Bool where inside = return . show
instance Observable a => Observable (Maybe a) where inside = maybe (return "Nothing") observe
instance (Observable a, Observable b) => Observable (a, b) where inside (a, b) = joined "," (observe a) (observe b)
instance Observable a => Observable (NonEmpty a) where inside (x :| xs) = joined ":|" (observe x) (observe xs)
instance Observable a => Observable [a] where
  inside [] = return "[]"
  inside (x : xs) = joined ":" (observe x) (observe xs)

inputs :: [NonEmpty Int]
inputs =
  [undefined, undefined :| [1], 1 :| undefined, 2 :| 2 : 1 : undefined, 1 :| [undefined, 3]] ++ map seeded [0 .. 5]
  where
    seeded size = N.map (\n -> n `div` 65536 `mod` 4) (next size :| take size (iterate next (next (next size))))
    next n = (n * 1103515245 + 987654321) `mod` 2147483648

check :: Observable a => String -> (NonEmpty Int -> a) -> IO ()
check name f = do
  texts <- mapM (observe . f) inputs
  putStrLn (name ++ " " ++ show (foldl' (\h c -> (h * 31 + fromEnum c) `mod` 1000003) 0 (unwords texts)))

main :: IO ()
main = do
  check "cons" (\l -> (0 <| l, N.cons 1 l))
  check "ends" (\l -> ((N.head l, N.tail l), (N.last l, N.init l)))
  check "uncons" N.uncons
  check "toList" (\l -> (N.toList l, toList l))
  check "fromList" (\l -> (N.fromList (N.tail l), N.nonEmpty (N.tail l)))
  check "length" (\l -> ((N.length l, length l), null l))
  check "!!" (\l -> map (l N.!!) [-1 .. 3])
  check "xor" (N.xor . fmap odd)
  check "endless" (\l -> (N.take 4 (N.cycle l), N.take 3 (N.iterate (+ 1) (N.head l) <> N.repeat 0)))
  check "unfoldr" (N.unfoldr N.uncons)
  check "unfold" (N.unfold N.uncons)
  check "insert" (N.insert 2)
  check "map" (\l -> (N.map (+ 1) l, 0 `asTypeOf` N.head l <$ l))
  check "intersperse" (N.intersperse 9)
  check "reverse" N.reverse
  check "scanl" (\l -> (N.scanl (-) 0 l, N.scanl1 (-) l))
  check "scanr" (\l -> (N.scanr (-) 0 l, N.scanr1 (-) l))
  check "transpose" (\l -> N.transpose (l :| [N.singleton 7, l]))
  check "inits" (\l -> (N.inits l, N.tails l))
  check "sort" (\l -> (N.sort l, (N.sortBy (flip compare) l, N.sortWith even l)))
  check "nub" (\l -> (N.nub l, N.nubBy (<) l))
  check "zip" (\l -> (N.zip l (1 <| l), N.zipWith (-) (5 :| [6]) l))
  check "unzip" (N.unzip . fmap (\n -> (n, odd n)))
  check "take" (\l -> [(N.take n l, (N.drop n l, N.splitAt n l)) | n <- [0 .. 2]])
  check "takeWhile" (\l -> (N.takeWhile even l, N.dropWhile even l))
  check "span" (\l -> (N.span even l, N.break even l))
  check "filter" (\l -> (N.filter even l, N.partition even l))
  check "isPrefixOf" (\l -> map (`N.isPrefixOf` l) [[], [1], [2, 2], undefined])
  check "group" (\l -> (N.group l, N.groupBy (<=) l))
  check "groupWith" (\l -> (N.groupWith even l, N.groupAllWith even (toList l)))
  check "group1" (\l -> (N.group1 l, N.groupBy1 (<=) l))
  check "groupWith1" (\l -> (N.groupWith1 even l, N.groupAllWith1 even l))
  check "monad" (\l -> (l >>= \n -> n :| [1], (+) <$> l <*> (1 :| [2])))
  check "semigroup" (\l -> (l <> l, (sconcat (fmap (: []) l), stimes 2 l)))
  check "folds" (\l -> [foldr const 0 l, foldl (\_ n -> n) 0 l, foldr1 const l, foldl1 (\_ n -> n) l, maximum l, sum l])
  check "foldMap" (\l -> (foldMap (: []) l, fold (fmap (: []) l)))
  check "traverse" (traverse (\n -> [n | n < 3]))
  check "mzip" (\l -> (mzip l l, munzip (fmap (\n -> (n, n)) l)))
  check "mfix" (\l -> mfix (\self -> fmap (\n -> n : take 1 self) l))
  check "lifted" (\l -> (eq1 l (2 :| [2]), compare1 l (1 :| []) == GT))
  mapM_ (print . N.group1) (drop 8 inputs)
  putStrLn (showsPrec1 6 (-1 :| [-2]) (showsPrec1 5 ('a' :| "b") ""))
  print (readsPrec1 0 "1 :| [2] x" :: [(NonEmpty Int, String)], read "(3 :| [])" :: NonEmpty Int)
  print (readP_to_S (N.some1 (char 'a')) "aab")
  forM_ [N.head (N.fromList []), (1 :| []) N.!! (-1), (1 :| []) N.!! 1] $ \n ->
    print n `catch` \(ErrorCall message) -> putStrLn message
