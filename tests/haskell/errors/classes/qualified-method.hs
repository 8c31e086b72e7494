-- A method is defined by its plain name.
data T = T
instance Show T where Prelude.show _ = ""

main = return ()
