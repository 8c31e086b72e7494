{-# LANGUAGE BangPatterns, ExistentialQuantification, NamedFieldPuns, RankNTypes, RecordWildCards #-}
-- `C {..}` in patterns and in construction, and which variables it binds and takes.
import Control.Exception
import Data.Functor.Identity (Identity (..))
import qualified Data.Monoid as M

data Config = Config {host :: String, port :: Int, verbose :: Bool} deriving Show
data Shape = Circle {radius :: Double} | Box {wide, high :: Double} | Dot deriving Show
data Outer = Outer {inner :: Config, depth :: !Int} deriving Show
data Counter = forall s. Counter {start :: s, next :: s -> s, render :: s -> String}
data Tools = Tools {rearrange :: forall a. [a] -> [a], (%%) :: Int -> Int -> Int}
data Limits = Limits {lowest :: Int, highest :: Int}

address :: Config -> String
address Config {..} = host ++ ":" ++ show port

area :: Shape -> Double
area Circle {..} = 3 * radius * radius
area Box {..} | wide > 0 = result where result = wide * high
area _ = 0

mixed :: Config -> String
mixed Config {port = 80, ..} = "web " ++ host
mixed whole@Config {host, verbose = True, ..} = host ++ show port ++ show (verbose whole)
mixed _ = "other"

nested :: Outer -> String
nested Outer {inner = Config {..}, ..} = host ++ show depth

fromArguments :: String -> Int -> Bool -> Config
fromArguments host port verbose = Config {..}

fromWhere :: Config
fromWhere = Config {port = 1, ..}
  where
    host = "where"
    verbose = null host

changed :: Config -> Config
changed Config {..} = Config {port = port + 1, ..}

shadowed :: Config -> Config
shadowed Config {..} = let host = "shadow" in Config {..}

inWhere :: Config -> Int
inWhere config = double where { double = port * 2; Config {..} = config }

-- The selector `verbose` is not taken as the field's value.
incomplete :: Config
incomplete = let { host = "partial"; port = 0 } in Config {..}

third :: Counter -> String
third Counter {..} = render (next (next start))

useTools :: Tools -> (String, [Int])
useTools Tools {..} = (rearrange "ab", rearrange [1 %% 2, 3])

tools :: Tools
tools = Tools {..}
  where
    rearrange :: [a] -> [a]
    rearrange = reverse
    a %% b = a * 10 + b

-- The fields are defined by each other, through the record.
limits :: Limits
limits = let { Limits {..} = result; result = Limits {lowest = 1, highest = lowest + 9} } in result

main :: IO ()
main = do
  let config = fromArguments "here" 8080 True
  putStrLn (address config)
  print (map area [Circle 1, Box 2 3, Box 0 1, Dot], map mixed [config, config {port = 80}, fromWhere])
  print (nested (Outer config 2), changed config, shadowed fromWhere, inWhere config)
  built <- do
    host <- return "monadic"
    let port = 5
    verbose <- return False
    let inner = Config {..}
        depth = 1
    return Outer {..}
  print built
  print ([port | Config {..} <- [config, fromWhere], verbose], (\Config {..} -> port) config)
  print [Box {..} | wide <- [1, 2], let high = wide + 1]
  print (let Config {..} = undefined in "lazy", (\ ~Config {..} -> "lazy") undefined)
  print (third (let { start = 'a'; next = succ; render = show } in Counter {..}), useTools tools, highest limits)
  print (case Identity 1 of Identity {..} -> runIdentity + 1, case M.Sum 2 of M.Sum {..} -> getSum)
  print (let getProduct = 3 in M.Product {..})
  putStrLn (address incomplete)
  print (verbose incomplete) `catch` \(RecConError _) -> putStrLn "missing field"
  Config {..} <- return fromWhere
  print (host, port, verbose)
  print config {host = host, port}
