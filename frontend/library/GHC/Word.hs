-- | "Data.Word" under the name that editors often import.
module GHC.Word (module Data.Word) where

import Data.Word
