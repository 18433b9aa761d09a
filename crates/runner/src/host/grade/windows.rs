//! A program and all that it starts: a job, which also ends if this process does.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::process::{Child, Command};

use win32job::{ExtendedLimitInfo, Job};

/// Dropping it ends them all.
pub struct Family {
    head: Child,
    _job: Job,
}

impl Family {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        let head = command.spawn()?;
        // It fails for a program that has ended already.
        let _ = job.assign_process(head.as_raw_handle() as isize);
        Ok(Self { head, _job: job })
    }

    pub fn head(&mut self) -> &mut Child {
        &mut self.head
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        let _ = self.head.kill().and_then(|()| self.head.wait());
    }
}
