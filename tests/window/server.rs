//! An X server of one's own. The window's benchmark uses it too.

use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use x11rb::rust_connection::RustConnection;

/// A process that ends with this value.
pub struct Process(pub Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Xvfb ends when its last client has gone, so it is never left behind, and tidies up after itself.
pub struct Server {
    /// The value for `DISPLAY`.
    pub display: String,
    pub connection: RustConnection,
}

impl Server {
    pub fn start() -> io::Result<Self> {
        Self::with_screen("1400x900x24")
    }

    /// Width, height and depth.
    pub fn with_screen(screen: &str) -> io::Result<Self> {
        let mut xvfb = Command::new("Xvfb")
            .args(["-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-terminate"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let mut number = String::new();
        BufReader::new(xvfb.stdout.take().expect("it is piped")).read_line(&mut number)?;
        std::thread::spawn(move || xvfb.wait());
        let display = format!(":{}", number.trim().parse::<u16>().map_err(io::Error::other)?);
        let (connection, _) = RustConnection::connect(Some(&display)).map_err(io::Error::other)?;
        Ok(Self { display, connection })
    }
}
