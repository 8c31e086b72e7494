-- Two modules import each other.
import A

main = print a
