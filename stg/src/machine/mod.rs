//! The reference machine: Figure 10 of Piróg and Biernacki's derivation, with the extensions of our STG.
//!
//! `state` has the configurations, `rules` the paper's transitions and `extensions` ours.

mod arithmetic;
mod collector;
mod driver;
mod extensions;
mod primitives;
mod rules;
pub mod state;

use std::fmt;

use stgc_rts::options::Options;

pub use arithmetic::fold;
pub use driver::run;
pub use rules::Rule;

/// What a run may use before it is stopped.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub steps: u64,
    pub heap_bytes: usize,
    pub stack_bytes: usize,
    /// Collect very often.
    pub gc_stress: bool,
}

impl From<Options> for Limits {
    /// The machine's closures and frames are some times larger than native ones, and the limits allow for that.
    fn from(options: Options) -> Limits {
        let share =
            stgc_rts::limits::spare_address_space().unwrap_or(usize::MAX).min(stgc_rts::limits::physical_memory()) / 8;
        let limit = |option: Option<usize>| option.map_or(share, |bytes| bytes.saturating_mul(4).min(share));
        let (heap_bytes, stack_bytes) = (limit(options.heap_limit), limit(options.stack_limit));
        Limits { steps: u64::MAX, heap_bytes, stack_bytes, gc_stress: options.gc_stress }
    }
}

/// What a run did.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    /// How often each rule applied, indexed by `Rule`.
    pub rules: [u64; Rule::ALL.len()],
    pub primitives: std::collections::BTreeMap<crate::primitive::Primitive, u64>,
    pub steps: u64,
    pub collections: u64,
    pub most_live_closures: usize,
}

impl Statistics {
    pub fn thunks_entered(&self) -> u64 {
        self.rules[Rule::EnterThunk as usize]
    }

    pub fn thunks_updated(&self) -> u64 {
        self.rules[Rule::UpdateConstructor as usize] + self.rules[Rule::UpdatePartial as usize]
    }
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{:>15} steps", self.steps)?;
        for (rule, count) in Rule::ALL.iter().zip(self.rules).filter(|(_, count)| *count > 0) {
            writeln!(f, "{count:>15}   {}", rule.name())?;
        }
        writeln!(f, "{:>15} collections", self.collections)?;
        writeln!(f, "{:>15} closures live at most", self.most_live_closures)
    }
}
