-- A compiler from expressions to a stack machine with labels, an optimiser, and the machine.
import Data.Array
import Data.List (elemIndex, mapAccumL)
import Data.Maybe (fromJust)

data Operator = Plus | Minus | Times | Less deriving (Show, Eq, Ord, Enum, Bounded, Ix)
data Expr = Number Int | Name String | Binary Operator Expr Expr | If Expr Expr Expr | Call String [Expr]
data Function = Function { functionName :: String, parameters :: [String], body :: Expr }

data Instruction label
  = Push Int | Load Int | Apply Operator | ApplyTo Operator Int
  | Jump label | JumpIfZero label | Enter label Int | Return | Label label
  deriving Show

instance Functor Instruction where
  fmap f i = case i of
    Push n -> Push n; Load n -> Load n; Apply o -> Apply o; ApplyTo o n -> ApplyTo o n
    Jump l -> Jump (f l); JumpIfZero l -> JumpIfZero (f l); Enter l n -> Enter (f l) n
    Return -> Return; Label l -> Label (f l)

compile :: Int -> Function -> (Int, [Instruction String])
compile supply Function { functionName = name, parameters = names, body = e } =
    fmap (\code -> Label name : code ++ [Return]) (go supply e)
  where
    several n = fmap concat . mapAccumL go n
    go n (Number k) = (n, [Push k])
    go n (Name x) = (n, [Load (fromJust (elemIndex x (reverse names)))])
    go n (Binary o a b) = (++ [Apply o]) <$> several n [a, b]
    go n (Call f es) = (++ [Enter f (length es)]) <$> several n es
    go n (If c t f) = (n', test ++ JumpIfZero other : yes ++ Jump end : Label other : no ++ [Label end])
      where (n', [test, yes, no]) = mapAccumL go (n + 1) [c, t, f]
            (other, end) = ("else" ++ show n, "end" ++ show n)

peephole :: [Instruction l] -> [Instruction l]
peephole (Push a : Push b : Apply o : rest) = peephole (Push ((meaning ! o) a b) : rest)
peephole (Push n : Apply o : rest) = ApplyTo o n : peephole rest
peephole (i : rest) = i : peephole rest
peephole [] = []

meaning :: Array Operator (Int -> Int -> Int)
meaning = listArray (minBound, maxBound) [(+), (-), (*), \a b -> fromEnum (a < b)]

assemble :: [Instruction String] -> Array Int (Instruction Int)
assemble code = listArray (0, size - 1) (concat placed)
  where
    ((size, labels), placed) = mapAccumL place (0, []) code
    place (at, known) (Label l) = ((at, (l, at) : known), [])
    place (at, known) i = ((at + 1, known), [fromJust . (`lookup` labels) <$> i])

run :: Array Int (Instruction Int) -> (Int, Int)
run code = step 0 0 [] [] []
  where
    step count pc stack arguments frames = count `seq` case (code ! pc, stack) of
        (Push n, _) -> next (n : stack)
        (Load n, _) -> next (arguments !! n : stack)
        (Apply o, b : a : rest) -> next ((meaning ! o) a b : rest)
        (ApplyTo o b, a : rest) -> next ((meaning ! o) a b : rest)
        (Jump to, _) -> goto to stack
        (JumpIfZero to, 0 : rest) -> goto to rest
        (JumpIfZero _, _ : rest) -> next rest
        (Enter to n, _) | (given, rest) <- splitAt n stack -> tick to rest given ((pc + 1, arguments) : frames)
        (Return, result : _) | (to, saved) : outer <- frames -> tick to stack saved outer
                             | otherwise -> (result, count)
      where tick = step (count + 1)
            goto to s = tick to s arguments frames
            next = goto (pc + 1)

main :: IO ()
main = do
  let fib k = Call "fib" [Binary Minus (Name "n") (Number k)]
      program = [ Function "main" [] (Call "fib" [Binary Times (Number 2) (Number 5)])
                , Function "fib" ["n"]
                    (If (Binary Less (Name "n") (Number 2)) (Name "n") (Binary Plus (fib 1) (fib 2))) ]
      code = concat (snd (mapAccumL compile 0 program))
  mapM_ print (assocs (assemble (peephole code)))
  print (run (assemble code), run (assemble (peephole code)))
