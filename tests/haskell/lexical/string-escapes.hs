-- Escapes in strings take the longest match, and `\&` parts them from what follows.
main = do
  print (map length ["\SOH", "\SO\&H", "\1234", "\123\&4", "\&", "\&\&a\&", "\x41g", "\o18"])
  print ["\SO\&H", "\1234\&5", "\1234x", "'", "\"", "\\\"", "\^Ab"]
  print (map fromEnum "a\0b\NULc\128\255\256\xD800\xDFFF\xFFFF\x10000\1114111")
  print ("-- no comment", "{- nor this", "-}")
  print (case "a\0b" of { "a" -> 1; "a\0c" -> 2; "a\0b" -> 3; _ -> 4 })
  putStr "tab\tquote\"\n"
