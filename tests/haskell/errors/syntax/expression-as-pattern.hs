-- There are no n+k patterns.
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

main = print (factorial 3)
