module Token (Token, token) where

newtype Token = Token Int

token = Token 1
