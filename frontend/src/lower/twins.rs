//! Reads the table in `Internal.Fusion`, and lowers the twin of each list function that the program uses.

use rustc_hash::FxHashMap;
use stgc_stg::fusion::{Fusion, Twin};
use stgc_stg::syntax::Var;

use super::Lowerer;
use crate::core::Core;
use crate::types::Type;
use crate::world::{ValueId, World};

impl Lowerer<'_> {
    /// All else must have been lowered.
    pub fn fusion(&mut self) -> Fusion {
        let (world, mut twins) = (self.world, FxHashMap::<Var, Vec<Twin>>::default());
        let [fold, append] = ["foldList", "++"].map(|name| self.global(world.value_named(name)));
        let [prepend, empty] = [ValueId::CONS, ValueId::NIL].map(|id| self.global(id));
        let (mut unused, mut bindings) = (table(world), Vec::new());
        // A twin may use a list function that the program does not.
        loop {
            bindings.append(&mut self.finish());
            let used: Vec<_> = unused.extract_if(.., |[original, _]| self.globals.contains_key(original)).collect();
            if used.is_empty() {
                let [cons, nil] = [ValueId::CONS, ValueId::NIL].map(|id| self.constructor(id));
                return Fusion { twins, bindings, fold, append, prepend, empty, cons, nil };
            }
            for [original, twin] in used {
                twins.entry(self.global(original)).or_default().push(self.twin(twin));
            }
        }
    }

    /// Its type tells where the streams are.
    fn twin(&mut self, id: ValueId) -> Twin {
        let stream = self.world.type_named("Stream");
        let is_stream = |ty: &Type| matches!(ty, Type::Alias(pair) if matches!(pair[0].spine().0, Type::Constructor(head) if head == stream));
        let (mut ty, mut takes_stream) = (self.world[id].ty.as_ref().expect("a twin has a signature"), Vec::new());
        loop {
            ty = match ty {
                Type::Forall(scheme) => &scheme.body,
                Type::Function(pair) => {
                    takes_stream.push(is_stream(&pair[0]));
                    &pair[1]
                }
                result => return Twin { function: self.global(id), takes_stream, gives_stream: is_stream(result) },
            }
        }
    }
}

fn table(world: &World) -> Vec<[ValueId; 2]> {
    let Some(Core::List(rows)) = world.definition(world.value_named("twins")) else { panic!("`twins` is no list") };
    let row = |row: &Core| match row.call() {
        Some((_, [Core::Global(original), Core::Global(twin)])) => [*original, *twin],
        _ => panic!("a row of `twins` is not two names"),
    };
    rows.iter().map(row).collect()
}
