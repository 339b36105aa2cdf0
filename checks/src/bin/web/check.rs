//! Checking the page's types and formatting, and driving it in Chromium. The checks are in `web/checks/`.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::Result;
use checks::program::{converter_path, show};

const NODE: &str = "Node.js 18 or later, with npm";

pub(crate) struct Tools {
    chromium: PathBuf,
}

fn on_path(program: &str) -> Option<PathBuf> {
    let folders = env::var_os("PATH")?;
    env::split_paths(&folders).map(|folder| folder.join(program)).find(|path| path.is_file())
}

impl Tools {
    pub(crate) fn find() -> Result<Self> {
        for program in ["node", "npm"] {
            on_path(program).ok_or(format!("{program} is missing; install {NODE}"))?;
        }
        let installed =
            || ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(on_path);
        let chromium = env::var_os("CHROMIUM").map(PathBuf::from).or_else(installed);
        Ok(Self {
            chromium: chromium
                .ok_or("chromium is missing; install it, or set CHROMIUM to its path")?,
        })
    }

    /// The downloads are compared with what the `lcd-assets` command writes.
    pub(crate) fn check(&self, web: &Path, url: &str) -> Result {
        let tool = |program: &str, arguments: &[&str]| {
            let mut tool = Command::new(program);
            tool.current_dir(web).args(arguments);
            tool
        };
        show(&mut tool("npm", &["ci", "--no-audit", "--no-fund", "--ignore-scripts"]), NODE)?;
        show(&mut tool("node", &["node_modules/typescript/bin/tsc"]), NODE)?;
        let prettier = ["node_modules/prettier/bin/prettier.cjs", "--check", "site/js", "checks"];
        show(&mut tool("node", &prettier), NODE)?;
        let mut checks = tool("node", &["checks/all.js"]);
        checks
            .env("SITE", url)
            .env("CHROMIUM", &self.chromium)
            .env("LCD_ASSETS", converter_path()?);
        show(&mut checks, NODE)
    }
}
