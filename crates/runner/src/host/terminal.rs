//! What the terminal can show.

use std::io;

use crate::export::{Palette, Terminal};

/// Values of `TERM_PROGRAM`, parts of `TERM`, and whole variables, that are signs of 24-bit colour.
const FULL_PROGRAMS: [&str; 6] = ["iTerm.app", "vscode", "WezTerm", "ghostty", "Hyper", "mintty"];
const FULL_TERMS: [&str; 8] =
    ["direct", "truecolor", "24bit", "kitty", "alacritty", "foot", "ghostty", "wezterm"];
const FULL_VARIABLES: [&str; 3] = ["WT_SESSION", "KONSOLE_VERSION", "VTE_VERSION"];

/// The terminal's width in characters, if standard output is one.
pub fn columns() -> Option<usize> {
    let set = || std::env::var("COLUMNS").ok()?.parse().ok().filter(|&columns| columns > 0);
    terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0)).or_else(set)
}

/// Gets it ready for a picture.
pub fn prepare() -> Terminal {
    Terminal { columns: columns(), palette: palette().filter(|_| turn_on_escape_codes()) }
}

fn palette() -> Option<Palette> {
    let variable = |name: &str| std::env::var_os(name).unwrap_or_default().to_string_lossy().into_owned();
    let is_set = |name: &str| !variable(name).is_empty();
    let (term, program) = (variable("TERM"), variable("TERM_PROGRAM"));
    if is_set("NO_COLOR") || term == "dumb" {
        return None;
    }
    let is_full = matches!(&*variable("COLORTERM").to_lowercase(), "truecolor" | "24bit")
        || FULL_PROGRAMS.contains(&&*program)
        || FULL_TERMS.iter().any(|part| term.contains(part))
        || FULL_VARIABLES.into_iter().any(is_set);
    // GNU Screen hands on the variables of the terminal round it, but not its 24-bit colours.
    Some(if is_full && !is_set("STY") {
        Palette::Full
    } else if term.contains("256") || program == "Apple_Terminal" {
        Palette::Indexed
    } else if term.is_empty() {
        // A Windows console, or no terminal at all.
        Palette::Full
    } else {
        Palette::Basic
    })
}

/// False if standard output is a console that would print them as text.
#[cfg(windows)]
fn turn_on_escape_codes() -> bool {
    use std::os::windows::io::AsRawHandle;
    use windows_sys::Win32::System::Console::{
        ENABLE_PROCESSED_OUTPUT, ENABLE_VIRTUAL_TERMINAL_PROCESSING, GetConsoleMode, SetConsoleMode,
    };

    let (output, mut mode) = (io::stdout().as_raw_handle(), 0);
    // SAFETY: both calls fail harmlessly on a handle that is no console, and `mode` outlives the first.
    unsafe {
        GetConsoleMode(output, &mut mode) == 0
            || SetConsoleMode(output, mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING)
                != 0
    }
}

#[cfg(not(windows))]
fn turn_on_escape_codes() -> bool {
    true
}
