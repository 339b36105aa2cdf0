//! Real catalogues, from Debian's packages.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::program::run;

const PACKAGES: [&str; 2] = ["libglib2.0-data", "libgtk2.0-common"];
/// GLib's text domain.
pub const GLIB: &str = "glib20";
/// GTK 2's.
pub const GTK: &str = "gtk20";

/// As many messages as a printer or a boiler has.
const SHORT_MESSAGES: usize = 400;
/// The longest `msgid` of a short message.
const SHORT: usize = 40;

/// Where the catalogues are, and where `.po` files are made of them.
pub struct Corpus {
    locales: PathBuf,
    folder: PathBuf,
}

impl Corpus {
    /// Containers often install packages without their translations; then these are unpacked here.
    pub fn find(folder: &Path) -> Result<Self> {
        let at =
            |root: &Path| Self { locales: root.join("usr/share/locale"), folder: folder.into() };
        let is_whole = |corpus: &Self| {
            [GLIB, GTK].iter().all(|domain| corpus.compiled(domain, "pl").is_file())
        };
        if let Some(corpus) = [at(Path::new("/")), at(folder)].into_iter().find(is_whole) {
            return Ok(corpus);
        }
        run(Command::new("apt-get").arg("download").args(PACKAGES).current_dir(folder), "apt")?;
        for file in fs::read_dir(folder)? {
            let path = file?.path();
            if path.extension().is_some_and(|extension| extension == "deb") {
                run(Command::new("dpkg-deb").arg("--extract").arg(path).arg(folder), "dpkg")?;
            }
        }
        Ok(at(folder))
    }

    fn compiled(&self, domain: &str, language: &str) -> PathBuf {
        self.locales.join(format!("{language}/LC_MESSAGES/{domain}.mo"))
    }

    fn text(&self, domain: &str, language: &str) -> Result<String> {
        run(
            Command::new("msgunfmt").arg("--no-wrap").arg(self.compiled(domain, language)),
            "gettext",
        )
    }

    fn write(&self, set: &str, language: &str, text: &str) -> Result<PathBuf> {
        let folder = self.folder.join(set);
        fs::create_dir_all(&folder)?;
        let path = folder.join(format!("{language}.po"));
        fs::write(&path, text)?;
        Ok(path)
    }

    /// A whole catalogue as a `.po` file.
    pub fn whole(&self, domain: &str, language: &str) -> Result<PathBuf> {
        // One of GLib's has `\N{name}`, which translators translate.
        let text = self.text(domain, language)?;
        let flagged =
            text.replace("\nmsgid \"escapes ", "\n#, no-python-brace-format\nmsgid \"escapes ");
        self.write(domain, language, &flagged)
    }

    /// Short messages without plurals, taken at even steps through some catalogues.
    pub fn short(&self, domains: &[&str], language: &str) -> Result<PathBuf> {
        let texts = domains.iter().map(|domain| self.text(domain, language));
        let (texts, domain) = (texts.collect::<Result<Vec<_>>>()?, domains.join("-"));
        let header = texts[0].split("\n\n").next().unwrap_or_default();
        let is_short = |entry: &&str| {
            let id =
                entry.lines().find_map(|line| line.strip_prefix("msgid \"")?.strip_suffix('"'));
            id.is_some_and(|id| (1..=SHORT).contains(&id.len()))
                && !entry.contains("\nmsgid_plural")
        };
        let all = texts.iter().flat_map(|text| text.split("\n\n").skip(1)).filter(is_short);
        let mut keys = HashSet::new();
        let entries: Vec<&str> =
            all.filter(|entry| keys.insert(entry.split("\nmsgstr").next())).collect();
        if entries.len() < SHORT_MESSAGES {
            return Err(format!(
                "{domain} has only {} short messages in {language}",
                entries.len()
            )
            .into());
        }
        let taken = (0..SHORT_MESSAGES).map(|step| entries[step * entries.len() / SHORT_MESSAGES]);
        let parts: Vec<&str> = [header].into_iter().chain(taken).collect();
        self.write(&format!("{domain}-short"), language, &parts.join("\n\n"))
    }
}
