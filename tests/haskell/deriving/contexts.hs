-- The context of a derived instance is the least that its fields need.
data Phantom a = Phantom deriving (Eq, Ord, Show)
data First a b = First a (Phantom b) deriving (Eq, Show)
data Ping a b = Ping a (Pong a b) | Stop deriving (Eq, Show)
data Pong a b = Pong b (Ping a b) deriving (Eq, Show)
data Swap a b = Done a | Swap (Swap b a) deriving Show
type Pairs a = [(a, a)]
data Graph a = Graph (Pairs a) deriving (Ord, Show)
data Bare = Bare deriving ()
data Qualified = Qualified deriving (Prelude.Show, Prelude.Eq)

instance Eq (Graph a) where Graph a == Graph b = length a == length b

main = do
  print (Phantom :: Phantom (Int -> Int), First 1 Phantom == (First 1 Phantom :: First Int (IO ())))
  print (Ping 1 (Pong 'a' Stop), Swap (Done 'a') :: Swap Int Char)
  print (Graph [(1, 2)] < Graph [(1, 3)], Graph [(1, 2)] == Graph [(5, 6)], Qualified)
