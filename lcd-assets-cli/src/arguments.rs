//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use clap_complete::Shell;
use lcd_assets_build::__private::{Arity, Format, Library, Spec, Value, options_of, printable};
use lcd_assets_build::{Job, Kind};
use lcd_assets_preview::__private::Row;

use crate::terminal;

const KINDS: [Kind; 4] = [Kind::Glyphs, Kind::Font, Kind::Sprite, Kind::Pages];

const PICTURES: &str = "A PNG, BMP, JPEG, GIF, TGA, PNM, WebP, ICO, QOI, TIFF, XBM or SVG file; \
    several files, a pattern or a folder give one named frame for each file";

/// The command, called `name` in its help.
pub fn command(name: &'static str) -> Command {
    let examples = |lines: &[&str]| {
        lines.iter().fold("Examples:".to_owned(), |text, line| format!("{text}\n  {name} {line}"))
    };
    let converter = |kind: Kind| {
        let (about, source, lines): (_, _, &[&str]) = match kind {
            Kind::Glyphs => (
                "Make custom characters for an HD44780 character LCD",
                "Fonts, or PNG strips of character cells. Each character comes from the first source that has it. With no source, letters are made from the display's built-in ones. If you choose no characters, you get the 18 Polish letters",
                &[
                    "glyphs font.ttf",
                    "glyphs --lang cs --rom a02 -o src/czech.rs",
                    "glyphs font.ttf --display 16x2 --text \"Zażółć gęślą\" --preview display.png",
                ],
            ),
            Kind::Font => (
                "Make a proportional font for a graphic display",
                "Font files. Each character comes from the first font that has it. If you choose no characters, you get ASCII and the 18 Polish letters",
                &[
                    "font sans.ttf --size 12",
                    "font sans.ttf --size 16 --bpp 4 --chars-from pl.po -o src/body.rs",
                    "font 6x10.pcf.gz --lang de --format u8g2 -o small.h",
                ],
            ),
            Kind::Sprite => (
                "Make a colour (RGB565) sprite from a picture",
                PICTURES,
                &[
                    "sprite photo.jpg --resize 176x --dither floyd-steinberg",
                    "sprite wifi.svg --resize 24x24 --color white --background navy",
                    "sprite ship.png --frames 4x1 -o src/ship.rs --preview ship-preview.png",
                ],
            ),
            _ => (
                "Make a monochrome picture for an SSD1306, an ST7565 or a similar display",
                PICTURES,
                &[
                    "pages logo.png",
                    "pages icons/ --resize 12x12 -o src/icons.rs",
                    "pages photo.jpg --resize x64 --dither atkinson -o photo.h",
                ],
            ),
        };
        let sources = path("source")
            .value_name(if matches!(kind, Kind::Glyphs | Kind::Font) { "SOURCE" } else { "IMAGE" })
            .help(source)
            .required(kind != Kind::Glyphs)
            .action(ArgAction::Append);
        let command =
            Command::new(kind.command()).about(about).after_help(examples(lines)).arg(sources);
        command
            .args(options_of(kind).map(flag))
            .next_help_heading("Output")
            .args(output_flags(kind))
    };
    let messages = Command::new(Kind::Messages.command())
        .about("Pack translations, with a function for each message")
        .after_help(examples(&[
            "messages lang/*.po -o src/text.rs",
            "messages text.csv -o text.h",
        ]))
        .arg(
            path("source")
                .help("A .po file for each language, or a .csv or .tsv spreadsheet with a column for each language")
                .required(true)
                .action(ArgAction::Append),
        )
        .args(options_of(Kind::Messages).map(flag))
        .next_help_heading("Output")
        .args(message_output_flags());
    let check = check_command().after_help(examples(&[
        "check lang/pl.po --display 20x4",
        "check screens.txt --together --icons 2 --rom a02",
        "check text.csv --display ssd1306 --font sans.ttf --size 12 --preview check.png",
    ]));
    let completions = Command::new("completions")
        .about("Print a completion script for a shell")
        .after_help(examples(&[
            "completions bash > ~/.local/share/bash-completion/completions/lcd-assets",
        ]))
        .arg(
            Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)),
        );
    Command::new("lcd-assets")
        .bin_name(name)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Convert fonts, pictures and translations into data for small displays: HD44780, ST7565, OLED, colour and e-paper")
        .after_help(examples(&["glyphs font.ttf", "font sans.ttf --size 12", "sprite icon.png", "pages logo.png"])
            + "\n\nExit status: 0 done, 1 bad input or problems found, 2 bad usage.")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(KINDS.map(converter))
        .subcommands([messages, check, completions])
}

