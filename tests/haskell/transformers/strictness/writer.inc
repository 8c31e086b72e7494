#include "common.inc"

type T = WriterT String

samples :: Inner m => [T m Int]
samples = [writer (1, "a"), writer (2, 'b' : hole), writer (hole, hole), writer hole] ++ map WRAP (inners [])

run :: (Inner m, Shape a) => T m a -> Box
run action = box (runWriterT action)

own :: Inner m => [T m Int] -> [(String, [Box])]
own actions =
  [ ("exec", [box (execWriterT action) | action <- actions])
  , each "tell" (>> tell hole) actions
  , each "listen" listen actions
  , each "listens" (listens length) actions
  , each "censor" (censor ('c' :)) actions
  , each "pass" (pass . fmap (, ('p' :))) actions
  , each "pass_" (pass . ((hole :: (Int, String -> String)) <$)) actions
  , each "callCC" (\action -> tell "c" >> liftCallCC callHere (action >>=)) actions
  , each "catch" (\action -> tell "c" >> liftCatch catchAlways action return) actions
  ]

plain :: [(String, [Box])]
plain =
  [ ("run", [Box (runWriter action, execWriter action) | action <- lazily])
  , each "map" (mapWriter (\ ~(a, w) -> (length w, show a))) lazily
  ]
