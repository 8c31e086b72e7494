#include "common.inc"

type T = RWST Int String Int

samples :: Inner m => [T m Int]
samples =
  [put 3 >> tell "a" >> ask, gets (+ 1), state (const (hole, hole)), state hole, writer hole, writer (1, hole)]
    ++ map (WRAP . const . const) (inners [])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runRWST action 5 1)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ ("eval", [box (evalRWST action 5 1) | action <- actions])
  , ("exec", [box (execRWST action 5 1) | action <- actions])
  , each "modify" (>> modify (+ 1)) actions
  , each "local" (local (+ 1) . (<* asks negate) . (<* reader hole)) actions
  , each "with" (withRWST hole) actions
  , each "listen" listen actions
  , each "listens" (listens length) actions
  , each "censor" (censor ('c' :)) actions
  , each "pass" (pass . fmap (, ('p' :))) actions
  , each "pass_" (pass . ((hole :: (Int, String -> String)) <$)) actions
  , each "callCC" (\action -> tell "c" >> liftCallCC callHere (action >>=)) actions
  , each "callCC'" (\action -> tell "c" >> liftCallCC' callHere (action >>=)) actions
  , each "catch" (\action -> liftCatch catchAlways action (\e -> gets (+ e))) actions
  ]

plain :: [(String, [Box])]
plain =
  [ ("run", [Box (runRWS action 5 1, evalRWS action 5 1, execRWS action 5 1) | action <- lazily])
  , each "map" (mapRWS (\ ~(a, s, w) -> (s, a, 'm' : w)) . withRWS (flip (,))) lazily
  , each "rws" (>> rws (\r s -> (s, r, hole))) lazily
  ]
