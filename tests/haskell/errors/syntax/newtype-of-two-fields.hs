-- A newtype has exactly one field.
newtype Point = Point Int Int

main = print 1
