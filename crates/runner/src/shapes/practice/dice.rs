//! SplitMix64. A library's generator may change between its versions, and a seed's exercises must not.

use std::ops::RangeInclusive;

use super::Place;

pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u32) -> Self {
        Self(seed.into())
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn among(&mut self, range: RangeInclusive<i32>) -> i32 {
        range.start() + (self.next() % (u64::from(range.end().abs_diff(*range.start())) + 1)) as i32
    }

    pub fn place(&mut self, range: RangeInclusive<i32>) -> Place {
        (self.among(range.clone()), self.among(range))
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.next() % choices.len() as u64) as usize]
    }
}
