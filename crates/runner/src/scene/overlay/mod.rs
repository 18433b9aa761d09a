//! The overlay of the step in hand.

#[cfg(test)]
mod tests;

use std::borrow::Borrow;

use super::timeline::{Position, Timeline};
use crate::model::overlay::{Figure, MOST_LINES, Overlay, Role};
use crate::script::Script;

impl Overlay {
    pub fn of(timeline: &Timeline<impl Borrow<Script>>) -> Self {
        let Some(moment) = timeline.moment() else {
            return Self { sentence: "The script draws nothing".into(), ..Self::default() };
        };
        let (mut overlay, step) = (Self::default(), moment.step());
        if moment.position != Position::End {
            if moment.drawing.ideal().nth(MOST_LINES).is_none() {
                overlay.marks.extend(moment.drawing.ideal().map(|figure| (Role::Ideal, figure)));
            } else {
                overlay
                    .marks
                    .extend(step.as_ref().and_then(|step| step.ideal()).map(|figure| (Role::Ideal, figure)));
            }
        }
        overlay.is_veiled = step.is_some() && moment.command.action().is_exercise();
        let script = timeline.script();
        let end =
            if moment.position == Position::End { script.program.commands.len() } else { moment.index + 1 };
        overlay
            .marks
            .extend(script.notes(end).into_iter().filter(|(_, figure)| !matches!(figure, Figure::Room(_))));
        overlay.sentence = match (&step, moment.position) {
            (Some(step), _) => step.explain(&mut overlay, timeline.frame().bounds()),
            (_, Position::Start) => "Nothing is drawn yet".into(),
            (_, Position::End) => "The finished picture".into(),
            _ if moment.recording.is_at_once() => "Too large to step through, so drawn at once".into(),
            _ => "This paints nothing".into(),
        };
        let done = match moment.position {
            Position::Start => Some(0),
            Position::At { step, .. } => Some(step + 1),
            Position::End => None,
        };
        moment.recording.annotate(&mut overlay, done);
        overlay.marks.sort_by_key(|(role, _)| *role);
        overlay
    }
}
