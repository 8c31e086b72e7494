-- | Values of one of two types.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

-- | One of two values. By convention 'Left' is a failure.
data Either a b = Left a | Right b
  deriving (Eq, Ord, Show, Read)

-- | Applies the function that fits the side.
either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft onRight choice = case choice of
  Left a -> onLeft a
  Right b -> onRight b

-- | The left values, in order.
lefts :: [Either a b] -> [a]
lefts [] = []
lefts (Left a : rest) = a : lefts rest
lefts (Right _ : rest) = lefts rest

-- | The right values, in order.
rights :: [Either a b] -> [b]
rights [] = []
rights (Left _ : rest) = rights rest
rights (Right b : rest) = b : rights rest

-- | The left values and the right ones, in one lazy pass.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (choice : rest) = case choice of
  Left l -> (l : ls, rs)
  Right r -> (ls, r : rs)
  where
    (ls, rs) = partitionEithers rest

-- | Whether the value is a 'Left'.
isLeft :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

-- | Whether the value is a 'Right'.
isRight :: Either a b -> Bool
isRight choice = not (isLeft choice)

-- | The left value, or else the default.
fromLeft :: a -> Either a b -> a
fromLeft _ (Left a) = a
fromLeft absent (Right _) = absent

-- | The right value, or else the default.
fromRight :: b -> Either a b -> b
fromRight _ (Right b) = b
fromRight absent (Left _) = absent
