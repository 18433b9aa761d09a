//! `runner practice`.

use std::fmt::Write;
use std::hash::{BuildHasher, RandomState};

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::shapes::practice::{MOST_EXERCISES, TOPICS, Topic};

#[derive(Debug, Args)]
pub struct Practice {
    /// What to practise
    #[arg(value_parser = topics(), ignore_case = true)]
    topic: &'static Topic,
    /// The same seed gives the same exercises everywhere; by default, a new one each time
    #[arg(long, value_name = "N")]
    seed: Option<u32>,
    /// How many exercises
    #[arg(long, value_name = "K", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MOST_EXERCISES as i64))]
    count: u16,
}

fn topics() -> impl TypedValueParser<Value = &'static Topic> {
    let values = TOPICS
        .iter()
        .map(|topic| PossibleValue::new(topic.name()).aliases(&topic.names[1..]).help(topic.title));
    PossibleValuesParser::new(values).try_map(|name| Topic::named(&name).ok_or("there is no such topic"))
}

impl Practice {
    /// Its first line is the command that prints it again.
    pub fn script(&self) -> String {
        let seed = self.seed.unwrap_or_else(|| (RandomState::new().hash_one(()) % 100_000) as u32);
        let mut script =
            format!("# runner practice {} --seed {seed} --count {}\n", self.topic.name(), self.count);
        for (number, exercise) in (1..=self.count).zip(self.topic.exercises(seed)) {
            let _ = write!(script, "\n# {number}. {}\n{}\n", exercise.question, exercise.script);
        }
        script
    }
}
