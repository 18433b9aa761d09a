//! The real window, under Xvfb.

#![cfg(all(feature = "window", target_os = "linux"))]

mod driver;
mod server;

use std::fs;

use crate::support::{Folder, Outcome, has_tool, plain, runner};
use driver::{Window, server, wait_for};
use server::Server;

const RED: u32 = 0xff0000;
const LIME: u32 = 0x00ff00;
const BLUE: u32 = 0x0000ff;
/// The window's own colours: of an error, of a step's true shape, and of its row in the table.
const ERROR: u32 = 0xd6232f;
const TRUE_SHAPE: u32 = 0x1c6fd6;
const LIT_ROW: u32 = 0xffe8c2;

fn script(text: &str) -> Folder {
    Folder::with(&[("a.draw", text)])
}

#[test]
fn a_lesson_is_stepped_zoomed_clicked_saved_broken_mended_and_quit() {
    let lesson = "canvas 16 12\npoint 3 8 lime\nline 1 1 12 5 red\n";
    let Some(mut window) = Window::open(script(lesson), &[]) else { return };
    let finished = window.wait_until("the picture", |shot| shot.count(RED) > 0 && shot.count(LIT_ROW) == 0);
    let cell = finished.count(LIME);
    assert_eq!(finished.count(RED), 12 * cell);

    window.xdotool("key Home");
    assert_eq!(window.wait_for_title("start").count(LIME), 0);
    window.xdotool("key Right Right Right Right");
    let third = window.wait_for_title("line 3, step 3 of 12");
    // The marks cover a part of each red cell.
    assert_eq!((third.count(RED).div_ceil(cell), third.count(LIME)), (3, cell));
    assert!(third.count(LIT_ROW) > 0 && third.count(TRUE_SHAPE) > finished.count(TRUE_SHAPE) / 2);
    window.xdotool("key Left");
    assert_eq!(window.wait_for_title("line 3, step 2 of 12").count(RED).div_ceil(cell), 2);
    window.xdotool("key Right");
    window.wait_until("the same step again", |shot| *shot == third);

    let (x, y) = finished.middle_of(LIME);
    // Keys and the mouse come by two ways, so the pointer stays until the keys are known to have arrived.
    window.xdotool(&format!("mousemove {x} {y} click 4 key plus key Home"));
    window.wait_for_title("start");
    window.xdotool("mousemove 1399 899 key End");
    window.wait_for_title("finished");
    let zoomed = window.wait_until("larger cells", |shot| shot.count(LIME) > 2 * cell);
    let middle = zoomed.middle_of(LIME);
    assert!(middle.0.abs_diff(x) <= 3 && middle.1.abs_diff(y) <= 3, "{middle:?} is not {x}, {y}");

    window.xdotool(&format!("mousemove {x} {y} click 1 mousemove 1399 899"));
    assert_eq!(window.wait_for_title("line 2, step 1 of 1").count(RED), 0);
    window.xdotool("key End");
    window.wait_until("the end", |shot| *shot == zoomed);

    // As an editor saves: the old file goes, and another takes its name.
    window.folder.write("new", lesson.replace("lime", "blue"));
    fs::remove_file(window.folder.path("a.draw")).unwrap();
    fs::rename(window.folder.path("new"), window.folder.path("a.draw")).unwrap();
    let saved = window.wait_until("the new colour", |shot| shot.count(BLUE) > 0);
    assert_eq!((saved.middle_of(BLUE), saved.count(LIME)), (middle, 0), "the view is kept");

    window.folder.write("a.draw", "circel 0 0 5\n");
    let broken = window.wait_for_title("error");
    assert!(broken.count(ERROR) > 0 && saved.count(ERROR) == 0);
    let [_, red, _, blue] = broken.pixels[y * broken.width + x].to_be_bytes();
    assert!(blue == 255 && red < 128, "the last good picture shows through");
    assert!(window.stderr().contains("a.draw:1:1"));
    window.folder.write("a.draw", lesson);
    window.wait_until("the mended picture", |shot| *shot == zoomed);

    window.xdotool("key q");
    assert_eq!(window.exit_status(), Some(0));
}

