-- A program needs `main`.
mian = print 1
