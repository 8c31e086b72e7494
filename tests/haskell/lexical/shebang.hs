#!/usr/bin/env runghc
-- A first line that names an interpreter is skipped.
main = putStrLn "script"
