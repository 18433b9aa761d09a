//! Runs somebody's program once, within limits of time and output.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::{Duration, Instant};

use super::family::Family;
use crate::host::files;
use crate::model::{Error, reason};

const LARGEST_OUTPUT: usize = 4 << 20;
/// How long its pipes may stay open once it is gone.
const GRACE: Duration = Duration::from_secs(2);
const LONGEST_COMPLAINT: usize = 160;

pub enum Failure {
    Hang(Duration),
    Flood,
    /// With the last line of its standard error.
    Crash(ExitStatus, Option<String>),
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hang(limit) => write!(out, "it hangs: it is still running after {} s", limit.as_secs_f64()),
            Self::Flood => write!(out, "it prints without end: more than {} MiB", LARGEST_OUTPUT >> 20),
            Self::Crash(status, Some(complaint)) => write!(out, "it crashes ({status}): {complaint}"),
            Self::Crash(status, None) if status.code().is_some_and(|code| code > 0) => {
                write!(out, "it fails ({status}); a program that is done returns 0")
            }
            Self::Crash(status, None) => write!(out, "it crashes ({status})"),
        }
    }
}

/// What it printed. The outer error is a program that cannot be started at all.
pub fn run(words: &[OsString], input: String, limit: Duration) -> Result<Result<Vec<u8>, Failure>, Error> {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut family = Family::start(&mut command).map_err(|error| refusal(Path::new(&words[0]), &error))?;
    let child = family.head();
    let (output, errors) = (gather(child.stdout.take())?, gather(child.stderr.take())?);
    let stdin = child.stdin.take();
    // It need not read its input.
    thread::Builder::new().spawn(move || stdin.map(|mut stdin| stdin.write_all(input.as_bytes())))?;

    let (started, mut printed) = (Instant::now(), [None, None]);
    let status = loop {
        let status = child.try_wait()?;
        for (bytes, pipe) in printed.iter_mut().zip([&output, &errors]) {
            *bytes = bytes.take().or_else(|| pipe.try_recv().ok());
        }
        if status.is_some() || started.elapsed() >= limit || printed.iter().flatten().any(is_flood) {
            break status;
        }
        thread::sleep((started.elapsed() / 8).clamp(Duration::from_micros(200), Duration::from_millis(20)));
    };
    // Whatever it started may hold the pipes open.
    drop(family);
    let [early_output, early_errors] = printed;
    let [output, errors] = [(early_output, output), (early_errors, errors)]
        .map(|(bytes, pipe)| bytes.or_else(|| pipe.recv_timeout(GRACE).ok()));
    Ok(match (status, output) {
        (_, output) if output.iter().chain(&errors).any(is_flood) => Err(Failure::Flood),
        (Some(status), _) if !status.success() => {
            Err(Failure::Crash(status, errors.and_then(|errors| last_line(&errors))))
        }
        (Some(_), Some(output)) => Ok(output),
        _ => Err(Failure::Hang(limit)),
    })
}

fn is_flood(bytes: impl AsRef<[u8]>) -> bool {
    bytes.as_ref().len() > LARGEST_OUTPUT
}

/// Gives the pipe's bytes once it is closed, or has passed the limit.
fn gather(pipe: Option<impl Read + Send + 'static>) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, receiver) = channel();
    thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        let _ = pipe.map(|pipe| pipe.take(LARGEST_OUTPUT as u64 + 1).read_to_end(&mut bytes));
        sender.send(bytes)
    })?;
    Ok(receiver)
}

/// Python ends with its message; Java, Rust and Node go on with a stack and advice.
fn last_line(errors: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(errors);
    let lines = || text.lines().rev().filter(|line| !line.trim().is_empty());
    let is_message = |line: &&str| {
        !line.starts_with(char::is_whitespace) && (line.contains("Error") || line.contains("Exception"))
    };
    let panic = || text.lines().skip_while(|line| !line.contains(" panicked at ")).nth(1);
    let line = lines().find(is_message).or_else(panic).or_else(|| lines().next())?;
    Some(lang::printable(&line.trim().chars().take(LONGEST_COMPLAINT).collect::<String>()).into_owned())
}

fn refusal(program: &Path, error: &io::Error) -> Error {
    let name = files::shown(program);
    let help = match error.kind() {
        ErrorKind::NotFound if name.contains(' ') => {
            "\nHelp: no shell is involved, so give each word by itself, without quotes".into()
        }
        _ if program.extension().is_some_and(|ending| {
            ["py", "js", "rb", "java", "c", "cpp"].iter().any(|known| ending == *known)
        }) =>
        {
            format!(
                "\nHelp: give the command that runs it, such as `python3 {name}`; a C program is compiled first"
            )
        }
        ErrorKind::NotFound if program.is_file() && program.components().count() == 1 => {
            format!("\nHelp: for the file in this folder, write ./{name}")
        }
        _ => String::new(),
    };
    format!("cannot run {name}: {}{help}", reason(error)).into()
}