#[test]
fn no_quick_tap_is_lost_even_with_an_input_method_that_is_not_running() {
    let environment = [("XMODIFIERS", "@im=absent"), ("LC_ALL", "C.UTF-8")];
    let Some(mut window) = Window::open(script("line 0 0 99 9"), &environment) else { return };
    window.xdotool("key Home key --delay 0 --repeat 50 Right");
    window.wait_for_title("line 1, step 50 of 100");
    window.xdotool("key space");
    window.xdotool("type --delay 0 ]]]]]]]]");
    window.wait_for_title("finished");
    window.xdotool("key Escape");
    assert_eq!(window.exit_status(), Some(0));
}

#[test]
fn the_picture_is_dragged_refitted_to_a_new_size_and_restored_when_uncovered() {
    let Some(window) = Window::open(script("canvas 9 9\npoint 4 4 lime"), &[]) else { return };
    let fitted = window.wait_until("the picture", |shot| shot.count(LIME) > 0);
    let (x, y) = fitted.middle_of(LIME);
    let drag = format!("mousemove {x} {y} mousedown 1 mousemove {} {} mouseup 1", x + 70, y + 30);
    window.xdotool(&format!("{drag} mousemove 1399 899"));
    window.wait_until("the moved picture", |shot| shot.middle_of(LIME) == (x + 70, y + 30));
    window.xdotool("key 0");
    window.wait_until("the fitted picture", |shot| *shot == fitted);

    window.xdotool("windowunmap --sync ID windowmap --sync ID");
    window.wait_until("the uncovered picture", |shot| *shot == fitted);
    window.xdotool("windowsize ID 400 300");
    window.wait_until("a smaller picture", |shot| {
        shot.width == 400 && (1..fitted.count(LIME) / 4).contains(&shot.count(LIME))
    });
}

#[test]
fn s_saves_the_picture_as_it_stands_and_overwrites_nothing() {
    let folder = Folder::with(&[("a.draw", "canvas 3 1\nline 0 0 2 0 red"), ("a-1.png", "mine")]);
    let Some(mut window) = Window::open(folder, &[]) else { return };
    window.xdotool("key Home Right s End s q");
    assert_eq!(window.exit_status(), Some(0));
    let saved = |name| image::open(window.folder.path(name)).unwrap().into_rgb8().into_raw();
    assert_eq!(saved("a-2.png"), [255, 0, 0, 255, 255, 255, 255, 255, 255]);
    assert_eq!(saved("a-3.png"), [255, 0, 0].repeat(3));
    assert_eq!(window.folder.read("a-1.png"), b"mine");
}

#[test]
fn a_script_that_starts_broken_opens_and_follows_its_image() {
    let Some(window) = Window::open(script("rect 0 0 5 5 filled image(\"tile.ppm\")"), &[]) else { return };
    assert!(window.wait_for_title("error").count(ERROR) > 0);
    window.folder.write("tile.ppm", "P3 1 1 255 0 255 0\n");
    window.wait_until("the image", |shot| shot.count(LIME) > 0 && shot.count(ERROR) == 0);
    window.folder.write("tile.ppm", "P3 1 1 255  0 0 255\n");
    window.wait_until("the changed image", |shot| shot.count(BLUE) > 0);

    fs::remove_file(window.folder.path("a.draw")).unwrap();
    window.wait_for_title("error");
    window.folder.write("a.draw", "circle 0 0 10\nfill 5 5 boundary8 red");
    window.wait_for_title("finished");
    wait_for("the warning", || window.stderr().contains("the fill leaked").then_some(()));
}

