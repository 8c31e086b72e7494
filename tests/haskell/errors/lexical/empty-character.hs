-- A character literal with no character.
main = print ''
