//! Finds what explains wrong pixels: other conventions and slips that give exactly those, the simplest first.

use std::collections::BTreeSet;

use raster_core::Rect;

use super::Subject;
use super::listing::Listing;
use super::points::readings;
use crate::model::form::{self, Variant};
use crate::model::overlay::{Spot, spot};
use crate::model::pixels::pixels_of;
use crate::model::slip::{Slip, Trials};
use crate::model::{Drawing, Ground};
use crate::script::{MAX_STEPS, Script};

/// The search ends once it has drawn about this many pixels.
const BUDGET: u64 = 60_000_000;
/// Of explanations that are equally simple, this many are given.
const MOST_GIVEN: usize = 4;

pub struct Explanation {
    /// The statement by the convention that the answer follows, which may be its own.
    pub variant: Variant,
    pub slips: Vec<Slip>,
}

impl From<Variant> for Explanation {
    fn from(variant: Variant) -> Self {
        Self { variant, slips: Vec::new() }
    }
}

impl Explanation {
    pub fn causes(&self) -> Vec<&'static str> {
        let slips = self.slips.iter().filter(|slip| !slip.is_style()).map(|slip| slip.cause);
        slips
            .chain(
                self.variant
                    .drawing
                    .cause()
                    .filter(|_| !self.variant.words.is_empty())
                    .map(|(cause, ..)| cause),
            )
            .collect()
    }

    /// What its program prints for another shape of the kind, sorted.
    fn output(&self, shape: &dyn Drawing) -> Vec<Spot> {
        let (drawing, mut first) = (like(&*self.variant.drawing, shape), None);
        if let Some(program) = drawing.slips().filter(|_| !self.slips.is_empty()) {
            program.run(&self.slips.iter().collect::<Vec<_>>(), Ground::default(), &mut |points| {
                _ = first.get_or_insert_with(|| points.to_vec())
            });
        }
        let mut points =
            first.unwrap_or_else(|| pixels_of(&*drawing, Rect::ALL).into_iter().map(spot).collect());
        points.sort_by(|one, other| one.partial_cmp(other).unwrap_or(std::cmp::Ordering::Equal));
        points.dedup();
        points
    }
}

fn like(model: &dyn Drawing, shape: &dyn Drawing) -> Box<dyn Drawing> {
    let mut drawing = shape.duplicate();
    form::copy_options(model, &mut *drawing);
    drawing
}

/// The language's other ways to draw it, the likeliest first.
pub fn alternatives(drawing: &dyn Drawing) -> Vec<Variant> {
    let mut variants = form::conventions(drawing);
    variants.retain(|variant| !variant.words.is_empty());
    // It has the pixels of `dda`, which is far more often what was run.
    variants.sort_by_key(|variant| variant.words.starts_with("incremental"));
    variants
}

/// What a program printed for a statement.
pub type Case<'a> = (Subject<'a>, &'a Listing);

/// The simplest explanations that hold for every case, with so many slips at most. A convention counts as one
/// slip. The first case should be a wrong one, and the statements differ only in their numbers.
pub fn explanations(cases: &[Case<'_>], most_slips: usize) -> Vec<Explanation> {
    let Some(own) = cases.first().and_then(|(subject, _)| subject.drawing) else { return Vec::new() };
    let fullest = cases.iter().max_by_key(|(_, listing)| listing.pixels.len()).unwrap_or(&cases[0]);
    let unchanged = Variant { words: String::new(), size: (0, 0), drawing: own.duplicate() };
    let variants: Vec<Variant> = [unchanged].into_iter().chain(alternatives(own)).collect();
    // The likeliest few are tried on any shape that could be listed.
    let mut runs = (BUDGET / cases[0].0.size()).max(if cases[0].0.size() < BUDGET / 8 { 8 } else { 0 });
    let mut searches: Vec<Search<'_>> =
        variants.iter().map(|variant| Search { variant, cases, drawings: Vec::new(), slips: None }).collect();
    for cost in 1..=most_slips + 1 {
        let mut found: Vec<Explanation> = Vec::new();
        for search in &mut searches {
            let count = cost - usize::from(!search.variant.words.is_empty());
            if count <= most_slips {
                search.each_fitting(count, fullest, &mut runs, &mut found);
            }
        }
        if !found.is_empty() {
            found.sort_by_key(|explanation| {
                (explanation.slips.iter().any(|slip| !slip.is_style()), explanation.variant.size)
            });
            return found;
        }
    }
    Vec::new()
}

/// The slips of one convention.
struct Search<'a> {
    variant: &'a Variant,
    cases: &'a [Case<'a>],
    /// Each case by this convention, as far as it has been asked for.
    drawings: Vec<Box<dyn Drawing>>,
    slips: Option<Vec<Slip>>,
}

