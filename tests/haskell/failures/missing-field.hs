-- A field that was left out is used.
data R = R { given, omitted :: Int }

main = do
  let r = R { given = 1 }
  print (given r)
  print (omitted r)
