//! A macro's arguments, and where each stands in the user's code.

use lcd_assets_build::__private::{Arity, Blame, Value, find_option};
use lcd_assets_build::{Job, Kind};
use proc_macro2::{Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Lit, LitStr, Token, bracketed, token};

pub(crate) struct Arguments {
    /// `$crate` of `lcd-assets`, whatever the user calls it.
    pub(crate) runtime: TokenTree,
    pub(crate) kind: Kind,
    sources: Vec<LitStr>,
    options: Vec<(&'static str, String, Span)>,
    /// Of the enum of `include_messages!`, or of the constant that a font macro is to define.
    pub(crate) name: Option<LitStr>,
}

impl Parse for Arguments {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (runtime, kind): (TokenTree, Ident) = (input.parse()?, input.parse()?);
        let kind = crate::kind_named(&kind.to_string())
            .ok_or_else(|| Error::new(kind.span(), "unknown kind"))?;
        let mut arguments =
            Self { runtime, kind, sources: Vec::new(), options: Vec::new(), name: None };
        while !input.is_empty() {
            if input.peek(Ident::peek_any) {
                arguments.option(input)?;
            } else {
                for literal in literals(input, "expected a path in quotes, or `name = value`")? {
                    let Lit::Str(path) = literal else {
                        return Err(Error::new(literal.span(), "expected a path in quotes"));
                    };
                    arguments.sources.push(path);
                }
            }
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(arguments)
    }
}

/// One literal, or an array of them.
fn literals(input: ParseStream<'_>, expected: &str) -> syn::Result<Vec<Lit>> {
    if input.peek(token::Bracket) {
        let items;
        bracketed!(items in input);
        return Ok(items.parse_terminated(Lit::parse, Token![,])?.into_iter().collect());
    }
    input.parse().map(|literal| vec![literal]).map_err(|error| Error::new(error.span(), expected))
}

impl Arguments {
    fn option(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let name = Ident::parse_any(input)?;
        if input.peek(Token![!]) || input.peek(Token![::]) {
            return Err(Error::new(
                name.span(),
                "expected a literal; the file is read before other macros and constants are known",
            ));
        }
        if matches!(self.kind, Kind::Messages | Kind::Font | Kind::Glyphs) && name == "name" {
            input.parse::<Token![=]>()?;
            self.name = Some(input.parse()?);
            return Ok(());
        }
        let spec = find_option(self.kind, &name.to_string())
            .map_err(|error| Error::new(name.span(), error))?;
        if input.parse::<Option<Token![=]>>()?.is_none() {
            if spec.takes != Value::Switch && spec.arity != Arity::Optional {
                return Err(Error::new(
                    name.span(),
                    format!("`{name}` needs a value: `{name} = \"{}\"`", spec.form()),
                ));
            }
            self.options.push((spec.name, "true".into(), name.span()));
            return Ok(());
        }
        for literal in literals(input, "expected a string in quotes, a number, `true` or `false`")?
        {
            let value = match &literal {
                Lit::Str(text) => text.value(),
                Lit::Char(character) => character.value().to_string(),
                // One digit would be taken as that character, and not as a code point.
                Lit::Int(number) if spec.name == "range" => {
                    format!("{:#x}", number.base10_parse::<u32>()?)
                }
                Lit::Int(number) if spec.takes == Value::Color => number.to_string(),
                Lit::Int(number) => format!("{}{}", number.base10_digits(), number.suffix()),
                Lit::Float(number) => number.base10_digits().to_owned(),
                Lit::Bool(switch) => switch.value.to_string(),
                _ => {
                    return Err(Error::new(
                        literal.span(),
                        "expected a string, a number, `true` or `false`",
                    ));
                }
            };
            self.options.push((spec.name, value, literal.span()));
        }
        Ok(())
    }

    pub(crate) fn job(&self) -> Job {
        let job =
            self.sources.iter().fold(Job::new(self.kind), |job, path| job.source(path.value()));
        let job = self.name.iter().fold(job, |job, name| job.name(&name.value()));
        self.options.iter().fold(job, |job, (name, value, _)| job.option(name, value))
    }

    /// The argument at fault, or else the first source.
    pub(crate) fn span_of(&self, blame: Blame) -> Span {
        let found = match blame {
            Blame::Source(index) => self.sources.get(index).map(LitStr::span),
            Blame::Option(name, index) => {
                let values = self.options.iter().filter(|option| option.0 == name);
                values.take(index + 1).last().map(|option| option.2)
            }
            Blame::Job => None,
        };
        found.or(self.sources.first().map(LitStr::span)).unwrap_or_else(Span::call_site)
    }
}
