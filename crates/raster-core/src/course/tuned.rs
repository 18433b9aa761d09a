//! A small curve of which a good part is visible: list every crossing, then look only at the turns.
//!
//! Most turns leave no corner. The few that may are thinned by the readable rule.

use alloc::{vec, vec::Vec};
use core::hint::select_unpredictable;

use super::flatten::{self, MOST_STEPS};
use super::listing::{Listing, ROW, Vertex, pack, unpack, widen};
use super::thin::{Bend, CONTEXT, Role, is_in_diamond, is_tip};
use super::{Area, Chain, Crossings, TOLERANCE};
use crate::fine::Fine;
use crate::{Band, Color, Point, Position, Rect, Shape, Span, vector};

/// The longest side of a curve's box.
const LARGEST: f64 = 4096.0;
/// With that, this bounds the list of pixels.
const MOST_POINTS: usize = 1024;

pub(super) struct Small<'a> {
    chain: &'a Chain<'a>,
    /// A box that holds its pixels.
    hull: Rect,
}

impl<'a> Small<'a> {
    #[inline]
    pub fn new(chain: &'a Chain<'a>, window: Rect) -> Option<Self> {
        // The border allows for rounding error in the course.
        let area = Area::around(chain.points.iter().copied()).grown(1.0 / 64.0);
        let hull = area.pixels()?;
        let visible = hull.intersection(window)?;
        let is_small = area.size() <= LARGEST.min(8.0 * (visible.width() + visible.height()) as f64);
        let is_simple = chain.points.len() <= MOST_POINTS && !chain.closed;
        (is_small && is_simple && Area::from(Rect::ALL).holds(area)).then_some(Self { chain, hull })
    }

    pub fn cover(self, window: Rect, sink: &mut impl FnMut(Span)) {
        let Point { x: left, y: bottom } = self.hull.min;
        for (x, y) in self.pixels().into_iter().skip(1).map(unpack) {
            Point::new(left + x as i32, bottom + y as i32).cover(window, sink);
        }
    }

    pub fn draw(self, band: &mut Band<'_>, color: Color) {
        if self.hull.intersection(band.bounds) != Some(self.hull) {
            return self.cover(band.bounds, &mut band.sink(color));
        }
        let (origin, stride) = (band.address_inside(self.hull.min) as i64, band.y_stride());
        let pixels = &mut *band.pixels;
        for &pixel in &self.pixels()[1..] {
            let address = origin + i64::from(pixel) + unpack(pixel).1 * (stride - i64::from(ROW));
            pixels[address as usize] = color.to_u32();
        }
    }

    /// Packed, in no order, after one that is none of them.
    fn pixels(&self) -> Vec<i32> {
        vector::widest(
            #[inline(always)]
            || {
                let course = self.course();
                Listing::new(&course).mended(&course)
            },
        )
    }

    #[inline(always)]
    fn course(&self) -> Vec<Vertex> {
        let origin = Fine::from(self.hull.min);
        let place = |at: Position| {
            let Fine { x, y } = Fine::snap(at) - origin;
            [x as i32, y as i32]
        };
        if let Ok(cubic) = <[Position; 4]>::try_from(&*self.chain.points)
            && self.chain.degree == 3
            && let steps @ ..=MOST_STEPS = flatten::steps(&cubic, TOLERANCE)
        {
            let mut course = vec![place(cubic[0]); steps as usize + 1];
            for (step, vertex) in (1..).zip(&mut course[1..]) {
                *vertex = place(flatten::point(&cubic, step, steps));
            }
            course[steps as usize] = place(cubic[3]);
            return course;
        }
        self.chain.clone().course(TOLERANCE, Area::ALL).map(place).collect()
    }
}

