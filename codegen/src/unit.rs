//! The routines and static objects of one program. Each is made when the translation first asks for it.

use std::mem::offset_of;
use std::sync::Arc;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use cranelift_module::FuncId;
use rustc_hash::FxHashMap;
use stgc_rts::host::Service;
use stgc_rts::insight::places::{self, Callee};
use stgc_rts::layout::{self, Context, Kind, MIN_THUNK_WORDS, WORD};
use stgc_stg::analysis::reach::Node;
use stgc_stg::syntax::*;

use crate::atlas::Atlas;
use crate::facts::Facts;
use crate::shape::Shape;
use crate::statics::{Datum, Description, Section, Statics};

/// So many constructors get a table of shared small values.
const MAX_SMALL_BOXES: usize = 64;
const SMALL_BOX_TABLE: usize = (layout::SMALL_VALUES.end - layout::SMALL_VALUES.start) as usize * 2 * WORD;

/// A native function.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Routine {
    /// The C function that runs `main`.
    Start,
    Body(Var),
    /// Takes an unknown call to a function whose body has another convention.
    GenericEntry(Var),
    /// Applies any closure to arguments of these classes.
    Apply(Vec<Rep>),
    /// The entry of a partial application that holds arguments of these classes.
    Partial(Vec<Rep>),
    SharedUpdate,
    BlackHole,
    Alias,
    Raise,
    Remember,
}

pub struct Unit<'p> {
    pub facts: &'p Facts<'p>,
    pub routines: PrimaryMap<FuncId, Routine>,
    routine_ids: FxHashMap<Routine, FuncId>,
    pub statics: Statics,
    pub atlas: Atlas<'p>,
    /// The descriptors that the runtime shares.
    pub black_hole: usize,
    pub alias: usize,
    bytes: usize,
    thunks: usize,
    /// The tagged offset of each top-level closure that has been asked for.
    globals: SecondaryMap<Var, Option<usize>>,
    thunk_numbers: SecondaryMap<Var, usize>,
    unwritten: Vec<Var>,
    strings: FxHashMap<Arc<String>, usize>,
    /// For each function that string literals are passed to, the thunk whose routine they share.
    texts: FxHashMap<Var, Var>,
    nullaries: SecondaryMap<Con, Option<usize>>,
    small_boxes: FxHashMap<Con, usize>,
    pub overflow_words: usize,
    pub largest_allocation: usize,
}

impl<'p> Unit<'p> {
    pub fn new(facts: &'p Facts<'p>) -> Self {
        let mut statics = Statics::new();
        let mut unit = Unit {
            facts,
            routines: PrimaryMap::new(),
            routine_ids: FxHashMap::default(),
            black_hole: 0,
            alias: 0,
            bytes: statics.add_descriptor(Description::new(Kind::Bytes, 0, 0)),
            thunks: statics.reserve(facts.reach.thunks.len() * MIN_THUNK_WORDS * WORD),
            statics,
            atlas: Atlas::new(&facts.program.tables, facts.sources),
            globals: SecondaryMap::new(),
            thunk_numbers: SecondaryMap::new(),
            unwritten: Vec::new(),
            strings: FxHashMap::default(),
            texts: FxHashMap::default(),
            nullaries: SecondaryMap::new(),
            small_boxes: FxHashMap::default(),
            overflow_words: 0,
            largest_allocation: 0,
        };
        facts.reach.thunks.iter().enumerate().for_each(|(number, thunk)| unit.thunk_numbers[*thunk] = number);
        unit.black_hole = unit.spent_thunk(Kind::BlackHole, Routine::BlackHole, 0);
        unit.alias = unit.spent_thunk(Kind::Alias, Routine::Alias, 1);
        unit.describe_program();
        unit
    }

    pub fn routine(&mut self, routine: Routine) -> FuncId {
        *self.routine_ids.entry(routine).or_insert_with_key(|routine| self.routines.push(routine.clone()))
    }

