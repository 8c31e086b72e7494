-- The constructor does not have this field.
data Shape = Circle { radius :: Int } | Square { side :: Int }

main = print (side Square { radius = 1 })
