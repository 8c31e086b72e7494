-- | Choosing where the lines of a document break.
--
-- One walk over the document, with a stack of what is left to do, gives the output as a lazy stream. At a choice it
-- first makes the stream that stays on the line, and looks along that as far as the end of the line. Only if that is
-- refused does it make the other.
module Internal.Pretty.Layout (Output (..), Policy (..), layOut, spaces) where

import Internal.Pretty.Document

-- | The text of one layout.
data Output
  = End
  | -- | Text of the given width.
    Piece !Int !TextDetails Output
  | -- | The start of a line with the given indentation.
    Line !Int Output
  | -- | What has to be on one line breaks here. The choice that led to this refuses it.
    DeadEnd
  | -- | No 'DeadEnd' follows, so a choice that looks only for one can stop here.
    Settled Output

-- | When to stay on the line at a choice.
data Policy
  = -- | If the line keeps within a page width, and its text within a ribbon width.
    IfItFits !Int !Int
  | IfPossible
  | Never

-- | What follows the body that is being laid out. A margin is a column of the page.
data Stack
  = Finish
  | ThenBeside !Gap Doc Stack
  | -- | It has the margin.
    ThenBelow !Overlap !Int Doc Stack
  | -- | It has the margin, and the number of breaks before the body started.
    ThenPack !Packing !Gap !Int !Int [Doc] Stack
  | -- | The end of the part that has to be on one line.
    ThenRelease Stack

-- | The number of breaks so far, the indentation of the current line, and whether it is forbidden to end that line.
-- A break that was chosen counts even if the next document overlaps.
data Row = Row {breaks :: !Int, rowIndentation :: !Int, confined :: !Bool}

-- | So many spaces.
spaces :: Int -> TextDetails
spaces count = Str (replicate count ' ')

-- | The layout that the policy picks. Unless the document is blank, it opens with a 'Line'.
layOut :: Policy -> Doc -> Output
layOut _ Blank = End
layOut policy (Doc firstIndentation whole _) = newLine (Row 0 0 False) firstIndentation whole Finish
  where
    newLine :: Row -> Int -> Body -> Stack -> Output
    newLine row column body stack
      | confined row = DeadEnd
      | otherwise = let !next = Row (breaks row + 1) column False in Line column (enter next column body stack)

    enter :: Row -> Int -> Body -> Stack -> Output
    enter !row !column body !stack = case body of
      Text width details -> let !end = column + width in Piece width details (resume row end stack)
      Beside gap left right -> enter row column left (ThenBeside gap right stack)
      Above overlap offset top bottom -> enter row column top (ThenBelow overlap (column - offset) bottom stack)
      Packed packing gap offset first others ->
        enter row column first (ThenPack packing gap (column - offset) (breaks row) others stack)

    resume :: Row -> Int -> Stack -> Output
    resume !row !column = \case
      Finish -> End
      ThenBeside gap document stack -> beside gap row column document stack
      ThenBelow overlap margin document stack -> below overlap margin row column document stack
      ThenRelease stack -> resume row {confined = False} column stack
      ThenPack packing gap margin breaksBefore documents stack -> case dropWhile isEmpty documents of
        [] -> resume row column stack
        remaining@(next : others)
          | breaksBefore /= breaks row -> broken
          | confined row -> unbroken
          | otherwise -> choose policy row column unbroken broken
          where
            broken = below MayOverlap margin row {breaks = breaks row + 1} column stacked stack
            stacked = case packing of
              AllOrNone -> vcat remaining
              AsManyAsFit -> pack packing gap remaining
            unbroken = case packing of
              AllOrNone -> onOneLine gap row column (joinAll gap remaining) stack
              AsManyAsFit -> onOneLine gap row column next (ThenPack packing gap margin breaksBefore others stack)

    beside :: Gap -> Row -> Int -> Doc -> Stack -> Output
    beside _ !row !column Blank stack = resume row column stack
    beside Touching row column (Doc _ body _) stack = enter row column body stack
    beside Spaced row column (Doc _ body _) stack = Piece 1 (Chr ' ') (enter row (column + 1) body stack)

    onOneLine :: Gap -> Row -> Int -> Doc -> Stack -> Output
    onOneLine gap row column document stack
      | confined row = beside gap row column document stack
      | otherwise = beside gap row {confined = True} column document (ThenRelease stack)

    below :: Overlap -> Int -> Row -> Int -> Doc -> Stack -> Output
    below _ !_ !row !column Blank stack = resume row column stack
    below overlap margin row column (Doc indentation body _) stack
      | MayOverlap <- overlap, padding > 0 = Piece padding (spaces padding) (enter row start body stack)
      | otherwise = newLine row start body stack
      where
        !start = margin + indentation
        !padding = start - column

-- | Picks the output that stays on the line, or the one that breaks it.
choose :: Policy -> Row -> Int -> Output -> Output -> Output
choose policy row column unbroken broken = case policy of
  IfItFits page ribbon ->
    let room = min (page - rowIndentation row) ribbon - (column - rowIndentation row)
     in if fits room unbroken then unbroken else broken
  IfPossible -> Settled (if possible unbroken then unbroken else broken)
  Never -> broken

-- | Whether the rest of the line takes at most so many columns.
fits :: Int -> Output -> Bool
fits room output =
  room >= 0 && case output of
    Piece width _ rest -> fits (room - width) rest
    DeadEnd -> False
    _ -> True

possible :: Output -> Bool
possible (Piece _ _ rest) = possible rest
possible DeadEnd = False
possible _ = True
