//! Textures and answer images, in the forms that other programs save.

use crate::support::{Folder, draw, repository};

/// Each of these is red, lime and blue over white, black and yellow.
const FORMS: [&str; 10] = [
    "text.ppm",
    "binary.ppm",
    "16-bit.ppm",
    "palette.png",
    "16-bit.png",
    "interlaced.png",
    "alpha.png",
    "bottom-up.bmp",
    "top-down.bmp",
    "palette.bmp",
];

fn colours(file: &str) -> Vec<String> {
    let script = format!("canvas 3 2 ydown navy\nrect 0 0 2 1 filled image(\"tests/images/{file}\")");
    draw(&script, &["--format", "pixels"]).stdout_with(0).lines().map(|line| line[5..].to_owned()).collect()
}

#[test]
fn every_form_is_a_texture() {
    for file in FORMS {
        let mut expected = vec!["ff0000", "00ff00", "0000ff", "ffffff", "000000", "ffff00"];
        // Its white pixel is clear.
        expected.retain(|&colour| file != "alpha.png" || colour != "ffffff");
        assert_eq!(colours(file), expected, "{file}");
    }
    assert_eq!(colours("grey.png"), ["000000", "333333", "666666", "999999", "cccccc", "ffffff"]);
    let [_, red, green, blue] = u32::from_str_radix(&colours("flat.jpg")[0], 16).unwrap().to_be_bytes();
    assert!(red.abs_diff(200) <= 2 && green.abs_diff(100) <= 2 && blue.abs_diff(50) <= 2);
}

#[test]
fn every_exact_form_is_an_answer() {
    let script =
        "canvas 3 2 ydown; point 0 0 red; point 1 0 lime; point 2 0 blue; point 1 1; point 2 1 yellow";
    for file in FORMS {
        draw(script, &["--check", &format!("tests/images/{file}")]).stdout_with(0);
    }
    draw(script, &["--check", "tests/images/grey.png"]).stdout_with(1);
    assert!(draw(script, &["--check", "tests/images/flat.jpg"]).error().contains("JPEG blurs the pixels"));
}

#[test]
fn an_image_is_relative_to_its_script() {
    let folder = Folder::with(&[
        ("déjà vu/a.draw", "point 0 0 image(\"tuile é.ppm\")"),
        ("déjà vu/tuile é.ppm", "P3 1 1 255 1 2 3\n"),
    ]);
    assert_eq!(folder.run(&["déjà vu/a.draw", "--format", "pixels"]).stdout_with(0), "0 0 #010203\n");
}

#[test]
fn a_header_that_claims_a_huge_size_is_refused_in_little_memory() {
    let bitmap = |side: u32| {
        let mut bytes = include_bytes!("images/bottom-up.bmp").to_vec();
        bytes[18..26].copy_from_slice(&[side.to_le_bytes(); 2].concat());
        bytes
    };
    let folder = Folder::with(&[]);
    for (bytes, reason) in [
        (b"P6 100000 100000 255 ".to_vec(), "the limit is 32768 a side"),
        (b"P6 16000 16000 255 ".to_vec(), "cannot hold 16000×16000 pixels"),
        ([&b"P6 16000 16000 255 "[..], &[0; 100_000]].concat(), "cannot hold 16000×16000 pixels"),
        (bitmap(40_000), "the limit is 32768 a side"),
        (bitmap(16_000), "cannot hold 16000×16000 pixels"),
        (include_bytes!("images/palette.png")[..60].to_vec(), "the image is damaged"),
    ] {
        folder.write("a", bytes);
        for arguments in [&["-e", "point 0 0 image('a')"][..], &["-e", "point 0 0", "--check", "a"]] {
            let error = folder.run_capped(arguments).error();
            assert!(error.contains(reason), "{error}");
        }
    }
}

#[test]
fn a_ppm_may_be_in_any_encoding_and_have_comments_anywhere() {
    let text = "P3\r\n# mine\r\n2 1\r\n255 # the maximum\r\n# é\r\n35 10 3 # one\r\n4 5 6# two";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    let binary = |gap: &str| [b"P6 2 1 255", gap.as_bytes(), b"#\n\x03\x04\x05\x06"].concat();
    let forms: [Vec<u8>; 9] = [
        text.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        binary("\n"),
        binary("\r\n"),
        binary("# the maximum\n"),
        binary("\n# mine\n"),
    ];
    let folder = Folder::with(&[]);
    for bytes in forms {
        folder.write("a.ppm", &bytes);
        let texture = folder.run(&["-e", "line 0 0 1 0 image('a.ppm')", "--format", "pixels"]);
        assert_eq!(texture.stdout_with(0), "0 0 #230a03\n1 0 #040506\n", "{}", bytes.escape_ascii());
        folder
            .run(&["-e", "canvas 2 1; point 0 0 #230a03; point 1 0 #040506", "--check", "a.ppm"])
            .stdout_with(0);
    }
}

#[test]
fn a_jpeg_is_refused_if_it_lacks_pixels_but_not_for_its_ending() {
    let folder = Folder::with(&[]);
    let drawn = |bytes: &[u8]| {
        folder.write("a.jpg", bytes);
        folder.run(&["-e", "rect 0 0 47 39 filled image('a.jpg')", "--format", "pixels"])
    };
    for name in ["photo.jpg", "progressive.jpg"] {
        let whole = std::fs::read(repository("tests/images").join(name)).unwrap();
        let (data, end) = whole.split_at(whole.len() - 2);
        let pixels = drawn(&whole).stdout_with(0);
        assert_eq!(drawn(&[&whole[..], b"a phone's own data"].concat()).stdout_with(0), pixels, "{name}");
        assert_eq!(drawn(data).stdout_with(0), pixels, "{name}");
        for cut in [&data[..data.len() - 20], &data[..data.len() - 100]] {
            for bytes in [cut, &[cut, end].concat()] {
                assert!(drawn(bytes).error().contains("the image is damaged"), "{name}");
            }
        }
    }
    let flat = std::fs::read(repository("tests/images/one-colour.jpg")).unwrap();
    assert!(drawn(&flat[..flat.len() - 40]).error().contains("its data ends before its last pixel"));
}

#[test]
fn an_answer_that_is_wholly_transparent_is_told_so() {
    let folder = Folder::with(&[]);
    for (width, alpha, is_told) in [(3, 0, true), (3, 1, true), (4, 0, true), (3, 255, false)] {
        image::RgbaImage::from_pixel(width, 2, [9, 9, 9, alpha].into()).save(folder.path("a.png")).unwrap();
        let report = folder.run(&["-e", "canvas 3 2; point 0 0", "--check", "a.png"]).stdout_with(1);
        assert_eq!(report.contains("every pixel is transparent"), is_told, "{report}");
    }
}
