-- Between explicit braces indentation means nothing, and semicolons may be doubled.
module Main (main) where { ; import Data.List (sort) ;; import Data.Char
; data T = A
| B deriving (Show)
; class C a where { op :: a -> Int ; ; op _ = 0 ; }
; instance C T where { op A = 1
; op B = 2 } ; instance C Bool where {}
; f x = case x of { ; 0 -> "zero" ;; n | n < 0 -> "negative"
| otherwise -> s where { s = "positive" } ; }
; main = do {
print (map op [A, B], op True) ;
        mapM_ (putStrLn . f)
[0, -1, 1] ; ; let { a = 1 ;
b = 2 } ; print (a + b) ;
print (sort (map toUpper "braces")) ; } ; }
