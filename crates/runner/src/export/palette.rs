//! The colours that a terminal has, and the escape codes that choose them.

use raster_core::Color;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Palette {
    /// The 16 colours of ANSI.
    Basic,
    /// The 256 of xterm.
    Indexed,
    /// 24 bits.
    Full,
}

/// As xterm shows them.
const BASIC: [u32; 16] = [
    0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
    0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
const CUBE_LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    Basic(u8),
    Indexed(u8),
    Full(Color),
}

impl Palette {
    /// The nearest that it has. Only the background gets the background's, so that nothing drawn vanishes.
    pub fn code(self, color: Color, background: Color) -> Code {
        let (code, numbers): (fn(u8) -> Code, _) = match self {
            Self::Full => return Code::Full(color),
            Self::Basic => (Code::Basic, 0..=15),
            // A theme may change the first 16.
            Self::Indexed => (Code::Indexed, 16..=255),
        };
        let nearest = |color: Color, except: Option<u8>| {
            let others = numbers.clone().filter(|&number| Some(number) != except);
            others.min_by_key(|&number| squared_distance(color, numbered(number)))
        };
        let taken = if color == background { None } else { nearest(background, None) };
        code(nearest(color, taken).unwrap_or_default())
    }
}

fn numbered(number: u8) -> Color {
    let level = |place: u8| CUBE_LEVELS[usize::from((number - 16) / place % 6)];
    match number {
        ..16 => Color::from_u32(BASIC[usize::from(number)]),
        16..232 => Color::rgb(level(36), level(6), level(1)),
        232.. => Color::from_u32(0x01_0101 * u32::from(8 + 10 * (number - 232))),
    }
}

fn squared_distance(a: Color, b: Color) -> u32 {
    a.channels().into_iter().zip(b.channels()).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}

impl Code {
    pub fn as_ink(self) -> String {
        self.parameters(30)
    }

    pub fn as_paper(self) -> String {
        self.parameters(40)
    }

    /// `black` is the code of the first basic colour, from which the others are counted.
    fn parameters(self, black: u8) -> String {
        match self {
            Self::Basic(number @ ..8) => (black + number).to_string(),
            Self::Basic(bright) => (black + 60 + bright - 8).to_string(),
            Self::Indexed(number) => format!("{};5;{number}", black + 8),
            Self::Full(color) => {
                let [red, green, blue] = color.channels();
                format!("{};2;{red};{green};{blue}", black + 8)
            }
        }
    }
}
