-- Whole files are written, extended and read back.
main = do
  writeFile "notes.txt" "first\n"
  appendFile "notes.txt" "zweite Größe\n"
  text <- readFile "notes.txt"
  putStr text
  writeFile "notes.txt" (unlines (map show [1 .. 500]))
  readFile "notes.txt" >>= print . length . lines
  appendFile "new file.txt" "made by appending"
  readFile "new file.txt" >>= putStrLn
