//! The functions that make colours, patterns and images.

use lang::{Diagnostic, Span};
use raster_core::{Color, Tile};
use rustc_hash::FxHashMap;

use super::code::Node;
use super::functions::Function;
use super::machine::Machine;
use super::{Images, Unreadable};
use crate::model::budget::ALLOCATION;
use crate::model::number::{channel, mixed};
use crate::model::value::Value;
use crate::model::{Canvas, Outcome};

/// Ink, paper and rows.
type Pattern<'a> = (Option<Color>, Option<Color>, Vec<&'a str>);

/// The script's patterns and images. Each is made once, however often a loop asks for it.
pub struct Tiles<'a> {
    images: &'a mut dyn Images,
    all: Vec<Tile>,
    patterns: FxHashMap<Pattern<'a>, u32>,
    images_by_name: FxHashMap<&'a str, u32>,
    images_by_file: FxHashMap<usize, u32>,
    image_pixels: u64,
}

impl<'a> Tiles<'a> {
    pub fn new(images: &'a mut dyn Images) -> Self {
        let (patterns, images_by_name, images_by_file) = Default::default();
        Tiles { images, all: Vec::new(), patterns, images_by_name, images_by_file, image_pixels: 0 }
    }

    pub fn get(&self, tile: u32) -> &Tile {
        &self.all[tile as usize]
    }

    fn add(&mut self, tile: Tile) -> u32 {
        self.all.push(tile);
        self.all.len() as u32 - 1
    }

    fn load(&mut self, name: &str) -> Result<u32, Unreadable> {
        let file = self.images.find(name)?;
        if let Some(&known) = self.images_by_file.get(&file) {
            return Ok(known);
        }
        let image = self.images.read(file)?;
        self.image_pixels += (image.width() * image.height()) as u64;
        if self.image_pixels > Canvas::MAX_PIXELS {
            return Err(format!(
                "the script's images together pass the limit of {} pixels",
                Canvas::MAX_PIXELS
            )
            .into());
        }
        let tile = self.add(image);
        self.images_by_file.insert(file, tile);

        Ok(tile)
    }
}

impl<'a> Machine<'a> {
    pub fn rgb(&mut self, arguments: &[Node], span: Span) -> Outcome<Color> {
        let [red, green, blue] = self.three_numbers(arguments)?;
        self.dim_colors.note(span, Function::Rgb, red.max(green).max(blue));
        Ok(Color::rgb(channel(red), channel(green), channel(blue)))
    }

    pub fn hsl(&mut self, arguments: &[Node], span: Span) -> Outcome<Color> {
        let [hue, saturation, lightness] = self.three_numbers(arguments)?;
        self.dim_colors.note(span, Function::Hsl, lightness);
        let fraction = |percent: f64| (percent / 100.0).clamp(0.0, 1.0) as f32;
        let hue = hue.rem_euclid(360.0) as f32;
        let color = csscolorparser::Color::from_hsla(hue, fraction(saturation), fraction(lightness), 1.0);
        let [red, green, blue, _] = color.to_rgba8();
        Ok(Color::rgb(red, green, blue))
    }

    pub fn mix(&mut self, arguments: &[Node]) -> Outcome<Color> {
        Ok(mixed(self.color(&arguments[0])?, self.color(&arguments[1])?, self.number(&arguments[2])?))
    }

    /// The rows are `ready_rows`, or else the arguments after the ink and the paper.
    pub fn pattern(&mut self, arguments: &[Node], ready_rows: &[&'static str], span: Span) -> Outcome<Value> {
        let ink = self.color_or_none(&arguments[0])?;
        let paper = arguments.get(1).map_or(Ok(None), |paper| self.color_or_none(paper))?;
        let row_nodes = arguments.get(2..).unwrap_or_default();
        let mut rows: Vec<&str> = ready_rows.to_vec();
        for node in row_nodes {
            rows.push(self.text(node)?);
        }
        let cells: usize = rows.iter().map(|row| row.len()).sum();

        let key = (ink, paper, rows);
        if let Some(&known) = self.tiles.patterns.get(&key) {
            return Ok(Value::Tile(known));
        }

        let rows = &key.2;
        row_nodes.iter().zip(rows).try_for_each(|(node, row)| check_row(row, rows[0].len(), node.span))?;
        // A growing table holds several times its entries, and a tile is collected by doubling.
        let bytes = 4 * size_of::<Pattern<'_>>()
            + 4 * ALLOCATION
            + size_of_val(&rows[..])
            + 2 * cells * size_of::<Color>();
        self.budget.allocate(bytes, span)?;
        let colors =
            rows.iter().flat_map(|row| row.bytes()).map(|cell| if cell == b'#' { ink } else { paper });
        let tile = self.tiles.add(Tile::new(rows[0].len(), colors).expect("the rows are whole"));
        self.tiles.patterns.insert(key, tile);
        Ok(Value::Tile(tile))
    }

    pub fn image(&mut self, file: &Node) -> Outcome<Value> {
        let name = self.text(file)?;
        if let Some(&known) = self.tiles.images_by_name.get(name) {
            return Ok(Value::Tile(known));
        }
        let tile = self.tiles.load(name).map_err(|Unreadable { reason, note }| {
            let error =
                Diagnostic::error(file.span, format!("cannot read the image `{name}`")).with_label(reason);
            note.into_iter().fold(error, Diagnostic::with_note)
        })?;
        self.tiles.images_by_name.insert(name, tile);
        Ok(Value::Tile(tile))
    }

    fn three_numbers(&mut self, nodes: &[Node]) -> Outcome<[f64; 3]> {
        Ok([self.number(&nodes[0])?, self.number(&nodes[1])?, self.number(&nodes[2])?])
    }

    fn color_or_none(&mut self, node: &Node) -> Outcome<Option<Color>> {
        match self.value(node)? {
            Value::Color(color) => Ok(Some(color)),
            Value::None => Ok(None),
            other => Err(other.type_of().instead_of("a colour or `none`", node.span)),
        }
    }
}

fn check_row(row: &str, width: usize, span: Span) -> Outcome {
    let message = match row.chars().find(|cell| !matches!(cell, '#' | '.' | ' ')) {
        Some(cell) => format!("a pattern cannot have `{cell}` in it"),
        None if row.is_empty() => "a row of a pattern cannot be empty".to_owned(),
        None if row.len() != width => format!("this row is {} wide, but the first is {width}", row.len()),
        None => return Ok(()),
    };
    Err(Diagnostic::error(span, message)
        .with_help("rows are equally wide, with `#` for ink and `.` or a space for paper"))
}
