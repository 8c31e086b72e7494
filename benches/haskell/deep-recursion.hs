-- Measures a deep stack: structural recursion over long lists, lopsided trees and chains of thunks.
module Main (main) where

import Control.Monad (forM_)

modulus :: Int
modulus = 1000003

randoms :: Int -> [Int]
randoms = drop 2 . iterate (\seed -> seed * 48271 `mod` 2147483647)

-- The value of a polynomial, whose constant term comes first.
polynomial :: Int -> [Int] -> Int
polynomial x = foldr (\coefficient higher -> (coefficient + x * higher) `mod` modulus) 0

-- Adds two numerals of one length, whose highest digits come first.
addDigits :: [Int] -> [Int] -> (Int, [Int])
addDigits (a : as) (b : bs) = case addDigits as bs of
  (carry, digits) -> let (carry', digit) = (a + b + carry) `divMod` 10 in (carry', digit : digits)
addDigits _ _ = (0, [])

-- The elements that are larger than all that follow them.
leaders :: [Int] -> [Int]
leaders [] = []
leaders (x : xs) = case leaders xs of
  later@(best : _) | best >= x -> later
  later -> x : later

validate :: [Int] -> Either String [Int]
validate = traverse (\x -> if x < 0 then Left ("negative: " ++ show x) else Right (x `mod` 100))

data Expr = Constant Int | Unknown | Sum Expr Expr | Product Expr Expr | Negation Expr

chain :: [Int] -> Expr
chain = foldl grow Unknown
  where
    grow e r = case r `mod` 4 of
      0 -> Sum e Unknown
      1 -> Sum (Constant (r `mod` 7)) e
      2 -> Product e (Constant (1 + r `mod` 5))
      _ -> Negation e

evaluate :: Int -> Expr -> Int
evaluate x expr = case expr of
  Constant n -> n
  Unknown -> x
  Sum a b -> (evaluate x a + evaluate x b) `mod` modulus
  Product a b -> evaluate x a * evaluate x b `mod` modulus
  Negation a -> negate (evaluate x a) `mod` modulus

simplify :: Expr -> Expr
simplify (Sum a b) = case (simplify a, simplify b) of
  (Constant 0, e) -> e
  (a', b') -> Sum a' b'
simplify (Product a b) = case (simplify a, simplify b) of
  (Negation e, Constant n) -> Product e (Constant (negate n))
  (e, Constant 1) -> e
  (a', b') -> Product a' b'
simplify (Negation a) = case simplify a of
  Negation e -> e
  e -> Negation e
simplify leaf = leaf

depth :: Expr -> Int
depth (Sum a b) = 1 + max (depth a) (depth b)
depth (Product a b) = 1 + max (depth a) (depth b)
depth (Negation a) = 1 + depth a
depth _ = 1

render :: Expr -> ShowS
render (Constant n) = shows n
render Unknown = showChar 'x'
render (Sum a b) = showParen True (render a . showChar '+' . render b)
render (Product a b) = render a . showChar '*' . render b
render (Negation a) = showChar '-' . render a

data Rose = Rose [Rose]

-- Reads trees up to the first bracket that closes none of them.
forest :: String -> ([Rose], String)
forest ('(' : text) = case forest text of
  (children, _ : after) -> case forest after of
    (siblings, rest) -> (Rose children : siblings, rest)
  (children, []) -> ([Rose children], [])
forest text = ([], text)

leaves :: Rose -> Int
leaves (Rose []) = 1
leaves (Rose children) = sum (map leaves children)

brackets :: [Int] -> String
brackets rs = concat [if even r then "(" else "(()" | r <- rs] ++ map (const ')') rs

-- Each balance waits on the one before it.
balances :: [Int] -> [Int]
balances = scanl (\balance payment -> (balance + balance `div` 50 + payment) `mod` modulus) 0

-- The survivor when every k-th of n people in a ring is counted out.
survivor :: Int -> Int -> Int
survivor _ 1 = 0
survivor k n = (survivor k (n - 1) + k) `mod` n

ackermann :: Int -> Int -> Int
ackermann 0 n = n + 1
ackermann m 0 = ackermann (m - 1) 1
ackermann m n = ackermann (m - 1) (ackermann m (n - 1))

experiment :: Int -> [Int] -> [(String, Int)]
experiment turn numbers =
  [ ("polynomial", polynomial turn numbers),
    ("digits", carry + sum digits),
    ("leaders", length (leaders numbers)),
    ("validated", either length sum (validate numbers)),
    ("value", evaluate turn expr),
    ("simplified", evaluate turn simpler),
    ("saved", depth expr - depth simpler),
    ("width", length (render simpler "")),
    ("leaves", sum (map leaves (fst (forest (brackets numbers))))),
    ("balance", last (balances numbers)),
    ("survivor", survivor turn (5 * length numbers))
  ]
  where
    (carry, digits) = addDigits (map (`mod` 10) numbers) (map (\r -> r `div` 10 `mod` 10) numbers)
    expr = chain numbers
    simpler = simplify expr

main :: IO ()
main = do
  forM_ [2, 3] $ \turn ->
    putStrLn (unwords [name ++ "=" ++ show value | (name, value) <- experiment turn (take 120000 (randoms turn))])
  print (ackermann 3 9)
