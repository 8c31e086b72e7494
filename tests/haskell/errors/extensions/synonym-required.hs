{-# LANGUAGE PatternSynonyms #-}
-- The signature lacks the context that matching needs.
pattern Zero :: Num a => a
pattern Zero = 0

main = return ()
