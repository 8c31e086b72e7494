-- System.Console.GetOpt on seeded command lines, in each order, and its tables of usage.
import Control.Monad (forM_)
import System.Console.GetOpt

data Flag = Verbose | Version | Quiet | Output String | Level (Maybe String) | File String
  deriving (Show)

options :: [OptDescr Flag]
options =
  [ Option "v" ["verbose"] (NoArg Verbose) "say more"
  , Option "V?" ["version", "ver"] (NoArg Version) "show the version\nand stop"
  , Option "o" ["output", "out-file"] (ReqArg Output "FILE") ""
  , Option "l" [] (OptArg Level "N") "the level\n"
  , Option "" ["level"] (OptArg Level "N") "the same"
  , Option "q" ["quiet"] (NoArg Quiet) "say less"
  , Option "q" [] (ReqArg File "NAME") "a clash"
  ]

pieces :: [String]
pieces =
  "" : words "-v -vV -vo -ofile -o -l -l3 -vl -q -qv -x -xv -v- - -- --- --= --verbose --verb --ve --ver --vers=1 \
             \--output --out --output= --output=a=b --level --level=2 --lev= --nothing --nothing=1 one two"

commandLine :: Int -> [String]
commandLine seed = [pieces !! (n `quot` 256 `rem` length pieces) | n <- take (seed `rem` 5) (tail (iterate next seed))]
  where
    next n = (n * 1103515245 + 12345) `rem` 2147483648

main :: IO ()
main = do
  putStr (usageInfo "Usage: tool [OPTION...]" options)
  putStr (usageInfo "None" [] ++ usageInfo "" (map (fmap show) (take 1 options)))
  forM_ pieces $ \piece -> print (piece, getOpt Permute options [piece])
  forM_ (zip (cycle [Permute, RequireOrder, ReturnInOrder File]) [1 .. 90]) $ \(order, seed) ->
    print (commandLine seed, getOpt' (fmap show order) (map (fmap show) options) (commandLine seed))
