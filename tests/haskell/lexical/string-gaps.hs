-- A gap between two backslashes stands for nothing.
main = do
  print "one \
        \two"
  print "a\ \b\	\c"
  print "\

        \"
  print "\12\ \34"
  print "\SO\
        \H"
  print "ends in a backslash\\\
        \\\ and starts with one"
  putStr "line\n\
         \\tindented\n\
         \"
