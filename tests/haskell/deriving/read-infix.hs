-- Derived `Read` of infix constructors follows their precedence.
infixr 5 :>
infix 7 `By`

data List = End | Int :> List deriving (Show, Read, Eq)
data Size = Int `By` Int deriving (Show, Read)

main = do
  print (read "1 :> (2 :> End)" :: List, read "-1:>End" :: List)
  print (reads "1 :> 2 :> End" :: [(List, String)])
  print (reads "(:>) 1 End" :: [(List, String)])
  print (read "2 `By` (-3)" :: Size, reads "By 2 3" :: [(Size, String)], reads "2 `By` -3" :: [(Size, String)])
  print (read "Just (1 `By` 2)" :: Maybe Size)
  print (let list = foldr (:>) End [-1, 0, 1] in read (show list) == list)
