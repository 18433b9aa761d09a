//! Nothing is lost when a write fails, and no input is overwritten.

use crate::support::{Folder, runner};

#[test]
fn an_error_in_the_script_leaves_the_old_file() {
    let folder = Folder::with(&[("old.png", "old")]);
    folder.run(&["-e", "point 0 0; circle 0 0 1/0", "-o", "old.png"]).error();
    assert_eq!((folder.read("old.png"), folder.names()), (b"old".to_vec(), vec!["old.png".into()]));
}

#[test]
#[cfg(unix)]
fn a_write_that_runs_out_of_room_leaves_the_old_file() {
    let folder = Folder::with(&[("old.ppm", "old")]);
    let error = folder.shell("trap '' XFSZ; ulimit -f 4; $RUNNER -e 'canvas 200 200' -o old.ppm").error();
    assert_eq!(error, "Error: cannot write old.ppm: file too large\n");
    assert_eq!((folder.read("old.ppm"), folder.names()), (b"old".to_vec(), vec!["old.ppm".into()]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_in_every_format() {
    for format in ["txt", "pixels", "png", "ppm", "bmp", "svg", "gif"] {
        let error =
            Folder::with(&[]).run(&["-e", "point 0 0", "-o", "/dev/full", "--format", format]).error();
        assert_eq!(error, "Error: cannot write /dev/full: no space left on device\n");
    }
    let error = Folder::with(&[]).shell("$RUNNER -e 'point 0 0' > /dev/full").error();
    assert_eq!(error, "Error: cannot write the output: no space left on device\n");
}

#[test]
fn a_missing_folder_is_named() {
    let error = Folder::with(&[]).run(&["-e", "print 1; point 0 0", "-o", "lost/a.png"]).error();
    assert_eq!(error, "Error: cannot write lost/a.png: there is no folder lost\n");
}

#[test]
fn no_output_overwrites_the_script_or_its_images() {
    let (script, image) = ("rect 0 0 3 3 filled image(\"t.ppm\")", "P3 1 1 255 1 2 3\n");
    let folder = Folder::with(&[("a.txt", script), ("t.ppm", image)]);
    #[cfg(unix)]
    std::os::unix::fs::symlink("a.txt", folder.path("link.png")).unwrap();
    // Windows makes a symbolic link only for an administrator.
    #[cfg(not(unix))]
    std::fs::hard_link(folder.path("a.txt"), folder.path("link.png")).unwrap();
    std::fs::hard_link(folder.path("t.ppm"), folder.path("twin.ppm")).unwrap();
    for output in ["a.txt", "./link.png", "t.ppm", "twin.ppm"] {
        assert!(
            folder.run(&["a.txt", "-o", output]).error().contains("so it is not overwritten"),
            "{output}"
        );
    }
    let input = std::fs::File::open(folder.path("a.txt")).unwrap();
    let piped =
        runner().current_dir(folder.path("")).args(["-", "-o", "a.txt"]).stdin(input).output().unwrap();
    assert!(String::from_utf8_lossy(&piped.stderr).contains("is the script"));
    assert_eq!((folder.read("a.txt"), folder.read("t.ppm")), (script.into(), image.into()));
}

#[test]
#[cfg(unix)]
fn a_link_stays_a_link_and_a_file_keeps_its_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::with(&[("real/a.pixels", "old")]);
    std::fs::set_permissions(folder.path("real/a.pixels"), PermissionsExt::from_mode(0o640)).unwrap();
    for (link, target) in [("link.pixels", "real/a.pixels"), ("dangling.pixels", "real/new.pixels")] {
        symlink(target, folder.path(link)).unwrap();
        folder.run(&["-e", "point 1 2", "-o", link]).stdout_with(0);
        assert!(folder.path(link).is_symlink() && folder.read(target) == b"1 2 #000000\n");
    }
    assert_eq!(folder.path("real/a.pixels").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
#[cfg(unix)]
fn standard_output_and_pipes_can_be_the_target() {
    let folder = Folder::with(&[("log", "first\n")]);
    let draw = "$RUNNER -e 'print 7; point 1 2' --format pixels";
    assert_eq!(folder.shell(&format!("{draw} -o /dev/stdout")).stdout_with(0), "1 2 #000000\n");
    folder
        .shell(&format!("{draw} -o /dev/stdout >> log; mkfifo pipe; cat pipe >> log & {draw} -o pipe; wait"))
        .stdout_with(0);
    assert_eq!(folder.read("log"), b"first\n1 2 #000000\n1 2 #000000\n");
}
