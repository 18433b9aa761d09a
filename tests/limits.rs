//! Each limit on a script gives a clear refusal, in a process that may use 1 GiB.

use crate::support::{Folder, Outcome};

fn run_capped(script: impl AsRef<[u8]>, options: &str) -> Outcome {
    let folder = Folder::with(&[]);
    folder.write("a.draw", script);
    folder.run_capped(&Vec::from_iter(["a.draw"].into_iter().chain(options.split_whitespace())))
}

#[track_caller]
fn assert_refused(script: impl AsRef<[u8]>, reason: &str) {
    let stderr = run_capped(script, "").error();
    assert!(stderr.lines().next().unwrap().contains(reason), "{stderr}");
    assert!(stderr.lines().count() <= 24 && stderr.len() < 2000, "{stderr}");
}

#[test]
fn deep_nesting() {
    let reason = "nested deeper than the limit of 200";
    assert_refused(format!("print {}1{}", "(".repeat(100_000), ")".repeat(100_000)), reason);
    assert_refused("if 1 {".repeat(100_000), reason);
    for link in ["+1", "^1", " and 1"] {
        assert_refused(format!("print 1{}", link.repeat(500_000)), reason);
    }
}

#[test]
fn all_the_depths_at_once_fit_the_stack() {
    let value = format!("{}n{}", "abs(".repeat(200), ")".repeat(200));
    let body = format!("if n < 1000 {{ dive n + 1 }} else {{ print {value} }}");
    let script =
        format!("def dive n {{ {}{body}{} }}\ndive 1", "for i from 1 to 1 {".repeat(198), "}".repeat(198));
    assert_eq!(run_capped(&script, "").stdout_with(0), "1000\n");
    assert_refused(script.replace("1000", "1001"), "deeper than the limit of 1000");
}

#[test]
fn endless_work() {
    let reason = "more than the limit of 20000000 steps";
    assert_refused("def f n { if n > 0 { f n - 1; f n - 1 } }\nf 99", reason);
    assert_refused("for i from 1 to 1e300 { print i }", reason);
    assert_refused("for i from -1e308 to 1e308 by 1e-300 { }", reason);
    assert_refused("for i from 1 to 1e6 { for j from 1 to 1e6 { } }", reason);
}

#[test]
fn max_steps_counts_statements_and_turns() {
    let script = "let sum = 0\nfor i from 1 to 10 { sum = sum + i }\nprint sum";
    assert_eq!(run_capped(script, "--max-steps 23").stdout_with(0), "55\n");
    assert!(run_capped(script, "--max-steps 22").error().contains("limit of 22 steps"));
}

#[test]
fn a_step_cannot_hide_much_work() {
    let long_text = format!("let t = 'N{}'\nfill 0 0 order t", " ".repeat(100_000));
    for script in [&format!("print {}", "1 ".repeat(10_000)), "regular 0 0 9 1000", &long_text] {
        assert!(run_capped(script, "--max-steps 100").error().contains("limit of 100 steps"));
    }
}

#[test]
fn a_loop_of_questions_about_a_large_polygon_ends() {
    let script = "regular 0 0 900000 100000\nfor i from 1 to 100000 { classify; inside i, 8 * i }";
    let outcome = run_capped(format!("canvas 1 1\n{script}"), "").stdout_with(0);
    assert_eq!(
        outcome.matches("the polygon is convex").count() + outcome.matches("the polygon is concave").count(),
        100_000
    );
    assert_eq!(outcome.matches("is inside by odd-even (1 crossing)").count(), 100_000);
}

#[test]
fn a_question_counts_the_edges_near_its_row() {
    let comb = "canvas 1 1\npolygon { for x from 0 to 99999 { vertex x, x % 2 * 9 } }";
    let asking =
        |y: i32| run_capped(format!("{comb}\nfor x from 1 to 1000 {{ inside x {y} }}"), "--max-steps 300000");
    assert!(asking(4).error().contains("limit of 300000 steps"));
    asking(10).stdout_with(0);
}

#[test]
fn endless_output() {
    let reason = "more than the limit of 512 MiB of memory";
    assert_refused("for i from 1 to 9900000 { line 0 0 i i }", reason);
    assert_refused(format!("for i from 1 to 1e6 {{ print '{}' }}", "x".repeat(100_000)), reason);
    assert_refused(
        format!(
            "for i from 0 to 65535 {{ color pattern(rgb(i%256, i/256, 0), none, '{}') }}",
            "#".repeat(50_000)
        ),
        reason,
    );
}

#[test]
fn too_many_vertices() {
    let reason = "more vertices than the limit of 4194304";
    assert_refused("polygon { for i from 0 to 2^22 { vertex i 0 } }", reason);
    assert_refused("regular 0 0 9 1e15", reason);
}

#[test]
fn huge_scripts() {
    assert_refused(vec![b'\n'; (64 << 20) + 1], "limit of 64 MiB");
    assert_refused("a;".repeat(6_000_000), "over 400 MiB to parse");
    assert_refused(format!("print {}", "1,".repeat(4_000_001)), "limit of 8 million");
    assert_refused((0..=1_000_001).map(|index| format!("n{index} ")).collect::<String>(), "different names");
}

#[test]
fn junk() {
    assert_refused("@$?".repeat(2_000_000), "unexpected character `@`");
    assert_refused("é".repeat(3_000_000), "unknown statement");
    assert_refused(format!("print {}", "9".repeat(3_000_000)), "too large");
    assert_refused(format!("{}print \"", "\n".repeat(20_000_000)), "no closing quote");
    assert_refused((0..100_000u32).flat_map(u32::to_le_bytes).collect::<Vec<u8>>(), "binary data");
}
