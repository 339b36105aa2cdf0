//! The wheel, installed where there is no Rust, and PlatformIO's pre-build step on top of it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::program::{BUILT_HERE, converter, output};
use checks::python::Environment;
use checks::{Result, root};

use crate::report::Report;
use crate::tools::Tools;

/// PlatformIO reads its extra scripts into SCons like this.
const SCONSTRUCT: &str =
    "import os\nDefaultEnvironment(tools=[], PROJECT_DIR=os.getcwd())\nSConscript('assets.py')\n";

/// Builds the wheel without optimisation, so that the dependencies that are built already serve,
/// and installs it. Gives the folder of the new environment's programs.
fn install(tools: &Tools) -> Result<PathBuf> {
    let wheels = tools.folder("wheels")?;
    let mut maturin = tools.python("maturin")?;
    maturin
        .current_dir(root())
        .args(["build", "--locked", "--profile", "dev", "--out"])
        .arg(&wheels);
    output(&mut maturin, "Rust")?;
    let wheel = fs::read_dir(wheels)?.next().ok_or("maturin made no wheel")??.path();
    let environment = Environment::new(tools.folder("environment")?)?;
    output(environment.command("pip").args(["install", "--no-index"]).arg(wheel), "python3-venv")?;
    Ok(environment.programs())
}

fn converts_a_font(tools: &Tools, report: &mut Report, programs: &Path) -> Result {
    let folder = tools.folder("installed")?;
    let header = folder.join("font.h");
    let convert = |mut command: Command| -> Result<Vec<u8>> {
        command.arg("font").arg(root().join("fonts/pl.ttf")).args(["--format", "u8g2", "-o"]);
        output(command.arg(&header), BUILT_HERE)?;
        let bytes = fs::read(&header)?;
        fs::remove_file(&header)?;
        Ok(bytes)
    };
    let mut installed = Command::new("lcd-assets");
    installed.env_clear().env("PATH", programs).current_dir(&folder);
    let same = convert(installed)? == convert(converter()?)?;
    report.check("the wheel installs in a fresh environment, and converts a font", same);
    Ok(())
}

fn pre_build_step(tools: &Tools, report: &mut Report, programs: &Path) -> Result {
    let project = tools.folder("project")?;
    fs::create_dir(project.join("art"))?;
    fs::write(project.join("SConstruct"), SCONSTRUCT)?;
    for (from, to) in [
        ("examples/platformio/assets.py", "assets.py"),
        ("fonts/pl.ttf", "art/body.ttf"),
        ("examples/host/art/pointer.png", "art/logo.png"),
    ] {
        fs::copy(root().join(from), project.join(to))?;
    }
    let build =
        || output(tools.python("scons")?.env("PATH", programs).current_dir(&project), BUILT_HERE);
    build()?;
    let written =
        ["body.h", "logo.h"].iter().all(|name| project.join("include").join(name).exists());
    report.check("under SCons, the pre-build step writes its headers", written);
    fs::write(project.join("art/logo.png"), "not a picture")?;
    let stopped = build().is_err_and(|error| error.to_string().contains("error: art/logo.png"));
    report.check("and a bad picture stops the build", stopped);
    Ok(())
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    let programs = install(tools)?;
    converts_a_font(tools, report, &programs)?;
    pre_build_step(tools, report, &programs)
}
