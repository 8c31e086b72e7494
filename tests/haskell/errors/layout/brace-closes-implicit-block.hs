-- An explicit brace cannot close an implicit block.
main = do
  print 1
  }
