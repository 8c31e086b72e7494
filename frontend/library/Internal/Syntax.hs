-- | All that the compiler refers to by name: for syntax, for failures, and in derived instances.
module Internal.Syntax
  ( module Prelude
  , module Control.Applicative
  , module Control.DeepSeq
  , module Control.Monad
  , module Control.Monad.Fix
  , module Data.String
  , module GHC.Generics
  , module Internal.CallStack
  , module Internal.Equality
  , module Internal.Exception
  , module Internal.Fusion
  , module Internal.Integer
  , module Internal.IsList
  , module Internal.Ix
  , module Internal.List
  , module Internal.Main
  , module Internal.Num
  , module Internal.Primitive
  , module Internal.Ratio
  , module Internal.Read
  , module Internal.Typeable
  , module Text.Read
  , section, negateInteger, badTag, noSuccessor, noPredecessor
  ) where

import Control.Applicative (liftA2)
import Control.DeepSeq (NFData (..))
import Control.Monad (guard)
import Control.Monad.Fix (mfix)
import Data.String (IsString (..))
import GHC.Generics (Generic)
import Internal.CallStack (HasCallStack (..), SrcLoc (SrcLoc), emptyCallStack, pushCall, withCallers)
import Internal.Equality
import Internal.Exception (errorAt, matchFailure, missingField, missingMethod, selectorFailure, undefinedAt)
import Internal.Fusion
import Internal.Integer (Integer (..), integerFromDigits)
import Internal.IsList (IsList (..))
import Internal.Ix (Ix (..))
import Internal.List (build, foldList)
import Internal.Main (runMain)
import Internal.Num (fromUnsigned)
import Internal.Primitive (Bytes, Ref, Slots, monadic, once)
import Internal.Ratio (Ratio ((:%)), decimal)
import Internal.Read (expectIdent, expectPunctuation, expectSymbol)
import Internal.Typeable (TypeRep (..), Typeable (..))
import Text.Read (Read (..), parens, pfail, prec, readListPrecDefault, reset, step, (+++))

-- | The section @(x \`f\`)@.
section :: (a -> b -> c) -> a -> b -> c
section f x y = f x y

-- | For a negative literal that is too large for a word.
negateInteger :: Integer -> Integer
negateInteger = negate

-- | The complaint of a derived 'toEnum', given the type and its last tag.
badTag :: String -> Int -> Int -> String
badTag name final tag =
  "toEnum{" ++ name ++ "}: tag (" ++ show tag ++ ") is outside of enumeration's range (0," ++ show final ++ ")"

-- | The complaint of a derived 'succ'.
noSuccessor :: String -> String
noSuccessor name = "succ{" ++ name ++ "}: tried to take `succ' of last tag in enumeration"

-- | The complaint of a derived 'pred'.
noPredecessor :: String -> String
noPredecessor name = "pred{" ++ name ++ "}: tried to take `pred' of first tag in enumeration"
