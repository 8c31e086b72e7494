//! The commands and their flags.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint, value_parser};
use stgc_codegen::Target;
use stgc_stg::passes::PASSES;

/// A compiler for lazy functional programs, tested against the STG machine.
#[derive(Parser)]
#[command(version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program in memory and run it
    Run(Run),
    /// Write an executable that needs only the C library
    Build(Build),
    /// Report the errors in programs, and run nothing
    Check(Check),
    /// Print a stage of the compilation
    Emit(Emit),
    /// Run a program on every engine, and show where they part
    Diff(Diff),
    /// Compare the engines on generated programs
    Fuzz(Fuzz),
    /// Measure compile time, run time and memory against `ghc -O2`
    Bench(Bench),
    /// Show the machine step by step, as text, JSON or a web page
    Trace(Trace),
    /// Derive an abstract machine from a semantics
    Derive(Derive),
    /// Print the script with which a shell completes these commands
    Completions { shell: clap_complete::Shell },
}

/// How to compile.
#[derive(Args, Clone)]
pub struct Settings {
    /// With -O0, native code follows the machine transition for transition
    #[arg(short = 'O', value_name = "LEVEL", default_value_t = 2, value_parser = value_parser!(u8).range(..=2))]
    pub level: u8,
    /// Another folder to look for modules in
    #[arg(short = 'i', value_name = "DIR")]
    pub folders: Vec<PathBuf>,
    /// Run the C preprocessor on every Haskell module
    #[arg(long)]
    pub cpp: bool,
    /// Turn a language extension on in every Haskell module, or off if its name starts with No
    #[arg(short = 'X', value_name = "EXTENSION", value_parser = extension)]
    pub extensions: Vec<String>,
    /// Trust the program to be well typed, and leave out the checks that report `stuck`
    #[arg(long)]
    pub unchecked: bool,
    /// Leave out an optimising pass
    #[arg(long, value_name = "PASS", value_parser = optimisation_names())]
    pub skip: Vec<String>,
    /// Check the compiler's own work after each stage
    #[arg(long)]
    pub verify: bool,
}

/// A program, and what follows it on the command line.
#[derive(Args)]
pub struct Invocation {
    /// The program, and then its arguments. Run-time options go between +RTS and -RTS
    #[arg(required = true, trailing_var_arg = true, num_args = 1.., value_names = ["FILE", "ARG"])]
    #[arg(value_hint = ValueHint::FilePath)]
    words: Vec<OsString>,
}

#[derive(Args)]
pub struct Run {
    /// What runs the program. The reference engines run it unoptimised
    #[arg(long, value_enum, default_value_t = Engine::Native)]
    pub engine: Engine,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub invocation: Invocation,
}

#[derive(ValueEnum, Clone, Copy)]
pub enum Engine {
    Native,
    Machine,
    Natural,
}

#[derive(Args)]
pub struct Build {
    pub file: PathBuf,
    /// Where to write the executable [default: the name of FILE without its extension]
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// x86_64-unknown-linux-gnu or aarch64-unknown-linux-gnu
    #[arg(long, value_name = "TRIPLE", default_value = Target::HOST.triple())]
    pub target: Target,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Check {
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Args)]
pub struct Emit {
    pub stage: Stage,
    pub file: PathBuf,
    /// Stop after this pass
    #[arg(long, value_name = "PASS", value_parser = pass_names())]
    pub after: Option<String>,
    /// x86_64-unknown-linux-gnu or aarch64-unknown-linux-gnu
    #[arg(long, value_name = "TRIPLE", default_value = Target::HOST.triple())]
    pub target: Target,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(ValueEnum, Clone, Copy, PartialEq)]
pub enum Stage {
    /// STG, which parses back and runs
    Stg,
    /// Cranelift's IR
    Clif,
    /// Cranelift's listing of the machine code
    Asm,
}

#[derive(Args)]
pub struct Diff {
    /// The steps that a reference engine may take
    #[arg(long, value_name = "N", default_value_t = 2_000_000_000)]
    pub steps: u64,
    /// The time that each engine may take
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub timeout: Duration,
    /// What to build the executable for. One for another architecture runs under qemu
    #[arg(long, value_name = "TRIPLE", default_value = Target::HOST.triple())]
    pub target: Target,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub invocation: Invocation,
}

