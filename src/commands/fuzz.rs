//! `stgc fuzz`: compares the engines on generated programs, and saves a small program for each disagreement.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use stgc_codegen::Target;
use stgc_stg::generate;
use stgc_stg::machine::Rule;

use crate::arguments::{Fuzz, Settings};
use crate::differential::{Comparison, Ending, Engine, Trial, Verdict};
use crate::failure::{Doing, Failure, Result, print};
use crate::link;
use crate::pipeline::Module;
use crate::progress::Progress;

/// A program that takes the machine more steps than this is undecided, and no other engine runs it.
const STEPS: u64 = 1_000_000;

/// Far more than any engine needs for so many steps.
const TIMEOUT: Duration = Duration::from_secs(30);
const SHRINKING_TIME: Duration = Duration::from_secs(30);
const GENERATED: &str = "generated.stg";
const MAX_DISAGREEMENTS: u64 = 5;
const WORKER_STACK: usize = 64 << 20;

/// Counts by name: of programs by their fate, and of the rules, primitives and collections that they reached.
type Tally = BTreeMap<String, u64>;

struct Campaign<'a> {
    arguments: &'a Fuzz,
    first_seed: u64,
    started: AtomicU64,
    disagreements: AtomicU64,
    progress: Progress,
}

/// All about a run that follows from its seed, besides the program.
struct Conditions {
    settings: Settings,
    run_time: Vec<OsString>,
    target: Option<Target>,
    timeout: Duration,
}

pub fn fuzz(arguments: &Fuzz) -> Result<u8> {
    // A missing linker would otherwise pass for a disagreement.
    let trivial = Module::parse("trivial", b"main = \\ -> Unit")?.compile(&Settings::default(), Target::HOST)?;
    link::link(&trivial, Target::HOST, &tempfile::tempdir().doing("make a temporary folder")?.path().join("trivial"))?;

    let clock = || std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros() as u64;
    let (first_seed, progress) = (arguments.seed.unwrap_or_else(clock), Progress::counting(arguments.count));
    let campaign = Campaign { arguments, first_seed, started: 0.into(), disagreements: 0.into(), progress };
    let jobs = arguments.jobs.or(std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let started = Instant::now();
    let tallies = std::thread::scope(|scope| {
        let spawn = |_| std::thread::Builder::new().stack_size(WORKER_STACK).spawn_scoped(scope, || campaign.work());
        let workers = (0..jobs).map(spawn).collect::<std::io::Result<Vec<_>>>().doing("start a thread")?;
        let finished =
            workers.into_iter().map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        finished.collect::<Result<Vec<Tally>>>()
    })?;
    drop(campaign);
    let mut total = Tally::new();
    tallies.into_iter().flatten().for_each(|(name, count)| *total.entry(name).or_default() += count);
    print(summary(&total, first_seed, started.elapsed()))?;
    Ok(total.contains_key("disagreements").into())
}

impl Campaign<'_> {
    fn work(&self) -> Result<Tally> {
        let mut tally = Tally::new();
        loop {
            let number = self.started.fetch_add(1, Relaxed);
            if number >= self.arguments.count || self.disagreements.load(Relaxed) >= MAX_DISAGREEMENTS {
                return Ok(tally);
            }
            self.try_seed(self.first_seed.wrapping_add(number), &mut tally)?;
            self.progress.advance();
        }
    }

    fn try_seed(&self, seed: u64, tally: &mut Tally) -> Result<()> {
        let ((text, style), conditions) = (generate::program(seed), Conditions::of(seed));
        let comparison = conditions
            .compare(&text)
            .map_err(|failure| Failure { text: format!("seed {seed}: {}", failure.text), ..failure })?;
        let mut count = |name: &str, amount: u64| *tally.entry(name.into()).or_default() += amount;
        count("programs", 1);
        count("ill-typed", style.is_ill_typed.into());
        let Some(comparison) = comparison else {
            count("undecided", 1);
            return Ok(());
        };
        count("failing", matches!(comparison.machine().ending, Ending::Failure(_)).into());
        for observation in &comparison.0 {
            count(&observation.engine.to_string(), 1);
            observation.counts.iter().for_each(|(name, amount)| count(name, *amount));
        }
        // The machine has finished, so an engine that does not is wrong.
        if comparison.verdict() != Verdict::Agrees {
            count("disagreements", 1);
            let found = 1 + self.disagreements.fetch_add(1, Relaxed);
            self.progress.say(format_args!("disagreements: {found}"));
            self.save(seed, &text, conditions)?;
        }
        Ok(())
    }

    fn save(&self, seed: u64, original: &str, conditions: Conditions) -> Result<()> {
        let (started, hasty) = (Instant::now(), Conditions { timeout: TIMEOUT / 10, ..conditions });
        let text = generate::shrink(original, |text| {
            started.elapsed() < SHRINKING_TIME
                && hasty.compare(text).is_ok_and(|found| found.is_some_and(|found| found.verdict() != Verdict::Agrees))
        });
        let name = format!("fuzz-{seed}.stg");
        let options = hasty.run_time.join(" ".as_ref());
        let path = self.arguments.out.join(&name);
        let contents = format!("-- stgc diff --verify {name} {}\n\n{text}", options.display());
        std::fs::create_dir_all(&self.arguments.out)
            .and_then(|()| std::fs::write(&path, contents))
            .doing(format_args!("write `{}`", path.display()))?;
        let module = Module::parse(&name, text.as_bytes())?;
        let trial = hasty.trial(&module);
        let report = trial.report(&trial.compare(trial.observe(Engine::Machine)?)?)?;
        self.progress
            .suspend(|| print(format!("Seed {seed} disagrees, and is saved as {}\n{report}\n", path.display())))
    }
}

