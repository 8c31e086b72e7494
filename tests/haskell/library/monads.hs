-- Control.Monad, Control.Applicative and Data.Functor, at the basic types and with the default methods.
import Control.Applicative
import Control.Monad
import Data.Functor

newtype Parser a = Parser {parse :: String -> [(a, String)]}

instance Functor Parser where
  fmap = liftM

instance Applicative Parser where
  pure a = Parser (\text -> [(a, text)])
  (<*>) = ap

instance Monad Parser where
  Parser p >>= f = Parser (\text -> concat [parse (f a) rest | (a, rest) <- p text])

instance Alternative Parser where
  empty = Parser (const [])
  Parser p <|> Parser q = Parser (\text -> p text ++ q text)

instance MonadPlus Parser

item :: Parser Char
item = Parser (\text -> [(c, rest) | c : rest <- [text]])

logged :: Int -> (String, Int)
logged n = (show n, n)

combinations :: (Monad m, Show (m Int)) => m Int -> m Int -> IO ()
combinations a b = do
  print [fmap negate a, 0 <$ a, a $> 0, a <&> succ, succ <$!> a, liftA succ a, pure 1, return 2]
  print [(-) <$> a <*> b, liftA2 (-) a b, a *> b, a <* b, a <**> fmap (-) b, a >> b, join (b <$ a), const b =<< a]

main :: IO ()
main = do
  sequence_ [combinations a b | a <- [[], [1, 2]], b <- [[], [10, 20]]]
  sequence_ [combinations a b | a <- [Nothing, Just 1], b <- [Nothing, Just 10]]
  sequence_ [combinations a b | a <- [Left 'a', Right 1], b <- [Left 'b', Right 10]]
  combinations (logged 1) (logged 2)
  combinations ("a", [1], 1) ("b", [2], 2)
  combinations ("a", [1], LT, 1) ("b", [2], GT, 2)
  print (map ($ 3) [fmap succ (* 2), (+) <*> (* 2), liftA2 (-) succ pred, succ >>= (*), pure 0, join (*)])
  print (Nothing <|> Just 1, Just 1 <|> undefined, "a" <|> "b", mzero :: [()], mplus Nothing (Just 1), optional "a")
  print (fail "no" :: [()], fail "no" :: Maybe (), [x | Just x <- [Nothing, Just 1]], do { Just x <- [Nothing]; "x" })
  print (parse (many item) "ab", parse (some item) "ab", parse (mfilter (== 'a') item `mplus` mzero) "ab")
  print (many Nothing :: Maybe [()], some [] :: [[()]], forever Nothing :: Maybe (), void "ab")
  print ((logged >=> logged . succ) 1, (logged <=< logged . succ) 1)
  print (guard True :: [()], guard False :: [()], when True Nothing, when False Nothing, unless True Nothing)
  print (filterM (const [True, False]) "abc", mapAndUnzipM (\x -> Just (x, -x)) [1, 2])
  print (zipWithM (\a b -> logged (a + b)) [1, 2, 3] [4, 5], zipWithM_ (\a b -> logged (a + b)) [1, 2] [4 ..])
  print (foldM (\a b -> logged (a - b)) 0 [1, 2], foldM_ (\a b -> logged (a - b)) 0 (Just 1))
  print ([replicateM n "ab" | n <- [-1, 0, 2]], [replicateM_ n (logged 1) | n <- [-1, 0, 2]])
  let [a, b, c, d, e] = map logged [1 .. 5]
  print (liftM2 (,) a b, liftM3 (,,) a b c, liftM4 (,,,) a b c d, liftM5 (,,,,) a b c d e, liftA3 (,,) a b c)
  print ((,) <$> ZipList "abc" <*> ZipList [1, 2] <* pure (), ZipList "ab" <|> ZipList "wxyz", empty :: ZipList ())
  print (sum (ZipList [1, 2]), traverse Just (ZipList "a"), read "ZipList {getZipList = [1]}" < ZipList [2])
  print (unwrapMonad ((,) <$> WrapMonad "ab" <*> (WrapMonad "c" <|> empty) >>= pure . fst))
  print (Const "a" <*> Const "b" :: Const String (), pure 1 :: Const String Int, fmap not (Const 1) + 2)
