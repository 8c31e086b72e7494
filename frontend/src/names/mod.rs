//! Binds each name to what it means, applies fixities, and orders bindings by their dependencies.
//!
//! It also removes the syntax that needs no types to remove: sections, tuples, ranges, negation and records.

mod bindings;
mod blocks;
mod definitions;
mod expressions;
mod fixity;
mod patterns;
mod records;
mod scope;
mod sugar;
mod types;

use rustc_hash::FxHashMap;
use stgc_stg::diagnostic::{Diagnostic, MAX_ERRORS};
use stgc_stg::source::{Sources, Span};

use crate::ast::*;
use crate::core::Local;
use crate::extensions::Extensions;
use crate::symbol::Symbol;
use crate::world::*;
pub use scope::Scope;

pub struct Resolver<'a> {
    world: &'a mut World,
    scope: &'a Scope,
    sources: &'a Sources,
    errors: &'a mut Vec<Diagnostic>,
    locals: FxHashMap<Symbol, LocalEntry>,
    /// Each local name that was bound, with what it hides, so that leaving a scope can undo it.
    hidden: Vec<(Symbol, Option<LocalEntry>)>,
    type_variables: Vec<(Symbol, u32)>,
    /// The groups of bindings that enclose this place.
    frames: Vec<bindings::Frame>,
    /// For a variable of such a group, its frame and its binding.
    owners: FxHashMap<Target, (usize, usize)>,
    /// The constructors that derived code calls `C0`, `C1` and so on.
    numbered: &'a [ValueId],
    extensions: Extensions,
    /// Only the types among the arguments of a function, and those in patterns, may have `_`.
    allows_wildcards: bool,
    has_captures: bool,
}

#[derive(Clone, Copy)]
struct LocalEntry {
    local: Local,
    fixity: Fixity,
    span: Span,
}

/// Resolves modules that may import each other, and adds them to the world.
pub fn resolve(
    modules: &mut [Module],
    world: &mut World,
    sources: &Sources,
    errors: &mut Vec<Diagnostic>,
) -> Vec<Scope> {
    modules.iter_mut().for_each(|module| records::expand_top_level(module, world));
    let definitions: Vec<Vec<Export>> =
        modules.iter_mut().map(|module| definitions::collect(module, world, sources, errors)).collect();
    let scopes = scope::link(modules, &definitions, world, errors);
    if errors.is_empty() {
        for (module, scope) in modules.iter_mut().zip(&scopes) {
            Resolver::new(world, scope, sources, errors).module(module);
        }
    }
    scopes
}

/// Resolves the methods of a derived instance, given the scope of `SYNTAX_MODULE`.
pub fn resolve_derived(
    methods: &mut Bindings,
    class: TypeId,
    constructors: &[ValueId],
    scope: &Scope,
    world: &mut World,
    sources: &Sources,
) {
    let mut errors = Vec::new();
    Resolver { numbered: constructors, ..Resolver::new(world, scope, sources, &mut errors) }.methods(
        methods,
        class,
        &[],
    );
    assert!(errors.is_empty(), "in derived code, {}", errors[0].message);
}

/// The complaint that `name` `is` something twice, the first time at `first`.
fn repeated(name: &Name, is: &str, first: Span, sources: &Sources) -> Diagnostic {
    let [first, second] = if first.start <= name.span.start { [first, name.span] } else { [name.span, first] };
    Diagnostic::new(second, format!("`{name}` {is}"))
        .hint(format!("the first is {}", whereabouts(first, second, sources)))
}

/// Where the first of two like things is, as seen from the second.
pub fn whereabouts(first: Span, second: Span, sources: &Sources) -> String {
    match [first, second].map(|span| sources.locate(span)) {
        [first, second] if first.file != second.file => format!("at {first}"),
        [first, second] if first.line != second.line => format!("on line {}", first.line),
        [first, _] => format!("in column {}", first.column),
    }
}

impl<'a> Resolver<'a> {
    fn new(world: &'a mut World, scope: &'a Scope, sources: &'a Sources, errors: &'a mut Vec<Diagnostic>) -> Self {
        Resolver {
            world,
            scope,
            sources,
            errors,
            locals: FxHashMap::default(),
            hidden: Vec::new(),
            type_variables: Vec::new(),
            frames: Vec::new(),
            owners: FxHashMap::default(),
            numbered: &[],
            extensions: Extensions::default(),
            allows_wildcards: false,
            has_captures: false,
        }
    }

