//! Having Cargo build the crate again when a macro's inputs change.
//!
//! Cargo compares the times of the paths that the compiler has read. On stable Rust a macro cannot
//! add to that list, so it has the compiler read them.

use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, io};

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::LitStr;
use syn::parse::{Parse, ParseStream};

/// Items that take no flash, and make the crate depend on `files` and on what is in `folders`.
pub(crate) fn items(
    runtime: &TokenTree,
    files: &[PathBuf],
    folders: &[PathBuf],
    span: Span,
) -> syn::Result<TokenStream> {
    let absolute = |path: &PathBuf| {
        let path = std::path::absolute(path).ok().and_then(|path| path.to_str().map(String::from));
        path.ok_or_else(|| syn::Error::new(span, "the path of a source is not valid Unicode"))
    };
    let files = files.iter().map(absolute).collect::<syn::Result<Vec<String>>>()?;
    let folders = folders.iter().map(absolute).collect::<syn::Result<Vec<String>>>()?;
    let placeholders = folders.iter().filter_map(|folder| write_placeholder(folder));
    // On AVR an array cannot be as large as a font file, and the only other stable way to record a
    // file is as a debugger visualiser, which only Microsoft's linker would read.
    Ok(quote! {
        #(
            #[cfg(not(target_pointer_width = "16"))]
            const _: &[u8] = ::core::include_bytes!(#files);
            #[cfg(target_pointer_width = "16")]
            const _: () = {
                #[debugger_visualizer(natvis_file = #files)]
                mod input {}
            };
        )*
        #(
            const _: () = {
                use #runtime::__v1::link_folder as __lcd_assets_link_folder;
                ::core::include!(#placeholders)
            };
        )*
    })
}

/// A folder's time changes when a file is added, but the compiler cannot read a folder. So it reads
/// a file among its own outputs, whose one macro call then turns that file into a [`Link`].
///
/// `None` in an editor or in rustdoc, which keep no list of what they read.
fn write_placeholder(folder: &str) -> Option<String> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let arguments = compiler_arguments();
    arguments.iter().find(|argument| argument.to_string_lossy().contains("dep-info"))?;
    let outputs = arguments.iter().skip_while(|&argument| argument != "--out-dir").nth(1)?;
    // Other crates are compiled into the same folder at the same time.
    let mut hasher = DefaultHasher::new();
    (&arguments, folder, COUNT.fetch_add(1, Ordering::Relaxed)).hash(&mut hasher);
    let path = Path::new(outputs).join(format!("lcd-assets-folder-{:016x}", hasher.finish()));
    let path = std::path::absolute(path).ok()?.to_str()?.to_owned();
    // The link of the last build.
    let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir(&path));
    fs::write(&path, quote!(__lcd_assets_link_folder!(#path #folder)).to_string()).ok()?;
    Some(path)
}

/// A command line that is too long for the system is passed as `@file`, with an argument a line.
fn compiler_arguments() -> Vec<OsString> {
    let expand = |argument: OsString| {
        let file = argument.to_str().and_then(|text| text.strip_prefix('@'));
        match file.and_then(|file| fs::read_to_string(file).ok()) {
            Some(list) => list.lines().map(OsString::from).collect(),
            None => vec![argument],
        }
    };
    env::args_os().flat_map(expand).collect()
}

/// A placeholder that the compiler has read, and the folder that it stands for.
pub(crate) struct Link {
    placeholder: String,
    folder: String,
}

impl Parse for Link {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (placeholder, folder): (LitStr, LitStr) = (input.parse()?, input.parse()?);
        Ok(Self { placeholder: placeholder.value(), folder: folder.value() })
    }
}

impl Link {
    /// Where links are not allowed, the placeholder is just gone. Cargo then builds the crate every
    /// time, which is slower but never stale.
    pub(crate) fn make(&self) -> io::Result<()> {
        fs::remove_file(&self.placeholder)?;
        #[cfg(unix)]
        std::os::unix::fs::symlink(&self.folder, &self.placeholder)?;
        #[cfg(windows)]
        std::os::windows::fs::symlink_dir(&self.folder, &self.placeholder)?;
        Ok(())
    }
}
