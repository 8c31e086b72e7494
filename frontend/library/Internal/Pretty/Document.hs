-- | Documents, and the ways to combine them (Hughes, "The design of a pretty-printing library").
--
-- A document is kept as the tree of its combinators, not in the paper's normal form, so each combinator costs constant
-- time however deeply it is nested.
module Internal.Pretty.Document
  ( Doc (..), Body (..), Gap (..), Overlap (..), Packing (..), TextDetails (..)
  , empty, isEmpty, char, text, ptext, sizedText, zeroWidthText
  , nest, (<>), (<+>), ($$), ($+$), hcat, hsep, vcat, joinAll, sep, cat, fsep, fcat, pack, hang, punctuate
  ) where

import Prelude hiding ((<>))

infixl 6 <>, <+>
infixl 5 $$, $+$

-- | A set of layouts for some text. It is blank, or has a body whose first line has the given indentation.
-- The 'Overlap' is what a '$+$' after it allows. In GHC that is 'MayOverlap' just after a 'vcat', and programs' output
-- shows it.
data Doc = Blank | Doc !Int !Body !Overlap

-- | A document that starts with text. Where a later part is placed from the left margin, the number says how far to
-- the right of that margin the body starts. The later parts are lazy, and may be blank.
data Body
  = Text !Int !TextDetails
  | Beside !Gap !Body Doc
  | Above !Overlap !Int !Body Doc
  | Packed !Packing !Gap !Int !Body [Doc]

-- | Whether a space parts two neighbours on a line.
data Gap = Touching | Spaced

-- | Whether a document may start on the last line of the one above, if that ends to the left of it.
data Overlap = MayOverlap | NoOverlap

-- | How a list of documents is broken into lines.
data Packing = AllOrNone | AsManyAsFit

-- | A piece of output.
data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

-- | The document with no lines, which every combinator ignores.
empty :: Doc
empty = Blank

-- | Whether the document is 'empty'.
isEmpty :: Doc -> Bool
isEmpty Blank = True
isEmpty _ = False

piece :: Int -> TextDetails -> Doc
piece width details = Doc 0 (Text width details) NoOverlap

-- | One character.
char :: Char -> Doc
char c = piece 1 (Chr c)

-- | A string, which should have no newline.
text :: String -> Doc
text string = sizedText (length string) string

-- | 'text' that 'Text.PrettyPrint.fullRender' passes on as 'PStr'.
ptext :: String -> Doc
ptext string = piece (length string) (PStr string)

-- | A string that is taken to have the given width.
sizedText :: Int -> String -> Doc
sizedText width string = piece width (Str string)

-- | A string that takes no room, such as markup.
zeroWidthText :: String -> Doc
zeroWidthText string = sizedText 0 string

-- | Indents every line by so many columns more.
nest :: Int -> Doc -> Doc
nest !_ Blank = Blank
nest more (Doc indentation body _) = Doc (indentation + more) body NoOverlap

beside :: Gap -> Doc -> Doc -> Doc
beside _ left Blank = left
beside _ Blank right = right
beside gap (Doc indentation body _) right = Doc indentation (Beside gap body right) NoOverlap

above :: (Overlap -> Overlap) -> Doc -> Doc -> Doc
above _ top Blank = top
above _ Blank bottom = bottom
above allow (Doc indentation body overlap) bottom@(Doc _ _ afterwards) =
  Doc indentation (Above (allow overlap) indentation body bottom) afterwards

-- | The second document, starting where the first ends.
(<>) :: Doc -> Doc -> Doc
left <> right = beside Touching left right

-- | '<>' with a space between, unless a document is empty.
(<+>) :: Doc -> Doc -> Doc
left <+> right = beside Spaced left right

-- | One document above another. They share a line if the first ends before the second starts.
($$) :: Doc -> Doc -> Doc
top $$ bottom = above (const MayOverlap) top bottom

-- | '$$' that starts a new line, unless it directly follows a 'vcat'.
($+$) :: Doc -> Doc -> Doc
top $+$ bottom = above id top bottom

-- | Joins the first document that is not blank to the list of those after it, which stays unevaluated.
joinFirst :: Overlap -> (Int -> Body -> [Doc] -> Body) -> [Doc] -> Doc
joinFirst afterwards combine = go
  where
    go :: [Doc] -> Doc
    go [] = Blank
    go (Blank : others) = go others
    go (Doc indentation body _ : others) = Doc indentation (combine indentation body others) afterwards

-- | 'hcat' or 'hsep'.
joinAll :: Gap -> [Doc] -> Doc
joinAll gap documents = joinFirst NoOverlap (\_ body others -> Beside gap body (joinAll gap others)) documents

-- | '<>' for a list.
hcat :: [Doc] -> Doc
hcat documents = joinAll Touching documents

-- | '<+>' for a list.
hsep :: [Doc] -> Doc
hsep documents = joinAll Spaced documents

-- | '$$' for a list.
vcat :: [Doc] -> Doc
vcat documents = joinFirst MayOverlap (\offset body others -> Above MayOverlap offset body (vcat others)) documents

-- | 'sep', 'cat', 'fsep' or 'fcat'.
pack :: Packing -> Gap -> [Doc] -> Doc
pack packing gap documents = joinFirst NoOverlap (Packed packing gap) documents

-- | 'hsep' if that fits on one line, and otherwise 'vcat'.
sep :: [Doc] -> Doc
sep documents = pack AllOrNone Spaced documents

-- | 'hcat' if that fits on one line, and otherwise 'vcat'.
cat :: [Doc] -> Doc
cat documents = pack AllOrNone Touching documents

-- | Fills each line with as many documents as fit, with spaces between.
fsep :: [Doc] -> Doc
fsep documents = pack AsManyAsFit Spaced documents

-- | 'fsep' with no spaces.
fcat :: [Doc] -> Doc
fcat documents = pack AsManyAsFit Touching documents

-- | A heading and a body: on one line if they fit, and otherwise with the body below, indented.
hang :: Doc -> Int -> Doc -> Doc
hang heading indentation body = sep [heading, nest indentation body]

-- | Adds the first document to the end of each of the others but the last.
punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (document : others@(_ : _)) = (document <> mark) : punctuate mark others
punctuate _ short = short
