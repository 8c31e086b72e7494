-- The pattern of a lambda does not match.
main = mapM_ (\(Just x) -> print x) [Just 1, Nothing]
