{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
-- An abstract type with its synonyms bundled, and others exported alone.
module Queue (Queue (Empty, (:<|)), Colour (.., Grey), Size (Size, wide, high), pattern Single, pattern (:|>)) where

data Queue a = Queue [a] [a]
data Colour = Colour Int Int Int | Clear deriving Show
newtype Size = Packed Int

instance Show a => Show (Queue a) where show = show . elements

elements :: Queue a -> [a]
elements (Queue front back) = front ++ reverse back

infixr 5 :<|
infixl 5 :|>

pattern Empty :: Queue a
pattern Empty = Queue [] []

pattern (:<|) :: a -> Queue a -> Queue a
pattern x :<| rest <- (elements -> x : (flip Queue [] -> rest)) where x :<| Queue front back = Queue (x : front) back

pattern (:|>) :: Queue a -> a -> Queue a
pattern rest :|> x <- (reverse . elements -> x : (Queue [] -> rest))
  where
    Queue front back :|> x = Queue front (x : back)

pattern Single :: a -> Queue a
pattern Single x = x :<| Empty

pattern Grey :: Colour
pattern Grey = Colour 128 128 128

pattern Size :: Int -> Int -> Size
pattern Size {wide, high} <- Packed ((`divMod` 1000) -> (wide, high)) where Size w h = Packed (w * 1000 + h)
