//! The files in the repository that are made from others.

use std::fs;

use crate::{Result, root};

/// Makes the file `name` hold `contents`. With `verify` it writes nothing, and a stale file is an
/// error that names the `task` to run.
pub fn update(name: &str, contents: &[u8], verify: bool, task: &str) -> Result {
    let path = root().join(name);
    if fs::read(&path).is_ok_and(|old| old == contents) {
        println!("up to date: {name}");
    } else if verify {
        return Err(format!("{name} is stale; run `cargo xtask {task}`").into());
    } else {
        fs::write(&path, contents).map_err(|error| format!("cannot write {name}: {error}"))?;
        println!("wrote {name}");
    }
    Ok(())
}
