-- What is not needed is not evaluated.
loop :: a
loop = loop

main = do
  print (const 1 loop, fst (2, loop), length [loop, undefined, error "no"])
  print (False && loop, True || loop, if True then 3 else loop)
  print (let x = 1 `div` 0; y = head [] in 4)
  print (take 0 loop :: [()], zip [] loop :: [((), ())], null (loop : loop), maybe 0 (const 5) (Just loop))
  _ <- return loop
  let unused = putStrLn "never run"
  print (length [unused, unused])
  mapM_ (const (putStr ".")) [loop, loop] >> putStrLn ""
