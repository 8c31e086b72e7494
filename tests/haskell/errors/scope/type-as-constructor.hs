-- A type's name is used as a value.
data Shape = Circle Int

main = case Shape 1 of Circle r -> print r
