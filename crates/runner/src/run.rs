//! Running one script: what is made, and where it goes.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use same_file::Handle;

use crate::cli::Run;
use crate::command::Action;
use crate::error::Error;
use crate::export::{self, Export, Format};
use crate::progress::Progress;
use crate::render::Picture;
use crate::script::{Origin, Script};
use crate::table::write::Format as TableFormat;
use crate::{Status, check, compare, console, files, trace};

pub fn run(args: &Run) -> Result<Status, Error> {
    let origin = args.origin();
    if args.window {
        return open_window(origin, args.max_steps).map(|()| Status::Fine);
    }
    // Someone may be typing the script in; a spinner would write over that.
    let progress =
        (!matches!(origin, Origin::StandardInput)).then(|| Progress::start("running the script", None));
    let script = Script::load(&origin, args.max_steps)?;
    drop(progress);
    if let Some(line) = args.only {
        require_tables_on(&script, line)?;
    }

    let started = Instant::now();
    let mut outcome = Outcome { status: Status::Fine, picture: None, draw_time: Duration::ZERO };
    let mut out = console::stdout();
    if let Some(answer) = &args.check {
        let json = match args.format {
            None | Some(Format::Txt | Format::Terminal) => false,
            Some(Format::Json) => true,
            Some(_) => return Err(Error::Message("--check reports in text, or with `--format json`".into())),
        };
        outcome.status = check::run(&mut out, &script, answer, args.only, json)?;
    } else if args.compare {
        compare::run(&mut out, &script, args.only)?;
    } else {
        draw(&mut out, args, &origin, &script, &mut outcome)?;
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
    crate::window::run(origin, max_steps)
}

#[cfg(not(feature = "window"))]
fn open_window(_: Origin, _: u64) -> Result<(), Error> {
    Err(Error::Message("this runner was built without its window; write a file with `-o picture.png`".into()))
}

fn require_tables_on(script: &Script, line: usize) -> Result<(), Error> {
    let mut on_line = script.program.commands.iter().filter(|command| script.is_on(command, Some(line)));
    if on_line.any(|command| command.action.draws() || matches!(command.action, Action::Inside(..))) {
        return Ok(());
    }
    let elsewhere =
        script.drawing(None).next().map(|_| format!("; the script draws on {}", script.drawing_lines()));
    Err(format!("--only {line}: nothing is drawn on that line{}", elsewhere.unwrap_or_default()).into())
}

/// The ordinary job: the picture, the answers, and any tables.
fn draw(
    out: &mut dyn Write,
    args: &Run,
    origin: &Origin,
    script: &Script,
    outcome: &mut Outcome,
) -> Result<(), Error> {
    let file = args.output.as_deref().filter(|path| !is_standard_output(path));
    if let Some(path) = file {
        refuse_to_overwrite(path, origin, script)?;
    }
    let tables_alone = args.trace.filter(|&format| format != TableFormat::Text);
    let asked_for = args.output.is_some() || args.format.is_some() || args.scale.is_some() || args.grid;
    if tables_alone.is_some() && asked_for && file.is_none() {
        return Err(Error::Message(
            "standard output carries the tables; send the picture to a file with `-o`".into(),
        ));
    }
    let format =
        Format::choose(args.format, args.output.as_deref(), file.is_none() && io::stdout().is_terminal())?;
    let shows_picture = asked_for || tables_alone.is_none() && script.has_picture();

    // Tables need no picture, unless a fill does; and then its warnings matter.
    let is_needed = trace::canvas_if_needed(script)?.is_some();
    // Under a trace the picture is an extra, and is left out if it is too large or has too many colours.
    let is_extra = args.trace.is_some() && !asked_for;
    let mut left_out = None;
    if is_needed || shows_picture {
        let started = Instant::now();
        match script.render() {
            Err(error) if is_extra && !is_needed => left_out = Some(error),
            picture => outcome.picture = Some(picture?),
        }
        outcome.draw_time = started.elapsed();
    }
    let options = export::Options { scale: args.scale, grid: args.grid };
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
        let _progress = Progress::start("writing", None);
        files::write(path, |file| export.write(file))
            .map_err(|error| Error::writing(&files::shown(path), &error))?;
    }
    // A pipe may lead to a pager on this same terminal.
    let is_to_file =
        Handle::stdout().and_then(|handle| handle.as_file().metadata()).is_ok_and(|file| file.is_file());
    let _progress = is_to_file.then(|| Progress::start("writing", None));
    let mut errors = io::BufWriter::new(io::stderr());
    let is_taken = tables_alone.is_some() || export.is_some() && !format.is_text_picture();
    let prose: &mut dyn Write = if is_taken { &mut errors } else { out };
    match args.trace {
        Some(TableFormat::Text) => trace::write_tables(prose, script, TableFormat::Text, args.only)?,
        _ => trace::write_answers(prose, script)?,
    }
    errors.flush()?;
    if let Some(format) = tables_alone {
        trace::write_tables(out, script, format, args.only)?;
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

fn is_standard_output(path: &Path) -> bool {
    ["-", "/dev/stdout", "/dev/fd/1"].map(Path::new).contains(&path)
}

fn refuse_to_overwrite(output: &Path, origin: &Origin, script: &Script) -> Result<(), Error> {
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
    } else if script.program.inputs.iter().any(|input| is_target(Handle::from_path(input))) {
        "an image that the script reads"
    } else {
        return Ok(());
    };
    Err(format!("{} is {what}, so it is not overwritten; choose another name", files::shown(output)).into())
}
