//! Records: construction, update and patterns with labels all become their positional forms.

use rustc_hash::FxHashMap;
use stgc_stg::source::Span;

use super::Resolver;
use super::patterns::children;
use crate::ast::*;
use crate::symbol::Symbol;
use crate::world::{Entity, Role, ValueId, World};

/// Fields are matched in the order in which they are written. Where that is not their own, each is matched apart.
pub fn record_pattern(constructor: Expr, fields: Vec<Option<Pattern>>, span: Span) -> Form {
    let is_test = |field: &&Pattern| match field.form {
        Form::Name(name) => name.text.is_constructor(),
        _ => !matches!(field.form, Form::Wildcard | Form::Lazy(_)),
    };
    let (wildcard, size) = (Expr { span, form: Form::Wildcard }, fields.len());
    if fields.iter().flatten().filter(is_test).is_sorted_by_key(|field| field.span.start) {
        let fields = fields.into_iter().map(|field| field.unwrap_or_else(|| wildcard.clone()));
        return constructor.applied_to(fields.collect(), span).form;
    }
    let mut written: Vec<(usize, Pattern)> =
        fields.into_iter().enumerate().filter_map(|(index, field)| Some((index, field?))).collect();
    written.sort_by_key(|(_, field)| field.span.start);
    let alone = |(index, field): (usize, Pattern)| {
        let mut fields = vec![wildcard.clone(); size];
        fields[index] = field;
        constructor.clone().applied_to(fields, span)
    };
    Form::All(written.into_iter().map(alone).collect())
}

/// Writes out each `..` in the pattern of a top-level binding. The module has no scope until its variables are known,
/// so the constructor is looked for among its own and those of its imports.
pub fn expand_top_level(module: &mut Module, world: &World) {
    let labels = |head: Name| -> Option<Vec<Symbol>> {
        let mut own = module.types.iter().flat_map(|declaration| match &declaration.body {
            TypeBody::Data { constructors, .. } if head.qualifier.is_none() => &constructors[..],
            _ => &[],
        });
        if let Some(own) = own.find(|own| own.name.text == head.text) {
            return Some(own.fields.iter().filter_map(|field| Some(field.label?.text)).collect());
        }
        let imports = module.imports.iter().filter(|import| match head.qualifier {
            Some(qualifier) => import.alias.unwrap_or(import.module.text) == qualifier,
            None => !import.is_qualified,
        });
        let sources = imports.filter_map(|import| world.modules.iter().rposition(|name| *name == import.module.text));
        sources.map(|index| world.exports.get(index)).find_map(|exports| {
            let ids = || {
                exports.iter().filter_map(|export| if let Entity::Value(id) = export.entity { Some(id) } else { None })
            };
            let (labels, _) = world.fields(ids().find(|id| world[*id].name == head.text)?)?;
            Some(labels.iter().filter(|label| ids().any(|id| id == **label)).map(|label| world[*label].name).collect())
        })
    };
    let mut unseen: Vec<&mut Pattern> = (module.bindings.bindings.iter_mut())
        .filter_map(|binding| if let Binding::Pattern(pattern, ..) = binding { Some(pattern) } else { None })
        .collect();
    while let Some(pattern) = unseen.pop() {
        if let Form::Record(head, fields, Some(span)) = &mut pattern.form
            && let Form::Name(head) = head.form
        {
            let omitted: Vec<Symbol> = labels(head)
                .into_iter()
                .flatten()
                .filter(|label| fields.iter().all(|(given, _)| given.text != *label))
                .collect();
            fields.extend(
                omitted.into_iter().map(|label| Name::new(label, *span)).map(|label| (label, label.expression())),
            );
        }
        unseen.extend(children(pattern));
    }
}

