-- | Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

-- | A value, or none.
data Maybe a = Nothing | Just a
  deriving (Eq, Ord, Show, Read)

-- | The default for 'Nothing', or else the function of the value.
maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent present optional = case optional of
  Nothing -> absent
  Just x -> present x

-- | Whether there is a value.
isJust :: Maybe a -> Bool
isJust (Just _) = True
isJust Nothing = False

-- | Whether there is no value.
isNothing :: Maybe a -> Bool
isNothing optional = not (isJust optional)

-- | The value, which has to be there.
fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = errorWithoutStackTrace "Maybe.fromJust: Nothing"

-- | The value, or else the default.
fromMaybe :: a -> Maybe a -> a
fromMaybe _ (Just x) = x
fromMaybe absent Nothing = absent

-- | The first element, if there is one.
listToMaybe :: [a] -> Maybe a
listToMaybe (x : _) = Just x
listToMaybe [] = Nothing

-- | A list of the value, or an empty one.
maybeToList :: Maybe a -> [a]
maybeToList (Just x) = [x]
maybeToList Nothing = []

-- | The values that are present.
catMaybes :: [Maybe a] -> [a]
catMaybes optionals = mapMaybe id optionals

-- | The results that are present.
mapMaybe :: forall a b. (a -> Maybe b) -> [a] -> [b]
mapMaybe f list = go list
  where
    go :: [a] -> [b]
    go [] = []
    go (x : xs) = case f x of
      Just y -> y : go xs
      Nothing -> go xs
