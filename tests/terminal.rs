//! The picture in as many colours as the terminal has.

use crate::support::{Outcome, runner};

fn shown(script: &str, environment: &str) -> String {
    let variables = environment.split(' ').filter_map(|variable| variable.split_once('='));
    Outcome::of(runner().envs(variables).args(["-e", script, "--format", "terminal"])).stdout_with(0)
}

#[test]
fn the_environment_decides_the_palette() {
    let (full, indexed, basic) =
        ("\x1b[38;2;160;160;160;48;2;255;0;0m", "\x1b[38;5;247;48;5;196m", "\x1b[90;101m");
    for (environment, red) in [
        ("", full),
        ("TERM=xterm-256color COLORTERM=truecolor", full),
        ("TERM=xterm-256color WT_SESSION=1", full),
        ("TERM=xterm-256color TERM_PROGRAM=iTerm.app", full),
        ("TERM=xterm-kitty", full),
        ("TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", indexed),
        ("TERM_PROGRAM=Apple_Terminal", indexed),
        ("TERM=screen-256color COLORTERM=truecolor STY=1", indexed),
        ("TERM=xterm", basic),
        ("TERM=linux", basic),
    ] {
        assert_eq!(
            shown("canvas 1 1; point 0 0 red", environment),
            format!("0 {red}  \x1b[0m\n   0\n"),
            "{environment}"
        );
    }
    for environment in ["NO_COLOR=1 COLORTERM=truecolor", "TERM=dumb"] {
        assert_eq!(
            shown("canvas 3 2; point 0 0; point 1 1 red", environment),
            "1  ·▓▓ ·\n0 ██ · ·\n   0 1 2\n"
        );
    }
}

#[test]
fn a_colour_near_the_background_still_shows() {
    for (environment, paper, ink) in
        [("TERM=xterm", ";107m ·", ";47m  "), ("TERM=xterm-256color", ";231m ·", ";255m  ")]
    {
        let picture = shown("canvas 2 1; point 0 0 #fefefe", environment);
        assert!(picture.contains(paper) && picture.contains(ink), "{picture:?}");
    }
}
