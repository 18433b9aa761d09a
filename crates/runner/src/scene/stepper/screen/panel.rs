//! The side panel: the statement in hand, its working and its table, and any warnings.

use lang::Diagnostic;
use raster_core::Color;

use super::{RULE, table};
use crate::scene::stepper::layout::Layout;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::{Font, wrapped};
use crate::scene::theme;
use crate::scene::timeline::{Position, Timeline};
use crate::script::Script;

/// The working gives way until the table has room for its header and this many rows.
const FEWEST_ROWS: i32 = 5;
const WARNING_PAPER: Color = Color::from_u32(0xfff4d6);
const WARNING_INK: Color = Color::from_u32(0x7a4b00);

/// What is left of the panel, as it is written from the top down.
struct Column<'a> {
    surface: &'a mut Surface,
    room: Area,
}

impl Column<'_> {
    fn paragraph(&mut self, text: &str, font: Font, color: Color, most_lines: i32) {
        let most_lines = most_lines.min(self.room.height() / font.height()).max(0) as usize;
        for line in wrapped(text, font.columns_in(self.room.width()), most_lines) {
            self.surface.write((self.room.left, self.room.top), &line, font, color);
            self.room.top += font.height();
        }
    }

    fn rule(&mut self, gap: i32) {
        self.surface.fill(Area::new(self.room.left, self.room.top + gap, self.room.width(), 1), RULE);
        self.room.top += 2 * gap + 1;
    }

    /// As many of the lines as fit above `bottom`, in the largest font that takes them all if one does.
    fn working(&mut self, lines: &[String], font: Font, bottom: i32) {
        const HANGING: usize = 2;
        let broken = |font: Font, line: &String| {
            let columns = font.columns_in(self.room.width());
            let first = wrapped(line, columns, 2).into_iter().next().unwrap_or_default();
            let rest =
                wrapped(line.get(first.len()..).unwrap_or_default().trim_start(), columns - HANGING, 4);
            let rest = rest.into_iter().map(|more| " ".repeat(HANGING) + &more);
            std::iter::once(first).chain(rest).collect::<Vec<_>>()
        };
        let height = |font: Font, count: usize| count as i32 * font.height();
        let fits = |&font: &Font| {
            self.room.top + height(font, lines.iter().map(|line| broken(font, line).len()).sum()) <= bottom
        };
        let font = font.and_smaller().take(2).find(fits).unwrap_or(font.larger(-1));
        for paragraph in lines.iter().map(|line| broken(font, line)).collect::<Vec<_>>() {
            if self.room.top + height(font, paragraph.len()) > bottom {
                break;
            }
            paragraph.iter().for_each(|line| self.paragraph(line, font, theme::INK, 1));
        }
    }
}

pub fn paint(surface: &mut Surface, layout: &Layout, timeline: &Timeline<Script>, warnings: &[Diagnostic]) {
    let (font, small, padding, script) =
        (layout.font, layout.small_font(), layout.padding(), timeline.script());
    if layout.panel.is_empty() {
        return;
    }
    surface.fill(layout.panel, theme::PAPER);
    surface.outline(
        Area { right: layout.panel.right + 1, bottom: layout.panel.bottom + 1, ..layout.panel },
        1,
        RULE,
    );
    let Some(moment) = timeline.moment() else { return };
    let bottom = layout.panel.bottom - warning(surface, layout, script, warnings, moment.command.span);
    let mut column =
        Column { surface, room: Area { bottom, ..layout.panel }.inset(padding, padding * 2 / 3) };
    let is_roomy = column.room.height() >= 14 * font.height();

    if is_roomy {
        let (line, number, count) =
            (script.line_of(moment.command), moment.statement + 1, timeline.statement_count());
        column.paragraph(&format!("line {line} · statement {number} of {count}"), small, theme::MUTED, 1);
    }
    column.paragraph(
        &script.statement(moment.command),
        font.bold(),
        theme::INK,
        if is_roomy { 2 } else { 1 },
    );
    column.rule(padding / 2);

    let nearest = match moment.position {
        Position::Start => 0,
        Position::At { step, .. } => step,
        Position::End => moment.recording.step_count() - 1,
    };
    let Some(step) = moment.recording.step(nearest) else {
        let why =
            if moment.recording.is_at_once() { "`--trace` prints its table." } else { "It has no steps." };
        return column.paragraph(why, small, theme::MUTED, 3);
    };
    let heading = step.heading();
    column.paragraph(&heading.title, small.bold(), theme::BLUE, 2);
    column.room.top += padding / 4;
    let table_top = column.room.bottom - (FEWEST_ROWS + 1) * table::row_height(font) - padding;
    column.working(&heading.preamble(), small, table_top);
    column.room.top += padding / 2;
    table::paint(column.surface, column.room, font, &moment, nearest, &heading.columns);
}

/// A strip at the bottom for the warning about this statement, or else the first. Returns its height.
fn warning(
    surface: &mut Surface,
    layout: &Layout,
    script: &Script,
    warnings: &[Diagnostic],
    at: lang::Span,
) -> i32 {
    let Some(warning) = warnings.iter().find(|warning| warning.span() == at).or(warnings.first()) else {
        return 0;
    };
    let (font, padding, panel) = (layout.small_font(), layout.padding(), layout.panel);
    let more = if warnings.len() > 1 { format!(" (and {} more)", warnings.len() - 1) } else { String::new() };
    let (line, message) = (script.source.line_of(warning.span()), lang::printable(warning.message()));
    let text = format!("Warning on line {line}: {message}{more}");
    let lines = wrapped(&text, font.columns_in(panel.width() - 2 * padding), 3).len() as i32;
    let strip = Area { top: panel.bottom - lines * font.height() - padding, left: panel.left + 1, ..panel };
    surface.fill(strip, WARNING_PAPER);
    let room = Area { top: strip.top, ..panel }.inset(padding, padding / 2);
    Column { surface, room }.paragraph(&text, font, WARNING_INK, lines);
    strip.height()
}
