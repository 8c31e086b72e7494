module Orphans () where

import Class
import Type

instance Pretty Fruit where pretty = show
instance Show Fruit where
  show Apple = "apple"
  show Pear = "pear"
