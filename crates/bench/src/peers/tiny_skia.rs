//! tiny-skia with its paths built beforehand. Thin strokes are hairlines, and only `wu` lines are blended.

use tiny_skia::{BlendMode, FillRule, LineCap, Paint, Path, PathBuilder, PixmapMut, Rect, Stroke, Transform};

use crate::timing::Job;
use crate::workload::{HEIGHT, Kind, STROKE_WIDTH, WIDTH, Workload};

fn path(kind: Kind, numbers: &[i32]) -> Option<Path> {
    let centered = |index: usize| numbers[index] as f32 + 0.5;
    if matches!(kind, Kind::Circles | Kind::Ellipses | Kind::Discs) {
        let (a, b) = (numbers[2] as f32, *numbers.last()? as f32);
        return PathBuilder::from_oval(Rect::from_xywh(centered(0) - a, centered(1) - b, 2.0 * a, 2.0 * b)?);
    }
    let mut builder = PathBuilder::new();
    builder.move_to(centered(0), centered(1));
    if kind == Kind::Beziers {
        builder.cubic_to(centered(2), centered(3), centered(4), centered(5), centered(6), centered(7));
    } else {
        (2..numbers.len()).step_by(2).for_each(|index| builder.line_to(centered(index), centered(index + 1)));
    }
    builder.finish()
}

pub fn job(workload: &Workload) -> Option<Job<'_>> {
    let is_stroked = match workload.kind {
        Kind::Lines | Kind::Circles | Kind::Ellipses | Kind::WideLines | Kind::WuLines | Kind::Beziers => {
            true
        }
        Kind::Discs | Kind::Triangles | Kind::Polygons => false,
        _ => return None,
    };
    let paths: Vec<Path> = workload.shapes().filter_map(|numbers| path(workload.kind, numbers)).collect();
    let anti_alias = workload.kind == Kind::WuLines;
    let mut paint = Paint { anti_alias, blend_mode: BlendMode::Source, ..Paint::default() };
    paint.set_color_rgba8(255, 0, 0, 255);
    let stroke = match workload.kind {
        Kind::WideLines => {
            Stroke { width: STROKE_WIDTH as f32, line_cap: LineCap::Round, ..Stroke::default() }
        }
        _ => Stroke { width: 0.0, ..Stroke::default() },
    };
    Some(Box::new(move |canvas| {
        let pixmap = PixmapMut::from_bytes(bytemuck::cast_slice_mut(canvas), WIDTH as u32, HEIGHT as u32);
        let mut pixmap = pixmap.expect("the canvas has this size");
        for path in &paths {
            if is_stroked {
                pixmap.stroke_path(path, &paint, &stroke, Transform::identity(), None);
            } else {
                pixmap.fill_path(path, &paint, FillRule::EvenOdd, Transform::identity(), None);
            }
        }
    }))
}
