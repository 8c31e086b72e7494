-- | Turning documents into text, and the instances that rest on it.
module Internal.Pretty.Render (Style (..), Mode (..), style, render, renderStyle, fullRender) where

import Control.DeepSeq (NFData (..))
import Data.String (IsString (..))
import Internal.Pretty.Document hiding ((<>))
import qualified Internal.Pretty.Document as Document
import Internal.Pretty.Layout

-- | How to render: the mode, the width of the page, and how many times that is the most text on a line.
data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

-- | The kinds of output.
data Mode
  = -- | Lines that keep within the page where they can.
    PageMode
  | -- | Lines that are shifted back, after a row of slashes, when their indentation leaves the page.
    ZigZagMode
  | -- | Lines of any length, with no indentation.
    LeftMode
  | -- | One line, with a space for each break.
    OneLineMode
  deriving (Eq, Show)

-- | Pages of 100 columns, with 1.5 ribbons to the line.
style :: Style
style = Style {mode = PageMode, lineLength = 100, ribbonsPerLine = 1.5}

-- | The text of a document in the default 'style'.
render :: Doc -> String
render document = renderStyle style document

-- | The text of a document in the given style.
renderStyle :: Style -> Doc -> String
renderStyle chosen document = showsStyled chosen document ""

showsStyled :: Style -> Doc -> ShowS
showsStyled (Style kind page ribbons) document end = fullRender kind page ribbons showsDetails end document
  where
    showsDetails :: TextDetails -> ShowS
    showsDetails (Chr c) rest = c : rest
    showsDetails (Str string) rest = string ++ rest
    showsDetails (PStr string) rest = string ++ rest

-- | Folds the pieces of output from the right, given a mode, a line length and the number of ribbons to the line.
fullRender :: forall a. Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender kind page ribbons step end document = case layOut policy document of
  Line indentation output -> startLine 0 indentation output
  _ -> end
  where
    ribbon = round (fromIntegral page / ribbons)
    policy = case kind of
      PageMode -> IfItFits page ribbon
      ZigZagMode -> IfItFits maxBound ribbon
      LeftMode -> IfPossible
      OneLineMode -> Never
    lineBreak = Chr (if kind == OneLineMode then ' ' else '\n')

    -- The shift is how far the zigzags so far have moved the text to the right.
    go :: Int -> Output -> a
    go !shift = \case
      Piece _ details rest -> step details (go shift rest)
      Line indentation rest -> step lineBreak (startLine shift indentation rest)
      Settled rest -> go shift rest
      _ -> end

    startLine :: Int -> Int -> Output -> a
    startLine !shift !indentation rest = case kind of
      ZigZagMode
        | shift + indentation >= page - ribbon -> zigzag '/' (shift - stride)
        | shift + indentation < 0 -> zigzag '\\' (shift + stride)
      LeftMode -> go shift rest
      OneLineMode -> go shift rest
      _ -> indented shift
      where
        stride = (page - ribbon) `quot` 2
        indented by = step (spaces (by + indentation)) (go by rest)
        zigzag slash by = step lineBreak (step (Str (replicate stride slash)) (step lineBreak (indented by)))

instance Show Doc where
  showsPrec _ document = showsStyled style document

instance Eq Doc where
  left == right = render left == render right

instance IsString Doc where
  fromString = text

instance Semigroup Doc where
  (<>) = (Document.<>)

instance Monoid Doc where
  mempty = empty

instance NFData Doc where
  rnf Blank = ()
  rnf (Doc _ whole _) = go whole
    where
      go :: Body -> ()
      go (Text _ details) = rnf details
      go (Beside _ left right) = go left `seq` rnf right
      go (Above _ _ top bottom) = go top `seq` rnf bottom
      go (Packed _ _ _ first others) = go first `seq` rnf others

instance NFData TextDetails where
  rnf (Chr _) = ()
  rnf (Str string) = rnf string
  rnf (PStr string) = rnf string
