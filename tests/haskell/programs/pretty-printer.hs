-- A pretty printer that relies on laziness to choose among exponentially many layouts.
import Data.List (intersperse)

data Doc = Nil | Text String | Line | Doc :<> Doc | Nest Int Doc | Doc :| Doc
data Output = Done | Put String Output | Break Int Output

instance Semigroup Doc where (<>) = (:<>)
instance Monoid Doc where mempty = Nil

group :: Doc -> Doc
group doc = flatten doc :| doc
  where
    flatten Line = Text " "
    flatten (a :<> b) = flatten a :<> flatten b
    flatten (Nest _ a) = flatten a
    flatten (a :| _) = flatten a
    flatten other = other

layout :: Int -> Doc -> String
layout width doc = write (best 0 [(0, doc)]) ""
  where
    best _ [] = Done
    best column ((indent, d) : rest) = case d of
      Nil -> best column rest
      Text s -> Put s (best (column + length s) rest)
      Line -> Break indent (best indent rest)
      a :<> b -> best column ((indent, a) : (indent, b) : rest)
      Nest n a -> best column ((indent + n, a) : rest)
      a :| b | fits (width - column) wide -> wide
             | otherwise -> best column ((indent, b) : rest)
        where wide = best column ((indent, a) : rest)

    fits room _ | room < 0 = False
    fits room (Put s rest) = fits (room - length s) rest
    fits _ _ = True

    write Done = id
    write (Put s rest) = showString s . write rest
    write (Break n rest) = showChar '\n' . showString (replicate n ' ') . write rest

enclose :: String -> String -> [Doc] -> Doc
enclose open close items =
  group (Text open <> Nest 2 (Line <> mconcat (intersperse (Text "," <> Line) items)) <> Line <> Text close)

class Pretty a where
  pretty :: a -> Doc
  prettyList :: [a] -> Doc
  prettyList = enclose "[" "]" . map pretty

instance Pretty Int where pretty = Text . show
instance Pretty Char where
  pretty = Text . show
  prettyList = foldr1 (\a b -> a <> group Line <> b) . map Text . words
instance Pretty a => Pretty [a] where pretty = prettyList
instance (Pretty a, Pretty b) => Pretty (a, b) where pretty (a, b) = enclose "(" ")" [pretty a, pretty b]

data Tree a = Node a [Tree a]

instance Pretty a => Pretty (Tree a) where
  pretty (Node x []) = pretty x
  pretty (Node x children) = pretty x <> Text " " <> pretty children

divisors :: Int -> Tree Int
divisors n = Node n [divisors d | d <- [2 .. n - 1], n `mod` d == 0]

main :: IO ()
main = sequence_
  [ putStrLn (replicate width '=') >> putStrLn (layout width (pretty value))
  | let value = ("the divisors of twenty four and their divisors in turn", divisors 24)
  , width <- [120, 40, 20] ]
