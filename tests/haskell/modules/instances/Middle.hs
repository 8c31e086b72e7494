module Middle where

import Orphans ()
