-- Imports come before declarations.
main = print (ord 'a')

import Data.Char
