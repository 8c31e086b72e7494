-- | The encodings of text, and the choice of the one that handles start with.
module GHC.IO.Encoding
  ( TextEncoding, utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, latin1, char8, mkTextEncoding
  , getLocaleEncoding, setLocaleEncoding
  ) where

import Internal.Handle.Encoding
