-- | All of "Text.PrettyPrint", with a few more combinators.
module Text.PrettyPrint.HughesPJ
  ( module Text.PrettyPrint
  , maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes, first, reduceDoc
  ) where

import Text.PrettyPrint

-- | 'parens' if the condition holds.
maybeParens :: Bool -> Doc -> Doc
maybeParens wanted document = if wanted then parens document else document

-- | 'brackets' if the condition holds.
maybeBrackets :: Bool -> Doc -> Doc
maybeBrackets wanted document = if wanted then brackets document else document

-- | 'braces' if the condition holds.
maybeBraces :: Bool -> Doc -> Doc
maybeBraces wanted document = if wanted then braces document else document

-- | 'quotes' if the condition holds.
maybeQuotes :: Bool -> Doc -> Doc
maybeQuotes wanted document = if wanted then quotes document else document

-- | 'doubleQuotes' if the condition holds.
maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeDoubleQuotes wanted document = if wanted then doubleQuotes document else document

-- | The first of two documents that has a layout. Every document has one.
first :: Doc -> Doc -> Doc
first document _ = document

-- | A document with the same layouts. No other form is needed for rendering.
reduceDoc :: Doc -> Doc
reduceDoc document = document
