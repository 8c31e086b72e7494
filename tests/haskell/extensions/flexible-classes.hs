{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, TypeSynonymInstances #-}
-- Classes of no, two and three parameters, instances at nested types and synonyms, and contexts on any type.
class Convert a b where convert :: a -> b

type Grid = [[Int]]
type Reader r = (->) r

instance Convert Bool Int where convert = fromEnum
instance Convert Bool String where convert = show
instance Convert Grid String where convert = unlines . map (unwords . map show)
instance Convert a b => Convert (Maybe a) (Either () b) where convert = maybe (Left ()) (Right . convert)
instance Convert (a, a) (Maybe a) where convert = Just . fst

class Run m where run :: m a -> a
instance Run (Reader Int) where run f = f 7
instance Run ((,) String) where run = snd

class (Convert a b, Convert a c) => Fork a b c where
  fork :: a -> (b, c)
  fork a = (convert a, convert a)

instance Fork Bool Int String

class Debugging where level :: Int
instance Debugging where level = 2

class Show [a] => Listed a where listed :: a -> String
instance Listed Char where listed c = show [c]

count :: Convert a Int => [a] -> Int
count = sum . map convert

shown :: (Show (f a), Applicative f) => f b -> a -> String
shown like x = show (x <$ like)

inferred x = length (convert x :: String)

louder :: Debugging => Int
louder = level + 1

main :: IO ()
main = do
  putStr (convert ([[1, 2], [3]] :: Grid))
  print (convert (Just True) :: Either () Int, convert ('a', 'b') :: Maybe Char, fork True :: (Int, String))
  print (run (+ (1 :: Int)), run ("s", 'r'), louder, listed 'c', count [True, True], shown [(), ()] 1, inferred False)