#[test]
fn with_no_display_the_error_says_so_and_suggests_a_file() {
    let error = Outcome::of(runner().args(["-e", "point 0 0", "--window"]).env_remove("DISPLAY")).error();
    assert_eq!(
        error,
        "Error: cannot open a window: there is no display (DISPLAY is not set)\n\
         Help: `-o picture.png` writes the picture to a file, and `-o steps.gif` its steps\n"
    );
}

#[test]
fn what_no_save_could_mend_is_an_error_at_once() {
    let run = |arguments: &[&str]| {
        Outcome::of(runner().args(arguments).arg("--window").env_remove("DISPLAY")).error()
    };
    assert!(run(&["-e", "circel 0 0 5"]).contains("circel"));
    assert!(run(&["absent.draw"]).starts_with("Error: cannot read absent.draw"));
}

#[test]
fn an_image_that_is_missing_or_damaged_is_watched_wherever_it_is() {
    let folder = Folder::with(&[("a.draw", "rect 0 0 5 5 filled image('in/a.ppm')"), ("in/other", "")]);
    let Some(window) = Window::open(folder, &[]) else { return };
    window.wait_for_title("error");
    window.folder.write("in/a.ppm", "P3 1 1 255 0");
    wait_for("the damage", || window.stderr().contains("the image is damaged").then_some(()));
    window.folder.write("in/a.ppm", "P3 1 1 255 0 255 0\n");
    window.wait_until("the image", |shot| shot.count(LIME) > 0 && shot.count(ERROR) == 0);
}

#[test]
fn a_save_takes_over_from_a_script_that_is_still_loading() {
    let Some(window) = Window::open(script("point 0 0 red"), &[("RAYON_NUM_THREADS", "8")]) else { return };
    let slow = "canvas 3000 3000\nfor i from 1 to 300000 { polygon (0,0) red (2999,0) lime (0,2999) blue }";
    window.folder.write("a.draw", slow);
    wait_for("the threads that draw", || (window.thread_count() > 8).then_some(()));
    window.folder.write("a.draw", "point 0 0 lime");
    window.wait_until("the newer picture", |shot| shot.count(LIME) > 0 && shot.count(RED) == 0);
}

#[test]
fn the_keys_work_in_other_alphabets_and_on_the_keypad() {
    const SWITCH: u8 = 66;
    let [q, s, keypad_home, keypad_right] = [24, 39, 79, 85];
    for layouts in ["ru", "gr", "us,ru", "us,gr", "ru,us"] {
        let Some(server) = server(Server::start).filter(|_| has_tool("setxkbmap")) else { return };
        let options = ["-display", &server.display, "-layout", layouts, "-option", "grp:caps_toggle"];
        Outcome::of(plain("setxkbmap").args(options)).stdout_with(0);
        let mut window = Window::open_on(server, script("line 0 0 4 0"), &[]);
        if layouts.contains(',') {
            window.press(SWITCH);
        }
        [keypad_home, keypad_right, keypad_right].into_iter().for_each(|key| window.press(key));
        window.wait_for_title("line 1, step 2 of 5");
        [s, q].into_iter().for_each(|key| window.press(key));
        assert_eq!(window.exit_status(), Some(0), "{layouts}");
        assert_eq!(window.folder.names(), ["a-1.png", "a.draw"], "{layouts}");
    }
}

#[test]
fn the_window_fits_a_small_screen() {
    let Some(server) = server(|| Server::with_screen("1024x600x24")) else { return };
    let shot = Window::open_on(server, script("point 0 0"), &[]).wait_for_title("finished");
    assert!(shot.width <= 1024 && shot.pixels.len() / shot.width < 600);
}

#[test]
fn a_display_with_few_colours_is_an_error() {
    for depth in [8, 16] {
        let Some(server) = server(|| Server::with_screen(&format!("800x600x{depth}"))) else { return };
        let error =
            Outcome::of(runner().args(["-e", "point 0 0", "--window"]).env("DISPLAY", &server.display));
        assert!(error.error().contains(&format!("the display has {depth}-bit colour")));
    }
}
