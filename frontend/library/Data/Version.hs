-- | The version numbers of software.
module Data.Version (Version (..), showVersion, parseVersion, makeVersion) where

import Data.Char (isAlphaNum)
import Data.List (intercalate, sort)
import Internal.DeepSeq
import Text.ParserCombinators.ReadP
import Text.Read.Lex (readDecP)

-- | A version such as @1.2.3-beta@. Equality ignores the order of the tags, and 'compare' ignores the tags.
data Version = Version
  { versionBranch :: [Int] -- ^ The numbers, the most significant first.
  , versionTags :: [String] -- ^ The words that follow them.
  }
  deriving (Show, Read)

instance Eq Version where
  Version branch tags == Version branch' tags' = branch == branch' && sort tags == sort tags'

instance Ord Version where
  compare left right = compare (versionBranch left) (versionBranch right)

instance NFData Version where
  rnf (Version branch tags) = rnf branch `seq` rnf tags

-- | The numbers with dots between them, and a hyphen before each tag.
showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "-" (intercalate "." (map show branch) : tags)

-- | Reads what 'showVersion' writes.
parseVersion :: ReadP Version
parseVersion = Version <$> sepBy1 readDecP (char '.') <*> many (char '-' *> munch1 isAlphaNum)

-- | The version with these numbers and no tags.
makeVersion :: [Int] -> Version
makeVersion branch = Version branch []
