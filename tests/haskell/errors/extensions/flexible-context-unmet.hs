{-# LANGUAGE FlexibleContexts #-}
-- A context on `[a]` says nothing of `a`.
render :: Show [a] => a -> String
render x = show x

main = return ()
