//! What runs in the library do to the process that hosts them. Most tests here need a process to themselves.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Read, empty, sink};
use std::mem::zeroed;
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use stgc::{Error, Options, Program, Value};

use crate::command::{Run, limited};
use crate::library::{endless, engines, failures, parse, small};

const IS_ALONE: &str = "STGC_TEST_IS_ALONE";

/// Runs the test of this name, which is the caller, in a process where it is the only one. It must write no errors.
fn alone(name: &str, test: impl FnOnce()) {
    if std::env::var_os(IS_ALONE).is_some() {
        return test();
    }
    let mut command = limited(std::env::current_exe().unwrap(), &[]);
    let outcome = command.args(["--exact", &format!("hosting::{name}")]).env(IS_ALONE, "1").outcome();
    assert!(outcome.stdout.contains("ok. 1 passed") && outcome.stderr.is_empty(), "{}\n{outcome:?}", outcome.stdout);
}

struct Counting;

static ALLOCATED: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: it leaves all the work to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.fetch_add(layout.size(), Relaxed);
        // SAFETY: the caller's promises are those that it needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        ALLOCATED.fetch_sub(layout.size(), Relaxed);
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}

/// It ends with a file open and a large array live.
const UNTIDY: &str = r#"main = \s:state -> case executablePath# s of (# s, path #) ->
    case handleOpen# path 0# s of (# s, handle #) -> case newBytes# 100000# s of (# s, bytes #) -> exit# handle s"#;

/// Compiles and runs programs that end in every way.
fn every_ending() {
    for options in engines().map(small) {
        for (program, error) in failures() {
            assert_eq!(program.evaluate(&options), Err(error), "{program}");
        }
        assert_eq!(parse(UNTIDY).run(&options, empty(), sink(), sink()), Ok(3));
        assert_eq!(parse(r"main = \ -> A 1#").evaluate(&options).unwrap().to_string(), "A 1#");
        assert_eq!(endless().evaluate(&options.time_limit(Duration::from_millis(1))), Err(Error::OutOfTime));
    }
    assert!(Program::parse("bad", "main").is_err());
}

#[test]
fn runs_leak_nothing() {
    alone("runs_leak_nothing", || {
        // The C library would add an arena now and then, which is address space that no run has leaked.
        // SAFETY: it only sets a parameter of the allocator.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
        let entries = |folder| std::fs::read_dir(folder).unwrap().count();
        let threads = entries("/proc/self/task");
        let measure = || {
            // A thread that has been joined is listed for a moment longer.
            let has_settled = (0..10_000).any(|_| {
                std::thread::sleep(Duration::from_millis(1));
                entries("/proc/self/task") == threads
            });
            assert!(has_settled, "a thread is left");
            let mappings = std::fs::read_to_string("/proc/self/maps").unwrap().lines().count();
            let status = std::fs::read_to_string("/proc/self/statm").unwrap();
            let pages: usize = status.split(' ').next().unwrap().parse().unwrap();
            drop(status);
            (entries("/proc/self/fd"), ALLOCATED.load(Relaxed), mappings, pages)
        };
        every_ending();
        let before = measure();
        (0..5).for_each(|_| every_ending());
        let after = measure();
        assert_eq!((after.0, after.1), (before.0, before.1), "descriptors and bytes");
        // The C library keeps up to 40 MiB of stacks. One mapping of code for each native run would be 100 MiB.
        assert!(after.2 < before.2 + 12 && after.3 < before.3 + 12_000, "from {before:?} to {after:?}");
    });
}

#[test]
fn runs_on_several_threads_keep_apart() {
    // Each run updates the same top-level thunk, to what its own input says.
    let shared = parse(
        r"first = \ => case state# of s -> case handleReadChar# 0# s of (# s, c #) -> C c;
        count = \n -> case n of 0# -> first; default -> let x = \ => case -# n 1# of m -> count m in case x of { C c -> C c };
        main = \ => let again = \ => count 3000# in Both first again",
    );
    std::thread::scope(|scope| {
        for thread in 0..4 {
            let shared = &shared;
            scope.spawn(move || {
                every_ending();
                for (letter, options) in (b'a' + thread..).zip(engines().iter().cycle().take(12)) {
                    let mut output = Vec::new();
                    assert_eq!(shared.run(options, &[letter][..], &mut output, sink()), Ok(0));
                    assert_eq!(String::from_utf8(output).unwrap(), format!("Both (C {letter}#) (C {letter}#)\n"));
                }
            });
        }
    });
}

/// Standard input that calls a function, and so does that in the middle of a run.
struct Meanwhile<F>(F);

impl<F: FnMut()> Read for Meanwhile<F> {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0();
        Ok(0)
    }
}

fn during_a_run(options: &Options, work: impl FnMut() + Send) -> Result<u8, Error> {
    let reading = r"deep = \n -> case deep n of { A -> B; B -> A };
        main = \s:state -> case handleReadChar# 0# s of (# s, c #) -> case deep c of x -> s";
    parse(reading).run(&small(options.clone()), Meanwhile(work), sink(), sink())
}

#[test]
fn the_limit_of_one_run_spares_another_of_the_same_program() {
    let program = parse(r"main = \ => case state# of s -> case handleReadChar# 0# s of (# s, c #) -> C c");
    let hasty = Options::new().time_limit(Duration::from_millis(1));
    let slow = || Meanwhile(|| std::thread::sleep(Duration::from_millis(200)));
    let inner = Meanwhile(|| assert_eq!(program.run(&hasty, slow(), sink(), sink()), Err(Error::OutOfTime)));
    assert_eq!(program.run(&Options::new(), inner, sink(), sink()), Ok(0));
}

#[test]
fn the_host_keeps_its_own_faults() {
    static FAULTS: AtomicUsize = AtomicUsize::new(0);
    extern "C" fn count(_: i32) {
        FAULTS.fetch_add(1, Relaxed);
    }
    alone("the_host_keeps_its_own_faults", || {
        let handler = count as *const () as usize;
        // SAFETY: the handler only counts, and the signal is raised on purpose, so no instruction is tried again.
        unsafe {
            libc::signal(libc::SIGSEGV, handler);
            let ending = during_a_run(&Options::new(), || _ = libc::raise(libc::SIGSEGV));
            assert_eq!((ending, FAULTS.load(Relaxed)), (Err(Error::StackOverflow), 1));
            let mut action: libc::sigaction = zeroed();
            libc::sigaction(libc::SIGSEGV, null(), &mut action);
            assert_eq!(action.sa_sigaction, handler);
        }
    });
}

#[test]
fn the_caller_may_block_every_signal() {
    alone("the_caller_may_block_every_signal", || {
        // SAFETY: the calls touch only the local and this thread's mask.
        unsafe {
            let mut all = zeroed();
            libc::sigfillset(&mut all);
            libc::pthread_sigmask(libc::SIG_BLOCK, &all, null_mut());
        }
        assert_eq!(during_a_run(&Options::new(), || ()), Err(Error::StackOverflow));
        assert_eq!(endless().evaluate(&Options::new().time_limit(Duration::ZERO)), Err(Error::OutOfTime));
    });
}

#[test]
fn all_that_a_caller_holds_may_cross_threads() {
    fn shown<T: Send + Sync + Clone + std::fmt::Debug + 'static>(value: T) -> String {
        std::thread::spawn(move || format!("{value:?}")).join().unwrap()
    }
    let all = shown((endless(), Options::new(), Value::Function, Error::Loop, stgc::syntax::Expr::atom("x")));
    assert!(all.starts_with("(Program { name: \"p.stg\", .. }"), "{all}");
}
