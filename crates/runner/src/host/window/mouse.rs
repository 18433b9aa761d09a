//! What the mouse did, worked out from one reading of its state to the next.

use crate::scene::stepper::input::{Input, Place};

pub struct Reading {
    pub place: Option<Place>,
    pub is_down: bool,
    /// The button has gone down since the last reading, though it may be up again.
    pub was_pressed: bool,
    pub scroll: f32,
}

#[derive(Default)]
pub struct PolledMouse {
    place: Option<Place>,
    is_down: bool,
    /// A touchpad scrolls by fractions of a notch.
    scrolled: f32,
}

impl PolledMouse {
    pub fn is_down(&self) -> bool {
        self.is_down
    }

    pub fn read(&mut self, now: Reading, inputs: &mut Vec<Input>) {
        if now.place != self.place {
            self.place = now.place;
            inputs.push(Input::Pointer(now.place));
        }
        if let Some(place) = now.place {
            let unseen = if now.was_pressed { &[false, true][..] } else { &[] };
            for &is_down in unseen.iter().chain([&now.is_down]) {
                if std::mem::replace(&mut self.is_down, is_down) != is_down {
                    inputs.push(if is_down { Input::Press(place) } else { Input::Release(place) });
                }
            }
        }
        // Each system has its own unit, so one reading is one notch at most.
        self.scrolled += now.scroll.clamp(-1.0, 1.0);
        if self.scrolled.abs() >= 1.0 {
            inputs.push(Input::Wheel(std::mem::take(&mut self.scrolled) as i32));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tap_between_two_readings_is_one_click_and_so_is_a_slow_one() {
        const AT: Place = (3, 4);
        for readings in [&[(true, false), (false, false)][..], &[(true, true), (false, true), (false, false)]]
        {
            let (mut mouse, mut inputs) = (PolledMouse::default(), Vec::new());
            for &(was_pressed, is_down) in readings {
                mouse.read(Reading { place: Some(AT), is_down, was_pressed, scroll: 0.0 }, &mut inputs);
            }
            assert_eq!(inputs, [Input::Pointer(Some(AT)), Input::Press(AT), Input::Release(AT)]);
        }
    }
}
