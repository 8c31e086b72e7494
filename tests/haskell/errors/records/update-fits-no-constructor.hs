-- No constructor has both fields.
data Shape = Circle { radius :: Int } | Square { side :: Int }

reset s = s { radius = 0, side = 0 }

main = print 1
