//! The expression that a macro expands to, or the constants if it is given a name.

use lcd_assets_build::__private::{Blame, FORMAT_VERSION, shaped_texts, shaping_check};
use lcd_assets_build::Asset;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::LitStr;

use crate::arguments::Arguments;
use crate::messages::{RUNTIME, with_runtime};
use crate::{flags, tracking};

pub(crate) fn asset(arguments: &Arguments, asset: &Asset) -> syn::Result<TokenStream> {
    let (runtime, facts) = (&arguments.runtime, asset.facts());
    let span = arguments.span_of(Blame::Job);
    let inputs = tracking::items(runtime, facts.inputs, asset.unpacked().folders(), span)?;
    let warnings = warnings(asset, span);
    let (version, kind) =
        (Literal::u32_unsuffixed(FORMAT_VERSION), format_ident!("{}", arguments.kind.command()));
    let bytes = Literal::byte_string(facts.packed);
    let generated = |code: String| code.parse().map(|tokens| with_runtime(tokens, runtime));
    let check = generated(shaping_check(asset.unpacked(), RUNTIME))?;
    let value = quote!({
        #check
        #inputs
        #warnings
        #runtime::__asset!(#version, #kind, #bytes)
    });
    Ok(match &arguments.name {
        Some(name) => {
            let mut items = constants(arguments, name, asset, &value);
            items.extend(generated(shaped_texts(asset.unpacked(), RUNTIME))?);
            items
        }
        None => value,
    })
}

/// What a generated `.rs` file defines: the asset, and the character of each icon.
fn constants(
    arguments: &Arguments,
    name: &LitStr,
    asset: &Asset,
    value: &TokenStream,
) -> TokenStream {
    let (runtime, kind) =
        (&arguments.runtime, format_ident!("{}", format!("{:?}", arguments.kind)));
    let icons = asset.unpacked().icons().iter().map(|icon| {
        let constant = Ident::new(&icon.constant_in(&name.value()), name.span());
        let character = icon.character;
        quote!(
            /// The character of an icon.
            #[allow(dead_code)]
            pub const #constant: char = #character;
        )
    });
    // The job has rejected a name that is no identifier.
    let constant = Ident::new(&name.value(), name.span());
    quote!(
        /// An asset of `lcd-assets`.
        pub const #constant: #runtime::#kind = #value;
        #(#icons)*
    )
}

/// A block for each warning.
pub(crate) fn warnings(asset: &Asset, span: Span) -> TokenStream {
    // Stable Rust has no other way for a macro to warn.
    let warnings = asset.warnings().iter().map(|warning| {
        let warning = flags::as_arguments(warning);
        quote_spanned!(span=> {
            #[deprecated(note = #warning)]
            struct AssetWarning;
            let _ = AssetWarning;
        })
    });
    warnings.collect()
}
