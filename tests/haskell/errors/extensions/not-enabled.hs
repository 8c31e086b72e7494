-- `\case` needs its extension.
main = print ((\case { 0 -> 1; _ -> 2 }) 0)
