//! Finding the cross tools, and building and running firmware with them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use lcd_assets_build::__private::Format;
use lcd_assets_build::{Job, Kind};

use crate::Result;
use crate::trace::Trace;

const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src";

pub(crate) struct Tools {
    pub(crate) root: PathBuf,
    pub(crate) out: PathBuf,
    /// The standard library folder of the Rust that runs this chore.
    rustlib: PathBuf,
}

/// Runs `command` and gives what it prints. `package` is the Debian package that has the program.
pub(crate) fn run(command: &mut Command, package: &str) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).output();
    let output =
        output.map_err(|error| format!("cannot run {program} ({error}); install {package}"))?;
    if !output.status.success() {
        return Err(format!(
            "{program} failed (it needs {package}):\n{}",
            String::from_utf8_lossy(&output.stderr)
        )
        .into());
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

impl Tools {
    pub(crate) fn find(root: &Path) -> Result<Self> {
        let root = root.canonicalize()?;
        let sysroot = run(Command::new("rustc").args(["--print", "sysroot"]), "Rust")?;
        let tools = Self {
            out: root.join("target/firmware"),
            root,
            rustlib: Path::new(sysroot.trim()).join("lib/rustlib"),
        };
        fs::create_dir_all(&tools.out)?;
        run(Command::new("avr-gcc").arg("--version"), "gcc-avr and avr-libc")?;
        run(Command::new("qemu-system-arm").arg("--version"), "qemu-system-arm")?;
        let mut compile = Command::new("cc");
        compile
            .args(["-O2", "-I/usr/include/simavr"])
            .arg(tools.root.join("xtask/firmware/probe.c"));
        run(
            compile.arg("-o").arg(tools.out.join("probe")).args([
                "-lsimavrparts",
                "-lsimavr",
                "-lelf",
            ]),
            "gcc, libsimavr-dev and libelf-dev",
        )?;
        Ok(tools)
    }

    /// Builds in `folder` with rustup's target if it is there, else with rustup's library source,
    /// else with Debian's Rust. Gives the folder of the results.
    pub(crate) fn cargo(&self, folder: &str, target: &str, arguments: &[&str]) -> Result<PathBuf> {
        eprintln!("building {folder} for {target}");
        let (prebuilt, has_source) =
            (self.rustlib.join(target).is_dir(), self.rustlib.join("src").is_dir());
        let debian = !prebuilt && !has_source;
        if debian && !Path::new("/usr/lib/rustlib/src/rust/library").is_dir() {
            return Err(format!("no library for {target}; run `rustup component add rust-src`, or install {DEBIAN_RUST}").into());
        }
        let mut cargo = Command::new(if debian { "/usr/bin/cargo" } else { "cargo" });
        // Each compiler has a folder of its own, or they would rebuild each other's macros.
        let out = self.out.join(if prebuilt { "prebuilt" } else { "from-source" });
        cargo
            .current_dir(self.root.join(folder))
            .env("CARGO_TARGET_DIR", &out)
            .env_remove("RUSTFLAGS");
        cargo.args(["build", "--release", "--locked", "--target", target]).args(arguments);
        if !prebuilt {
            cargo.env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=core");
        }
        if debian {
            cargo.env("RUSTC", "/usr/bin/rustc");
            // Debian's Rust has no linker for ARM; rustup's serves.
            let linker = fs::read_dir(&self.rustlib)?
                .flatten()
                .map(|host| host.path().join("bin/rust-lld"))
                .find(|path| path.is_file());
            cargo.env(
                "CARGO_TARGET_THUMBV6M_NONE_EABI_LINKER",
                linker.ok_or("rustup's rust-lld is missing")?,
            );
        }
        run(&mut cargo, if debian { DEBIAN_RUST } else { "rustup" })?;
        Ok(out.join(target).join("release"))
    }

    pub(crate) fn build_avr(&self, folder: &str) -> Result<PathBuf> {
        self.cargo(folder, "avr-none", &[])
    }

    pub(crate) fn build_cortex_m(&self, name: &str, for_qemu: bool) -> Result<PathBuf> {
        let features = if for_qemu { "qemu" } else { "" };
        Ok(self
            .cargo(
                "examples/cortex-m",
                "thumbv6m-none-eabi",
                &["--bin", name, "--features", features],
            )?
            .join(name))
    }

    pub(crate) fn build_arm7(&self) -> Result {
        self.cargo(".", "armv4t-none-eabi", &["--package", "lcd-assets-drivers"]).map(drop)
    }

    pub(crate) fn build_c_example(&self) -> Result<PathBuf> {
        let glyphs =
            Job::new(Kind::Glyphs).source(self.root.join("fonts/pl.ttf")).run_unpacked()?;
        let header = glyphs.export(Format::parse("liquidcrystal", Kind::Glyphs)?, "pl.h")?;
        fs::write(self.out.join("pl.h"), header.bytes)?;
        let file = self.out.join("hd44780_c.elf");
        let mut compile = Command::new("avr-gcc");
        compile
            .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-Os", "-mmcu=atmega328p", "-I"])
            .arg(&self.out);
        run(
            compile.arg(self.root.join("examples/c/hello.c")).arg("-o").arg(&file),
            "gcc-avr and avr-libc",
        )?;
        Ok(file)
    }

    /// Runs AVR firmware, perhaps wired to simavr's own HD44780.
    pub(crate) fn simulate(&self, file: &Path, with_hd44780: bool) -> Result<Trace> {
        let mut probe = Command::new(self.out.join("probe"));
        Trace::parse(&run(
            probe.arg(file).args(with_hd44780.then_some("hd44780")),
            "libsimavr-dev",
        )?)
    }

    /// Runs Cortex-M0 firmware.
    pub(crate) fn emulate(&self, file: &Path) -> Result<Trace> {
        let mut qemu = Command::new("qemu-system-arm");
        qemu.args([
            "-M",
            "microbit",
            "-display",
            "none",
            "-semihosting-config",
            "enable=on,target=native",
            "-kernel",
        ]);
        Trace::parse(&run(qemu.arg(file), "qemu-system-arm")?)
    }
}
