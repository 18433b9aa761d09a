//! clipline draws only lines, and leaves out their last pixel.

use clipline::Clip;

use crate::timing::Job;
use crate::workload::{HEIGHT, INK, Kind, WIDTH, Workload};

pub fn job(workload: &Workload) -> Option<Job<'_>> {
    if workload.kind != Kind::Lines {
        return None;
    }
    Some(Box::new(|canvas| {
        let (width, pixels) = (WIDTH as usize, &mut canvas[..(WIDTH * HEIGHT) as usize]);
        let clip = Clip::<i32>::from_size(WIDTH as u32, HEIGHT as u32).expect("the canvas is not empty");
        for line in workload.shapes().filter_map(|n| clip.line_b_proj(n[0], n[1], n[2], n[3])) {
            // SAFETY: clipline yields only pixels within `clip`, and `pixels` has all of those.
            line.for_each(|(x, y)| unsafe {
                *pixels.get_unchecked_mut(y as usize * width + x as usize) = INK
            });
        }
    }))
}
