//! Clipping by pixels.

use core::borrow::Borrow;

use super::Window;
use crate::{Rect, Shape, Span};

/// The pixels of a shape whose centres are inside some windows. It never moves a pixel.
///
/// The shape is asked only for what lies within the windows' [bounds](Window::bounds).
#[derive(Debug)]
pub struct Scissor<'a, S, W = Window> {
    shape: &'a S,
    windows: &'a [W],
}

impl<'a, S: Shape, W: Borrow<Window>> Scissor<'a, S, W> {
    /// Keeps what is inside every one of the windows; with none, everything.
    pub fn new(shape: &'a S, windows: &'a [W]) -> Self {
        Self { shape, windows }
    }

    fn windows(&self) -> impl Iterator<Item = &Window> {
        self.windows.iter().map(W::borrow)
    }

    fn narrow(&self, pixels: Rect) -> Option<Rect> {
        self.windows().try_fold(pixels, |pixels, window| pixels.intersection(window.bounds()?))
    }
}

impl Window {
    /// The pixels of a shape whose centres are inside.
    pub fn scissor<'a, S: Shape>(&'a self, shape: &'a S) -> Scissor<'a, S> {
        Scissor::new(shape, core::slice::from_ref(self))
    }
}

impl<S: Shape, W: Borrow<Window>> Shape for Scissor<'_, S, W> {
    fn cover(&self, pixels: Rect, sink: &mut impl FnMut(Span)) {
        let Some(pixels) = self.narrow(pixels) else { return };
        if self.windows().all(Window::is_rectangle) {
            return self.shape.cover(pixels, sink);
        }
        self.shape.cover(pixels, &mut |span| {
            if let Some(visible) = self.windows().try_fold(span, |span, window| window.clip_span(span)) {
                sink(visible);
            }
        });
    }

    fn bounds(&self) -> Option<Rect> {
        self.narrow(self.shape.bounds()?)
    }
}
