{-# LANGUAGE TypeApplications #-}
-- The first variable of `pure` is a constructor.
main = pure @Int ()
