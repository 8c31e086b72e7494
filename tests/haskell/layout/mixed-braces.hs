-- Explicit blocks inside implicit ones, and the other way round.
data R = R { a :: Int, b :: Int } deriving Show

main = do
    let { x = 1;
  y = 2 }
    print (x + y)
    do { print 1; let { z = case x of
                              1 -> "one"
                              _ -> "other"
       }; putStrLn z }
    print R {
  a = 1,
  b = 2 }
    case y of {
2 -> do putStrLn "two"
        putStrLn "still two"
; _ -> return () }
    print 3; print 4
    print 5;
    ; print 6
