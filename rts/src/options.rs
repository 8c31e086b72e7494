//! The run-time options, from `+RTS … -RTS` and from `STGC_RTS`.

use std::ffi::OsString;

const USAGE: &str = "\
The run-time options are:
  -s            print statistics at the end
  -p            sample the time by function and line, and write PROGRAM.prof
  -h            chart the live heap by line, in PROGRAM.heap.svg
  -A<size>      the size of the nursery, as in -A4m
  -M<size>      the limit on live data in the heap
  -K<size>      the limit on the stack
  --gc-stress   collect very often, and verify the heap each time
  --perf-map    name code that is compiled in memory for perf, in /tmp/perf-PID.map";

#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Options {
    pub statistics: bool,
    pub nursery: Option<usize>,
    pub heap_limit: Option<usize>,
    pub stack_limit: Option<usize>,
    pub gc_stress: bool,
    pub time_profile: bool,
    pub heap_profile: bool,
    pub perf_map: bool,
}

impl Options {
    /// Reads `STGC_RTS` and then `arguments`, and gives back those that are the program's own.
    pub fn extract(arguments: impl IntoIterator<Item = OsString>) -> Result<(Options, Vec<OsString>), String> {
        let mut options = Options::default();
        let variable = std::env::var_os("STGC_RTS").unwrap_or_default();
        variable.to_string_lossy().split_whitespace().try_for_each(|option| options.set(option))?;
        let (mut arguments, mut own, mut inside) = (arguments.into_iter(), Vec::new(), false);
        while let Some(argument) = arguments.next() {
            match &*argument.to_string_lossy() {
                "+RTS" => inside = true,
                "-RTS" if inside => inside = false,
                "--RTS" => own.extend(&mut arguments),
                "--" if !inside => own.extend([argument].into_iter().chain(&mut arguments)),
                option if inside => options.set(option)?,
                _ => own.push(argument),
            }
        }
        Ok((options, own))
    }

    pub fn is_profiling(self) -> bool {
        self.time_profile || self.heap_profile
    }

    fn set(&mut self, option: &str) -> Result<(), String> {
        let size =
            |digits| parse_size(digits).ok_or_else(|| format!("bad size in the run-time option `{option}`\n{USAGE}"));
        match (option, option.split_at_checked(2)) {
            ("-s", _) => self.statistics = true,
            ("-p", _) => self.time_profile = true,
            // The second is how GHC's users ask for it.
            ("-h" | "-hc", _) => self.heap_profile = true,
            ("--perf-map", _) => self.perf_map = true,
            ("--gc-stress", _) => self.gc_stress = true,
            (_, Some(("-A", digits))) => self.nursery = Some(size(digits)?),
            // As under GHC, a limit of zero is no limit.
            (_, Some(("-M", digits))) => self.heap_limit = Some(size(digits)?).filter(|size| *size > 0),
            (_, Some(("-K", digits))) => self.stack_limit = Some(size(digits)?).filter(|size| *size > 0),
            _ => return Err(format!("unknown run-time option `{option}`\n{USAGE}")),
        }
        Ok(())
    }
}

fn parse_size(text: &str) -> Option<usize> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let shift = match text[digits.len()..].to_ascii_lowercase().as_str() {
        "" => 0,
        "k" => 10,
        "m" => 20,
        "g" => 30,
        _ => return None,
    };
    let number: f64 = digits.parse().ok().filter(|number| *number >= 0.0)?;
    Some((number * f64::from(1 << shift)) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn extract(line: &str) -> Result<(Options, String), String> {
        let (options, own) = Options::extract(line.split(' ').map(OsString::from))?;
        Ok((options, own.join(" ".as_ref()).into_string().unwrap()))
    }

    #[test]
    fn options_are_taken_from_among_the_arguments() {
        let (options, own) = extract("a +RTS -s -A1.5m -RTS b +RTS -K8k --RTS +RTS").unwrap();
        assert_eq!((options.statistics, options.nursery, options.stack_limit), (true, Some(3 << 19), Some(8192)));
        assert_eq!(own, "a b +RTS");
    }

    #[test]
    fn bad_options_are_named() {
        for option in ["-Q", "-A", "-A1x", "-M-1", "-Knan", "é"] {
            assert!(extract(&format!("+RTS {option}")).unwrap_err().contains(&format!("`{option}`")));
        }
    }
}
