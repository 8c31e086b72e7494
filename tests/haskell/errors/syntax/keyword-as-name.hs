-- A reserved word cannot name a variable.
describe type = show type

main = print 1
