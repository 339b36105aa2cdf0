use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use crate::Folder;

/// Ends the command, also when the test fails.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn watch_follows_edits_and_new_files_and_survives_a_bad_save() {
    let folder = Folder::new();
    let save = |name: &str, contents: &str| {
        folder.write("draft", contents);
        std::fs::rename(folder.path("draft"), folder.path(name)).unwrap();
    };
    save("a.grid", "glyph ą\n#\n");
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcd-assets"));
    command.args("font *.grid --chars ąę --skip-missing -o out.bdf --watch".split(' '));
    command.current_dir(folder.path("")).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut running = Running(command.spawn().unwrap());
    let stderr = BufReader::new(running.0.stderr.take().unwrap());
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || stderr.lines().try_for_each(|line| sender.send(line.unwrap())));
    // What one conversion says, and the output after it.
    let round = || {
        let next = || Some(lines.recv_timeout(Duration::from_secs(120)).unwrap());
        let said: String =
            std::iter::from_fn(next).take_while(|line| !line.starts_with("watching")).collect();
        (said, String::from_utf8(folder.read("out.bdf")).unwrap())
    };

    let (_, first) = round();
    assert!(first.contains("BBX 1 1") && first.contains("CHARS 1"));
    save("a.grid", "glyph ą\n#?\n");
    let (said, kept) = round();
    assert!(said.starts_with("error: a.grid") && kept == first, "{said}");
    save("a.grid", "glyph ą\n###\n");
    assert!(round().1.contains("BBX 3 1"));
    save("b.grid", "glyph ę\n#\n");
    assert!(round().1.contains("CHARS 2"));
}

#[test]
fn bad_usage_ends_a_watch() {
    Folder::new().fails(2, "font tiny.txt --bpp 3 --watch", &["bpp"]);
}
