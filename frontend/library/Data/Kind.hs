-- | The names of kinds.
module Data.Kind (Type, Constraint) where

-- | The kind of the types that have values.
type Type = *

-- | The kind of what stands before @=>@. The compiler takes this declaration to be of its own.
data Constraint
