//! Seeded damage to the test programs: each result gets a diagnostic or compiles, and nothing panics.

use std::fs;
use std::panic::catch_unwind;

use fastrand::Rng;
use stgc_codegen::Target;
use stgc_stg::source::Sources;
use stgc_stg::{passes, text};

use crate::command::{Run, Scratch};
use crate::programs::programs_in;

const FRAGMENTS: &str = "let letrec in case of default join joinrec data \\ -> => = ; { } (# #) ( ) , : | ! # ## ' \" \
    {- -} -- \\u{ 1# -0.5## 1e 99999999999999999999# +# catch# :word :state :ptr main _ é λ \u{301} \u{feff} \0 \r \t 🙂";

/// Whether the text is a program. If it is, it goes through the compiler with every check on.
fn is_accepted(bytes: &[u8]) -> bool {
    let mut sources = Sources::default();
    match text::parse(sources.add("damaged.stg", bytes)) {
        Ok(mut program) => {
            passes::run(
                &mut program,
                passes::Options { optimise: true, skipped: 0, checked: true, verify: true },
                None,
            );
            let options =
                stgc_codegen::Options { target: Target::HOST, counting: false, verify: true, parallel: false };
            stgc_codegen::compile(&program, &sources, options).unwrap();
            true
        }
        Err(errors) => {
            assert!(!errors.is_empty());
            for error in errors {
                let rendered = error.render(&sources, false);
                assert!(rendered.starts_with("error: ") && rendered.contains("damaged.stg:"), "{rendered}");
            }
            false
        }
    }
}

/// Damages a program for each seed, and tells how many were still programs.
fn survivors(seeds: u64, damage: fn(&mut Rng, &str) -> Vec<u8>) -> usize {
    let paths = ["rules", "stuck", "joins", "language", "constructors", "exceptions"].into_iter().flat_map(programs_in);
    let texts: Vec<String> = paths.map(|path| fs::read_to_string(path).unwrap()).collect();
    let survives = |seed: &u64| {
        let mut random = Rng::with_seed(*seed);
        let text = random.choice(&texts).unwrap();
        let bytes = damage(&mut random, text.split_once('\n').unwrap().1);
        catch_unwind(|| is_accepted(&bytes))
            .unwrap_or_else(|_| panic!("seed {seed} gives\n{}", String::from_utf8_lossy(&bytes)))
    };
    (0..seeds).filter(survives).count()
}

#[test]
fn damaged_bytes() {
    let accepted = survivors(5000, |random, text| {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + random.choice([0, 0, 1, 5, 1000]).unwrap());
            let fragment = random.choice(FRAGMENTS.split(' ').collect::<Vec<_>>()).unwrap();
            let byte = [random.u8(..)];
            bytes.splice(start..end, random.choice([fragment.as_bytes(), &byte, &[]]).unwrap().iter().copied());
        }
        bytes
    });
    assert!((50..2500).contains(&accepted), "{accepted} programs survive");
}

/// Words that change places leave many programs that parse, but are ill typed.
fn misplace_a_word(random: &mut Rng, text: &str) -> Vec<u8> {
    let mut words: Vec<&str> = text.split(' ').collect();
    let [from, to] = [(); 2].map(|()| random.usize(..words.len()));
    match random.u8(..3) {
        0 => words[to] = words[from],
        1 => words.insert(to, words[from]),
        _ => _ = words.remove(to),
    }
    words.join(" ").into()
}

#[test]
fn misplaced_words() {
    let accepted = survivors(5000, misplace_a_word);
    assert!((250..4000).contains(&accepted), "{accepted} programs survive");
}

/// What the front end accepts passes the verifier, and what it refuses gets a message with a place.
#[test]
fn misplaced_words_in_haskell() {
    let subjects = ["classes", "deriving", "expressions", "layout", "patterns", "records", "types"];
    let paths = subjects.into_iter().flat_map(|subject| programs_in(&format!("haskell/{subject}")));
    let texts: Vec<String> = paths.map(|path| fs::read_to_string(path).unwrap()).collect();
    let survives = |seed: &u64| {
        let mut random = Rng::with_seed(*seed);
        let text = misplace_a_word(&mut random.fork(), random.choice(&texts).unwrap().split_once('\n').unwrap().1);
        let outcome = Scratch::with("damaged.hs", &text).stgc(&["emit", "stg", "--verify", "damaged.hs"]).outcome();
        let is_refused = outcome.code == Some(1) && outcome.stderr.starts_with("error: ");
        let is_sound = outcome.code == Some(0) || is_refused && outcome.stderr.contains("damaged.hs:");
        assert!(is_sound, "seed {seed} gives\n{}\n{}", String::from_utf8_lossy(&text), outcome.stderr);
        !is_refused
    };
    let accepted = (0..600).filter(survives).count();
    assert!((20..300).contains(&accepted), "{accepted} programs survive");
}
