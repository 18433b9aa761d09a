//! Where a script comes from, and each format of its picture.

use crate::support::{Folder, Outcome, draw, runner};

const SCRIPT: &str = "canvas 3 2\npoint 0 0\npoint 1 1 red";
const PIXELS: &str = "0 0 #000000\n1 1 #ff0000\n";

#[test]
fn a_script_is_a_file_or_text_or_standard_input() {
    let folder = Folder::with(&[("mes dessins/été 1.draw", SCRIPT)]);
    assert_eq!(folder.run(&["mes dessins/été 1.draw", "--format", "pixels"]).stdout_with(0), PIXELS);
    assert_eq!(
        draw("canvas 3 2", &["-e", "point 0 0; point 1 1 red", "--format", "pixels"]).stdout_with(0),
        PIXELS
    );
    assert_eq!(
        Outcome::with_input(runner().args(["-", "--format", "pixels"]), SCRIPT.as_bytes()).stdout_with(0),
        PIXELS
    );
    assert_eq!(
        folder.run(&["lost.draw"]).error(),
        "Error: cannot read lost.draw: no such file or directory\n"
    );
}

#[test]
fn piped_output_is_the_text_picture_under_the_answers() {
    let expected = "hello\n1 | . r .\n0 | # . .\n  +------\n    0 1 2\n\n. #ffffff white\n# #000000 black\nr #ff0000 red\n";
    assert_eq!(draw(&format!("{SCRIPT}\nprint \"hello\""), &[]).stdout_with(0), expected);
    let outcome = draw(&format!("{SCRIPT}\nprint \"hello\""), &["--format", "pixels"]);
    assert_eq!((outcome.stdout.as_str(), outcome.stderr.as_str()), (PIXELS, "hello\n"));
}

#[test]
fn bitmaps_have_the_top_row_first() {
    let (white, black, red) = ([255; 3], [0; 3], [255, 0, 0]);
    for format in ["png", "ppm", "bmp"] {
        let image = image::load_from_memory(&draw(SCRIPT, &["--format", format]).bytes).unwrap().into_rgb8();
        assert_eq!((image.width(), image.into_raw()), (3, [white, red, white, black, white, white].concat()));

        let ruled = draw(SCRIPT, &["--format", format, "--scale", "4", "--grid"]);
        let ruled = image::load_from_memory(&ruled.bytes).unwrap().into_rgb8();
        assert_eq!(ruled.dimensions(), (12, 8));
        assert_eq!(
            [(5, 1), (7, 3), (4, 2), (6, 0), (3, 7)].map(|at| ruled[at].0),
            [red, red, [192; 3], [192; 3], black]
        );
    }
}

#[test]
fn the_extension_picks_the_format_unless_one_is_named() {
    let folder = Folder::with(&[("a.draw", SCRIPT)]);
    folder.run(&["a.draw", "-o", "A.PPM"]).stdout_with(0);
    folder.run(&["a.draw", "-o", "b.png", "--format", "pixels"]).stdout_with(0);
    assert!(folder.read("A.PPM").starts_with(b"P6\n3 2\n255\n") && folder.read("b.png") == PIXELS.as_bytes());
    assert!(
        folder.run(&["a.draw", "-o", "c.jpg"]).error().starts_with("Error: the name c.jpg gives no format")
    );
}

#[test]
fn what_cannot_be_made_is_refused_before_anything_is_printed() {
    let shaded = "print 1\npolygon (0,0) red (40,0) lime (0,40) blue";
    assert_eq!(
        draw(shaded, &[]).error(),
        "Error: there are too many colours for a text picture; write it with `-o picture.png`\n"
    );
    assert!(draw(SCRIPT, &["--format", "png", "--scale", "20000"]).error().contains("would be 60000×40000"));
    assert!(draw(SCRIPT, &["--scale", "2"]).error().contains("--scale and --grid are for images"));
    assert!(
        draw(SCRIPT, &["--trace=csv", "--format", "png"])
            .error()
            .contains("standard output carries the tables")
    );
}

#[test]
fn stats_name_each_phase() {
    let stderr = draw(SCRIPT, &["--stats"]).stderr;
    let phases: Vec<Vec<&str>> = stderr.lines().map(|line| line.split(' ').collect()).collect();
    assert_eq!(phases.iter().map(|words| words[0]).collect::<Vec<_>>(), ["parse", "eval", "draw", "write"]);
    assert!(phases.iter().all(|words| words[1].parse::<f64>().is_ok() && words[2] == "ms"));
}

#[test]
fn help_and_completions_know_the_words() {
    let said = |arguments: &[&str]| Outcome::of(runner().args(arguments)).stdout_with(0);
    assert!(said(&["help", "circle"]).contains("movefirst") && said(&["help", "test"]).contains("--bless"));
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(said(&["completions", shell]).contains("max-steps"), "{shell}");
    }
}

#[test]
#[cfg(unix)]
fn bash_completes_an_option() {
    let complete = "$RUNNER completions bash > script; source ./script; COMP_WORDS=(runner --tr); COMP_CWORD=1; _runner runner --tr runner; echo $COMPREPLY";
    assert_eq!(Folder::with(&[]).shell(complete).stdout_with(0), "--trace\n");
}
