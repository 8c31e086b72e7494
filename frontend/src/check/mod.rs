//! Checks kinds and types, and elaborates each definition to `Core`.
//!
//! # Levels and holes
//!
//! Types flow inwards: each expression is checked against the type that its place expects, which may be an unknown.
//! Every unknown and rigid variable has the level of the binding or pattern that made it. An unknown is generalised
//! when its level is left, and a rigid variable may not reach an unknown of a lower one.
//!
//! A use of an overloaded name leaves a hole for each dictionary, and a constraint that remembers which dictionaries
//! were in scope. So constraints can wait until a type is generalised or the module ends, and then `finish` fills
//! the holes.

mod bindings;
mod built_in;
mod classes;
mod coercions;
mod convert;
mod declarations;
mod dependencies;
mod deriving;
mod expressions;
mod finish;
mod instances;
mod patterns;
mod refine;
mod settle;
mod show;
mod solve;
mod statements;
mod unify;
mod validity;

use rustc_hash::{FxHashMap, FxHashSet};
use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::{Sources, Span};

pub use instances::{Methods, Pending};

use crate::ast::{Module, Name, Target, TypeExpr};
use crate::core::{Core, Local};
use crate::extensions::Extensions;
use crate::names::Scope;
use crate::symbol::Symbol;
use crate::types::{Predicate, Type};
use crate::world::{Role, TypeId, ValueId, World};
use refine::Refinement;
use solve::{Givens, Origin, Wanted};
use unify::Unknown;

pub struct Checker<'a> {
    pub world: &'a mut World,
    pub errors: Vec<Diagnostic>,
    sources: &'a Sources,
    is_library: bool,
    /// The module being checked.
    module: Symbol,
    scope: &'a Scope,
    extensions: Extensions,
    /// The class `~`.
    equality: TypeId,

    unknowns: Vec<Unknown>,
    level: u32,
    /// The least number among the unknowns that have been solved since this was last looked at.
    oldest_solved: u32,
    refinement: Refinement,
    /// The place whose types are being unified, for an equality that has to wait.
    here: Span,
    /// A type has passed the limit on their size.
    is_swamped: bool,
    /// By the number of a type variable in the source: its kind, and the rigid variable that it stands for.
    kinds: FxHashMap<u32, Type>,
    scoped: FxHashMap<u32, Type>,
    locals: FxHashMap<Local, Type>,
    /// The variables whose types are being inferred, with the holes that their uses have left.
    inferring: FxHashMap<Target, Vec<u32>>,
    /// For each variable of the pattern binding being checked, the local that the pattern binds instead, and its type.
    stand_ins: FxHashMap<Target, (Local, Type)>,

    /// The signatures that have `_`. Such a binding is inferred, and the variables of its signature are unknowns.
    partial: FxHashMap<Target, TypeExpr>,

    givens: Givens,
    /// No more will be known of any type, so an instance that fits need not wait for a more specific one.
    is_final: bool,
    wanted: Vec<Wanted>,
    /// The constraints that no enclosing binding can generalise, and so wait for the end of the module.
    parked: Vec<Wanted>,
    holes: Vec<Option<Core>>,
    /// Those that may still have holes.
    definitions: Vec<(ValueId, Core)>,

    /// The function, `case` or statement whose patterns are being checked, which a lazy one names when it fails.
    enclosing: Span,
    /// For hints: the bindings that the monomorphism restriction has kept from being overloaded.
    restricted: FxHashMap<Target, Name>,
    /// For hints: by the number of a rigid variable, the binding whose signature has it.
    signed: FxHashMap<u32, Symbol>,
    /// The bindings whose type variables have no order, as no signature gives one.
    inferred: FxHashSet<Target>,
}

impl<'a> Checker<'a> {
    pub fn new(
        world: &'a mut World,
        sources: &'a Sources,
        scope: &'a Scope,
        extensions: Extensions,
        is_library: bool,
    ) -> Self {
        Checker {
            equality: world.type_named("~"),
            world,
            errors: Vec::new(),
            sources,
            is_library,
            module: Symbol::new(""),
            scope,
            extensions,
            unknowns: Vec::new(),
            level: 0,
            oldest_solved: u32::MAX,
            refinement: Refinement::default(),
            here: Span::default(),
            is_swamped: false,
            kinds: FxHashMap::default(),
            scoped: FxHashMap::default(),
            locals: FxHashMap::default(),
            inferring: FxHashMap::default(),
            stand_ins: FxHashMap::default(),
            partial: FxHashMap::default(),
            givens: None,
            is_final: false,
            wanted: Vec::new(),
            parked: Vec::new(),
            holes: Vec::new(),
            definitions: Vec::new(),
            enclosing: Span::default(),
            restricted: FxHashMap::default(),
            signed: FxHashMap::default(),
            inferred: FxHashSet::default(),
        }
    }

