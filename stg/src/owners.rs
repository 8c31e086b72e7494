//! Whose code is at each site, for chains of calls and for profiles.
//!
//! # Keeping the user's place
//!
//! Each copy that inlining makes gets sites that pair the copied code with the call, so a site can tell all the calls
//! that the optimiser has removed on the way to it. The inner workings of the library are of no use to its users: of
//! calls within it only the outermost is kept. So inlining the library in itself makes no new site.

use cranelift_entity::{SecondaryMap, entity_impl};

use crate::syntax::{Binding, Expr, Name, Program, Site, SiteInfo, Tables, Var};

/// A function or value that has a name in the source.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Definition(u32);
entity_impl!(Definition, "definition");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    /// The compiler made this code up. It counts as part of what calls it.
    Nobody,
    /// The site's span is of no meaning.
    Library(Definition),
    User(Definition),
    /// At least one of the two has a user's code in it. Both are earlier sites.
    Inlined {
        code: Site,
        call: Site,
        /// How often `code` has been inlined, this time included.
        depth: u8,
    },
}

/// Code that is inlined more often than this forgets some of the outer calls.
const MAX_DEPTH: u8 = 40;

/// A longer name is not made longer still by the definitions inside it.
const MAX_PREFIX: usize = 60;

impl Tables {
    /// A definition, which is local to `outer` if there is one.
    pub fn define(&mut self, name: &str, outer: Option<Definition>) -> Definition {
        let name: Name = match outer.map(|outer| &self.definitions[outer]) {
            Some(prefix) if prefix.len() <= MAX_PREFIX => format!("{prefix}.{name}").into(),
            _ => name.into(),
        };
        self.definitions.push(name)
    }

    /// A site with the same span and another owner.
    pub fn site_for(&mut self, owner: Owner, like: Site) -> Site {
        self.sites.push(SiteInfo { owner, ..self.sites[like] })
    }

    /// The site of a copy of `code` that takes the place of `call`.
    pub fn inlined(&mut self, code: Site, call: Site) -> Site {
        match (self.sites[code].owner, self.sites[call].owner) {
            (Owner::Nobody, _) => call,
            (_, Owner::Nobody) => code,
            (Owner::Library(_), _) if matches!(self.sites[self.innermost(call)].owner, Owner::Library(_)) => call,
            (Owner::Inlined { code, depth: MAX_DEPTH, .. }, _) => {
                self.site_for(Owner::Inlined { code, call, depth: MAX_DEPTH }, code)
            }
            (Owner::Inlined { depth, .. }, _) => self.site_for(Owner::Inlined { code, call, depth: depth + 1 }, code),
            _ => self.site_for(Owner::Inlined { code, call, depth: 1 }, code),
        }
    }

    /// Where the code at a site was written.
    pub fn innermost(&self, mut site: Site) -> Site {
        while let Owner::Inlined { code, .. } = self.sites[site].owner {
            site = code;
        }
        site
    }

    /// The innermost of the user's own sites that the code was written at or inlined through.
    pub fn users_site(&self, mut site: Site) -> Option<Site> {
        loop {
            site = match self.sites[site].owner {
                Owner::Nobody | Owner::Library(_) => return None,
                Owner::User(_) => return Some(site),
                Owner::Inlined { code, call, .. } if matches!(self.sites[code].owner, Owner::Library(_)) => call,
                Owner::Inlined { code, .. } => code,
            }
        }
    }
}

/// Gives the code of a program that was written in STG to the closures that it is in.
pub fn name_after_bindings(program: &mut Program) {
    fn closure(binding: &Binding, outermost: Option<Definition>, tables: &mut Tables) {
        let variable = tables.variables[binding.variable].clone();
        let definition = tables.define(&variable.name, outermost);
        tables.sites[variable.site].owner = Owner::User(definition);
        expression(&binding.body, definition, outermost.unwrap_or(definition), tables);
    }
    fn expression(code: &Expr, own: Definition, outermost: Definition, tables: &mut Tables) {
        code.site().into_iter().for_each(|site| tables.sites[site].owner = Owner::User(own));
        if let Expr::Let(group) = code {
            group.bindings.iter().for_each(|binding| closure(binding, Some(outermost), tables));
            expression(&group.body, own, outermost, tables);
        } else {
            code.children().for_each(|child| expression(child, own, outermost, tables));
        }
    }
    program.bindings.iter().for_each(|binding| closure(binding, None, &mut program.tables));
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Clients {
    #[default]
    None,
    One(Site),
    Several,
}

/// For each closure of the library that only one site of the user's leads to, that site.
///
/// Such code works for that line, even where it runs in a thunk long after the line's own frame has gone. A
/// dictionary's methods work for whoever calls them, and not for the line that chose the dictionary.
pub fn sole_clients(program: &Program) -> SecondaryMap<Var, Option<Site>> {
    let tables = &program.tables;
    let mut survey = Survey { tables, uses: SecondaryMap::new(), is_library: SecondaryMap::new(), found: Vec::new() };
    for binding in &program.bindings {
        let variable = &tables.variables[binding.variable];
        survey.is_library[binding.variable] = tables.users_site(variable.site).is_none();
        if variable.marks.dictionary || binding.variable == program.main {
            survey.found.push((binding.variable, Clients::Several));
        }
    }
    for Binding { variable, body, .. } in &program.bindings {
        survey.expression(body, *variable, tables.variables[*variable].site);
    }
    let mut clients = SecondaryMap::<Var, Clients>::new();
    while let Some((variable, further)) = survey.found.pop() {
        if clients[variable] != further && clients[variable] != Clients::Several {
            clients[variable] = if clients[variable] == Clients::None { further } else { Clients::Several };
            survey.found.extend(survey.uses[variable].iter().map(|used| (*used, clients[variable])));
        }
    }
    let mut sole = SecondaryMap::new();
    for (variable, clients) in clients.iter() {
        if let Clients::One(site) = clients {
            sole[variable] = Some(*site);
        }
    }
    sole
}

struct Survey<'p> {
    tables: &'p Tables,
    /// The closures of the library that each top-level binding names or makes, on no user's behalf.
    uses: SecondaryMap<Var, Vec<Var>>,
    /// Only top-level bindings are marked.
    is_library: SecondaryMap<Var, bool>,
    found: Vec<(Var, Clients)>,
}

impl Survey<'_> {
    fn expression(&mut self, code: &Expr, top: Var, outer: Site) {
        let site = code.site().unwrap_or(outer);
        match code {
            Expr::Let(group) => {
                for Binding { variable, body, .. } in &group.bindings {
                    let own = self.tables.variables[*variable].site;
                    self.note(*variable, top, own);
                    self.expression(body, top, own);
                }
                self.expression(&group.body, top, site);
            }
            Expr::Join(_) | Expr::Case(_) => code.children().for_each(|child| self.expression(child, top, site)),
            leaf => {
                for variable in leaf.mentions() {
                    if self.is_library[variable] {
                        self.note(variable, top, site);
                    }
                }
            }
        }
    }

    fn note(&mut self, used: Var, top: Var, site: Site) {
        match self.tables.users_site(site) {
            Some(client) => self.found.push((used, Clients::One(client))),
            None if self.is_library[top] => self.uses[top].push(used),
            None => self.found.push((used, Clients::Several)),
        }
    }
}
