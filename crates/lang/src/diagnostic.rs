//! An error or a warning about a place in a script.

use crate::source::Span;

/// An error or a warning: a message, the places that it is about, and what to do.
///
/// Its texts may quote a script as they are; [`render`](Self::render) cuts and cleans them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(pub(crate) Box<Parts>);

/// Boxed, so that a `Result` with a diagnostic is hardly bigger than its value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Parts {
    pub is_error: bool,
    pub span: Span,
    pub message: String,
    pub label: Option<String>,
    pub related: Vec<(Span, String)>,
    pub helps: Vec<String>,
    pub notes: Vec<String>,
}

impl Diagnostic {
    /// Something that stops the script.
    #[cold]
    pub fn error(span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Parts { is_error: true, span, message: message.into(), ..Parts::default() }))
    }

    /// Something that the author probably did not mean.
    #[cold]
    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Parts { span, message: message.into(), ..Parts::default() }))
    }

    /// Sets the words under the main span.
    #[must_use]
    pub fn with_label(mut self, text: impl Into<String>) -> Self {
        self.0.label = Some(text.into());
        self
    }

    /// Points at another place as well.
    #[must_use]
    pub fn with_related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.0.related.push((span, text.into()));
        self
    }

    /// Adds advice on what to write instead. It may have several lines.
    #[must_use]
    pub fn with_help(mut self, text: impl Into<String>) -> Self {
        self.0.helps.push(text.into());
        self
    }

    /// Adds background. It may have several lines.
    #[must_use]
    pub fn with_note(mut self, text: impl Into<String>) -> Self {
        self.0.notes.push(text.into());
        self
    }

    /// Whether this is an error rather than a warning.
    pub fn is_error(&self) -> bool {
        self.0.is_error
    }

    /// The headline, as it was given.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The main place.
    pub fn span(&self) -> Span {
        self.0.span
    }
}
