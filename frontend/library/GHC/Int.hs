-- | "Data.Int" under the name that editors often import.
module GHC.Int (module Data.Int) where

import Data.Int
