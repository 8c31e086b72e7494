-- `main` may come from another module, and may have any result type.
module Main (main) where

import Application
