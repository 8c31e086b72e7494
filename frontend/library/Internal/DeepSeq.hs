-- | The classes of types that can be evaluated completely, with the instances for the basic types.
module Internal.DeepSeq (NFData (..), NFData1 (..), NFData2 (..), rwhnf, rnf1, rnf2) where

import Control.Exception (MaskingState)
import Data.Complex (Complex (..))
import Data.IORef (IORef)
import Data.Int
import Data.STRef (STRef)
import Data.Word
import Internal.Array (Array, bounds)
import Internal.Monoid (NonEmpty (..))
import Internal.Ratio (Ratio (..))
import System.Exit (ExitCode (..))

-- | Types whose values can be evaluated completely.
class NFData a where
  -- | Gives @()@ once every part of the value is evaluated.
  rnf :: a -> ()

-- | Containers that can be evaluated completely if their elements can.
class NFData1 f where
  -- | 'rnf', given what to do for an element.
  liftRnf :: (a -> ()) -> f a -> ()

-- | 'NFData1' for two types of element.
class NFData2 p where
  -- | 'rnf', given what to do for each type of element.
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

-- | Evaluates only the outermost constructor, which is enough for a type with no lazy parts.
rwhnf :: a -> ()
rwhnf !_ = ()

-- | 'rnf' by way of 'NFData1'.
rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 container = liftRnf rnf container

-- | 'rnf' by way of 'NFData2'.
rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 container = liftRnf2 rnf rnf container

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData MaskingState where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure code) = rnf code

instance NFData a => NFData (Complex a) where
  rnf (real :+ imaginary) = rnf real `seq` rnf imaginary

instance NFData a => NFData (Ratio a) where rnf = rnf1
instance NFData1 Ratio where
  liftRnf part (above :% below) = part above `seq` part below

instance NFData a => NFData (Maybe a) where rnf = rnf1
instance NFData1 Maybe where liftRnf = maybe ()

instance (NFData a, NFData b) => NFData (Either a b) where rnf = rnf2
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData2 Either where liftRnf2 = either

instance NFData a => NFData [a] where rnf = rnf1
instance NFData1 [] where
  liftRnf element list = foldr (\x rest -> element x `seq` rest) () list

instance NFData a => NFData (NonEmpty a) where rnf = rnf1
instance NFData1 NonEmpty where
  liftRnf element (x :| rest) = element x `seq` liftRnf element rest

instance (NFData a, NFData b) => NFData (Array a b) where rnf = rnf2
instance NFData a => NFData1 (Array a) where liftRnf = liftRnf2 rnf
instance NFData2 Array where
  liftRnf2 bound element table = case bounds table of
    (low, high) -> bound low `seq` bound high `seq` foldr (\x rest -> element x `seq` rest) () table

-- What a variable holds is no part of its value.
instance NFData (IORef a) where rnf = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf

instance NFData (STRef s a) where rnf = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData2 STRef where liftRnf2 _ _ = rwhnf
