{-# LANGUAGE ExistentialQuantification, KindSignatures, RankNTypes, ScopedTypeVariables #-}
-- Polymorphic arguments, fields and results, and types hidden by a constructor.
import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef

both :: (forall a. Show a => a -> String) -> [String]
both f = [f 1, f "s"]

third :: ((forall a. a -> a) -> (Int, Bool)) -> Int
third k = fst (k id)

later :: Int -> forall a. Show a => a -> String
later n x = take n (show x)

annotated (f :: forall a. [a] -> [a]) = (f "ab", f [1, 2])

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get set f s = fmap (set s) (f (get s))

update :: Lens s a -> (a -> a) -> s -> (a, s)
update l f s = (getConst (l Const s), runIdentity (l (Identity . f) s))

newtype Church = Church {times :: forall a. (a -> a) -> a -> a}
newtype Codensity (m :: * -> *) a = Codensity (forall r. (a -> m r) -> m r)
data Operations m = Operations {unit :: forall a. a -> m a, display :: forall a. Show a => m a -> String}

power :: Church -> Church -> Church
power (Church m) n = Church $ times n m

class Hoist t where hoist :: (forall a. f a -> g a) -> t f -> t g

data Row f = Row (f Int) (f Bool)

instance Hoist Row where hoist f (Row a b) = Row (f a) (f b)

data Stream a = forall s. Stream (s -> Maybe (a, s)) !s
data Shape = forall a. (Show a, Ord a) => a :< a | forall f a. Foldable f => Many {items :: f a, title :: String}

toList :: Stream a -> [a]
toList (Stream step start) = go start where go s = maybe [] (\(a, t) -> a : go t) (step s)

numbered :: Stream a -> Stream (Int, a)
numbered (Stream step start) = Stream (\(n, s) -> fmap (\(a, t) -> ((n, a), (n + 1, t))) (step s)) (0, start)

describe :: Shape -> String
describe (a :< b) = show (min a b)
describe shape@Many {items = xs} = title shape ++ show (length xs)

withCell :: (forall s. STRef s Int -> ST s a) -> a
withCell use = runST $ newSTRef 1 >>= use

main :: IO ()
main = do
  print (both show, both (const "k"), both $ \x -> show [x])
  print (third (\f -> (f 1, f True)), later 2 12345, annotated reverse)
  print (update (first . first) succ ((1, 'b'), ()), update (lens head (\s a -> a : tail s)) succ "abc")
  let two = Church (\f -> f . f)
      list = Operations {unit = pure, display = \xs -> show (xs ++ xs)}
      maybes = list {unit = Just, display = show}
  print (times (power two (power two two)) (+ 1) 0, display list (unit list 1), display maybes (unit maybes 'c'))
  case Codensity (\k -> k 1 ++ k 2) of Codensity m -> print (m pure, m show)
  case hoist (maybe [] pure) (Row (Just 1) Nothing) of Row a b -> print (a, b)
  print (toList (numbered (Stream (\n -> if n > 'c' then Nothing else Just (n, succ n)) 'a')))
  print (map describe [2 :< 1, "a" :< "b", Many (Just ()) "maybe ", Many "abc" "list "], withCell readSTRef)
