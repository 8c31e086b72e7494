//! `stgc bench`: builds each program with stgc, and it or its Haskell twin with GHC, and runs the two in turn.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use super::{chart, is_same_file};
use crate::arguments::{Bench, Settings};
use crate::child::{self, Usage};
use crate::failure::{Doing, Result, print};
use crate::output::replace;
use crate::pipeline::is_haskell;
use crate::progress::Progress;

/// What is measured, by its key in the JSON and its heading in the table.
const MEASURES: [(&str, &str); 3] =
    [("compile_seconds", "compile, s"), ("run_seconds", "run, s"), ("peak_megabytes", "memory, MB")];

/// The decimal places that each is shown with.
pub const DIGITS: [usize; 3] = [2, 3, 1];

/// One figure for each of `MEASURES`.
pub type Figures = [f64; 3];

pub struct Row {
    pub name: String,
    pub stgc: Figures,
    pub ghc: Option<Figures>,
}

/// One compiler's side of a comparison.
struct Contender {
    executable: PathBuf,
    compile_seconds: f64,
    runs: Vec<Usage>,
}

pub fn bench(arguments: &Bench) -> Result<u8> {
    let has_ghc = Command::new("ghc").arg("--version").stdout(Stdio::null()).status().is_ok();
    if !has_ghc {
        stgc_rts::stop::tell("note: `ghc` is not installed, so there are no ratios\n");
    }
    let programs = programs(&arguments.files)?;
    if let Some(page) = &arguments.html {
        require_writable(page, programs.iter().chain(&arguments.stdin))?;
    }
    let progress = Progress::counting(programs.len() as u64);
    let rows = programs.iter().map(|program| measure(program, arguments, has_ghc, &progress));
    let rows = rows.inspect(|_| progress.advance()).collect::<Result<Vec<Row>>>()?;
    drop(progress);
    // The figures took long to get, so a failure of one output does not hold back the other.
    let printed = print(if arguments.json { format!("{:#}\n", to_json(&rows)) } else { table(&rows) });
    if let Some(page) = &arguments.html {
        replace(page, chart::page(&rows, arguments.runs).as_bytes(), 0o666)
            .doing(format_args!("write `{}`", page.display()))?;
    }
    printed.map(|()| 0)
}

/// Refuses a place for the page before any work is done for it.
pub fn require_writable<'a>(page: &Path, mut inputs: impl Iterator<Item = &'a PathBuf>) -> Result<()> {
    // Any Haskell file may be a twin, or a module that a program imports.
    if is_haskell(page) && page.exists() || inputs.any(|input| is_same_file(input, page)) {
        return Err(format!("the page would overwrite `{}`: name another with `--html`", page.display()).into());
    }
    let trial = match page.metadata() {
        Ok(metadata) if metadata.is_dir() => Err(std::io::ErrorKind::IsADirectory.into()),
        Ok(metadata) if !metadata.is_file() => Ok(()),
        _ => tempfile::tempfile_in(Path::new(".").join(page).with_file_name("")).map(drop),
    };
    trial.doing(format_args!("write `{}`", page.display()))
}

fn programs(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for path in paths {
        if !path.is_dir() {
            programs.push(path.clone());
            continue;
        }
        let entries =
            path.read_dir().doing(format_args!("read `{}`", path.display()))?.flatten().map(|entry| entry.path());
        let is_program = |file: &PathBuf| {
            file.extension().is_some_and(|end| end == "stg") || is_haskell(file) && !file.with_extension("stg").exists()
        };
        let mut inside: Vec<PathBuf> = entries.filter(is_program).collect();
        if inside.is_empty() {
            return Err(format!("there is no program in `{}`", path.display()).into());
        }
        inside.sort();
        programs.append(&mut inside);
    }
    Ok(programs)
}

fn measure(program: &Path, arguments: &Bench, has_ghc: bool, progress: &Progress) -> Result<Row> {
    let name: String = program.file_stem().unwrap_or_default().to_string_lossy().into();
    progress.say(format_args!("{name}: compiling"));
    let folder = tempfile::tempdir().doing("make a temporary folder")?;
    let mut contenders =
        vec![Contender::build(stgc_command(program, &arguments.settings)?, folder.path().join("stgc"))?];
    let twin = if is_haskell(program) { program.into() } else { program.with_extension("hs") };
    let twin = std::path::absolute(twin).doing("find the current folder")?;
    if has_ghc && twin.is_file() {
        progress.say(format_args!("{name}: compiling with ghc"));
        let mut ghc = Command::new("ghc");
        ghc.args(extension_flags(&arguments.settings)).arg(format!("-i{}", twin.parent().unwrap_or(&twin).display()));
        for folder in &arguments.settings.folders {
            ghc.args(["-i", "-I"].map(|flag| format!("{flag}{}", folder.display())));
        }
        ghc.args(["-O2", "-v0", "-outputdir"]).arg(folder.path()).arg(twin);
        contenders.push(Contender::build(ghc, folder.path().join("ghc"))?);
    }
    let mut expected = None;
    for run in 1..=arguments.runs {
        progress.say(format_args!("{name}: run {run} of {}", arguments.runs));
        for contender in &mut contenders {
            let what = format!("the executable of `{}`", program.display());
            let input = arguments.stdin.as_deref().unwrap_or("/dev/null".as_ref());
            let input = File::open(input).doing(format_args!("read `{}`", input.display()))?;
            let (output, usage) =
                child::measure(Command::new(&contender.executable).args(&arguments.arguments).stdin(input), &what)?;
            if *expected.get_or_insert_with(|| output.clone()) != output {
                return Err(format!("the outputs of `{}` differ between runs or compilers", program.display()).into());
            }
            contender.runs.push(usage);
        }
    }
    Ok(Row { name, stgc: contenders[0].figures(), ghc: contenders.get(1).map(Contender::figures) })
}

