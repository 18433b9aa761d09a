//! Why a run failed.

use std::io;
use std::sync::Arc;

use lang::{Diagnostic, Source};

#[derive(Clone, Debug)]
pub enum Error {
    /// One sentence, with any help on the lines after it.
    Message(String),
    /// Faults in a script.
    Script(Arc<Source>, Vec<Diagnostic>),
    /// Whoever read our output has gone, as `head` does. That is no failure.
    ClosedPipe,
    /// The caller no longer wants the result.
    Cancelled,
}

impl Error {
    /// A failure to write to `place`.
    pub fn writing(place: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Message(format!("cannot write {place}: {}", reason(error))),
        }
    }

    /// The first sentence alone.
    pub fn summary(&self) -> String {
        match self {
            Self::Message(text) => text.clone(),
            Self::Script(_, errors) => {
                errors.first().map(|error| error.message().to_owned()).unwrap_or_default()
            }
            Self::ClosedPipe => "the pipe is closed".into(),
            Self::Cancelled => "it was cancelled".into(),
        }
    }

    /// What to show, ending in a newline.
    pub fn render(&self, color: bool) -> String {
        match self {
            Self::Message(text) if color => format!("\x1b[31mError:\x1b[0m {text}\n"),
            Self::Message(text) => format!("Error: {text}\n"),
            Self::Script(source, errors) => errors.iter().map(|error| error.render(source, color)).collect(),
            Self::ClosedPipe | Self::Cancelled => String::new(),
        }
    }
}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::writing("the output", &error)
    }
}

/// Why an operation failed: the usual causes in the same words on every system, and none with its number.
pub fn reason(error: &io::Error) -> String {
    let text = match error.kind() {
        io::ErrorKind::NotFound => "no such file or directory".into(),
        kind @ (io::ErrorKind::PermissionDenied | io::ErrorKind::IsADirectory) => kind.to_string(),
        _ => error.to_string(),
    };
    let text = text.split(" (os error").next().unwrap_or_default();
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}
