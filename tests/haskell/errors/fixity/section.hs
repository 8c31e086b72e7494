-- The operand of a section binds less tightly than its operator.
main = print ((* 1 + 2) 3)