impl Search<'_> {
    fn fits(&mut self, slips: &[&Slip]) -> bool {
        self.cases.iter().enumerate().all(|(index, (subject, listing))| {
            if index == self.drawings.len() {
                let shape = subject.drawing.filter(|_| index > 0);
                self.drawings.push(shape.map_or_else(
                    || self.variant.drawing.duplicate(),
                    |shape| like(&*self.variant.drawing, shape),
                ));
            }
            let (drawing, mut fits) = (&*self.drawings[index], false);
            match drawing.slips() {
                _ if slips.is_empty() => {
                    fits =
                        readings(&subject.drawn_as(drawing)).iter().any(|reading| listing.is(&reading.pixels))
                }
                Some(program) => {
                    program.run(slips, subject.ground, &mut |points| fits = fits || listing.is_output(points))
                }
                None => {}
            }
            fits
        })
    }

    /// Adds each set of `count` slips that fits, unless its causes are found with a simpler convention.
    fn each_fitting(
        &mut self,
        count: usize,
        (fullest, printed): &Case<'_>,
        runs: &mut u64,
        found: &mut Vec<Explanation>,
    ) {
        if *runs == 0 {
            return;
        }
        let all = self.slips.take().unwrap_or_else(|| {
            let shape = fullest.drawing.filter(|_| self.cases.len() > 1);
            let drawing = shape.map_or_else(
                || self.variant.drawing.duplicate(),
                |shape| like(&*self.variant.drawing, shape),
            );
            let program = drawing.slips().filter(|program| {
                let mut has_program = false;
                program.run(&[], self.cases[0].0.ground, &mut |_| has_program = true);
                has_program
            });
            program.map(|program| program.list(&printed.pixels)).unwrap_or_default()
        });
        let (styles, slips): (Vec<&Slip>, Vec<&Slip>) = all.iter().partition(|slip| slip.is_style());
        let mut styled = Vec::new();
        each_set(&slips, count, &mut Vec::new(), &mut |set| {
            let is_known = |other: &Explanation| {
                let causes = other.slips.iter().filter(|slip| !slip.is_style()).map(|slip| slip.cause);
                causes.eq(set.iter().map(|slip| slip.cause))
                    && (other.variant.size < self.variant.size || other.variant.words == self.variant.words)
            };
            if found.iter().any(is_known) {
                return true;
            }
            for style in [None].into_iter().chain(styles.iter().copied().map(Some)) {
                styled.clear();
                styled.extend(set.iter().copied().chain(style));
                *runs = runs.saturating_sub(1);
                if self.fits(&styled) {
                    let variant = Variant {
                        words: self.variant.words.clone(),
                        drawing: self.variant.drawing.duplicate(),
                        ..*self.variant
                    };
                    found.push(Explanation { variant, slips: styled.iter().copied().cloned().collect() });
                    break;
                }
            }
            *runs > 0
        });
        self.slips = Some(all);
    }
}

/// Visits each set of so many slips that have different causes, while the visitor says to go on.
fn each_set<'s>(
    slips: &[&'s Slip],
    count: usize,
    set: &mut Vec<&'s Slip>,
    visit: &mut dyn FnMut(&[&'s Slip]) -> bool,
) -> bool {
    if set.len() == count {
        return visit(set);
    }
    slips.iter().enumerate().all(|(index, slip)| {
        set.iter().any(|other| other.cause == slip.cause) || {
            set.push(slip);
            let goes_on = each_set(&slips[index + 1..], count, set, visit);
            set.pop();
            goes_on
        }
    })
}

/// A trial's statement, with some options.
pub fn statement(trials: &Trials, numbers: &[i32], options: &str) -> String {
    let words = numbers.iter().map(i32::to_string).chain((!options.is_empty()).then(|| options.into()));
    words.fold(trials.statement.to_owned(), |text, word| text + " " + &word)
}

/// Drops explanations that no trial tells from an earlier one, and says how to tell the rest apart.
pub fn tell_apart(explanations: &mut Vec<Explanation>) -> Option<String> {
    explanations.truncate(3 * MOST_GIVEN);
    let Some(trials) = explanations.get(1).and_then(|second| second.variant.drawing.slips()?.trials()) else {
        explanations.truncate(MOST_GIVEN);
        return None;
    };
    let scripts = trials.cases.iter().filter_map(|(_, numbers)| {
        let text = statement(trials, numbers, "");
        Some((Script::alone("trial", text.clone(), MAX_STEPS).ok()?, text))
    });
    let scripts: Vec<(Script, String)> = scripts.collect();
    let outputs = |explanation: &Explanation| -> Vec<Vec<Spot>> {
        scripts
            .iter()
            .filter_map(|(script, _)| Some(explanation.output(script.program.commands.first()?.drawing()?)))
            .collect()
    };
    let mut distinct: Vec<Vec<Vec<Spot>>> = Vec::new();
    explanations.retain(|explanation| {
        let own = outputs(explanation);
        let is_new = distinct.len() < MOST_GIVEN && !distinct.contains(&own);
        distinct.extend(is_new.then_some(own));
        is_new
    });
    let told = |trial: usize| {
        (0..distinct.len())
            .filter(|&one| distinct[..one].iter().all(|other| other[trial] != distinct[one][trial]))
            .count()
    };
    let trial = (0..scripts.len()).rev().max_by_key(|&trial| told(trial)).filter(|_| distinct.len() > 1)?;
    let has = |one: usize, point: &Spot| distinct[one][trial].contains(point);
    let mut seen = BTreeSet::new();
    let signs = (0..distinct.len()).zip(["first", "second", "third", "fourth"]).filter_map(|(one, which)| {
        let others = || (0..distinct.len()).filter(move |&other| other != one);
        let only = distinct[one][trial]
            .iter()
            .find(|point| others().all(|other| !has(other, point)))
            .map(|point| ("plots", point));
        let lacks = || {
            distinct[others().next()?][trial]
                .iter()
                .find(|point| !has(one, point) && others().all(|other| has(other, point)))
                .map(|point| ("lacks", point))
        };
        let (verb, &(x, y)) = only.or_else(lacks)?;
        let point =
            format!("({}, {})", crate::model::table::Cell::from(x), crate::model::table::Cell::from(y));
        seen.insert(point.clone()).then(|| format!("only the {which} {verb} {point}"))
    });
    let signs: Vec<String> = signs.collect();
    Some(format!(
        "run it on `{}`{}{}",
        scripts[trial].1,
        if signs.is_empty() { "" } else { ": " },
        signs.join(", and ")
    ))
}
