//! A line on the terminal while a conversion takes long.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;
use std::{panic, thread};

use lcd_assets_build::Job;

const QUIET: Duration = Duration::from_millis(400);
const PERIOD: Duration = Duration::from_millis(100);

/// Does `work` with no message for a panic that the pipeline turns into an error of its own. Any
/// other panic is reported as usual.
pub(crate) fn quietly<T>(work: impl FnOnce() -> T) -> T {
    let (sender, panics) = mpsc::channel();
    let hook = panic::take_hook();
    panic::set_hook(Box::new(move |info| _ = sender.send(info.to_string())));
    let result = panic::catch_unwind(panic::AssertUnwindSafe(work));
    panic::set_hook(hook);
    result.unwrap_or_else(|_| panic!("{}", panics.try_iter().last().unwrap_or_default()))
}

/// Does `work` with the job.
pub(crate) fn run<T>(job: Job, shown: bool, work: impl FnOnce(&Job) -> T) -> T {
    if !shown || !io::stderr().is_terminal() {
        return quietly(|| work(&job));
    }
    let latest = Arc::new(Mutex::new(("reading", 0, 0)));
    let heard = latest.clone();
    let job = job.on_progress(move |stage, done, total| {
        _ = heard.lock().map(|mut latest| *latest = (stage, done, total))
    });
    let (running, finished) = mpsc::channel::<()>();
    let painter = thread::spawn(move || {
        let mut turns = 0;
        while finished.recv_timeout(if turns == 0 { QUIET } else { PERIOD })
            == Err(mpsc::RecvTimeoutError::Timeout)
        {
            let (stage, done, total) = latest.lock().map_or(("", 0, 0), |latest| *latest);
            let share = (done * 100)
                .checked_div(total)
                .filter(|_| total > 1)
                .map(|percent| format!("{percent}%"));
            let _ = write!(
                io::stderr(),
                "\r{} {stage:<8} {:<4}",
                ['|', '/', '-', '\\'][turns % 4],
                share.unwrap_or_default()
            );
            turns += 1;
        }
        if turns > 0 {
            let _ = write!(io::stderr(), "\r{:16}\r", "");
        }
    });
    let result = quietly(|| work(&job));
    drop(running);
    let _ = painter.join();
    result
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_panic_that_nothing_catches_is_reported() {
        let (sender, reports) = mpsc::channel();
        let hook = panic::take_hook();
        panic::set_hook(Box::new(move |info| _ = sender.send(info.to_string())));
        let result = panic::catch_unwind(|| {
            quietly(|| {
                _ = panic::catch_unwind(|| panic!("in a decoder"));
                panic!("in the layout")
            })
        });
        panic::set_hook(hook);
        let reports: Vec<String> = reports.try_iter().collect();
        assert!(result.is_err());
        assert!(matches!(&reports[..], [one] if one.ends_with("in the layout")), "{reports:?}");
    }
}
