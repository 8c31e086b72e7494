-- Control.DeepSeq: how far each instance evaluates, and the functions on top of `rnf`.
import Control.Applicative
import Control.DeepSeq
import Control.Exception
import Data.Array
import Data.Complex
import Data.Functor.Identity
import Data.IORef
import Data.Int
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Ratio
import Data.Word
import System.Exit

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance NFData1 Tree where
  liftRnf _ Leaf = ()
  liftRnf element (Node left x right) = liftRnf element left `seq` element x `seq` liftRnf element right

instance NFData a => NFData (Tree a) where
  rnf = rnf1

hole :: Int
hole = errorWithoutStackTrace "hole"

-- Prints `!` for each value whose evaluation reaches a hole, and a dot for the others.
report :: String -> [()] -> IO ()
report name units = do
  marks <- mapM (\unit -> (evaluate unit >> return '.') `catch` \(ErrorCall _) -> return '!') units
  putStrLn (name ++ ": " ++ marks)

-- Evaluates a container with a number in it, and then with a hole.
both :: NFData a => (Int -> a) -> [()]
both wrap = [rnf (wrap 1), rnf (wrap hole)]

main :: IO ()
main = do
  report "numbers" $ concat
    [ both id, both toInteger, both (\n -> fromIntegral n :: Word8), both (\n -> fromIntegral n :: Int32)
    , both (\n -> fromIntegral n :: Double), both (% 3), both (\n -> Just n :+ Nothing), both (> 0), both (compare 0)
    ]
  report "lists" $ concat [both (: []), both (\n -> [1, 2, n]), both (\n -> 1 : replicate n hole `seq` "a"), both show]
  report "sums" $ concat
    [both Just, both (Left :: Int -> Either Int ()), both (Right :: Int -> Either () Int), both ExitFailure]
  report "tuples" $ concat
    [ both (\n -> (n, ())), both (\n -> ((), n)), both (\n -> (n, (), ())), both (\n -> ((), n, (), ()))
    , both (\n -> ((), (), n, (), ())), both (\n -> ((), (), (), (), n, ())), both (\n -> ((), (), (), (), (), (), n))
    , both (\n -> ((), (), (), (), (), n, (), ())), both (\n -> ((), (), (), (), (), (), n, (), ()))
    ]
  report "wrappers" $ concat
    [ both (Identity . Just), both (Down . Just), both (Dual . Just), both (Sum . Just), both (Product . Just)
    , both (First . Just), both (Last . Just), both (ZipList . pure), both (Const . Just), both (All . even)
    ]
  report "arrays" $ both (\n -> listArray (0, 1 :: Int) [0, n]) ++ [rnf (listArray (0, 2 :: Int) "ab")]
  report "trees" $ both (\n -> Node (Node Leaf [n] Leaf) [] Leaf)
  variable <- newIORef hole
  report "shallow" [rnf variable, rnf1 (Proxy :: Proxy Int), rnf (+ hole), rwhnf [hole], rwhnf hole]
  report "lifted"
    [ liftRnf (const ()) [hole], liftRnf rwhnf [Just hole], liftRnf (const ()) (hole, ()), rnf2 ((), hole)
    , liftRnf2 (const ()) rnf (hole, ()), liftRnf2 rnf (const ()) (Right hole :: Either () Int)
    ]
  report "functions"
    [ [hole] `deepseq` (), "a" `deepseq` (), rwhnf (force [hole]), rwhnf (Just (force [hole])), const () $!! [hole]
    , rwhnf ((: []) <$!!> Just hole), rwhnf (length <$!!> Just [hole])
    ]
  print (force [1 .. 5 :: Int], length $!! map (* 2) [1 .. 10000 :: Int], succ <$!!> "abc")
