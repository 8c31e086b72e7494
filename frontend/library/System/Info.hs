-- | The system that a program runs on, and the compiler whose language and libraries it gets.
module System.Info (os, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Version

-- | The operating system, as the preprocessor's @linux_HOST_OS@ has it.
os :: String
os = "linux"

-- | The compiler that this one stands in for, as the preprocessor's @__GLASGOW_HASKELL__@ has it.
compilerName :: String
compilerName = "ghc"

-- | The first two numbers of 'fullCompilerVersion'.
compilerVersion :: Version
compilerVersion = makeVersion (take 2 (versionBranch fullCompilerVersion))

-- | The version of that compiler.
fullCompilerVersion :: Version
fullCompilerVersion = makeVersion [9, 0, 2]
