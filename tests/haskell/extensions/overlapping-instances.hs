{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, TypeOperators, UndecidableInstances #-}
-- The most specific instance wins, once the type is known well enough; a signature's context puts the choice off.
class Pretty a where pretty :: a -> String

instance {-# OVERLAPPABLE #-} Show a => Pretty a where pretty = show
instance {-# OVERLAPPING #-} Pretty String where pretty s = s
instance {-# OVERLAPS #-} Pretty a => Pretty [a] where pretty = unwords . map pretty
instance Pretty Bool where pretty b = if b then "yes" else "no"

class Which a where which :: a -> Int

instance Which (a, b) where which _ = 0
instance {-# OVERLAPPING #-} Which (a, a) where which _ = 1
instance {-# OVERLAPPING #-} Which (Int, Int) where which _ = 2

class Loose a where loose :: a -> String

instance Loose [a] where loose _ = "any list"
instance {-# INCOHERENT #-} Loose [Bool] where loose _ = "list of Bool"

early :: [a] -> String
early = loose

deferred :: Pretty [a] => a -> String
deferred x = pretty [x, x]

inferred x = pretty [x, x]

newtype Name = Name String

instance Show Name where show (Name n) = n
instance {-# OVERLAPPING #-} Show (Maybe Name) where show = maybe "anonymous" show

infixr 5 :+:
data (f :+: g) a = L (f a) | R (g a)

class f :<: g where position :: f a -> g a -> Int

instance f :<: f where position _ _ = 0
instance {-# OVERLAPPING #-} f :<: (f :+: g) where position _ _ = 0
instance {-# OVERLAPPABLE #-} (f :<: h) => f :<: (g :+: h) where position f sum = 1 + position f (right sum)

right :: (f :+: g) a -> g a
right (R x) = x

main :: IO ()
main = do
  mapM_ putStrLn [pretty 'c', pretty "text", pretty [True, False], pretty ["a", "b"]]
  putStrLn (pretty [Just 'x'] ++ pretty (1 :: Int))
  print (which ('a', True), which ('a', 'b'), which (1 :: Int, 2 :: Int))
  print (loose [True], loose "s", early [True], deferred 'c', deferred True, inferred 'c', inferred ())
  -- The literal's type is known only after its use.
  print ((\x -> (pretty [x], succ x == 'b')) (toEnum 97), Nothing :: Maybe Name, [Just (Name "n")], Just 'c')
  let sum = undefined :: (Maybe :+: [] :+: IO) ()
  print (position Nothing sum, position [] sum, position main sum)