impl Listing {
    /// Adds what the turns add, and drops the corners that can go.
    #[inline(always)]
    fn mended(mut self, course: &[Vertex]) -> Vec<i32> {
        let (mut bend, mut next) = (None, 0);
        for turn in 0..self.turns.len() {
            if turn >= next && !self.takes_plainly(course, turn) {
                next = self.mend(course, turn, bend.get_or_insert_with(Bend::new));
            }
        }
        self.pixels.swap_remove(self.start(self.turns.len() - 1) + 1);
        self.pixels
    }

    /// Mends a turn and those that are close to it, and gives the number of the next.
    fn mend(&mut self, course: &[Vertex], turn: usize, bend: &mut Bend) -> usize {
        let (context, last) = (CONTEXT as usize, self.turns.len() - 1);
        let is_apart = |earlier: usize| self.start(earlier + 1) - self.start(earlier) >= 2 * context;
        let first_turn = (1..=turn).rfind(|&turn| is_apart(turn - 1)).unwrap_or(0);
        let last_turn = (turn..last).find(|&turn| is_apart(turn)).unwrap_or(last);
        let low = (self.start(first_turn) - context).max(self.start(0));
        let high = (self.start(last_turn) + context).min(self.start(last));

        let start_at = |vertex: usize| self.starts[vertex] as usize;
        let from =
            (0..=self.turns[first_turn] as usize).rfind(|&vertex| start_at(vertex) <= low).unwrap_or(0);
        let mut turn = first_turn;
        for vertex in from..course.len() {
            let at = widen(course[vertex]);
            let role = match turn <= last_turn && self.turns[turn] as usize == vertex {
                true if turn == 0 || turn == last => Role::End,
                true => Role::Turn,
                false => Role::Passing,
            };
            turn += usize::from(role != Role::Passing);
            bend.reach(at, role, true);
            let Some(&to) = course.get(vertex + 1) else { break };
            let [start, end] = [start_at(vertex), start_at(vertex + 1)];
            let kept = Crossings::major(at, widen(to)).split_at((end.min(high) - start) as i64).0;
            bend.cross(kept.split_at(low.saturating_sub(start) as i64).1, true);
            if end >= high && turn > last_turn {
                break;
            }
        }
        // The first end is drawn in any case.
        let harmless = self.pixels[1];
        self.pixels[low..high].fill(harmless);
        bend.settle(|pixel| self.pixels.push(pack(pixel)));
        last_turn + 1
    }

    /// The index of the first pixel after the turn with this number.
    #[inline(always)]
    fn start(&self, turn: usize) -> usize {
        self.starts[self.turns[turn] as usize] as usize
    }

    /// Adds the pixel of the turn with this number if it is needed, unless there may be a corner about it.
    #[inline(always)]
    fn takes_plainly(&mut self, course: &[Vertex], turn: usize) -> bool {
        let (vertex, start) = (widen(course[self.turns[turn] as usize]), self.start(turn));
        let [a, b, c, d] = [start - 2, start - 1, start, start + 1].map(|index| self.pixels[index]);
        let own = pack(vertex.pixel());
        let gap = if turn == 0 { usize::MAX } else { start - self.start(turn - 1) };
        // Three pixels in a row make a corner only if the outer two touch diagonally.
        let is_diagonal = |one: i32, other: i32| ((one - other).abs() - ROW).abs() == 1;
        if (own != b) & (own != c) & (is_in_diamond(vertex) | is_tip(vertex, [b, c].map(unpack))) {
            // An end is in the list already, so there is a turn after this one.
            let is_apart = gap.min(self.start(turn + 1) - start) > 2;
            let is_plain = is_apart & !(is_diagonal(a, own) | is_diagonal(b, c) | is_diagonal(own, d));
            self.pixels.extend(is_plain.then_some(own));
            return is_plain;
        }
        let has_corner =
            select_unpredictable(b == c, is_diagonal(a, d), is_diagonal(a, c) | is_diagonal(b, d));
        let is_crowded = (gap == 0) | (b == c) & ((a == b) | (c == d));
        !has_corner & !is_crowded
    }
}
