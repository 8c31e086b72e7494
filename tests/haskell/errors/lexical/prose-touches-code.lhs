A line of prose must not touch a line of code.
> main = print 1