    /// The symbol of a routine, which is asked for once.
    pub fn name(&mut self, id: FuncId) -> String {
        let facts = self.facts;
        let mut symbol = |closure: &Var, suffix: &str| {
            let Variable { name, site, .. } = &facts.program.tables.variables[*closure];
            self.atlas.symbol(*site, name, suffix)
        };
        let letters = |classes: &[Rep]| classes.iter().map(|class| &class.name()[..1]).collect::<String>();
        match &self.routines[id] {
            Routine::Body(closure) if facts.text_of(facts.conventions.binding(*closure)).is_some() => {
                format!("stgc.string.{}", id.index())
            }
            Routine::Body(closure) if facts.is_local_thunk(*closure) => symbol(closure, ".thunk"),
            Routine::Body(closure) => symbol(closure, ""),
            Routine::GenericEntry(function) => symbol(function, ".generic"),
            Routine::Apply(classes) => format!("stgc.apply_{}", letters(classes)),
            Routine::Partial(classes) => format!("stgc.partial_{}", letters(classes)),
            Routine::Start => "stgc.start".into(),
            Routine::SharedUpdate => "stgc.update".into(),
            Routine::BlackHole => "stgc.black_hole".into(),
            Routine::Alias => "stgc.alias".into(),
            Routine::Raise => "stgc.raise".into(),
            Routine::Remember => "stgc.remember".into(),
        }
    }

    /// Where the closure is defined that a routine is the body of, unless it serves for many.
    pub fn site_of(&self, routine: &Routine) -> Option<Site> {
        let Routine::Body(closure) = routine else { return None };
        let is_shared = self.facts.text_of(self.facts.conventions.binding(*closure)).is_some();
        (!is_shared).then(|| self.facts.program.tables.variables[*closure].site)
    }

    /// What the tables say of a routine as a whole.
    pub fn describe_routine(&mut self, id: FuncId) -> places::Routine {
        let (facts, routine) = (self.facts, &self.routines[id]);
        let entered_as = match routine {
            Routine::Body(thunk) if !facts.conventions.binding(*thunk).is_value() => {
                let is_called = facts.conventions.binding(*thunk).updatable && facts.shares_update_frame(*thunk);
                (!is_called).then_some(Callee::UnknownThunk)
            }
            Routine::Body(function) => (facts.conventions.escapes(*function)
                && facts.conventions.is_generic(*function))
            .then_some(Callee::UnknownFunction),
            Routine::GenericEntry(_) | Routine::Apply(_) | Routine::Partial(_) => Some(Callee::UnknownFunction),
            Routine::SharedUpdate | Routine::BlackHole | Routine::Alias | Routine::Raise => Some(Callee::UnknownThunk),
            Routine::Start | Routine::Remember => None,
        };
        let (site, closure) =
            (self.site_of(routine), if let Routine::Body(closure) = routine { Some(*closure) } else { None });
        let closure = closure.filter(|_| site.is_some());
        places::Routine {
            site: self.atlas.site(site),
            client: self.atlas.site(closure.and_then(|closure| facts.clients[closure])),
            is_thunk: closure.is_some_and(|closure| facts.is_local_thunk(closure)),
            entered_as,
            ..places::Routine::default()
        }
    }

    fn spent_thunk(&mut self, kind: Kind, entry: Routine, pointers: usize) -> usize {
        let entry = Datum::Code(self.routine(entry));
        self.statics.add_descriptor(Description { entry, ..Description::new(kind, MIN_THUNK_WORDS, pointers) })
    }

    /// The descriptor of the closures that `binding` makes.
    pub fn descriptor(&mut self, binding: &Binding, shape: &Shape) -> usize {
        let (facts, variable) = (self.facts, binding.variable);
        // The collector does not look into a static object, so its descriptor also speaks for its fields.
        let global_reach = facts.reach.of_global(variable);
        let mut description = Description::new(Kind::Thunk, shape.words, shape.pointers);
        description.reach = global_reach.or(facts.reach.of_code(variable));
        let function = facts.text_of(binding).and(binding.body.head());
        let first_text = function.map(|function| *self.texts.entry(function).or_insert(variable));
        let mut code = |routine| Datum::Code(self.routine(routine));
        match binding.form() {
            Form::Constructor(con, _) => return self.constructor_descriptor(con, shape, global_reach),
            Form::Function => {
                (description.kind, description.number) = (Kind::Function, binding.parameters.len());
                if facts.conventions.escapes(variable) {
                    let is_generic = facts.conventions.is_generic(variable);
                    description.entry = code(if is_generic { Routine::Body } else { Routine::GenericEntry }(variable));
                }
            }
            Form::Thunk if facts.shares_update_frame(variable) => {
                (description.entry, description.detail) = (code(Routine::SharedUpdate), code(Routine::Body(variable)));
            }
            Form::Thunk if let Some(first) = first_text => description.entry = code(Routine::Body(first)),
            Form::Thunk | Form::Reentrant => description.entry = code(Routine::Body(variable)),
        }
        if let Some(number) = facts.selection(binding) {
            (description.kind, description.number) = (Kind::Selector, number);
        }
        self.statics.add_descriptor(description)
    }

