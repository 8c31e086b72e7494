module Lists (Lists.filter, Prelude.filter) where

filter = ()
