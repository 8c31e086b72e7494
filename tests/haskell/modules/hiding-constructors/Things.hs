module Things where

data Thing = Thing | Other deriving Show
data Size = Small | Large deriving Show

class Class a where one, two :: a -> [a]
instance Class Char where { one c = [c]; two c = [c, c] }