    pub fn constructor_descriptor(&mut self, con: Con, shape: &Shape, reach: Option<Node>) -> usize {
        let constructor = &self.facts.program.tables.constructors[con];
        let mut description = Description::new(Kind::Constructor, shape.words, shape.pointers);
        (description.number, description.reach) = (constructor.tag as usize, reach);
        let tables = self.small_boxes.len();
        if matches!(constructor.fields[..], [Field { rep: Rep::Word, .. }])
            && (tables < MAX_SMALL_BOXES || self.small_boxes.contains_key(&con))
        {
            let table = *self.small_boxes.entry(con).or_insert(tables * SMALL_BOX_TABLE);
            (description.kind, description.detail) = (Kind::SmallBox, Datum::Address(Section::SmallBoxes, table));
        }
        self.statics.add_descriptor(description)
    }

    /// The value of a literal or of a top-level variable.
    pub fn constant(&mut self, atom: &Atom) -> Datum {
        match atom {
            Atom::Var(global) => Datum::at(self.global(*global)),
            Atom::Literal(Literal::Word(value)) => Datum::Bits(*value as u64),
            Atom::Literal(Literal::Double(value)) => Datum::Bits(value.to_bits()),
            Atom::Literal(Literal::Float(value)) => Datum::Bits(value.to_bits().into()),
            Atom::Literal(Literal::String(text)) => Datum::at(self.string(text)),
        }
    }

    fn global(&mut self, variable: Var) -> usize {
        *self.globals[variable].get_or_insert_with(|| {
            self.unwritten.push(variable);
            let binding = self.facts.conventions.binding(variable);
            if binding.updatable {
                self.thunks + self.thunk_numbers[variable] * MIN_THUNK_WORDS * WORD
            } else {
                self.statics.reserve(self.facts.shape(binding).bytes()) + self.facts.tag(binding)
            }
        })
    }

    /// Fills in the top-level closures that have been asked for, and those that they point to.
    pub fn write_globals(&mut self) {
        while let Some(variable) = self.unwritten.pop() {
            let binding = self.facts.conventions.binding(variable);
            let (offset, shape) = (self.global(variable) & !layout::TAG_MASK, self.facts.shape(binding));
            let descriptor = self.descriptor(binding, &shape);
            let fields = if let Form::Constructor(_, fields) = binding.form() { fields } else { &[] };
            self.write_object(offset, descriptor, &shape, fields);
            if let Some(text) = self.facts.text_of(binding) {
                let text = self.constant(text);
                self.statics.set(offset + WORD, text);
            }
        }
    }

    /// A static constructor, if its fields are all literals.
    pub fn literal_constructor(&mut self, con: Con, fields: &[Atom]) -> Option<usize> {
        if fields.iter().any(|field| field.variable().is_some()) {
            return None;
        }
        self.nullaries[con].or_else(|| {
            let shape = self.facts.constructor_shape(con);
            let (descriptor, offset) =
                (self.constructor_descriptor(con, &shape, None), self.statics.reserve(shape.bytes()));
            self.write_object(offset, descriptor, &shape, fields);
            let pointer = Some(offset + self.facts.constructor_tag(con));
            self.nullaries[con] = pointer.filter(|_| fields.is_empty());
            pointer
        })
    }

    fn write_object(&mut self, offset: usize, descriptor: usize, shape: &Shape, fields: &[Atom]) {
        self.statics.set(offset, Datum::at(descriptor));
        for (field, position) in fields.iter().zip(shape.offsets.iter().flatten()) {
            let datum = self.constant(field);
            self.statics.set(offset + *position as usize, datum);
        }
    }

