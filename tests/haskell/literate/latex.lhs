% The LaTeX style: code stands between \begin{code} and \end{code}.
\documentclass{article}
\begin{document}
Text directly above.
\begin{code}
import Data.List (sort)

main :: IO ()
main = do
  print (sort [3, 1, 2])
\end{code}
Text directly below, and a block that is not code:
\begin{spec}
main = undefined
\end{spec}
\begin{code}
  putStrLn "\\end{code} in a string"
  print (2
     > 1)
\end{code}
\end{document}