#[derive(Args)]
pub struct Fuzz {
    /// The seed of the first program. The others follow it [default: from the clock]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// How many programs to try
    #[arg(long, value_name = "N", default_value_t = 1000)]
    pub count: u64,
    /// How many to try at once [default: the number of cores]
    #[arg(long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Where to save the programs that show a disagreement
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub out: PathBuf,
}

#[derive(Args)]
pub struct Bench {
    /// Programs, or folders of them. STG is compared with the `.hs` file of the same name
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// How often to run each executable
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = value_parser!(u32).range(1..))]
    pub runs: u32,
    /// Print the results as JSON
    #[arg(long)]
    pub json: bool,
    /// Also draw the ratios as a chart, in a page that needs no other file
    #[arg(long, value_name = "OUT")]
    pub html: Option<PathBuf>,
    /// A file for each run to read as its standard input
    #[arg(long, value_name = "FILE")]
    pub stdin: Option<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
    /// What each run gets as its arguments
    #[arg(last = true, value_name = "ARG")]
    pub arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct Trace {
    pub file: PathBuf,
    /// Stop after showing this many steps. A run of folded steps counts as one
    #[arg(long, value_name = "N", default_value_t = 10_000, value_parser = value_parser!(u64).range(1..))]
    pub steps: u64,
    /// Print one JSON object a line, for each step
    #[arg(long, conflicts_with = "html")]
    pub json: bool,
    /// Write a page that draws the machine, and works offline
    #[arg(long, value_name = "OUT")]
    pub html: Option<PathBuf>,
    /// Show each step inside the Haskell library too
    #[arg(long)]
    pub library: bool,
    #[command(flatten)]
    pub settings: Settings,
    /// The program's arguments. Those that start with a hyphen go after `--`
    #[arg(value_name = "ARG")]
    pub arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct Derive {
    /// A natural or a reduction semantics
    pub rules: PathBuf,
    /// Split the machine into a compiler and a machine that runs its code
    #[arg(long)]
    pub compiler: bool,
    /// Print LaTeX
    #[arg(long, conflicts_with = "run")]
    pub latex: bool,
    /// Run the machine on a judgement with its inputs, and print the output. `-` reads the goal from standard input
    #[arg(long, value_name = "GOAL")]
    pub run: Option<String>,
    /// Run the rules as they are written, with no machine
    #[arg(long, requires = "run", conflicts_with = "compiler")]
    pub direct: bool,
    /// Print each step of the run
    #[arg(long, requires = "run")]
    pub trace: bool,
    /// The steps that the run may take
    #[arg(long, value_name = "N", requires = "run")]
    pub steps: Option<u64>,
}

/// What `--after` calls the program before any pass.
pub const PARSE: &str = "parse";

fn pass_names() -> PossibleValuesParser {
    [PARSE].into_iter().chain(PASSES.iter().map(|pass| pass.name)).into()
}

fn optimisation_names() -> PossibleValuesParser {
    PASSES.iter().filter(|pass| pass.is_optimisation).map(|pass| pass.name).into()
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("it must be a positive number")
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            level: 2,
            folders: Vec::new(),
            cpp: false,
            extensions: Vec::new(),
            skip: Vec::new(),
            unchecked: false,
            verify: false,
        }
    }
}

impl Invocation {
    pub fn file(&self) -> &Path {
        Path::new(&self.words[0])
    }

    pub fn arguments(&self) -> &[OsString] {
        &self.words[1..]
    }
}

impl Command {
    /// The programs that this process will compile.
    pub fn files(&self) -> Vec<&Path> {
        match self {
            Command::Run(Run { invocation, .. }) | Command::Diff(Diff { invocation, .. }) => vec![invocation.file()],
            Command::Build(Build { file, .. }) | Command::Emit(Emit { file, .. }) => vec![file],
            Command::Trace(trace) => vec![&trace.file],
            Command::Derive(derive) => vec![&derive.rules],
            Command::Check(check) => check.files.iter().map(PathBuf::as_path).collect(),
            Command::Fuzz(_) | Command::Bench(_) | Command::Completions { .. } => Vec::new(),
        }
    }
}

impl Settings {
    /// Those of `-X`, and the one that `--cpp` stands for.
    pub fn all_extensions(&self) -> Vec<String> {
        self.cpp.then(|| "CPP".into()).into_iter().chain(self.extensions.iter().cloned()).collect()
    }
}

fn extension(name: &str) -> Result<String, String> {
    stgc_frontend::check_extension(name).map(|()| name.into())
}
