-- Comments take up columns, but never start or end a block.
main = do
       print 1
-- at the margin
{- also -}
{- 5 -}print 2
       {- a comment
  over lines -}
       let {- x -} a = 1
                   b = 2

                     + 3
       print (a, b) -- trailing
{- # not a pragma # -}
       print 3
