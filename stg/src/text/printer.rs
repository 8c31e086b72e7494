//! Prints a program as text that parses back to the same program.

use cranelift_entity::{EntitySet, SecondaryMap};
use rustc_hash::FxHashMap;
use stgc_rts::host::literal;

use super::lexer::KEYWORDS;
use crate::analysis::free::FreeVariables;
use crate::syntax::*;

/// Indentation stops growing here, so that the text of a deep program stays linear in its size.
const MAX_INDENT: usize = 40;

struct Printer<'a> {
    tables: &'a Tables,
    free: FreeVariables,
    /// The name that each variable has in the text, which no other in its scope has.
    names: SecondaryMap<Var, String>,
    /// The names in use, each with the last suffix that made a new name from it.
    global_names: FxHashMap<String, usize>,
    local_names: FxHashMap<String, usize>,
    /// The case binders that are used in an alternative other than the default.
    shared: EntitySet<Var>,
    text: String,
    indent: usize,
}

pub fn print(program: &Program) -> String {
    let mut printer = Printer {
        tables: &program.tables,
        free: FreeVariables::of_closures_only(program),
        names: SecondaryMap::new(),
        global_names: KEYWORDS.iter().map(|keyword| (keyword.to_string(), 0)).collect(),
        local_names: FxHashMap::default(),
        shared: EntitySet::new(),
        text: String::new(),
        indent: 0,
    };
    program.tables.families.values().for_each(|family| printer.family(family));
    printer.names[program.main] = "main".into();
    printer.global_names.insert("main".into(), 0);
    for binding in program.bindings.iter().filter(|binding| binding.variable != program.main) {
        printer.christen(binding.variable);
    }
    printer.global_names.extend(std::mem::take(&mut printer.local_names));
    let mut open = EntitySet::new();
    for binding in &program.bindings {
        printer.local_names = FxHashMap::default();
        printer.find_shared_binders(&binding.body, &mut open);
        if !printer.text.is_empty() {
            printer.put("\n");
        }
        printer.binding(binding);
        printer.put(";\n");
    }
    printer.text
}

