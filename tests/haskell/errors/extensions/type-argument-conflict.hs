{-# LANGUAGE TypeApplications #-}
-- The type argument and the value disagree.
main = print (show @Int True)
