-- As-patterns, nested and combined with lazy ones.
suffixes [] = []
suffixes whole@(_ : rest) = whole : suffixes rest

squeeze (x : rest@(y : _)) | x == y = squeeze rest | otherwise = x : squeeze rest
squeeze short = short

data R = R { field :: Int } deriving Show

main = do
  print (suffixes "abc", squeeze "aabccc")
  print (case Just (1, 2) of a@(Just b@(c@1, d@_)) -> (a, b, c, d))
  print (case 1 of a@b@c -> a + b + c)
  print (case [] of xs@(~(_ : _)) -> length xs)
  print (case R 1 of r@R { field = n } -> (r, n))
  print (let whole@(first, _) = (1, first + 1) in whole)
  print [s | s@"ab" <- ["ab", "c"]]
