//! OpenCV and libgd, through the wrappers in `native/`. One call draws a whole workload.

use crate::timing::Job;
use crate::workload::{HEIGHT, INK, Kind, WIDTH, Workload};

/// As in `native/batch.h`.
#[repr(C)]
struct Batch {
    kind: Kind,
    numbers: *const i32,
    count: usize,
    per_shape: usize,
    pixels: *mut u32,
    width: i32,
    height: i32,
    ink: u32,
}

unsafe extern "C" {
    #[cfg(opencv)]
    fn opencv_draw(batch: &Batch);
    #[cfg(libgd)]
    fn libgd_draw(batch: &Batch);
}

#[cfg(opencv)]
pub fn opencv(workload: &Workload) -> Option<Job<'_>> {
    let is_stroke = matches!(workload.kind, Kind::WideLines | Kind::WuLines);
    (is_flat(workload.kind) || is_stroke).then(|| job(workload, opencv_draw))
}

#[cfg(libgd)]
pub fn libgd(workload: &Workload) -> Option<Job<'_>> {
    is_flat(workload.kind).then(|| job(workload, libgd_draw))
}

/// The kinds that both wrappers draw.
fn is_flat(kind: Kind) -> bool {
    use Kind::*;
    matches!(kind, Lines | Circles | Ellipses | Discs | Triangles | Polygons | Flood)
}

fn job(workload: &Workload, draw: unsafe extern "C" fn(&Batch)) -> Job<'_> {
    let Workload { kind, ref numbers, per_shape, .. } = *workload;
    Box::new(move |canvas| {
        let pixels = canvas[..(WIDTH * HEIGHT) as usize].as_mut_ptr();
        let (count, numbers) = (numbers.len(), numbers.as_ptr());
        let batch = Batch { kind, numbers, count, per_shape, pixels, width: WIDTH, height: HEIGHT, ink: INK };
        // SAFETY: a workload holds whole shapes of its kind, the canvas has the size given, and both
        // libraries clip to it.
        unsafe { draw(&batch) }
    })
}
