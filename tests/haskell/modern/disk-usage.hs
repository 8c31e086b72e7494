-- A small tool: a shell over an imaginary file system, which is a rose tree with a zipper for the working directory.
{-# LANGUAGE LambdaCase, MonadComprehensions, PatternSynonyms, RecordWildCards, ViewPatterns #-}
module Main where

import Control.Monad
import Control.Monad.Except
import Control.Monad.State
import Data.Foldable
import Data.Function ((&))
import Data.List (intercalate, isSuffixOf, sortOn, tails)
import Data.Monoid
import Data.Sequence (Seq (..), (<|), (|>))
import qualified Data.Sequence as Seq
import Data.Tree
import System.IO (isEOF)
import Text.Printf
import Text.Read (readMaybe)

data Info = Info { name :: String, bytes :: Maybe Integer } deriving (Eq, Show)

pattern File :: String -> Integer -> Tree Info
pattern File n b = Node (Info n (Just b)) []

pattern Dir :: String -> Forest Info -> Tree Info
pattern Dir { dirName, entries } = Node (Info dirName Nothing) entries

{-# COMPLETE File, Dir #-}

data Layer = Layer { parent :: String, before, after :: Forest Info }

data Cursor = Cursor { above :: Seq Layer, focus :: Tree Info }

down :: String -> Cursor -> Maybe Cursor
down n Cursor{..} =
  [ Cursor (above |> Layer{..}) child
  | Dir parent children <- Just focus
  , (before, child : after) <- Just (break ((== n) . name . rootLabel) children)
  ]

up :: Cursor -> Maybe Cursor
up (Cursor (rest :|> Layer{..}) t) = Just (Cursor rest (Dir parent (before ++ t : after)))
up (Cursor Empty _) = Nothing

top :: Cursor -> Cursor
top c = maybe c top (up c)

pathOf :: Cursor -> [String]
pathOf Cursor{..} = drop 1 . toList $ fmap parent above |> name (rootLabel focus)

splitOn :: Char -> String -> [String]
splitOn sep (break (== sep) -> (w, rest)) = w : case rest of
  [] -> []
  _ : more -> splitOn sep more

walk :: String -> Cursor -> Maybe Cursor
walk ('/' : path) = walk path . top
walk path = foldr ((>=>) . step) pure (splitOn '/' path)
  where
    step ".." = up
    step s | s `elem` ["", "."] = pure
    step s = down s

size :: Tree Info -> Integer
size = getSum . foldMap (foldMap Sum . bytes)

human :: Integer -> String
human n = head $ [ printf "%.1f%c" x u | (x, u) <- reverse scaled, x >= 1 ] ++ [show n ++ "B"]
  where scaled = zip (tail (iterate (/ 1024) (fromInteger n :: Float))) "KMGT"

glob :: String -> String -> Bool
glob ('*' : p) s = any (glob p) (tails s)
glob (c : p) (x : s) = (c == '?' || c == x) && glob p s
glob p s = null p && null s

data Shell = Shell { cursor :: Cursor, history :: Seq Cursor }

type Command = ExceptT String (StateT Shell IO)

say :: String -> Command ()
say = liftIO . putStrLn

(?:) :: Maybe a -> String -> Command a
m ?: complaint = maybe (throwError complaint) pure m

resolve :: String -> Command Cursor
resolve path = gets (walk path . cursor) >>= (?: (path ++ ": no such file or directory"))

change :: (Forest Info -> Command (Forest Info)) -> Command ()
change f = do
  Shell{ cursor = c, .. } <- get
  new <- f (entries (focus c))
  put $ Shell c { focus = (focus c) { entries = sortOn (name . rootLabel) new } } (Seq.take 3 (c <| history))

create :: Tree Info -> Command ()
create t@(name . rootLabel -> n) = change $ \old -> do
  when (n `elem` map (name . rootLabel) old) $ throwError (n ++ ": already exists")
  pure (t : old)

command :: [String] -> Command ()
command = \case
  [] -> pure ()
  "mkdir" : ns -> traverse_ (create . (`Dir` [])) ns
  ["write", n, readMaybe -> Just b] -> create (File n b)
  ["rm", pat] -> change (pure . filter (not . glob pat . name . rootLabel))
  ["cp", from, n] -> resolve from >>= \(focus -> Node i ts) -> create (Node i { name = n } ts)
  ["cd", path] -> resolve path >>= \case
    c@(focus -> Dir{}) -> modify (\s -> s { cursor = c })
    _ -> throwError (path ++ ": not a directory")
  ["pwd"] -> gets cursor >>= say . ('/' :) . intercalate "/" . pathOf
  ["undo"] -> gets history >>= \case
    c :<| older -> put (Shell c older)
    Empty -> throwError "nothing to undo"
  ["tree", path] -> do
    t <- focus <$> resolve path
    t & foldTree (\i ts -> Node (name i ++ " " ++ human (size (Node i (map fst ts)))) (map snd ts) & (,) (Node i (map fst ts)))
      & snd & drawTree & putStr & liftIO
  ["find", pat] -> do
    t <- gets (focus . cursor)
    let paths (Node Info{..} ts) = [name] : map (name :) (ts >>= paths)
    mapM_ (say . intercalate "/") [ p | p <- paths t, glob pat (last p) ]
  ["stats"] -> do
    t <- gets (focus . top . cursor)
    let biggest = getAlt (foldMap (Alt . Just) (sortOn (fmap negate . bytes) [ i | i@(Info _ Just{}) <- flatten t ]))
    say (show (map length (levels t), biggest, getAll (foldMap (All . not . (".tmp" `isSuffixOf`) . name) t)))
  w : _ -> throwError (w ++ ": bad command")

main :: IO ()
main = evalStateT loop (Shell (Cursor Empty Dir { dirName = "", entries = [] }) Empty)
  where
    loop = liftIO isEOF >>= \done -> unless done $ do
      line <- liftIO getLine
      runExceptT (mapM_ (command . words) (splitOn ';' line)) >>= either (lift . putStrLn . ("sh: " ++)) pure
      loop
