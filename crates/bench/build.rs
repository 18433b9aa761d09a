//! Builds the wrappers of OpenCV, libgd, llvmpipe and SDL, where their headers are installed.

use std::path::Path;

const OPENCV_HEADERS: &str = "/usr/include/opencv4";

fn main() {
    println!("cargo::rustc-check-cfg=cfg(opencv, libgd, llvmpipe, sdl)");
    println!("cargo::rerun-if-changed=native");
    if is_installed(&Path::new(OPENCV_HEADERS).join("opencv2/imgproc.hpp")) {
        let mut build = cc::Build::new();
        build
            .cpp(true)
            .flag("-isystem")
            .flag(OPENCV_HEADERS)
            .file("native/opencv.cpp")
            .compile("bench_opencv");
        enable("opencv", &["opencv_imgproc", "opencv_core"]);
    }
    for (peer, header, library) in
        [("libgd", "gd.h", "gd"), ("llvmpipe", "GL/osmesa.h", "OSMesa"), ("sdl", "SDL2/SDL.h", "SDL2")]
    {
        if is_installed(&Path::new("/usr/include").join(header)) {
            cc::Build::new().file(format!("native/{peer}.c")).compile(&format!("bench_{peer}"));
            enable(peer, &[library]);
        }
    }
}

/// While a header is missing, Cargo runs this script on every build, so installing it is noticed.
fn is_installed(header: &Path) -> bool {
    println!("cargo::rerun-if-changed={}", header.display());
    header.exists()
}

fn enable(peer: &str, libraries: &[&str]) {
    println!("cargo::rustc-cfg={peer}");
    libraries.iter().for_each(|library| println!("cargo::rustc-link-lib={library}"));
}
