-- | 'Eq', 'Ord', 'Read' and 'Show' for type constructors of one parameter and of two.
module Data.Functor.Classes
  ( module Internal.Lifted.Compare, module Internal.Lifted.Read, module Internal.Lifted.Show
  ) where

import Internal.Lifted.Compare
import Internal.Lifted.Read
import Internal.Lifted.Show
