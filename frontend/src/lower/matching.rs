//! Compiles pattern matching to `case`, a column at a time, from the left.
//!
//! Rows whose first patterns are alike form a run, which one `case` serves. Where a run fails it jumps to the code of
//! the rows after it. That is a join point, so no code is copied, and it is left out where nothing jumps there.

use rustc_hash::FxHashMap;
use stgc_stg::syntax::{self as stg, ANONYMOUS, Alternative, Binding, Case, Expr, Group, Rep, Var};

use super::Lowerer;
use super::expressions::{Failure, with_closures};
use crate::core::{self, Core, Local, Pattern};

const WILDCARD: &Pattern = &Pattern::Wildcard;

struct Row<'w> {
    /// The first pattern is last, as is the first of the variables that they are matched against.
    patterns: Vec<&'w Pattern>,
    /// The variables of lazy patterns, which are bound once the row has matched.
    delayed: Vec<&'w [(Local, Core)]>,
    body: &'w Core,
}

impl<'w> Row<'w> {
    fn first(&self) -> &'w Pattern {
        self.patterns.last().copied().unwrap_or(WILDCARD)
    }

    fn joins(&self, other: &Row<'w>) -> bool {
        matches!(
            (self.first(), other.first()),
            (Pattern::Constructor(..), Pattern::Constructor(..))
                | (Pattern::Field(..), Pattern::Field(..))
                | (Pattern::Int(_), Pattern::Int(_))
                | (Pattern::Wildcard, Pattern::Wildcard)
        ) && !self.patterns.is_empty()
    }
}

/// Whether matching this starts by evaluating the value.
fn is_forcing(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Bind(_, inner) => is_forcing(inner),
        Pattern::Constructor(..) | Pattern::Field(..) | Pattern::Int(_) | Pattern::Bang(_) => true,
        Pattern::Wildcard | Pattern::Equals(_) | Pattern::Lazy(..) | Pattern::All(_) | Pattern::View(..) => false,
    }
}

/// The rows by `key`, in the order in which each key first comes.
fn grouped<'w, K: Copy + Eq + std::hash::Hash>(
    rows: Vec<Row<'w>>,
    key: impl Fn(&mut Row<'w>) -> K,
) -> Vec<(K, Vec<Row<'w>>)> {
    let (mut groups, mut positions) = (Vec::<(K, Vec<Row>)>::new(), FxHashMap::default());
    for mut row in rows {
        let key = key(&mut row);
        let position = *positions.entry(key).or_insert_with(|| {
            groups.push((key, Vec::new()));
            groups.len() - 1
        });
        groups[position].1.push(row);
    }
    groups
}

impl<'w> Lowerer<'w> {
    pub fn matching(
        &mut self,
        subjects: &'w [Core],
        rows: &'w [core::Row],
        otherwise: &'w Core,
        failure: Failure,
    ) -> Expr {
        let is_forced = matches!(subjects, [only] if rows.is_empty() || !matches!(only, Core::Local(_)))
            && rows.first().is_none_or(|row| is_forcing(&row.patterns[0]));
        let (mut closures, mut scrutinee) = (Vec::new(), None);
        let variables: Vec<Var> = if is_forced {
            scrutinee = Some(self.expression(&subjects[0], None));
            vec![self.fresh(ANONYMOUS, Rep::Pointer)]
        } else {
            subjects.iter().rev().map(|subject| self.atom(subject, &mut closures)).collect()
        };
        let rows = rows
            .iter()
            .map(|row| Row { patterns: row.patterns.iter().rev().collect(), delayed: Vec::new(), body: &row.body })
            .collect();
        let matched = if let Core::Fail = otherwise {
            self.rows(&variables, rows, failure)
        } else {
            let label = self.fresh("otherwise", Rep::Any);
            let matched = self.rows(&variables, rows, Some(label));
            let rest = self.targets.contains(&label).then(|| self.expression(otherwise, failure));
            with_label(label, rest, matched)
        };
        match (scrutinee, matched) {
            // One `case` does for two, where the second only looks at what the first found.
            (Some(scrutinee), Expr::Case(inner)) if self.is_inspection(&inner, variables[0]) => {
                Expr::Case(Case { scrutinee, binder: variables[0], ..*inner }.into())
            }
            (Some(scrutinee), matched) => scrutinee.then(variables[0], matched, self.site),
            (None, matched) => with_closures(closures, false, matched),
        }
    }

