-- Nothing says what the list is of.
main = print []
