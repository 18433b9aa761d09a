//! Textures and answer images, in the forms that other programs save.

use crate::support::{Folder, draw};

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
        for arguments in ["-e 'point 0 0 image(\"a\")'", "-e 'point 0 0' --check a"] {
            let error = folder.shell(&format!("ulimit -v 1048576; $RUNNER {arguments}")).error();
            assert!(error.contains(reason), "{error}");
        }
    }
}
