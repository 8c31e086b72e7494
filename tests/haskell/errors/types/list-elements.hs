-- The elements of a list differ.
main = print ['a', 'b', "c"]
