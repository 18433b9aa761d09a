//! A signal that comes during a write.

#![cfg(unix)]

use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use crate::support::{Folder, plain};

/// Sends a signal, which the shell has first set to `disposition`, once the file is being written.
fn signalled(folder: &Folder, signal: i32, disposition: &str) -> ExitStatus {
    let draw = r#"exec "$RUNNER" -e 'canvas 2500 2500; rect 0 0 2499 2499 filled' -o old.pixels"#;
    let command = format!("trap '{disposition}' {signal}; {draw}");
    let mut child = plain("sh").current_dir(folder.path("")).args(["-c", &command]).spawn().unwrap();
    let is_writing =
        || folder.names().iter().any(|name| folder.path(name).metadata().is_ok_and(|file| file.len() > 3));
    while !is_writing() {
        assert!(child.try_wait().unwrap().is_none(), "it ended before it wrote");
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    folder.shell(&format!("kill -{signal} {}", child.id())).stdout_with(0);
    child.wait().unwrap()
}

#[test]
fn it_kills_the_process_and_leaves_the_old_file_and_no_other() {
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
        let folder = Folder::with(&[("old.pixels", "old")]);
        let status = signalled(&folder, signal, "-");
        // Tests that run under `nohup` or in the background hand on what they ignore, and no shell undoes that.
        if folder.shell(&format!("kill -{signal} $$")).status.is_none() {
            assert_eq!(status.signal(), Some(signal));
            assert_eq!(folder.read("old.pixels"), b"old");
        }
        assert_eq!(folder.names(), ["old.pixels"]);
    }
}

#[test]
fn one_that_was_ignored_stays_ignored() {
    for signal in [libc::SIGHUP, libc::SIGINT] {
        let folder = Folder::with(&[("old.pixels", "old")]);
        assert!(signalled(&folder, signal, "").success());
        assert!(folder.read("old.pixels").ends_with(b"2499 2499 #000000\n"));
    }
}
