-- | Options on a command line, by the conventions of GNU's @getopt_long@.
module System.Console.GetOpt (getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)) where

import Data.List (intercalate, isPrefixOf)

-- | What an operand, which is an argument that is no option, does: end the options, nothing, or become an option.
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving (Functor)

-- | An option's letters, its long names, its argument and its explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving (Functor)

-- | Whether an option takes no argument, needs one or may have one. The string names the argument in messages.
data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving (Functor)

-- | What a part of a command line turns out to be.
data Item a = Known a | Operand String | Unknown String | Mistake String

-- | The options, the operands and the error messages of a command line.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments = (known, operands, mistakes ++ map unrecognised unknown)
  where
    (known, operands, unknown, mistakes) = getOpt' order options arguments
    unrecognised spelling = "unrecognized option `" ++ spelling ++ "'\n"

-- | 'getOpt', but that unknown options are no errors, and come third.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ([a | Known a <- items], [x | Operand x <- items], [x | Unknown x <- items], [x | Mistake x <- items])
  where
    items = scan arguments

    scan = \case
      [] -> []
      "--" : rest -> map operand rest
      ('-' : '-' : text) : rest -> continue (longOption options text rest)
      ('-' : letter : attached) : rest -> continue (shortOption options letter attached rest)
      text : rest
        | RequireOrder <- order -> map operand (text : rest)
        | otherwise -> operand text : scan rest

    continue (item, rest) = item : scan rest

    operand text = case order of
      ReturnInOrder wrap -> Known (wrap text)
      _ -> Operand text

-- | Reads what follows two dashes. A name may be cut short, as long as it fits only one option.
longOption :: [OptDescr a] -> String -> [String] -> (Item a, [String])
longOption options text rest = case if null exact then named (name `isPrefixOf`) else exact of
  [] -> (Unknown ("--" ++ text), rest)
  [Option _ _ argument _] -> supply spelling argument (if null equation then Nothing else Just (tail equation)) rest
  several -> (ambiguous spelling several, rest)
  where
    (name, equation) = break (== '=') text
    spelling = "--" ++ name
    exact = named (name ==)
    named fits = [option | option@(Option _ names _ _) <- options, any fits names]

-- | Reads a letter. What is attached to it is its argument if it takes one, and otherwise more letters.
shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Item a, [String])
shortOption options letter attached rest = case fitting of
  [] -> (Unknown spelling, moreLetters)
  [Option _ _ (NoArg a) _] -> (Known a, moreLetters)
  [Option _ _ argument _] -> supply spelling argument (if null attached then Nothing else Just attached) rest
  several -> (ambiguous spelling several, rest)
  where
    spelling = ['-', letter]
    fitting = [option | option@(Option letters _ _ _) <- options, other <- letters, other == letter]
    moreLetters = if null attached then rest else ('-' : attached) : rest

-- | Gives an option the argument that is attached to it, or the next one if it needs one.
supply :: String -> ArgDescr a -> Maybe String -> [String] -> (Item a, [String])
supply spelling argument attached rest = case (argument, attached, rest) of
  (NoArg a, Nothing, _) -> (Known a, rest)
  (NoArg _, Just _, _) -> (Mistake (about spelling "doesn't allow an argument\n"), rest)
  (OptArg make _, _, _) -> (Known (make attached), rest)
  (ReqArg make _, Just value, _) -> (Known (make value), rest)
  (ReqArg make _, Nothing, value : later) -> (Known (make value), later)
  (ReqArg _ name, Nothing, []) -> (Mistake (about spelling ("requires an argument " ++ name ++ "\n")), [])

ambiguous :: String -> [OptDescr a] -> Item a
ambiguous spelling options = Mistake (usageInfo (about spelling "is ambiguous; could be one of:") options)

about :: String -> String -> String
about spelling complaint = "option `" ++ spelling ++ "' " ++ complaint

-- | A table of the options under the given heading.
usageInfo :: String -> [OptDescr a] -> String
usageInfo heading options = unlines (heading : map layOut rows)
  where
    rows = concatMap usageRows options
    shortWidth = maximum [length short | (short, _, _) <- rows]
    longWidth = maximum [length long | (_, long, _) <- rows]
    layOut (short, long, text) = concatMap ("  " ++) [pad shortWidth short, pad longWidth long, text]
    pad width text = take width (text ++ repeat ' ')

-- | An option's short forms, its long forms and its explanation, each further line of which has a row of its own.
usageRows :: OptDescr a -> [(String, String, String)]
usageRows (Option letters names argument explanation) =
  zip3 (cell ['-' : letter : afterLetter | letter <- letters]) (cell ["--" ++ name ++ afterName | name <- names]) texts
  where
    cell forms = intercalate ", " forms : repeat ""
    texts = if null explanation then [""] else lines explanation
    (afterLetter, afterName) = case argument of
      NoArg _ -> ("", "")
      ReqArg _ name -> (' ' : name, '=' : name)
      OptArg _ name -> ("[" ++ name ++ "]", "[=" ++ name ++ "]")
