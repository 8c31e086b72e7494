-- Text statistics from standard input with a trie, and the text set in justified lines.
import Data.Char
import Data.List
import Data.Maybe (fromMaybe)
import Numeric (showFFloat)
import System.Environment (getArgs)

data Trie a = Trie (Maybe a) [(Char, Trie a)]

instance Semigroup a => Semigroup (Trie a) where
  Trie a as <> Trie b bs = Trie (a <> b) (merge as bs)
    where
      merge [] ys = ys
      merge xs [] = xs
      merge xs@(x@(c, s) : xs') ys@(y@(d, t) : ys') = case compare c d of
        LT -> x : merge xs' ys
        EQ -> (c, s <> t) : merge xs' ys'
        GT -> y : merge xs ys'

instance Semigroup a => Monoid (Trie a) where
  mempty = Trie Nothing []

newtype Count = Count Int deriving (Eq, Ord)

instance Semigroup Count where
  Count a <> Count b = Count (a + b)

entry :: String -> a -> Trie a
entry key value = foldr (\c t -> Trie Nothing [(c, t)]) (Trie (Just value) []) key

entries :: Trie a -> [(String, a)]
entries (Trie here below) = [("", a) | Just a <- [here]] ++ [(c : key, a) | (c, t) <- below, (key, a) <- entries t]

under :: Semigroup a => String -> Trie a -> Trie a
under prefix trie = foldl (\(Trie _ below) c -> fromMaybe mempty (lookup c below)) trie prefix

normalise :: String -> [String]
normalise = words . map (\c -> if isLetter c then toLower c else ' ')

fill :: Int -> [String] -> [[String]]
fill _ [] = []
fill width ws = line : fill width rest
  where (line, rest) = splitAt (max 1 fitting) ws
        fitting = length (takeWhile (<= width + 1) (scanl1 (+) (map (succ . length) ws)))

justify :: Int -> [String] -> String
justify _ [w] = w
justify width ws = concat (zipWith (++) ws (map (`replicate` ' ') gaps ++ [""]))
  where (each, extra) = (width - sum (map length ws)) `divMod` (length ws - 1)
        gaps = [each + fromEnum (i <= extra) | i <- [1 .. length ws - 1]]

main :: IO ()
main = do
  [width, prefix] <- getArgs
  text <- getContents
  let ws = normalise text
      trie = foldMap (`entry` Count 1) ws
      ranked = sortBy (\(v, m) (w, n) -> compare n m <> compare v w) (entries trie)
      set = fill (read width) (words text)
  print (length (lines text), length ws, length text)
  putStrLn (showFFloat (Just 2) (genericLength (concat ws) / genericLength ws) " letters a word")
  mapM_ (\(w, Count n) -> putStrLn (take 8 (w ++ repeat ' ') ++ replicate n '#')) (take 5 ranked)
  putStrLn (unwords [prefix ++ rest | (rest, _) <- entries (under prefix trie)])
  mapM_ putStrLn (map (justify (read width)) (init set) ++ [unwords (last set)])
