{-# LANGUAGE NamedFieldPuns, PatternSynonyms, RecordWildCards, ViewPatterns #-}
-- Record pattern synonyms: selectors, construction, update, puns and wildcards.

pattern Point :: Int -> Int -> (Int, Int)
pattern Point {across, down} = (across, down)

pattern Entry {key, value} = Just (key, value)

pattern Clock :: Int -> Int -> Int
pattern Clock {hours, minutes} <- ((`divMod` 60) -> (hours, minutes))
  where
    Clock h m = h * 60 + m

pattern Line {command, operands} <- (words -> command : operands)

pattern Rounded :: RealFrac a => Integer -> a
pattern Rounded {nearest} <- (round -> nearest) where Rounded n = fromInteger n

onAxis :: (Int, Int) -> Bool
onAxis Point {across = 0} = True
onAxis (Point _ 0) = True
onAxis Point {} = False

showClock :: Int -> String
showClock Clock {..} = show hours ++ ":" ++ show minutes

main :: IO ()
main = do
  print (Point 1 2, Point {down = 1, across = 2}, across (3, 4), map down [(1, 2)], (0, 0) {down = 5})
  print (map onAxis [(0, 1), (1, 0), (1, 1)], let { across = 7; down = 8 } in Point {..})
  print (key (Just ('k', 1)), (Just ('k', 1)) {value = 2}, Entry {key = (), value = "v"})
  print (showClock 135, hours 135, (135 :: Int) {minutes = 0}, Clock {hours = 1, minutes = 1})
  print (command "go far away", [operands | Line {operands} <- ["a b", ""]], nearest 2.5, Rounded 3 :: Double)
  print (fst Point {across = 1})
