-- An entity imported by several routes is one entity, with one copy of its state.
import Base (Counter)
import Left as Side
import Right as Side

main = do
  counter <- new :: IO Counter
  bumpLeft counter
  Side.bumpRight counter
  Side.current counter >>= print
