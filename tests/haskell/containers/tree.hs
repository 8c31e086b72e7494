-- The functions and instances of Data.Tree, with the order of their effects and their laziness.
import Control.Applicative
import Control.DeepSeq
import Control.Exception
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable
import Data.Functor.Classes
import Data.Tree

divisors :: Int -> (Int, [Int])
divisors n = (n, [d | d <- [2 .. n - 1], n `mod` d == 0])

short :: Show a => Tree a -> String
short = foldTree (\label below -> if null below then show label else "(" ++ unwords (show label : below) ++ ")")

defined :: a -> IO Bool
defined x = (True <$ evaluate x) `catch` \(ErrorCall _) -> return False

main :: IO ()
main = do
  let tree = unfoldTree divisors 24
      small = Node 1 [Node 2 [Node 3 []], Node (-4) []] :: Tree Int
      other = Node 10 [Node 20 [], Node 30 [Node 40 []]] :: Tree Int
      logged n = ([n], divisors n)
  print small
  print (Just (pure 'x' :: Tree Char), read (show tree) == tree, small == other, rootLabel small, subForest other)
  putStr (drawTree (fmap show (unfoldTree divisors 12)))
  putStr (drawForest [Node "two\nlines" [Node "a\nb" [Node "" []], Node "c\nd" []], Node "" []])
  print (flatten tree, levels tree, map short (unfoldForest divisors [8, 1, 6]))
  mapM_ (print . fmap short) [unfoldTreeM logged 24, unfoldTreeM_BF logged 24]
  mapM_ (print . fmap (map short)) [f logged seeds | f <- [unfoldForestM, unfoldForestM_BF], seeds <- [[], [12, 5, 8]]]
  mapM_ (putStrLn . short)
    [ (+) <$> small <*> other, liftA2 (-) small other, small *> other, small <* other, 0 <$ small, small >> other
    , small >>= \x -> fmap (* x) other
    ]
  print (foldr (-) 0 tree, foldl (-) 0 tree, foldl' (-) 0 tree, foldr' (-) 0 tree, foldMap show tree, toList small)
  print (sum tree, product small, maximum tree, minimum tree, length tree, null tree, 6 `elem` tree, foldr1 (-) tree)
  print (fmap short (traverse (\x -> ([x], x * 2)) small))
  print (short (mzip small other), fmap short (munzip (mzip other tree)), eq1 small small, compare1 other small)
  putStrLn (short (fmap (take 3) (mfix (\xs -> fmap (: xs) small))))
  putStrLn (showsPrec1 11 (Node (-1) [Node 2 []] :: Tree Int) "")
  print [map (short . fst) (readsPrec1 p (showsPrec q small "") :: [(Tree Int, String)]) | p <- [0, 11], q <- [0, 11]]
  let endless = unfoldTree (\n -> (n, [2 * n, 2 * n + 1])) (1 :: Int)
  print (take 4 (levels endless), take 5 (flatten (fmap negate endless)), take 30 (drawTree (fmap show endless)))
  print (take 3 (foldMap pure (endless >>= pure)) :: [Int], any (> 1000) endless)
  print =<< sequence
    [ defined (unfoldTree undefined ()), defined (fmap id undefined :: Tree ()), defined (null (undefined :: Tree ()))
    , defined (levels undefined), defined (flatten (Node () undefined)), defined (length (Node undefined []))
    , defined (small *> undefined), defined (small >>= undefined), defined (rnf (Node () [Node undefined []]))
    , defined (foldl' (\_ x -> x) undefined small), defined (unfoldTreeM_BF (const (Just undefined)) ())
    ]
