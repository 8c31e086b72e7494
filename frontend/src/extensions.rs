//! The language extensions that a module can name.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

/// As in GHC2021, these are on unless the module names an older language.
const DEFAULT: &[&str] = &[
    "BangPatterns",
    "BinaryLiterals",
    "ConstraintKinds",
    "DeriveFoldable",
    "DeriveFunctor",
    "DeriveGeneric",
    "DeriveTraversable",
    "EmptyCase",
    "ExistentialQuantification",
    "ExplicitForAll",
    "FlexibleContexts",
    "FlexibleInstances",
    "GADTSyntax",
    "GeneralizedNewtypeDeriving",
    "ImportQualifiedPost",
    "InstanceSigs",
    "KindSignatures",
    "MultiParamTypeClasses",
    "NamedFieldPuns",
    "NamedWildCards",
    "NumericUnderscores",
    "RankNTypes",
    "ScopedTypeVariables",
    "StandaloneDeriving",
    "StandaloneKindSignatures",
    "TupleSections",
    "TypeApplications",
    "TypeOperators",
    "TypeSynonymInstances",
];

/// These only accept more programs. They are on in a module that names them, and in the library.
const PERMISSIVE: &[&str] = &[
    "AllowAmbiguousTypes",
    "BlockArguments",
    "DefaultSignatures",
    "DerivingStrategies",
    "DerivingVia",
    "FunctionalDependencies",
    "GADTs",
    "LambdaCase",
    "MultiWayIf",
    "ParallelListComp",
    "PartialTypeSignatures",
    "QuantifiedConstraints",
    "RecordWildCards",
    "RoleAnnotations",
    "UndecidableInstances",
    "ViewPatterns",
];

/// These change what a program means, so they are on only in a module that names them.
const OPTIONAL: &[&str] = &[
    "ApplicativeDo",
    "CPP",
    "DeriveAnyClass",
    "DuplicateRecordFields",
    "HexFloatLiterals",
    "MonadComprehensions",
    "NegativeLiterals",
    "NumDecimals",
    "OverloadedLists",
    "OverloadedStrings",
    "PatternSynonyms",
    "PolyKinds",
    "PostfixOperators",
    "RecursiveDo",
    "Strict",
    "StrictData",
    "UnicodeSyntax",
];

/// These are on in every language, until a module names them after `No`.
const STANDARD: &[&str] = &["ImplicitPrelude", "MonomorphismRestriction", "StarIsType"];

/// What these would allow is always allowed, but for a foreign declaration, which is always refused.
const IGNORED: &[&str] = &[
    "ConstrainedClassMethods",
    "DatatypeContexts",
    "DeriveDataTypeable",
    "DisambiguateRecordFields",
    "DoAndIfThenElse",
    "EmptyDataDecls",
    "EmptyDataDeriving",
    "ExplicitNamespaces",
    "ForeignFunctionInterface",
    "IncoherentInstances",
    "LiberalTypeSynonyms",
    "MonadFailDesugaring",
    "MonoLocalBinds",
    "NondecreasingIndentation",
    "NullaryTypeClasses",
    "OverlappingInstances",
    "PatternGuards",
    "RelaxedPolyRec",
    "Safe",
    "TraditionalRecordSyntax",
    "Trustworthy",
    "Unsafe",
];

const LANGUAGES: &[&str] = &["GHC2021", "Haskell2010", "Haskell98"];

const OTHER_NAMES: &[(&str, &str)] = &[
    ("GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"),
    ("PatternSignatures", "ScopedTypeVariables"),
    ("PolymorphicComponents", "RankNTypes"),
    ("Rank2Types", "RankNTypes"),
    ("RecordPuns", "NamedFieldPuns"),
];

const IMPLIED: &[(&str, &str)] = &[
    ("DeriveTraversable", "DeriveFoldable"),
    ("DeriveTraversable", "DeriveFunctor"),
    ("DerivingVia", "DerivingStrategies"),
    ("ExistentialQuantification", "ExplicitForAll"),
    ("FlexibleInstances", "TypeSynonymInstances"),
    ("FunctionalDependencies", "MultiParamTypeClasses"),
    ("GADTs", "GADTSyntax"),
    ("PolyKinds", "KindSignatures"),
    ("RankNTypes", "ExplicitForAll"),
    ("ScopedTypeVariables", "ExplicitForAll"),
    ("Strict", "StrictData"),
];

#[derive(Clone, Default)]
pub struct Extensions {
    is_older_language: bool,
    /// Those that have been turned on or off, in order.
    named: Vec<(&'static str, bool)>,
}

impl Extensions {
    pub fn of_library() -> Extensions {
        Extensions { is_older_language: false, named: PERMISSIVE.iter().map(|name| (*name, true)).collect() }
    }

    pub fn all() -> impl Iterator<Item = &'static str> {
        [DEFAULT, PERMISSIVE, OPTIONAL, STANDARD, IGNORED, LANGUAGES].into_iter().flatten().copied()
    }

    /// Turns an extension on, or off if its name follows `No`. It tells whether there is such an extension.
    pub fn enable(&mut self, written: &str) -> bool {
        let find = |name: &str| {
            let usual = OTHER_NAMES.iter().find(|(other, _)| *other == name).map_or(name, |(_, usual)| usual);
            Extensions::all().find(|known| *known == usual)
        };
        match (find(written), written.strip_prefix("No").and_then(find)) {
            (Some(language), _) if LANGUAGES.contains(&language) => self.is_older_language = language != "GHC2021",
            (Some(name), _) => {
                self.named.push((name, true));
                IMPLIED.iter().filter(|(cause, _)| *cause == name).for_each(|(_, implied)| _ = self.enable(implied));
            }
            (_, Some(name)) => self.named.push((name, false)),
            _ => return false,
        }
        true
    }

    /// Whether it has been turned on or off by name.
    pub fn setting(&self, name: &str) -> Option<bool> {
        debug_assert!(Extensions::all().any(|known| known == name));
        self.named.iter().rfind(|(known, _)| *known == name).map(|(_, is_on)| *is_on)
    }

    pub fn has(&self, name: &str) -> bool {
        self.setting(name)
            .unwrap_or_else(|| STANDARD.contains(&name) || !self.is_older_language && DEFAULT.contains(&name))
    }

    /// The complaint about `what`, unless the extension that it needs is on.
    pub fn require(&self, name: &str, what: &str, span: Span) -> Result<(), Box<Diagnostic>> {
        if self.has(name) {
            return Ok(());
        }
        let error = Diagnostic::new(span, format!("{what} needs the extension `{name}`"));
        Err(error.hint(format!("add `{{-# LANGUAGE {name} #-}}` at the top of the file")).into())
    }
}
