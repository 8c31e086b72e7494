//! The machine's heap, with a mark-and-sweep collector. Closures never move, so an address names one for its life.

use std::ops::{Index, IndexMut};

use cranelift_entity::{EntityRef, EntitySet, PrimaryMap};
use stgc_rts::stop::Stop;

use super::state::*;
use crate::analysis::reach::Node;
use crate::syntax::Expr;

/// The least that may be allocated between two collections.
const MIN_ALLOWANCE: usize = 1 << 20;

#[derive(Default)]
pub struct Heap<'p> {
    closures: PrimaryMap<Address, Closure<'p>>,
    vacant: Vec<Address>,
    /// The bytes that may yet be allocated before the next collection.
    allowance: usize,
}

impl<'p> Heap<'p> {
    pub fn allocate(&mut self, closure: Closure<'p>) -> Address {
        self.allowance = self.allowance.saturating_sub(closure.size());
        let Some(address) = self.vacant.pop() else { return self.closures.push(closure) };
        self.closures[address] = closure;
        address
    }

    /// The contents of a string or a byte array, and nothing for any other value.
    pub fn bytes_of(&self, value: Value<'p>) -> &[u8] {
        match (value, value.address().map(|address| &self[address])) {
            (Value::String(text), _) => text.as_bytes(),
            (_, Some(Closure::Bytes(bytes))) => bytes,
            _ => &[],
        }
    }
}

impl<'p> Index<Address> for Heap<'p> {
    type Output = Closure<'p>;

    fn index(&self, address: Address) -> &Closure<'p> {
        &self.closures[address]
    }
}

impl<'p> IndexMut<Address> for Heap<'p> {
    fn index_mut(&mut self, address: Address) -> &mut Closure<'p> {
        &mut self.closures[address]
    }
}

impl<'p> Closure<'p> {
    pub fn values(&self) -> &[Value<'p>] {
        match self {
            Closure::Code(_, values) | Closure::Partial(_, values) | Closure::Slots(values) => values,
            Closure::Constructor(_, values) => values,
            Closure::Raise(exception) => std::slice::from_ref(exception),
            Closure::BlackHole | Closure::Bytes(_) | Closure::Free => &[],
        }
    }

    fn size(&self) -> usize {
        size_of::<Self>() + if let Closure::Bytes(bytes) = self { bytes.len() } else { size_of_val(self.values()) }
    }
}

/// What has been found live, and not yet looked into.
#[derive(Default)]
struct Grey {
    addresses: Vec<Address>,
    nodes: Vec<Node>,
}

impl Grey {
    fn add<'a, 'p: 'a>(&mut self, values: impl IntoIterator<Item = &'a Value<'p>>) {
        self.addresses.extend(values.into_iter().filter_map(|value| value.address()));
    }
}

impl Machine<'_, '_> {
    /// Collects, if enough has been allocated and the control says which variables are in use.
    pub fn collect_if_due(&mut self) -> Result<(), Stop> {
        if self.heap.allowance > 0 {
            return Ok(());
        }
        let Some(roots) = self.roots() else { return Ok(()) };
        let live = self.mark(roots);
        let (mut live_bytes, mut live_closures) = (0, 0);
        for (address, closure) in self.heap.closures.iter_mut() {
            // The first closures are the top-level ones. Code may name those that are not thunks at any time.
            if live.contains(address) || self.program.bindings.get(address.index()).is_some_and(|top| !top.updatable) {
                live_bytes += closure.size();
                live_closures += 1;
            } else if !matches!(std::mem::replace(closure, Closure::Free), Closure::Free) {
                self.heap.vacant.extend((address.index() >= self.program.bindings.len()).then_some(address));
            }
        }
        let work = live_bytes + size_of_val(&self.stack[..]) + self.heap.vacant.len();
        self.heap.allowance = if self.limits.gc_stress { work / 8 } else { work.max(MIN_ALLOWANCE) };
        self.statistics.collections += 1;
        self.statistics.most_live_closures = self.statistics.most_live_closures.max(live_closures);
        if live_bytes > self.limits.heap_bytes { Err(Stop::HeapExhausted) } else { Ok(()) }
    }

    /// Every loop passes through a jump or an `enter`, so it is enough to collect there.
    fn roots(&self) -> Option<Grey> {
        let mut grey = Grey::default();
        match self.control {
            Control::Enter(address) => grey.addresses.push(address),
            Control::Eval(jump @ Expr::Jump(label, _)) => {
                let variables = jump.mentions().skip(1).chain(self.free.of_join_point(*label).iter().copied());
                grey.add(variables.map(|variable| &self.environment[variable]));
                grey.nodes.extend(self.reach.of_code(*label));
            }
            _ => return None,
        }
        grey.add(self.arguments.iter().map(|argument| &argument.value));
        grey.add(self.unprinted.iter().map(|(value, _)| value).chain(&self.loop_exception));
        for frame in &self.stack {
            let (Frame::Alternatives { pending, .. } | Frame::Update { pending, .. } | Frame::Catch { pending, .. }) =
                frame;
            grey.add(pending.iter().map(|argument| &argument.value));
            match frame {
                Frame::Alternatives { case, saved, .. } => {
                    grey.add(saved);
                    grey.nodes.extend(self.reach.of_code(case.binder));
                }
                Frame::Update { thunk, .. } => grey.addresses.push(*thunk),
                Frame::Catch { handler, .. } => grey.add([&handler.value]),
            }
        }
        Some(grey)
    }

    fn mark(&self, mut grey: Grey) -> EntitySet<Address> {
        let (mut live, mut reached) = (EntitySet::new(), EntitySet::new());
        loop {
            if let Some(address) = grey.addresses.pop() {
                if live.insert(address) {
                    grey.add(self.heap[address].values());
                    match self.heap[address] {
                        Closure::Code(code, _) => grey.nodes.extend(self.reach.of_code(code.variable)),
                        Closure::Partial(function, _) => grey.addresses.push(function),
                        _ => {}
                    }
                }
            } else if let Some(node) = grey.nodes.pop() {
                if reached.insert(node) {
                    match self.reach.thunks.get(node.index()) {
                        Some(thunk) => grey.add([&self.environment[*thunk]]),
                        None => grey.nodes.extend(&self.reach.edges[node]),
                    }
                }
            } else {
                return live;
            }
        }
    }
}