impl Conditions {
    fn of(seed: u64) -> Conditions {
        let option =
            ["--gc-stress", "-A1k", "--gc-stress", "-A256", "-A16k", "--gc-stress", "-A1m"][(seed % 7) as usize];
        Conditions {
            // Cranelift's verifier doubles the time to compile.
            settings: Settings { verify: seed.is_multiple_of(8), ..Settings::default() },
            run_time: ["+RTS", option, "-M256m", "-K256m"].map(OsString::from).into(),
            target: seed.is_multiple_of(100).then_some(Target::HOST),
            timeout: TIMEOUT,
        }
    }

    fn trial<'a>(&'a self, module: &'a Module) -> Trial<'a> {
        // The natural semantics counts other steps than the machine, and each pass may add some.
        Trial {
            module,
            file: Path::new(GENERATED),
            input: &[],
            settings: &self.settings,
            arguments: &self.run_time,
            steps: 10 * STEPS,
            timeout: self.timeout,
            target: self.target,
            announce: &|_| (),
        }
    }

    /// There is no comparison if the machine does not finish.
    fn compare(&self, text: &str) -> Result<Option<Comparison>> {
        let module = Module::parse(GENERATED, text.as_bytes())?;
        let machine = Trial { steps: STEPS, ..self.trial(&module) }.observe(Engine::Machine)?;
        let has_finished = !matches!(machine.ending, Ending::Undecided | Ending::Exhausted);
        has_finished.then(|| self.trial(&module).compare(machine)).transpose()
    }
}

fn summary(tally: &Tally, first_seed: u64, elapsed: Duration) -> String {
    let count = |name: &str| tally.get(name).copied().unwrap_or(0);
    let coverage = |what: &str, names: Vec<&str>| {
        let missed: Vec<&str> = names.iter().copied().filter(|name| count(name) == 0).collect();
        let list = if (1..=12).contains(&missed.len()) {
            format!("; not reached: {}", missed.join(" "))
        } else {
            String::new()
        };
        let times: u64 = names.iter().map(|name| count(name)).sum();
        format!("{what}: {} of {} reached, {times} times{list}", names.len() - missed.len(), names.len())
    };
    let (programs, seconds) = (count("programs"), elapsed.as_secs_f64());
    let lines = [
        format!(
            "programs: {programs} from seed {first_seed}, in {seconds:.1} s, {:.0} a second",
            programs as f64 / seconds
        ),
        format!(
            "kinds: {} with planted type errors, {} that fail, {} pure, {} linked",
            count("ill-typed"),
            count("failing"),
            count("natural"),
            count("executable")
        ),
        coverage("rules", Rule::ALL.iter().map(|rule| rule.name()).collect()),
        coverage("primitives", generate::primitives().map(|primitive| primitive.name).collect()),
        format!("collections: {} minor, {} major", count("minor collections"), count("major collections")),
        format!("undecided: {}, which take the machine over {STEPS} steps", count("undecided")),
        format!("disagreements: {}", count("disagreements")),
    ];
    lines.join("\n") + "\n"
}