    /// Checks the values of a module whose types, signatures and instances have been declared.
    /// Given a `main`, it gives the action that runs the program.
    pub fn values<'p>(
        &mut self,
        module: &Module,
        scope: &'a Scope,
        instances: impl Iterator<Item = &'p Pending>,
        main: Option<Name>,
    ) -> Option<ValueId> {
        (self.module, self.scope, self.extensions) = (module.name.text, scope, module.extensions.clone());
        self.top_level(&module.bindings);
        module.types.iter().for_each(|declaration| self.default_methods(declaration));
        instances.for_each(|pending| self.instance(pending));
        let entry = main.map(|main| {
            let action = Type::applied(self.world.type_named("IO"), [self.fresh()]);
            let main = self.check_as(&main.expression(), &action, |_| "`main` has to be an action".into());
            self.define("program", self.wired("runMain").apply(vec![main]))
        });
        self.settle(&module.defaults);
        self.finish();
        entry
    }

    /// A top-level value that no source can name.
    fn define(&mut self, name: &str, core: Core) -> ValueId {
        let id = self.world.add_value(Symbol::new(name), Role::Variable);
        self.definitions.push((id, core));
        id
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.errors.push(Diagnostic::new(span, message));
    }

    /// Complains of `what` unless the extension is on.
    fn require(&mut self, extension: &str, what: &str, span: Span) {
        self.errors.extend(self.extensions.require(extension, what, span).err().map(|error| *error));
    }

    /// Does `check`. If that finds a fault in all of `span` and has no hint for it, `reason` gives one.
    fn explained<T>(
        &mut self,
        span: Span,
        check: impl FnOnce(&mut Self) -> T,
        reason: impl FnOnce(&Self) -> String,
    ) -> T {
        let before = self.errors.len();
        let result = check(self);
        // The fault of the whole is reported before those of its parts, or after them.
        let is_bare = |index: &usize| self.errors[*index].span == span && self.errors[*index].hint.is_none();
        let found = before..self.errors.len();
        if let Some(index) = found.clone().take(1).chain(found.rev().take(1)).find(is_bare) {
            self.errors[index].hint = Some(reason(self));
        }
        result
    }

    fn wired(&self, name: &str) -> Core {
        Core::Global(self.world.value_named(name))
    }

    fn wired_type(&self, name: &str) -> Type {
        Type::Constructor(self.world.type_named(name))
    }

    fn local(&mut self, name: &str) -> Local {
        self.world.fresh_local(Symbol::new(name))
    }

    /// The method of this name, at the instance of its class for `ty`.
    fn method(&mut self, class: &str, name: &str, ty: &Type, span: Span, origin: Origin) -> Core {
        let dictionary = self.want(Predicate::new(self.world.type_named(class), ty.clone()), span, origin);
        self.wired(name).apply(vec![dictionary])
    }

    fn at(&self, span: Span, core: Core) -> Core {
        if self.is_library { core } else { Core::At([span.start, span.end], core.into()) }
    }

    /// A range of the source, as GHC writes it.
    fn range(&self, span: Span) -> String {
        let (start, file) = (self.sources.locate(span), self.sources.file_of(span));
        let last = file.text.floor_char_boundary((span.end.max(span.start + 1) - 1 - file.start) as usize);
        let end = self.sources.locate(file.span(last..last));
        let place = self.place(span);
        match () {
            () if start.line != end.line => {
                format!("{}:({},{})-({},{})", self.file_name(span), start.line, start.column, end.line, end.column)
            }
            () if start.column != end.column => format!("{place}-{}", end.column),
            () => place,
        }
    }

    fn place(&self, span: Span) -> String {
        let start = self.sources.locate(span);
        format!("{}:{}:{}", self.file_name(span), start.line, start.column)
    }

    /// GHC finds an imported module through the folder `.`, and says so.
    fn file_name(&self, span: Span) -> String {
        let name = &self.sources.file_of(span).name;
        let is_module = |(stem, _): (&str, &str)| stem.split('/').eq(self.module.split('.'));
        let is_imported = !self.is_library && &*self.module != "Main" && name.rsplit_once('.').is_some_and(is_module);
        format!("{}{name}", if is_imported { "./" } else { "" })
    }

    /// A call of the library's `function`, which raises an exception with this message.
    fn failure(&self, function: &str, span: Span, message: impl std::fmt::Display) -> Core {
        self.wired(function).apply(vec![Core::string(format!("{}: {message}\n", self.range(span)))])
    }
}