    /// Whether `case` is one that `rows` made to branch on `variable`. Nothing uses the binder of those.
    fn is_inspection(&self, case: &Case, variable: Var) -> bool {
        !case.alternatives.is_empty()
            && matches!(&case.scrutinee, Expr::Apply(head, atoms, _) if *head == variable && atoms.is_empty())
            && self.inspections.contains(&case.binder)
    }

    fn inspect(&mut self, variable: Var, alternatives: Vec<Alternative>, default: Option<Expr>) -> Expr {
        self.inspections.insert(self.tables.variables.next_key());
        self.tables.case(
            Expr::variable(variable, self.site),
            self.tables.variables[variable].rep,
            alternatives,
            default,
            self.site,
        )
    }

    fn rows(&mut self, variables: &[Var], mut rows: Vec<Row<'w>>, failure: Failure) -> Expr {
        if let Some(variable) = variables.last() {
            rows.iter_mut().for_each(|row| self.bind_first(row, *variable));
        }
        let mut runs: Vec<Vec<Row>> = Vec::new();
        for row in rows {
            match runs.last_mut() {
                Some(run) if run[0].joins(&row) || matches!(run[0].first(), Pattern::Bang(_)) => run.push(row),
                _ => runs.push(vec![row]),
            }
        }
        let (count, mut compiled) = (runs.len(), Vec::new());
        for (index, run) in runs.into_iter().enumerate() {
            let label = (index + 1 < count).then(|| self.fresh("next", Rep::Any));
            compiled.push((self.run(variables, run, label.or(failure)), label));
            if label.is_some_and(|label| !self.targets.contains(&label)) {
                break;
            }
        }
        let Some((last, _)) = compiled.pop() else { return self.jump(failure) };
        compiled.into_iter().rfold(last, |rest, (run, label)| {
            with_label(label.expect("a run has one unless it is the last"), Some(rest), run)
        })
    }

    /// Gives the variables of a row's first pattern their value, and leaves the test that is under them.
    fn bind_first(&mut self, row: &mut Row<'w>, variable: Var) {
        while let Some(first) = row.patterns.last_mut() {
            let (Pattern::Bind(local, _) | Pattern::Lazy(local, _)) = *first else { break };
            self.locals.insert(*local, variable);
            if matches!(&*self.tables.variables[variable].name, ANONYMOUS | "field") {
                self.tables.variables[variable].name = super::variable_name(&local.name).into();
            }
            *first = match *first {
                Pattern::Bind(_, inner) => inner,
                Pattern::Lazy(_, parts) => {
                    row.delayed.push(parts);
                    WILDCARD
                }
                other => other,
            };
        }
    }

    fn run(&mut self, variables: &[Var], mut rows: Vec<Row<'w>>, failure: Failure) -> Expr {
        let Some((&variable, others)) = variables.split_last() else {
            return self.with_delayed(&rows[0].delayed, |this| this.expression(rows[0].body, failure));
        };
        match rows[0].first() {
            Pattern::Constructor(..) | Pattern::Field(..) => self.constructors(variable, others, rows, failure),
            Pattern::Int(_) => self.integers(variable, others, rows, failure),
            Pattern::Bang(_) => {
                for first in rows.iter_mut().filter_map(|row| row.patterns.last_mut()) {
                    *first = if let Pattern::Bang(inner) = *first { inner } else { *first };
                }
                let value = self.fresh(ANONYMOUS, Rep::Pointer);
                let rest = self.rows(&[others, &[value]].concat(), rows, failure);
                Expr::variable(variable, self.site).then(value, rest, self.site)
            }
            // Such a row joins no other, so it may have columns of its own.
            Pattern::All(parts) => {
                rows[0].patterns.splice(others.len().., parts.iter().rev());
                self.rows(&[others, &vec![variable; parts.len()]].concat(), rows, failure)
            }
            Pattern::View(view, inner) => self.with_delayed(&std::mem::take(&mut rows[0].delayed), |this| {
                let (mut closures, viewed) = (Vec::new(), this.fresh(ANONYMOUS, Rep::Pointer));
                let call = Expr::Apply(this.atom(view, &mut closures), [variable.into()].into(), this.site);
                rows[0].patterns[others.len()] = inner;
                let rest = this.rows(&[others, &[viewed]].concat(), rows, failure);
                if is_forcing(inner) {
                    return with_closures(closures, false, call.then(viewed, rest, this.site));
                }
                let thunk = Binding { updatable: true, ..Binding::plain(viewed, Vec::new(), call) };
                with_closures(closures, false, with_closures(vec![thunk], false, rest))
            }),
            first => {
                rows.iter_mut().for_each(|row| _ = row.patterns.pop());
                let rest = self.rows(others, rows, failure);
                if let Pattern::Equals(parts) = first { self.equals(variable, parts, rest, failure) } else { rest }
            }
        }
    }

