-- A pattern of another type than its value.
f :: Maybe Int -> Int
f [] = 0
f (Just n) = n

main = print 1
