module B where

import A

b = 1
