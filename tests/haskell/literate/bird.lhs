Bird tracks: only lines that start with ">" are code.

> module Main where

Prose may say anything: {- " ' main = 1
 > and this line is indented, so it is prose.

> factorial :: Integer -> Integer
> factorial 0 = 1

A definition may go on after prose.

> factorial n = n * rest
>   where

>     rest = factorial (n - 1)
>
> main = do
>	print (factorial 20)
>       putStrLn "a gap \
>         \over lines"
