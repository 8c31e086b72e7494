-- Each call of a function with `HasCallStack` adds its place, up to a function without it.
import Control.Exception
import GHC.Stack

places :: HasCallStack => [(String, Int, Int)]
places = [(name, srcLocStartLine at, srcLocStartCol at) | (name, at) <- getCallStack callStack]

outer :: HasCallStack => Int -> [(String, Int, Int)]
outer 0 = places
outer n = outer (n - 1)

cut :: [(String, Int, Int)]
cut = outer 0

failing :: HasCallStack => Bool -> Int
failing True = error "no"
failing False = undefined

main :: IO ()
main = do
  print (outer 2, cut)
  putStrLn ((prettyCallStack . popCallStack . fromCallSiteList) [("f", SrcLoc "p" "M" "M.hs" 1 2 3 4) | _ <- "ab"])
  print (failing False) `catch` \e -> print (e :: SomeException)
  print (failing True)
