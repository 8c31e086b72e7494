{-# LANGUAGE CPP #-}
-- `#include` brings in macros and code, relative to the including file; macros stay in their module.
import Other

#include "include/config.h"
#include "include/config.h"

main = do
  print (WIDTH, HEIGHT, included, other)
  putStrLn GREETING
