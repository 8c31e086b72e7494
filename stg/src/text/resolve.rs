//! Binds each mention of a name to its variable or constructor, and reports the misuses that can be seen statically.

use rustc_hash::{FxHashMap, FxHashSet};

use super::parser::{Declaration, Parsed, count};
use crate::analysis::{evaluated::Evaluated, free::FreeVariables};
use crate::diagnostic::{Diagnostic, MAX_ERRORS};
use crate::source::Span;
use crate::syntax::*;

struct Resolver<'a> {
    parsed: Parsed<'a>,
    tables: Tables,
    scope: FxHashMap<&'a str, Var>,
    /// Each name that was bound, with what it hides, so that leaving a scope can undo it.
    hidden: Vec<(&'a str, Option<Var>)>,
    labels: FxHashMap<Var, Label>,
    /// Each body of a closure and each scrutinee is a region. A jump cannot leave its own.
    region: u32,
    regions: u32,
    declared: FxHashMap<&'a str, Con>,
    undeclared: FxHashMap<(&'a str, usize), Con>,
    free_lists: Vec<(Var, Span, FxHashSet<Var>)>,
    errors: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
struct Label {
    region: u32,
    arity: usize,
}

pub fn resolve(mut parsed: Parsed<'_>) -> Result<Program, Vec<Diagnostic>> {
    let mut bindings = std::mem::take(&mut parsed.bindings);
    let declarations = std::mem::take(&mut parsed.declarations);
    let mut resolver = Resolver {
        tables: std::mem::take(&mut parsed.tables),
        parsed,
        scope: FxHashMap::default(),
        hidden: Vec::new(),
        labels: FxHashMap::default(),
        region: 0,
        regions: 0,
        declared: FxHashMap::default(),
        undeclared: FxHashMap::default(),
        free_lists: Vec::new(),
        errors: Vec::new(),
    };
    declarations.into_iter().for_each(|declaration| resolver.declare(declaration));
    resolver.bindings(&mut bindings, true, false);
    let main = resolver.main();
    let Resolver { tables, free_lists, mut errors, .. } = resolver;
    let program =
        Program { bindings, main, tables, fusion: None, first_size: None, is_shared: false, is_well_typed: false };
    if errors.is_empty() {
        errors = incomplete_lists(&program, &free_lists);
        errors.extend(Evaluated::of(&program).violations(&program).into_iter().map(|(variable, site)| {
            let message = format!(
                "`{}` may be unevaluated, yet goes into a strict field",
                program.tables.variables[variable].name
            );
            Diagnostic::new(program.tables.sites[site].span, message).hint("pass the binder of a `case` on it")
        }));
    }
    errors.sort_by_key(|error| error.span.start);
    errors.truncate(MAX_ERRORS);
    if errors.is_empty() { Ok(program) } else { Err(errors) }
}

fn incomplete_lists(program: &Program, lists: &[(Var, Span, FxHashSet<Var>)]) -> Vec<Diagnostic> {
    if lists.is_empty() {
        return Vec::new();
    }
    let free = FreeVariables::of_closures_only(program);
    let mut errors = Vec::new();
    for (binding, span, listed) in lists {
        for omitted in free.of_closure(*binding).iter().filter(|variable| !listed.contains(variable)) {
            let [binding, omitted] = [binding, omitted].map(|variable| &program.tables.variables[*variable].name);
            let error = Diagnostic::new(*span, format!("`{binding}` uses `{omitted}`, which this list omits"));
            errors.push(error.hint(format!("add `{omitted}`, or leave the list out")));
        }
    }
    errors
}

impl<'a> Resolver<'a> {
    fn declare(&mut self, declaration: Declaration<'a>) {
        let family = self.tables.new_family(declaration.name.name);
        for (mention, fields) in declaration.constructors {
            let con =
                self.tables.constructors.push(Constructor { name: mention.name.into(), fields, family: None, tag: 0 });
            self.tables.enrol(con, family);
            if self.declared.insert(mention.name, con).is_some() {
                self.errors.push(Diagnostic::new(mention.span, format!("`{}` is declared twice", mention.name)));
            }
        }
    }

    fn main(&mut self) -> Var {
        self.scope.get("main").copied().unwrap_or_else(|| {
            let error = Diagnostic::new(self.parsed.start, "the program has no `main`");
            self.errors.push(error.hint("add a top-level binding `main = \\ => …`"));
            Var::NONE
        })
    }

    /// Resolves a group, and leaves its names in scope.
    fn bindings(&mut self, bindings: &mut [Binding], recursive: bool, are_labels: bool) {
        let mut names = FxHashSet::default();
        let mut variables = Vec::new();
        for binding in bindings.iter() {
            let mention = self.parsed.variables[binding.variable];
            if !names.insert(mention.name) {
                let error = Diagnostic::new(mention.span, format!("`{}` is bound twice in one group", mention.name));
                self.errors.push(error.hint("rename or remove one of the two"));
            }
            let variable = self.create(binding.variable);
            if are_labels {
                self.labels.insert(variable, Label { region: self.region, arity: binding.parameters.len() });
            } else {
                self.tables.variables[variable].rep = Rep::Pointer;
            }
            if are_labels && binding.updatable {
                self.errors.push(Diagnostic::new(mention.span, "a join point cannot be updatable").hint("use `->`"));
            }
            variables.push((mention.name, variable));
        }
        if recursive {
            variables.iter().for_each(|&(name, variable)| self.bind(name, variable));
        }
        for (binding, &(_, variable)) in bindings.iter_mut().zip(&variables) {
            self.lambda(binding, variable, are_labels);
        }
        if !recursive {
            variables.iter().for_each(|&(name, variable)| self.bind(name, variable));
        }
    }

    fn lambda(&mut self, binding: &mut Binding, variable: Var, is_label: bool) {
        if let Some((span, mentions)) = self.parsed.free_lists.remove(&binding.variable) {
            let listed = mentions.into_iter().map(|mention| self.lookup(mention)).collect();
            self.free_lists.push((variable, span, listed));
        }
        binding.variable = variable;
        self.scoped(|this| {
            binding.parameters.iter_mut().for_each(|parameter| this.define(parameter));
            if is_label { this.expression(&mut binding.body) } else { this.in_new_region(&mut binding.body) }
        });
    }

    fn expression(&mut self, expression: &mut Expr) {
        let are_labels = matches!(expression, Expr::Join(_));
        match expression {
            Expr::Let(group) | Expr::Join(group) => self.scoped(|this| {
                this.bindings(&mut group.bindings, group.recursive, are_labels);
                this.expression(&mut group.body);
            }),
            Expr::Case(case) => self.case(case),
            Expr::Apply(head, arguments, site) => {
                self.atoms(arguments);
                *head = self.lookup(*head);
                if let Some(&label) = self.labels.get(head) {
                    self.check_jump(*head, label, arguments.len(), *site);
                    *expression = Expr::Jump(*head, std::mem::take(arguments));
                }
            }
            Expr::Construct(con, fields, _) => {
                self.atoms(fields);
                *con = self.constructor(*con, fields.len());
            }
            Expr::Primitive(_, atoms, _) | Expr::Tuple(atoms) | Expr::Jump(_, atoms) => self.atoms(atoms),
            Expr::Literal(_) => {}
        }
    }

    fn case(&mut self, case: &mut Case) {
        self.in_new_region(&mut case.scrutinee);
        // The parser gives a default's variable to the whole `case`, but its scope is the default alone.
        let binder = self.parsed.variables[case.binder];
        let is_shared = self.parsed.shared_binders.contains(&case.binder);
        case.binder = self.create(case.binder);
        self.scoped(|this| {
            if is_shared {
                this.bind(binder.name, case.binder);
            }
            for alternative in &mut case.alternatives {
                if let Pattern::Constructor(con) = &mut alternative.pattern {
                    *con = this.constructor(*con, alternative.fields.len());
                }
                this.scoped(|this| {
                    alternative.fields.iter_mut().for_each(|field| this.define(field));
                    this.expression(&mut alternative.body);
                });
            }
            this.bind(binder.name, case.binder);
            case.default.iter_mut().for_each(|default| this.expression(default));
        });
    }

    fn check_jump(&mut self, target: Var, label: Label, arguments: usize, site: Site) {
        let (name, span) = (&self.tables.variables[target].name, self.tables.sites[site].span);
        if label.region != self.region {
            let error = Diagnostic::new(span, format!("the jump to `{name}` is not in tail position"));
            self.errors.push(error.hint("bind it with `let` to call it from here"));
        } else if label.arity != arguments {
            let message = format!("the join point `{name}` takes {}", count(label.arity, "argument"));
            self.errors.push(Diagnostic::new(span, message).hint(format!("here it has {arguments}")));
        }
    }

    fn atoms(&mut self, atoms: &mut [Atom]) {
        for atom in atoms {
            let Atom::Var(variable) = atom else { continue };
            let mention = self.parsed.variables[*variable];
            *variable = self.lookup(*variable);
            if self.labels.contains_key(variable) {
                let error = Diagnostic::new(mention.span, format!("the join point `{}` is not a value", mention.name));
                self.errors.push(error.hint("bind it with `let` to pass it on"));
            }
        }
    }

    fn constructor(&mut self, mention: Con, arity: usize) -> Con {
        let mention = self.parsed.constructors[mention];
        if let Some(&con) = self.declared.get(mention.name) {
            let declared = self.tables.constructors[con].fields.len();
            if declared != arity {
                let message = format!("`{}` is declared with {}", mention.name, count(declared, "field"));
                self.errors.push(Diagnostic::new(mention.span, message).hint(format!("here it has {arity}")));
            }
            return con;
        }
        *self.undeclared.entry((mention.name, arity)).or_insert_with(|| {
            let fields = vec![Field { rep: Rep::Any, strict: false }; arity];
            self.tables.constructors.push(Constructor { name: mention.name.into(), fields, family: None, tag: 0 })
        })
    }

    fn lookup(&mut self, mention: Var) -> Var {
        let mention = self.parsed.variables[mention];
        self.scope.get(mention.name).copied().unwrap_or_else(|| {
            if self.errors.len() < MAX_ERRORS {
                let error = Diagnostic::new(mention.span, format!("`{}` is not in scope", mention.name));
                self.errors.push(error.suggest(mention.name, self.scope.keys().copied()));
            }
            Var::NONE
        })
    }

    fn create(&mut self, mention: Var) -> Var {
        let mention = self.parsed.variables[mention];
        let site = self.tables.site(mention.span);
        self.tables.variables.push(Variable { name: mention.name.into(), rep: mention.rep, marks: mention.marks, site })
    }

    fn bind(&mut self, name: &'a str, variable: Var) {
        self.hidden.push((name, self.scope.insert(name, variable)));
    }

    /// Turns the mention of a binder into a new variable, in scope.
    fn define(&mut self, binder: &mut Var) {
        let name = self.parsed.variables[*binder].name;
        *binder = self.create(*binder);
        self.bind(name, *binder);
    }

    fn scoped(&mut self, inside: impl FnOnce(&mut Self)) {
        let outer = self.hidden.len();
        inside(self);
        for (name, hidden) in self.hidden.drain(outer..).rev() {
            match hidden {
                Some(variable) => self.scope.insert(name, variable),
                None => self.scope.remove(name),
            };
        }
    }

    fn in_new_region(&mut self, expression: &mut Expr) {
        self.regions += 1;
        let outer = std::mem::replace(&mut self.region, self.regions);
        self.expression(expression);
        self.region = outer;
    }
}
