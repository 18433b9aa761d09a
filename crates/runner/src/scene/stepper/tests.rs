//! The window's state and its pixels, with no window.

use std::time::Duration;

use proptest::prelude::*;
use raster_core::{Color, Point, Rect};

use super::input::{Input, Key, Place};
use super::*;
use crate::scene::theme;

const LESSON: &str = "line 0 0 8 3\nprint 1\ncircle 4 8 3 red\nfill 4 8 blue queue";

fn open(script: &str) -> Probe {
    Probe::open(script, (1280, 800), Duration::default)
}

impl Probe {
    /// Presses keys, and says where that leads.
    fn press(&mut self, keys: &[Key]) -> String {
        self.send(keys.iter().copied().map(Input::Key))
    }

    fn send(&mut self, inputs: impl IntoIterator<Item = Input>) -> String {
        inputs.into_iter().for_each(|input| assert_eq!(self.state.handle(input), None));
        self.state.progress()
    }

    fn place_of(&self, pixel: (i32, i32)) -> Place {
        let (x, y) = self.state.view().unwrap().cells(Rect::new(pixel, pixel)).center();
        (x as i32, y as i32)
    }

    fn click(&mut self, pixel: (i32, i32)) -> String {
        self.send([Input::Press(self.place_of(pixel)), Input::Release(self.place_of(pixel))])
    }

    fn color_at(&mut self, (x, y): Place) -> Color {
        let address = y * self.state.size.0 + x;
        Color::from_u32(self.paint()[address as usize])
    }
}

#[test]
fn steps_go_through_every_position_and_back() {
    let mut window = open(LESSON);
    assert_eq!(window.state.title(), "probe - finished");
    let mut visited = vec![window.press(&[Key::Start, Key::StepBack])];
    while visited.last().unwrap() != "finished" {
        visited.push(window.press(&[Key::Step]));
    }
    assert_eq!(visited.len(), 2 + 9 + 3 + 21);
    assert_eq!(visited[9..11], ["line 1, step 9 of 9", "line 3, step 1 of 3"]);
    for earlier in visited.iter().rev().skip(1) {
        assert_eq!(&window.press(&[Key::StepBack]), earlier);
    }
}

#[test]
fn statement_keys_stop_where_a_statement_ends() {
    let mut window = open(LESSON);
    assert_eq!(window.press(&[Key::StatementBack]), "line 3, step 3 of 3");
    assert_eq!(window.press(&[Key::StatementBack, Key::StatementBack]), "start");
    assert_eq!(window.press(&[Key::Step, Key::Statement]), "line 1, step 9 of 9");
    assert_eq!(window.press(&[Key::Statement]), "line 3, step 3 of 3");
    assert_eq!(window.press(&[Key::Statement, Key::Statement]), "finished");
}

#[test]
fn playing_restarts_follows_its_speed_and_stops_at_the_end() {
    let mut window = open("line 0 0 20 3");
    let play = |window: &mut Probe, tenths: usize| {
        for _ in 0..tenths {
            window.state.pass_time(Duration::from_millis(101));
        }
        window.state.progress()
    };
    assert!(!window.state.pass_time(Duration::from_secs(9)));
    assert_eq!(window.press(&[Key::Play]), "start");
    assert_eq!(play(&mut window, 10), "line 1, step 3 of 21");
    window.press(&[Key::Faster, Key::Faster, Key::Slower]);
    assert_eq!(play(&mut window, 10), "line 1, step 7 of 21");
    window.press(&[Key::Play]);
    assert_eq!(play(&mut window, 10), "line 1, step 7 of 21");
    window.press(&[Key::Play]);
    assert_eq!((play(&mut window, 50).as_str(), window.state.player.is_playing), ("finished", false));
}

#[test]
fn a_click_finds_the_step_whose_colour_shows() {
    let mut window = open(
        "line 0 0 8 0\nrect 2 -2 6 2 red\nfill 4 1 blue\nrect 0 0 1 0 filled pattern(lime, none, \"#.\")",
    );
    assert_eq!(window.click((1, 0)), "line 1, step 2 of 9", "the pattern is clear here");
    assert_eq!(window.click((5, 1)), "line 3, step 2 of 3", "it is yet to be painted");
    assert_eq!(window.click((0, 0)), "line 1, step 1 of 9", "the pattern comes later");
    window.press(&[Key::End]);
    assert!(window.click((0, 0)).starts_with("line 4"));
    let before = window.state.progress();
    assert_eq!(window.click((8, 2)), before);
    assert_eq!(window.state.notice.as_deref(), Some("No step paints (8, 2)"));
}

#[test]
fn zooming_keeps_the_pixel_under_the_cursor_and_dragging_carries_it() {
    for canvas in ["canvas 30 20", "canvas 30 20 from -9 -4 ydown"] {
        let mut window = open(canvas);
        let (fitted, place) = (window.state.view().unwrap(), window.place_of((3, 7)));
        window.send([Input::Pointer(Some(place)), Input::Wheel(3), Input::Key(Key::ZoomOut)]);
        assert!(window.state.view().unwrap().zoom > fitted.zoom);
        assert_eq!(window.state.hovered(), Some(Point::new(3, 7)));

        let (from, to) = (window.place_of((3, 7)), (place.0 + 90, place.1 - 33));
        window.send([Input::Press(from), Input::Pointer(Some((5, 5))), Input::Release(to)]);
        assert_eq!((window.place_of((3, 7)), &window.state.notice), (to, &None));
        window.send([Input::Press(to), Input::Release((-30_000, 30_000))]);
        assert!(!window.state.view().unwrap().shown().is_empty());
        window.press(&[Key::Fit]);
        assert_eq!(window.state.view(), Some(fitted));
    }
}

