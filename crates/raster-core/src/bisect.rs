//! Binary search over whole numbers.

use core::ops::Range;

/// The first number of the range that fails a test which fails for good once it fails; else its end.
pub(crate) fn first_failing(Range { mut start, mut end }: Range<i64>, holds: impl Fn(i64) -> bool) -> i64 {
    while start < end {
        let middle = start + (end - start) / 2;
        if holds(middle) {
            start = middle + 1;
        } else {
            end = middle;
        }
    }
    start
}

/// The numbers of the range that pass a test whose answer changes at most once.
pub(crate) fn passing(range: Range<i64>, holds: impl Fn(i64) -> bool) -> Range<i64> {
    let Range { start, end } = range;
    match (start < end).then(|| (holds(start), holds(end - 1))) {
        Some((true, true)) => range,
        Some((true, false)) => start..first_failing(range, holds),
        Some((false, true)) => first_failing(range, |value| !holds(value))..end,
        Some((false, false)) | None => start..start,
    }
}
