//! Where the well-known modules that the library lacks come from.

/// Each package, with its modules. A name also stands for the modules below it.
const PACKAGES: &[(&str, &[&str])] = &[
    ("QuickCheck", &["Test.QuickCheck"]),
    ("HUnit", &["Test.HUnit"]),
    ("aeson", &["Data.Aeson"]),
    ("async", &["Control.Concurrent.Async"]),
    ("attoparsec", &["Data.Attoparsec"]),
    ("base", &["Control.Concurrent", "Data.Data", "Foreign", "GHC", "System.Timeout", "Type.Reflection"]),
    ("binary", &["Data.Binary"]),
    ("bytestring", &["Data.ByteString"]),
    ("comonad", &["Control.Comonad"]),
    ("criterion", &["Criterion"]),
    ("directory", &["System.Directory"]),
    ("dlist", &["Data.DList"]),
    ("exceptions", &["Control.Monad.Catch"]),
    ("extra", &["Control.Monad.Extra", "Data.List.Extra"]),
    ("filepath", &["System.FilePath"]),
    ("free", &["Control.Monad.Free"]),
    ("hashable", &["Data.Hashable"]),
    ("haskeline", &["System.Console.Haskeline"]),
    ("hspec", &["Test.Hspec"]),
    ("lens", &["Control.Lens"]),
    ("megaparsec", &["Text.Megaparsec"]),
    ("microlens", &["Lens.Micro"]),
    ("network", &["Network"]),
    ("optparse-applicative", &["Options.Applicative"]),
    ("parallel", &["Control.Parallel"]),
    ("parsec", &["Text.Parsec", "Text.ParserCombinators.Parsec"]),
    ("prettyprinter", &["Prettyprinter"]),
    ("primitive", &["Control.Monad.Primitive", "Data.Primitive"]),
    ("process", &["System.Process"]),
    ("random", &["System.Random"]),
    ("regex-base", &["Text.Regex"]),
    ("split", &["Data.List.Split"]),
    ("stm", &["Control.Concurrent.STM", "Control.Monad.STM"]),
    ("tasty", &["Test.Tasty"]),
    ("template-haskell", &["Language.Haskell.TH"]),
    ("text", &["Data.Text"]),
    ("time", &["Data.Time"]),
    ("unix", &["System.Posix"]),
    ("unordered-containers", &["Data.HashMap", "Data.HashSet"]),
    ("vector", &["Data.Vector"]),
];

pub fn package_of(module: &str) -> Option<&'static str> {
    let holds = |name: &str| module.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    let all = PACKAGES.iter().flat_map(|(package, names)| names.iter().map(move |name| (*package, name)));
    all.filter(|(_, name)| holds(name)).max_by_key(|(_, name)| name.len()).map(|(package, _)| package)
}
