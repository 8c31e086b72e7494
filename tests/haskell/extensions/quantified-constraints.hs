{-# LANGUAGE ConstraintKinds, QuantifiedConstraints, RankNTypes, StandaloneDeriving, UndecidableInstances #-}
-- A constraint with `forall` serves as an instance does.
data Rose f a = Rose a (f (Rose f a))

deriving instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a)

instance (Eq a, forall b. Eq b => Eq (f b)) => Eq (Rose f a) where
  Rose a as == Rose b bs = a == b && as == bs

both :: (forall a. Monoid (f a)) => f Int -> f Bool -> (f Int, f Bool)
both xs ys = (xs <> mempty <> xs, mconcat [ys, ys])

shown :: (forall a. Show a => Show (f a), Show b) => f b -> f (f Int) -> String
shown a b = show (a, b)

main :: IO ()
main = do
  print (Rose 1 [Rose 2 []], Rose 'a' Nothing == Rose 'a' (Just (Rose 'b' Nothing)))
  print (both [1] [True], shown (Just 'x') (Just Nothing))