impl Printer<'_> {
    fn family(&mut self, family: &FamilyInfo) {
        self.put("data ");
        self.put(&family.name);
        for (index, member) in family.members.iter().enumerate() {
            let constructor = &self.tables.constructors[*member];
            self.put(if index == 0 { " = " } else { " | " });
            self.put(&constructor.name);
            for field in &constructor.fields {
                self.put(if field.strict { " !" } else { " " });
                self.put(field.rep.name());
            }
        }
        self.put(";\n");
    }

    fn binding(&mut self, binding: &Binding) {
        self.variable(binding.variable);
        let Marks { noinline, dictionary, .. } = self.tables.variables[binding.variable].marks;
        self.put(if noinline { ":noinline" } else { "" });
        self.put(if dictionary { ":dictionary" } else { "" });
        self.put(" = \\");
        let free = self.free.of_closure(binding.variable);
        let mut names: Vec<&str> = free.iter().map(|variable| self.names[*variable].as_str()).collect();
        names.sort_unstable();
        if !names.is_empty() {
            self.text += &format!("({})", names.join(" "));
        }
        let mut gap = !names.is_empty();
        for parameter in &binding.parameters {
            self.put(if std::mem::replace(&mut gap, true) { " " } else { "" });
            self.binder(*parameter);
        }
        self.put(if binding.updatable { " =>" } else { " ->" });
        self.indented(&binding.body);
    }

    fn expression(&mut self, expression: &Expr) {
        match expression {
            Expr::Let(group) => self.group("let", group),
            Expr::Join(group) => self.group("join", group),
            Expr::Case(case) => self.case(case),
            Expr::Apply(head, ..) | Expr::Jump(head, _) => self.variable(*head),
            Expr::Construct(con, ..) => self.put(&self.tables.constructors[*con].name),
            Expr::Primitive(primitive, ..) => self.put(primitive.name),
            Expr::Tuple(components) => return self.tuple(components, Self::atom),
            Expr::Literal(literal) => self.literal(literal),
        }
        for atom in expression.atoms() {
            self.put(" ");
            self.atom(atom);
        }
    }

    fn group(&mut self, keyword: &str, group: &Group) {
        group.bindings.iter().for_each(|binding| self.christen(binding.variable));
        self.put(keyword);
        self.put(if group.recursive { "rec" } else { "" });
        let is_short = matches!(&group.bindings[..], [only] if only.body.is_leaf());
        self.indent += 1;
        for (index, binding) in group.bindings.iter().enumerate() {
            self.put(if index == 0 { "" } else { ";" });
            self.gap(is_short);
            self.binding(binding);
        }
        self.indent -= 1;
        self.gap(is_short);
        self.put("in");
        self.gap(false);
        self.expression(&group.body);
    }

    fn case(&mut self, case: &Case) {
        self.put("case");
        self.indented(&case.scrutinee);
        self.gap(case.scrutinee.is_leaf());
        self.put("of ");
        let binder = &self.tables.variables[case.binder];
        let is_used = self.free.is_used(case.binder);
        let is_named = is_used || *binder.name != *ANONYMOUS;
        // A lone default or tuple needs no braces, and what follows it reads best as the next statement.
        if let Some(alternative) = case.tuple_alternative() {
            self.tuple(&alternative.fields, |this, field| this.binder(*field));
            return self.next_statement(&alternative.body);
        }
        if let ([], Some(default)) = (&case.alternatives[..], &case.default) {
            self.default_pattern(case.binder, is_named);
            return self.next_statement(default);
        }
        let is_shared = self.shared.contains(case.binder) || is_named && case.default.is_none();
        if is_shared {
            self.binder(case.binder);
            self.put(" ");
        }
        self.put("{");
        let is_lone = case.branches().count() == 1;
        self.indent += usize::from(!is_lone);
        for (index, body) in case.branches().enumerate() {
            self.put(if index == 0 { "" } else { ";" });
            self.gap(is_lone);
            match case.alternatives.get(index) {
                Some(alternative) => self.pattern(alternative),
                None => self.default_pattern(case.binder, is_named && !is_shared),
            }
            if is_lone {
                self.next_statement(body);
            } else {
                self.put(" ->");
                self.indented(body);
            }
        }
        self.indent -= usize::from(!is_lone);
        self.put(" }");
    }

    fn pattern(&mut self, alternative: &Alternative) {
        match alternative.pattern {
            Pattern::Constructor(con) => self.put(&self.tables.constructors[con].name),
            Pattern::Word(value) => self.literal(&Literal::Word(value)),
            Pattern::Tuple => unreachable!("a tuple pattern stands alone"),
        }
        for field in &alternative.fields {
            self.put(" ");
            self.binder(*field);
        }
    }

    fn default_pattern(&mut self, binder: Var, is_named: bool) {
        if is_named { self.binder(binder) } else { self.put("default") }
    }

    fn next_statement(&mut self, body: &Expr) {
        self.put(" ->");
        self.gap(body.is_leaf());
        self.expression(body);
    }

    fn indented(&mut self, expression: &Expr) {
        self.indent += 1;
        self.gap(expression.is_leaf());
        self.expression(expression);
        self.indent -= 1;
    }

    fn tuple<T>(&mut self, components: &[T], component: fn(&mut Self, &T)) {
        self.put("(#");
        for (index, item) in components.iter().enumerate() {
            self.put(if index == 0 { " " } else { ", " });
            component(self, item);
        }
        self.put(" #)");
    }

    fn atom(&mut self, atom: &Atom) {
        match atom {
            Atom::Var(variable) => self.variable(*variable),
            Atom::Literal(literal) => self.literal(literal),
        }
    }

    fn literal(&mut self, value: &Literal) {
        self.put(&match value {
            Literal::Word(value) => literal::integer(*value),
            Literal::Double(value) => literal::double(*value),
            Literal::Float(value) => literal::float(*value),
            Literal::String(text) => literal::string(text),
        });
    }

    fn binder(&mut self, variable: Var) {
        self.christen(variable);
        self.variable(variable);
        let rep = self.tables.variables[variable].rep;
        if rep != Rep::Any {
            self.put(":");
            self.put(rep.name());
        }
    }

    fn variable(&mut self, variable: Var) {
        self.text += &self.names[variable];
    }

    /// Gives a variable its own name, with a suffix if that is taken.
    fn christen(&mut self, variable: Var) {
        let stem = match &*self.tables.variables[variable].name {
            ANONYMOUS => "v",
            name => name,
        };
        let mut name = stem.to_string();
        while self.global_names.contains_key(&name) || self.local_names.contains_key(&name) {
            let suffix = self.local_names.entry(stem.into()).or_default();
            *suffix += 1;
            name = format!("{stem}_{suffix}");
        }
        self.local_names.insert(name.clone(), 0);
        self.names[variable] = name;
    }

    /// `open` holds the binders of the cases in one of whose patterned alternatives `expression` lies.
    fn find_shared_binders(&mut self, expression: &Expr, open: &mut EntitySet<Var>) {
        match expression {
            Expr::Let(group) | Expr::Join(group) => {
                group.bindings.iter().for_each(|binding| self.find_shared_binders(&binding.body, open));
                self.find_shared_binders(&group.body, open);
            }
            Expr::Case(case) => {
                self.find_shared_binders(&case.scrutinee, open);
                open.insert(case.binder);
                case.alternatives.iter().for_each(|alternative| self.find_shared_binders(&alternative.body, open));
                open.remove(case.binder);
                case.default.iter().for_each(|default| self.find_shared_binders(default, open));
            }
            leaf => self.shared.extend(leaf.mentions().filter(|variable| open.contains(*variable))),
        }
    }

    fn gap(&mut self, same_line: bool) {
        if same_line {
            self.put(" ");
        } else {
            self.put("\n");
            self.text.extend(std::iter::repeat_n("  ", self.indent.min(MAX_INDENT)));
        }
    }

    fn put(&mut self, text: &str) {
        self.text += text;
    }
}
