//! Colours that are all but black, since their numbers were meant to run from 0 to 1.
//!
//! A call is judged by all that it ever gave, so the dark end of a gradient is no mistake.

use lang::{Diagnostic, Span};

use super::functions::Function;

const MOST_WARNINGS: usize = 5;
/// No two calls start nearer together than the length of `rgb(`.
const SPACING: usize = 4;

const DIM: u8 = 1;
const BRIGHT: u8 = 2;

pub struct DimColors {
    /// What each call has given, by where it starts in the source. A hash table would slow every call.
    seen: Vec<u8>,
    suspects: Vec<(Span, Function)>,
}

impl DimColors {
    pub fn new(source_length: usize) -> Self {
        Self { seen: vec![0; source_length / SPACING + 1], suspects: Vec::new() }
    }

    /// `level` is the greatest channel, or the lightness.
    #[inline]
    pub fn note(&mut self, call: Span, function: Function, level: f64) {
        let seen = &mut self.seen[call.start as usize / SPACING];
        if level > 1.0 {
            *seen |= BRIGHT;
        } else if level > 0.0 && *seen == 0 {
            *seen = DIM;
            self.suspects.push((call, function));
        }
    }

    /// None is about a call that one of the `earlier` warnings points into.
    pub fn warnings(&self, earlier: &[Diagnostic]) -> Vec<Diagnostic> {
        let is_new = |call: Span| {
            !earlier.iter().any(|warning| call.start < warning.span().start && warning.span().end < call.end)
        };
        let is_dim = |call: Span| self.seen[call.start as usize / SPACING] == DIM;
        let guilty = self.suspects.iter().filter(|&&(call, _)| is_dim(call) && is_new(call));
        guilty.take(MOST_WARNINGS).map(|&(call, function)| warning(call, function)).collect()
    }
}

fn warning(call: Span, function: Function) -> Diagnostic {
    let (name, range, red) = match function {
        Function::Hsl => ("hsl", "lightness runs from 0 to 100", "0, 100, 50"),
        _ => ("rgb", "red, green and blue run from 0 to 255", "255, 0, 0"),
    };
    Diagnostic::warning(call, format!("this `{name}` is all but black"))
        .with_label(format!("{range}, not to 1"))
        .with_help(format!("pure red is `{name}({red})`"))
}