#[test]
fn the_view_follows_a_step_that_leaves_it() {
    let mut window = open("line 0 0 90 30");
    window.type_keys("++++");
    window.press(&[Key::Start, Key::Step]);
    window.send([Input::Pointer(Some(window.place_of((0, 0))))]);
    assert_eq!(window.state.hovered(), Some(Point::new(0, 0)));
}

#[test]
fn the_progress_bar_seeks() {
    let (mut window, y) = (open(LESSON), layout::Layout::new((1280, 800)).status.top);
    assert_eq!(window.send([Input::Press((640, y))]), "line 3, step 2 of 3");
    assert_eq!(window.send([Input::Pointer(Some((-4, 9)))]), "start");
    assert_eq!(window.send([Input::Release((1279, y))]), "finished");
}

#[test]
fn a_reload_keeps_the_view_and_the_step_and_an_error_keeps_the_picture() {
    let mut window = open("line 0 0 8 3");
    window.press(&[Key::Start, Key::Step, Key::Step, Key::ZoomIn]);
    let place = window.place_of((4, 2));
    window.reload("line 0 0 18 9 red\npoint -5 -5");
    assert_eq!((window.place_of((4, 2)), window.state.progress().as_str()), (place, "line 1, step 2 of 19"));

    let good = window.paint().to_vec();
    window.reload("lien 0 0 8 3");
    assert_eq!(window.state.title(), "probe - error");
    assert!(window.paint().contains(&theme::RED.to_u32()) && !good.contains(&theme::RED.to_u32()));
    assert_eq!(window.state.timeline().unwrap().frame().get(Point::new(0, 0)), Some(Color::rgb(255, 0, 0)));
    window.reload("line 0 0 18 9 red\npoint -5 -5");
    assert!(window.paint() == good);
}

#[test]
fn escape_closes_the_key_list_before_the_window() {
    let mut window = open(LESSON);
    let plain = window.paint().to_vec();
    window.press(&[Key::Help]);
    assert!(window.paint() != plain);
    window.press(&[Key::Escape]);
    assert!(window.paint() == plain);
    assert_eq!(window.state.handle(Input::Key(Key::Escape)), Some(Request::Quit));
}

#[test]
fn a_picture_larger_than_the_window_is_reduced_and_its_thin_lines_survive() {
    let mut window = open("canvas 2000 1500\nline 0 700 1999 700\nrect 0 0 900 600 filled #123456");
    assert_eq!(window.state.view().unwrap().zoom, 1.0 / 3.0);
    assert_eq!(window.color_at(window.place_of((400, 300))).to_string(), "#123456");
    assert_eq!(window.color_at(window.place_of((1500, 700))).to_string(), "#aaaaaa");
    assert_eq!(window.color_at(window.place_of((1500, 900))), Color::WHITE);
}

fn input() -> impl Strategy<Value = Input> {
    use Key::*;
    let keys = vec![Step, StepBack, Statement, StatementBack, Start, End, Play, ZoomIn, ZoomOut, Fit, Help];
    let (place, side) = (|| (-50..900, -50..700), || prop_oneof![0..200, 200..1300]);
    prop_oneof![
        6 => prop::sample::select(keys).prop_map(Input::Key),
        1 => place().prop_map(|place| Input::Pointer(Some(place))),
        1 => place().prop_map(Input::Press),
        1 => place().prop_map(Input::Release),
        1 => (-9..30).prop_map(Input::Wheel),
        2 => (side(), side()).prop_map(|(width, height)| Input::Shown(width, height)),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(96))]
    #[test]
    fn any_input_at_any_size_paints_a_whole_frame_with_the_picture_in_sight(
        script in prop::sample::select(vec![
            LESSON,
            "print 1",
            "canvas 1 3001 ydown\nfill 0 0 red span",
            "canvas 9 9 from 2147483639 -2147483648\nline 2147483647 -2147483648 2147483640 -2147483645\ncircle 2147483647 -2147483648 5",
            "canvas 701 403\nellipse 0 0 60000 50\npolygon (0,0) red (700,9) lime (9,400) blue\ncircle 0 0 16000000",
            "circle 0 0 6\nfill 0 0 boundary8 red # 日本語",
        ]),
        inputs in prop::collection::vec(input(), 1..14),
        is_broken: bool,
    ) {
        let mut window = Probe::open(script, (700, 500), Duration::default);
        if is_broken {
            window.reload("circel 0 0 \"日本語\"\n\tline 1\nfloodfill 1 2 3");
        }
        for input in inputs {
            window.state.handle(input);
            window.state.pass_time(Duration::from_millis(99));
            let ((width, height), view) = (window.state.size, window.state.view().unwrap());
            prop_assert_eq!(window.paint().len(), (width * height) as usize);
            prop_assert!(view.area.is_empty() || !view.shown().is_empty(), "{:?}", view);
        }
    }
}
