-- The kind of an unused parameter is `*` by the time that another declaration uses the type.
data Tag a = Tag
data Use = Use (Tag Maybe)

main = return ()
