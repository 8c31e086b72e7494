#include "common.inc"

type T = StateT Int

samples :: Inner m => [T m Int]
samples = [put 3 >> return 4, gets (+ 1), put hole >> return hole] ++ map (StateT . const) (inners [])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runStateT action 1)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ ("eval", [box (evalStateT action 1) | action <- actions])
  , ("exec", [box (execStateT action 1) | action <- actions])
  , each "modify" (>> modify (+ 1)) actions
  , each "modify'" (>> modify' (+ 1)) actions
  , each "get" (>> get) actions
  , each "state" (>> state hole `asTypeOf` get) actions
  , each "with" (withStateT (const hole)) actions
  , each "callCC" (\action -> liftCallCC callHere (action >>=)) actions
  , each "callCC'" (\action -> liftCallCC' callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action (\e -> gets (+ e))) actions
  , each "listen" (liftListen listenHere) actions
  , each "pass" (liftPass passHere . fmap (, succ)) actions
  , each "pass_" (\action -> liftPass passHere (hole <$ action) `asTypeOf` action) actions
  ]

plain :: [(String, [Box])]
plain =
  [ ("run", [Box (runState action 1, evalState action 1, execState action 1) | action <- lazily])
  , each "map" (mapState (\ ~(a, s) -> (s, a)) . withState (+ 1)) lazily
  ]
