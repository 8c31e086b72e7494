//! What a compiled program says of itself: where in the source each piece of its code is from, and what that calls.
//!
//! The code generator writes these tables into the static data, where nothing reads them until a report is due.

/// An index into `Places::names`.
pub type Name = u32;

/// An index into `Places::sites`.
pub type SiteId = u32;

/// An index into `Places::routines`.
pub type RoutineId = u32;

/// The site of code that the compiler made up.
pub const NOWHERE: SiteId = 0;

#[derive(Default, PartialEq, Debug)]
pub struct Places {
    /// Of definitions, files and constructors.
    pub names: Vec<String>,
    pub sites: Vec<Site>,
    pub routines: Vec<Routine>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Site {
    Nowhere,
    Library(Name),
    User(Position),
    /// Both are earlier sites.
    Inlined {
        code: SiteId,
        call: SiteId,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Position {
    pub function: Name,
    pub file: Name,
    pub line: u32,
    pub column: u32,
}

/// A native function.
#[derive(Default, PartialEq, Debug)]
pub struct Routine {
    pub size: u32,
    /// Where its closure is defined.
    pub site: SiteId,
    /// The one site of the user's that leads to this code of the library, if there is only one.
    pub client: SiteId,
    pub is_thunk: bool,
    /// The kind of unknown call that can arrive here, if any.
    pub entered_as: Option<Callee>,
    /// In order. Each lasts until the next.
    pub stretches: Vec<Stretch>,
    /// In order.
    pub calls: Vec<Call>,
    pub tail_calls: Vec<TailCall>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Stretch {
    pub offset: u32,
    pub site: SiteId,
}

#[derive(PartialEq, Debug)]
pub struct Call {
    pub return_offset: u32,
    pub callee: Callee,
    /// What a heap check asks the collector to make room for, from the lowest address up.
    pub objects: Vec<Allocation>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct TailCall {
    pub callee: Callee,
    pub site: SiteId,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Callee {
    Routine(RoutineId),
    UnknownThunk,
    UnknownFunction,
    Runtime,
    /// A function of the C library.
    Foreign,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Allocation {
    pub words: u32,
    pub site: SiteId,
    pub object: Object,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Object {
    Constructor(Name),
    Thunk,
    Function,
    /// A cell, an array or a byte array.
    Storage,
}

impl Places {
    pub fn name(&self, name: Name) -> &str {
        &self.names[name as usize]
    }

    /// What a site was inlined through, from where it was written outwards. None of these is itself `Inlined`.
    ///
    /// A local function that is inlined in a copy of its surroundings brings those calls with it a second time, and
    /// each statement of a block is called by the one before. Such detours are cut out.
    pub fn path(&self, site: SiteId) -> Vec<Site> {
        const MAX_STEPS: usize = 1000;
        let (mut path, mut pending) = (Vec::new(), vec![site]);
        for _ in 0..MAX_STEPS {
            match pending.pop().map(|site| self.sites[site as usize]) {
                None => break,
                Some(Site::Nowhere) => {}
                Some(Site::Inlined { code, call }) => pending.extend([call, code]),
                Some(library @ Site::Library(_)) => path.push(library),
                Some(user @ Site::User(position)) => {
                    let last = path.iter().rposition(|inner| matches!(inner, Site::User(_)));
                    let is_same = |index: &usize| matches!(path[*index], Site::User(inner) if inner.function == position.function);
                    match path.iter().position(|inner| *inner == user).or(last.filter(is_same)) {
                        Some(index) => path.truncate(index + 1),
                        None => path.push(user),
                    }
                }
            }
        }
        path
    }

    /// The innermost position in the user's source on the path of a site.
    pub fn position(&self, mut site: SiteId) -> Option<Position> {
        loop {
            site = match self.sites[site as usize] {
                Site::Nowhere | Site::Library(_) => return None,
                Site::User(position) => return Some(position),
                Site::Inlined { code, call } if matches!(self.sites[code as usize], Site::Library(_)) => call,
                Site::Inlined { code, .. } => code,
            }
        }
    }

    /// `file:line`
    pub fn line(&self, position: Position) -> String {
        format!("{}:{}", self.name(position.file), position.line)
    }
}

impl Routine {
    /// The site of the instruction that has this byte in it.
    pub fn site_at(&self, offset: u32) -> SiteId {
        let after = self.stretches.partition_point(|stretch| stretch.offset <= offset);
        after.checked_sub(1).map_or(self.site, |index| self.stretches[index].site)
    }
}
