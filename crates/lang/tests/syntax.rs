//! What scripts parse to, and what is said of those that do not parse.

use lang::ast::{Expr, ExprKind, Statement, StatementKind};
use lang::{Diagnostic, Source, Span};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// The tree in a notation where every node has its own brackets, or the errors as `line: message`.
fn parsed(text: &str) -> String {
    let source = Source::new("test", text.to_owned());
    match lang::parse(&source) {
        Ok(script) => block(&script.statements, script.symbols.spellings()),
        Err(errors) => {
            joined(&errors, "\n", |error| format!("{}: {}", source.line_of(error.span()), error.message()))
        }
    }
}

fn joined<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

fn block(statements: &[Statement], names: &[&str]) -> String {
    let name = |name: &lang::ast::Name| names[name.symbol.index()].to_owned();
    let body = |statements: &[Statement]| format!("{{{}}}", block(statements, names));
    joined(statements, "; ", |statement| match &statement.kind {
        StatementKind::Call(head, arguments) => format!("{}[{}]", name(head), list(arguments, names)),
        StatementKind::CallWithBlock(call) => {
            format!("{}[{}]{}", name(&call.name), list(&call.arguments, names), body(&call.body))
        }
        StatementKind::Let(target, new) => format!("let {}={}", name(target), value(new, names)),
        StatementKind::Assign(target, new) => format!("{}={}", name(target), value(new, names)),
        StatementKind::For(each) => {
            let bounds = [&each.first, &each.last].map(|bound| value(bound, names)).join(" ");
            format!(
                "for {} {bounds} [{}]{}",
                name(&each.counter),
                list(each.step.as_slice(), names),
                body(&each.body)
            )
        }
        StatementKind::If(branches) => joined(branches, "", |branch| {
            format!("if[{}]{{{}}}", list(branch.test.as_slice(), names), block(&branch.body, names))
        }),
        StatementKind::Def(def) => {
            format!("def {}[{}]{}", name(&def.name), joined(&def.parameters, " ", name), body(&def.body))
        }
        other => panic!("no notation for {other:?}"),
    })
}

fn list(values: &[Expr], names: &[&str]) -> String {
    joined(values, " ", |each| value(each, names))
}

fn value(expr: &Expr, names: &[&str]) -> String {
    match &expr.kind {
        ExprKind::Number(number) => number.to_string(),
        ExprKind::Color([r, g, b]) => format!("#{r:02x}{g:02x}{b:02x}"),
        ExprKind::Text(symbol) => format!("<{}>", names[symbol.index()]),
        ExprKind::Name(symbol) => names[symbol.index()].to_owned(),
        ExprKind::Negate(operand) => format!("(- {})", value(operand, names)),
        ExprKind::Not(operand) => format!("(not {})", value(operand, names)),
        ExprKind::Binary(operator, operands) => format!("({operator:?} {})", list(&operands[..], names)),
        ExprKind::Call(call) => format!("{}({})", names[call.0.symbol.index()], list(&call.1, names)),
        other => panic!("no notation for {other:?}"),
    }
}

#[track_caller]
fn assert_all(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(parsed(text), *expected, "{text}");
    }
}

#[test]
fn commas_and_parentheses_are_optional() {
    for text in [
        "line 20 10 30 18",
        "line 20,10 30,18",
        "line (20, 10) (30, 18)",
        "line(20, 10, 30, 18);",
        "line(20,10),(30,18)",
        "line ((20; 10), # start\n (30 18),\n)",
        "\u{feff}line\u{a0}20\t10 30. 1.8e1\r\n\x1a",
    ] {
        assert_eq!(parsed(text), "line[20 10 30 18]", "{text}");
    }
}

#[test]
fn spaces_decide_what_a_minus_and_a_parenthesis_mean() {
    assert_all(&[
        ("p 5 -3", "p[5 -3]"),
        ("p 5 - 3 5-3 5- 3", "p[(Subtract 5 3) (Subtract 5 3) (Subtract 5 3)]"),
        ("p 5 −3 –x 2 * -1", "p[5 -3 (- x) (Multiply 2 -1)]"),
        ("let a = n -1; a = max(n -1)", "let a=(Subtract n 1); a=max(n -1)"),
        ("p f(x) f (x)", "p[f(x) f x]"),
        ("p(1+2)*3", "p[(Multiply (Add 1 2) 3)]"),
    ]);
}

#[test]
fn operators_bind_as_in_mathematics() {
    assert_all(&[
        ("p 1-2-3*4%5", "p[(Subtract (Subtract 1 2) (Remainder (Multiply 3 4) 5))]"),
        ("p -2^-a^3", "p[(- (Power 2 (- (Power a 3))))]"),
        ("p a or not b < 1+2 and c", "p[(Or a (And (not (Less b (Add 1 2))) c))]"),
        ("p (a < b) == c", "p[(Equal (Less a b) c)]"),
    ]);
}

#[test]
fn a_hash_is_a_colour_or_a_comment() {
    assert_all(&[
        ("p #f80 #A0b1C2 // c", "p[#ff8800 #a0b1c2]"),
        ("  #bad idea\np #fade out\np #abcx", "p[]; p[]"),
        ("p \"#.#\" “a//b” ‘c’", "p[<#.#> <a//b> <c>]"),
    ]);
    let source = Source::new("test", "p #ff000\np #2024 was a year".into());
    assert_eq!(lang::parse(&source).unwrap().warnings.len(), 1);
}

