-- Show of characters, strings, lists and tuples, and the default methods.
import Data.Char
import Text.Show

data ByShow = ByShow

instance Show ByShow where
  show _ = "by show"

data Bit = Bit Bool

instance Show Bit where
  showsPrec context (Bit b) = showParen (context > 5) (showString "bit" . showChar ' ' . shows b)
  showList bits = showString [if b then '1' else '0' | Bit b <- bits]

main :: IO ()
main = do
  print ['\0' .. '\130']
  putStrLn (concatMap show (['\0' .. '\40'] ++ "\\\DEL\128\1114111"))
  mapM_ print ["", "\SOH", "\SO\&H", "\SOI", "\200\&1", "\200a", "\1\&1", "'\"\\", "\SO\"", "\200\"1"]
  putStrLn (showLitChar '\SO' "H" ++ showLitChar '\200' "0" ++ showLitChar '"' "" ++ showLitChar '\n' "")
  putStrLn (shows "\200" "1" ++ shows '\SO' "H")
  print ([[], [[]], [[1], [2, -3]]], ["a", ""], [(), ()], [Just (-1), Nothing])
  print (Just (Left (Just True)) `asTypeOf` Just (Right LT))
  print (ByShow, [ByShow, ByShow], Just ByShow, Bit True, Just (Bit True), [[Bit True, Bit False], []])
  putStrLn (showListWith showString ["a", "b"] "!" ++ showListWith shows "" "" ++ showsPrec 11 (-1, [-2]) "")
  print ((1, 2, 3), (1, 2, 3, 4), (1, 2, 3, 4, 5), (1, 2, 3, 4, 5, 6), (1, 2, 3, 4, 5, 6, 7), (1, 2, 3, 4, 5, 6, 7, 8))
  print (1, 'b', "c", 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, ())
