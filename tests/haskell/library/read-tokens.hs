-- The lexer behind Read, on good and bad tokens.
import Data.Char
import Text.ParserCombinators.ReadP
import qualified Text.Read.Lex as Lex

tokens :: [String]
tokens =
  [ "", "  ", " x'_1 y", "_", "Data.List", "\955x", "\1633", "(a", "`f`", ";", "{-", "--x", "..", "...", ":", "::"
  , "=", "=>", "\\x", "|", "<-", "->", "@", "~", "!", "-1", "+,", "+_", "+'", "\8594\8594", "\171", "\1", "12a", "007"
  , "1.", "1.5.2", "1.e3", "1e3", "1E+3", "1.25e-3x", "1e", "1e+", "0x", "0x1Fg", "0XaB", "0o17", "0O8", "0b1"
  , "1_000", "0x1.8", "'a'b", "''", "'''", "'\\''", "'\"'", "'ab'", "'a", "'\n'", "'\\n'", "'\\SOH'", "'\\SO'"
  , "'\\^A'", "'\\^a'", "'\\^_'", "'\\65'", "'\\x41'", "'\\X41'", "'\\o101'", "'\\1114111'", "'\\1114112'", "'\\&'"
  , "'a\\&'", "'\\q'", "'\\DEL'", "'\\SP'", "\"\"x", "\"a", "\"a\\\"b\"c", "\"\\SO\\&H\\SOH\"", "\"a\\ \n \\b\""
  , "\"a\\ b\"", "\"\\1\\&2\"", "\"a\nb\"", "\"\\x\"", "\"\\"
  ]

main :: IO ()
main = do
  mapM_ (\text -> print (lex text, readP_to_S Lex.lex text)) tokens
  mapM_ (\text -> print (lexLitChar text, readLitChar text))
    ["", "ab", "\\nx", "\\SOHx", "\\1\\&\\&2", "a\\&b", "\\&", "\\\\\\&"]
  let literals = words "12 0x1f 1.50 1e2 0.01e-2 0e999 1e400 1e-400"
      numbers = [n | text <- literals, (Lex.Number n, _) <- readP_to_S Lex.lex text]
  print (map Lex.numberToInteger numbers, map (Lex.numberToFixed 3) numbers)
  print (map Lex.numberToRational (take 6 numbers), map (Lex.numberToRangedRational (-20, 20)) numbers)
  print (map (`readP_to_S` "178fg") [Lex.readOctP, Lex.readDecP, Lex.readHexP, Lex.readIntP 2 (== '1') (const 1)])
  print (readP_to_S (Lex.expect (Lex.Ident "a")) " a b", readP_to_S (Lex.expect Lex.EOF) "a")
  print (readP_to_S Lex.hsLex " 0x1 ")
  print (filter Lex.isSymbolChar ['\0' .. '\200'])
