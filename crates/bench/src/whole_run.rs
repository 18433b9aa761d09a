//! The `runner` command, from start to exit.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::runner::Run;
use crate::table::{self, figure};
use crate::workload::{HEIGHT, Kind, WIDTH, Workload};
use crate::{Outcome, scripts};

/// GNU time reports a program's peak memory.
const GNU_TIME: &str = "/usr/bin/time";
const PHASES: [&str; 4] = ["parse", "eval", "draw", "write"];
const SMALL_SCRIPT: &str = "circle 0 0 10 midpoint\nfill 5 5 boundary4 red\n";

struct Bench {
    runner: PathBuf,
    folder: TempDir,
    rounds: u32,
}

impl Bench {
    /// A program that runs in the scratch folder, and reports its `peak` memory in KiB if that can be had.
    fn command(&self, program: &Path) -> Command {
        let is_gnu =
            Command::new(GNU_TIME).arg("--version").output().is_ok_and(|output| output.status.success());
        let mut command = Command::new(if is_gnu { Path::new(GNU_TIME) } else { program });
        if is_gnu {
            command.args(["-f", "peak %M"]).arg(program);
        }
        command.current_dir(&self.folder);
        command
    }

    /// The runner, drawing a script into a PNG. With no threads asked for, it takes every core.
    fn drawing(&self, script: &str, threads: usize) -> Result<Command, Box<dyn Error>> {
        fs::write(self.folder.path().join("script.draw"), script)?;
        let mut command = self.command(&self.runner);
        command.args(["script.draw", "-o", "runner.png", "--stats", "--max-steps", "100000000"]);
        command.env("RAYON_NUM_THREADS", threads.to_string());
        Ok(command)
    }

    /// Of several runs, the one with the least time in a phase, or else in all.
    fn best(&self, mut command: Command, phase: Option<&str>) -> Result<Run, Box<dyn Error>> {
        let runs = (0..self.rounds).map(|_| Run::of(&mut command)).collect::<Result<Vec<_>, _>>()?;
        let time = |run: &Run| phase.and_then(|phase| run.stat(phase)).unwrap_or(run.milliseconds);
        runs.into_iter().min_by(|a, b| time(a).total_cmp(&time(b))).ok_or("no runs".into())
    }

    fn phases(&self) -> Outcome {
        table::header(&[&["To a PNG, milliseconds"], &PHASES[..], &["Start to exit", "Peak MB"]].concat());
        let short = |count| scripts::plain(&Workload::small(Kind::Lines, count));
        let turned = |script: String| script.replacen('\n', "\nrotate 3 about 960 540 {\n", 1) + "}";
        for (name, script) in [
            ("100,000 short `line` statements", short(100_000)),
            ("1,000,000 short `line` statements", short(1_000_000)),
            ("the same in a `rotate` block", turned(short(1_000_000))),
            (
                "1,000,000 long `line` statements",
                scripts::plain(&Workload::scattered(Kind::Lines, 1_000_000, 2)),
            ),
        ] {
            let run = self.best(self.drawing(&script, 0)?, None)?;
            let totals = [figure(run.milliseconds), run.cell("peak", 1024e-6)];
            table::row(name, PHASES.map(|phase| run.cell(phase, 1.0)).into_iter().chain(totals));
        }
        Ok(())
    }

    fn interpreter(&self) -> Outcome {
        table::header(&["Interpreter", "Statements", "eval, milliseconds", "Million a second"]);
        for (name, statements, script) in [
            (
                "`s = s + i * 2` in a loop",
                10_000_000,
                "let s = 0\nfor i from 1 to 10000000 { s = s + i * 2 }\npoint 0 0",
            ),
            (
                "`point i % 640, i % 480` in a loop",
                1_000_000,
                "for i from 1 to 1000000 { point i % 640, i % 480 }",
            ),
        ] {
            let run = self.best(self.drawing(script, 0)?, Some("eval"))?;
            let time = run.phase("eval")?;
            table::row(
                name,
                [statements.to_string(), figure(time), figure(f64::from(statements) / time / 1e3)],
            );
        }
        Ok(())
    }

