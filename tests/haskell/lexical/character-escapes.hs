-- Every escape in a character literal.
main = do
  print (map fromEnum ['\a', '\b', '\f', '\n', '\r', '\t', '\v', '\\', '\"', '\'', '"', ' '])
  print (map fromEnum ['\NUL', '\SOH', '\STX', '\ETX', '\EOT', '\ENQ', '\ACK', '\BEL', '\BS', '\HT', '\LF'])
  print (map fromEnum ['\VT', '\FF', '\CR', '\SO', '\SI', '\DLE', '\DC1', '\DC2', '\DC3', '\DC4', '\NAK'])
  print (map fromEnum ['\SYN', '\ETB', '\CAN', '\EM', '\SUB', '\ESC', '\FS', '\GS', '\RS', '\US', '\SP', '\DEL'])
  print (map fromEnum ['\^@', '\^A', '\^Z', '\^[', '\^\', '\^]', '\^^', '\^_'])
  print (map fromEnum ['\0', '\65', '\o101', '\x41', '\xaB', '\1114111', '\x10FFFF', '\xD800', '\00000065'])
  print ['\0' .. '\DEL']
  print ('\'', '"', '\200', '\DEL', '\\')
