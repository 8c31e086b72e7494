-- Two types share a field.
data Person = Person { name :: String }
data Pet = Pet { name :: String }

main = print 1