    fn threads(&self) -> Outcome {
        let cores = std::thread::available_parallelism()?.get();
        table::header(&["draw, milliseconds", "1 thread", &format!("{cores} threads"), "Ratio"]);
        for (name, workload) in [
            ("1,000,000 short lines", Workload::small(Kind::Lines, 1_000_000)),
            ("100,000 long lines", Workload::scattered(Kind::Lines, 100_000, 2)),
            ("100,000 circles", Workload::round(Kind::Circles, 100_000)),
            ("30,000 discs", Workload::round(Kind::Discs, 30_000)),
            ("300,000 small `filled` triangles", Workload::small(Kind::Triangles, 300_000)),
            ("3,000 large `filled` triangles", Workload::scattered(Kind::Triangles, 3_000, 3)),
        ] {
            let script = scripts::plain(&workload);
            let mut commands = [self.drawing(&script, 1)?, self.drawing(&script, cores)?];
            let mut times = [f64::INFINITY; 2];
            for turn in (0..2 * self.rounds as usize).map(|turn| turn % 2) {
                times[turn] = times[turn].min(Run::of(&mut commands[turn])?.phase("draw")?);
            }
            let [one, all] = times;
            table::row(name, [figure(one), figure(all), format!("{:.2}", one / all)]);
        }
        Ok(())
    }

    fn small_script(&self) -> Outcome {
        if Command::new("hyperfine").arg("--version").output().is_err() {
            println!("\nThe small script was not timed: `hyperfine` is not installed.");
            return Ok(());
        }
        fs::write(self.folder.path().join("small.draw"), SMALL_SCRIPT)?;
        table::header(&["A circle and a fill, by `hyperfine`", "Mean, milliseconds", "Least"]);
        for (name, arguments) in [("to a pipe", ""), ("to a PNG", " -o small.png")] {
            let mut command = Command::new("hyperfine");
            command.args([
                "-N",
                "--warmup=20",
                "--runs=200",
                "--output=pipe",
                "--export-csv=times.csv",
                "-n",
                name,
            ]);
            Run::of(
                command.arg(format!("{:?} small.draw{arguments}", self.runner)).current_dir(&self.folder),
            )?;
            let times = fs::read_to_string(self.folder.path().join("times.csv"))?;
            let (titles, values) = times.split_once('\n').ok_or("hyperfine wrote no times")?;
            let column = |title: &str| -> Result<String, Box<dyn Error>> {
                let found = titles.split(',').zip(values.split(',')).find(|&(name, _)| name == title);
                Ok(figure(found.ok_or("hyperfine left out a column")?.1.parse::<f64>()? * 1e3))
            };
            table::row(name, [column("mean")?, column("min")?]);
        }
        Ok(())
    }

    fn beside_imagemagick(&self, convert: &Path) -> Outcome {
        let version =
            Command::new(convert).arg("-version").output().map(|output| output.stdout).unwrap_or_default();
        let version = String::from_utf8_lossy(&version);
        let Some(version) =
            version.strip_prefix("Version: ImageMagick ").and_then(|rest| rest.split(' ').next())
        else {
            println!("\nImageMagick was not timed: `{}` is not it. See --convert.", convert.display());
            return Ok(());
        };
        let (script, primitives) = scripts::colored(&[
            Workload::round(Kind::Discs, 100),
            Workload::round(Kind::Circles, 100),
            Workload::small(Kind::Triangles, 2_000),
            Workload::small(Kind::Lines, 5_000),
        ]);
        fs::write(self.folder.path().join("script.mvg"), primitives)?;
        // As an MVG file it is what `-draw` takes, which is too long for an argument.
        let mut magick = self.command(convert);
        magick.args([
            "-size",
            &format!("{WIDTH}x{HEIGHT}"),
            "-background",
            "white",
            "+antialias",
            "mvg:script.mvg",
        ]);
        magick.args(["-depth", "8", "-quality", "10", "png24:magick.png"]);

        table::header(&[
            "100 discs, 100 circles, 2,000 triangles and 5,000 lines, to a PNG",
            "Milliseconds",
            "Peak MB",
            "Pixels drawn",
        ]);
        for (name, command, file) in [
            ("`runner`".into(), self.drawing(&script, 0)?, "runner.png"),
            (format!("ImageMagick {version}"), magick, "magick.png"),
        ] {
            let run = self.best(command, None)?;
            let picture = image::open(self.folder.path().join(file))?.into_rgb8();
            let drawn = picture.pixels().filter(|pixel| pixel.0 != [255; 3]).count();
            table::row(&name, [figure(run.milliseconds), run.cell("peak", 1024e-6), drawn.to_string()]);
        }
        Ok(())
    }
}

pub fn report(rounds: u32, convert: &Path, runner: PathBuf) -> Outcome {
    let bench = Bench { runner, folder: TempDir::new()?, rounds: rounds.div_ceil(5) };
    bench.phases()?;
    bench.interpreter()?;
    bench.small_script()?;
    bench.beside_imagemagick(convert)?;
    bench.threads()
}
