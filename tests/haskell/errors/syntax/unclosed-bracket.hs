-- A bracket is still open at the next declaration.
main = print (1 + (2 * 3)

other = 1