#[test]
fn blocks_nest_in_any_layout() {
    assert_all(&[
        ("FOR θ From 1 TO 9 by 2 { a; b }", "for θ 1 9 [2]{a[]; b[]}"),
        ("if a\n{\nb\n}\n\nelse if c { } else { d } e", "if[a]{b[]}if[c]{}if[]{d[]}; e[]"),
        ("def f(x, y) { g { h } }\ndef g x y {}", "def f[x y]{g[]{h[]}}; def g[x y]{}"),
        ("canvas 1 2 from -3 -4", "canvas[1 2 from -3 -4]"),
    ]);
}

#[test]
fn one_run_reports_each_bad_statement_once() {
    assert_all(&[
        (
            "p (1\nq (2,\n3)\nr (4\ns 5 *",
            "1: this `(` is never closed\n4: this `(` is never closed\n5: expected a value after `*`",
        ),
        (
            "if a = 1 { p @ $ } else { q }\n}",
            "1: unexpected `=`\n1: unexpected character `@`\n2: this `}` closes nothing",
        ),
        (
            "for i to 3 {\nlet to = 1",
            "1: expected `from` after `i`, found `to`\n1: this `{` is never closed\n2: `to` is a reserved word, so it cannot be a name",
        ),
        (
            "p; else { }\nif a\np 2x",
            "1: this `else` has no `if`\n2: this statement needs a block\n3: `2x` is not a number",
        ),
        (
            "p 1 < 2 < 3\np 2*(n -1)\np 1e999",
            "1: comparisons cannot be chained\n2: expected one value, found 2\n3: this number is too large",
        ),
        (
            "for i from 1 { }\n5\nlet a = 1 2",
            "1: expected `to` after `1`\n2: expected a statement, found `5`\n3: unexpected `2`",
        ),
    ]);
    assert_eq!(parsed(&"p +\n".repeat(50)).lines().count(), lang::MAX_ERRORS);
}

#[test]
fn nesting_is_allowed_up_to_the_limit_and_refused_past_it() {
    let shapes = [("(", ")"), ("f(", ")"), ("-", ""), ("not ", ""), ("a^", ""), ("", "+1")];
    for (before, after) in shapes {
        let nested = |depth| parsed(&format!("let x = {}a{}", before.repeat(depth), after.repeat(depth)));
        assert!(nested(200).starts_with("let x="), "{before}{after}");
        for depth in [201, 100_000] {
            assert!(nested(depth).ends_with("nested deeper than the limit of 200"), "{before}{after}");
        }
    }
    let blocks = |depth| parsed(&("if 1 {".repeat(depth) + &"}".repeat(depth)));
    assert!(blocks(200).starts_with("if[1]"));
    assert_eq!(blocks(201), "1: blocks are nested deeper than the limit of 200");
}

#[test]
fn an_error_deep_in_parentheses_is_found_without_backtracking() {
    for opening in ["f(", "(", "1+(", "1 -(", "1-f(", "2^(", "a and (", "1, not f("] {
        let text = format!("x = ({}*{})", opening.repeat(90), ")".repeat(90));
        assert!(parsed(&text).contains("found `*`"), "{opening}");
    }
}

#[test]
fn a_report_shows_the_true_column_of_a_cut_line() {
    let text = format!("\n{}\x1b{}", "é".repeat(5000), "x".repeat(5000));
    let report = Diagnostic::error(Span { start: 10_001, end: 10_002 }, "bad")
        .render(&Source::new("a\x1b", text), false);
    let expected = format!(
        "Error: bad\n   ╭─[ a\\u{{1b}}:2:5001 ]\n   │\n 2 │ …{}\\u{{1b}}{}…\n   │ {pad}───┬──\n   │ {pad}   ╰──── here\n───╯\n",
        "é".repeat(31),
        "x".repeat(68),
        pad = " ".repeat(32)
    );
    assert_eq!(report, expected);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_path_for_plain_statements_agrees_with_the_grammar(inside in r#"(1 |2.5 |-3 |a |#fff |"t" |,|-|\(1 |\(|a\)){0,8}"#) {
        let unclosed = inside.matches('(').count().saturating_sub(inside.matches(')').count());
        let text = format!("p {inside}{}", ")".repeat(unclosed));
        // A call among the arguments sends the statement to the grammar.
        let (plain, by_grammar) = (parsed(&text), parsed(&text.replacen("p ", "p f() 0, ", 1)));
        if !inside.starts_with(',') && (plain.starts_with("p[") || by_grammar.starts_with("p[")) {
            prop_assert_eq!(plain.replacen("p[", "p[f() 0 ", 1).replace(" ]", "]"), by_grammar);
        }
    }

    #[test]
    fn any_error_renders_as_clean_text(text in r#"(let |for |if |else |def |from |[-+*^=<(){},;#" \n\r\x1b\x0b]|é|日|1|\.|a|\PC){0,40}"#) {
        let source = Source::new("test", text);
        for error in lang::parse(&source).err().unwrap_or_default() {
            let report = error.render(&source, false);
            let location = format!("[ test:{}:", source.line_of(error.span()));
            prop_assert!(report.contains(&location), "{}", report);
            prop_assert!(report.lines().all(|line| line == line.trim_end() && !line.contains(char::is_control)));
        }
    }
}
