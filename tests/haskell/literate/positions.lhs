Positions in a literate file count the prose and the track.

> main = do
>   putStrLn "before"

More prose.

>   error "here"
