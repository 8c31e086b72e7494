//! The stubs for x86-64. The heap pointer is `r15`, and the `tail` convention preserves `rbx` and `r12` to `r14`.

use std::mem::offset_of;

use super::{Frameless, Interrupted};
use crate::layout::{Context, WORD};
use crate::native::requests::{LEAVE, dispatch};

std::arch::global_asm!(
    ".globl stgc_enter, stgc_enter_return, stgc_leave, stgc_request, stgc_catch, stgc_catch_return, stgc_barrier",
    ".hidden stgc_enter, stgc_enter_return, stgc_leave, stgc_request, stgc_catch, stgc_catch_return, stgc_barrier",
    "
stgc_enter:
    push rbp
    mov rbp, rsp
    .irp register, rbx, r12, r13, r14, r15, rdi
    push \\register
    .endr
    mov [rdi + {host_stack}], rsp
    mov r15, [rdi + {heap_pointer}]
    lea rsp, [rsi - 16]
    mov [rsp], rdi
    call rdx
stgc_enter_return:
    mov rdi, [rsp]
    mov [rdi + {heap_pointer}], r15
    mov rsp, [rdi + {host_stack}]
stgc_leave:
    .irp register, rdi, r15, r14, r13, r12, rbx, rbp
    pop \\register
    .endr
    ret

stgc_request:
    push rbp
    mov rbp, rsp
    mov [rdi + {frame_pointer}], rbp
    mov [rdi + {heap_pointer}], r15
    mov rsp, [rdi + {host_stack}]
    .irp register, rax, rcx, rdx, rsi, r8, r9, r10, r11, rdi
    push \\register
    .endr
    sub rsp, 264
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    movaps [rsp + 16 * \\n], xmm\\n
    .endr
    call {dispatch}
    mov rdi, [rsp + 264]
    mov r15, [rdi + {heap_pointer}]
    cmp rax, {leave}
    jae 2f
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    movaps xmm\\n, [rsp + 16 * \\n]
    .endr
    add rsp, 272
    .irp register, r11, r10, r9, r8, rsi, rdx, rcx, rax
    pop \\register
    .endr
    leave
    ret
2:  mov rsp, [rdi + {host_stack}]
    je stgc_leave
    mov rbp, rax
    jmp stgc_catch_return

stgc_catch:
    push rbp
    mov rbp, rsp
    .irp register, rbx, r12, r13, r14
    push \\register
    .endr
    call rsi
stgc_catch_return:
    lea rsp, [rbp - 32]
    .irp register, r14, r13, r12, rbx, rbp
    pop \\register
    .endr
    ret

stgc_barrier:
    mov r11, [rbp + 8]
    mov rbp, [rbp]
    jmp r11
    ",
    host_stack = const offset_of!(Context, host_stack),
    heap_pointer = const offset_of!(Context, heap_pointer),
    frame_pointer = const offset_of!(Context, frame_pointer),
    leave = const LEAVE,
    dispatch = sym dispatch,
);

/// Makes a signal handler return to the end of `enter`.
pub fn resume_in_host(registers: &mut libc::ucontext_t, host_stack: usize) {
    registers.uc_mcontext.gregs[libc::REG_RSP as usize] = host_stack as i64;
    registers.uc_mcontext.gregs[libc::REG_RIP as usize] = super::stgc_leave as *const () as i64;
}

pub fn interrupted(registers: &libc::ucontext_t) -> Interrupted {
    let [instruction, stack_pointer, frame_pointer] = [libc::REG_RIP, libc::REG_RSP, libc::REG_RBP]
        .map(|register| registers.uc_mcontext.gregs[register as usize] as usize);
    Interrupted { instruction, stack_pointer, frame_pointer, link: 0 }
}

impl Interrupted {
    /// The instruction is so far into a compiled routine.
    pub unsafe fn frameless(self, offset: u32) -> Option<Frameless> {
        const POP_RBP: u8 = 0x5d;
        // The byte may also be the end of another instruction, which the next one then gives away.
        let leaves = || matches!(*(self.instruction as *const u8), 0xc3 | 0xe9 | 0xff | 0x41);
        match offset {
            0 => Some(Frameless::OnStack(self.stack_pointer)),
            1 => Some(Frameless::OnStack(self.stack_pointer + WORD)),
            _ => (*(self.instruction as *const u8).sub(1) == POP_RBP && leaves())
                .then_some(Frameless::OnStack(self.stack_pointer)),
        }
    }
}
