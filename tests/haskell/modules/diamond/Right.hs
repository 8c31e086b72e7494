module Right (bumpRight, Counter, new, current) where

import Base

bumpRight = add 10
