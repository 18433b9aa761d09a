//! Trigonometry in degrees.

/// The sine and the cosine of an angle in degrees, the same on every machine.
///
/// They are exact where they are 0, ±1/2 or ±1, and mirrored angles give mirrored values. An angle that
/// is not finite gives NaN.
#[inline]
pub fn sin_cos(degrees: f64) -> (f64, f64) {
    let turn = if degrees.abs() < 360.0 { degrees } else { libm::fmod(degrees, 360.0) };
    (sin(turn), sin(90.0 - turn.abs()))
}

/// Folds an angle of less than a turn into the first quadrant, which is exact in degrees.
fn sin(degrees: f64) -> f64 {
    let turn = degrees.abs();
    let half = if turn < 180.0 { turn } else { turn - 180.0 };
    let angle = half.min(180.0 - half);
    let size = if angle == 30.0 { 0.5 } else { libm::sin(angle.to_radians()) };
    // Subtracting from zero never gives -0.
    if (turn < 180.0) == (degrees >= 0.0) { size } else { 0.0 - size }
}