/// The options that `check` has for an HD44780, or for a graphic display.
pub(crate) fn check_options(kind: Kind) -> impl Iterator<Item = &'static Spec> {
    const OF_GLYPHS: [&str; 6] = ["rom", "style", "shape", "encoding", "face", "axis"];
    options_of(kind).filter(move |spec| kind == Kind::Font || OF_GLYPHS.contains(&spec.name))
}

fn check_command() -> Command {
    let displays = [Row::forms(Kind::Glyphs), Row::forms(Kind::Font)].concat().join("|");
    let is_shared = |spec: &&Spec| check_options(Kind::Glyphs).any(|it| it.name == spec.name);
    Command::new("check")
        .about("Find the messages that a display cannot show")
        .args([
            path("file")
                .help(".po files, spreadsheets, source code, or text with one message per line")
                .required(true)
                .action(ArgAction::Append),
            Arg::new("display").long("display").value_name(displays).help(
                "The size of an HD44780 or of a field on it, or a graphic display [default: 20x4]",
            ),
            path("font")
                .long("font")
                .value_name("SOURCE")
                .action(ArgAction::Append)
                .help("The firmware's font. A graphic display needs one; without it, an HD44780 uses --style rom"),
            Arg::new("icons")
                .long("icons")
                .value_name("N")
                .value_parser(value_parser!(usize))
                .help(
                    "How many of an HD44780's eight custom characters your program reserves for icons [default: 0]",
                ),
            switch("together", "In a text file, treat each group of lines as one screen; empty lines separate the groups"),
            path("preview")
                .long("preview")
                .value_name("FILE.png")
                .help("Write a picture of every message in its field, with the problems marked"),
            json_flag(),
        ])
        .args(check_options(Kind::Glyphs).map(flag))
        .next_help_heading(
            "Font options for a graphic display (by default, the font includes the messages' characters)",
        )
        .args(check_options(Kind::Font).filter(|spec| !is_shared(spec)).map(flag))
}

fn path(name: &'static str) -> Arg {
    Arg::new(name).value_name("FILE").value_parser(value_parser!(PathBuf))
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
}

fn verify_flag() -> Arg {
    switch("verify", "Write nothing, and fail if an output is missing or out of date")
}

fn watch_flag() -> Arg {
    switch("watch", "Convert again whenever a source changes").conflicts_with("verify")
}

fn json_flag() -> Arg {
    switch("json", "Print one JSON object, and nothing else")
}

fn flag(spec: &Spec) -> Arg {
    let flag = Arg::new(spec.name).long(spec.name.replace('_', "-")).help(spec.help());
    match spec.arity {
        _ if spec.takes == Value::Switch => {
            flag.action(ArgAction::Set).num_args(0).default_missing_value("true")
        }
        Arity::One => flag.value_name(spec.form()).allow_negative_numbers(true),
        Arity::Optional => {
            flag.value_name(spec.form()).num_args(0..=1).default_missing_value("true")
        }
        Arity::Many => flag
            .value_name(spec.form())
            .action(ArgAction::Append)
            .allow_hyphen_values(spec.name == "chars"),
    }
}

