//! Text, against the font's own renderer.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, iso_8859_1, iso_8859_2, iso_8859_5, iso_8859_7};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::{Drawable, geometry, text};
use proptest::prelude::*;
use raster_core::text::Align;
use raster_core::{Rect, ShapeError, Text, YAxis};

use crate::support::*;

/// With y down, and the left of the baseline at the origin.
fn rendered(string: &str, font: &MonoFont) -> Pixels {
    let (mut display, style) = (MockDisplay::new(), MonoTextStyle::new(font, BinaryColor::On));
    text::Text::new(string, geometry::Point::new(0, 10), style).draw(&mut display).unwrap();
    let inked = points(Rect::new((0, 0), (63, 15)))
        .filter(|p| display.get_pixel(geometry::Point::new(p.x, p.y)).is_some());
    inked.map(wide).map(|(x, y)| (x, y - 10)).collect()
}

fn written(string: &str) -> Pixels {
    covered(&Text::new((0, 0), string, YAxis::Down), Rect::ALL)
}

#[test]
fn letters_stand_on_the_baseline() {
    #[rustfmt::skip]
    let picture = [
        "#####.......#####",
        "..#.........#...#",
        "..#...#...#.#...#",
        "..#...#...#.#...#",
        "..#...#..##.#...#",
        "..#....##.#.#...#",
        "..#.......#.#####",
        "......#...#......",
        ".......###.......",
    ];
    let cells =
        picture.iter().zip(-6..).flat_map(|(row, y)| row.match_indices('#').map(move |(x, _)| (x as i64, y)));
    assert_eq!(written("Ty漢"), cells.collect());
}

#[test]
fn each_letter_is_the_fonts() {
    let latin = (' '..='~').chain('\u{a0}'..='ÿ').map(|letter| (letter, &iso_8859_1::FONT_6X10));
    let others =
        [('ő', &iso_8859_2::FONT_6X10), ('Ж', &iso_8859_5::FONT_6X10), ('π', &iso_8859_7::FONT_6X10)];
    for (letter, font) in latin.chain(others) {
        assert_eq!(written(&letter.to_string()), rendered(&letter.to_string(), font), "{letter}");
    }
}

#[test]
fn missing_letters_and_bad_sizes_are_told() {
    let text = Text::new((0, 0), "a?漢é\n\u{7f}Ω", YAxis::Up);
    assert!(text.missing().eq(['漢', '\n', '\u{7f}']));
    assert_eq!([0, 4097].map(|size| text.sized(size)), [Err(ShapeError::TextSize); 2]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn text_is_enlarged_aligned_and_upright(
        letters in prop::collection::vec(prop::char::range(' ', '~'), 0..7), anchor in anywhere(),
        size in prop_oneof![1..4_u32, Just(4096)], align in 0..3_usize, is_up: bool, shift in near(12),
    ) {
        let string = String::from_iter(&letters);
        let mut text =
            Text::new(anchor, &string, if is_up { YAxis::Up } else { YAxis::Down }).sized(size).unwrap();
        text.align = [Align::Left, Align::Center, Align::Right][align];
        let (glyphs, size, (x, y)) =
            (rendered(&string, &iso_8859_1::FONT_6X10), i64::from(size), wide(anchor));
        let left = x - ((6 * letters.len() as i64 - 1) * size - 1) * align as i64 / 2;
        let window = window_about((x + i64::from(shift.x), y + i64::from(shift.y)), 25);
        let is_inked = |pixel: &(i64, i64)| {
            let height = if is_up { pixel.1 - y } else { y - pixel.1 };
            glyphs.contains(&((pixel.0 - left).div_euclid(size), -height.div_euclid(size)))
        };
        let expected: Pixels = points(window).map(wide).filter(is_inked).collect();
        prop_assert_eq!(&text.steps().flat_map(|step| covered(&step, window)).collect::<Pixels>(), &expected);
        prop_assert_eq!(drawn(&text, window), expected);
    }
}
