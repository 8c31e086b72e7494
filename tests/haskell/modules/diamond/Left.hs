module Left (bumpLeft, module Base) where

import Base

bumpLeft = add 1
