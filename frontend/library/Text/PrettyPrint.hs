-- | Hughes's pretty-printing combinators, with Peyton Jones's additions.
module Text.PrettyPrint
  ( Doc, TextDetails (..)
    -- Small documents
  , empty, isEmpty, char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
    -- Combinators
  , parens, brackets, braces, quotes, doubleQuotes
  , (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat, nest, hang, punctuate
    -- Rendering
  , Style (..), Mode (..), style, render, renderStyle, fullRender
  ) where

import Internal.Pretty.Document
import Internal.Pretty.Render
import Prelude hiding ((<>))

-- | An 'Int', as 'show' writes it.
int :: Int -> Doc
int number = text (show number)

-- | An 'Integer', as 'show' writes it.
integer :: Integer -> Doc
integer number = text (show number)

-- | A 'Float', as 'show' writes it.
float :: Float -> Doc
float number = text (show number)

-- | A 'Double', as 'show' writes it.
double :: Double -> Doc
double number = text (show number)

-- | A 'Rational', as 'show' writes it.
rational :: Rational -> Doc
rational number = text (show number)

-- | A semicolon.
semi :: Doc
semi = char ';'

-- | A comma.
comma :: Doc
comma = char ','

-- | A colon.
colon :: Doc
colon = char ':'

-- | A space.
space :: Doc
space = char ' '

-- | An equals sign.
equals :: Doc
equals = char '='

-- | An opening parenthesis.
lparen :: Doc
lparen = char '('

-- | A closing parenthesis.
rparen :: Doc
rparen = char ')'

-- | An opening square bracket.
lbrack :: Doc
lbrack = char '['

-- | A closing square bracket.
rbrack :: Doc
rbrack = char ']'

-- | An opening brace.
lbrace :: Doc
lbrace = char '{'

-- | A closing brace.
rbrace :: Doc
rbrace = char '}'

-- | Puts a document in parentheses.
parens :: Doc -> Doc
parens document = lparen <> document <> rparen

-- | Puts a document in square brackets.
brackets :: Doc -> Doc
brackets document = lbrack <> document <> rbrack

-- | Puts a document in braces.
braces :: Doc -> Doc
braces document = lbrace <> document <> rbrace

-- | Puts a document in single quotes.
quotes :: Doc -> Doc
quotes document = char '\'' <> document <> char '\''

-- | Puts a document in double quotes.
doubleQuotes :: Doc -> Doc
doubleQuotes document = char '"' <> document <> char '"'
