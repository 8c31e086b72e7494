//! `Core` to STG, for the definitions that `main` reaches.
//!
//! Every Haskell value is a pointer, and numbers are boxed. A newtype is its representation, a dictionary is a
//! constructor, and an action is a function of the state token. The result is well typed, and needs no safety pass.

mod constructors;
mod expressions;
mod matching;
mod primitives;
mod twins;

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::owners::{Definition, Owner};
use stgc_stg::source::{Sources, Span};
use stgc_stg::syntax::*;
use stgc_stg::text;

use crate::core::{Core, Local};
use crate::world::{Role, TypeId, ValueId, World};

const PRIMITIVES: &str = include_str!("primitives.stg");

/// So many steps are followed through definitions such as `f = g`, which may form a cycle.
const MAX_ALIASES: usize = 20;

struct Lowerer<'w> {
    world: &'w World,
    tables: Tables,
    bindings: Vec<Binding>,
    /// The bindings of `primitives.stg` that nothing has needed yet.
    unused: FxHashMap<Name, Binding>,
    written: FxHashMap<Name, Var>,
    globals: FxHashMap<ValueId, Var>,
    unwritten: Vec<(ValueId, Var)>,
    /// The dictionaries made from constant ones, so that each is built once.
    dictionaries: FxHashMap<(ValueId, Vec<Var>), Var>,
    constructors: FxHashMap<ValueId, Con>,
    constructor_names: FxHashSet<Name>,
    /// The constructor that boxes each unboxed representation, with its Haskell type.
    boxes: Vec<(Rep, Con, TypeId)>,
    locals: FxHashMap<Local, Var>,
    /// The labels that something jumps to.
    targets: FxHashSet<Var>,
    /// The binders of the cases that only branch on a variable.
    inspections: FxHashSet<Var>,
    site: Site,
    library_site: Site,
    /// The user's definition that is being lowered.
    definition: Option<Definition>,
}

/// The program that runs the action `entry`.
pub fn lower(world: &World, entry: ValueId, sources: &mut Sources) -> Program {
    let base = text::parse(sources.add("<library>", PRIMITIVES.as_bytes()))
        .unwrap_or_else(|errors| panic!("in primitives.stg: {}", errors[0].message));
    let (main, tables) = (base.main, base.tables);
    let named = |name: &str| {
        tables
            .constructors
            .iter()
            .find(|(_, constructor)| *constructor.name == *name)
            .map(|(con, _)| con)
            .expect("primitives.stg declares it")
    };
    let boxes = [
        (Rep::Word, "I#", "Int"),
        (Rep::Double, "D#", "Double"),
        (Rep::Float, "F#", "Float"),
        (Rep::Cell, "Ref#", "Ref"),
        (Rep::Array, "Slots#", "Slots"),
        (Rep::Bytes, "Bytes#", "Bytes"),
    ];
    let name_of = |binding: &Binding| tables.variables[binding.variable].name.clone();
    let site = tables.variables[main].site;
    let mut lowerer = Lowerer {
        world,
        bindings: Vec::new(),
        written: base.bindings.iter().map(|binding| (name_of(binding), binding.variable)).collect(),
        unused: base.bindings.into_iter().map(|binding| (name_of(&binding), binding)).collect(),
        globals: FxHashMap::default(),
        unwritten: Vec::new(),
        dictionaries: FxHashMap::default(),
        constructors: [(ValueId::NIL, named("Nil")), (ValueId::CONS, named("Cons"))].into_iter().collect(),
        constructor_names: tables.constructors.values().map(|constructor| constructor.name.clone()).collect(),
        boxes: boxes.map(|(rep, con, ty)| (rep, named(con), world.type_named(ty))).into(),
        locals: FxHashMap::default(),
        targets: FxHashSet::default(),
        inspections: FxHashSet::default(),
        site,
        library_site: site,
        definition: None,
        tables,
    };
    let (token, action) = (lowerer.fresh("s", Rep::State), lowerer.global(entry));
    lowerer.bindings.push(Binding::plain(main, vec![token], Expr::Apply(action, [token.into()].into(), site)));
    let bindings = lowerer.finish();
    Program {
        bindings,
        main,
        fusion: Some(lowerer.fusion()),
        tables: lowerer.tables,
        is_well_typed: true,
        first_size: None,
        is_shared: true,
    }
}

impl<'w> Lowerer<'w> {
    /// Lowers all that has been named, and gives what is new. The user's own definitions come first.
    fn finish(&mut self) -> Vec<Binding> {
        let mut defined = Vec::new();
        while let Some((id, variable)) = self.unwritten.pop() {
            defined.push((id, self.definition(id, variable)));
        }
        defined.sort_by_key(|(id, _)| (id.0 < self.world.library_values, *id));
        defined.into_iter().flat_map(|(_, bindings)| bindings).chain(self.bindings.drain(..)).collect()
    }

