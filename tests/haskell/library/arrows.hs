-- Control.Category, Control.Arrow, and the functors that are made of other functors.
import Control.Applicative
import Control.Arrow
import Control.Category (Category)
import qualified Control.Category as Category
import Control.DeepSeq
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Functor.Product
import Data.Functor.Sum

-- A stream function, which takes every default that it can.
newtype Stream a b = Stream {runStream :: [a] -> [b]}

instance Category Stream where
  id = Stream id
  Stream f . Stream g = Stream (f . g)

instance Arrow Stream where
  arr = Stream . map
  first (Stream f) = Stream (uncurry zip . first f . unzip)

instance ArrowChoice Stream where
  left (Stream f) = Stream (\inputs -> merge inputs (f [a | Left a <- inputs]))
    where
      merge (Left _ : inputs) (b : bs) = Left b : merge inputs bs
      merge (Right c : inputs) bs = Right c : merge inputs bs
      merge _ _ = []

say :: String -> Kleisli ((,) String) Int Int
say name = Kleisli (\n -> (name ++ show n, n + 1))

main :: IO ()
main = do
  let delay = Stream (0 :)
      twice = Kleisli (\n -> [n, n * 10])
  print ((succ >>> show &&& even >>> first length >>> second not) 9)
  print ((negate <<< succ <<^ abs) (-1), (show ^<< returnA) 1)
  print ((const 1 *** const 2) undefined, fst (first (const 1) undefined), snd (second (const 1) undefined))
  print (map (succ +++ not >>> left show >>> right fromEnum >>> length ||| id) [Left 9, Right False], app (succ, 1))
  print (take 3 (loop (\(x, xs) -> (xs, x : xs)) 1), map (leftApp succ) [Left 1, Right 'a'])
  print (runStream (delay &&& arr succ >>> second delay >>> delay *** returnA) [1, 2, 3])
  print (runStream (right delay >>> delay +++ arr negate >>> returnA ||| delay) [Left 1, Right 2, Left 3, Right 4])
  print (runKleisli (say "a" &&& say "b" >>> say "c" *** say "d" >>> second (say "e") >>^ uncurry (+)) 0)
  print (map (runKleisli (left (say "a") >>> right (say "b") >>> say "c" ||| say "d")) [Left 1, Right 5])
  print (map (runKleisli (leftApp (say "a"))) [Left 1, Right 5], runKleisli app (say "b", 1))
  print (runKleisli (twice <+> zeroArrow <+> arr negate) 1, runKleisli (liftA2 (+) twice twice <|> empty) 1)
  print (runKleisli (twice >>= \n -> mplus (pure n) mzero <* twice) 1, runKleisli (say "a" *> fmap show (say "b")) 1)
  print (runKleisli (loop (Kleisli (\ ~(x, xs) -> [(take 2 xs, x : xs), ([], [])]))) 1)
  let ArrowMonad run = ArrowMonad (const 1 ^>> twice) >>= \n -> (+) <$> pure n <*> msum [pure 2, mzero, pure 3]
  print (runKleisli run ())
  print (runKleisli (unwrapArrow ((,) <$> WrapArrow twice <*> (pure 0 <|> empty <|> WrapArrow twice))) 1)
  let nested = Compose [Just 1, Nothing, Just (-2 :: Int)]
      both = Pair [1, 2] (Just (3 :: Int))
      choices = [InL [1, 2], InR (Identity (3 :: Int)), InL []]
  print (nested, toList nested, (+) <$> nested <*> pure 1, empty <|> 'x' <$ nested, traverse (\n -> (show n, n)) nested)
  print (both, toList both, both >>= \n -> Pair [n, n] Nothing, liftA2 (*) both both <|> pure 0, mzip both both)
  print (choices, map sum choices, map (traverse (\n -> (show n, ()))) choices)
  print [compare a b | a <- choices, b <- choices]
  print (nested == nested, compare nested (Compose [Just 1]), both < fmap succ both, rnf (nested, both, choices))
  print (read (show nested) == nested, read (show [both]) == [both], read (show choices) == choices)
  print (fmap (take 2) (mfix (\xs -> Pair [1 : xs] (Just (2 : xs)))), Compose (Just "text"), mplus both mzero)
