//! The rule `primitive`: checks the operands, and carries out those operations that touch the heap or the host.

use stgc_rts::host::{Operand, Reply};
use stgc_rts::stop::Stop;

use super::arithmetic;
use super::rules::{Rule, Step};
use super::state::*;
use crate::primitive::{Operation, Precondition, Primitive};
use crate::stuck::{self, Stuck};
use crate::syntax::*;

impl<'p> Machine<'p, '_> {
    /// `primitive`: carry out the operation, and return its results.
    pub fn primitive(&mut self, primitive: Primitive, atoms: &'p [Atom], site: Site) -> Step {
        let operands: Vec<Value> = self.values(atoms);
        if !operands.iter().map(|operand| operand.rep()).eq(primitive.operands.iter().copied()) {
            return Err(self.stuck(Stuck::WrongOperand, site));
        }
        self.check_precondition(primitive, &operands, site)?;
        // One such step can take longer than all the others between two ticks.
        if primitive.allocates() || primitive.is_service() {
            self.host.require_time()?;
        }
        *self.statistics.primitives.entry(primitive).or_default() += 1;
        let result = match (primitive.operation, &operands[..]) {
            (Operation::Raise, &[exception]) => return Ok(self.raise(exception)),
            (Operation::Catch, &[action, handler, _]) => return Ok(self.push_catch(action, handler, site)),
            (Operation::Stuck, &[Value::String(reason)]) => {
                return Err(stuck::stop(reason, site, &self.program.tables, self.sources));
            }
            _ => self.perform(primitive, &operands)?,
        };
        self.control = Control::Return(match primitive.results {
            [Rep::State, _] => Answer::Tuple([Value::State, result].into()),
            _ => Answer::Unboxed(result),
        });
        Ok(Rule::Primitive)
    }

    fn check_precondition(&self, primitive: Primitive, operands: &[Value<'p>], site: Site) -> Result<(), Stop> {
        match (primitive.precondition, operands) {
            (Some(Precondition::Divisor), [_, Value::Word(0)]) => Err(Stop::DivideByZero),
            (Some(Precondition::Size), [Value::Word(..0), ..]) => Err(self.stuck(Stuck::NegativeSize, site)),
            (Some(Precondition::Index), [object, index, ..])
                if index.bits() as usize >= self.length(*object) / primitive.element_size() =>
            {
                Err(self.stuck(Stuck::IndexOutOfRange, site))
            }
            _ => Ok(()),
        }
    }

    /// The result, without the state token if there is another.
    fn perform(&mut self, primitive: Primitive, operands: &[Value<'p>]) -> Result<Value<'p>, Stop> {
        use Value::{Array, Bytes, Cell, Pointer, State, Word};
        Ok(match (primitive.operation, operands) {
            (Operation::Token, _) => State,
            (Operation::DivideByZero, _) => return Err(Stop::DivideByZero),
            (Operation::NewCell, &[value, _]) => Cell(self.heap.allocate(Closure::Slots([value].into()))),
            (Operation::NewArray, &[Word(size), value, _]) => {
                Array(self.allocate_filled(size, value, Closure::Slots)?)
            }
            (Operation::NewBytes, &[Word(size), _]) => Bytes(self.allocate_filled(size, 0, Closure::Bytes)?),
            (Operation::Duplicate, &[Array(array), _]) => {
                let copy = Closure::Slots(self.slots(array).to_vec().into());
                Array(self.heap.allocate(copy))
            }
            (Operation::Duplicate, &[bytes, _]) => {
                Bytes(self.heap.allocate(Closure::Bytes(self.heap.bytes_of(bytes).into())))
            }
            (Operation::ReadCell, &[Cell(cell), _]) => self.slots(cell)[0],
            (Operation::ReadArray, &[Array(array), Word(index), _]) => self.slots(array)[index as usize],
            (Operation::WriteCell, &[Cell(cell), value, _]) => {
                self.slots(cell)[0] = value;
                State
            }
            (Operation::WriteArray, &[Array(array), Word(index), value, _]) => {
                self.slots(array)[index as usize] = value;
                State
            }
            (Operation::ReadBytes(element), &[Bytes(bytes), Word(index), _]) => {
                let mut bits = [0; 8];
                bits[..element.size()].copy_from_slice(self.element(bytes, index, element.size()));
                Value::from_bits(primitive.results[1], arithmetic::narrow(element, i64::from_le_bytes(bits)) as u64)
            }
            (Operation::WriteBytes(element), &[Bytes(bytes), Word(index), value, _]) => {
                self.element(bytes, index, element.size())
                    .copy_from_slice(&value.bits().to_le_bytes()[..element.size()]);
                State
            }
            (Operation::IndexString, &[Value::String(text), Word(index)]) => {
                Word(text.as_bytes()[index as usize].into())
            }
            (Operation::Length, &[object]) => Word(self.length(object) as i64),
            (Operation::Same, [left, right]) => Word((left.address() == right.address()).into()),
            (Operation::OnLoop, &[exception, _]) => {
                self.loop_exception = Some(exception);
                State
            }
            (Operation::IsEvaluated, &[Pointer(address)]) => Word(match &self.heap[address] {
                Closure::Code(code, _) => code.is_value().into(),
                closure => matches!(closure, Closure::Constructor(..) | Closure::Partial(..)).into(),
            }),
            (Operation::IsFunction, &[Pointer(address)]) => Word(match &self.heap[address] {
                Closure::Code(code, _) => (!code.parameters.is_empty()).into(),
                closure => matches!(closure, Closure::Partial(..)).into(),
            }),
            (Operation::Host(service), _) => {
                let operand = |value: &Value<'p>| Operand { bits: value.bits(), bytes: self.heap.bytes_of(*value) };
                match (service.serve)(self.host, &operands.iter().map(operand).collect::<Vec<_>>())? {
                    Reply::Bytes(bytes) if bytes.len() >= self.limits.heap_bytes => return Err(Stop::HeapExhausted),
                    Reply::Bytes(bytes) => Bytes(self.heap.allocate(Closure::Bytes(bytes.into()))),
                    Reply::Bits(bits) => match primitive.results {
                        [.., Rep::State] | [] => State,
                        [.., rep] => Value::from_bits(*rep, bits),
                    },
                }
            }
            _ => arithmetic::compute(primitive, operands),
        })
    }

    fn allocate_filled<T: Clone>(
        &mut self,
        size: i64,
        fill: T,
        make: fn(Box<[T]>) -> Closure<'p>,
    ) -> Result<Address, Stop> {
        let mut contents = Vec::new();
        let fits = (size as usize).saturating_mul(size_of::<T>()) < self.limits.heap_bytes;
        if !fits || contents.try_reserve_exact(size as usize).is_err() {
            return Err(Stop::HeapExhausted);
        }
        contents.resize(size as usize, fill);
        Ok(self.heap.allocate(make(contents.into())))
    }

    fn length(&self, object: Value<'p>) -> usize {
        match object.address().map(|address| &self.heap[address]) {
            Some(Closure::Slots(slots)) => slots.len(),
            _ => self.heap.bytes_of(object).len(),
        }
    }

    fn slots(&mut self, object: Address) -> &mut [Value<'p>] {
        let Closure::Slots(slots) = &mut self.heap[object] else { unreachable!("the operands were checked") };
        slots
    }

    fn element(&mut self, object: Address, index: i64, size: usize) -> &mut [u8] {
        let Closure::Bytes(bytes) = &mut self.heap[object] else { unreachable!("the operands were checked") };
        &mut bytes[index as usize * size..][..size]
    }
}
