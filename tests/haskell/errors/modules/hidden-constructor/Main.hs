-- The type is exported without its constructor.
import Token

main = case token of Token n -> print n