    fn module(&mut self, module: &mut Module) {
        self.extensions = module.extensions.clone();
        module.types.iter_mut().for_each(|declaration| self.type_declaration(declaration));
        module.instances.iter_mut().for_each(|instance| self.instance(instance));
        module.foreigns.iter_mut().for_each(|foreign| self.signature(&mut foreign.ty));
        module.defaults.iter_mut().flat_map(|(_, types)| types).for_each(|ty| self.type_expression(ty));
        self.group(&mut module.bindings);
        module.has_captures = self.has_captures;
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.errors.push(Diagnostic::new(span, message));
    }

    /// Looking for a near miss takes time, so it is not done for errors that will not be shown.
    fn misspelt(&mut self, name: &Name, message: String, candidates: impl Iterator<Item = Symbol>) {
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(Diagnostic::new(name.span, message).suggest(&name.text, candidates.map(Symbol::as_str)));
        }
    }

    fn value(&mut self, name: &mut Name) {
        let number = name.text.strip_prefix('C').and_then(|digits| self.numbered.get(digits.parse::<usize>().ok()?));
        name.target = match (self.locals.get(&name.text).filter(|_| name.qualifier.is_none()), &*name.text) {
            _ if name.target != Target::Unresolved => name.target,
            (Some(entry), _) => Target::Local(entry.local),
            (_, "[]") => Target::Value(ValueId::NIL),
            (_, ":") => Target::Value(ValueId::CONS),
            (_, tuple) if tuple.starts_with("(,") => {
                Target::Value(ValueId::tuple(self.tuple_size(tuple.len() - 1, name.span)))
            }
            _ => number.map_or_else(|| self.global(name, false), |constructor| Target::Value(*constructor)),
        };
        self.note_use(name.target);
    }

    fn note_use(&mut self, target: Target) {
        if let Some(&(frame, binding)) = self.owners.get(&target) {
            self.frames[frame].note_use(binding);
        }
    }

    fn global(&mut self, name: &Name, is_type: bool) -> Target {
        match self.scope.find(name, is_type) {
            [only] => return only.entity.into(),
            _ if self.errors.len() >= MAX_ERRORS => {}
            _ => {
                let locals = self.locals.keys().map(|local| local.as_str()).filter(|_| !is_type);
                self.errors.push(self.scope.complaint(name, is_type, locals, self.world));
            }
        }
        Target::Unresolved
    }

    /// A function of the library, whatever is in scope.
    fn wired(&self, name: &str, span: Span) -> Expr {
        self.resolved(self.world.value_named(name), span)
    }

    fn resolved(&self, id: ValueId, span: Span) -> Expr {
        Name { target: Target::Value(id), ..Name::new(self.world[id].name, span) }.expression()
    }

    /// A variable that no source can name.
    fn invent(&mut self, text: &str, span: Span) -> Name {
        let text = Symbol::new(text);
        Name { target: Target::Local(self.world.fresh_local(text)), ..Name::new(text, span) }
    }

    /// Puts new variables in scope. No two may have one name.
    fn bind(&mut self, names: Vec<&mut Name>, what: &str) {
        self.bind_since(&mut None, names, what);
    }

    /// `first` is the number of the first of the variables that are bound together, once there is one.
    fn bind_since(&mut self, first: &mut Option<u32>, names: Vec<&mut Name>, what: &str) {
        for name in names {
            let local = self.world.fresh_local(name.text);
            let first = *first.get_or_insert(local.id);
            let hidden = self.locals.insert(name.text, LocalEntry { local, fixity: Fixity::DEFAULT, span: name.span });
            if let Some(hidden) = hidden.filter(|hidden| hidden.local.id >= first) {
                self.errors.push(repeated(name, what, hidden.span, self.sources));
            } else if name.qualifier.is_some() {
                self.error(name.span, format!("`{name}` is qualified, and so cannot be bound"));
            }
            self.hidden.push((name.text, hidden));
            name.target = Target::Local(local);
        }
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let (locals, type_variables) = (self.hidden.len(), self.type_variables.len());
        let result = inside(self);
        self.type_variables.truncate(type_variables);
        for (name, hidden) in self.hidden.drain(locals..).rev() {
            match hidden {
                Some(entry) => self.locals.insert(name, entry),
                None => self.locals.remove(&name),
            };
        }
        result
    }
}

impl From<Entity> for Target {
    fn from(entity: Entity) -> Target {
        match entity {
            Entity::Value(id) => Target::Value(id),
            Entity::Type(id) => Target::Type(id),
        }
    }
}
