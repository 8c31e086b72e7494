{-# LANGUAGE FlexibleContexts #-}
-- Showing, reading, ordering, folding and zipping transformers, and the small functors of their package.
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Exception
import Control.Monad.Fix
import Control.Monad.Trans.Error
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.List
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import qualified Control.Monad.Trans.Writer.Strict as Strict
import Control.Monad.Zip
import Data.Bifunctor
import Data.Foldable
import Data.Functor.Constant
import Data.Functor.Contravariant
import Data.Functor.Reverse

container :: (Traversable t, Ord (t Int), Show (t Int), Read (t Int)) => [t Int] -> IO ()
container xs = do
  print (map Just xs)
  putStrLn [if x == y then '=' else head (show (compare x y)) | x <- xs, y <- xs]
  print (read (show xs) == xs, [(toList x, length x, null x, fst (traverse (\n -> ([n], n)) x)) | x <- xs])

message :: Show a => a -> IO ()
message x = (evaluate (length (show x)) >> print x) `catch` \(ErrorCall text) -> putStrLn text

-- A computation that fails in a way that shows the result it was given.
nosy :: MonadFix m => (String -> m Int) -> m Int
nosy failWith = mfix (failWith . show)

main :: IO ()
main = do
  container [ExceptT [Left "a", Right (-1)], ExceptT [Right 1, Right 2]]
  container [ErrorT (Just (Left 'a')), ErrorT (Just (Right 1))]
  container [MaybeT [Nothing, Just 1], MaybeT []]
  container [ListT (Just [1, 2]), ListT Nothing]
  container [IdentityT [1, 2], IdentityT [2]]
  container [Lazy.WriterT [(1, "b"), (2, "")], Lazy.WriterT [(1, "a")]]
  container [Strict.WriterT (Just (-1, "b")), Strict.WriterT Nothing]
  container [Backwards [1, 2], Backwards []]
  container [Reverse [1, 2, 3], Reverse [2]]
  container [Pure 1, Other [1, 2], Other []]
  container [Constant 'a', Constant 'b']
  print (mzip (MaybeT [Just 1, Nothing]) (MaybeT [Just 2, Just 3, Just 4]), mzip (IdentityT "ab") (IdentityT "c"))
  print (mzip (ExceptT [Left 'a', Right 1]) (ExceptT [Left 'b', Right 2]), mzip (ListT ["ab"]) (ListT ["cd", "e"]))
  print (mzip (Lazy.WriterT [(1, "a"), (2, "b")]) (Lazy.WriterT [(3, "c")]))
  print (Backwards ("f", succ) <*> Backwards ("a", 1), Backwards [1] <|> empty, foldr1 (-) (Reverse [1, 2, 7]))
  print (runErrors (liftA3 (,,) (failure "a") (pure 1) (eitherToErrors (Left "b"))) :: Either String ((), Int, ()))
  print [(left <|> right, unLift (liftA2 (-) left right)) | left <- [Pure 1, Other [2]], right <- [Pure 3, Other [4]]]
  print (bimap succ not (Constant 1), Constant "a" <*> Constant "b" :: Constant String ())
  print (Left "a" <|> Right 1, empty :: Either String (), strMsg "text" :: IOException, noMsg :: IOException)
  print (getOp (runMaybeT (contramap succ (MaybeT (Op show)))) (Just 1))
  print (getOp (Lazy.runWriterT (contramap succ (Lazy.WriterT (Op show)))) (1, 'w'))
  message (either length id (nosy Left))
  message (either length id (runExcept (nosy throwE)))
  message (map (either length id) (runErrorT (nosy throwError)))
  message (Lazy.execWriter (runMaybeT (nosy (\text -> MaybeT (Lazy.writer (Nothing, text))))))
