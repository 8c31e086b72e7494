//! Serves the requests of compiled code. This runs on the host's stack.

use super::Run;
use super::frames::{self, Link};
use super::heap::Heap;
use super::object::Object;
use crate::host::{Definition, Kind, Operand, Reply, recycle};
use crate::insight::trace::Frame;
use crate::layout::{Context, FrameRole, OPERANDS, Place, Raising, Request};
use crate::stop::Stop;

/// What the stub does next. Any other value is the frame pointer of a catch frame to return from.
pub const RESUME: usize = 0;
pub const LEAVE: usize = 1;

pub unsafe extern "C" fn dispatch(context: *mut Context, request: usize) -> usize {
    let run = &mut *((*context).run as *mut Run);
    let (kind, detail) = (std::mem::transmute::<u8, Request>(request as u8), request >> 8);
    let outcome = if kind == Request::Service { run.call(detail) } else { run.serve(kind, detail) };
    outcome.unwrap_or_else(|stop| {
        run.stop = Some(stop);
        LEAVE
    })
}

impl Run<'_, '_> {
    /// It is out of line, so that calls of services, which are frequent, do not pay for its frame.
    #[inline(never)]
    unsafe fn serve(&mut self, request: Request, detail: usize) -> Result<usize, Stop> {
        let operands = (*self.context).operands;
        match request {
            Request::Collect => {
                self.heap.collect(detail)?;
                self.host.tick()?;
            }
            Request::Remember => self.heap.drain_remembered(),
            Request::NewArray => (*self.context).operands[0] = self.heap.new_array(operands[0], operands[1])?,
            Request::NewBytes => (*self.context).operands[0] = self.heap.new_bytes(operands[0])?,
            Request::CopyArray => (*self.context).operands[0] = self.heap.copy_array(operands[0])?,
            Request::CopyBytes => (*self.context).operands[0] = self.heap.copy_bytes(operands[0])?,
            Request::Raise => return self.raise(operands[0], std::mem::transmute::<u8, Raising>(detail as u8)),
            Request::Loop if self.heap.roots.loop_exception == 0 => return Err(Stop::Loop),
            Request::Loop => return self.raise(self.heap.roots.loop_exception, Raising::Anew),
            Request::OnLoop => self.heap.roots.loop_exception = operands[0],
            Request::Stuck => {
                let text = |string| String::from_utf8_lossy(Object::at(string).bytes()).into_owned();
                let Place { file, line, column } = *((self.context as usize + detail) as *const Place);
                let place = format!("{}:{line}:{column}", text(self.context as usize + file as usize));
                return Err(Stop::Stuck { reason: text(operands[0]), place });
            }
            Request::DivideByZero => return Err(Stop::DivideByZero),
            Request::Service => return self.call(detail),
        }
        Ok(RESUME)
    }

    /// The service is done with its operands before its result is allocated, so they need not be roots.
    #[inline(always)]
    unsafe fn call(&mut self, detail: usize) -> Result<usize, Stop> {
        let service = *((self.context as usize + detail) as *const &Definition);
        let mut operands = [Operand::default(); OPERANDS];
        for ((operand, kind), word) in operands.iter_mut().zip(service.operands).zip(&(*self.context).operands) {
            match kind {
                Kind::Bytes | Kind::String => operand.bytes = Object::at(*word).bytes(),
                _ => operand.bits = *word as u64,
            }
        }
        (*self.context).operands[0] = match (service.serve)(self.host, &operands)? {
            Reply::Bits(bits) => bits as usize,
            Reply::Bytes(contents) => {
                let bytes = self.heap.new_result(&contents)?;
                recycle(contents);
                bytes
            }
        };
        Ok(RESUME)
    }

    /// Finds the nearest catch frame, and makes each thunk under evaluation above it raise the same exception.
    unsafe fn raise(&mut self, exception: usize, raising: Raising) -> Result<usize, Stop> {
        let Heap { raised, frames: table, remembered, memory, .. } = &mut self.heap;
        let (top, descriptor) = ((*self.context).frame_pointer, (*self.context).program.raise);
        let (flight, mut links) = (raised.begin(exception, raising, top), frames::walk(top));
        loop {
            let room = flight.trace.room();
            let length = room.len();
            for (count, entry) in room.iter_mut().enumerate() {
                let call = loop {
                    match links.next() {
                        Some(Link::Call(call)) if !call.is_from_catch() => break call,
                        Some(Link::Barrier(_)) => {}
                        last => {
                            flight.trace.commit(count);
                            let Some(Link::Call(catch)) = last else { return Err(Stop::Uncaught) };
                            flight.land(catch.caller);
                            (*self.context).exception = exception;
                            return Ok(catch.caller);
                        }
                    }
                };
                *entry = Frame { return_address: call.return_address, thunks: 0 };
                if table.may_update(call.return_address)
                    && let frame = table.find(call.return_address)
                    && frame.role() != FrameRole::Plain
                    && let Some(slot) = frame.slots(call.caller).next()
                {
                    if frame.role() == FrameRole::SharedUpdate {
                        entry.thunks = *slot.add(1) as u64;
                    }
                    let thunk = Object(*slot);
                    thunk.set(0, descriptor);
                    thunk.set(1, exception);
                    if memory.is_old(thunk.0) {
                        remembered.push(thunk);
                    }
                }
            }
            flight.trace.commit(length);
        }
    }
}
