//! Explanations in words, and those that need no program: a path that stops short, or a shape out of place.

use raster_core::{Point, Rect, Shape};

use super::report::Diagnosis;
use super::search::Explanation;
use crate::model::{Drawing, PixelSet, form};

/// "matches `dda`", but "matches with `ties stay`".
pub fn matching(drawing: &dyn Drawing, words: String) -> Diagnosis {
    let is_method = form::methods(drawing).iter().any(|method| words.starts_with(&method.words));
    let sentence = format!("it matches {}`{words}`", if is_method { "" } else { "with " });
    Diagnosis { convention: Some(words), ..Diagnosis::plain(sentence) }
}

/// `drawing` is the statement as it is written.
pub fn worded(drawing: &dyn Drawing, explanation: &Explanation) -> Diagnosis {
    let slips = || explanation.slips.iter().filter(|slip| !slip.is_style());
    let does = slips().map(|slip| slip.does).collect::<Vec<_>>().join("; and ");
    let mut diagnosis = match (&explanation.variant.words[..], &does[..]) {
        ("", _) => Diagnosis::plain(does),
        (words, "") => matching(drawing, words.into()),
        (words, _) => {
            Diagnosis::plain(format!("{}, except that {does}", matching(drawing, words.into()).sentence))
        }
    };
    diagnosis.causes = explanation.causes();
    diagnosis.changes = slips().map(|slip| slip.change).collect();
    if let Some((_, does, change)) =
        explanation.variant.drawing.cause().filter(|_| !explanation.variant.words.is_empty())
    {
        diagnosis.sentence += &format!(": {does}");
        diagnosis.changes.push(change);
    }
    diagnosis
}

/// Whether all that is wrong is that paths stop short.
pub fn missing_ends<'a>(
    drawings: impl Iterator<Item = &'a dyn Drawing>,
    missing: &PixelSet,
) -> Option<Diagnosis> {
    let (firsts, lasts): (Vec<Point>, Vec<Point>) = drawings.filter_map(Drawing::ends).unzip();
    let kinds = [
        ("the last pixel is missing", &["no-last-pixel"][..], lasts.clone()),
        ("the first pixel is missing", &["no-first-pixel"], firsts.clone()),
        ("both ends are missing", &["no-last-pixel", "no-first-pixel"], [firsts, lasts].concat()),
    ];
    kinds.into_iter().find_map(|(sentence, causes, ends)| {
        let fits = !missing.is_empty() && missing.without(&ends.into_iter().collect()).is_empty();
        fits.then(|| Diagnosis { causes: causes.into(), ..Diagnosis::plain(sentence) })
    })
}

/// How `found` is `expected` turned or moved, if it is. Mirrors are about the axes, or within `frame`.
pub fn misplacement(expected: &PixelSet, found: &PixelSet, frame: Option<Rect>) -> Option<Diagnosis> {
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
        Some(Diagnosis::plain("it is upside down: y points the other way"))
    } else if (dx, dy) != (0, 0) && is(&|x, y| (x + dx, y + dy)) {
        Some(Diagnosis::plain(format!("it is the right shape, moved by ({dx}, {dy})")))
    } else if is(&|x, y| (y, x)) {
        Some(Diagnosis::plain("x and y are swapped"))
    } else if mirrors.iter().any(|&(sum, _)| is(&|x, y| (sum - x, y))) {
        Some(Diagnosis::plain("it is mirrored left to right"))
    } else {
        None
    }
}
