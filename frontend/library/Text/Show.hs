-- | Conversion of values to text.
module Text.Show (ShowS, Show (..), shows, showChar, showString, showParen, showListWith) where

import Internal.Show (showListWith)
