-- A string literal at a type that has `IsString`.
import Data.String

newtype Name = Name String deriving Show

instance IsString Name where fromString = Name

main = print ("Ada" :: Name)
