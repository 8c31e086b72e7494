//! The reference machine: Figure 10 of Piróg and Biernacki's derivation, with the extensions of our STG.
//!
//! `state` has the configurations, `rules` the paper's transitions and `extensions` ours.

mod arithmetic;
mod collector;
mod driver;
mod extensions;
mod primitives;
mod rules;
mod state;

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

impl Default for Limits {
    fn default() -> Limits {
        Limits { steps: u64::MAX, heap_bytes: usize::MAX, stack_bytes: usize::MAX, gc_stress: false }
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
