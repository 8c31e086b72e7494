{-# LANGUAGE CPP #-}
-- Macros with and without parameters, which expand in code but not in strings or longer names.
#define SIZE 10
#define DOUBLE_SIZE (SIZE * 2)
#define SQUARE(x) ((x) * (x))
#define PAIR(a, b) (b, a)
#define NUMBER Int
#define NOTHING
#define LONG(x) x + \
                x
#define INSTANCE(t, s) instance Named t where { name _ = s }

class Named a where name :: a -> String
INSTANCE(Bool, "bool")
INSTANCE(Char, "char")

data T = SIZE_2 | MY_SIZE deriving Show

main = do
  print (SIZE :: NUMBER, DOUBLE_SIZE, SQUARE(1 + 2), SQUARE(SQUARE(2)) NOTHING)
  print PAIR((1, 2), "a, b")
  print ("SIZE", SIZE_2, MY_SIZE, LONG(4), name True, name 'c')
#undef SIZE
#define SIZE 1
  print DOUBLE_SIZE
