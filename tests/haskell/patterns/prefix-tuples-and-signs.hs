-- A tuple's constructor may come first, and a minus sign belongs to its number whatever operator follows.
infixl 7 :*
data Pair = Int :* Int

first ((,,) a _ _) = a

scaled (- 1 :* b) = b
scaled _ = 0

main = print (first (1, 2, 3), scaled ((-1) :* 2), scaled (1 :* 2))
