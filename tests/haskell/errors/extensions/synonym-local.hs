{-# LANGUAGE PatternSynonyms #-}
-- A synonym must be at the top level.
main = print Zero
  where
    pattern Zero = 0
