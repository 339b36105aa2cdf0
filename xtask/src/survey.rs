//! Starts the crate `xtask/survey`.

use clap::{Arg, ArgMatches, Command};

use crate::{Outcome, cargo_run};

pub(crate) fn command() -> Command {
    Command::new("survey")
        .about("Chore: check fitted glyphs, or compare text with FreeType's, on hundreds of fonts")
        .arg(Arg::new("survey").required(true).value_parser(["fitting", "freetype"]))
        .arg(
            Arg::new("fonts")
                .num_args(0..)
                .help("Font files [default: those of Debian's packages]"),
        )
}

pub(crate) fn run(arguments: &ArgMatches) -> Outcome {
    let values = |name| arguments.get_many::<String>(name).into_iter().flatten();
    // Cargo is run at the repository's root, and the user may be elsewhere.
    let fonts = values("fonts").map(std::path::absolute).collect::<Result<Vec<_>, _>>()?;
    let fonts: Vec<String> = fonts.iter().map(|font| font.display().to_string()).collect();
    let mut line = vec!["--locked", "--manifest-path", "xtask/survey/Cargo.toml"];
    line.extend(["--target-dir", "target/chores", "--"]);
    line.extend(values("survey").chain(&fonts).map(String::as_str));
    cargo_run(&line)
}
