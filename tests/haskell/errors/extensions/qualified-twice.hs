{-# LANGUAGE ImportQualifiedPost #-}
-- `qualified` on both sides of the name.
import qualified Data.List qualified as List

main = return ()
