//! The graph of places, and of the values that flow between them.
//!
//! Kinds travel along directed edges, so a place that only ever receives integers stays unboxed even if it feeds
//! a mixed one. Shapes are unified: all places that an edge joins share one family of constructors, and agree on
//! the places of their functions' arguments and results. Both take near-linear time.

use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};

use super::kinds::Kinds;
use crate::syntax::Rep;

/// A variable, a field, an argument or a result.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Place(u32);
entity_impl!(Place);

/// What happens to a value on its way along an edge.
#[derive(Clone, Copy)]
pub enum Flow {
    /// Only these kinds pass; the others get stuck.
    Only(Kinds),
    Evaluate,
    /// From the result of a closure that is not updatable, to the pointer to it.
    Suspend,
    /// From a scrutinee to its binder, which never holds a tuple but is a pointer wherever the scrutinee is one.
    Bind,
}

/// How the values of a place are represented.
#[derive(Clone, PartialEq)]
pub enum Layout {
    /// As pointers. The unboxed ones among them are put in constructors.
    Boxed,
    Unboxed(Rep),
    Tuple(Vec<Place>),
}

/// A kind of evaluated value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Data,
    Function,
    Unboxed(Rep),
    Tuple(usize),
}

#[derive(Default)]
pub struct Graph {
    nodes: PrimaryMap<Place, Node>,
    edges: Vec<(Place, Place, Flow)>,
}

/// A member of two union-find forests: of places that are one and the same, and of places with the same shape.
struct Node {
    parents: [Place; 2],
    kinds: Kinds,
    shape: Shape,
}

const IDENTITY: usize = 0;
const SHAPE: usize = 1;

/// The places inside values: a function's argument and result, a tuple's components, an array's elements.
#[derive(Default)]
struct Shape {
    parts: Vec<(Part, Vec<Place>)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Arrow,
    Tuple(usize),
    Element,
}

impl Graph {
    pub fn place(&mut self, kinds: Kinds) -> Place {
        let place = self.nodes.next_key();
        self.nodes.push(Node { parents: [place; 2], kinds, shape: Shape::default() })
    }

    /// Says that values of these kinds are made at `place`.
    pub fn seed(&mut self, place: Place, kinds: Kinds) {
        let root = self.root(place, IDENTITY);
        self.nodes[root].kinds = self.nodes[root].kinds | kinds;
    }

    pub fn flow(&mut self, from: Place, to: Place, flow: Flow) {
        self.edges.push((from, to, flow));
        self.share_shape(from, to);
    }

    pub fn share_shape(&mut self, left: Place, right: Place) {
        self.unify(left, right, SHAPE);
    }

    /// Makes two places one. The results at both ends of a tail call are, as nothing could convert between them.
    pub fn identify(&mut self, left: Place, right: Place) {
        self.unify(left, right, IDENTITY);
    }

    /// The argument and the result of the functions at `place`. They are curried.
    pub fn arrow(&mut self, place: Place) -> (Place, Place) {
        let parts = self.parts(place, Part::Arrow, 2);
        (parts[0], parts[1])
    }

    pub fn components(&mut self, place: Place, size: usize) -> Vec<Place> {
        self.parts(place, Part::Tuple(size), size).to_vec()
    }

    pub fn element(&mut self, place: Place) -> Place {
        self.parts(place, Part::Element, 1)[0]
    }

    /// Carries kinds along the edges. A place is revisited only when it gains a kind, and there are few of those.
    pub fn solve(&mut self) {
        let mut outgoing: SecondaryMap<Place, Vec<(Place, Flow)>> = SecondaryMap::new();
        for (from, to, flow) in std::mem::take(&mut self.edges) {
            outgoing[self.root(from, IDENTITY)].push((self.root(to, IDENTITY), flow));
        }
        let mut changed: Vec<Place> = self.nodes.keys().collect();
        while let Some(from) = changed.pop() {
            let kinds = self.nodes[from].kinds;
            for &(to, flow) in &outgoing[from] {
                let arriving = match flow {
                    Flow::Only(mask) => kinds & mask,
                    Flow::Evaluate => kinds.evaluated(),
                    Flow::Suspend => kinds.suspended(),
                    Flow::Bind if kinds.meets(Kinds::TUPLE) => kinds.without(Kinds::TUPLE) | Kinds::SUSPENDED,
                    Flow::Bind => kinds,
                };
                if arriving.without(self.nodes[to].kinds) != Kinds::NONE {
                    self.nodes[to].kinds = self.nodes[to].kinds | arriving;
                    changed.push(to);
                }
            }
        }
    }

