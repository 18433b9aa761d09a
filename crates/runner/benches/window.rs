//! The window's speed and memory: `cargo bench -p runner --bench window`. It fails if a target is missed.
//!
//! Memory and processor time are read from `/proc`, and the idle window needs Xvfb.

#[cfg(target_os = "linux")]
#[path = "../../../tests/window/server.rs"]
mod server;

use std::hint::black_box;
use std::process::{Command, ExitCode};
use std::time::Instant;

use runner::Probe;

const SIZE: (i32, i32) = (1280, 800);
const FRAME_TARGET_MS: f64 = 8.0;
const SEEK_TARGET_MS: f64 = 50.0;
const MEMORY_TARGET_MB: f64 = 200.0;

/// A name, a script, the step of its last statement to show, and keys to type first.
const SCENES: &[(&str, &str, usize, &str)] = &[
    ("line", "line 20 10 30 18", 4, ""),
    ("circle", "circle 0 0 40", 14, ""),
    ("ellipse, zoomed in", "ellipse 0 0 400 300", 200, "++++++++"),
    ("polygon of 100 edges", "regular 0 0 50 100 scanline teal", 40, ""),
    ("fill, 6× cells", "canvas 120 100\nfill 60 50 red", 9000, ""),
    ("1920×1080 fill, reduced", "canvas 1920 1080\nfill 960 540 red", 1_500_000, ""),
    ("1920×1080 fill, 1×", "canvas 1920 1080\nfill 960 540 red", 1_500_000, "++"),
    ("the same, under the key list", "canvas 1920 1080\nfill 960 540 red", 1_500_000, "?"),
];

const FILLS: &[&str] =
    &["flood4", "flood4 stack", "flood4 queue", "flood4 span", "flood8", "flood8 stack", "flood8 queue"];

/// Statements and steps: into the fill from either side, from end to end of it, and a step at a time.
const SEEKS: &[(usize, usize)] = &[
    (1, usize::MAX),
    (1, 0),
    (1, 2_000_000),
    (1, 1_999_999),
    (1, 60_000),
    (1, 30),
    (0, 0),
    (1, 1_000_000),
    (1, 600),
    (2, 0),
    (1, 0),
    (2, 0),
    (0, 0),
    (1, usize::MAX),
];

fn milliseconds(work: impl FnOnce()) -> f64 {
    let started = Instant::now();
    work();
    started.elapsed().as_secs_f64() * 1e3
}

/// Prints a row, and says whether it met its target.
fn report(name: &str, value: f64, unit: &str, target: f64) -> bool {
    println!("  {name:<34}{value:>8.1} {unit}{}", if value < target { "" } else { "  MISSED" });
    value < target
}

fn frames() -> bool {
    println!("Painting a 1280×800 frame, median of 101 (target {FRAME_TARGET_MS} ms)");
    let mut all_met = true;
    for &(name, script, step, keys) in SCENES {
        let mut window = Probe::open(script, SIZE, runner::clock);
        window.seek(0, step);
        window.type_keys(keys);
        let mut times = [(); 101].map(|()| milliseconds(|| _ = black_box(window.paint())));
        times.sort_by(f64::total_cmp);
        all_met &= report(name, times[50], "ms", FRAME_TARGET_MS);
    }
    all_met
}

/// Prints the peak memory, the time to load, and the time of each seek with its frame.
fn seek_in_this_process(fill: &str) {
    let script = format!("canvas 1920 1080\nline 100 100 900 100\nfill 960 540 {fill} red\nline 0 0 9 9");
    let started = Instant::now();
    let mut window = Probe::open(&script, SIZE, runner::clock);
    let load = started.elapsed().as_secs_f64() * 1e3;
    let seek = |&(statement, step): &(usize, usize)| {
        milliseconds(|| {
            window.seek(statement, step);
            black_box(window.paint());
        })
    };
    let times: Vec<f64> = SEEKS.iter().map(seek).collect();
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.split_whitespace().skip_while(|&word| word != "VmHWM:").nth(1);
    let peak = peak.and_then(|kibibytes| kibibytes.parse::<f64>().ok()).unwrap_or(f64::NAN) * 1024.0 / 1e6;
    [peak, load].iter().chain(&times).for_each(|value| println!("{value}"));
}

/// Each run is a new process, so that the first seek is really the first, and the peak is that fill's own.
fn seeks() -> bool {
    println!(
        "The slowest of {} seeks in a 1920×1080 fill, with its frame, each the best of 5 runs",
        SEEKS.len()
    );
    println!("(targets {SEEK_TARGET_MS} ms, {MEMORY_TARGET_MB} MB)");
    let mut all_met = true;
    for fill in FILLS {
        let run = || -> Vec<f64> {
            let output =
                Command::new(std::env::current_exe().unwrap()).args(["--fill", fill]).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8_lossy(&output.stdout).lines().flat_map(str::parse).collect()
        };
        let runs = [(); 5].map(|()| run());
        let column = |index: usize| runs.iter().map(move |run| run[index]);
        let best = |index| column(index).fold(f64::INFINITY, f64::min);
        all_met &= report(fill, (2..runs[0].len()).map(best).fold(0.0, f64::max), "ms", SEEK_TARGET_MS);
        all_met &= report("  peak memory", column(0).fold(0.0, f64::max), "MB", MEMORY_TARGET_MB);
        report("  loading", best(1), "ms", f64::INFINITY);
    }
    all_met
}

#[cfg(target_os = "linux")]
fn idle() -> bool {
    use std::time::Duration;
    use x11rb::protocol::xproto::ConnectionExt;

    const TARGET_PERCENT: f64 = 2.0;
    const SECONDS: u64 = 10;
    println!("An idle window that watches its script, over {SECONDS} s (target {TARGET_PERCENT}% of a core)");
    let server = server::Server::start().expect("Xvfb starts");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../../programs/bresenham.draw");
    let mut command = Command::new(env!("CARGO_BIN_EXE_runner"));
    let mut runner =
        server::Process(command.args([script, "--window"]).env("DISPLAY", &server.display).spawn().unwrap());
    let threads = format!("/proc/{}/task", runner.0.id());
    let nanoseconds_run = || -> f64 {
        let of_thread = |thread: std::fs::DirEntry| {
            std::fs::read_to_string(thread.path().join("schedstat"))
                .ok()?
                .split(' ')
                .next()?
                .parse::<f64>()
                .ok()
        };
        std::fs::read_dir(&threads).unwrap().map(|thread| of_thread(thread.unwrap()).unwrap()).sum()
    };
    std::thread::sleep(Duration::from_secs(2));
    let before = nanoseconds_run();
    std::thread::sleep(Duration::from_secs(SECONDS));
    let percent = (nanoseconds_run() - before) / 1e7 / SECONDS as f64;
    let root = x11rb::connection::Connection::setup(&server.connection).roots[0].root;
    let windows = server.connection.query_tree(root).unwrap().reply().unwrap().children;
    assert!(runner.0.try_wait().unwrap().is_none() && !windows.is_empty(), "the window is open");
    report("processor time", percent, "%", TARGET_PERCENT)
}

#[cfg(not(target_os = "linux"))]
fn idle() -> bool {
    println!("The idle window is measured on Linux only.");
    true
}

fn main() -> ExitCode {
    if let Some(fill) = std::env::args().skip_while(|argument| argument != "--fill").nth(1) {
        seek_in_this_process(&fill);
        return ExitCode::SUCCESS;
    }
    if frames() & seeks() & idle() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
