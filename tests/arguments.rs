//! Command lines as other shells, and beginners, pass them.

use crate::support::Folder;

#[test]
fn a_script_that_lacks_its_quotes_or_its_option_gets_the_right_command() {
    for arguments in [
        &["-e", "'line", "0", "0", "4", "-4'"][..],
        &["--trace", "--eval='line", "0", "0", "4", "-4'", "--stats"],
        &["-e", "line", "0", "0", "4", "-4"],
        &["line", "0", "0", "4", "-4", "-o", "a.png"],
        &["'line", "0", "0", "4", "-4'"],
        &["line 0 0 4 -4"],
    ] {
        let error = Folder::with(&[]).run(arguments).error();
        assert!(error.ends_with(": runner -e \"line 0 0 4 -4\"\n"), "{arguments:?}: {error}");
        assert_eq!(error.contains("cmd.exe"), arguments.concat().contains('\''), "{error}");
    }
}

#[test]
fn other_mistakes_are_not_taken_for_a_script() {
    let folder = Folder::with(&[("a.draw", "point 0 0")]);
    for (arguments, said) in [
        (&["a.draw", "b.draw"][..], "`b.draw` is one argument too many"),
        (&["line art.draw"], "cannot read line art.draw"),
        (&["-e", "point 0 0", "a.draw"], "cannot be used with"),
        (&["a.draw", "--colour"], "unexpected argument"),
    ] {
        let error = folder.run(arguments).error();
        assert!(
            error.contains(said) && !error.contains("runner -e") && !error.contains("subcommand"),
            "{error}"
        );
    }
}

#[test]
fn wildcards_work_without_a_shell() {
    let names = ["a1.draw", "a2.draw", "b.draw", ".hidden.draw", "[x]/c.draw"];
    let folder = Folder::with(&names.map(|name| (name, "point 0 0")));
    for (pattern, passed) in [("*.draw", "3 scripts"), ("a?.draw", "2 scripts"), ("[x]/*.draw", "1 script")] {
        let report = folder.run(&["test", pattern, "--bless"]).stdout_with(0);
        assert!(report.ends_with(&format!("{passed} passed, 0 failed\n")), "{report}");
    }
    assert_eq!(folder.run(&["b*.draw", "--format", "pixels"]).stdout_with(0), "0 0 #000000\n");
    assert!(folder.run(&["test", "z*.draw"]).error().starts_with("Error: cannot read z*.draw"));
}
