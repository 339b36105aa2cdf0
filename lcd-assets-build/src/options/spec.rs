//! What an option is: its name, type, default and help, as data.

use super::Options;
use super::values::Parsed;
use crate::kind::Kind;

/// How many values an option takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    /// One. A switch has none on the command line.
    One,
    /// One, or none to mean `true`.
    Optional,
    /// Any number, which add up.
    Many,
}

/// The type of an option's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    /// `true` or `false`.
    Switch,
    /// One of these.
    Choice(&'static [&'static str]),
    /// A number, and what stands for it in the help, such as `PX`.
    Number(&'static str),
    /// A colour, such as `#ff8000`.
    Color,
    /// The name of a file.
    File,
    /// Anything else, and its form, such as `WxH`.
    Text(&'static str),
}

/// One option.
pub struct Spec {
    /// The macro argument; the flag has `-` for `_`.
    pub name: &'static str,
    /// How many values it takes.
    pub arity: Arity,
    /// The type of each.
    pub takes: Value,
    /// The value that gives the same as leaving the option out, if there is one.
    pub default: Option<&'static str>,
    /// What it does, in one line.
    pub about: &'static str,
    /// The kinds of asset that have it.
    pub kinds: &'static [Kind],
    pub(super) set: fn(&mut Options, &str) -> Parsed<()>,
}

impl Spec {
    /// What stands for the value in the help.
    pub fn form(&self) -> String {
        match self.takes {
            Value::Switch => String::new(),
            Value::Choice(choices) => choices.join("|"),
            Value::Color => "COLOR".into(),
            Value::File => "FILE".into(),
            Value::Number(form) | Value::Text(form) => form.into(),
        }
    }

    /// The line of the command's help.
    pub fn help(&self) -> String {
        match self.default {
            Some(default) => format!("{} [default: {default}]", self.about),
            None => self.about.into(),
        }
    }
}

/// Makes the [`Spec`]s of the table, which describes its rows.
macro_rules! specs {
    ($($kinds:expr, $name:literal $arity:ident $takes:ident $(($($details:tt)*))? $(= $default:literal)?,
        $about:literal |$o:ident, $v:ident| $set:expr;)*) => {
        &[$(Spec {
            name: $name,
            arity: Arity::$arity,
            takes: specs!(@type $takes $($($details)*)?),
            default: specs!(@default $($default)?),
            about: $about,
            kinds: $kinds,
            set: |$o, text| {
                let $v = specs!(@parse text, $takes $($($details)*)?);
                $set;
                Ok(())
            },
        }),*]
    };
    (@default) => { None };
    (@default $default:literal) => { Some($default) };

    (@type Choice $($name:literal => $value:expr),+ $(; $($aliases:tt)*)?) => { Value::Choice(&[$($name),+]) };
    (@type $takes:ident $($form:literal)?) => { Value::$takes $(($form))? };

    (@parse $text:ident, Choice $($name:literal => $value:expr),+ $(; $($alias:literal => $same:expr),+)?) => {
        values::choice($text, &[$(($name, $value)),+], &[$($(($alias, $same)),+)?])?
    };
    (@parse $text:ident, Switch) => { values::switch($text)? };
    (@parse $text:ident, Color) => { values::color($text)? };
    (@parse $text:ident, $other:ident $($form:literal)?) => { $text };
}

pub(super) use specs;
