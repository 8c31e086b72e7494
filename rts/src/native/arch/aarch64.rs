//! The stubs for AArch64. The heap pointer is `x21`. The `tail` convention passes arguments from `x2` on, and
//! preserves the same registers as C.

use std::mem::offset_of;

use super::{Frameless, Interrupted};
use crate::layout::Context;
use crate::native::requests::{LEAVE, dispatch};

std::arch::global_asm!(
    ".globl stgc_enter, stgc_enter_return, stgc_leave, stgc_request, stgc_catch, stgc_catch_return, stgc_barrier",
    ".hidden stgc_enter, stgc_enter_return, stgc_leave, stgc_request, stgc_catch, stgc_catch_return, stgc_barrier",
    "
    // The callee-saved registers but for the heap pointer, in a frame of 160 bytes.
    .macro stgc_callee_saved pair, single
    \\pair x19, x20, [sp, 16]
    \\single x22, [sp, 32]
    \\pair x23, x24, [sp, 48]
    \\pair x25, x26, [sp, 64]
    \\pair x27, x28, [sp, 80]
    \\pair d8, d9, [sp, 96]
    \\pair d10, d11, [sp, 112]
    \\pair d12, d13, [sp, 128]
    \\pair d14, d15, [sp, 144]
    .endm

    // All that C may change, in 672 bytes.
    .macro stgc_caller_saved single
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18
    \\single x\\n, [sp, 8 * \\n]
    .endr
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31
    \\single q\\n, [sp, 160 + 16 * \\n]
    .endr
    .endm

    .p2align 2
stgc_enter:
    stp x29, x30, [sp, -160]!
    mov x29, sp
    stgc_callee_saved stp, str
    str x21, [sp, 40]
    str x29, [x0, {host_stack}]
    ldr x21, [x0, {heap_pointer}]
    sub sp, x1, 16
    str x0, [sp]
    blr x2
stgc_enter_return:
    ldr x0, [sp]
    str x21, [x0, {heap_pointer}]
    ldr x1, [x0, {host_stack}]
    mov sp, x1
stgc_leave:
    ldr x21, [sp, 40]
    stgc_callee_saved ldp, ldr
    ldp x29, x30, [sp], 160
    ret

stgc_request:
    stp x29, x30, [sp, -16]!
    mov x29, sp
    str x29, [x0, {frame_pointer}]
    str x21, [x0, {heap_pointer}]
    ldr x30, [x0, {host_stack}]
    sub sp, x30, 672
    stgc_caller_saved str
    bl {dispatch}
    mov x30, x0
    stgc_caller_saved ldr
    ldr x21, [x0, {heap_pointer}]
    cmp x30, {leave}
    b.hs 2f
    mov sp, x29
    ldp x29, x30, [sp], 16
    ret
2:  add sp, sp, 672
    b.eq stgc_leave
    mov sp, x30
    b stgc_catch_return

stgc_catch:
    stp x29, x30, [sp, -160]!
    mov x29, sp
    stgc_callee_saved stp, str
    blr x3
stgc_catch_return:
    stgc_callee_saved ldp, ldr
    ldp x29, x30, [sp], 160
    ret

stgc_barrier:
    ldp x29, x30, [x29]
    br x30
    ",
    host_stack = const offset_of!(Context, host_stack),
    heap_pointer = const offset_of!(Context, heap_pointer),
    frame_pointer = const offset_of!(Context, frame_pointer),
    leave = const LEAVE,
    dispatch = sym dispatch,
);

/// Makes a signal handler return to the end of `enter`.
pub fn resume_in_host(registers: &mut libc::ucontext_t, host_stack: usize) {
    registers.uc_mcontext.sp = host_stack as u64;
    registers.uc_mcontext.pc = super::stgc_leave as *const () as u64;
}

pub fn interrupted(registers: &libc::ucontext_t) -> Interrupted {
    let saved = &registers.uc_mcontext;
    let [instruction, stack_pointer, frame_pointer, link] =
        [saved.pc, saved.sp, saved.regs[29], saved.regs[30]].map(|register| register as usize);
    Interrupted { instruction, stack_pointer, frame_pointer, link }
}

impl Interrupted {
    /// The instruction is so far into a compiled routine.
    pub unsafe fn frameless(self, offset: u32) -> Option<Frameless> {
        /// `ldp x29, x30, [sp], 16`
        const POP_RECORD: u32 = 0xa8c1_7bfd;
        (offset < 8 || *(self.instruction as *const u32).sub(1) == POP_RECORD).then_some(Frameless::InLink)
    }
}
