//! The time and the memory that a script may use.

use lang::{Diagnostic, Span};

use super::Outcome;

const MAX_BYTES: usize = 512 << 20;
/// What an allocator adds to each block, roughly.
pub const ALLOCATION: usize = 24;
/// A statement counts one step more for each this many values and operators, so no step is slow.
pub const WORK_A_STEP: usize = 32;
/// Steps are handed out so many at a time, and between two rations the machine listens to its caller.
const RATION: u64 = 1 << 14;

pub struct Budget {
    max_steps: u64,
    /// The steps that are left: of the ration, and besides it.
    ration: u64,
    stock: u64,
    bytes: usize,
}

impl Budget {
    pub fn new(max_steps: u64, bytes: usize) -> Self {
        Budget { max_steps, ration: 0, stock: max_steps, bytes }
    }

    #[inline]
    pub fn spend(&mut self, steps: u64, span: Span) -> Outcome {
        if !self.spend_ration(steps) {
            self.stock =
                (self.stock + self.ration).checked_sub(steps).ok_or_else(|| self.out_of_steps(span))?;
            self.ration = 0;
        }
        Ok(())
    }

    /// Spends the steps only if the ration has them.
    #[inline]
    pub fn spend_ration(&mut self, steps: u64) -> bool {
        self.ration.checked_sub(steps).map(|left| self.ration = left).is_some()
    }

    pub fn renew_ration(&mut self) {
        let left = self.stock + self.ration;
        self.ration = left.min(RATION);
        self.stock = left - self.ration;
    }

    pub fn can_spend(&self, steps: u64) -> bool {
        steps <= self.stock + self.ration
    }

    #[cold]
    pub fn out_of_steps(&self, span: Span) -> Diagnostic {
        Diagnostic::error(span, format!("the script takes more than the limit of {} steps", self.max_steps))
            .with_label("stopped here")
            .with_help("each statement and each turn of a loop is a step; `--max-steps` sets another limit")
    }

    /// Call it before taking the memory.
    #[inline]
    pub fn allocate(&mut self, bytes: usize, span: Span) -> Outcome {
        self.bytes = self.bytes.saturating_add(bytes);
        if self.bytes <= MAX_BYTES { Ok(()) } else { Err(out_of_memory(span)) }
    }

    pub fn release(&mut self, bytes: usize) {
        self.bytes -= bytes;
    }
}

/// Makes room for more items. Doubling a long list could take twice the budget.
#[inline]
pub fn reserve<T>(list: &mut Vec<T>, more: usize, span: Span) -> Outcome {
    if list.capacity() - list.len() >= more {
        return Ok(());
    }
    list.try_reserve_exact(more.max(list.len() / 4 + 16)).map_err(|_| out_of_memory(span))
}

#[cold]
fn out_of_memory(span: Span) -> Diagnostic {
    Diagnostic::error(
        span,
        format!("the script needs more than the limit of {} MiB of memory", MAX_BYTES >> 20),
    )
    .with_label("stopped here")
    .with_note("all that is drawn or printed is kept until the script ends; about nine million lines fit")
}
