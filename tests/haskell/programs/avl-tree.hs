-- A balanced search tree with insertion, deletion and folds, checked against a list.
import Data.List (foldl', nub, sort)
import Prelude hiding (lookup)

data Map k v = Tip | Bin !Int !(Map k v) !k v !(Map k v)

instance Functor (Map k) where
  fmap _ Tip = Tip
  fmap f (Bin h l k v r) = Bin h (fmap f l) k (f v) (fmap f r)

instance Foldable (Map k) where
  foldr f = foldrWithKey (const f)

instance (Show k, Show v) => Show (Map k v) where
  showsPrec d m = showParen (d > 10) $ showString "fromList " . shows (toList m)

foldrWithKey :: (k -> v -> b -> b) -> b -> Map k v -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Bin _ l k v r) = foldrWithKey f (f k v (foldrWithKey f z r)) l

toList :: Map k v -> [(k, v)]
toList = foldrWithKey (\k v -> ((k, v) :)) []

height :: Map k v -> Int
height Tip = 0
height (Bin h _ _ _ _) = h

bin, balance :: Map k v -> k -> v -> Map k v -> Map k v
bin l k v r = Bin (1 + max (height l) (height r)) l k v r
balance l k v r
  | height l > height r + 1, Bin _ ll lk lv lr <- l = case lr of
      Bin h a mk mv b | h > height ll -> bin (bin ll lk lv a) mk mv (bin b k v r)
      _ -> bin ll lk lv (bin lr k v r)
  | height r > height l + 1, Bin _ rl rk rv rr <- r = case rl of
      Bin h a mk mv b | h > height rr -> bin (bin l k v a) mk mv (bin b rk rv rr)
      _ -> bin (bin l k v rl) rk rv rr
  | otherwise = bin l k v r

alter :: Ord k => (Maybe v -> Maybe v) -> k -> Map k v -> Map k v
alter f key Tip = maybe Tip (\v -> bin Tip key v Tip) (f Nothing)
alter f key (Bin h l k v r) = case compare key k of
  LT -> balance (alter f key l) k v r
  GT -> balance l k v (alter f key r)
  EQ | Just new <- f (Just v) -> Bin h l k new r
     | (least, value) : _ <- toList r -> balance l least value (delete least r)
     | otherwise -> l

insertWith combine k v = alter (Just . maybe v (combine v)) k

delete :: Ord k => k -> Map k v -> Map k v
delete = alter (const Nothing)

lookup _ Tip = Nothing
lookup key (Bin _ l k v r)
  | key < k = lookup key l
  | key > k = lookup key r
  | otherwise = Just v

valid Tip = True
valid (Bin h l _ _ r) = abs (height l - height r) <= 1 && h == 1 + max (height l) (height r) && valid l && valid r

main :: IO ()
main = do
  let keys = take 150 [x `mod` 101 | x <- iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) (7 :: Int)]
      counts = foldl' (\m k -> insertWith (+) k (1 :: Int) m) Tip keys
      thinned = foldr delete counts [k | k <- [0 .. 100], k `mod` 8 /= 0]
  print (length counts, sum counts, maximum counts, height counts, valid counts)
  print (map fst (toList counts) == sort (nub keys), map (`lookup` counts) [0 .. 5])
  print (Just (fmap negate thinned), valid thinned)
