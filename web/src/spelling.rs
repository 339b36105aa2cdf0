//! A conversion as a line for the shell, and as a macro.

use lcd_assets_build::__private::printable;

/// The arguments of the command, and so of its macro.
pub(crate) struct Arguments<'a> {
    /// Such as `glyphs`.
    pub(crate) command: &'a str,
    pub(crate) sources: Vec<String>,
    /// A switch has the value `true`.
    pub(crate) options: &'a [(String, String)],
    pub(crate) is_switch: &'a dyn Fn(&str) -> bool,
}

/// A macro longer than this gets a line for each argument.
const LINE_WIDTH: usize = 48;

impl Arguments<'_> {
    /// For a POSIX shell. `output` are the flags that only the command has.
    pub(crate) fn command_line(&self, output: &[(&str, &str)]) -> String {
        let mut words = vec!["lcd-assets".to_owned(), self.command.to_owned()];
        for source in &self.sources {
            let folder = if source.starts_with('-') { "./" } else { "" };
            words.push(shell_word(&format!("{folder}{source}")));
        }
        for (name, value) in self.options {
            let name = format!("--{}", name.replace('_', "-"));
            words.push(if (self.is_switch)(&name[2..]) { name } else { flag(&name, value) });
        }
        words.extend(output.iter().map(|(name, value)| flag(name, value)));
        words.join(" ")
    }

    /// The call of the macro, after `before`. Only one that defines items takes a `name`.
    pub(crate) fn macro_call(&self, before: &str, name: Option<&str>) -> String {
        let mut arguments: Vec<String> =
            self.sources.iter().map(|path| format!("{path:?}")).collect();
        let mut names: Vec<&str> = Vec::new();
        for (name, _) in self.options {
            if !names.contains(&name.as_str()) {
                names.push(name);
            }
        }
        arguments.extend(names.iter().map(|name| format!("{name} = {}", self.literals(name))));
        arguments.extend(name.map(|name| format!("name = {name:?}")));
        let start = format!("include_{}!(", self.command);
        let call = format!("{start}{});", arguments.join(", "));
        let fits = |text: &String| text.lines().all(|line| line.chars().count() <= LINE_WIDTH);
        let on_next_line = before.strip_suffix(' ').map(|before| format!("{before}\n    {call}"));
        let mut compact = [format!("{before}{call}")].into_iter().chain(on_next_line);
        let spread = || format!("{before}{start}\n    {},\n);", arguments.join(",\n    "));
        compact.find(fits).unwrap_or_else(spread)
    }

    /// The value of an option as a Rust literal, or its values as an array.
    fn literals(&self, option: &str) -> String {
        let literal = |value: &String| {
            let is_number = value.parse::<u16>().is_ok_and(|number| number.to_string() == *value);
            let is_bare = (self.is_switch)(option) || (is_number && NUMBERS.contains(&option));
            if is_bare { value.clone() } else { format!("{value:?}") }
        };
        let values = self.options.iter().filter(|(name, _)| name == option);
        match &values.map(|(_, value)| literal(value)).collect::<Vec<_>>()[..] {
            [one] => one.clone(),
            several => format!("[{}]", several.join(", ")),
        }
    }
}

/// The options that read better without quotes. Any value may have them.
const NUMBERS: [&str; 8] = ["size", "bpp", "face", "scale", "alpha", "threshold", "rotate", "gap"];

fn flag(name: &str, value: &str) -> String {
    // After a space, such a value would be taken for a flag.
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{name}{joint}{}", shell_word(value))
}

fn shell_word(text: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || "_-+./,:".contains(character);
    if printable(text) != text {
        // Pasted into a terminal, a control could end the quotation.
        let escapes: String = text.bytes().map(|byte| format!("\\x{byte:02x}")).collect();
        format!("$'{escapes}'")
    } else if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
