-- Output is flushed at the end, even in the middle of a line.
main = putStr "one\ntwo" >> putChar '!'