impl Resolver<'_> {
    /// Writes out each `..` in a pattern, so that its variables can be bound.
    pub fn expand_wildcards(&mut self, pattern: &mut Pattern) {
        if let Form::Record(head, fields, wildcard) = &mut pattern.form
            && let Some(span) = wildcard.take()
        {
            let omitted = self.omitted_fields(head, fields, span);
            fields.extend(omitted);
        }
        children(pattern).into_iter().for_each(|child| self.expand_wildcards(child));
    }

    /// What `..` stands for: `label = label`, for each field that is in scope and has not been given.
    pub fn omitted_fields(&mut self, head: &mut Expr, given: &[(Name, Expr)], span: Span) -> Vec<(Name, Expr)> {
        let Form::Name(name) = &mut head.form else { return Vec::new() };
        self.value(name);
        let Target::Value(id) = name.target else { return Vec::new() };
        let (labels, size) = self.world.fields(id).unwrap_or_default();
        if labels.len() < size {
            self.error(span, format!("`{name}` has no named fields for `..` to stand for"));
            return Vec::new();
        }
        let visible = labels.iter().filter(|label| self.scope.has(Entity::Value(**label)));
        let fields = visible.map(|label| {
            let variable = Name::new(self.world[*label].name, span);
            (Name { target: Target::Value(*label), ..variable }, variable.expression())
        });
        fields.filter(|(label, _)| given.iter().all(|(other, _)| other.text != label.text)).collect()
    }

    /// The constructor at the head of a record, and its fields in order.
    pub fn positional(&mut self, head: &mut Expr, fields: Vec<(Name, Expr)>) -> Option<(ValueId, Vec<Option<Expr>>)> {
        let name = match &mut head.form {
            Form::Name(name) if name.text.is_constructor() => name,
            _ => {
                self.error(head.span, "a record pattern starts with a constructor");
                return None;
            }
        };
        self.value(name);
        let Target::Value(id) = name.target else { return None };
        let (labels, size) = self.world.fields(id)?;
        let mut ordered = vec![None; size];
        let positions: FxHashMap<_, usize> = labels.iter().map(|known| self.world[*known].name).zip(0..).collect();
        for (label, value) in fields {
            match positions.get(&label.text).copied() {
                // The constructor says which field is meant, so it is enough that the field is in scope somehow.
                Some(index) if ordered[index].replace(value).is_none() => {
                    if !self.world.fields(id).is_some_and(|(labels, _)| self.scope.has(Entity::Value(labels[index]))) {
                        self.label(&label, &[]);
                    }
                }
                Some(_) => self.error(label.span, format!("the field `{label}` is given twice")),
                None => self.misspelt(&label, format!("`{name}` has no field `{label}`"), positions.keys().copied()),
            }
        }
        Some((id, ordered))
    }

    pub fn construction(&mut self, id: ValueId, fields: Vec<Option<Expr>>, span: Span) -> Expr {
        let labels = self.world.fields(id).unwrap_or_default().0.to_vec();
        let arguments = fields.into_iter().enumerate().map(|(index, field)| {
            field.unwrap_or_else(|| {
                let label = labels.get(index).map_or("", |label| self.world[*label].name.as_str());
                if self.world.constructor(id).is_some_and(|constructor| constructor.strictness[index]) {
                    let field = if label.is_empty() {
                        format!("{} field", ordinal(index + 1))
                    } else {
                        format!("field `{label}`")
                    };
                    self.error(span, format!("this leaves out the strict {field} of `{}`", self.world[id].name));
                }
                Expr { span, form: Form::MissingField(label) }
            })
        });
        let arguments = arguments.collect();
        self.resolved(id, span).applied_to(arguments, span)
    }

    /// A field is looked up among the fields alone, so no variable hides it. Of several, it is that of the one type
    /// that has all the `given` fields.
    fn label(&mut self, label: &Name, given: &[(Name, Expr)]) -> Option<ValueId> {
        let fields = |label: &Name| {
            self.scope.find(label, false).iter().filter_map(|export| match export.entity {
                Entity::Value(id) if matches!(self.world[id].role, Role::Field(_) | Role::SynonymField(_)) => {
                    Some((id, export.parent))
                }
                _ => None,
            })
        };
        let mut found: Vec<_> = fields(label).collect();
        if found.len() > 1 {
            found.retain(|(_, owner)| given.iter().all(|(other, _)| fields(other).any(|(_, own)| own == *owner)));
        }
        if let [(only, _)] = found[..] {
            return Some(only);
        }
        if self.global(label, false) != Target::Unresolved {
            self.error(label.span, format!("`{label}` is not a field of a record"));
        }
        None
    }

    /// `r { x = e }` is `let v = e in case r of C _ y -> C v y`, for each constructor that has the fields.
    pub fn update(&mut self, mut record: Expr, mut fields: Vec<(Name, Expr)>, span: Span) -> Expr {
        self.expression(&mut record);
        fields.iter_mut().for_each(|(_, value)| self.expression(value));
        let Some(labels) = fields.iter().map(|(label, _)| self.label(label, &fields)).collect::<Option<Vec<ValueId>>>()
        else {
            return record;
        };
        let mut given = FxHashMap::default();
        for index in (0..labels.len()).filter(|index| given.insert(labels[*index], *index).is_some()) {
            self.error(fields[index].0.span, format!("the field `{}` is given twice", fields[index].0));
        }
        let candidates = match labels.first().map(|first| &self.world[*first].role) {
            Some(Role::Field(owner)) => self.world.constructors(*owner),
            Some(Role::SynonymField(synonym)) => std::slice::from_ref(synonym),
            _ => &[],
        };
        let described = candidates.iter().filter_map(|id| Some((*id, self.world.fields(*id)?.0.to_vec())));
        let fitting: Vec<_> = described
            .filter(|(_, own)| own.iter().filter(|label| given.contains_key(label)).count() == given.len())
            .collect();
        if fitting.is_empty() {
            self.error(
                span,
                if labels.is_empty() { "this update names no field" } else { "no constructor has all these fields" },
            );
        }
        let mut shared = Bindings::default();
        for (label, value) in fields.iter_mut().filter(|_| fitting.len() > 1) {
            let name = self.invent(&label.text, value.span);
            let value = std::mem::replace(value, name.expression());
            shared.groups.push(Group { is_recursive: false, parts: vec![vec![shared.bindings.len()]] });
            shared.bindings.push(Binding::Function(name, vec![Clause::plain(Vec::new(), value, span)]));
        }
        let mut clauses = Vec::new();
        for (id, own) in fitting {
            self.note_pattern(id);
            self.expression(&mut self.resolved(id, span));
            let old: Vec<Expr> =
                own.iter().map(|label| self.invent(self.world[*label].name.as_str(), span).expression()).collect();
            let new = own.iter().zip(&old).map(|(label, old)| match given.get(label).copied() {
                Some(index) if shared.bindings.is_empty() => fields[index].1.take(),
                Some(index) => fields[index].1.clone(),
                None => old.clone(),
            });
            let result = self.resolved(id, span).applied_to(new.collect(), span);
            clauses.push(Clause::plain(
                vec![self.resolved(id, record.span).applied_to(old, record.span)],
                result,
                span,
            ));
        }
        let case = Expr { span, form: Form::Case(record.into(), clauses, "record update") };
        Expr { span, form: Form::Let(shared.into(), case.into()) }
    }
}
