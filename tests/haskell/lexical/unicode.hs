-- Unicode letters, digits and symbols in names, operators and literals.
data Größe = Klein | Groß | Ωμέγα Int | Größe :→ Größe deriving (Show, Read, Eq)

infixr 9 ∘
(∘) :: (β -> γ) -> (α -> β) -> α -> γ
(f ∘ g) x = f (g x)

a × b = a * b
x ∈ xs = x `elem` xs
a → b = not a || b
変数 = 3
x₁ = 1
x٣ = 2

main = do
  let π = 3; été = "été"; число = 42
  print (π × число, 変数, x₁, x٣, 'é' ∈ été, True → False)
  putStrLn ((reverse ∘ take 3) "λ→😀x")
  print ("λ→😀", 'ß', length "😀")
  putStrLn (show [Klein :→ Groß, Ωμέγα 1])
  print (read "Ωμέγα 2" == Ωμέγα 2)
  let é = 1; ü = do print é
                    print 2
  ü
