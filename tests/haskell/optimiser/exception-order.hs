-- Actions fail in the order in which they are written.
import Control.Exception
import Control.Monad
import System.Exit

{-# NOINLINE inOrder #-}
inOrder, reversed, throwing, printing, exiting, guarded, looping, lateError :: Int -> Int -> IO Int
inOrder a b = evaluate a >> evaluate b
{-# NOINLINE reversed #-}
reversed a b = evaluate b >> evaluate a >> return (a + b)
{-# NOINLINE throwing #-}
throwing a b = throwIO Overflow >> (return $! a + b)
{-# NOINLINE printing #-}
printing a b = putStr "before " >> (return $! a) >> putStr "after " >> (return $! b)
{-# NOINLINE exiting #-}
exiting a b = when (a == 1) (exitWith (ExitFailure 3)) >> (return $! b)
{-# NOINLINE guarded #-}
guarded a b = (evaluate a `catch` \(ErrorCall _) -> return 0) >>= \x -> return $! x + b
{-# NOINLINE looping #-}
looping a b = foldM (\total x -> evaluate x >> (return $! total + x)) 0 [1, b, a]
{-# NOINLINE lateError #-}
lateError a b = evaluate (a + 1) >>= \x -> let y = b * 2 in evaluate y >> return (x + y)

main :: IO ()
main = forM_ [inOrder, reversed, throwing, printing, exiting, guarded, looping, lateError] $ \action -> do
  forM_ [(a, b) | a <- [1, errorWithoutStackTrace "a"], b <- [2, errorWithoutStackTrace "b"]] $ \(a, b) ->
    try (action a b) >>= putStr . (++ "; ") . either (\e -> show (e :: SomeException)) show
  putStrLn "end"
