//! The few stubs that have to be assembly. Each architecture's file defines all that is declared here.

#[cfg_attr(target_arch = "x86_64", path = "x86_64.rs")]
#[cfg_attr(target_arch = "aarch64", path = "aarch64.rs")]
mod stubs;

pub use stubs::{interrupted, resume_in_host};

use crate::layout::Context;

/// The registers of code that a signal has stopped.
#[derive(Clone, Copy)]
pub struct Interrupted {
    pub instruction: usize,
    pub stack_pointer: usize,
    pub frame_pointer: usize,
    /// Zero where there is no such register.
    pub link: usize,
}

/// Where the return address of a routine is while it has no frame record: before it has made one, and as it leaves.
pub enum Frameless {
    /// Only one of the two is of any one architecture.
    #[allow(dead_code)]
    OnStack(usize),
    #[allow(dead_code)]
    InLink,
}

unsafe extern "C" {
    /// Saves the host's registers, loads the heap pointer, and calls `code` on the program's stack.
    #[link_name = "stgc_enter"]
    pub fn enter(context: *mut Context, stack_top: usize, code: usize);

    /// `Context::request_stub`. It moves to the host's stack, calls `requests::dispatch`, and acts on the answer.
    #[link_name = "stgc_request"]
    pub fn request();

    /// `Context::catch_stub`. Its frame holds the callee-saved registers, which unwinding would otherwise lose.
    #[link_name = "stgc_catch"]
    pub fn catch();

    /// Returns through the record at the frame pointer. See "Return barriers" in `frames`.
    #[link_name = "stgc_barrier"]
    pub fn barrier();

    fn stgc_enter_return();
    fn stgc_catch_return();

    /// The end of `enter`, which expects the stack pointer to be `Context::host_stack`.
    fn stgc_leave();
}

/// The return address of the outermost frame of the program.
pub fn enter_return() -> usize {
    stgc_enter_return as *const () as usize
}

/// The return address of the call that a catch frame makes.
pub fn catch_return() -> usize {
    stgc_catch_return as *const () as usize
}
