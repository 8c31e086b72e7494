//! What a native run did, as `+RTS -s` shows it.

use std::fmt;
use std::time::Duration;

#[derive(Clone, Copy, Default, Debug)]
pub struct Statistics {
    pub allocated: usize,
    pub copied: usize,
    /// The most that a major collection found live.
    pub most_live: usize,
    /// The deepest stack that a collection saw.
    pub deepest_stack: usize,
    pub minor_collections: u64,
    pub major_collections: u64,
    pub collecting: Duration,
    pub elapsed: Duration,
    /// Only code that was compiled to count has these two.
    pub thunks_entered: u64,
    pub thunks_updated: u64,
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{:>15} bytes allocated in the heap", self.allocated)?;
        writeln!(f, "{:>15} bytes copied during GC", self.copied)?;
        writeln!(f, "{:>15} bytes maximum residency", self.most_live)?;
        writeln!(f, "{:>15} bytes maximum stack at a collection", self.deepest_stack)?;
        if let Some(peak) = crate::limits::peak_resident() {
            writeln!(f, "{peak:>15} bytes peak memory of the process")?;
        }
        writeln!(f, "{:>15} minor collections", self.minor_collections)?;
        writeln!(f, "{:>15} major collections", self.major_collections)?;
        writeln!(f, "{:>15.3} seconds in the program", self.elapsed.saturating_sub(self.collecting).as_secs_f64())?;
        writeln!(f, "{:>15.3} seconds in the collector", self.collecting.as_secs_f64())
    }
}