    fn global(&mut self, mut id: ValueId) -> Var {
        for _ in 0..MAX_ALIASES {
            match self.world.definition(id).map(Core::unplaced) {
                Some(Core::Global(other)) if !self.world[id].is_noinline => id = *other,
                Some(Core::Stg(name)) => return self.handwritten(name),
                _ => break,
            }
        }
        if let Some(variable) = self.globals.get(&id) {
            return *variable;
        }
        let value = &self.world[id];
        let variable = self.fresh(&value.name, Rep::Pointer);
        self.tables.variables[variable].marks = Marks {
            noinline: value.is_noinline,
            dictionary: matches!(value.role, Role::Dictionary { .. }),
            ..Marks::default()
        };
        self.globals.insert(id, variable);
        self.unwritten.push((id, variable));
        variable
    }

    /// None of those bindings uses another.
    fn handwritten(&mut self, name: &str) -> Var {
        self.bindings.extend(self.unused.remove(name));
        self.written[name]
    }

    fn definition(&mut self, id: ValueId, variable: Var) -> Vec<Binding> {
        let (name, is_library) = (&self.world[id].name, id.0 < self.world.library_values);
        let name = if name.is_operator() { format!("({name})") } else { name.to_string() };
        let definition = self.tables.define(&name, None);
        self.definition = (!is_library).then_some(definition);
        self.site = if is_library {
            self.tables.site_for(Owner::Library(definition), self.library_site)
        } else {
            self.library_site
        };
        self.tables.variables[variable].site = self.site;
        self.locals.clear();
        let mut bindings = Vec::new();
        match self.world.definition(id) {
            Some(Core::Primitive { name, gives_bool }) => bindings.push(self.primitive(variable, name, *gives_bool)),
            Some(core) => self.closure(variable, core, &mut bindings),
            None => bindings.push(self.constructor_function(variable, id)),
        }
        bindings
    }

    /// What a call selects from an instance with no context. The rest of that dictionary need not be lowered.
    fn known_method(&self, call: &Core) -> Option<ValueId> {
        let (selector, [Core::Global(dictionary), ..]) = call.call()? else { return None };
        match (&self.world[selector].role, &self.world[*dictionary].role) {
            (Role::Selector(_, index), Role::Dictionary { context: 0, fields, .. }) => fields.get(*index).copied(),
            _ => None,
        }
    }

    /// The top-level variable of a dictionary that depends on no local one.
    fn constant_dictionary(&mut self, core: &Core) -> Option<Var> {
        let (id, arguments) = core.call().filter(|(id, _)| matches!(self.world[*id].role, Role::Dictionary { .. }))?;
        let (parts, function) = (
            arguments.iter().map(|argument| self.constant_dictionary(argument)).collect::<Option<Vec<Var>>>()?,
            self.global(id),
        );
        if parts.is_empty() {
            return Some(function);
        }
        Some(*self.dictionaries.entry((id, parts)).or_insert_with_key(|(_, parts)| {
            let variable = self.tables.variables.push(self.tables.variables[function].clone());
            let body = Expr::Apply(function, parts.iter().copied().map(Atom::Var).collect(), self.library_site);
            self.bindings.push(Binding { variable, updatable: true, parameters: Vec::new(), body });
            variable
        }))
    }

    fn fresh(&mut self, name: &str, rep: Rep) -> Var {
        self.tables.fresh(variable_name(name), rep, self.site)
    }

    fn place(&mut self, [start, end]: [u32; 2]) {
        let owner = self.definition.map_or(Owner::Nobody, Owner::User);
        self.site = self.tables.sites.push(SiteInfo { span: Span { start, end }, owner });
    }
}

fn variable_name(name: &str) -> String {
    let spelled = spell(name);
    match spelled.chars().next() {
        Some(first) if first.is_lowercase() || first == '_' => spelled,
        Some(first) if first.is_uppercase() => format!("the{spelled}"),
        _ => format!("_{spelled}"),
    }
}

/// A Haskell name in the letters that STG allows.
fn spell(name: &str) -> String {
    const SYMBOLS: &str = "!#$%&*+./<=>?@\\^|-~:";
    const WORDS: [&str; 20] = [
        "bang",
        "hash",
        "dollar",
        "percent",
        "and",
        "times",
        "plus",
        "dot",
        "slash",
        "less",
        "equal",
        "greater",
        "query",
        "at",
        "backslash",
        "caret",
        "bar",
        "minus",
        "tilde",
        "colon",
    ];
    match name {
        "[]" => return "Nil".into(),
        "()" => return "Unit".into(),
        _ if name.starts_with('(') => return format!("Tuple{}", name.len() - 1),
        _ => {}
    }
    let mut spelled = String::new();
    for character in name.chars() {
        match SYMBOLS.find(character) {
            Some(index) => {
                spelled.extend([if spelled.is_empty() || spelled.ends_with('_') { "" } else { "_" }, WORDS[index]])
            }
            None => spelled.push(if character.is_alphanumeric() || character == '\'' { character } else { '_' }),
        }
    }
    spelled
}
