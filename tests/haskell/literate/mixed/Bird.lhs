>module Bird where
>bird :: Int
>bird = 1
