module Wide where

wide = 2 ^ 64