    fn string(&mut self, text: &Arc<String>) -> usize {
        *self.strings.entry(text.clone()).or_insert_with(|| {
            let offset = self.statics.reserve(layout::BYTES_CONTENTS * WORD + text.len());
            self.statics.set(offset, Datum::at(self.bytes));
            self.statics.set(offset + layout::LENGTH * WORD, Datum::Bits(text.len() as u64));
            self.statics.write(offset + layout::BYTES_CONTENTS * WORD, text.as_bytes());
            offset + layout::OBJECT_TAG
        })
    }

    /// The offset of a `layout::Place`.
    pub fn place(&mut self, site: Site) -> usize {
        let location = self.facts.sources.locate(self.facts.program.tables.sites[site].span);
        let file = self.string(&Arc::new(location.file.into()));
        self.statics.add_numbers(&[file as u32, location.line, location.column])
    }

    /// The request that calls a service.
    pub fn service(&mut self, service: Service) -> usize {
        let slot = self.statics.reserve(WORD);
        self.statics.set(slot, Datum::Service(service));
        layout::Request::Service.with(slot)
    }

    /// Fills in the parts of `layout::Program` that are known before any code is.
    fn describe_program(&mut self) {
        let raise = self.spent_thunk(Kind::Raise, Routine::Raise, 1);
        let array = self.statics.add_descriptor(Description::new(Kind::Array, 0, 0));
        let graph = &self.facts.reach.edges;
        let mut numbers = vec![graph.len() as u32 + 1];
        graph.values().for_each(|edges| numbers.push(numbers[numbers.len() - 1] + edges.len() as u32));
        numbers.extend(graph.values().flatten().map(|node| node.as_u32()));
        let fields = [
            (offset_of!(Context, program.entry), Datum::Code(self.routine(Routine::Start))),
            (offset_of!(Context, program.thunks), Datum::at(self.thunks)),
            (offset_of!(Context, program.thunk_count), Datum::Bits(self.facts.reach.thunks.len() as u64)),
            (offset_of!(Context, program.reach), Datum::at(self.statics.add_numbers(&numbers))),
            (offset_of!(Context, program.reach_nodes), Datum::Bits(graph.len() as u64)),
            (offset_of!(Context, program.black_hole), Datum::at(self.black_hole)),
            (offset_of!(Context, program.alias), Datum::at(self.alias)),
            (offset_of!(Context, program.raise), Datum::at(raise)),
            (offset_of!(Context, program.array), Datum::at(array)),
            (offset_of!(Context, program.bytes), Datum::at(self.bytes)),
        ];
        fields.into_iter().for_each(|(field, datum)| self.statics.set(field, datum));
    }

    /// Completes the static data, given the frame table in it, and also gives the sizes of the other sections.
    pub fn finish(mut self, frames: usize) -> (Statics, [usize; 2], places::Places) {
        for (number, thunk) in self.facts.reach.thunks.iter().enumerate() {
            if self.globals[*thunk].is_none() {
                self.statics.set(self.thunks + number * MIN_THUNK_WORDS * WORD, Datum::at(self.black_hole));
            }
        }
        let routines = self.statics.reserve(self.routines.len() * WORD);
        self.routines.keys().for_each(|id| self.statics.set(routines + id.index() * WORD, Datum::Code(id)));
        self.atlas.places.encode(&mut self.statics.bytes);
        self.statics.set(offset_of!(Context, program.routines), Datum::at(routines));
        self.statics.set(offset_of!(Context, program.routine_count), Datum::Bits(self.routines.len() as u64));
        let end = self.statics.reserve(0);
        self.statics.set(offset_of!(Context, program.frames), Datum::at(frames));
        self.statics.set(offset_of!(Context, program.end), Datum::at(end));
        self.statics.set(offset_of!(Context, program.largest_allocation), Datum::Bits(self.largest_allocation as u64));
        (self.statics, [self.overflow_words * WORD, self.small_boxes.len() * SMALL_BOX_TABLE], self.atlas.places)
    }
}
