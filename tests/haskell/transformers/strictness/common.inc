-- The part of the test that the modules of all transformers share.
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Shape

-- Stand-ins for the operations of an inner monad, which show what a lifted one passes them.
callHere :: Monad m => ((a -> m a) -> m a) -> m a
callHere body = body return

catchAlways :: Monad m => m a -> (Int -> m a) -> m a
catchAlways action handler = action >> handler 7

listenHere :: Monad m => m a -> m (a, Char)
listenHere = fmap (\a -> (a, 'w'))

passHere :: Monad m => m (a, Char -> Char) -> m a
passHere action = action >>= \(a, change) -> return a

-- The operations that every transformer has. The including module defines T, samples and run.
each :: (Inner m, Shape a) => String -> (T m Int -> T m a) -> [T m Int] -> (String, [Box])
each name operation actions = (name, map (run . operation) actions)

common :: Inner m => [T m Int] -> [(String, [Box])]
common actions =
  [ each "fmap" (fmap (+ 1)) actions
  , each "<$" ('x' <$) actions
  , each "fix" (\action -> fmap (take 2) (mfix (\xs -> fmap (: xs) action))) actions
  , pairs ">>=" (\left right -> left >>= \a -> fmap (+ a) right)
  , pairs ">>" (>>)
  , pairs "<*>" (\left right -> fmap (-) left <*> right)
  , pairs "*>" (*>)
  , pairs "<*" (<*)
  , pairs "liftA2" (liftA2 (-))
  , ("lift", [run (lift inner `asTypeOf` head actions) | inner <- inners [1]])
  ]
  where
    pairs name operation = (name, [run (operation left right) | left <- actions, right <- actions])

choices :: [T [] Int] -> [(String, [Box])]
choices actions =
  [ ("<|>", [run (left <|> right) | left <- empty : actions, right <- actions])
  , ("mplus", [run (mplus left right) | left <- mzero : actions, right <- actions])
  , ("fail", [run (fail "no" `asTypeOf` head actions)])
  ]

lazily :: [T Identity Int]
lazily = samples

strictly :: [T [] Int]
strictly = samples

check :: String -> IO ()
check title = do
  report title (common lazily) >> report " " (own lazily)
  report " " (common strictly) >> report " " (own strictly) >> report " " (choices strictly ++ plain)
