//! SVG figures and GIF animations.

use std::collections::BTreeSet;

use base64::Engine;
use image::RgbImage;

use crate::support::{Folder, draw};

const SCENE: &str = "canvas 40 30 from -5 -9 ivory\nrect 0 0 20 9 filled checker(navy, gold)\n\
                     circle 15 5 11 red\nfill 15 14 boundary4 lime queue\nline -900 -300 900 310 blue";

fn picture(script: &str) -> RgbImage {
    image::load_from_memory(&draw(script, &["--format", "png"]).bytes).unwrap().into_rgb8()
}

fn svg(script: &str, options: &[&str]) -> String {
    draw(script, &[&["--format", "svg"], options].concat()).stdout_with(0)
}

/// The element with an id, if the figure is well-formed and has it.
fn with_element<T>(svg: &str, id: &str, read: impl FnOnce(roxmltree::Node) -> T) -> Option<T> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document.descendants().find(|node| node.attribute("id") == Some(id)).map(read)
}

/// Paints a figure's boxes, each of which is `Mx yhWvHh-Wz`.
fn cells_of(svg: &str, (width, height): (u32, u32)) -> RgbImage {
    let mut image = RgbImage::new(width, height);
    let paint = |cells: roxmltree::Node| {
        for path in cells.children().filter(roxmltree::Node::is_element) {
            let [_, color @ ..] =
                u32::from_str_radix(&path.attribute("fill").unwrap()[1..], 16).unwrap().to_be_bytes();
            let numbers = path.attribute("d").unwrap().split(['M', ' ', 'h', 'v', 'z']).flat_map(str::parse);
            for &[left, top, width, height, _] in numbers.collect::<Vec<i32>>().as_chunks().0 {
                for at in 0..width * height {
                    image.put_pixel((left + at % width) as u32, (top + at / width) as u32, color.into());
                }
            }
        }
    };
    with_element(svg, "cells", paint).unwrap();
    image
}

#[test]
fn a_figure_has_exactly_the_pictures_cells() {
    for script in [SCENE.to_owned(), SCENE.replace("ivory", "ydown")] {
        assert!(cells_of(&svg(&script, &[]), (40, 30)) == picture(&script));
    }
}

