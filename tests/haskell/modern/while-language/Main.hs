-- A course interpreter in several modules: parse, pretty-print and run a small imperative language.
module Main (main) where

import Control.Exception (assert)
import System.Exit (die)

import While.Eval
import While.Parser
import While.Syntax (display)

main :: IO ()
main = do
  program <- getContents >>= either die return . parseProgram
  let listing = display program
  putStrLn (assert (parseProgram listing == Right program) listing)
  print (parseProgram "x = 1; while x { y = ; }")
  (outcome, store) <- runProgram 400 program
  print store
  either (die . ("runtime error: " ++) . show) return outcome