fn extension_flags(settings: &Settings) -> impl Iterator<Item = String> {
    settings.all_extensions().into_iter().map(|name| format!("-X{name}"))
}

fn stgc_command(program: &Path, settings: &Settings) -> Result<Command> {
    let mut command = Command::new(std::env::current_exe().doing("find stgc")?);
    command.args(["build", "-O", &settings.level.to_string()]).arg(Path::new(".").join(program));
    command.args(settings.unchecked.then_some("--unchecked")).args(extension_flags(settings));
    settings.skip.iter().for_each(|pass| _ = command.args(["--skip", pass]));
    settings.folders.iter().for_each(|folder| _ = command.arg("-i").arg(folder));
    Ok(command)
}

impl Contender {
    fn build(mut compiler: Command, executable: PathBuf) -> Result<Contender> {
        let name = Path::new(compiler.get_program()).file_name().unwrap_or_default().display().to_string();
        let (_, usage) =
            child::measure(compiler.arg("-o").arg(&executable).stdin(Stdio::null()), &format!("`{name}`"))?;
        Ok(Contender { executable, compile_seconds: usage.seconds, runs: Vec::new() })
    }

    fn figures(&self) -> Figures {
        let median = |figure: fn(&Usage) -> f64| {
            let mut figures: Vec<f64> = self.runs.iter().map(figure).collect();
            figures.sort_by(f64::total_cmp);
            figures[figures.len() / 2].midpoint(figures[(figures.len() - 1) / 2])
        };
        [self.compile_seconds, median(|usage| usage.seconds), median(|usage| usage.peak_bytes as f64 / 1e6)]
    }
}

impl Row {
    pub fn ratios(&self) -> Option<Figures> {
        self.ghc.map(|ghc| std::array::from_fn(|index| self.stgc[index] / ghc[index]))
    }
}

pub fn geometric_means(rows: &[Row]) -> Option<Figures> {
    let ratios: Vec<Figures> = rows.iter().filter_map(Row::ratios).collect();
    let mean = |index: usize| (ratios.iter().map(|ratio| ratio[index].ln()).sum::<f64>() / ratios.len() as f64).exp();
    (!ratios.is_empty()).then(|| std::array::from_fn(mean))
}

fn to_json(rows: &[Row]) -> Value {
    let object =
        |figures: Figures| MEASURES.iter().zip(figures).map(|((key, _), figure)| (*key, figure)).collect::<Value>();
    let row = |row: &Row| json!({ "name": row.name, "stgc": object(row.stgc), "ghc": row.ghc.map(object), "ratio": row.ratios().map(object) });
    json!({ "programs": rows.iter().map(row).collect::<Value>(), "geometric_mean": geometric_means(rows).map(object) })
}

fn table(rows: &[Row]) -> String {
    let width = rows.iter().map(|row| row.name.chars().count()).fold("geometric mean".len(), usize::max);
    let line =
        |name: &str, cells: [String; 3]| format!("{name:width$}{}", cells.concat()).trim_end().to_string() + "\n";
    let figures = |name: &str, columns: [Option<Figures>; 3]| {
        let cell = |measure: usize, column: usize| {
            let digits = if column == 2 { 2 } else { DIGITS[measure] };
            format!("{:>8}", columns[column].map_or(String::new(), |figures| format!("{:.digits$}", figures[measure])))
        };
        line(name, [0, 1, 2].map(|measure| format!("  {}", [0, 1, 2].map(|column| cell(measure, column)).concat())))
    };
    let mut text = line("", MEASURES.map(|(_, heading)| format!("{heading:>26}")));
    text += &line("", MEASURES.map(|_| format!("  {:>8}{:>8}{:>8}", "stgc", "ghc", "ratio")));
    text.extend(rows.iter().map(|row| figures(&row.name, [Some(row.stgc), row.ghc, row.ratios()])));
    text.extend(geometric_means(rows).map(|means| figures("geometric mean", [None, None, Some(means)])));
    text
}
