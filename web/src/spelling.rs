//! A conversion as a line for the shell, and as a macro.

use lcd_assets_build::__private::{Value, find_option, printable};

use crate::order::File;
use crate::recipe::Recipe;

/// A macro longer than this gets a line for each argument.
const LINE_WIDTH: usize = 48;

fn type_of(recipe: &Recipe, option: &str) -> Option<Value> {
    find_option(recipe.kind, option).ok().map(|spec| spec.takes)
}

/// For a POSIX shell and, where it can be, for `cmd.exe` and PowerShell too.
/// `output` are the flags that only the command has.
pub(crate) fn command_line(recipe: &Recipe, output: &[(&str, &str)]) -> String {
    let mut words = vec!["lcd-assets".to_owned(), recipe.kind.command().to_owned()];
    for source in recipe.sources.iter().map(File::name) {
        let folder = if source.starts_with('-') { "./" } else { "" };
        words.push(shell_word(&format!("{folder}{source}")));
    }
    for (option, value) in &recipe.options {
        let name = format!("--{}", option.replace('_', "-"));
        let is_switch = type_of(recipe, option) == Some(Value::Switch);
        words.push(if is_switch { name } else { flag(&name, value) });
    }
    words.extend(output.iter().map(|(name, value)| flag(name, value)));
    words.join(" ")
}

/// The call of the macro, after `before`. Only one that defines items takes a `name`.
pub(crate) fn macro_call(recipe: &Recipe, before: &str, name: Option<&str>) -> String {
    let mut arguments: Vec<String> =
        recipe.sources.iter().map(|file| format!("{:?}", file.name())).collect();
    let mut names: Vec<&str> = Vec::new();
    for (name, _) in &recipe.options {
        if !names.contains(&name.as_str()) {
            names.push(name);
        }
    }
    arguments.extend(names.iter().map(|name| format!("{name} = {}", literals(recipe, name))));
    arguments.extend(name.map(|name| format!("name = {name:?}")));
    let start = format!("include_{}!(", recipe.kind.command());
    let call = format!("{start}{});", arguments.join(", "));
    let fits = |text: &String| text.lines().all(|line| line.chars().count() <= LINE_WIDTH);
    let on_next_line = before.strip_suffix(' ').map(|before| format!("{before}\n    {call}"));
    let mut compact = [format!("{before}{call}")].into_iter().chain(on_next_line);
    let spread = || format!("{before}{start}\n    {},\n);", arguments.join(",\n    "));
    compact.find(fits).unwrap_or_else(spread)
}

/// The value of an option as a Rust literal, or its values as an array.
fn literals(recipe: &Recipe, option: &str) -> String {
    let literal = |value: &String| {
        let is_number = value.parse::<u16>().is_ok_and(|number| number.to_string() == *value);
        match type_of(recipe, option) {
            Some(Value::Switch) => value.clone(),
            Some(Value::Number(_) | Value::Choice(_)) if is_number => value.clone(),
            _ => format!("{value:?}"),
        }
    };
    let values = recipe.options.iter().filter(|(name, _)| name == option);
    match &values.map(|(_, value)| literal(value)).collect::<Vec<_>>()[..] {
        [one] => one.clone(),
        several => format!("[{}]", several.join(", ")),
    }
}

fn flag(name: &str, value: &str) -> String {
    // After a space, such a value would be taken for a flag.
    let joint = if value.starts_with('-') { '=' } else { ' ' };
    format!("{name}{joint}{}", shell_word(value))
}

fn shell_word(text: &str) -> String {
    // To PowerShell, a bare comma makes a list.
    let is_plain = |character: char| character.is_alphanumeric() || "_-+./:".contains(character);
    if printable(text) != text {
        // Pasted into a terminal, a control could end the quotation.
        let escapes: String = text.bytes().map(|byte| format!("\\x{byte:02x}")).collect();
        format!("$'{escapes}'")
    } else if !text.is_empty() && text.chars().all(is_plain) {
        text.to_owned()
    } else if suits_double_quotes(text) {
        format!("\"{text}\"")
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// Double quotes are the only ones that `cmd.exe` knows, but each shell reads some text in them.
fn suits_double_quotes(text: &str) -> bool {
    // `!` recalls history in bash and zsh, and PowerShell takes typographic quotes for plain ones.
    // `%` may stay: only `cmd.exe` expands `%NAME%`, and it would in single quotes too.
    let is_special = |character| "\"$`!“”„".contains(character);
    // A POSIX shell keeps any other backslash, such as that of `\n`.
    !(text.contains(is_special) || text.contains(r"\\") || text.ends_with('\\'))
}
