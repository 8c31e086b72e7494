-- No import has this qualifier.
main = print (L.sort "abc")
