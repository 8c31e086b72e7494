//! Labels instructions with what the tables have to say of them. Cranelift carries a number through to the machine
//! code, which it calls a source location, and here that is an index into the routine's marks.

use cranelift_codegen::ir::SourceLoc;
use stgc_rts::insight::places::{Allocation, Callee as Destination};
use stgc_rts::layout::FrameRole;
use stgc_stg::analysis::reach::Node;
use stgc_stg::syntax::Site;

use super::Translator;
use super::instructions::Callee;

pub struct Mark {
    pub site: Option<Site>,
    pub call: Option<Box<Call>>,
}

pub struct Call {
    pub destination: Destination,
    /// What the heap check is for, if this call is its slow path.
    pub objects: Vec<Allocation>,
    pub safepoint: Option<Safepoint>,
}

/// What the collector and exceptions need to know of a frame during a call.
pub struct Safepoint {
    /// The words of the spill area that hold pointers.
    pub slots: Vec<u32>,
    pub reach: Option<Node>,
    pub role: FrameRole,
}

impl Call {
    pub fn to(destination: Destination) -> Call {
        Call { destination, objects: Vec::new(), safepoint: None }
    }
}

impl Translator<'_, '_> {
    /// The instructions from here on are code of this site. A routine that string literals share is at none of theirs.
    pub fn place(&mut self, site: Site) {
        if self.site != Some(site) && self.text.is_none() {
            self.site = Some(site);
            self.mark(None);
        }
    }

    /// Lets `make` make this one call.
    pub fn marked<T>(&mut self, call: Call, make: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.builder.srcloc();
        self.mark(Some(call.into()));
        let result = make(self);
        self.builder.set_srcloc(before);
        result
    }

    pub fn mark(&mut self, call: Option<Box<Call>>) {
        self.builder.set_srcloc(SourceLoc::new(self.marks.len() as u32));
        self.marks.push(Mark { site: self.site, call });
    }

    pub fn destination(&mut self, callee: &Callee) -> Destination {
        match callee {
            Callee::Routine(routine) => Destination::Routine(self.unit.routine(routine.clone()).as_u32()),
            Callee::Thunk(_) => Destination::UnknownThunk,
            Callee::Address(_) => Destination::UnknownFunction,
        }
    }
}
