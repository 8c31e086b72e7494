-- GHC accepts foreign declarations.
foreign import ccall "sin" sine :: Double -> Double

main = print (sine 0)
