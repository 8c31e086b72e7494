//! Shows that a long command is at work, on one line of standard error, if that is a terminal that may have colour.

use std::fmt::Display;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::failure::has_colour;

const TICK: Duration = Duration::from_millis(100);

/// How long a command that is usually quick keeps silent.
const PATIENCE: Duration = Duration::from_millis(700);

const COUNTING: &str = "{bar:24.cyan/blue} {pos}/{len} programs, {elapsed} {wide_msg}";
const SPINNING: &str = "{spinner:.cyan} {elapsed} {wide_msg}";

/// The line is erased when this is dropped, so that a result or an error starts on a clean one.
pub struct Progress {
    bar: ProgressBar,
    /// The thread ends when the sender is dropped.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    pub fn counting(programs: u64) -> Progress {
        Progress::start(COUNTING, Some(programs), Duration::ZERO)
    }

    pub fn spinning() -> Progress {
        Progress::start(SPINNING, None, Duration::ZERO)
    }

    pub fn spinning_if_slow() -> Progress {
        Progress::start(SPINNING, None, PATIENCE)
    }

    fn start(template: &str, length: Option<u64>, delay: Duration) -> Progress {
        let style = ProgressStyle::with_template(template).expect("the templates are well formed");
        let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden()).with_style(style);
        if !has_colour() {
            return Progress { bar, ticker: None };
        }
        if delay.is_zero() {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        let ((running, stopped), ticking) = (channel(), bar.clone());
        let thread = std::thread::Builder::new().spawn(move || {
            while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if ticking.is_hidden() && ticking.elapsed() >= delay {
                    ticking.set_draw_target(ProgressDrawTarget::stderr());
                }
                ticking.tick();
            }
        });
        Progress { bar, ticker: thread.ok().map(|thread| (running, thread)) }
    }

    /// Says what is going on now. A file's name in that must not steer the terminal.
    pub fn say(&self, activity: impl Display) {
        self.bar.set_message(activity.to_string().replace(char::is_control, "?"));
    }

    pub fn advance(&self) {
        self.bar.inc(1);
    }

    /// Takes the line away while `print` runs.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((running, thread)) = self.ticker.take() {
            drop(running);
            let _ = thread.join();
        }
        self.bar.finish_and_clear();
    }
}
