\begin{code}
module Latex where
latex = "latex"
\end{code}
