//! The flags that release f16c63b added, and the C, Python and Rust that its command wrote.
//!
//! `examples/host/tests/f16c63b` stays as it is. That release's command took every line of its lists, and
//! made `written` from `sources` with the lines of `commands.txt`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::program::{BUILT_HERE, converter, run};
use checks::{Result, root};

use crate::{all_well, scratch};

fn frozen(name: &str) -> PathBuf {
    root().join("examples/host/tests/f16c63b").join(name)
}

pub(crate) fn check() -> Result {
    println!("running the commands and the programs of f16c63b");
    let today = scratch("written")?;
    for file in fs::read_dir(frozen("sources"))? {
        let file = file?;
        fs::copy(file.path(), today.join(file.file_name()))?;
    }
    let mut outcomes = Vec::new();
    let list = |name| fs::read_to_string(frozen(name));
    for line in list("commands.txt")?.lines().chain(list("flags.txt")?.lines()) {
        outcomes.push(run(&mut command(line, &today)?, BUILT_HERE).map(drop));
    }
    outcomes.extend(list("keys.txt")?.lines().map(|line| has_keys(line, &today)));
    for folder in [frozen("written"), today.clone()] {
        outcomes.extend(list("names.txt")?.lines().map(|line| has_names(line, &folder)));
    }
    outcomes.push(prints_the_same("program.cpp", in_cpp, &today));
    outcomes.push(prints_the_same("program.py", in_python, &today));
    all_well(outcomes.into_iter().filter_map(|outcome| Some(outcome.err()?.to_string())).collect())
}

fn command(line: &str, folder: &Path) -> Result<Command> {
    let mut command = converter()?;
    command.current_dir(folder).args(line.split(' '));
    Ok(command)
}

/// `line` is a command, a colon, and keys that its `--json` gave.
fn has_keys(line: &str, folder: &Path) -> Result {
    let (line, keys) = line.split_once(": ").ok_or("keys.txt has a line without a colon")?;
    // `check` fails when it finds the problems that have these keys.
    let json = String::from_utf8(command(line, folder)?.arg("--json").output()?.stdout)?;
    let missing = keys.split(' ').filter(|key| !json.contains(&format!("\"{key}\":")));
    all_well(missing.map(|key| format!("`{line} --json` no longer gives `{key}`")).collect())
}

/// `line` is a file, a colon, and the names in it that the programs do not use.
fn has_names(line: &str, folder: &Path) -> Result {
    let (file, names) = line.split_once(": ").ok_or("names.txt has a line without a colon")?;
    let path = folder.join(file);
    let source = fs::read_to_string(&path).map_err(|error| format!("{file}: {error}"))?;
    let comment = if file.ends_with(".py") { "#" } else { "//" };
    let code = source.lines().filter_map(|line| line.split(comment).next());
    let words: Vec<&str> =
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let missing = names.split(' ').filter(|name| !words.contains(name));
    all_well(missing.map(|name| format!("{} has no `{name}`", path.display())).collect())
}

/// The program must do with today's files what it does with the release's.
fn prints_the_same(program: &str, run_on: fn(&Path) -> Result<String>, today: &Path) -> Result {
    let (then, now) = (run_on(&frozen("written"))?, run_on(today)?);
    match then.lines().zip(now.lines()).find(|(then, now)| then != now) {
        Some((then, now)) => Err(format!("{program} printed `{then}`, and now `{now}`").into()),
        None if then != now => Err(format!("{program} prints another number of lines").into()),
        None => Ok(()),
    }
}

fn in_cpp(headers: &Path) -> Result<String> {
    let program = scratch("cpp")?.join("program");
    let mut compile = Command::new("g++");
    compile.args(["-std=c++11", "-Wall", "-Wextra", "-Werror", "-I"]).arg(headers);
    run(compile.arg(frozen("program.cpp")).arg("-o").arg(&program), "g++")?;
    run(&mut Command::new(program), BUILT_HERE)
}

fn in_python(modules: &Path) -> Result<String> {
    let mut python = Command::new("python3");
    run(python.env("PYTHONPATH", modules).arg("-B").arg(frozen("program.py")), "python3")
}
