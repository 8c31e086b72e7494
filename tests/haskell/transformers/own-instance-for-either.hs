-- A program's instance takes the place of an orphan of `Control.Monad.Trans.Error`.
import Control.Applicative
instance Monoid e => Alternative (Either e) where { empty = Left mempty; Left _ <|> b = b; a <|> _ = a }
main = print (Left [1::Int] <|> Right 'x')
