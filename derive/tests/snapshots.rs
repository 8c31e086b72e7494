//! Each rule file gives the machine in the `.machine` file beside it, and the compiler in any `.compiler` file.
//!
//! With `STGC_RECORD=1` in the environment, those files are written anew.

use std::fs;

use stgc_derive::Format;

use crate::subject::{STUCK, Subject, folder};

fn rule_files() -> Vec<String> {
    let paths = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path());
    let rules = paths.filter(|path| path.extension().is_some_and(|extension| extension == "rules"));
    rules.map(|path| path.file_stem().unwrap().display().to_string()).collect()
}

fn check(file: &str, actual: &str) {
    let path = folder().join(file);
    if std::env::var_os("STGC_RECORD").is_some() {
        fs::write(&path, actual).unwrap();
    }
    assert!(fs::read_to_string(path).is_ok_and(|recorded| recorded == actual), "{file} would now be:\n{actual}");
}

#[test]
fn each_rule_file_gives_its_machine() {
    for name in rule_files() {
        check(&format!("{name}.machine"), &Subject::file(&name).machine.print(Format::Text));
    }
}

#[test]
fn compilers_are_as_recorded() {
    for name in ["by-name", "by-value", "imperative", "mini-ml", "secd"] {
        check(&format!("{name}.compiler"), &Subject::file(name).compiler.unwrap().print(Format::Text));
    }
}

#[test]
fn latex_is_as_recorded() {
    check("secd.tex", &Subject::file("secd").compiler.unwrap().print(Format::Latex));
}

#[test]
fn the_goal_at_the_top_of_each_rule_file_has_an_output() {
    for name in rule_files() {
        let text = fs::read_to_string(folder().join(format!("{name}.rules"))).unwrap();
        let (_, goal) = text.split_once("\n\n").unwrap().0.rsplit_once("--\n").unwrap();
        assert_ne!(Subject::new(&text).output(&goal.replace("--", "")), STUCK, "{name}");
    }
}

#[test]
fn a_name_stays_text_in_latex() {
    let latex = Subject::new(r"[a_b#] f('\input{x} 5% $&^~', X_y1') => X_y1'.").machine.print(Format::Latex);
    let name = r"\textsf{'\textbackslash{}input\{x\} 5\% \$\&\textasciicircum{}\textasciitilde{}'}";
    assert!([name, r"\textsf{a\_b\#}", r"\textit{X\_y}_{1}'"].iter().all(|part| latex.contains(part)), "{latex}");
}
