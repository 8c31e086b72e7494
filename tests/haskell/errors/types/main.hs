-- `main` is an action.
main = "hello"
