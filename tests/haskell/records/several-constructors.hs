-- Fields that constructors share, and empty braces on any constructor.
data Shape
  = Circle { label :: String, radius :: Double }
  | Rect { width, height :: Double, label :: String }
  | Blob Int Int
  | Dot {}
  deriving Show

kind Circle {} = "circle"
kind Rect {} = "rect"
kind Blob {} = "blob"
kind Dot {} = "dot"

main = do
  let shapes = [Circle "c" 1, Rect 2 3 "r"]
  print (map label shapes)
  print [s { label = "new" } | s <- shapes]
  print (map kind (shapes ++ [Blob {}, Dot, Circle {}]))
  print [w | Rect { width = w } <- shapes]
  print (Dot {}, case Just 1 of Just {} -> True)
