//! The states in which no rule applies. Every engine takes its words for them from here.

use stgc_rts::stop::Stop;

use crate::source::Sources;
use crate::syntax::{Site, Tables};

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Stuck {
    ConstructorApplied,
    UnboxedApplied,
    FunctionMatched,
    UnboxedMeetsConstructors,
    ConstructorMeetsLiterals,
    NonIntegerMeetsLiterals,
    WrongFieldCount,
    TupleMismatch,
    NoAlternative,
    WrongOperand,
    UnboxedThunk,
    WrongAnnotation,
    IndexOutOfRange,
    NegativeSize,
}

impl Stuck {
    pub fn reason(self) -> &'static str {
        match self {
            Stuck::ConstructorApplied => "a constructor is applied to arguments",
            Stuck::UnboxedApplied => "an unboxed value is applied to arguments",
            Stuck::FunctionMatched => "a function meets alternatives other than a lone default",
            Stuck::UnboxedMeetsConstructors => "an unboxed value meets constructor alternatives",
            Stuck::ConstructorMeetsLiterals => "a constructor meets literal alternatives",
            Stuck::NonIntegerMeetsLiterals => "an unboxed value that is no integer meets literal alternatives",
            Stuck::WrongFieldCount => "a constructor is matched with another number of fields than it has",
            Stuck::TupleMismatch => "an unboxed tuple matches only a tuple pattern of its size",
            Stuck::NoAlternative => "no alternative matches",
            Stuck::WrongOperand => "a primitive gets an operand of the wrong kind",
            Stuck::UnboxedThunk => "a thunk yields an unboxed value",
            Stuck::WrongAnnotation => "a value does not have its annotated representation",
            Stuck::IndexOutOfRange => "an index is out of range",
            Stuck::NegativeSize => "a size is negative",
        }
    }
}

/// The end of a program that is stuck at `site`.
pub fn stop(reason: &str, site: Site, tables: &Tables, sources: &Sources) -> Stop {
    Stop::Stuck { reason: reason.into(), place: sources.locate(tables.sites[site].span).to_string() }
}
