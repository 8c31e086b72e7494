//! Serves the requests of compiled code. This runs on the host's stack.

use super::Run;
use super::frames::{self, Link};
use super::object::Object;
use crate::host::{Definition, Kind, Operand, Reply, recycle};
use crate::layout::{Context, FrameRole, OPERANDS, Place, Request};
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
            Request::NewBytes => (*self.context).operands[0] = self.heap.new_bytes(&[], operands[0])?,
            Request::Raise => return self.raise(operands[0]),
            Request::Loop if self.heap.roots.loop_exception == 0 => return Err(Stop::Loop),
            Request::Loop => return self.raise(self.heap.roots.loop_exception),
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
                let bytes = self.heap.new_bytes(&contents, contents.len())?;
                recycle(contents);
                bytes
            }
        };
        Ok(RESUME)
    }

    /// Finds the nearest catch frame, and makes each thunk under evaluation above it raise the same exception.
    unsafe fn raise(&mut self, exception: usize) -> Result<usize, Stop> {
        for link in frames::walk((*self.context).frame_pointer) {
            let Link::Call(call) = link else { continue };
            if call.is_from_catch() {
                (*self.context).exception = exception;
                return Ok(call.caller);
            }
            let frame = self.heap.frames.find(call.return_address);
            if frame.role() != FrameRole::Plain
                && let Some(slot) = frame.slots(call.caller).next()
            {
                let thunk = Object(*slot);
                thunk.set(0, (*self.context).program.raise);
                thunk.set(1, exception);
                self.heap.remember_if_old(thunk);
            }
        }
        Err(Stop::Uncaught)
    }
}
