//! Running one script: what is made, and where it goes.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::ValueEnum;
use same_file::Handle;

use super::cli::Run;
use super::load::Origin;
use super::process::Process;
use super::progress::Bar;
use super::{Status, check, console, files, terminal};
use crate::export::tables::Format as TableFormat;
use crate::export::{self, Export, Format, trace};
use crate::mark::compare;
use crate::model::Error;
use crate::script::Script;
use crate::script::render::{Backdrops, Picture};

pub fn run(args: &Run) -> Result<Status, Error> {
    let origin = args.origin();
    if args.window {
        return open_window(origin, args.max_steps).map(|()| Status::Fine);
    }
    let (script, images) = origin.load(args.max_steps);
    let is_figure = choose_format(args.format, args.output.as_deref(), false)
        .is_ok_and(|format| matches!(format, Format::Svg | Format::Gif));
    let script = if is_figure { script?.with_room_for_notes() } else { script? };
    if let Some(line) = args.only {
        require_tables_on(&script, line)?;
    }

    let started = Instant::now();
    let mut outcome = Outcome { status: Status::Fine, picture: None, draw_time: Duration::ZERO };
    let mut out = console::stdout();
    if !args.check.is_empty() {
        outcome.status = check::run(&mut out, &script, args)?;
    } else if args.compare {
        compare::run(&mut out, &script, args.only, terminal::columns(), &Process)?;
    } else {
        if let Some(path) = args.output.as_deref().filter(|path| !is_standard_output(path)) {
            refuse_to_overwrite(path, &origin, &images)?;
        }
        draw(&mut out, args, &script, &mut outcome)?;
    }
    outcome.status.unless_failed(out.flush())?;

    console::warn(
        &script.source,
        outcome.picture.as_ref().map_or(&script.program.warnings, |picture| &picture.warnings),
    );
    if args.stats {
        let (program, write_time) = (&script.program, started.elapsed() - outcome.draw_time);
        let phases = [
            ("parse", program.parse_time),
            ("eval", program.eval_time),
            ("draw", outcome.draw_time),
            ("write", write_time),
        ];
        console::say(|_| {
            phases.map(|(name, time)| format!("{name} {:.2} ms\n", time.as_secs_f64() * 1e3)).concat()
        });
    }
    Ok(outcome.status)
}

struct Outcome {
    status: Status,
    picture: Option<Picture>,
    draw_time: Duration,
}

#[cfg(feature = "window")]
fn open_window(origin: Origin, max_steps: u64) -> Result<(), Error> {
    super::window::run(origin, max_steps)
}

#[cfg(not(feature = "window"))]
fn open_window(_: Origin, _: u64) -> Result<(), Error> {
    Err(Error::Message("this runner was built without its window; write a file with `-o picture.png`".into()))
}

fn require_tables_on(script: &Script, line: usize) -> Result<(), Error> {
    let mut on_line = script.program.commands.iter().filter(|command| script.is_on(command, Some(line)));
    if on_line.any(|command| command.has_working()) {
        return Ok(());
    }
    let elsewhere =
        script.drawing(None).next().map(|_| format!("; the script draws on {}", script.drawing_lines()));
    Err(format!("--only {line}: nothing is drawn on that line{}", elsewhere.unwrap_or_default()).into())
}

