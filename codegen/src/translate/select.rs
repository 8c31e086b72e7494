//! `select-alternative` and `select-default`: branches on a tag or an integer.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{Block, InstBuilder, Opcode, Value, ValueDef, types};
use cranelift_frontend::Switch;
use stgc_rts::layout::{Descriptor, LARGE_TAG};
use stgc_stg::syntax::*;

use super::Translator;
use super::expression::Continuation;

/// Up to so many comparisons in a row are quicker than a table, with its bounds check.
const MAX_COMPARISONS: usize = 3;

impl<'p> Translator<'_, 'p> {
    pub fn select(&mut self, case: &'p Case, value: Option<Value>, next: &Continuation) {
        let branches: Vec<&Expr> = case.branches().collect();
        match (&branches[..], value) {
            ([], _) => self.unreachable(),
            ([_, _, ..], Some(value)) => {
                let blocks: Vec<Block> = branches.iter().map(|branch| self.block_for(branch)).collect();
                self.dispatch(case, value, &blocks);
                let locals = std::mem::take(&mut self.locals);
                for (index, block) in blocks.into_iter().enumerate() {
                    self.locals = locals.clone();
                    self.builder.switch_to_block(block);
                    self.open_constructor(case.alternatives.get(index), Some(value));
                    self.expression(branches[index], next);
                }
            }
            ([only, ..], _) => {
                self.open_constructor(case.alternatives.first(), value);
                self.expression(only, next);
            }
        }
    }

    fn block_for(&mut self, branch: &Expr) -> Block {
        let block = self.builder.create_block();
        let is_dead_end = matches!(branch, Expr::Case(case) if case.branches().next().is_none());
        if matches!(branch, Expr::Primitive(primitive, ..) if primitive.fails()) || is_dead_end {
            self.builder.set_cold_block(block);
        }
        block
    }

    fn open_constructor(&mut self, alternative: Option<&Alternative>, value: Option<Value>) {
        if let (Some(Alternative { pattern: Pattern::Constructor(con), fields, .. }), Some(value)) =
            (alternative, value)
        {
            let offsets = self.facts.constructor_shape(*con).offsets;
            self.load_fields(value, self.facts.constructor_tag(*con), fields.iter().copied().zip(offsets));
        }
    }

    /// The last branch needs no test, whether or not it is a default.
    #[inline(never)]
    fn dispatch(&mut self, case: &Case, value: Value, blocks: &[Block]) {
        let (otherwise, tested) = (blocks[blocks.len() - 1], &blocks[..blocks.len() - 1]);
        let keys = case.alternatives.iter().map(|alternative| match alternative.pattern {
            Pattern::Constructor(con) => i64::from(self.facts.program.tables.constructors[con].tag) + 1,
            Pattern::Word(word) => word,
            Pattern::Tuple => unreachable!("a tuple pattern stands alone"),
        });
        let targets: Vec<(i64, Block)> = keys.zip(tested.iter().copied()).collect();
        let key = match case.alternatives[0].pattern {
            Pattern::Word(_) => value,
            _ if targets.iter().all(|(tag, _)| *tag < LARGE_TAG as i64) => self.tag_of(value),
            _ => {
                let descriptor = self.descriptor_of(value);
                let number = self.load_u32(descriptor, offset_of!(Descriptor, number));
                self.offset(number, 1)
            }
        };
        self.switch(key, &targets, otherwise);
    }

    pub fn switch(&mut self, key: Value, targets: &[(i64, Block)], otherwise: Block) {
        if targets.len() > MAX_COMPARISONS {
            let mut switch = Switch::new();
            targets.iter().for_each(|(wanted, block)| switch.set_entry((*wanted as u64).into(), *block));
            return switch.emit(&mut self.builder, key, otherwise);
        }
        for (index, &(wanted, block)) in targets.iter().enumerate() {
            let rest = if index + 1 == targets.len() { otherwise } else { self.builder.create_block() };
            let (condition, then, or_else) = match (wanted, self.truth_in(key)) {
                (0, truth) => (truth.unwrap_or(key), rest, block),
                (1, Some(truth)) => (truth, block, rest),
                _ => (self.compare(IntCC::Equal, key, wanted), block, rest),
            };
            self.builder.ins().brif(condition, then, &[], or_else, &[]);
            if rest != otherwise {
                self.builder.switch_to_block(rest);
            }
        }
    }

    /// The comparison that `value` is the result of. Branching on that keeps it in the flags.
    fn truth_in(&self, value: Value) -> Option<Value> {
        let graph = &self.builder.func.dfg;
        let ValueDef::Result(widening, _) = graph.value_def(value) else { return None };
        let narrow =
            *graph.inst_args(widening).first().filter(|_| graph.insts[widening].opcode() == Opcode::Uextend)?;
        let opcode = graph.insts[graph.value_def(narrow).inst()?].opcode();
        (graph.value_type(narrow) == types::I8 && matches!(opcode, Opcode::Icmp | Opcode::Fcmp)).then_some(narrow)
    }
}
