-- | Strings in the form that the host's services take and give: an array with 32 bits for each character.
module Internal.Text (Text, newText, writeCharacter, textLength, packText, unpackText, unpackOnto, unpackList) where

import Internal.Primitive

-- | Characters for the host.
type Text = Bytes

foreign import prim "newBytes#" newBytes :: Int -> IO Bytes
foreign import prim "lengthBytes#" lengthBytes :: Bytes -> Int
foreign import prim "readWord32#" readCharacter :: Bytes -> Int -> IO Char
foreign import prim "shiftLeft#" shiftLeft :: Int -> Int -> Int
foreign import prim "shiftRight#" shiftRight :: Int -> Int -> Int
foreign import prim "+#" plus :: Int -> Int -> Int
foreign import prim "-#" minus :: Int -> Int -> Int
foreign import prim ">#" greater :: Int -> Int -> Bool

-- | Sets the character at an index, which must be in range.
foreign import prim "writeWord32#" writeCharacter :: Bytes -> Int -> Char -> IO ()

-- | Room for so many characters.
newText :: Int -> IO Text
newText count = newBytes (shiftLeft count 2)

-- | The number of characters.
textLength :: Text -> Int
textLength text = shiftRight (lengthBytes text) 2

-- | The characters of a finite string.
packText :: String -> IO Text
packText string = newText (length string) `bindIO` \text -> go text 0 string
  where
    go :: Text -> Int -> String -> IO Text
    go text !_ [] = returnIO text
    go text index (c : cs) = writeCharacter text index c `thenIO` go text (plus index 1) cs

-- | All the characters.
unpackText :: Text -> IO String
unpackText text = unpackOnto text (textLength text) []

-- | So many of the first characters, in front of a string that is not evaluated.
unpackOnto :: Text -> Int -> String -> IO String
unpackOnto text count rest
  | greater count 0 =
      let !index = minus count 1
       in readCharacter text index `bindIO` \c -> unpackOnto text index (c : rest)
  | otherwise = returnIO rest

-- | The strings of a text in which a zero follows each.
unpackList :: Text -> IO [String]
unpackList text = unpackText text `bindIO` \string -> returnIO (items string)
  where
    items :: String -> [String]
    items [] = []
    items (Char code : cs)
      | greater code 0 = case items cs of
          item : others -> (Char code : item) : others
          [] -> [[Char code]]
      | otherwise = [] : items cs
