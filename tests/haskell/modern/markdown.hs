-- A small tool: Markdown to HTML, with the page built in a writer monad of difference lists.
{-# LANGUAGE FlexibleInstances #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
{-# LANGUAGE MultiWayIf #-}
{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE TypeSynonymInstances #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE ViewPatterns #-}

module Main (main) where

import Control.Monad.Writer
import Data.Char (isAlphaNum, isDigit, isSpace, toLower)
import Data.Foldable (for_, traverse_)
import Data.List (dropWhileEnd, intercalate, isPrefixOf, stripPrefix)
import Data.Maybe (isJust)
import Data.String (IsString (..))
import Data.Tree (Forest, Tree (..), foldTree)

-- | Text inside a block.
data Inline
  = Plain String
  | Code String
  | Emph [Inline]
  | Strong [Inline]
  | Link [Inline] String
  deriving (Show, Eq)

data Block
  = Heading Int [Inline]
  | Paragraph [Inline]
  | Quote [Block]
  | Listing Bool [[Block]]
  | Fenced (Maybe String) [String]
  | Rule
  deriving (Show, Eq)

trim :: String -> String
trim = dropWhileEnd isSpace . dropWhile isSpace

-- | Splits at the first occurrence of a delimiter.
upTo :: String -> String -> Maybe (String, String)
upTo end (stripPrefix end -> Just rest) = Just ("", rest)
upTo end (c : (upTo end -> Just (before, rest))) = Just (c : before, rest)
upTo _ _ = Nothing

inlines :: String -> [Inline]
inlines "" = []
inlines ('\\' : c : rest) = plain c (inlines rest)
inlines ('`' : (upTo "`" -> Just (code, rest))) = Code code : inlines rest
inlines (stripPrefix "**" -> Just (upTo "**" -> Just (s, rest))) = Strong (inlines s) : inlines rest
inlines (c : (upTo [c] -> Just (s@(_ : _), rest))) | c == '*' || c == '_' = Emph (inlines s) : inlines rest
inlines ('[' : (upTo "](" -> Just (label, upTo ")" -> Just (url, rest)))) = Link (inlines label) url : inlines rest
inlines (c : rest) = plain c (inlines rest)

plain :: Char -> [Inline] -> [Inline]
plain c (Plain s : more) = Plain (c : s) : more
plain c more = Plain [c] : more

bullet :: String -> Maybe (Bool, String)
bullet (stripPrefix "- " -> Just s) = Just (False, s)
bullet (span isDigit -> (_ : _, '.' : ' ' : s)) = Just (True, s)
bullet _ = Nothing

blocks :: [String] -> [Block]
blocks [] = []
blocks everything@(l : ls) =
  if | all isSpace l -> blocks ls
     | (length -> n, ' ' : title) <- span (== '#') l, n > 0 -> Heading n (inlines (trim title)) : blocks ls
     | Just language <- stripPrefix "```" l
     , (code, rest) <- break (== "```") ls -> Fenced (mfilter (not . null) (Just language)) code : blocks (drop 1 rest)
     | l == "***" -> Rule : blocks ls
     | ">" `isPrefixOf` l ->
         let (quoted, rest) = span (">" `isPrefixOf`) everything
          in Quote (blocks (map (drop 2) quoted)) : blocks rest
     | Just (ordered, _) <- bullet l ->
         let (entries, rest) = items ordered everything in Listing ordered entries : blocks rest
     | otherwise ->
         let (para, rest) = break (\s -> all isSpace s || isJust (bullet s)) everything
          in Paragraph (inlines (unwords (map trim para))) : blocks rest
  where
    items kind ((bullet -> Just (k, s)) : (span ("  " `isPrefixOf`) -> (inner, rest)))
      | k == kind = let (more, rest') = items kind rest in (blocks (s : map (drop 2) inner) : more, rest')
    items _ rest = ([], rest)

newtype HtmlM a = HtmlM (Writer (Endo String) a)
  deriving (Functor, Applicative, Monad)

type Html = HtmlM ()

instance a ~ () => IsString (HtmlM a) where
  fromString = raw . concatMap escape
    where
      escape '<' = "&lt;"
      escape '>' = "&gt;"
      escape '&' = "&amp;"
      escape '"' = "&quot;"
      escape c = [c]

instance Semigroup Html where (<>) = (>>)
instance Monoid Html where mempty = pure ()

raw :: String -> Html
raw = HtmlM . tell . Endo . showString

renderHtml :: Html -> String
renderHtml (HtmlM w) = execWriter w `appEndo` ""

-- | Lets an element be used with or without attributes.
class Element r where
  element :: String -> [(String, String)] -> r

instance (a ~ Html, b ~ ()) => Element (a -> HtmlM b) where
  element name attributes body = do
    raw ('<' : name)
    for_ attributes $ \(k, v) -> raw (" " <> k <> "=\"") >> fromString v >> raw "\""
    raw ">" >> body >> raw ("</" <> name <> ">")

instance a ~ () => Element (HtmlM a) where
  element name _ = raw ("<" <> name <> "/>")

tag :: Element r => String -> r
tag name = element name []

inline :: Inline -> Html
inline (Plain s) = fromString s
inline (Code s) = tag "code" (fromString s)
inline (Emph xs) = tag "em" (foldMap inline xs)
inline (Strong xs) = tag "strong" (foldMap inline xs)
inline (Link xs url) = element "a" [("href", url)] (foldMap inline xs)

block :: Block -> Html
block b = (<* "\n") $ case b of
  Heading n xs -> element ('h' : show n) [("id", slug xs)] (traverse_ inline xs)
  Paragraph xs -> tag "p" (traverse_ inline xs)
  Quote bs -> tag "blockquote" ("\n" <> foldMap block bs)
  Listing ordered entries -> tag (if ordered then "ol" else "ul") $ do
    "\n"
    for_ entries $ \entry -> tag "li" (tight entry) >> "\n"
  Fenced language code -> tag "pre" . element "code" [("class", l) | Just l <- [language]] $ fromString (unlines code)
  Rule -> tag "hr"
  where
    tight (Paragraph xs : bs) = foldMap inline xs <> foldMap block bs
    tight bs = foldMap block bs

slug :: [Inline] -> String
slug = intercalate "-" . words . map (\c -> if isAlphaNum c then toLower c else ' ') . concatMap bare
  where
    bare (Plain s) = s
    bare (Code s) = s
    bare (Emph xs) = xs >>= bare
    bare (Strong xs) = xs >>= bare
    bare (Link xs _) = xs >>= bare

outline :: [(Int, a)] -> Forest a
outline [] = []
outline ((n, x) : (span ((> n) . fst) -> (inner, rest))) = Node x (outline inner) : outline rest

main :: IO ()
main = interact $ \input ->
  let document = blocks (lines input)
      entry xs below = Paragraph [Link xs ('#' : slug xs)] : [Listing True below | not (null below)]
      contents = Listing True (foldTree entry <$> outline [(n, xs) | Heading n xs <- document])
   in renderHtml $ do
        tag "nav" (block contents) >> "\n"
        mapM_ block document
