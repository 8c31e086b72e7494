//! Finds out, before the run, whose each piece of code is and where it stands in the source.

use rustc_hash::FxHashMap;
use stgc_stg::analysis::free::FreeVariables;
use stgc_stg::source::{Sources, Span};
use stgc_stg::syntax::*;
use stgc_stg::text;

use super::words::{MORE, excerpt};

/// The name under which the front end lists the library among the sources.
const LIBRARY: &str = "<library>";

#[derive(Default)]
pub struct Index {
    /// An expression has no number, so its address stands for it.
    pub expressions: FxHashMap<*const Expr, Origin>,
    /// By the variable of a closure, or the binder of a `case`.
    pub binders: FxHashMap<Var, Origin>,
    /// The Haskell source of the closures that have some of their own.
    pub quotations: FxHashMap<Var, String>,
    /// Lowering gives many variables of a definition the same name, so all but the first get a number.
    pub numbers: FxHashMap<Var, usize>,
}

#[derive(Clone, Copy)]
pub struct Origin {
    /// The top-level binding that the code is part of.
    pub definition: Var,
    /// The library has none.
    pub span: Option<Span>,
    /// It is a closure that only holds a constructor, or the body of one.
    pub is_data: bool,
}

/// A walk through one top-level binding, in the order of the text.
struct Walk<'w> {
    index: &'w mut Index,
    tables: &'w Tables,
    sources: &'w Sources,
    free: &'w FreeVariables,
    /// The spans of the expressions that are yet to come. Haskell has none.
    extents: &'w mut std::vec::IntoIter<Span>,
    is_haskell: bool,
    is_library: bool,
    definition: Var,
    uses: FxHashMap<&'w str, usize>,
}

/// What the walk has found out about an expression.
struct Found {
    /// The end of the last source that is known to belong to it.
    end: u32,
    /// The span and the site of what is under its `let`s.
    core: Span,
    site: Option<Site>,
}

pub fn source(sources: &Sources, span: Span) -> &str {
    let file = sources.file_of(span);
    file.text.get((span.start - file.start) as usize..(span.end - file.start) as usize).unwrap_or_default()
}

fn own_span(expression: &Expr, tables: &Tables) -> Option<Span> {
    expression.site().map(|site| tables.sites[site].span)
}

fn contains(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// The methods of a derived instance count as the library's. All their code is placed at the name of the class.
fn is_written_by_user(binding: &Binding, tables: &Tables, sources: &Sources) -> bool {
    let is_class = |text: &str| text.starts_with(char::is_uppercase) && text.chars().all(char::is_alphanumeric);
    let mut is_written = false;
    binding.body.walk(&mut |expression| {
        is_written = is_written
            || own_span(expression, tables)
                .is_some_and(|span| sources.file_of(span).name != LIBRARY && !is_class(source(sources, span)));
    });
    is_written
}

impl Index {
    pub fn of(program: &Program, sources: &Sources, free: &FreeVariables) -> Index {
        let (mut index, tables, is_haskell) = (Index::default(), &program.tables, program.is_well_typed);
        let main = tables.sites[tables.variables[program.main].site].span;
        let mut extents = if is_haskell { Vec::new() } else { text::extents(sources.file_of(main)) }.into_iter();
        for binding in &program.bindings {
            let is_library = is_haskell && !is_written_by_user(binding, tables, sources);
            let (index, extents, definition, uses) = (&mut index, &mut extents, binding.variable, Default::default());
            let mut walk = Walk { index, tables, sources, free, extents, is_haskell, is_library, definition, uses };
            let end = walk.binding(binding);
            walk.quote(binding, end);
        }
        index
    }
}

impl Walk<'_> {
    fn origin(&self, span: Span, is_data: bool) -> Origin {
        Origin { definition: self.definition, span: (!self.is_library).then_some(span), is_data }
    }

    fn span_of(&self, binding: &Binding) -> Span {
        self.tables.sites[self.tables.variables[binding.variable].site].span
    }

    fn number(&mut self, variables: &[Var]) {
        for &variable in variables.iter().filter(|variable| self.is_haskell && self.free.is_used(**variable)) {
            let uses = self.uses.entry(&self.tables.variables[variable].name).or_default();
            *uses += 1;
            self.index.numbers.extend((*uses > 1).then_some((variable, *uses)));
        }
    }

    /// A mere name is no quotation. The rest of a `do` block is placed at its first statement, and goes on after that.
    fn quote(&mut self, binding: &Binding, end: u32) {
        if self.is_haskell && !self.is_library && !binding.is_constructor() {
            let span = self.span_of(binding);
            let text = excerpt(source(self.sources, span));
            if text.contains([' ', '(', '[', '\\', '"']) {
                self.index
                    .quotations
                    .insert(binding.variable, if end > span.end { format!("{text} {MORE}") } else { text });
            }
        }
    }

    /// Gives the end of its source.
    fn binding(&mut self, binding: &Binding) -> u32 {
        let mut span = self.span_of(binding);
        self.number(&binding.parameters);
        let end = self.expression(&binding.body, span, binding.is_constructor()).end;
        if !self.is_haskell && binding.parameters.is_empty() {
            span.end = end;
        }
        self.index.binders.insert(binding.variable, self.origin(span, binding.is_constructor()));
        end
    }

    /// In STG the span of a `case` or a `let` leaves out the alternatives or the body, so that it marks one step's work.
    fn expression(&mut self, expression: &Expr, outer: Span, is_data: bool) -> Found {
        let extent = self.extents.next();
        let mut span = own_span(expression, self.tables).or(extent).unwrap_or(outer);
        let mut found = Found { end: span.end, core: span, site: expression.site() };
        match expression {
            Expr::Let(group) | Expr::Join(group) => {
                group.bindings.iter().for_each(|binding| self.number(&[binding.variable]));
                let ends: Vec<u32> = group.bindings.iter().map(|binding| self.binding(binding)).collect();
                found = self.expression(&group.body, span, false);
                for (binding, &end) in group.bindings.iter().zip(&ends) {
                    found.end = found.end.max(end);
                    // A closure with no place of its own has that of the code round it. A statement of a `do` block
                    // has the same span as the call that it is an argument of, but another site.
                    let is_statement = self.span_of(binding) == found.core
                        && found.site != Some(self.tables.variables[binding.variable].site);
                    if is_statement || !contains(self.span_of(binding), found.core) {
                        self.quote(binding, end);
                    }
                }
                // The closures for the arguments of a call are marked by that call.
                span = match self.span_of(&group.bindings[0]) {
                    _ if !self.is_haskell => Span { end: ends[ends.len() - 1], ..span },
                    first if contains(found.core, first) => found.core,
                    first => first,
                };
            }
            Expr::Case(case) => {
                self.index.binders.insert(case.binder, self.origin(span, false));
                self.number(&[case.binder]);
                case.alternatives.iter().for_each(|alternative| self.number(&alternative.fields));
                for child in expression.children() {
                    found.end = found.end.max(self.expression(child, span, false).end);
                }
            }
            _ => {}
        }
        self.index.expressions.insert(expression, self.origin(span, is_data));
        Found { end: extent.map_or(found.end, |extent| extent.end), ..found }
    }
}
