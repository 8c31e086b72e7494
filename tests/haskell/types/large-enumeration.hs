-- A type with more constructors than a pointer's tag can tell apart.
data Op = Nop | Push Int | Pop | Add | Sub | Mul | Neg | Dup | Swap | Jump Int Bool | Call String | Ret | Halt
  deriving (Show, Read, Eq, Ord)

cost Nop = 0
cost (Push n) = n
cost Swap = 8
cost (Jump n True) = n * 2
cost (Call name) = length name
cost Halt = 99
cost _ = 1

main = do
  let ops = [Nop, Push 5, Pop, Add, Sub, Mul, Neg, Dup, Swap, Jump 3 True, Jump 3 False, Call "ab", Ret, Halt]
  print (map cost ops)
  print (zipWith compare ops (tail ops))
  print (read (show ops) == ops)
