-- | A class of the types that have a document, in the manner of 'Show'.
module Text.PrettyPrint.HughesPJClass
  ( Pretty (..), PrettyLevel (..), prettyNormal, prettyShow, prettyParen, module Text.PrettyPrint.HughesPJ
  ) where

import Text.PrettyPrint.HughesPJ

-- | How much detail to print. Each instance gives it its own meaning.
newtype PrettyLevel = PrettyLevel Int
  deriving (Eq, Ord, Show)

-- | The usual level of detail.
prettyNormal :: PrettyLevel
prettyNormal = PrettyLevel 0

-- | Types whose values have a document. An instance defines 'pPrintPrec' or 'pPrint'.
class Pretty a where
  -- | The document at a level of detail, in a context of the given precedence.
  pPrintPrec :: PrettyLevel -> Rational -> a -> Doc
  pPrintPrec _ _ value = pPrint value

  -- | The document at the usual level, with no context.
  pPrint :: a -> Doc
  pPrint value = pPrintPrec prettyNormal 0 value

  -- | The document of a list.
  pPrintList :: PrettyLevel -> [a] -> Doc
  pPrintList level values = brackets (commaSeparated (map (pPrintPrec level 0) values))

-- | The text of a value's document.
prettyShow :: Pretty a => a -> String
prettyShow value = render (pPrint value)

-- | The same as 'maybeParens'.
prettyParen :: Bool -> Doc -> Doc
prettyParen wanted document = maybeParens wanted document

commaSeparated :: [Doc] -> Doc
commaSeparated documents = fsep (punctuate comma documents)

-- | A constructor with one argument.
applied :: Pretty a => String -> PrettyLevel -> Rational -> a -> Doc
applied name level precedence value = maybeParens (precedence > 10) (text name <+> pPrintPrec level 11 value)

tuple :: PrettyLevel -> [PrettyLevel -> Doc] -> Doc
tuple level components = parens (commaSeparated (map ($ level) components))

part :: Pretty a => a -> PrettyLevel -> Doc
part value level = pPrintPrec level 0 value

instance Pretty Int where pPrint = int
instance Pretty Integer where pPrint = integer
instance Pretty Float where pPrint = float
instance Pretty Double where pPrint = double
instance Pretty () where pPrint _ = text "()"
instance Pretty Bool where pPrint = text . show
instance Pretty Ordering where pPrint = text . show

instance Pretty Char where
  pPrint = char
  pPrintList _ = text . show

instance Pretty a => Pretty [a] where
  pPrintPrec level _ = pPrintList level

instance Pretty a => Pretty (Maybe a) where
  pPrintPrec level precedence = maybe (text "Nothing") (applied "Just" level precedence)

instance (Pretty a, Pretty b) => Pretty (Either a b) where
  pPrintPrec level precedence = either (applied "Left" level precedence) (applied "Right" level precedence)

instance (Pretty a, Pretty b) => Pretty (a, b) where
  pPrintPrec level _ (a, b) = tuple level [part a, part b]

instance (Pretty a, Pretty b, Pretty c) => Pretty (a, b, c) where
  pPrintPrec level _ (a, b, c) = tuple level [part a, part b, part c]

instance (Pretty a, Pretty b, Pretty c, Pretty d) => Pretty (a, b, c, d) where
  pPrintPrec level _ (a, b, c, d) = tuple level [part a, part b, part c, part d]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e) => Pretty (a, b, c, d, e) where
  pPrintPrec level _ (a, b, c, d, e) = tuple level [part a, part b, part c, part d, part e]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f) => Pretty (a, b, c, d, e, f) where
  pPrintPrec level _ (a, b, c, d, e, f) = tuple level [part a, part b, part c, part d, part e, part f]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g) => Pretty (a, b, c, d, e, f, g) where
  pPrintPrec level _ (a, b, c, d, e, f, g) = tuple level [part a, part b, part c, part d, part e, part f, part g]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g, Pretty h) =>
  Pretty (a, b, c, d, e, f, g, h) where
  pPrintPrec level _ (a, b, c, d, e, f, g, h) =
    tuple level [part a, part b, part c, part d, part e, part f, part g, part h]
