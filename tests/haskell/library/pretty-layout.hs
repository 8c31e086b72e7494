-- The layout of seeded documents in every mode, at several widths and ribbons. An argument sets how many there are.
import Data.List (foldl')
import Prelude hiding ((<>))
import System.Environment (getArgs)
import Text.PrettyPrint

-- Two streams of seeds that do not overlap soon.
left, right :: Int -> Int
left seed = (seed * 1103515245 + 12345) `mod` 2147483648
right seed = (seed * 22695477 + 1) `mod` 2147483647

pick :: Int -> Int -> Int
pick range seed = seed `div` 256 `mod` range

document :: Int -> Int -> Doc
document depth seed
  | depth <= 0 = atom
  | otherwise = case pick 17 seed of
      0 -> a <> b
      1 -> a <+> b
      2 -> a $$ b
      3 -> a $+$ b
      4 -> hcat list
      5 -> hsep list
      6 -> vcat list
      7 -> sep list
      8 -> cat list
      9 -> fsep list
      10 -> fcat list
      11 -> hang a (pick 7 (right seed)) b
      12 -> brackets (fsep (punctuate comma list))
      13 -> atom
      _ -> nest (pick 14 (right seed) - 4) a
  where
    a = document (depth - 1) (left seed)
    b = document (depth - 1) (right seed)
    list = [document (depth - 1 - pick 2 s) (left s) | s <- take (pick 6 (left seed)) (tail (iterate right seed))]
    word = take (pick 8 (right seed)) (drop (pick 9 seed) ['a' ..])
    atom = case pick 12 (left seed) of
      0 -> empty
      1 -> char '*'
      2 -> ptext word
      3 -> zeroWidthText word
      4 -> sizedText (pick 6 seed - 1) word
      5 -> nest (pick 9 seed) (text word)
      _ -> text word

-- It tells the kinds of piece apart, and where each ends.
digest :: Mode -> Int -> Float -> Doc -> Int
digest kind page ribbons = foldl' mix 1 . fullRender kind page ribbons piece []
  where
    piece (Chr c) rest = 1 : fromEnum c : rest
    piece (Str s) rest = 2 : map fromEnum s ++ rest
    piece (PStr s) rest = 3 : map fromEnum s ++ rest

mix :: Int -> Int -> Int
mix total x = (total * 131 + x) `rem` 1000000007

main :: IO ()
main = do
  arguments <- getArgs
  let count = head (map read arguments ++ [32])
      depths = if null arguments then 3 else 6
      documents = [document (2 + n `mod` depths) (left (right (n * 7919))) | n <- [1 .. count]]
      pages = [(0, 1), (9, 1), (16, 1.5), (30, 2.5), (45, 0.7)]
        ++ [(w, r) | _ <- arguments, w <- [5, 21, 80], r <- [1, 4]]
      styles = [(LeftMode, 10, 1), (OneLineMode, 10, 1)] ++ [(m, w, r) | m <- [PageMode, ZigZagMode], (w, r) <- pages]
  mapM_ (\s@(m, w, r) -> print (s, foldl' mix 0 (map (digest m w r) documents))) styles
  print (length (filter isEmpty documents))
  mapM_ (putStrLn . renderStyle style {lineLength = 24}) (take 5 (drop 10 documents))
