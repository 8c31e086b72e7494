//! Turns a fault in the guard page, or in code that `deadline` has revoked, into the end of the run.
//!
//! Only compiled code and the C library's mathematics run on the program's stack, so abandoning it loses no Rust
//! frame and no lock. The handler finds its run through the signal stack, which belongs to the thread.

use std::ffi::{c_int, c_void};
use std::mem::zeroed;
use std::ops::Range;
use std::ptr::{null, null_mut};

use super::arch::{self, Interrupted};
use super::handler;
use super::memory::Region;
use crate::layout::Context;
use crate::stop::Stop;

/// No other signal stack has this odd size, which is how the handler knows ours.
const SIGNAL_STACK_BYTES: usize = (128 << 10) + 8 * 37;

/// It lies at the far end of the signal stack.
struct Watch {
    context: *mut Context,
    guard: Region,
    code: Range<usize>,
    /// The address of the fault that ended the run, and where that was.
    fault: Option<(usize, Interrupted)>,
}

/// Calls `enter`, and tells why and where it ended if that was by touching `guard` or `code`.
pub unsafe fn watching(
    context: *mut Context,
    guard: Region,
    code: Range<usize>,
    enter: impl FnOnce(),
) -> Option<(Stop, Interrupted)> {
    let _installed = handler::install(on_fault);
    let mut storage: Vec<u64> = Vec::with_capacity(SIGNAL_STACK_BYTES / 8);
    let watch = storage.as_mut_ptr().cast::<Watch>();
    watch.write(Watch { context, guard, code, fault: None });
    let mut outer = zeroed();
    libc::sigaltstack(&libc::stack_t { ss_sp: watch.cast(), ss_flags: 0, ss_size: SIGNAL_STACK_BYTES }, &mut outer);
    enter();
    libc::sigaltstack(&outer, null_mut());
    let (address, registers) = watch.read_volatile().fault?;
    Some((if guard.contains(address) { Stop::StackOverflow } else { Stop::out_of_time() }, registers))
}

unsafe extern "C" fn on_fault(signal: c_int, info: *mut libc::siginfo_t, registers: *mut c_void) {
    let mut stack: libc::stack_t = zeroed();
    libc::sigaltstack(null(), &mut stack);
    let (watch, address) = (stack.ss_sp.cast::<Watch>(), (*info).si_addr() as usize);
    if stack.ss_size == SIGNAL_STACK_BYTES && ((*watch).guard.contains(address) || (*watch).code.contains(&address)) {
        (*watch).fault = Some((address, arch::interrupted(&*registers.cast())));
        arch::resume_in_host(&mut *registers.cast(), (*(*watch).context).host_stack);
    } else {
        handler::pass_on(signal, info, registers);
    }
}
