//! Turns a fault in the guard page into the end of the run.
//!
//! Only compiled code and the C library's mathematics run on the program's stack, so abandoning it loses no Rust
//! frame and no lock. The handler finds its run through the signal stack, which belongs to the thread.

use std::ffi::{c_int, c_void};
use std::mem::zeroed;
use std::ptr::{null, null_mut};
use std::sync::OnceLock;

use super::arch;
use super::memory::Region;
use crate::layout::Context;

/// No other signal stack has this odd size, which is how the handler knows ours.
const SIGNAL_STACK_BYTES: usize = (128 << 10) + 8 * 37;

/// It lies at the far end of the signal stack.
struct Watch {
    context: *mut Context,
    guard: Region,
    has_overflowed: bool,
}

/// The handler that was there before ours, for the faults that are not ours.
static PREVIOUS: OnceLock<libc::sigaction> = OnceLock::new();

/// Calls `enter`, and tells whether it ended by touching `guard`.
pub unsafe fn watching(context: *mut Context, guard: Region, enter: impl FnOnce()) -> bool {
    PREVIOUS.get_or_init(|| {
        let (mut action, mut previous): (libc::sigaction, libc::sigaction) = (zeroed(), zeroed());
        action.sa_sigaction = on_fault as *const () as usize;
        action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
        libc::sigaction(libc::SIGSEGV, &action, &mut previous);
        previous
    });
    let mut storage: Vec<u64> = Vec::with_capacity(SIGNAL_STACK_BYTES / 8);
    let watch = storage.as_mut_ptr().cast::<Watch>();
    watch.write(Watch { context, guard, has_overflowed: false });
    let mut outer = zeroed();
    libc::sigaltstack(&libc::stack_t { ss_sp: watch.cast(), ss_flags: 0, ss_size: SIGNAL_STACK_BYTES }, &mut outer);
    enter();
    libc::sigaltstack(&outer, null_mut());
    watch.read_volatile().has_overflowed
}

unsafe extern "C" fn on_fault(signal: c_int, info: *mut libc::siginfo_t, registers: *mut c_void) {
    let mut stack: libc::stack_t = zeroed();
    libc::sigaltstack(null(), &mut stack);
    let watch = stack.ss_sp.cast::<Watch>();
    if stack.ss_size == SIGNAL_STACK_BYTES && (*watch).guard.contains((*info).si_addr() as usize) {
        (*watch).has_overflowed = true;
        arch::resume_in_host(&mut *registers.cast(), (*(*watch).context).host_stack);
    } else if let Some(previous) = PREVIOUS.get() {
        // The instruction faults again, and the earlier handler gets it.
        libc::sigaction(signal, previous, null_mut());
    }
}
