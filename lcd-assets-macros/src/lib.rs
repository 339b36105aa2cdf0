//! The work behind `include_glyphs!` and its siblings. Use them through `lcd-assets`.

mod arguments;
mod code;
mod flags;
mod messages;
mod tracking;

use lcd_assets_build::Kind;
use proc_macro::TokenStream;

use arguments::Arguments;

/// Takes the path of `lcd-assets`, the kind of asset, and then the user's arguments.
#[doc(hidden)]
#[proc_macro]
pub fn include_asset(input: TokenStream) -> TokenStream {
    let expanded = syn::parse::<Arguments>(input).and_then(|arguments| expand(&arguments));
    expanded.unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The second step of making a crate depend on a folder.
#[doc(hidden)]
#[proc_macro]
pub fn link_folder(input: TokenStream) -> TokenStream {
    if let Ok(link) = syn::parse::<tracking::Link>(input) {
        let _ = link.make();
    }
    quote::quote!(()).into()
}

fn expand(arguments: &Arguments) -> syn::Result<proc_macro2::TokenStream> {
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let job = arguments.job().relative_to(folder);
    let asset = job.run().map_err(|error| {
        syn::Error::new(arguments.span_of(error.blamed()), flags::as_arguments(&error.to_string()))
    })?;
    match arguments.kind {
        Kind::Messages => messages::items(arguments, &asset),
        _ => code::asset(arguments, &asset),
    }
}

fn kind_named(name: &str) -> Option<Kind> {
    Kind::ALL.into_iter().find(|kind| kind.command() == name)
}
