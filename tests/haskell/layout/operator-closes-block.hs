-- An operator at or left of a block's column applies to the whole block.
import System.IO.Error

main = do
    do putStrLn "one"
       putStrLn "two"
      >> putStrLn "three"
    do
      ioError (userError "four")
      putStrLn "skipped"
     `catchIOError` \e -> do
      putStrLn (ioeGetErrorString e)
    print $ do
      x <- [1, 2]
      [x, x]
      ++ [9]
    print $ case 1 of
        1 -> 10
        _ -> 20
      + 5
