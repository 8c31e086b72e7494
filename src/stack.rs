//! Gives the compiler a stack as deep as a program can need. The command and the library both have this module.

use std::{io, thread};

use stgc_rts::limits;

/// The compiler recurses as deep as a program nests, and so at worst in proportion to its size.
const STACK_PER_BYTE: usize = 2048;
const MIN_STACK: usize = 16 << 20;

/// Does `work` on a thread that can compile so much source. Only the pages that it touches cost memory.
pub fn with_room_for<T: Send>(source_bytes: usize, work: impl FnOnce() -> T + Send) -> io::Result<thread::Result<T>> {
    let allowed = limits::spare_address_space().map_or(4 << 30, |spare| spare / 3);
    let (mut stack, mut work) = (MIN_STACK + (STACK_PER_BYTE * source_bytes).min(allowed), Some(work));
    loop {
        let start = || work.take().expect("only one thread starts")();
        match thread::scope(|scope| Ok(thread::Builder::new().stack_size(stack).spawn_scoped(scope, start)?.join())) {
            Err(_) if stack > MIN_STACK => stack /= 2,
            ended => return ended,
        }
    }
}
