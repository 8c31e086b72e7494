-- Quotation marks from a word processor.
main = putStrLn “hello”
