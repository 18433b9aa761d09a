//! Marks an image against the script's whole picture.

use std::collections::BTreeSet;

use raster_core::{Color, FrameBuffer, Tile};

use super::listing::Listing;
use super::report::{Diagnosis, Report};
use super::{Subject, diagnose, search};
use crate::export;
use crate::mark::difference::Difference;
use crate::model::Error;
use crate::model::PixelSet;
use crate::model::form::Variant;
use crate::model::{Caller, Canvas, Drawing, Ground};
use crate::script::Script;

/// Each convention that is tried redraws the picture, so the search ends after this many pixels.
const SEARCH_BUDGET: usize = 1 << 30;
/// A script with more statements than this is not searched.
const MOST_STATEMENTS: usize = 200;

pub fn mark(
    script: &Script,
    image: &Tile,
    only: Option<usize>,
    caller: &dyn Caller,
) -> Result<Report, Error> {
    let (canvas, expected) = (script.canvas()?, script.render(caller)?.frame);
    let (width, height) = (expected.width(), expected.height());
    let Some(found) = export::placed(image, &expected, canvas.background) else {
        let size = format!("{}×{}", image.width(), image.height());
        let mut report = Report::wrong(
            "image",
            format!(
                "the image is {size}, and is not the {width}×{height} picture or a sharp enlargement of it"
            ),
        );
        let fitted = format!(
            "the script has no `canvas`, so its picture is fitted; `canvas {} {}` gives it the image's size",
            image.width(),
            image.height()
        );
        report.remarks.extend(script.program.canvas.is_none().then_some(fitted));
        report.remarks.extend(if_transparent(image));
        return Ok(report);
    };
    if found == expected {
        return Ok(Report::right("image", format!("all of the {width}×{height} picture matches")));
    }
    let difference = Difference::of_pictures(&expected, found.pixels(), canvas.background);
    let mut report = Report::wrong(
        "image",
        format!("the image differs in {} of its {width}×{height} pixels", difference.len()),
    );
    report.diagnoses.extend(
        (if_transparent(image).map(Diagnosis::plain))
            .or(convention(script, canvas, &found, only)?)
            .or_else(|| usual_slip(script, &expected, &found, &difference)),
    );
    // In the picture of one shape, the ink is that shape's pixels.
    if let ([command], true) = (&script.program.commands[..], report.diagnoses.is_empty())
        && let Some(drawing) = command.drawing().filter(|drawing| drawing.spread().is_none())
    {
        let ink = (0..found.pixels().len())
            .filter(|&address| found.pixels()[address] != canvas.background.to_u32());
        let listing = Listing {
            pixels: ink.filter_map(|address| found.point_at(address)).collect(),
            window: Some(canvas.bounds),
            ..Listing::default()
        };
        let subject = Subject {
            action: drawing,
            drawing: Some(drawing),
            ground: Ground { canvas: Some(canvas), before: None },
            is_diagnosed: true,
        };
        if !listing.pixels.is_empty() {
            report.explain(drawing, search::explanations(&[(subject, &listing)], 2));
        }
    }
    Ok(Report { difference: Some(difference), ..report })
}

fn if_transparent(image: &Tile) -> Option<String> {
    let is_clear = |row| (0..image.width()).all(|column| image.get(column, row).is_none());
    (0..image.height())
        .all(is_clear)
        .then(|| "every pixel is transparent; an opaque one has alpha 255".into())
}

/// Tries each convention on every statement that takes it, and then on each statement alone.
fn convention(
    script: &Script,
    canvas: Canvas,
    found: &FrameBuffer,
    only: Option<usize>,
) -> Result<Option<Diagnosis>, Error> {
    let commands = &script.program.commands;
    if commands.len() > MOST_STATEMENTS {
        return Ok(None);
    }
    let variants: Vec<(usize, Vec<Variant>)> = script
        .drawing(only)
        .filter_map(|index| Some((index, search::alternatives(commands[index].drawing()?))))
        .collect();
    let mut tried = BTreeSet::new();
    let every = variants
        .iter()
        .flat_map(|(index, list)| list.iter().map(move |variant| (*index, &variant.words, true)));
    let together = every.clone().filter(|(_, words, _)| tried.insert(*words));
    let alone = every.filter(|_| variants.len() > 1).map(|(index, words, _)| (index, words, false));

    let mut frame = canvas.blank()?;
    let trials = together.chain(alone);
    for (subject, words, everywhere) in
        trials.take((SEARCH_BUDGET / found.pixels().len() / commands.len().max(1)).min(5000))
    {
        let varied = |index: usize| -> Option<&dyn Drawing> {
            let (_, list) =
                variants.iter().find(|(own, _)| *own == index && (everywhere || index == subject))?;
            list.iter().find(|variant| variant.words == *words).map(|variant| &*variant.drawing)
        };
        frame.pixels_mut().fill(canvas.background.to_u32());
        commands
            .iter()
            .enumerate()
            .filter_map(|(index, command)| varied(index).or(command.drawing()))
            .for_each(|drawing| drawing.draw(&mut frame.band()));
        if frame == *found
            && let Some(drawing) = commands[subject].drawing()
        {
            let mut diagnosis = diagnose::matching(drawing, words.clone());
            if !everywhere {
                diagnosis.sentence += &format!(" on line {}", script.line_of(&commands[subject]));
            }
            return Ok(Some(diagnosis));
        }
    }
    Ok(None)
}

fn usual_slip(
    script: &Script,
    expected: &FrameBuffer,
    found: &FrameBuffer,
    difference: &Difference,
) -> Option<Diagnosis> {
    let flipped = found.pixels().chunks_exact(found.width()).rev().flatten();
    if flipped.eq(expected.pixels()) {
        return Some(Diagnosis::plain("it is upside down: y points the other way"));
    }
    let actions = script.program.commands.iter().filter_map(|command| command.drawing());
    if difference.len() == difference.missing.len()
        && let Some(diagnosis) = diagnose::missing_ends(actions, &difference.missing)
    {
        return Some(diagnosis);
    }
    // Its own background may be any colour, so try those of its corners.
    let corners = [found.pixels()[0], found.pixels()[found.pixels().len() - 1]].map(Color::from_u32);
    corners.into_iter().find_map(|paper| {
        let addresses =
            (0..found.pixels().len()).filter(|&address| found.pixels()[address] != paper.to_u32());
        let ink: PixelSet = addresses.filter_map(|address| found.point_at(address)).collect();
        if ink == difference.expected {
            return Some(Diagnosis::plain("the right pixels are drawn, but in other colours"));
        }
        diagnose::misplacement(&difference.expected, &ink, Some(found.bounds()))
    })
}
