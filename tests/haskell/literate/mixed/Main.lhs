Literate and plain modules import each other.

> import Plain
> import Latex

> main = print (plain, latex)
