-- Omitted fields are harmless until used, and named fields match in the order written.
data R = R { a :: Int, b :: Int, (<+>) :: Int -> Int }

main = do
  let partial = R { a = 1 }
  print (a partial, b partial { b = 2 })
  print (case R undefined 1 id of { R { b = 2, a = 1 } -> "no"; _ -> "b came first" })
  print (let r = R { a = b r + 1, b = 5, (<+>) = (+ a r) } in r <+> 10)
  print (const 0 (undefined { a = 1 }))
  print (case partial { (<+>) = negate } of R { (<+>) = f } -> f 1)
