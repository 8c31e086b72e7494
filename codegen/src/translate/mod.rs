//! Turns one routine into Cranelift's IR.
//!
//! | machine | native code | in |
//! |---|---|---|
//! | `eval e` | the code of `e` | `expression`, `select`, `allocate`, `primitive` |
//! | the environment, and `ALT` frames | registers, and the frames of calls | `frame` |
//! | `enter p`, and the accumulator | a test of the tag, and argument registers | `call`, `apply` |
//! | `UPD` frames | the frame of a thunk's code | `update` |

mod allocate;
mod apply;
mod arithmetic;
mod call;
mod expression;
mod frame;
mod instructions;
mod marks;
mod primitive;
mod select;
mod update;

use cranelift_codegen::ir::{
    Block, Function, GlobalValue, StackSlot, StackSlotData, StackSlotKind, Type, UserFuncName, Value, types::I64,
};
use cranelift_codegen::isa::{CallConv, TargetIsa};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::FuncId;
use rustc_hash::FxHashMap;
use stgc_rts::insight::places::TailCall;
use stgc_rts::layout::{FrameRole, WORD};
use stgc_stg::analysis::reach::Node;
use stgc_stg::syntax::*;

use crate::facts::Facts;
use crate::statics::Section;
use crate::unit::{Routine, Unit};
use expression::Continuation;
use frame::{Locals, Point};
pub use marks::Mark;

pub struct Translated {
    pub id: FuncId,
    pub name: String,
    pub function: Function,
    pub spill_area: StackSlot,
    pub marks: Vec<Mark>,
    pub tail_calls: Vec<TailCall>,
}

struct Translator<'a, 'p> {
    unit: &'a mut Unit<'p>,
    facts: &'p Facts<'p>,
    builder: FunctionBuilder<'a>,
    /// The convention of C functions.
    foreign: CallConv,
    /// The registers in which this routine returns, unless it does so by the generic convention.
    results: Option<&'p [Type]>,
    /// Whether this is the body of a closure that may return.
    returns: bool,
    /// The function that this is the body of, and where a tail call to it jumps.
    recursion: Option<(Var, Block)>,
    /// Where each live variable is, on the path being translated.
    locals: Locals,
    /// The case binders that are just another name for the variable that was scrutinised.
    synonyms: FxHashMap<Var, Var>,
    points: FxHashMap<Var, Point>,
    /// The top-level thunks that the rest of this path may use.
    reach: Option<Node>,
    role: FrameRole,
    /// What stands for the string in the routine that string literals share.
    text: Option<Value>,
    spill_area: StackSlot,
    /// Whose code is being translated.
    site: Option<Site>,
    marks: Vec<Mark>,
    tail_calls: Vec<TailCall>,
    symbols: FxHashMap<(Section, usize), GlobalValue>,
}

pub fn translate(
    unit: &mut Unit<'_>,
    id: FuncId,
    isa: &dyn TargetIsa,
    scratch: &mut FunctionBuilderContext,
) -> Translated {
    let (routine, name) = (unit.routines[id].clone(), unit.name(id));
    let mut function = Function::new();
    function.name = UserFuncName::user(0, id.as_u32());
    let spill_area = function.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, 0, 3));
    let mut translator = Translator {
        facts: unit.facts,
        unit,
        builder: FunctionBuilder::new(&mut function, scratch),
        foreign: isa.default_call_conv(),
        results: None,
        returns: false,
        recursion: None,
        locals: Locals::new(),
        synonyms: FxHashMap::default(),
        points: FxHashMap::default(),
        reach: None,
        role: FrameRole::Plain,
        text: None,
        spill_area,
        site: None,
        marks: Vec::new(),
        tail_calls: Vec::new(),
        symbols: FxHashMap::default(),
    };
    translator.site = translator.unit.site_of(&routine);
    translator.mark(None);
    match routine {
        Routine::Start => translator.start(),
        Routine::Body(closure) => translator.body(closure),
        Routine::GenericEntry(function) => translator.generic_entry(function),
        Routine::Apply(classes) => translator.apply_routine(&classes),
        Routine::Partial(classes) => translator.partial_entry(&classes),
        Routine::SharedUpdate => translator.shared_update(),
        Routine::BlackHole => translator.black_hole_entry(),
        Routine::Alias => translator.alias_entry(),
        Routine::Raise => translator.raise_entry(),
        Routine::Remember => translator.remember_routine(),
    }
    let Translator { mut builder, marks, tail_calls, .. } = translator;
    builder.seal_all_blocks();
    builder.finalize(isa.frontend_config());
    Translated { id, name, function, spill_area, marks, tail_calls }
}

impl<'p> Translator<'_, 'p> {
    fn start(&mut self) {
        self.begin(self.foreign, &[], &[]);
        let main = self.facts.program.main;
        let closure = self.facts.takes_closure(main).then(|| self.word(0));
        self.call_body(main, closure.into_iter().collect(), &Continuation::discard());
        self.return_(&[]);
    }

    /// `enter-function` and `enter-thunk`: bind the parameters and the free variables, and evaluate the body.
    fn body(&mut self, variable: Var) {
        let (facts, binding) = (self.facts, self.facts.conventions.binding(variable));
        (self.results, self.reach) = (facts.conventions.result_registers(variable), facts.reach.of_code(variable));
        self.returns = facts.conventions.returns(variable);
        let types = self.body_parameters(variable);
        let mut values = self.receive(&types, self.results.unwrap_or(&[I64]));
        if self.calls_itself(binding) {
            let header = self.block_with(&types);
            self.jump(header, &values);
            values = self.switch_to(header);
            self.recursion = Some((variable, header));
        }
        let closure = facts.takes_closure(variable).then(|| values.remove(0));
        self.define_all(&binding.parameters, &values);
        if let Some(closure) = closure.filter(|_| !facts.free.is_global(variable)) {
            self.define(variable, closure);
            let offsets = facts.shape(binding).offsets;
            self.load_fields(closure, facts.tag(binding), facts.captured(variable).zip(offsets));
        }
        self.text = facts.text_of(binding).and(closure).map(|thunk| self.load(I64, thunk, WORD as i32));
        match closure {
            Some(thunk) if binding.updatable => self.thunk_body(binding, thunk),
            _ => self.expression(&binding.body, &Continuation::TAIL),
        }
    }

    fn calls_itself(&self, function: &'p Binding) -> bool {
        let mut found = false;
        function.body.for_each_tail(&mut |leaf| {
            found |= matches!(leaf, Expr::Apply(head, atoms, _) if *head == function.variable && !atoms.is_empty());
        });
        found
    }

    /// Binds those of an object's fields that are used.
    fn load_fields(&mut self, object: Value, tag: usize, fields: impl Iterator<Item = (Var, Option<i32>)>) {
        for (variable, offset) in fields.filter(|(variable, _)| self.facts.free.is_used(*variable)) {
            if let (Some(offset), Some(ty)) = (offset, self.type_of(variable)) {
                let value = self.load(ty, object, offset - tag as i32);
                self.define(variable, value);
            }
        }
    }

    fn type_of(&self, variable: Var) -> Option<Type> {
        crate::shape::type_of(self.facts.rep(variable))
    }

    fn types_of(&self, variables: &[Var]) -> Vec<Type> {
        variables.iter().filter_map(|variable| self.type_of(*variable)).collect()
    }
}
