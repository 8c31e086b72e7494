//! `stgc bench --html`, against a stand-in for GHC.

use std::fs;

use crate::command::{Outcome, Run, Scratch, limited};

const PROGRAM: &str = "main = \\ -> Unit";
const HOSTILE: &str = "<img src=x onerror=alert(1)>&amp;";

/// Its last argument is where to write the executable.
const GHC: &str = r#"for out; do :; done; [ "$1" = --version ] || { echo '#!/bin/sh
echo Unit' > "$out"; chmod +x "$out"; }"#;

fn bench(scratch: &Scratch, arguments: &[&str]) -> Outcome {
    // A file that this process has had open for writing may be busy in a child of another test.
    let install = r#"mkdir -p bin && printf '#!/bin/sh\n%s\n' "$0" > bin/ghc && chmod +x bin/ghc"#;
    assert_eq!(limited("sh", &[]).args(["-c", install, GHC]).current_dir(scratch.path("")).outcome().code, Some(0));
    let path = format!("{}:{}", scratch.path("bin").display(), std::env::var("PATH").unwrap());
    scratch.stgc(&["bench", "--runs", "1"]).args(arguments).env("PATH", path).outcome()
}

#[test]
fn the_page_draws_the_ratios_that_are_printed() {
    let scratch = Scratch::with("programs/alone.stg", PROGRAM);
    scratch.write(&format!("programs/{HOSTILE}.stg"), PROGRAM);
    scratch.write(&format!("programs/{HOSTILE}.hs"), "");
    let outcome = bench(&scratch, &["--json", "--html", "chart.html", "programs"]);
    let printed: serde_json::Value = serde_json::from_str(&outcome.stdout).expect(&outcome.stderr);
    let page = fs::read_to_string(scratch.path("chart.html")).unwrap();
    let row = |name: &str| page.lines().find(|line| line.contains(&format!("\"row\">{name}</th>"))).expect(name);

    for drawn in [row("&lt;img src=x onerror=alert(1)&gt;&amp;amp;"), row("geometric mean")] {
        let bars: Vec<&str> = drawn.split("<rect class=\"").skip(1).collect();
        assert_eq!(bars.len(), 3);
        for (bar, measure) in bars.into_iter().zip(["run_seconds", "peak_megabytes", "compile_seconds"]) {
            let ratio = printed["programs"][0]["ratio"][measure].as_f64().unwrap();
            let shown: f64 = bar.split("\"ratio\">").nth(1).unwrap().split('<').next().unwrap().parse().unwrap();
            assert!((shown - ratio).abs() < 0.006 && bar.starts_with("more") == (ratio > 1.0), "{ratio}: {bar}");
        }
    }
    assert!(!row("alone").contains("<rect"));
    assert!(["<img", "<script", "<link", "url(", "http"].iter().all(|outside| !page.contains(outside)), "{page}");
}

#[test]
fn a_page_without_ratios_says_why() {
    let scratch = Scratch::with("p.stg", PROGRAM);
    assert!(bench(&scratch, &["--html", "chart.html", "p.stg"]).stdout.contains("run, s"));
    assert!(fs::read_to_string(scratch.path("chart.html")).unwrap().contains("There are no ratios"));
}

#[test]
fn the_page_replaces_no_input_and_nothing_on_failure() {
    let scratch = Scratch::with("p.stg", PROGRAM);
    let files = ["p.hs", "input", "chart.html"];
    files.iter().for_each(|name| scratch.write(name, "kept"));
    for input in ["./p.stg", "p.hs", "input"] {
        bench(&scratch, &["--html", input, "--stdin", "input", "."]).assert_fails(1, "would overwrite");
    }
    bench(&scratch, &["--html", "chart.html", "missing.stg"]).assert_fails(1, "missing.stg");
    // These are refused before any time is spent on the programs.
    bench(&scratch, &["--html", "absent/chart.html", "missing.stg"]).assert_fails(1, "cannot write `absent/");
    bench(&scratch, &["--html", "bin", "missing.stg"]).assert_fails(1, "cannot write `bin`");
    assert!(files.iter().all(|name| fs::read(scratch.path(name)).unwrap() == b"kept"));
    assert_eq!(fs::read_to_string(scratch.path("p.stg")).unwrap(), PROGRAM);
}
