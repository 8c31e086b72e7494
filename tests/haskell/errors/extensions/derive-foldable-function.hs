{-# LANGUAGE DeriveFoldable #-}
-- A function cannot be folded.
newtype Reader a = Reader (Int -> a) deriving Foldable

main = return ()
