-- A code point ends at 0x10FFFF.
main = print '\1114112'
