//! The expression that a macro expands to.

use lcd_assets_build::__private::{Blame, FORMAT_VERSION};
use lcd_assets_build::Asset;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::arguments::Arguments;
use crate::tracking;

pub(crate) fn asset(arguments: &Arguments, asset: &Asset) -> syn::Result<TokenStream> {
    let (runtime, facts) = (&arguments.runtime, asset.facts());
    let span = arguments.span_of(Blame::Job);
    let inputs = tracking::items(runtime, facts.inputs, asset.unpacked().folders(), span)?;
    let warnings = warnings(asset, span);
    let (version, kind) =
        (Literal::u32_unsuffixed(FORMAT_VERSION), format_ident!("{}", arguments.kind.command()));
    let bytes = Literal::byte_string(facts.packed);
    Ok(quote!({
        #inputs
        #warnings
        #runtime::__asset!(#version, #kind, #bytes)
    }))
}

/// A block for each warning.
pub(crate) fn warnings(asset: &Asset, span: Span) -> TokenStream {
    // Stable Rust has no other way for a macro to warn.
    let warnings = asset.warnings().iter().map(|warning| {
        quote_spanned!(span=> {
            #[deprecated(note = #warning)]
            struct AssetWarning;
            let _ = AssetWarning;
        })
    });
    warnings.collect()
}
