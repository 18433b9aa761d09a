//! Arithmetic that is the same on every machine.

use raster_core::Color;

/// Halves go up.
#[inline]
pub fn round(value: f64) -> f64 {
    if value as i64 as f64 == value {
        return value;
    }
    // Adding a half first would round 0.49999999999999994 up.
    let floor = value.floor();
    floor + f64::from(value - floor >= 0.5)
}

/// It takes the divisor's sign.
pub fn remainder(dividend: f64, divisor: f64) -> f64 {
    let (whole_dividend, whole_divisor) = (dividend as i32, divisor as i32);
    let rest = if f64::from(whole_dividend) == dividend
        && f64::from(whole_divisor) == divisor
        && whole_divisor > 0
    {
        f64::from(whole_dividend % whole_divisor)
    } else {
        libm::fmod(dividend, divisor)
    };
    if rest != 0.0 && (rest < 0.0) != (divisor < 0.0) { rest + divisor } else { rest }
}

/// The angle is folded into the first quadrant exactly, so mirrored angles give mirrored pixels.
pub fn sin(degrees: f64) -> f64 {
    let turn = remainder(degrees.abs(), 360.0);
    let half = if turn < 180.0 { turn } else { turn - 180.0 };
    let angle = half.min(180.0 - half);
    let size = if angle == 30.0 { 0.5 } else { libm::sin(angle.to_radians()) };
    if (turn < 180.0) == (degrees >= 0.0) { size } else { -size }
}

pub fn cos(degrees: f64) -> f64 {
    sin(90.0 - remainder(degrees.abs(), 360.0))
}

/// Held to 0 to 255, as in CSS.
pub fn channel(value: f64) -> u8 {
    round(value) as u8
}

pub fn mixed(from: Color, to: Color, fraction: f64) -> Color {
    let (from, to) = (from.channels().map(f64::from), to.channels().map(f64::from));
    let [red, green, blue] =
        [0, 1, 2].map(|i| channel(from[i] + (to[i] - from[i]) * fraction.clamp(0.0, 1.0)));
    Color::rgb(red, green, blue)
}
