-- An argument has one type.
both f = (f 'a', f True)

main = print (both id)
