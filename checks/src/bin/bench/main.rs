//! Sizes beside stated baselines, and times beside peers in the same run.

mod building;
mod drawing;
mod sizes;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use checks::{Result, root};

const DEJAVU: &str = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

/// The median time of `runs` runs.
fn median(runs: usize, mut work: impl FnMut() -> Result) -> Result<Duration> {
    let mut run = |_| {
        let start = Instant::now();
        work().map(|()| start.elapsed())
    };
    let mut times = (0..runs).map(&mut run).collect::<Result<Vec<_>>>()?;
    times.sort();
    Ok(times[runs / 2])
}

fn compare(work: &str, ours: Duration, peer: &str, theirs: Duration) {
    let ratio = theirs.as_secs_f64() / ours.as_secs_f64();
    println!("{work:<44} {ours:>9.1?}   {peer:<18} {theirs:>9.1?} {ratio:>6.1} times ours");
}

fn main() -> ExitCode {
    checks::task("bench", |_| {
        sizes::run()?;
        drawing::run()?;
        building::conversion(root())?;
        building::compilation(root())
    })
}
