//! The commands of the manual's jobs, as they are printed.

use std::fs;
use std::path::Path;

use crate::Folder;

#[test]
fn each_job_works_on_the_sample_files_without_a_warning() {
    let (folder, repository) = (Folder::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    for samples in ["art", "fonts", "lang"] {
        fs::create_dir(folder.path(samples)).unwrap();
        for file in fs::read_dir(repository.join("examples/host").join(samples)).unwrap() {
            let file = file.unwrap();
            fs::copy(file.path(), folder.path(samples).join(file.file_name())).unwrap();
        }
    }
    let page = fs::read_to_string(repository.join("docs/jobs.md")).unwrap();
    let commands: Vec<&str> =
        page.lines().filter_map(|it| it.strip_prefix("lcd-assets ")).collect();
    assert_eq!(commands.len(), 9);
    for command in commands {
        let parts = command.split('"').zip([" ", "~"].into_iter().cycle());
        let mut line: String = parts.map(|(part, space)| part.replace(' ', space)).collect();
        if line.contains("--display") {
            line += " --preview display.png";
        }
        assert_eq!(folder.ok(&line).err, "", "{line}");
    }
}
