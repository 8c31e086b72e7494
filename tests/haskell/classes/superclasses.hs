-- Methods are reached through chains and diamonds of superclasses.
class Show a => Top a where top :: a -> String
class Top a => Left' a where
  left :: a -> String
  left x = "left of " ++ top x
class (Eq a, Top a) => Right' a where right :: a -> String
class (Left' a, Right' a) => Bottom a

instance Top Int where top n = "top " ++ show n
instance Left' Int
instance Right' Int where right = ("right of " ++) . left
instance Bottom Int

instance Top a => Top [a] where top = unwords . map top
instance Left' a => Left' [a]
instance Bottom a => Right' [a] where right = concatMap left
instance Bottom a => Bottom [a]

everything :: Bottom a => a -> [String]
everything x = [show x, top x, left x, right x, show (x == x)]

viaReal :: RealFloat a => a -> (Bool, a, Integer)
viaReal x = (x == x && x < 3, sqrt x + 1 / x, floor x)

main = do
  mapM_ print [everything (1 :: Int), everything [[2, 3 :: Int]]]
  print (viaReal 4)
