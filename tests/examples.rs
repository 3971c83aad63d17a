//! Each example prints what `tests/expected` holds for it.

use std::process::Command;
use std::{env, fs, path::Path};

#[test]
fn each_example_prints_its_expected_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut checked = 0;
    for entry in fs::read_dir(root.join("examples")).unwrap() {
        let source = entry.unwrap().path();
        let name = source.file_stem().unwrap().to_str().unwrap();
        // The converter takes arguments, and `tests/text` runs it.
        if source.is_dir() || name == "convert" {
            continue;
        }
        let expected = fs::read_to_string(root.join(format!("tests/expected/{name}.txt")))
            .unwrap_or_else(|error| panic!("no expected output for `{name}`: {error}"));
        let mut cargo = Command::new(env!("CARGO"));
        let run = cargo
            .args(["run", "--quiet", "--example", name])
            .current_dir(root)
            .output()
            .unwrap();
        assert!(
            run.status.success(),
            "`{name}` failed: {}",
            String::from_utf8_lossy(&run.stderr)
        );
        assert_eq!(
            String::from_utf8_lossy(&run.stdout),
            expected.replace("\r\n", "\n"),
            "`{name}`"
        );
        checked += 1;
    }
    assert!(checked > 0);
}
