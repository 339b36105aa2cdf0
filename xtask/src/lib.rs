//! The repository's tasks and their flags. Each is the program of the same name in `checks/src/bin`.

use clap::{Arg, ArgAction, Command, value_parser};

/// The variable in which a task finds the path of the `lcd-assets` command.
pub const CONVERTER: &str = "LCD_ASSETS";

/// A subcommand of `cargo xtask` that is built only when it is run.
pub struct Task {
    /// Its name and flags.
    pub command: Command,
    /// The feature of the crate `checks` that has its dependencies.
    pub feature: Option<&'static str>,
    /// The Cargo profile that it is built with.
    pub profile: &'static str,
    /// Whether its build reads Debian's fonts and icons, through `checks/workloads`.
    pub uses_workloads: bool,
}

impl Task {
    fn new(name: &'static str, about: &str) -> Self {
        let command = Command::new(name).about(format!("Task: {about}"));
        Self { command, feature: None, profile: "dev", uses_workloads: false }
    }

    fn arg(self, arg: Arg) -> Self {
        Self { command: self.command.arg(arg), ..self }
    }

    fn feature(self, feature: &'static str) -> Self {
        Self { feature: Some(feature), ..self }
    }

    fn optimised(self) -> Self {
        Self { profile: "release", ..self }
    }

    fn with_workloads(self) -> Self {
        Self { uses_workloads: true, ..self }
    }
}

/// Every task, in the order of the help.
pub fn tasks() -> Vec<Task> {
    let verify = switch("verify", "Write nothing, and fail if a file is stale");
    let port = Arg::new("port")
        .long("port")
        .value_name("N")
        .value_parser(value_parser!(u16))
        .default_value("8000")
        .requires("serve")
        .help("The port to serve on; 0 is any that is free");
    vec![
        Task::new("ttf", "rebuild fonts/pl.ttf from fonts/pl.txt").arg(verify.clone()),
        Task::new("pictures", "draw the manual's pictures again").arg(verify.clone()),
        Task::new("promises", "check that what was released still works"),
        Task::new("firmware", "run the firmware in simulators, and print flash, RAM and cycles")
            .feature("firmware")
            .with_workloads(),
        Task::new("speed", "count the cycles of drawing on a Cortex-M0+, beside other crates")
            .with_workloads(),
        Task::new("emulator", "run the RP2040 and STM32 firmware in rp2040js, and drop flushes")
            .feature("emulator"),
        Task::new("translations", "compare real catalogues with gettext, and measure the decoder")
            .feature("firmware")
            .with_workloads(),
        Task::new("scripts", "compare shaped text with FriBidi and HarfBuzz, and measure its cost")
            .feature("scripts")
            .arg(verify.clone())
            .with_workloads(),
        Task::new("bench", "measure sizes and host speed beside other libraries")
            .feature("bench")
            .with_workloads()
            .optimised(),
        Task::new("survey", "check fitted glyphs, or compare text with FreeType's, on many fonts")
            .feature("survey")
            .arg(Arg::new("survey").required(true).value_parser(["fitting", "freetype"]))
            .arg(list("fonts", "Font files [default: those of Debian's packages]")),
        Task::new("exports", "have other libraries draw what --format writes; install the wheel")
            .feature("exports")
            .arg(list("libraries", "Such as u8g2, lvgl or wheel [default: all]"))
            .arg(verify),
        Task::new("web", "build the web page into target/web and target/lcd-assets.html")
            .feature("web")
            .arg(switch("serve", "Then serve it on the loopback address"))
            .arg(port)
            .arg(switch("check", "Then drive it in headless browsers").conflicts_with("serve")),
        Task::new("dist", "make the files of a release in target/dist")
            .feature("dist")
            .arg(switch("no-page", "Leave out the web page, which is the same on every platform"))
            .arg(switch("debug", "Build the command without optimisation, as a quick trial")),
        Task::new("workflows", "lint the workflows in .github"),
        Task::new("windows", "build the command for Windows, and run its tests under Wine")
            .arg(list("tests", "Run only the tests whose names contain one of these")),
    ]
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

fn list(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).num_args(0..).help(help)
}
