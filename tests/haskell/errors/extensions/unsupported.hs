{-# LANGUAGE TemplateHaskell #-}
-- GHC accepts this extension.
main = print 1
