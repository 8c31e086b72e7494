//! The top-level names that a module sees, and those that it exports.

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};

use crate::ast::{Import, Item, Members, Module, Name};
use crate::symbol::Symbol;
use crate::world::{Entity, Export, Role, TypeId, World};

/// A hint names no more constructors than this.
const MAX_LISTED: usize = 8;

#[derive(Default)]
pub struct Scope {
    /// By qualifier, name, and whether it is that of a type.
    names: FxHashMap<(Option<Symbol>, Symbol, bool), Vec<Export>>,
    /// Every entry once, with its qualifier, in the order in which they were added.
    entries: Vec<(Option<Symbol>, Export)>,
    /// The module that each entity came by.
    origins: FxHashMap<Entity, Symbol>,
    children: FxHashMap<TypeId, Vec<Export>>,
    /// Each child with its parent. A pattern synonym may have several, or none.
    adopted: FxHashSet<(Entity, TypeId)>,
}

impl Export {
    fn is_type(&self) -> bool {
        matches!(self.entity, Entity::Type(_))
    }
}

/// Adds the modules' exports to the world, and gives their scopes. Where they import each other, both grow in turn.
pub fn link(
    modules: &[Module],
    definitions: &[Vec<Export>],
    world: &mut World,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Scope> {
    let first = world.modules.len();
    for module in modules {
        world.modules.push(module.name.text);
        world.exports.push(Vec::new());
    }
    loop {
        let (mut scopes, mut faults, mut has_grown) = (Vec::new(), Vec::new(), false);
        for (index, (module, own)) in modules.iter().zip(definitions).enumerate() {
            let mut scope = Scope::default();
            own.iter().for_each(|export| scope.add([None, Some(module.name.text)], *export, module.name.text));
            // A lone module cannot import itself, but may import one of the library that it hides.
            let visible = &world.modules[..if modules.len() == 1 { first } else { world.modules.len() }];
            for import in module.imports.iter().chain(&module.implicit_import()) {
                match visible.iter().rposition(|name| *name == import.module.text) {
                    Some(found) => scope.import(import, world.exports.get(found), world, &mut faults),
                    None => faults
                        .push(Diagnostic::new(import.module.span, format!("there is no module `{}`", import.module))),
                }
            }
            let exports = module
                .exports
                .as_ref()
                .map_or_else(|| own.clone(), |items| scope.export(items, module, world, &mut faults));
            has_grown |= exports.len() > world.exports.get(first + index).len();
            *world.exports.get_mut(first + index) = exports;
            scopes.push(scope);
        }
        if !has_grown || modules.len() == 1 {
            errors.append(&mut faults);
            return scopes;
        }
    }
}

impl Module {
    pub fn implicit_import(&self) -> Option<Import> {
        let prelude = Symbol::new("Prelude");
        let is_named = self.name.text == prelude || self.imports.iter().any(|import| import.module.text == prelude);
        let module = Name::new(prelude, self.name.span);
        (!is_named && self.extensions.has("ImplicitPrelude")).then_some(Import {
            module,
            is_qualified: false,
            alias: None,
            is_hiding: false,
            items: None,
        })
    }
}

/// Those of a type's constructors, fields or methods that an item lists.
fn members(parent: &Name, all: Vec<Export>, wanted: &Members, errors: &mut Vec<Diagnostic>) -> Vec<Export> {
    let find = |name: &Name| {
        let found = all.iter().find(|member| member.name == name.text).copied();
        if found.is_none() && errors.len() < MAX_ERRORS {
            let error =
                Diagnostic::new(name.span, format!("`{name}` is no constructor, field or method of `{parent}` here"));
            errors.push(error.suggest(&name.text, all.iter().map(|member| member.name.as_str())));
        }
        found
    };
    let listed = wanted.listed.iter().filter_map(find).collect();
    if wanted.has_all { all } else { listed }
}

impl Scope {
    pub fn of(exports: &[Export]) -> Scope {
        let mut scope = Scope::default();
        exports.iter().for_each(|export| scope.add([None], *export, export.name));
        scope
    }

    fn add(&mut self, qualifiers: impl IntoIterator<Item = Option<Symbol>>, export: Export, origin: Symbol) {
        for qualifier in qualifiers {
            let known = self.names.entry((qualifier, export.name, export.is_type())).or_default();
            if known.iter().all(|other| other.entity != export.entity) {
                known.push(export);
                self.entries.push((qualifier, export));
            }
        }
        self.origins.entry(export.entity).or_insert(origin);
        if let Some(parent) = export.parent.filter(|parent| self.adopted.insert((export.entity, *parent))) {
            self.children.entry(parent).or_default().push(export);
        }
    }

    pub fn find(&self, name: &Name, is_type: bool) -> &[Export] {
        self.names.get(&(name.qualifier, name.text, is_type)).map_or(&[], Vec::as_slice)
    }

    /// Whether it is in scope under any name.
    pub fn has(&self, entity: Entity) -> bool {
        self.origins.contains_key(&entity)
    }

    fn import(&mut self, import: &Import, offered: &[Export], world: &World, errors: &mut Vec<Diagnostic>) {
        let (mut listed, source) = (Vec::new(), Scope::of(if import.items.is_some() { offered } else { &[] }));
        for item in import.items.iter().flatten() {
            let (Item::Value(name) | Item::Type(name, _) | Item::Module(name)) = item;
            let named = || [true, false].into_iter().flat_map(|is_type| source.find(name, is_type)).copied();
            let found = named().find(|export| export.is_type() == matches!(item, Item::Type(..)));
            match (item, found) {
                (Item::Type(_, Members { has_all: false, listed: none }), _) if import.is_hiding && none.is_empty() => {
                    listed.extend(named())
                }
                (Item::Type(_, wanted), Some(found @ Export { entity: Entity::Type(id), .. })) => {
                    let all = source.children.get(&id).cloned().unwrap_or_default();
                    listed.extend([found].into_iter().chain(members(name, all, wanted, errors)));
                }
                (_, Some(found)) => listed.push(found),
                _ if import.is_hiding || errors.len() >= MAX_ERRORS => {}
                _ => {
                    let error = Diagnostic::new(name.span, format!("`{}` does not export `{name}`", import.module));
                    let parent = named().find_map(|member| {
                        offered.iter().find(|parent| member.parent.map(Entity::Type) == Some(parent.entity))
                    });
                    errors.push(match parent {
                        Some(parent) => {
                            error.hint(format!("it is a constructor: import it as `{}({name})`", parent.name))
                        }
                        None if let Some(other) = exporter(name, matches!(item, Item::Type(..)), world) => {
                            error.hint(format!("`{other}` does"))
                        }
                        None => error.suggest(&name.text, offered.iter().map(|export| export.name.as_str())),
                    });
                }
            }
        }
        if import.items.is_none() || import.is_hiding {
            let hidden: FxHashSet<Entity> = listed.iter().map(|export| export.entity).collect();
            listed = offered.iter().filter(|export| !hidden.contains(&export.entity)).copied().collect();
        }
        let qualifiers = [Some(import.alias.unwrap_or(import.module.text)), None];
        for export in listed {
            self.add(qualifiers.into_iter().take(if import.is_qualified { 1 } else { 2 }), export, import.module.text);
        }
    }

    fn export(&self, items: &[Item], module: &Module, world: &World, errors: &mut Vec<Diagnostic>) -> Vec<Export> {
        let (mut exports, mut seen, mut names) = (Vec::new(), FxHashSet::default(), FxHashMap::default());
        for item in items {
            let (Item::Value(name) | Item::Type(name, _) | Item::Module(name)) = item;
            let is_type = matches!(item, Item::Type(..));
            let listed = match (item, self.find(name, is_type)) {
                (Item::Module(_), _) => {
                    let is_known = |import: &Import| import.alias.unwrap_or(import.module.text) == name.text;
                    if name.text != module.name.text
                        && !module.imports.iter().chain(&module.implicit_import()).any(is_known)
                    {
                        errors.push(Diagnostic::new(
                            name.span,
                            format!("`{name}` is not imported, and so cannot be exported"),
                        ));
                    }
                    let qualified = self
                        .entries
                        .iter()
                        .filter(|(qualifier, _)| *qualifier == Some(name.text))
                        .map(|(_, export)| *export);
                    qualified
                        .filter(|export| {
                            self.find(&Name::new(export.name, name.span), export.is_type())
                                .iter()
                                .any(|own| own.entity == export.entity)
                        })
                        .collect()
                }
                (Item::Type(_, wanted), &[found @ Export { entity: Entity::Type(id), .. }]) => {
                    let mut all = self.children.get(&id).cloned().unwrap_or_default();
                    let synonyms = wanted.listed.iter().flat_map(|listed| self.find(listed, false)).filter(|export| {
                        matches!(export.entity, Entity::Value(id) if matches!(world[id].role, Role::Synonym(_) | Role::SynonymField(_)))
                    });
                    all.extend(synonyms.map(|synonym| Export { parent: Some(id), ..*synonym }));
                    [vec![found], members(name, all, wanted, errors)].concat()
                }
                (_, &[found]) => vec![found],
                _ if errors.len() >= MAX_ERRORS => Vec::new(),
                _ => {
                    errors.push(self.complaint(name, is_type, [].into_iter(), world));
                    Vec::new()
                }
            };
            for export in listed.into_iter().filter(|export| seen.insert((export.entity, export.parent))) {
                let first = *names.entry((export.name, export.is_type())).or_insert(export.entity);
                let is_allowed = module.extensions.has("DuplicateRecordFields")
                    && world.are_fields_of_two_types([first, export.entity]);
                if first != export.entity && !is_allowed {
                    errors.push(Diagnostic::new(
                        name.span,
                        format!("two different things named `{}` are exported", export.name),
                    ));
                }
                exports.push(export);
            }
        }
        exports
    }

    /// What to say of a name that has no meaning, or several.
    pub fn complaint(
        &self,
        name: &Name,
        is_type: bool,
        locals: impl Iterator<Item = &'static str>,
        world: &World,
    ) -> Diagnostic {
        if let [first, second, ..] = self.find(name, is_type) {
            if world.are_fields_of_two_types([first.entity, second.entity])
                && self.origins[&first.entity] == self.origins[&second.entity]
            {
                let error =
                    Diagnostic::new(name.span, format!("`{name}` is ambiguous: it is a field of several types"));
                return error.hint("name the constructor, in a pattern or a construction");
            }
            let [first, second] = [first, second].map(|export| self.origins[&export.entity]);
            let error =
                Diagnostic::new(name.span, format!("`{name}` is ambiguous: it is in both `{first}` and `{second}`"));
            return error.hint(format!("write `{first}.{0}`, or import `{second}` hiding `{0}`", name.text));
        }
        let what = match () {
            () if is_type => "the type or class ",
            () if name.text.is_constructor() => "the constructor ",
            () => "",
        };
        let error = Diagnostic::new(name.span, format!("{what}`{name}` is not in scope"));
        let is_it = |export: &Export| export.name == name.text && export.is_type() == is_type;
        let is_qualifier_known = self.entries.iter().any(|(qualifier, _)| *qualifier == name.qualifier);
        let hint = match (name.qualifier.filter(|_| !is_qualifier_known), exporter(name, is_type, world)) {
            _ if let Some((qualifier, _)) = self.entries.iter().find(|(_, export)| is_it(export)) => {
                Some(format!("did you mean `{}`?", Name { qualifier: *qualifier, ..*name }))
            }
            (Some(qualifier), Some(module)) if *qualifier == *module => {
                Some(format!("add `import qualified {module}`"))
            }
            (Some(qualifier), Some(module)) => Some(format!("add `import qualified {module} as {qualifier}`")),
            (Some(_), None) => Some("no module is imported under that name".into()),
            (None, module) => self
                .namesake(name, world)
                .filter(|_| !is_type)
                .or(module.map(|module| format!("import it from `{module}`"))),
        };
        if let Some(hint) = hint {
            return error.hint(hint);
        }
        let visible = self
            .entries
            .iter()
            .filter(|(qualifier, export)| *qualifier == name.qualifier && export.is_type() == is_type);
        error.suggest(&name.text, visible.map(|(_, export)| export.name.as_str()).chain(locals))
    }

    /// What to say of a missing constructor that has the name of a type, or belongs to one that is in scope.
    fn namesake(&self, name: &Name, world: &World) -> Option<String> {
        let types = self.entries.iter().filter_map(|(_, export)| match export.entity {
            Entity::Type(id) if world.class(id).is_none() => Some(id),
            _ => None,
        });
        let has_it = |id: &TypeId| {
            id.0 >= world.library_types && world.constructors(*id).iter().any(|own| world[*own].name == name.text)
        };
        if let Some(owner) = types.clone().find(has_it) {
            let (module, owner) = (self.origins[&Entity::Type(owner)], world[owner].name);
            return Some(match exporter(name, false, world) {
                Some(_) => format!("import it from `{module}`, as `{owner}(..)`"),
                None => format!("`{module}` exports the type `{owner}`, but not this constructor"),
            });
        }
        let id = { types }.find(|id| world[*id].name == name.text)?;
        let visible = world.constructors(id).iter().filter(|own| self.has(Entity::Value(**own)));
        let constructors: Vec<String> = visible.take(MAX_LISTED).map(|own| format!("`{}`", world[*own].name)).collect();
        Some(match &constructors[..] {
            [] => format!("`{name}` is a type"),
            _ => format!("`{name}` is a type, whose values are made by {}", constructors.join(", ")),
        })
    }
}

/// The module that a name is best imported from.
fn exporter(name: &Name, is_type: bool, world: &World) -> Option<&'static str> {
    let is_it = |export: &Export| export.name == name.text && export.is_type() == is_type;
    let modules = world.modules.iter().map(|module| module.as_str()).enumerate();
    let exporters = modules
        .filter(|(index, module)| !module.starts_with("Internal.") && world.exports.get(*index).iter().any(is_it));
    exporters.map(|(_, module)| module).min_by_key(|module| (*module != "Prelude", module.len()))
}
