//! Collects the tables that take a running program back to its source, and names its routines after that.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use stgc_rts::insight::places::{self, NOWHERE, Object, Places, Position, SiteId};
use stgc_stg::owners::{Definition, Owner};
use stgc_stg::source::Sources;
use stgc_stg::syntax::{Con, Site, Tables};

pub struct Atlas<'p> {
    tables: &'p Tables,
    sources: &'p Sources,
    pub places: Places,
    names: FxHashMap<&'p str, places::Name>,
    /// Most sites are those of code that the optimiser has dropped, so each is entered only when it is asked for.
    sites: FxHashMap<Site, SiteId>,
    constructors: SecondaryMap<Con, Option<Object>>,
    /// How often each symbol has been asked for.
    symbols: FxHashMap<String, usize>,
}

impl<'p> Atlas<'p> {
    pub fn new(tables: &'p Tables, sources: &'p Sources) -> Self {
        Atlas {
            tables,
            sources,
            places: Places { sites: vec![places::Site::Nowhere], ..Places::default() },
            names: FxHashMap::default(),
            sites: FxHashMap::default(),
            constructors: SecondaryMap::new(),
            symbols: [(crate::artifact::STATICS.into(), 1)].into_iter().collect(),
        }
    }

    fn name(&mut self, name: &'p str) -> places::Name {
        *self.names.entry(name).or_insert_with(|| {
            self.places.names.push(name.into());
            self.places.names.len() as places::Name - 1
        })
    }

    fn definition(&mut self, definition: Definition) -> places::Name {
        self.name(&self.tables.definitions[definition])
    }

    pub fn site(&mut self, site: Option<Site>) -> SiteId {
        let Some(site) = site else { return NOWHERE };
        if let Some(known) = self.sites.get(&site) {
            return *known;
        }
        let entry = match self.tables.sites[site].owner {
            Owner::Nobody => return NOWHERE,
            Owner::Library(definition) => places::Site::Library(self.definition(definition)),
            Owner::User(definition) => {
                let location = self.sources.locate(self.tables.sites[site].span);
                let (function, file) = (self.definition(definition), self.name(location.file));
                places::Site::User(Position { function, file, line: location.line, column: location.column })
            }
            Owner::Inlined { code, call, .. } => {
                places::Site::Inlined { code: self.site(Some(code)), call: self.site(Some(call)) }
            }
        };
        let id = self.places.sites.len() as SiteId;
        self.places.sites.push(entry);
        self.sites.insert(site, id);
        id
    }

    pub fn constructor(&mut self, con: Con) -> Object {
        let object = self.constructors[con]
            .unwrap_or_else(|| Object::Constructor(self.name(&self.tables.constructors[con].name)));
        *self.constructors[con].insert(object)
    }

    /// The symbol of a closure's code: `f`, `f.go`, or `f.map` for a loop of the library's that was inlined in `f`.
    /// A number keeps apart those that would have the same.
    pub fn symbol(&mut self, site: Site, unplaced: &str, suffix: &str) -> String {
        let name = |site: Site| match self.tables.sites[site].owner {
            Owner::Library(definition) | Owner::User(definition) => &self.tables.definitions[definition],
            Owner::Nobody | Owner::Inlined { .. } => unplaced,
        };
        let written = self.tables.innermost(site);
        let symbol = match self.tables.users_site(site).filter(|client| *client != written) {
            Some(client) => [name(client), ".", name(written), suffix].concat(),
            None => [name(written), suffix].concat(),
        };
        match self.symbols.get_mut(&symbol) {
            Some(count) => {
                *count += 1;
                format!("{symbol}.{count}")
            }
            None => {
                self.symbols.insert(symbol.clone(), 1);
                symbol
            }
        }
    }
}
