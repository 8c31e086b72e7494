-- Every unknown name is reported.
area :: Shap -> Double
area (Circel r) = pie * r * r

main = prnt 1
