//! `--trace` and `--compare`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::support::{Folder, Outcome, draw, has_tool, plain};

fn tables(script: &str) -> Vec<Value> {
    serde_json::from_str(&draw(script, &["--trace=json"]).stdout_with(0)).unwrap()
}

#[test]
fn json_is_a_list_of_tables() {
    let expected = json!({
        "line": 1, "statement": "line 1 0 3 3", "title": "Bresenham line", "given": {"dx": 2, "dy": 3},
        "columns": ["k", "p", "x", "y"], "rows": [[0, 1, 2, 1], [1, -1, 2, 2], [2, 3, 3, 3]],
    });
    assert_eq!(tables("line 1 0 3 3"), [expected]);
    assert!(tables("print 1").is_empty());
}

#[test]
fn a_lone_table_is_plain_csv_and_several_have_titles() {
    assert_eq!(
        draw("line 1 0 3 3", &["--trace", "csv"]).stdout_with(0),
        "k,p,x,y\n0,1,2,1\n1,-1,2,2\n2,3,3,3\n"
    );
    let both = "\"Point (line 1: point 1 2)\"\nx,y\n1,2\n\n\"Point (line 2: point 3 4)\"\nx,y\n3,4\n";
    assert_eq!(draw("point 1 2\npoint 3 4", &["--trace=csv"]).stdout_with(0), both);
    assert_eq!(draw("point 1 2\npoint 3 4", &["--trace=csv", "--only", "2"]).stdout_with(0), "x,y\n3,4\n");
    let error = draw("point 1 2\n\npoint 3 4", &["--trace", "--only", "2"]).error();
    assert_eq!(error, "Error: --only 2: nothing is drawn on that line; the script draws on lines 1, 3\n");
}

#[test]
fn markdown_is_a_table_under_its_givens() {
    let text = draw("line 0 0 2 1 dda", &["--trace=md"]).stdout_with(0);
    assert!(text.starts_with("### DDA line\n\nLine 1: `line 0 0 2 1 dda`\n\n- `dx = 2, dy = 1`\n"), "{text}");
    assert!(
        text.ends_with(
            "|--:|--:|--:|--:|--:|\n| 0 | 0 | 0 | 0 | 0 |\n| 1 | 1 | 0.5 | 1 | 1 |\n| 2 | 2 | 1 | 2 | 1 |\n"
        ),
        "{text}"
    );
}

#[test]
fn a_circle_s_table_is_about_its_centre() {
    let table = &tables("circle 3 4 10 midpoint fractional")[0];
    assert_eq!(table["columns"], json!(["k", "p", "x", "y", "2x", "2y", "pixel_x", "pixel_y"]));
    assert_eq!(table["rows"][3], json!([3, 6.25, 4, 9, 8, 18, 7, 13]));
    assert_eq!(tables("circle 3 4 1 filled")[1]["rows"], json!([[3, 3, 3], [4, 2, 4], [5, 3, 3]]));
}

#[test]
fn polygon_tables_hold_the_exact_crossings() {
    let tables = tables("polygon 10 10 10 16 16 20 28 10 28 16 22 10 scanline");
    let crossings = |y: i64| -> Value {
        tables[2]["rows"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|row| row[0] == y)
            .map(|row| row[3].clone())
            .collect()
    };
    assert_eq!((crossings(11), crossings(17)), (json!([10, 23, 26.8, 28]), json!([11.5, 19.6])));
    assert_eq!(self::tables("polygon 0 0 4 0 0 2 convex")[0]["rows"], json!([[0, 0, 3], [1, 0, 1]]));
}

#[test]
fn a_fill_reports_its_peak() {
    let table = &tables("canvas 3 2\nfill 1 0 red")[0];
    assert_eq!(
        (&table["given"], &table["rows"][5]),
        (&json!({"pixels": 6, "peak": 6}), &json!([5, 0, 0, 6]))
    );
}

#[test]
fn answers_go_to_standard_error_when_tables_take_the_output() {
    let outcome = draw("canvas 640 480 ydown\naddress 340 150", &["--trace=json"]);
    assert_eq!(
        outcome.stderr,
        "the address of (340, 150) is row * width + column = 150 * 640 + 340 = 96340\n"
    );
    assert_eq!(outcome.stdout_with(0), "[]\n");
}

#[test]
fn direction_is_the_one_seen_in_the_picture() {
    let class =
        |canvas: &str| draw(&format!("{canvas}\nregular 20 20 15 5\nclassify"), &["--trace=csv"]).stderr;
    assert_eq!(class(""), "the polygon is convex, counter-clockwise and regular\n");
    assert_eq!(class("canvas 40 40 ydown"), "the polygon is convex, clockwise and regular\n");
}

