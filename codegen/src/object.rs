//! Writes compiled code as an ELF object. It exports one symbol, `stgc_program`, for the runtime's `main`.

use cranelift_object::object::write::Symbol;
use cranelift_object::{ObjectBuilder, ObjectModule, ObjectProduct};

use crate::Artifact;

impl Artifact {
    pub fn object(&self) -> Result<Vec<u8>, String> {
        self.try_object().map_err(|error| format!("cannot make the object file: {error}"))
    }

    fn try_object(&self) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let builder = ObjectBuilder::new(self.isa.clone(), "program", cranelift_module::default_libcall_names())?;
        let mut module = ObjectModule::new(builder);
        self.define(&mut module)?;
        let mut product = module.finish();
        crate::dwarf::add(self, &mut product)?;
        self.name_pieces(&mut product);
        Ok(product.emit()?)
    }

    /// A routine's own symbol is left with its first piece. Debuggers have its whole extent from `dwarf`.
    fn name_pieces(&self, product: &mut ObjectProduct) {
        for (id, _) in self.routine_sizes() {
            let (pieces, symbol) = (self.pieces(id), product.function_symbol(id));
            let whole = product.object.symbol_mut(symbol);
            whole.size = pieces[0].0.end as u64;
            let Symbol { value, kind, scope, weak, section, flags, .. } = *whole;
            for (range, name) in &pieces[1..] {
                let (name, value, size) =
                    (format!("{name}.part").into(), value + range.start as u64, range.len() as u64);
                product.object.add_symbol(Symbol { name, value, size, kind, scope, weak, section, flags });
            }
        }
    }
}
