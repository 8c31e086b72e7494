-- A tab moves to the next multiple of eight columns.
main = do
	print 1
        print 2
    	print 3
       	let	a = 4
		b = 5
                c = 6
	print (a + b + c)
	print (f 1)
  where	f x = g x
	g x	| x > 0	= "positive"
		| True	= "not"
