A code block that never ends.
\begin{code}
main = print 1