    /// Binds the variables of lazy patterns round `body`. Through a view, one may use another.
    fn with_delayed(&mut self, delayed: &[&'w [(Local, Core)]], body: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let has_view =
            |(_, part): &(Local, Core)| matches!(part, Core::Match { rows, .. } if rows[0].patterns[0].has_view());
        let groups: Vec<_> = delayed.iter().map(|parts| (self.closures(parts), parts.iter().any(has_view))).collect();
        groups
            .into_iter()
            .rfold(body(self), |body, (closures, is_recursive)| with_closures(closures, is_recursive, body))
    }

    fn equals(&mut self, variable: Var, [function, constant]: &'w [Core; 2], rest: Expr, failure: Failure) -> Expr {
        let mut closures = Vec::new();
        let (function, constant) = (self.atom(function, &mut closures), self.atom(constant, &mut closures));
        let test =
            with_closures(closures, false, Expr::Apply(function, [variable.into(), constant.into()].into(), self.site));
        let pattern = stg::Pattern::Constructor(self.constructor(self.world.value_named("True")));
        let default = self.jump(failure);
        self.tables.case(
            test,
            Rep::Pointer,
            vec![Alternative { pattern, fields: Vec::new(), body: rest }],
            Some(default),
            self.site,
        )
    }

    fn integers(&mut self, variable: Var, others: &[Var], rows: Vec<Row<'w>>, failure: Failure) -> Expr {
        let groups = grouped(rows, |row| {
            if let Some(Pattern::Int(value)) = row.patterns.pop() { *value } else { unreachable!("a run is all alike") }
        });
        let alternatives = groups.into_iter().map(|(value, rows)| Alternative {
            pattern: stg::Pattern::Word(value),
            fields: Vec::new(),
            body: self.rows(others, rows, failure),
        });
        let (alternatives, number, default) =
            (alternatives.collect(), self.fresh("number", Rep::Word), self.jump(failure));
        let body = self.inspect(number, alternatives, Some(default));
        let pattern = stg::Pattern::Constructor(self.box_of(Rep::Word));
        self.inspect(variable, vec![Alternative { pattern, fields: vec![number], body }], None)
    }

    fn constructors(&mut self, variable: Var, others: &[Var], rows: Vec<Row<'w>>, failure: Failure) -> Expr {
        let groups = grouped(rows, |row| match row.patterns.pop() {
            Some(Pattern::Constructor(id, fields)) => {
                row.patterns.extend(fields.iter().rev());
                *id
            }
            Some(Pattern::Field(id, index, field)) => {
                let size = self.world.constructor(*id).map_or(0, |info| info.dictionaries + info.strictness.len());
                row.patterns.extend((0..size).rev().map(|other| if other == *index { &**field } else { WILDCARD }));
                *id
            }
            _ => unreachable!("a run is all alike"),
        });
        let (mut alternatives, mut siblings) = (Vec::new(), 0);
        for (id, rows) in groups {
            let con = self.constructor(id);
            let reps: Vec<Rep> = self.tables.constructors[con].fields.iter().map(|field| field.rep).collect();
            let fields: Vec<Var> = reps.iter().map(|rep| self.fresh("field", *rep)).collect();
            let (mut inner, mut boxes) = (others.to_vec(), Vec::new());
            for (field, rep) in fields.iter().zip(reps).rev() {
                let is_needed = rep != Rep::Pointer
                    && rows.iter().any(|row| !matches!(row.patterns[inner.len()], Pattern::Wildcard));
                inner.push(if is_needed { self.fresh("field", Rep::Pointer) } else { *field });
                boxes.extend(is_needed.then(|| self.boxed(inner[inner.len() - 1], (*field).into())));
            }
            siblings =
                self.tables.constructors[con].family.map_or(0, |family| self.tables.families[family].members.len());
            let body = with_closures(boxes, false, self.rows(&inner, rows, failure));
            alternatives.push(Alternative { pattern: stg::Pattern::Constructor(con), fields, body });
        }
        let default = (alternatives.len() < siblings).then(|| self.jump(failure));
        self.inspect(variable, alternatives, default)
    }
}

fn with_label(label: Var, code: Option<Expr>, body: Expr) -> Expr {
    match code {
        Some(code) => {
            Expr::Join(Group { recursive: false, bindings: vec![Binding::plain(label, Vec::new(), code)], body }.into())
        }
        None => body,
    }
}
