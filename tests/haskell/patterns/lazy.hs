-- A lazy pattern is matched only when one of its variables is used.
swap ~(a, b) = (b, a)
deep ~(a, ~(Just b)) = if a then b else 0
split = foldr (\x ~(l, r) -> (x : r, l)) ([], [])

client initial ~(response : responses) = initial : client (response + 1) responses
server (request : requests) = request * 2 : server requests

main = do
  print (case swap undefined of (_, _) -> "pair")
  print (deep (False, Nothing), deep (False, undefined), deep (True, Just 1))
  print (take 3 (fst (split [1 ..])))
  print (let requests = client 0 (server requests) in take 6 requests)
  print ((\ ~[] -> 1) [2], (\ ~(~(_ : _)) -> 2) [], case 1 of ~2 -> 3)
  print (case Nothing of { ~(Just _) -> "first"; Nothing -> "second" })
