module Class (Pretty (..)) where

class Pretty a where
  pretty, loud :: a -> String
  loud = exclaim . pretty

instance Pretty a => Pretty [a] where pretty = unwords . map loud

exclaim = (++ "!")
