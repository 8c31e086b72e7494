-- | 'Read' for type constructors, and the parts that its instances are made of.
module Internal.Lifted.Read
  ( Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
  , readData, readUnaryWith, readBinaryWith
  , readsData, readsUnaryWith, readsBinaryWith, readsUnary, readsUnary1, readsBinary1
  ) where

import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Ord (Down (..))
import Internal.Read (Read (..), expectIdent, expectPunctuation, parens, readListWith, tuple)
import Text.ParserCombinators.ReadPrec

-- | Containers that can be read whenever their elements can. An instance defines 'liftReadsPrec' or 'liftReadPrec'.
class Read1 f where
  -- | 'readsPrec', given the 'readsPrec' and 'readList' of the elements.
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadsPrec element list = readPrec_to_S (withParsers liftReadPrec element list)

  -- | 'readList', given the 'readsPrec' and 'readList' of the elements.
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadList element list = toFunction (withParsers liftReadListPrecDefault element list)

  -- | 'readPrec', given the 'readPrec' and 'readListPrec' of the elements.
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadPrec element list = readS_to_Prec (withFunctions liftReadsPrec element list)

  -- | 'readListPrec', given the 'readPrec' and 'readListPrec' of the elements.
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadListPrec element list = toParser (withFunctions liftReadList element list)

-- | 'Read1' for containers with two kinds of element. An instance defines 'liftReadsPrec2' or 'liftReadPrec2'.
class Read2 f where
  -- | 'readsPrec', given the 'readsPrec' and 'readList' of each kind of element.
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadsPrec2 first firsts second seconds =
    readPrec_to_S (withParsers (withParsers liftReadPrec2 first firsts) second seconds)

  -- | 'readList', given the 'readsPrec' and 'readList' of each kind of element.
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadList2 first firsts second seconds =
    toFunction (withParsers (withParsers liftReadListPrec2Default first firsts) second seconds)

  -- | 'readPrec', given the 'readPrec' and 'readListPrec' of each kind of element.
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadPrec2 first firsts second seconds =
    readS_to_Prec (withFunctions (withFunctions liftReadsPrec2 first firsts) second seconds)

  -- | 'readListPrec', given the 'readPrec' and 'readListPrec' of each kind of element.
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadListPrec2 first firsts second seconds =
    toParser (withFunctions (withFunctions liftReadList2 first firsts) second seconds)

toParser :: ReadS a -> ReadPrec a
toParser function = readS_to_Prec (\_ -> function)

toFunction :: ReadPrec a -> ReadS a
toFunction parser = readPrec_to_S parser minPrec

-- | Passes on a 'readsPrec' and a 'readList' as parsers.
withParsers :: (ReadPrec a -> ReadPrec [a] -> r) -> (Int -> ReadS a) -> ReadS [a] -> r
withParsers use element list = use (readS_to_Prec element) (toParser list)

-- | Passes on a 'readPrec' and a 'readListPrec' as functions.
withFunctions :: ((Int -> ReadS a) -> ReadS [a] -> r) -> ReadPrec a -> ReadPrec [a] -> r
withFunctions use element list = use (readPrec_to_S element) (toFunction list)

-- | 'liftReadsPrec' with the elements' own instance.
readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

-- | 'liftReadPrec' with the elements' own instance.
readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

-- | 'liftReadList' for an instance that defines 'liftReadListPrec'.
liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault element list = toFunction (withParsers liftReadListPrec element list)

-- | 'liftReadListPrec' for an instance that defines 'liftReadPrec'.
liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault element list = readListWith (liftReadPrec element list)

-- | 'liftReadsPrec2' with the elements' own instances.
readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

-- | 'liftReadPrec2' with the elements' own instances.
readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

-- | 'liftReadList2' for an instance that defines 'liftReadListPrec2'.
liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default first firsts second seconds =
  toFunction (withParsers (withParsers liftReadListPrec2 first firsts) second seconds)

-- | 'liftReadListPrec2' for an instance that defines 'liftReadPrec2'.
liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default first firsts second seconds = readListWith (liftReadPrec2 first firsts second seconds)

-- | A constructor with its fields, in parentheses where the precedence asks for them.
readData :: ReadPrec a -> ReadPrec a
readData constructors = parens (prec 10 constructors)

-- | For 'readData': the named constructor of one field.
readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name construct = expectIdent name >> fmap construct (step field)

-- | For 'readData': the named constructor of two fields.
readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name construct = readUnaryWith first name construct <*> step second

-- | A 'readsPrec', given a way to read the fields that follow each name of a constructor.
readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields context = readParen (context > 10) (concatMap (uncurry fields) . lex)

-- | For 'readsData': the named constructor of one field.
readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name construct found text
  | found == name = [(construct a, rest) | (a, rest) <- field 11 text]
  | otherwise = []

-- | For 'readsData': the named constructor of two fields.
readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name construct found text =
  [(finish b, rest) | (finish, middle) <- readsUnaryWith first name construct found text, (b, rest) <- second 11 middle]

-- | 'readsUnaryWith' for a field that has 'Read'.
readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

-- | 'readsUnaryWith' for a field that has 'Read1'.
readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

-- | 'readsBinaryWith' for fields that have 'Read1'.
readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

instance Read1 Maybe where
  liftReadPrec element _ = parens (Nothing <$ expectIdent "Nothing") +++ readData (readUnaryWith element "Just" Just)
  liftReadListPrec = liftReadListPrecDefault

instance Read1 [] where
  liftReadPrec _ list = list
  liftReadListPrec = liftReadListPrecDefault

instance Read1 Identity where
  liftReadPrec element _ = readData (readUnaryWith element "Identity" Identity)
  liftReadListPrec = liftReadListPrecDefault

instance Read1 Down where
  liftReadsPrec element _ = readsData (readsUnaryWith element "Down" Down)

instance Read2 (,) where
  liftReadPrec2 first _ second _ = tuple ((,) <$> first <* expectPunctuation "," <*> second)
  liftReadListPrec2 = liftReadListPrec2Default

instance Read a => Read1 ((,) a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec
  liftReadListPrec = liftReadListPrecDefault

instance Read2 Either where
  liftReadPrec2 left _ right _ = readData (readUnaryWith left "Left" Left +++ readUnaryWith right "Right" Right)
  liftReadListPrec2 = liftReadListPrec2Default

instance Read a => Read1 (Either a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec
  liftReadListPrec = liftReadListPrecDefault

instance Read2 Const where
  liftReadPrec2 field _ _ _ = readData (readUnaryWith field "Const" Const)
  liftReadListPrec2 = liftReadListPrec2Default

instance Read a => Read1 (Const a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec
  liftReadListPrec = liftReadListPrecDefault
