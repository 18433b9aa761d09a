//! The `runner` command.

#[cfg(target_os = "linux")]
#[global_allocator]
static MEMORY: runner::LargePages = runner::LargePages;

fn main() -> std::process::ExitCode {
    runner::main()
}
