//! What explains a wrong answer: another convention, or one of the usual slips.

use raster_core::{Point, Rect, Shape};

use super::Subject;
use super::report::Diagnosis;
use crate::model::Drawing;
use crate::model::PixelSet;
use crate::model::form::{self, Variant};

/// Each convention that is tried walks the whole shape, so the search ends after this many steps.
const SEARCH_BUDGET: usize = 2_000_000;

/// The first other way to draw the statement that `fits`.
pub fn convention(subject: &Subject<'_>, mut fits: impl FnMut(&dyn Drawing) -> bool) -> Option<Diagnosis> {
    // The likeliest eight are tried on any shape.
    let drawing = subject.drawing?;
    let steps =
        subject.action.tables(subject.ground).flat_map(|table| table.rows).take(SEARCH_BUDGET / 8).count();
    let mut affordable = alternatives(drawing).into_iter().take(SEARCH_BUDGET / steps.max(1));
    affordable.find(|variant| fits(&*variant.drawing)).map(|variant| matching(drawing, variant.words))
}

/// The language's other ways to draw the action, the likeliest first.
pub fn alternatives(action: &dyn Drawing) -> Vec<Variant> {
    let mut variants = form::conventions(action);
    variants.retain(|variant| !variant.words.is_empty());
    // It has the pixels of `dda`, which is far more often what was run.
    variants.sort_by_key(|variant| variant.words.starts_with("incremental"));
    variants
}

/// "matches `dda`", but "matches with `ties stay`".
pub fn matching(action: &dyn Drawing, words: String) -> Diagnosis {
    let is_method = form::methods(action).iter().any(|method| words.starts_with(&method.words));
    Diagnosis {
        sentence: format!("it matches {}`{words}`", if is_method { "" } else { "with " }),
        convention: Some(words),
    }
}

pub fn slip(sentence: impl Into<String>) -> Diagnosis {
    Diagnosis { sentence: sentence.into(), convention: None }
}

/// The ends of the action's lines, each list by name.
fn ends(action: &dyn Drawing) -> [(&'static str, Vec<Point>); 3] {
    let (first, last): (Vec<_>, Vec<_>) = action.ends().into_iter().unzip();
    let both = [&first[..], &last[..]].concat();
    [
        ("the last pixel is missing", last),
        ("the first pixel is missing", first),
        ("both ends are missing", both),
    ]
}

/// Whether all that is wrong is that lines stop short.
pub fn missing_ends<'a>(
    actions: impl Iterator<Item = &'a dyn Drawing> + Clone,
    missing: &PixelSet,
) -> Option<&'static str> {
    (0..3).find_map(|which| {
        let sentence = ends(actions.clone().next()?)[which].0;
        let ends: PixelSet = actions.clone().flat_map(|action| ends(action)[which].1.clone()).collect();
        (!missing.is_empty() && missing.without(&ends).is_empty()).then_some(sentence)
    })
}

/// How `found` is `expected` turned or moved, if it is. Mirrors are about the axes, or within `frame`.
pub fn misplacement(expected: &PixelSet, found: &PixelSet, frame: Option<Rect>) -> Option<String> {
    let (bounds, found_bounds) = (expected.bounds()?, found.bounds()?);
    if expected.len() != found.len() {
        return None;
    }
    let is = |moved: &dyn Fn(i64, i64) -> (i64, i64)| {
        expected.points().all(|pixel| {
            let (x, y) = moved(pixel.x.into(), pixel.y.into());
            i32::try_from(x).is_ok_and(|x| i32::try_from(y).is_ok_and(|y| found.contains(Point::new(x, y))))
        })
    };
    let sums = |rect: Rect| {
        (i64::from(rect.min().x) + i64::from(rect.max().x), i64::from(rect.min().y) + i64::from(rect.max().y))
    };
    let mirrors: Vec<(i64, i64)> = [(0, 0), sums(bounds)].into_iter().chain(frame.map(sums)).collect();
    let (dx, dy) = (
        i64::from(found_bounds.min().x) - i64::from(bounds.min().x),
        i64::from(found_bounds.min().y) - i64::from(bounds.min().y),
    );
    if mirrors.iter().any(|&(_, sum)| is(&|x, y| (x, sum - y))) {
        Some("it is upside down: y points the other way".into())
    } else if is(&|x, y| (x + dx, y + dy)) {
        Some(format!("it is the right shape, moved by ({dx}, {dy})"))
    } else if is(&|x, y| (y, x)) {
        Some("x and y are swapped".into())
    } else if mirrors.iter().any(|&(sum, _)| is(&|x, y| (sum - x, y))) {
        Some("it is mirrored left to right".into())
    } else {
        None
    }
}
