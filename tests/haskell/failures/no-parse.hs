-- `read` fails on text that is left over.
main = print (read " 12 " :: Int) >> print (read "12x" :: Int)
