-- A near miss of a Prelude function.
main = print (lenght "abc")
