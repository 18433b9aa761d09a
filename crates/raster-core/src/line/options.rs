//! The choices on which courses differ.

/// A line algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// `y = slope*x + b` for each x (x from y when steep), rounded exactly.
    Incremental,
    /// Pixel k is `round(start + k*d/M)` on each axis, exactly.
    Dda,
    /// DDA by repeated `f32` addition, drift included.
    DdaFloat,
    /// DDA in 16.16 fixed point.
    DdaFixed,
    /// Bresenham's integer decision value; a tie steps.
    Bresenham,
    /// The midpoint form of the same value; a tie stays.
    Midpoint,
    /// Bresenham's pixels; one decision plots a pixel from each end.
    Symmetric,
    /// Bresenham's pixels; one decision plots two.
    DoubleStep,
    /// Bresenham's pixels; the first of `gcd(dx, dy)` equal segments is computed and repeated.
    Gcd,
    /// Bresenham's pixels; one decision plots a whole run.
    RunSlice,
}

/// What a decision value of zero does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ties {
    /// The minor axis steps.
    Step,
    /// The minor axis stays.
    Stay,
}

impl Ties {
    /// Whether this decision value steps the minor axis.
    #[inline]
    pub(crate) fn steps(self, value: i64) -> bool {
        value >= i64::from(self == Self::Stay)
    }
}

/// How an exact position becomes a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// `floor(v + 1/2)`.
    #[default]
    HalfUp,
    /// Halves go away from zero, as in C's `round`.
    Away,
    /// Halves go to the even neighbour, as in Python's `round`.
    Even,
    /// C's `(int)v`.
    Trunc,
    /// C's `(int)(v + 0.5)`.
    TruncHalf,
}

impl Rounding {
    /// Rounds `floor + part/whole`, where `0 <= part < whole`.
    #[inline]
    pub(crate) fn exact(self, floor: i64, part: i64, whole: i64) -> i64 {
        let (past_half, half) = (2 * part > whole, 2 * part == whole);
        floor
            + match self {
                Self::HalfUp => i64::from(past_half || half),
                Self::Away => i64::from(past_half || half && floor >= 0),
                Self::Even => i64::from(past_half || half && floor % 2 != 0),
                Self::Trunc => i64::from(floor < 0 && part > 0),
                Self::TruncHalf => {
                    let up = i64::from(past_half || half);
                    up + i64::from(floor + up < 0 && !half)
                }
            }
    }

    /// Rounds as C does: the `float` is widened to `double` first.
    #[inline]
    pub(crate) fn float(self, value: f32) -> i32 {
        let value = f64::from(value);
        match self {
            Self::HalfUp => {
                let truncated = (value + 0.5) as i32;
                truncated.saturating_sub(i32::from(f64::from(truncated) > value + 0.5))
            }
            Self::Away => libm::round(value) as i32,
            Self::Even => libm::rint(value) as i32,
            Self::Trunc => value as i32,
            Self::TruncHalf => (value + 0.5) as i32,
        }
    }
}

/// How a line is drawn. An option that the method has no use for is ignored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm. With none, drawing takes the fastest way to Bresenham's pixels.
    pub method: Option<Method>,
    /// For the integer methods. With none, `Midpoint` stays and the others step.
    pub ties: Option<Ties>,
    /// For `Incremental`, `Dda` and `DdaFloat`.
    pub rounding: Rounding,
    /// Start from the smaller end (by x, then y), so that both directions give the same pixels.
    pub ordered: bool,
    /// Add, at each diagonal step, the corner pixel nearer the true line.
    pub sealed: bool,
}

impl Options {
    /// The tie rule in force.
    #[inline]
    pub fn tie_rule(&self) -> Ties {
        self.ties.unwrap_or(if self.method == Some(Method::Midpoint) { Ties::Stay } else { Ties::Step })
    }
}

impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self { method: Some(method), ..Self::default() }
    }
}
