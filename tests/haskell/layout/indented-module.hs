-- The top-level block may be indented, and a header may span lines.
module
 Main
  ( main
  , helper,
  )
     where
    import Data.Char
      ( toUpper
      , ord
      )
    helper
      :: String
      -> String
    helper =
     map
      toUpper
    main = do putStrLn (helper "indented")
              print (ord 'a')
