//! The passes from STG to STG, in the order in which they run.

mod hoist;
mod safety;
mod split;

use crate::syntax::Program;
use crate::verify::verify;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub optimise: bool,
    /// Keep the checks that make an ill-typed program report `stuck`.
    pub checked: bool,
    /// Run the verifier after each pass.
    pub verify: bool,
}

pub struct Pass {
    pub name: &'static str,
    run: fn(&mut Program, Options),
}

pub const PASSES: &[Pass] = &[
    Pass { name: "safety", run: safety::run },
    Pass { name: "hoist", run: hoist::run },
    Pass { name: "split", run: split::run },
];

impl Pass {
    pub fn apply(&self, program: &mut Program, options: Options) {
        (self.run)(program, options);
        if options.verify
            && let Err(fault) = verify(program)
        {
            panic!("the pass `{}` broke the program: {fault}", self.name);
        }
    }
}

/// Runs the passes up to the one called `last`, or all. After all of them the program is ready for code generation.
pub fn run(program: &mut Program, options: Options, last: Option<&str>) {
    for pass in PASSES {
        pass.apply(program, options);
        if last == Some(pass.name) {
            break;
        }
    }
}
