//! Writes compiled code as an ELF object. It exports one symbol, `stgc_program`, for the runtime's `main`.

use cranelift_object::{ObjectBuilder, ObjectModule};

use crate::Artifact;

impl Artifact {
    pub fn object(&self) -> Result<Vec<u8>, String> {
        self.try_object().map_err(|error| format!("cannot make the object file: {error}"))
    }

    fn try_object(&self) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let builder = ObjectBuilder::new(self.isa.clone(), "program", cranelift_module::default_libcall_names())?;
        let mut module = ObjectModule::new(builder);
        self.define(&mut module)?;
        Ok(module.finish().emit()?)
    }
}
