//! The language extensions that a module can name.

/// These only accept more programs, so they are always on.
const ALWAYS: &[&str] = &[
    "BangPatterns",
    "BinaryLiterals",
    "ConstrainedClassMethods",
    "DeriveFoldable",
    "DeriveFunctor",
    "DeriveTraversable",
    "DoAndIfThenElse",
    "EmptyCase",
    "EmptyDataDecls",
    "EmptyDataDeriving",
    "ExistentialQuantification",
    "ExplicitForAll",
    "FlexibleContexts",
    "FlexibleInstances",
    "GeneralisedNewtypeDeriving",
    "GeneralizedNewtypeDeriving",
    "Haskell2010",
    "Haskell98",
    "ImplicitPrelude",
    "ImportQualifiedPost",
    "InstanceSigs",
    "KindSignatures",
    "MonomorphismRestriction",
    "MultiParamTypeClasses",
    "NamedFieldPuns",
    "NondecreasingIndentation",
    "NumericUnderscores",
    "PatternGuards",
    "Rank2Types",
    "RankNTypes",
    "Safe",
    "StandaloneDeriving",
    "Trustworthy",
    "TupleSections",
    "TypeSynonymInstances",
];

/// These are on in a module that names them.
const OPTIONAL: &[&str] = &[
    "CPP",
    "LambdaCase",
    "MultiWayIf",
    "NoImplicitPrelude",
    "NoMonomorphismRestriction",
    "ScopedTypeVariables",
    "UnicodeSyntax",
];

#[derive(Clone, Default)]
pub struct Extensions(Vec<&'static str>);

impl Extensions {
    pub fn of_library() -> Extensions {
        Extensions(vec!["LambdaCase", "MultiWayIf", "ScopedTypeVariables"])
    }

    pub fn all() -> impl Iterator<Item = &'static str> {
        ALWAYS.iter().chain(OPTIONAL).copied()
    }

    /// Tells whether there is such an extension.
    pub fn enable(&mut self, name: &str) -> bool {
        self.0.extend(OPTIONAL.iter().find(|optional| **optional == name));
        Extensions::all().any(|known| known == name)
    }

    pub fn has(&self, name: &str) -> bool {
        debug_assert!(OPTIONAL.contains(&name));
        self.0.contains(&name)
    }
}
