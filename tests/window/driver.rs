//! Works the real window with xdotool, and reads its pixels back from the server.

use std::fs::File;
use std::process::Command;
use std::time::{Duration, Instant};

use x11rb::protocol::xproto::{ConnectionExt, ImageFormat};

use super::server::{Process, Server};
use crate::support::{Folder, has_tool, runner};

const DEADLINE: Duration = Duration::from_secs(60);

/// Polls until there is an answer.
#[track_caller]
pub fn wait_for<T>(what: &str, mut answer: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        match answer() {
            Some(answer) => return answer,
            None => assert!(started.elapsed() < DEADLINE, "gave up waiting for {what}"),
        }
        std::thread::sleep(Duration::from_millis(25));
    }
}

/// None if the tools are missing.
pub fn server(start: impl FnOnce() -> std::io::Result<Server>) -> Option<Server> {
    (has_tool("Xvfb") && has_tool("xdotool")).then(|| start().unwrap())
}

#[derive(Clone, PartialEq)]
pub struct Shot {
    pub width: usize,
    pub pixels: Vec<u32>,
}

impl Shot {
    pub fn count(&self, color: u32) -> usize {
        self.pixels.iter().filter(|&&pixel| pixel == color).count()
    }

    /// The mean position of a colour's pixels.
    pub fn middle_of(&self, color: u32) -> (usize, usize) {
        let places = self.pixels.iter().enumerate().filter(|(_, pixel)| **pixel == color);
        let (x, y) = places.fold((0, 0), |(x, y), (at, _)| (x + at % self.width, y + at / self.width));
        (x / self.count(color).max(1), y / self.count(color).max(1))
    }
}

pub struct Window {
    runner: Process,
    server: Server,
    id: u32,
    /// It runs here, on `a.draw`.
    pub folder: Folder,
    terminal: Folder,
}

impl Window {
    /// None if the tools are missing, which [`has_tool`] has then said.
    pub fn open(folder: Folder, environment: &[(&str, &str)]) -> Option<Self> {
        Some(Self::open_on(server(Server::start)?, folder, environment))
    }

    pub fn open_on(server: Server, folder: Folder, environment: &[(&str, &str)]) -> Self {
        let (mut command, terminal) = (runner(), Folder::with(&[]));
        command.args(["a.draw", "--window"]).current_dir(folder.path("")).env("DISPLAY", &server.display);
        command.envs(environment.iter().copied()).stderr(File::create(terminal.path("stderr")).unwrap());
        let mut window = Self { runner: Process(command.spawn().unwrap()), server, id: 0, folder, terminal };
        window.id = wait_for("the window", || {
            assert_eq!(window.runner.0.try_wait().unwrap(), None, "{}", window.stderr());
            window.xdotool("search --onlyvisible --name a.draw").parse().ok()
        });
        // The pointer starts over the window, where it would light a cell.
        window.xdotool("mousemove 1399 899 windowmove ID 0 0 windowfocus --sync ID");
        window.wait_until("the first frame", |shot| shot.count(0xffffff) > 0);
        window
    }

    /// Runs xdotool's commands, in which `ID` is the window.
    pub fn xdotool(&self, commands: &str) -> String {
        let mut xdotool = Command::new("xdotool");
        xdotool
            .args(commands.replace("ID", &self.id.to_string()).split(' '))
            .env("DISPLAY", &self.server.display);
        String::from_utf8_lossy(&xdotool.output().unwrap().stdout).trim().into()
    }

    /// Presses a key by its code, which is its place on the keyboard.
    pub fn press(&self, code: u8) {
        self.xdotool(&format!("key {code}"));
    }

    pub fn thread_count(&self) -> usize {
        std::fs::read_dir(format!("/proc/{}/task", self.runner.0.id())).unwrap().count()
    }

    pub fn stderr(&self) -> String {
        String::from_utf8(self.terminal.read("stderr")).unwrap()
    }

    fn shot(&self) -> Option<Shot> {
        let connection = &self.server.connection;
        let size = connection.get_geometry(self.id).ok()?.reply().ok()?;
        let image = connection.get_image(ImageFormat::Z_PIXMAP, self.id, 0, 0, size.width, size.height, !0);
        let bytes = image.ok()?.reply().ok()?.data;
        let pixels = bytes.as_chunks().0.iter().map(|&bytes| u32::from_ne_bytes(bytes) & 0xff_ffff).collect();
        Some(Shot { width: size.width.into(), pixels })
    }

    /// A frame arrives in strips, so only one that is seen twice running counts.
    #[track_caller]
    pub fn wait_until(&self, what: &str, holds: impl Fn(&Shot) -> bool) -> Shot {
        let mut previous = None;
        wait_for(what, || {
            let earlier = std::mem::replace(&mut previous, self.shot());
            earlier.filter(|shot| Some(shot) == previous.as_ref() && holds(shot))
        })
    }

    /// The title changes after the frame that it describes.
    #[track_caller]
    pub fn wait_for_title(&self, position: &str) -> Shot {
        let title = format!("a.draw - {position}");
        wait_for(&title, || (self.xdotool("getwindowname ID") == title).then_some(()));
        self.wait_until("a frame", |_| true)
    }

    pub fn exit_status(&mut self) -> Option<i32> {
        wait_for("the exit", || self.runner.0.try_wait().unwrap()).code()
    }
}