#[test]
fn a_figures_numbers_and_true_shape_meet_at_the_centres_of_cells() {
    let figure = svg("line 20 10 23 12", &["--scale", "40"]);
    let place = |number: &str, axis: &str| {
        let read = |axes: roxmltree::Node| {
            let label = axes.children().find(|label| label.text() == Some(number)).unwrap();
            label.attribute(axis).unwrap().parse::<i32>().unwrap()
        };
        with_element(&figure, "axes", read).unwrap()
    };
    // A number's baseline is a little below its middle.
    let (x, y) = (place("20", "x"), place("10", "y") - 4);
    assert_eq!((place("23", "x"), place("12", "y") - 4), (x + 120, y - 80));
    assert!(figure.contains(&format!(r#"d="M{x} {y}L{} {}""#, x + 120, y - 80)), "{figure}");
}

#[test]
fn small_cells_are_ruled_only_on_request() {
    let is_ruled = |options: &[&str]| with_element(&svg(SCENE, options), "grid", |_| ()).is_some();
    assert!(is_ruled(&[]) && !is_ruled(&["--scale", "3"]) && is_ruled(&["--scale", "3", "--grid"]));
}

#[test]
fn a_big_picture_makes_a_small_figure() {
    assert!(
        svg("canvas 1920 1080\nrect 9 9 1900 1000 filled red\ncircle 900 500 400 filled", &[]).len() < 32_000
    );

    let shaded = "polygon (0,0) red (600,0) lime (300,500) blue";
    let figure = svg(shaded, &[]);
    let document = roxmltree::Document::parse(&figure).unwrap();
    let link =
        document.descendants().find_map(|node| node.attribute(("http://www.w3.org/1999/xlink", "href")));
    let data = link.unwrap().strip_prefix("data:image/png;base64,").unwrap();
    let embedded = base64::engine::general_purpose::STANDARD.decode(data).unwrap();
    assert!(image::load_from_memory(&embedded).unwrap().into_rgb8() == picture(shaded));
    assert!(figure.len() < 300_000, "{}", figure.len());
}

/// Other systems refuse such a name.
#[cfg(target_os = "linux")]
#[test]
fn a_scripts_name_stays_text_in_a_figure() {
    let name = "<script>&\u{1b}\u{ffff}.draw";
    let figure = Folder::with(&[(name, "point 0 0")]).run(&[name, "--format", "svg"]).stdout_with(0);
    let document = roxmltree::Document::parse(&figure).unwrap();
    let title = document.descendants().find(|node| node.has_tag_name("title")).unwrap();
    assert_eq!(title.text(), Some("<script>&\\u{1b}\u{fffd}.draw"));
}

/// What a viewer shows at each frame.
fn animation(script: &str, options: &[&str]) -> Vec<RgbImage> {
    let outcome = draw(script, &[&["--format", "gif"], options].concat());
    let mut settings = gif::DecodeOptions::new();
    settings.set_color_output(gif::ColorOutput::RGBA);
    let decoder = settings.read_info(&outcome.bytes[..]).expect(&outcome.stderr);
    let mut screen = RgbImage::new(decoder.width().into(), decoder.height().into());
    let show = |frame: gif::Frame| {
        let opaque = frame.buffer.as_chunks::<4>().0.iter().zip(0..).filter(|([.., alpha], _)| *alpha != 0);
        for (&[red, green, blue, _], at) in opaque {
            let [left, top, width] = [frame.left, frame.top, frame.width].map(u32::from);
            screen.put_pixel(left + at % width, top + at / width, [red, green, blue].into());
        }
        screen.clone()
    };
    decoder.into_iter().map(Result::unwrap).map(show).collect()
}

/// The cells of a frame, found by the colour of the canvas's top left one.
fn cells_in(frame: &RgbImage, like: &RgbImage, scale: u32) -> RgbImage {
    let (left, top, _) = frame.enumerate_pixels().find(|(.., color)| *color == like.get_pixel(0, 0)).unwrap();
    RgbImage::from_fn(like.width(), like.height(), |x, y| {
        *frame.get_pixel(left + x * scale + scale / 4, top + y * scale + scale * 3 / 4)
    })
}

#[test]
fn an_exercise_is_animated_a_step_a_frame() {
    let script = "canvas 9 3 ivory\nline 1 1 7 1 red";
    let (frames, finished) = (animation(script, &["--scale", "40"]), picture(script));
    let plotted =
        |frame| cells_in(frame, &finished, 40).pixels().filter(|cell| cell.0 == [255, 0, 0]).count();
    assert_eq!(frames.iter().map(plotted).collect::<Vec<_>>(), [0, 1, 2, 3, 4, 5, 6, 7, 7]);
}

#[test]
fn a_long_drawing_has_a_bounded_number_of_frames_and_ends_on_its_picture() {
    let many = "canvas 40 30 ivory\nfor i from 1 to 5000 { point 1 + i % 37 i % 29 rgb(i % 5 * 60, 0, 99) }";
    for script in [SCENE, many] {
        let (frames, finished) = (animation(script, &["--scale", "8"]), picture(script));
        assert!((100..=122).contains(&frames.len()), "{}", frames.len());
        assert!(cells_in(frames.last().unwrap(), &finished, 8) == finished);
        let different: BTreeSet<_> =
            frames.iter().map(|frame| cells_in(frame, &finished, 8).into_raw()).collect();
        assert!(different.len() > 40, "{}", different.len());
    }
}

#[test]
fn shading_keeps_its_colours_closely() {
    let script = "canvas 200 120 ivory\npolygon (3,3) red (190,9) lime (90,110) blue";
    let finished = picture(script);
    let shown = cells_in(animation(script, &["--scale", "1"]).last().unwrap(), &finished, 1);
    let errors = || shown.iter().zip(finished.iter()).map(|(one, other)| usize::from(one.abs_diff(*other)));
    assert!(errors().max() < Some(32) && errors().sum::<usize>() < finished.len(), "{:?}", errors().max());
}

#[test]
fn a_figure_or_animation_that_is_too_large_is_refused_and_leaves_no_file() {
    let folder = Folder::with(&[("a.draw", "canvas 2000 2000")]);
    assert!(
        folder.run(&["a.draw", "-o", "a.gif", "--scale", "40"]).error().contains("the limit is 65535 a side")
    );
    assert!(folder.run(&["a.draw", "-o", "a.svg", "--scale", "9999"]).error().contains("the limit is"));
    assert_eq!(folder.names(), ["a.draw"]);
}
