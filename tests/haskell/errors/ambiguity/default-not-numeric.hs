-- A default type must be a number.
default (Bool)

main = print 'a'