    pub fn kinds(&mut self, place: Place) -> Kinds {
        let root = self.root(place, IDENTITY);
        self.nodes[root].kinds
    }

    /// One place that stands for all with the same shape.
    pub fn shape(&mut self, place: Place) -> Place {
        self.root(place, SHAPE)
    }

    /// All that evaluating the contents of `place` can give.
    pub fn outcomes(&mut self, place: Place) -> Vec<Kind> {
        let (kinds, shape) = (self.kinds(place).evaluated(), self.shape(place));
        let unboxed = Rep::UNBOXED.map(|rep| (Kinds::admitted_by(rep), Kind::Unboxed(rep)));
        let tuples = self.nodes[shape].shape.parts.iter().filter_map(|(part, _)| match part {
            Part::Tuple(size) => Some((Kinds::TUPLE, Kind::Tuple(*size))),
            _ => None,
        });
        let all =
            [(Kinds::DATA, Kind::Data), (Kinds::FUNCTION, Kind::Function)].into_iter().chain(unboxed).chain(tuples);
        all.filter(|(bit, _)| kinds.meets(*bit)).map(|(_, kind)| kind).collect()
    }

    pub fn layout(&mut self, place: Place) -> Layout {
        let kinds = self.kinds(place);
        if kinds == Kinds::TUPLE
            && let [Kind::Tuple(size)] = self.outcomes(place)[..]
        {
            return Layout::Tuple(self.components(place, size));
        }
        Rep::UNBOXED.into_iter().find(|rep| kinds == Kinds::admitted_by(*rep)).map_or(Layout::Boxed, Layout::Unboxed)
    }

    /// The representation of a place that is not a result, and so holds no tuple.
    pub fn rep(&mut self, place: Place) -> Rep {
        if let Layout::Unboxed(rep) = self.layout(place) { rep } else { Rep::Pointer }
    }

    fn parts(&mut self, place: Place, part: Part, count: usize) -> &[Place] {
        let shape = self.shape(place);
        let index = self.nodes[shape].shape.parts.iter().position(|(known, _)| *known == part).unwrap_or_else(|| {
            let places = (0..count).map(|_| self.place(Kinds::NONE)).collect();
            self.nodes[shape].shape.parts.push((part, places));
            self.nodes[shape].shape.parts.len() - 1
        });
        &self.nodes[shape].shape.parts[index].1
    }

    fn unify(&mut self, left: Place, right: Place, forest: usize) {
        let mut pending = vec![(left, right, forest)];
        while let Some((left, right, forest)) = pending.pop() {
            let (left, right) = (self.root(left, forest), self.root(right, forest));
            if left == right {
                continue;
            }
            self.nodes[left].parents[forest] = right;
            if forest == IDENTITY {
                self.nodes[right].kinds = self.nodes[right].kinds | self.nodes[left].kinds;
                pending.push((left, right, SHAPE));
                continue;
            }
            for (part, places) in std::mem::take(&mut self.nodes[left].shape.parts) {
                let parts = &mut self.nodes[right].shape.parts;
                match parts.iter().find(|(known, _)| *known == part) {
                    Some((_, others)) => pending.extend(places.iter().zip(others).map(|(a, b)| (*a, *b, IDENTITY))),
                    None => parts.push((part, places)),
                }
            }
        }
    }

    fn root(&mut self, mut place: Place, forest: usize) -> Place {
        while self.nodes[place].parents[forest] != place {
            let grandparent = self.nodes[self.nodes[place].parents[forest]].parents[forest];
            self.nodes[place].parents[forest] = grandparent;
            place = grandparent;
        }
        place
    }
}
