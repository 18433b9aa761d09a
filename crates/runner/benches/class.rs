//! How long the command takes to mark a thousand small answers: half are tables, and half lists of points.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const ANSWERS: usize = 1000;

fn runner(script: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_runner"));
    command.args(["-e", script]).stdin(Stdio::null());
    command
}

fn printed(script: &str, option: &str) -> String {
    String::from_utf8(runner(script).arg(option).output().expect("runner starts").stdout)
        .expect("it prints text")
}

/// With a number in one of its later lines changed.
fn spoilt(text: &str, seed: usize) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let with_numbers = lines.iter_mut().rev().filter(|line| line.contains(char::is_numeric));
    let line = with_numbers.take(1 + seed % 4).last().expect("an answer has numbers");
    let digits: Vec<_> = line.match_indices(char::is_numeric).map(|(at, _)| at).collect();
    line.insert(digits[seed / 4 % digits.len()], '1');
    lines.join("\n")
}

fn least_of_three(mut work: impl FnMut()) -> Duration {
    let time = |_| {
        let started = Instant::now();
        work();
        started.elapsed()
    };
    (0..3).map(time).min().unwrap_or_default()
}

fn main() -> std::io::Result<()> {
    println!("{ANSWERS} answers to{:34}all right   all wrong   wrong / right", "");
    for script in [
        "line 20 10 30 18",
        "circle 0 0 10",
        "ellipse 0 0 8 6",
        "polygon 2 3 7 1 13 5 13 11 7 7 2 9 scanline",
    ] {
        let (table, points) =
            (printed(script, "--trace=md"), printed(script, "--format=pixels").replace(" #000000", ""));
        let mut times = Vec::new();
        for is_wrong in [false, true] {
            let folder = tempfile::tempdir()?;
            for index in 0..ANSWERS {
                let text = if index % 2 == 0 { &table } else { &points };
                std::fs::write(
                    folder.path().join(format!("{index}.txt")),
                    if is_wrong { spoilt(text, index / 2) } else { text.clone() },
                )?;
            }
            let time = least_of_three(|| {
                let output = runner(script).arg("--check").arg(folder.path()).arg("--format=csv").output();
                assert_eq!(output.expect("runner starts").status.code(), Some(is_wrong.into()));
            });
            times.push(time.as_secs_f64());
        }
        println!("{script:48}{:8.2} s{:10.2} s{:16.1}", times[0], times[1], times[1] / times[0]);
    }
    Ok(())
}
