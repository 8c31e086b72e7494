-- Each module resolves its restricted bindings by its own `default` declaration.
import Narrow
import Wide

main = print (narrow, wide, 2 ^ 64, third, 1 / 3)
