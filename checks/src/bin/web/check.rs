//! Checking the page's types and formatting, and driving it in browsers. The checks are in `web/checks/`.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::Result;
use checks::program::{converter_path, show};

const NODE: &str = "Node.js 18 or later, with npm";

pub(crate) struct Tools {
    chromium: PathBuf,
    firefox: PathBuf,
}

fn on_path(program: &str) -> Option<PathBuf> {
    let folders = env::var_os("PATH")?;
    env::split_paths(&folders).map(|folder| folder.join(program)).find(|path| path.is_file())
}

/// The program that `variable` names, or else the first of `names` that is installed.
fn browser(variable: &str, names: &[&str]) -> Result<PathBuf> {
    let installed = || names.iter().find_map(|name| on_path(name));
    let missing = format!("{} is missing; install it, or set {variable} to its path", names[0]);
    Ok(env::var_os(variable).map(PathBuf::from).or_else(installed).ok_or(missing)?)
}

impl Tools {
    pub(crate) fn find() -> Result<Self> {
        for program in ["node", "npm"] {
            on_path(program).ok_or(format!("{program} is missing; install {NODE}"))?;
        }
        Ok(Self {
            chromium: browser("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])?,
            firefox: browser("FIREFOX", &["firefox-esr", "firefox"])?,
        })
    }

    /// The downloads are compared with what the `lcd-assets` command writes.
    pub(crate) fn check(&self, web: &Path, url: &str, one_file: &Path) -> Result {
        let tool = |program: &str, arguments: &[&str]| {
            let mut tool = Command::new(program);
            tool.current_dir(web).args(arguments);
            tool
        };
        show(&mut tool("npm", &["ci", "--no-audit", "--no-fund", "--ignore-scripts"]), NODE)?;
        show(&mut tool("node", &["node_modules/typescript/bin/tsc"]), NODE)?;
        let prettier =
            ["node_modules/prettier/bin/prettier.cjs", "--check", "site/js", "checks/*.js"];
        show(&mut tool("node", &prettier), NODE)?;
        let mut checks = tool("node", &["checks/all.js"]);
        checks
            .env("SITE", url)
            .env("ONE_FILE", one_file)
            .env("CHROMIUM", &self.chromium)
            .env("FIREFOX", &self.firefox)
            .env("LCD_ASSETS", converter_path()?);
        show(&mut checks, NODE)
    }
}
