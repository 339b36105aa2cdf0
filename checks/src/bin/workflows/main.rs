//! `cargo xtask workflows`: checks GitHub's workflows against their schema, and lints them.

use std::fs;
use std::process::ExitCode;

use checks::program::show;
use checks::python::Environment;
use checks::root;

fn main() -> ExitCode {
    checks::task("workflows", |_| {
        let requirements = root().join("checks/src/bin/workflows/requirements.txt");
        let tools = Environment::with_requirements(root().join("target/workflows"), &requirements)?;
        let mut files = Vec::new();
        for entry in fs::read_dir(root().join(".github/workflows"))? {
            files.push(entry?.path());
        }
        let mut schema = tools.command("check-jsonschema");
        show(schema.arg("--builtin-schema=vendor.github-workflows").args(&files), "python3-venv")?;
        let mut zizmor = tools.command("zizmor");
        show(zizmor.args(["--offline", "--strict-collection"]).args(&files), "python3-venv")
    })
}
