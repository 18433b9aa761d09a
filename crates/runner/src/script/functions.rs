//! Every built-in function and constant.

use std::ops::RangeInclusive;

use raster_core::Color;

/// How a function is called.
#[derive(Debug)]
pub struct Signature {
    pub name: &'static str,
    /// One in square brackets may be left out, and `…` stands for any number more of the one before.
    pub parameters: &'static [&'static str],
    pub function: Function,
    pub about: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Math(Math),
    Rgb,
    Hsl,
    Mix,
    Pattern,
    /// A pattern with these rows.
    Tile(&'static [&'static str]),
    Image,
    Uv,
}

/// A function from numbers to a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Math {
    Sin,
    Cos,
    Tan,
    Atan2,
    Sqrt,
    Abs,
    Min,
    Max,
    Floor,
    Ceil,
    Round,
    Log2,
    Ln,
    Exp,
}

const fn signature(
    name: &'static str,
    parameters: &'static [&'static str],
    function: Function,
    about: &'static str,
) -> Signature {
    Signature { name, parameters, function, about }
}

const TILE: &[&str] = &["INK", "[PAPER]"];
const CROSSHATCH: &[&str] = &["#.....", ".#...#", "..#.#.", "...#..", "..#.#.", ".#...#"];

#[rustfmt::skip]
pub static FUNCTIONS: [Signature; 24] = [
    signature("sin", &["DEGREES"], Function::Math(Math::Sin), "the sine"),
    signature("cos", &["DEGREES"], Function::Math(Math::Cos), "the cosine"),
    signature("tan", &["DEGREES"], Function::Math(Math::Tan), "the tangent"),
    signature("atan2", &["Y", "X"], Function::Math(Math::Atan2), "the direction of (X, Y), from -180 to 180 degrees"),
    signature("sqrt", &["V"], Function::Math(Math::Sqrt), "the square root"),
    signature("abs", &["V"], Function::Math(Math::Abs), "V without its sign"),
    signature("min", &["A", "B", "…"], Function::Math(Math::Min), "the least"),
    signature("max", &["A", "B", "…"], Function::Math(Math::Max), "the greatest"),
    signature("floor", &["V"], Function::Math(Math::Floor), "the whole number at or below V"),
    signature("ceil", &["V"], Function::Math(Math::Ceil), "the whole number at or above V"),
    signature("round", &["V"], Function::Math(Math::Round), "floor(V + 1/2), as for a coordinate"),
    signature("log2", &["V"], Function::Math(Math::Log2), "the logarithm to base 2"),
    signature("ln", &["V"], Function::Math(Math::Ln), "the natural logarithm"),
    signature("exp", &["V"], Function::Math(Math::Exp), "e to the power V"),
    signature("rgb", &["R", "G", "B"], Function::Rgb, "red, green and blue, each held to 0 to 255"),
    signature("hsl", &["H", "S", "L"], Function::Hsl, "hue in degrees; saturation and lightness, 0 to 100"),
    signature("mix", &["A", "B", "T"], Function::Mix, "colour A at T = 0, colour B at T = 1"),
    signature("pattern", &["INK", "PAPER", "ROW", "…"], Function::Pattern, "a tile from rows such as \"##..\", where # is ink"),
    signature("checker", TILE, Function::Tile(&["##..", "##..", "..##", "..##"]), "squares of 2 by 2 pixels"),
    signature("hatch", TILE, Function::Tile(&["...#", "..#.", ".#..", "#..."]), "diagonal lines, 4 pixels apart"),
    signature("crosshatch", TILE, Function::Tile(CROSSHATCH), "both diagonals, 6 pixels apart"),
    signature("dots", TILE, Function::Tile(&["....", "..#.", "....", "#..."]), "staggered dots"),
    signature("image", &["FILE"], Function::Image, "a PNG, JPEG, BMP or PPM file, relative to the script"),
    signature("uv", &["U", "V"], Function::Uv, "after a vertex: its place on the paint, 0 to 1 from top left"),
];

impl Signature {
    pub fn named(word: &str) -> Option<&'static Signature> {
        FUNCTIONS.iter().find(|signature| signature.name.eq_ignore_ascii_case(word))
    }

    /// As in `mix(A, B, T)`.
    pub fn usage(&self) -> String {
        format!("{}({})", self.name, self.parameters.join(", "))
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> RangeInclusive<usize> {
        let required = self.parameters.iter().filter(|name| !name.starts_with(['[', '…'])).count();
        required..=if self.parameters.contains(&"…") { usize::MAX } else { self.parameters.len() }
    }
}

/// A built-in word that is a value.
#[derive(Clone, Copy, Debug)]
pub enum Constant {
    Number(f64),
    Color(Color),
    None,
}

const CONSTANTS: [(&str, Constant); 3] = [
    ("pi", Constant::Number(std::f64::consts::PI)),
    ("π", Constant::Number(std::f64::consts::PI)),
    ("none", Constant::None),
];

impl Constant {
    pub fn named(word: &str) -> Option<Constant> {
        let color = || {
            csscolorparser::NAMED_COLORS
                .get(word.into())
                .map(|&[r, g, b]| Constant::Color(Color::rgb(r, g, b)))
        };
        CONSTANTS
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(word))
            .map(|&(_, constant)| constant)
            .or_else(color)
    }

    pub fn names<'a>() -> impl Iterator<Item = &'a str> {
        CONSTANTS.iter().map(|&(name, _)| name).chain(color_names())
    }
}

/// The CSS colour names.
pub fn color_names<'a>() -> impl Iterator<Item = &'a str> {
    csscolorparser::NAMED_COLORS.keys().map(|name| name.as_str())
}
