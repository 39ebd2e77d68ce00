//! Ending with a message when the system refuses memory.
//!
//! Rust would abort, and the status of an abort means nothing to a script. Stable Rust has no hook
//! for that, so the system's allocator is wrapped. This is the only `unsafe` code in the project.

#![allow(unsafe_code)]

use crate::failure::Status;
use crate::output::note;
use std::alloc::{GlobalAlloc, Layout, System};

struct Declining;

#[global_allocator]
static ALLOCATOR: Declining = Declining;

// SAFETY: each method hands its arguments on to `System`, which has the same contract, and none
// unwinds.
unsafe impl GlobalAlloc for Declining {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

/// `block`, unless it was refused. Neither the note nor the exit allocates.
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        note("permwidth: the memory ran out before there was an answer");
        std::process::exit(Status::Undecided as i32);
    }
    block
}
