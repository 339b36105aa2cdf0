//! The items that `include_messages!` expands to.

use lcd_assets_build::__private::{Blame, ByteStyle, message_items};
use lcd_assets_build::Asset;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

use crate::arguments::Arguments;
use crate::{code, tracking};

/// Stands for `$crate`, which no text can spell.
pub(crate) const RUNTIME: &str = "__LCD_ASSETS";

pub(crate) fn items(arguments: &Arguments, asset: &Asset) -> syn::Result<TokenStream> {
    let (unpacked, span) = (asset.unpacked(), arguments.span_of(Blame::Job));
    let inputs = tracking::items(&arguments.runtime, unpacked.inputs(), unpacked.folders(), span)?;
    let warnings = code::warnings(asset, span);
    let items = message_items(unpacked, RUNTIME, ByteStyle::Literal).parse()?;
    let items = with_runtime(items, &arguments.runtime);
    Ok(quote! {
        #inputs
        const _: () = { #warnings };
        #items
    })
}

pub(crate) fn with_runtime(tokens: TokenStream, runtime: &TokenTree) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(name) if name == RUNTIME => runtime.clone(),
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), with_runtime(group.stream(), runtime)).into()
        }
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}
