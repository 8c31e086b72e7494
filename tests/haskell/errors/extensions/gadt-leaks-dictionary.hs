{-# LANGUAGE GADTs #-}
-- The dictionary of one branch is not there in another.
data Evidence a where
  Showable :: Show a => Evidence a
  Opaque :: Evidence a

render :: Evidence a -> a -> String
render Showable x = show x
render Opaque x = show x

main = return ()
