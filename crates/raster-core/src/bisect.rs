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
