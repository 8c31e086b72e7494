//! The passes from STG to STG, in the order in which they run.

mod arguments;
mod fuse;
mod hoist;
mod lift;
mod localise;
mod peel;
mod safety;
mod shapes;
mod share;
mod simplify;
mod sink;
mod speculate;
mod split;
mod statements;
mod tools;
mod unbox;
mod update_flags;

use crate::syntax::Program;
use crate::verify::verify;

/// A program with more expressions than this is not optimised, which would take some times its compile time.
const MAX_OPTIMISED_SIZE: usize = 1_000_000;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub optimise: bool,
    /// One bit for each optimisation, by its position in `PASSES`, that is switched off.
    pub skipped: u64,
    /// Keep the checks that make an ill-typed program report `stuck`.
    pub checked: bool,
    /// Run the verifier after each pass.
    pub verify: bool,
}

pub struct Pass {
    pub name: &'static str,
    pub is_optimisation: bool,
    run: fn(&mut Program, Options),
}

const fn required(name: &'static str, run: fn(&mut Program, Options)) -> Pass {
    Pass { name, is_optimisation: false, run }
}

const fn optional(name: &'static str, run: fn(&mut Program, Options)) -> Pass {
    Pass { name, is_optimisation: true, run }
}

pub const PASSES: &[Pass] = &[
    required("safety", safety::run),
    required("statements", statements::run),
    optional("hold", fuse::hold),
    optional("hoist-1", hoist::constants),
    optional("propagate-1", arguments::propagate),
    optional("close-over", arguments::close_over),
    optional("simplify-1", simplify::run),
    optional("share-1", share::run),
    optional("fuse-1", fuse::run),
    optional("propagate-2", arguments::propagate),
    optional("simplify-2", simplify::run),
    optional("fuse-2", fuse::run_and_release),
    optional("hoist-2", hoist::arguments),
    optional("simplify-3", simplify::run),
    optional("renumber", tools::renumber),
    optional("localise-1", localise::run),
    optional("sink-1", sink::run),
    optional("simplify-4", simplify::run),
    optional("sink-2", sink::run),
    optional("unbox-1", unbox::run),
    optional("simplify-5", simplify::run),
    optional("localise-2", localise::run),
    optional("sink-3", sink::run),
    optional("unbox-2", unbox::run),
    optional("simplify-6", simplify::run),
    optional("peel", peel::run),
    optional("shapes", shapes::run),
    optional("propagate-3", arguments::propagate),
    optional("simplify-7", simplify::run),
    optional("share-2", share::run),
    optional("localise-3", localise::run),
    optional("sink-4", sink::run),
    optional("hoist-3", hoist::all),
    optional("lift", lift::run),
    optional("hoist-4", hoist::all),
    optional("speculate", speculate::run),
    optional("update-flags", update_flags::run),
    required("split", split::run),
];

/// Runs the passes up to the one called `last`, or all. After all of them the program is ready for code generation.
pub fn run(program: &mut Program, options: Options, last: Option<&str>) {
    let mut size = 0;
    program.walk(|_| size += 1);
    for (index, pass) in PASSES.iter().enumerate() {
        if !pass.is_optimisation || options.optimise && options.skipped >> index & 1 == 0 && size <= MAX_OPTIMISED_SIZE
        {
            (pass.run)(program, options);
            if let Some(Err(fault)) = options.verify.then(|| verify(program)) {
                panic!("the pass `{}` broke the program: {fault}", pass.name);
            }
        }
        if last == Some(pass.name) {
            break;
        }
    }
}