fn output_flags(kind: Kind) -> Vec<Arg> {
    let displays = Row::forms(kind).join("|");
    let text = Arg::new("text")
        .long("text")
        .value_name("TEXT")
        .allow_hyphen_values(true)
        .help("The text to show in the preview and in the example code; \\n starts a new line");
    let formats: Vec<&str> = Format::of_kind(kind).map(|format| format.name).collect();
    let own = Format::of_kind(kind).filter(|format| format.owns_extension);
    let own: Vec<&str> = own.map(|format| format.extensions[0]).collect();
    let flags = [
        path("output").short('o').long("output").action(ArgAction::Append).help(
            "Write a .rs, .h, .bin or .bdf file, or a file for the library of --format; can be repeated. With no -o and no --preview, the output and a preview go to target/lcd-assets/",
        ),
        Arg::new("format")
            .long("format")
            .value_name("FORMAT")
            .help(format!("Write the outputs for another library: {}. A .{} file needs no --format", formats.join(", "), own.join(" or ."))),
        Arg::new("name").long("name").value_name("IDENT").help("The name of the generated constant [default: from the source's file name]"),
        path("preview").long("preview").value_name("FILE.png").help("Write a picture of the simulated display"),
        Arg::new("display").long("display").value_name(displays).help("The display for the preview, and for the example code at the top of the generated file"),
        Arg::new("library").long("library").value_name("LIBRARY").help(format!("The library that the example code uses, if the format has several: {}", libraries(kind).join(", "))),
        Arg::new("wiring").long("wiring").value_name("parallel|i2c|spi").help("How the display is connected in the example code"),
        switch("plain", "Preview only the asset, at its own size, without a simulated display"),
        verify_flag(),
        watch_flag(),
        json_flag(),
    ];
    let fallback = Arg::new("lvgl-fallback").long("lvgl-fallback").value_name("IDENT").help(
        "With --format lvgl, the font for the characters that this one lacks, such as lv_font_montserrat_14",
    );
    let text = matches!(kind, Kind::Glyphs | Kind::Font).then_some(text);
    flags.into_iter().chain(text).chain((kind == Kind::Font).then_some(fallback)).collect()
}

/// The libraries of the formats that have several.
fn libraries(kind: Kind) -> Vec<&'static str> {
    let own = if kind == Kind::Glyphs { &[] } else { Library::of_own_file("rs") };
    let mut names = Vec::new();
    for libraries in Format::of_kind(kind).map(|format| format.libraries).chain([own]) {
        for library in libraries.iter().filter(|_| libraries.len() > 1) {
            if !names.contains(&library.name) {
                names.push(library.name);
            }
        }
    }
    names
}

fn message_output_flags() -> [Arg; 5] {
    let output = path("output").short('o').long("output").action(ArgAction::Append);
    let name = Arg::new("name").long("name").value_name("IDENT");
    [
        output.help("Write a .rs or .h file [default: target/lcd-assets/messages.rs]"),
        name.help("The enum's name, and the prefix in C [default: Language]"),
        verify_flag(),
        watch_flag(),
        json_flag(),
    ]
}

/// Parses this process's arguments, or ends it with the help or with exit status 2.
pub fn parse(command: Command) -> ArgMatches {
    let mut arguments: Vec<OsString> = std::env::args_os().collect();
    // `--hinting` may stand alone, and must not take the font after it for its value.
    for index in 1..arguments.len() {
        if arguments[index - 1] == "--hinting"
            && arguments[index].to_string_lossy().contains(['.', '/'])
        {
            arguments[index - 1] = "--hinting=true".into();
        }
    }
    command.clone().try_get_matches_from(&arguments).unwrap_or_else(|error| {
        // The message quotes the arguments, so it is made again from harmless ones.
        let harmless = arguments.iter().map(|argument| printable(&argument.to_string_lossy()));
        command.try_get_matches_from(harmless).err().unwrap_or(error).exit()
    })
}

/// A job with the sources in the argument `sources`, and the options that were given.
pub(crate) fn job(kind: Kind, matches: &ArgMatches, sources: &str) -> Job {
    let mut job = matches
        .get_many::<PathBuf>(sources)
        .into_iter()
        .flatten()
        .fold(Job::new(kind), Job::source);
    for spec in options_of(kind) {
        for value in matches.try_get_many::<String>(spec.name).ok().flatten().into_iter().flatten()
        {
            job = job.option(spec.name, value);
        }
    }
    job
}

pub(crate) fn completions(matches: &ArgMatches) -> bool {
    let mut script = Vec::new();
    if let Some(&shell) = matches.get_one::<Shell>("shell") {
        clap_complete::generate(shell, &mut command("lcd-assets"), "lcd-assets", &mut script);
    }
    terminal::print(&String::from_utf8_lossy(&script));
    true
}
