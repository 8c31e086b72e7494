//! The architectures. Nothing else in this crate depends on which one it compiles for.

use std::str::FromStr;

use cranelift_codegen::isa::{self, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};

/// How many arguments of each register class the `tail` convention passes in registers on every target.
pub const INTEGER_REGISTERS: usize = 6;
pub const FLOAT_REGISTERS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Target {
    X86_64,
    AArch64,
}

impl Target {
    pub const ALL: [Target; 2] = [Target::X86_64, Target::AArch64];
    pub const HOST: Target = if cfg!(target_arch = "aarch64") { Target::AArch64 } else { Target::X86_64 };

    pub fn triple(self) -> &'static str {
        match self {
            Target::X86_64 => "x86_64-unknown-linux-gnu",
            Target::AArch64 => "aarch64-unknown-linux-gnu",
        }
    }

    /// The optional instructions that code may use. On x86-64 those are the level v2.
    fn features(self) -> &'static [&'static str] {
        match self {
            Target::X86_64 => &["has_sse3", "has_ssse3", "has_sse41", "has_sse42", "has_popcnt"],
            Target::AArch64 => &[],
        }
    }

    pub(crate) fn isa(self, verify: bool) -> OwnedTargetIsa {
        let mut shared = settings::builder();
        let flags = [
            // The translation leaves Cranelift's optimiser nothing to gain for its time.
            ("opt_level", "none"),
            ("enable_verifier", if verify { "true" } else { "false" }),
            ("enable_pinned_reg", "true"),
            ("preserve_frame_pointers", "true"),
            ("enable_probestack", "true"),
            ("probestack_strategy", "inline"),
            ("unwind_info", "false"),
            ("is_pic", "false"),
        ];
        flags.into_iter().for_each(|(name, value)| shared.set(name, value).expect("Cranelift has this flag"));
        let mut builder = isa::lookup_by_name(self.triple()).expect("Cranelift was built with this target");
        self.features().iter().for_each(|feature| builder.enable(feature).expect("the target has this feature"));
        builder.finish(settings::Flags::new(shared)).expect("the flags suit the target")
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(triple: &str) -> Result<Target, String> {
        let found = Target::ALL.into_iter().find(|target| target.triple() == triple);
        found.ok_or_else(|| format!("the targets are {}", Target::ALL.map(Target::triple).join(" and ")))
    }
}
