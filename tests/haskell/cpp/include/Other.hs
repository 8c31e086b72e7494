{-# OPTIONS_GHC -cpp #-}
module Other (other) where

#ifdef WIDTH
other = "leaked"
#else
other = "separate"
#endif
