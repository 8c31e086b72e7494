-- The small documents, instances and laziness of the pretty-printer, and its class.
import Control.DeepSeq
import Control.Exception
import Data.String (fromString)
import Prelude hiding ((<>))
import qualified Prelude
import Text.PrettyPrint.HughesPJClass

data Term = Number Int | Add Term Term | Let String Term Term

instance Pretty Term where
  pPrintPrec _ _ (Number n) = int n
  pPrintPrec level p (Add a b) = maybeParens (p > 6) (sep [pPrintPrec level 6 a, char '+' <+> pPrintPrec level 7 b])
  pPrintPrec level@(PrettyLevel detail) p (Let name bound body)
    | detail < 0 = text "..."
    | otherwise = maybeParens (p > 0) (sep [hang (text "let" <+> text name <+> equals) 4 (pPrint bound), inner])
    where
      inner = text "in" <+> pPrintPrec level 0 body

probe :: String -> a -> IO ()
probe name x = do
  outcome <- try (evaluate x)
  putStrLn (name ++ ": " ++ either (\(ErrorCall message) -> message) (const "fine") outcome)

bottom :: a
bottom = errorWithoutStackTrace "evaluated"

main :: IO ()
main = do
  print (hcat [semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace])
  print (hsep [int (-1), integer (2 ^ 70), float 0.1, double 1e-3, rational (-0.75)])
  print (hsep [wrap (text "x") | wrap <- [parens, brackets, braces, quotes, doubleQuotes]], parens empty)
  let optional = [maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes]
  print [wrap wanted (char 'y') | wrap <- optional, wanted <- [False, True]]
  print (style, [PageMode, ZigZagMode, LeftMode, OneLineMode], Just (Chr 'c'), [Str "s", PStr "p"], prettyNormal)
  print (text "a" <> text "b" == text "ab", text "" == empty, isEmpty (text ""), isEmpty (nest 2 (sep [empty])))
  print (mconcat [text "a", mempty, fromString "b"] Prelude.<> char 'c'
        , punctuate semi [], punctuate semi [empty, int 1])
  print [wrap (vcat [char 'a']) $+$ nest 3 (char 'b') | wrap <- [id, nest 0, (<> empty), (char 'c' $+$), hcat . pure]]
  print (first (text "one") (text "two"), Just (text "hi" $$ nest 5 (text "there") $+$ nest 12 (text "you")))

  let term = foldr (\n -> Let ('v' : show n) (foldl1 Add (map Number [1 .. 4 * n]))) (Number 0) [1 .. 3]
      staircase = foldr (\n rest -> int n $+$ nest 4 rest) empty [1 .. 5] $$ text "back"
  mapM_ (\kind -> putStrLn (renderStyle (Style kind 40 1.2) (pPrint term))) [PageMode, LeftMode, OneLineMode]
  putStrLn (renderStyle (Style ZigZagMode 20 2) staircase)
  putStrLn (prettyShow (Just (Left (-3 :: Int) :: Either Int ()), "a\"b", 'c', [Just (), Nothing], (LT, True)))
  putStrLn (prettyShow ((1.5 :: Float, 2.5 :: Double, 3 :: Integer), ((), (), (), ()), ('a', 'b', 'c', 'd', 'e', 'f')))
  putStrLn (prettyShow (('a', 'b', 'c', 'd', 'e', 'f', 'g'), ('a', 'b', 'c', 'd', 'e', 'f', 'g', [[1 .. 40 :: Int]])))
  print (pPrintPrec (PrettyLevel (-1)) 11 (Right (Just term, [term]) :: Either () (Maybe Term, [Term])))
  print [pPrintPrec prettyNormal p (Just (Just 'x')) | p <- [10, 10.5]]

  let endless = map int [1 ..]
  sequence_
    [ print (take 30 (renderStyle (Style kind 12 1) (nest 1 (combine endless))))
    | (kind, combiners) <- [(PageMode, [hcat, hsep, vcat, sep, cat, fsep, fcat]), (LeftMode, [vcat, fsep])]
        ++ [(OneLineMode, [sep, fcat . punctuate comma])]
    , combine <- combiners
    ]
  probe "<>" (text "a" <> bottom)
  probe "$$" (bottom $$ empty)
  probe "nest" (nest bottom empty)
  probe "text" (text ('a' : bottom))
  probe "char" (char bottom)
  probe "sizedText" (sizedText 1 bottom)
  mapM_ (\combine -> probe "list" (isEmpty (combine (empty : text "a" : text "b" : bottom)))) [hcat, vcat, sep, fsep]
  probe "rnf" (rnf (vcat [text "a", sep [text "b", text [bottom]]]))
  print (length (render (foldl (<>) empty (replicate 3000 (char 'x')))))
  print (length (render (iterate (\inner -> parens (sep [text "f", inner])) empty !! 200)))
