-- Derived `Read` takes spaces and extra brackets, and needs brackets where `Show` gives them.
data T = Leaf | Node T Int T | Leaf' | (:&) Int Int deriving (Show, Read)
newtype N a = N a deriving (Show, Read)

try :: String -> IO ()
try text = print (reads text :: [(T, String)])

main = do
  mapM_ try ["Leaf", " ( ( Leaf ) ) rest", "Leaf'", "Leafy", "Node Leaf 1 Leaf"]
  mapM_ try ["Node Leaf (-1) (Node Leaf 0x10 Leaf),"]
  mapM_ try ["Node Leaf -1 Leaf", "Node Node Leaf 1 Leaf 2 Leaf", "Node Leaf 1", "", "(Leaf", "(:&) 1 2", "1 :& 2"]
  print (read "[N (Just 1.5), N Nothing]" :: [N (Maybe Double)])
  print (read "(N 'a',N \"b\\n\")" :: (N Char, N String))
  print (readsPrec 11 "N 1" :: [(N Int, String)], readsPrec 11 "Leaf" :: [(T, String)])
