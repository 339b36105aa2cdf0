//! The whole page as one file, which works from a disk.
//!
//! A browser loads no module from a `file:` address, so an import map gives each as a `data:` one.
//! The other files are in elements that `site/js/resources.js` reads.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use checks::Result;

use crate::site::{Site, gzipped, is_licence};

/// The site's policy, and this file's, which allows no request at all.
const POLICIES: [&str; 2] = [
    "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; connect-src 'self'; style-src 'self'; img-src 'self' blob:",
    "script-src data: 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data: blob:",
];

pub(crate) fn page(site: &Site) -> Result<String> {
    let (mut modules, mut elements) = (Vec::new(), String::new());
    for (path, bytes) in site.files() {
        match path.strip_prefix("js/") {
            Some(name) if name != "worker.js" => {
                // A `data:` address has no folder for `./` to mean.
                let code = str::from_utf8(bytes)?.replace(" from \"./", " from \"page/");
                let address = data_address("text/javascript;charset=utf-8", &code);
                modules.push(format!("\"page/{name}\": \"{address}\""));
            }
            _ if ["index.html", "style.css", "icon.svg"].contains(&path) => {}
            _ if is_licence(path) => {
                // Only `>` can end a comment.
                let text = str::from_utf8(bytes)?.replace("->", "- >").replace("!>", "! >");
                writeln!(elements, "<!-- {path}\n\n{text}\n-->")?;
            }
            _ => {
                let text = BASE64_STANDARD.encode(gzipped(bytes)?);
                writeln!(
                    elements,
                    r#"<script type="text/plain" id="file:{path}">{text}</script>"#
                )?;
            }
        }
    }
    let scripts = format!(
        "<script type=\"importmap\">{{\"imports\": {{\n{}\n}}}}</script>\n\
         <script type=\"module\">import \"page/main.js\";</script>",
        modules.join(",\n")
    );

    let text = |path| -> Result<&str> { Ok(str::from_utf8(site.get(path).ok_or(path)?)?) };
    let style = format!("<style>\n{}</style>", text("style.css")?);
    let icon = format!("\"{}\"", data_address("image/svg+xml", text("icon.svg")?));
    let mut page = text("index.html")?.to_owned();
    for (old, new) in [
        (POLICIES[0], POLICIES[1]),
        ("\"icon.svg\"", &icon),
        (r#"<link rel="stylesheet" href="style.css">"#, &style),
        (r#"<script type="module" src="js/main.js"></script>"#, &scripts),
        ("</body>", &(elements + "</body>")),
    ] {
        if !page.contains(old) {
            return Err(format!("index.html no longer has `{old}`").into());
        }
        page = page.replace(old, new);
    }
    Ok(page)
}

fn data_address(media_type: &str, text: &str) -> String {
    format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(text))
}
