-- A pattern has too few fields.
data Point = Point Int Int

f (Point x) = x

main = print 1
