//! Runs the real binary.

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const RUNNER: &str = env!("CARGO_BIN_EXE_runner");

/// A path from the top of the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// The binary, with nothing in its environment that changes what it prints.
pub fn runner() -> Command {
    plain(RUNNER)
}

/// Any program, in such an environment.
pub fn plain(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    let of_terminals =
        ["TERM", "TERM_PROGRAM", "COLORTERM", "STY", "WT_SESSION", "KONSOLE_VERSION", "VTE_VERSION"];
    for name in ["NO_COLOR", "CLICOLOR", "CLICOLOR_FORCE", "COLUMNS"].into_iter().chain(of_terminals) {
        command.env_remove(name);
    }
    command.env("RUNNER", RUNNER).current_dir(repository(""));
    command
}

#[derive(Debug)]
pub struct Outcome {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub bytes: Vec<u8>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        Self::with_input(command, b"")
    }

    pub fn with_input(command: &mut Command, input: &[u8]) -> Self {
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // It may stop reading before the end.
            scope.spawn(move || drop(stdin.write_all(input)));
            child.wait_with_output().unwrap()
        });
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
            bytes: output.stdout,
        }
    }

    /// Standard output, after asserting the exit status.
    #[track_caller]
    pub fn stdout_with(self, status: i32) -> String {
        assert_eq!(self.status, Some(status), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Standard error, after asserting that it failed and printed nothing else.
    #[track_caller]
    pub fn error(self) -> String {
        assert_eq!((self.status, self.stdout.as_str()), (Some(2), ""), "{}", self.stderr);
        self.stderr
    }
}

/// Runs `runner -e SCRIPT ARGUMENTS`.
pub fn draw(script: &str, arguments: &[&str]) -> Outcome {
    Outcome::of(runner().args(["-e", script]).args(arguments))
}

/// A temporary folder to run in.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// The names in it, sorted.
    pub fn names(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(runner().current_dir(self.0.path()).args(arguments))
    }

    /// On Linux it may use 1 GiB, and the 1 MiB of stack that Windows gives. The timeout only keeps a fault
    /// from hanging the tests.
    pub fn capped(&self, arguments: &[&str]) -> Command {
        const CAPS: &str = r#"ulimit -v 1048576; ulimit -s 1024; exec timeout 120 "$RUNNER" "$@""#;
        let mut command = runner();
        if cfg!(target_os = "linux") {
            command = plain("sh");
            command.args(["-c", CAPS, "sh"]);
        }
        command.current_dir(self.0.path()).args(arguments);
        command
    }

    pub fn run_capped(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(&mut self.capped(arguments))
    }

    /// Runs a shell command, in which `$RUNNER` is the binary.
    #[cfg(unix)]
    pub fn shell(&self, command: &str) -> Outcome {
        Outcome::of(plain("bash").current_dir(self.0.path()).args(["-c", command]))
    }
}

/// Whether a tool that a test needs is installed. Without it the test is skipped visibly, but never in CI.
pub fn has_tool(name: &str) -> bool {
    let found = std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default())
        .any(|folder| folder.join(name).with_extension(std::env::consts::EXE_EXTENSION).is_file());
    assert!(found || std::env::var_os("CI").is_none(), "{name} is not installed, and CI skips nothing");
    if !found {
        // The test harness captures `eprintln!`, but not this.
        let notice = format!("SKIPPED: {} needs {name}\n", std::thread::current().name().unwrap_or("a test"));
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    found
}

/// The pixels that differ from the background, as `--format pixels` lists them.
#[track_caller]
pub fn pixels(script: &str) -> std::collections::BTreeSet<(i32, i32, String)> {
    let listing = draw(script, &["--format", "pixels"]).stdout_with(0);
    let pixel =
        |words: Vec<&str>| (words[0].parse().unwrap(), words[1].parse().unwrap(), words[2].to_owned());
    listing.lines().map(|line| pixel(line.split(' ').collect())).collect()
}

#[track_caller]
pub fn assert_same_pixels(script: &str, plain: &str) {
    let expected = pixels(plain);
    assert!(!expected.is_empty() && pixels(script) == expected, "{script}\n{}", draw(script, &[]).stdout);
}
