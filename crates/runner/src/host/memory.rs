//! Puts large blocks of memory on large pages.
//!
//! With small ones, nearly every row of a picture is a page fault, and then a miss in the address cache. The
//! lists of a long script fare no better.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::ptr::null_mut;

const LARGE_PAGE: usize = 2 << 20;
/// A smaller block would waste too much of its last page.
const SMALLEST_MAPPED: usize = 2 * LARGE_PAGE;
/// A mapping is aligned at least so well.
const SMALL_PAGE: usize = 4096;

/// Gives each large block a mapping of its own, and leaves the rest to the system's allocator.
pub struct LargePages;

/// None for a block that is the system's.
fn mapped_length(size: usize, layout: Layout) -> Option<usize> {
    (size >= SMALLEST_MAPPED && layout.align() <= SMALL_PAGE).then(|| size.next_multiple_of(LARGE_PAGE))
}

/// Zeros, or null.
#[cold]
fn map(length: usize) -> *mut u8 {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: a new mapping, at an address of the system's choice, disturbs no other.
    let block = or_null(unsafe { libc::mmap(null_mut(), length, access, kind, -1, 0) });
    if !block.is_null() {
        // SAFETY: the pages are ours, and the advice changes nothing in them. It does no harm if it is refused.
        unsafe { libc::madvise(block.cast(), length, libc::MADV_HUGEPAGE) };
    }
    block
}

fn or_null(mapping: *mut c_void) -> *mut u8 {
    if mapping == libc::MAP_FAILED { null_mut() } else { mapping.cast() }
}

// SAFETY: a block's layout alone says whose it is, so it goes back to where it came from. A mapping is long
// enough and aligned for its layout, by `mapped_length`. A failure gives null, and leaves any old block whole.
unsafe impl GlobalAlloc for LargePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        mapped_length(layout.size(), layout).map_or_else(|| unsafe { System.alloc(layout) }, map)
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are passed on.
        mapped_length(layout.size(), layout).map_or_else(|| unsafe { System.alloc_zeroed(layout) }, map)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller has done with the block, which has this layout.
        unsafe {
            match mapped_length(layout.size(), layout) {
                Some(length) => _ = libc::munmap(block.cast(), length),
                None => System.dealloc(block, layout),
            }
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the block has this layout, and the caller promises that the new size makes one too. A new
        // block is apart from the old, and both hold what is copied.
        unsafe {
            match [layout.size(), size].map(|size| mapped_length(size, layout)) {
                [None, None] => System.realloc(block, layout, size),
                [Some(old), Some(new)] => or_null(libc::mremap(block.cast(), old, new, libc::MREMAP_MAYMOVE)),
                _ => {
                    let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
                    if !moved.is_null() {
                        moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                        self.dealloc(block, layout);
                    }
                    moved
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[global_allocator]
    static MEMORY: LargePages = LargePages;

    #[test]
    fn a_list_keeps_its_values_as_it_grows_into_a_mapping_and_shrinks_out_of_it() {
        let mut list = Vec::new();
        for length in [1000, 1 << 20, 5 << 20, (1 << 20) + 1, 1000] {
            (list.len() as u32..length).for_each(|value| list.push(value));
            list.truncate(length as usize);
            list.shrink_to_fit();
            assert!(list.iter().copied().eq(0..length));
        }
        assert!(vec![0_u8; SMALLEST_MAPPED + 1].iter().all(|&byte| byte == 0));
        assert!(list.try_reserve(1 << 50).is_err() && list.iter().copied().eq(0..1000));
    }
}
