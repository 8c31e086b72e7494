-- Defaulting is switched off.
default ()

main = print 1