#[test]
fn an_endless_trace_streams_and_ends_with_its_reader() {
    for format in ["text", "md", "csv", "json", "latex"] {
        let script = "line -2147483648 0 2147483647 5";
        let folder = Folder::with(&[]);
        let mut command = folder.capped(&["-e", script, &format!("--trace={format}")]);
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.take(50).any(|line| line.unwrap().contains("-2147483630")), "{format}");
        let ending = child.wait_with_output().unwrap();
        assert_eq!((ending.status.code(), ending.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn a_trace_does_without_a_picture_that_cannot_be_shown() {
    for (script, reason) in [
        ("line 0 0 40000 1", "would be 40003×4"),
        ("polygon (0,0) red (20,0) lime (0,20) blue", "too many colours"),
    ] {
        let outcome = draw(script, &["--trace"]);
        assert!(
            outcome.stderr.starts_with("Warning: the picture is left out") && outcome.stderr.contains(reason)
        );
        assert!(outcome.stdout_with(0).contains(&format!("(line 1: {script})")));
    }
}

#[test]
fn a_fill_too_large_to_traverse_is_refused() {
    for mode in ["--trace=csv", "--compare"] {
        let arguments = ["-e", "canvas 6000 6000; fill 0 0 flood8 stack red", mode];
        assert!(Folder::with(&[]).run_capped(&arguments).error().contains("too large for a table"));
    }
}

const HOSTILE: &str =
    "line (0, # =1+1; @a \\input{/etc/passwd} $x_1^2 & 100% ~ `a` <b>| \"é\" 字 \u{1b}[31m\n 0) 2 1";

#[test]
fn a_script_s_text_stays_text() {
    for format in ["text", "md", "csv", "json", "latex"] {
        assert!(
            !draw(HOSTILE, &[&format!("--trace={format}")]).stdout_with(0).contains('\u{1b}'),
            "{format}"
        );
    }
    assert!(draw(HOSTILE, &["--trace=md"]).stdout_with(0).contains("Line 1: `` line (0, #"));
    assert!(tables(HOSTILE)[0]["statement"].as_str().unwrap().contains("\\input{/etc/passwd} $x_1^2"));
}

#[test]
fn the_latex_compiles() {
    if !has_tool("pdflatex") {
        return;
    }
    let script = format!(
        "{HOSTILE}\nline 0 0 9 4 dda fixed\nline 9 4 0 0 runslice sealed\nellipse 1 1 8 1 filled\ncircle 0 0 4 polar8\n\
         circle 0 0 4 cartesian\npolygon (0,0) red (8,0) lime (4,6) blue\ninside 3 3\nfill 0 -3 span gold"
    );
    let folder = Folder::with(&[("all.draw", &script), ("none.draw", "print 1")]);
    for name in ["all", "none"] {
        let document = format!("{name}.tex");
        folder.write(&document, folder.run(&[&format!("{name}.draw"), "--trace=latex"]).stdout_with(0));
        let options = ["-halt-on-error", "-no-shell-escape", &document];
        Outcome::of(plain("pdflatex").current_dir(folder.path("")).args(options)).stdout_with(0);
        assert!(folder.read(&format!("{name}.pdf")).starts_with(b"%PDF"));
    }
}

fn row_of(text: &str, name: &str) -> Vec<String> {
    let row = text.lines().rfind(|line| line.trim_start().starts_with(&format!("{name}  "))).unwrap();
    row.trim_start()[name.len()..].split_whitespace().map(String::from).collect()
}

#[test]
fn comparing_circles_shows_the_cartesian_gaps() {
    let text = draw("circle 0 0 10", &["--compare"]).stdout_with(0);
    // (3, 10) is 0.440 outside the circle, and no pixel of either is further from it.
    assert_eq!(row_of(&text, "midpoint"), ["7", "56", "0", "0", "0.440"]);
    assert_eq!(row_of(&text, "cartesian"), ["21", "40", "16", "8", "0.440"]);
    assert_eq!(row_of(&text, "polar")[1], "58");
    assert!(text.contains(" o ") && text.contains(" + "));
}

#[test]
fn comparing_lines_shows_the_ties() {
    let text = draw("line 0 0 4 2", &["--compare"]).stdout_with(0);
    assert_eq!(row_of(&text, "midpoint"), ["4", "5", "4", "0", "0.447"]);
    assert_eq!(row_of(&text, "doublestep"), ["2", "5", "0", "0", "0.447"]);
}

#[test]
fn comparing_fills_shows_reach_and_memory() {
    let text = draw("circle 0 0 10\nfill 5 5 boundary4 red", &["--compare", "--only", "2"]).stdout_with(0);
    assert_eq!(
        (row_of(&text, "boundary4"), row_of(&text, "boundary8")),
        (vec!["293".into()], vec!["473".into()])
    );
    // The seed is tested, and then the four neighbours of each pixel.
    assert_eq!(row_of(&text, "queue")[..2], ["293", "1173"]);
    assert!(draw("point 0 0", &["--compare"]).error().contains("nothing to compare"));
}
