module Plain where

import Bird

plain = bird + 1