/// The ordinary job: the picture, the answers, and any tables.
fn draw(out: &mut dyn Write, args: &Run, script: &Script, outcome: &mut Outcome) -> Result<(), Error> {
    let file = args.output.as_deref().filter(|path| !is_standard_output(path));

    let tables_alone = args.trace.filter(|&format| format != TableFormat::Text);
    let asked_for = args.output.is_some() || args.format.is_some() || args.scale.is_some() || args.grid;
    if tables_alone.is_some() && asked_for && file.is_none() {
        return Err(Error::Message(
            "standard output carries the tables; send the picture to a file with `-o`".into(),
        ));
    }
    let format =
        choose_format(args.format, args.output.as_deref(), file.is_none() && io::stdout().is_terminal())?;
    let shows_picture = asked_for || tables_alone.is_none() && script.has_picture();

    // Tables need no picture, unless a fill does; and then its warnings matter.
    let is_needed = trace::needs_canvas(script);
    // Under a trace the picture is an extra, and is left out if it is too large or has too many colours.
    let is_extra = args.trace.is_some() && !asked_for;
    let (mut left_out, mut backdrops) = (None, Backdrops::new(script, args.only));
    if is_needed || shows_picture {
        let started = Instant::now();
        match script.render_keeping(&Process, args.trace.and(Some(&mut backdrops))) {
            Err(error) if is_extra && !is_needed => left_out = Some(error),
            picture => outcome.picture = Some(picture?),
        }
        outcome.draw_time = started.elapsed();
    }
    let terminal = if format == Format::Terminal { terminal::prepare() } else { Default::default() };
    let options = export::Options { scale: args.scale, grid: args.grid, terminal };
    let picture = outcome.picture.as_ref().filter(|_| shows_picture);
    let mut export = match picture.map(|picture| Export::new(format, script, picture, options)).transpose() {
        Err(error) if is_extra => {
            left_out = Some(error);
            None
        }
        export => export?,
    };

    // The file comes first, so that nothing is printed if it fails, and a closed pipe cannot lose it.
    if let Some((path, export)) = file.zip(export.take_if(|_| file.is_some())) {
        let _progress = Bar::start("writing", None);
        files::write(path, |file| export.write(file))
            .map_err(|error| Error::writing(&files::shown(path), &error))?;
    }
    // A pipe may lead to a pager on this same terminal.
    let is_to_file =
        Handle::stdout().and_then(|handle| handle.as_file().metadata()).is_ok_and(|file| file.is_file());
    let _progress = is_to_file.then(|| Bar::start("writing", None));
    let mut errors = io::BufWriter::new(io::stderr());
    let is_taken = tables_alone.is_some() || export.is_some() && !format.is_text_picture();
    let prose: &mut dyn Write = if is_taken { &mut errors } else { out };
    match args.trace {
        Some(TableFormat::Text) => trace::write_tables(prose, script, TableFormat::Text, &mut backdrops)?,
        _ => trace::write_answers(prose, script)?,
    }
    errors.flush()?;
    if let Some(format) = tables_alone {
        trace::write_tables(out, script, format, &mut backdrops)?;
    }
    if let Some(error) = left_out {
        out.flush()?;
        console::say(|_| format!("Warning: the picture is left out: {}\n", error.summary()));
    }
    if script.program.commands.is_empty() && script.program.canvas.is_none() {
        console::say(|_| format!("Warning: {} draws nothing; try `circle 0 0 10`\n", script.source.name()));
    }
    Ok(export.map_or(Ok(()), |export| export.write(out))?)
}

/// The format asked for, else that of the file's extension, else the one that suits the stream.
fn choose_format(asked: Option<Format>, path: Option<&Path>, to_terminal: bool) -> Result<Format, Error> {
    let is_stream =
        |path: &Path| path == Path::new("-") || path.starts_with("/dev") && path.extension().is_none();
    let format = match (asked, path.filter(|path| !is_stream(path))) {
        (Some(format), _) => format,
        (None, None) if to_terminal => Format::Terminal,
        (None, None) => Format::Txt,
        (None, Some(path)) => {
            let known =
                path.extension().and_then(|extension| Format::from_str(extension.to_str()?, true).ok());
            known
                .filter(|format| !matches!(format, Format::Terminal | Format::Json | Format::Csv))
                .ok_or_else(|| {
                    let endings = ".png, .ppm, .bmp, .svg, .gif, .txt or .pixels";
                    format!(
                        "the name {} gives no format; end it in {endings}, or use --format",
                        files::shown(path)
                    )
                })?
        }
    };
    match format {
        Format::Json => Err(Error::Message(
            "json is no picture: it is for --check, and for tables as --trace=json".into(),
        )),
        Format::Csv => {
            Err(Error::Message("csv is no picture: it is for --check, and for tables as --trace=csv".into()))
        }
        Format::Png | Format::Ppm | Format::Bmp | Format::Gif if to_terminal => {
            Err(Error::Message("a terminal cannot show that format; write a file with `-o`".into()))
        }
        _ => Ok(format),
    }
}

fn is_standard_output(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1"].map(Path::new).contains(&path)
}

fn refuse_to_overwrite(output: &Path, origin: &Origin, images: &[PathBuf]) -> Result<(), Error> {
    let Some(target) = output.is_file().then(|| Handle::from_path(output).ok()).flatten() else {
        return Ok(());
    };
    let is_target = |handle: io::Result<Handle>| handle.is_ok_and(|handle| handle == target);
    let is_script = match origin {
        Origin::File(path) => path.is_file() && is_target(Handle::from_path(path)),
        Origin::StandardInput => is_target(Handle::stdin()),
        Origin::Text(_) => false,
    };
    let what = if is_script {
        "the script"
    } else if images.iter().any(|input| is_target(Handle::from_path(input))) {
        "an image that the script reads"
    } else {
        return Ok(());
    };
    Err(format!("{} is {what}, so it is not overwritten; choose another name", files::shown(output)).into())
}
