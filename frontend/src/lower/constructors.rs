//! Data types in STG. A strict field holds an evaluated pointer, or for a number the number itself.

use stgc_stg::syntax::*;

use super::{Lowerer, spell};
use crate::types::Type;
use crate::world::{Shape, ValueId};

/// So many newtypes are looked through, which may form a cycle.
const MAX_NEWTYPES: usize = 20;

impl Lowerer<'_> {
    pub fn constructor(&mut self, id: ValueId) -> Con {
        let owner = self.world.constructor(id).expect("it is a constructor").owner;
        if !self.constructors.contains_key(&id) {
            let name = capitalised(&self.world[owner].name);
            let family = self.tables.new_family(name);
            for member in self.world.constructors(owner) {
                self.tables.families[family].refines |= self.world.constructor(*member).is_some_and(|own| own.refines);
                let mut name: Name = capitalised(&self.world[*member].name).into();
                while !self.constructor_names.insert(name.clone()) {
                    name = format!("{name}_{}", member.0).into();
                }
                let fields = self.fields(*member);
                let con = self.tables.constructors.push(Constructor { name, fields, family: None, tag: 0 });
                self.tables.enrol(con, family);
                self.constructors.insert(*member, con);
            }
        }
        self.constructors[&id]
    }

    fn fields(&self, id: ValueId) -> Vec<Field> {
        let (info, types) = (self.world.constructor(id).expect("it is a constructor"), self.world.field_types(id));
        let lazy = Field { rep: Rep::Pointer, strict: false };
        let own = info.strictness.iter().enumerate().map(|(index, is_strict)| {
            match is_strict.then(|| self.unboxed(&types[index], 0)) {
                Some(Some(rep)) => Field { rep, strict: false },
                _ => Field { strict: *is_strict, ..lazy },
            }
        });
        std::iter::repeat_n(lazy, info.dictionaries).chain(own).collect()
    }

    fn unboxed(&self, ty: &Type, depth: usize) -> Option<Rep> {
        let Type::Constructor(id) = ty.spine().0 else { return None };
        match self.world[id].shape {
            Shape::Newtype(only) if depth < MAX_NEWTYPES => self.unboxed(&self.world.field_types(only)[0], depth + 1),
            _ => self.boxes.iter().find(|(_, _, boxed)| *boxed == id).map(|(rep, ..)| *rep),
        }
    }

    pub fn box_of(&self, rep: Rep) -> Con {
        self.boxes.iter().find(|(known, ..)| *known == rep).expect("Haskell has a box for it").1
    }

    /// A closure that holds an unboxed value.
    pub fn boxed(&mut self, variable: Var, value: Atom) -> Binding {
        Binding::plain(
            variable,
            Vec::new(),
            Expr::Construct(self.box_of(self.tables.rep_of(&value)), [value].into(), self.site),
        )
    }

    /// `case boxed of Box payload -> body`
    pub fn unbox(&mut self, boxed: Expr, payload: Var, body: Expr) -> Expr {
        let pattern = Pattern::Constructor(self.box_of(self.tables.variables[payload].rep));
        self.tables.case(
            boxed,
            Rep::Pointer,
            vec![Alternative { pattern, fields: vec![payload], body }],
            None,
            self.site,
        )
    }

    /// Applies a constructor. Each argument is an atom that fits its field, or an expression to evaluate for it.
    pub fn construct(&mut self, con: Con, arguments: Vec<Result<Atom, Expr>>) -> Expr {
        let (mut atoms, mut evaluations) = (Vec::new(), Vec::new());
        for (index, argument) in arguments.into_iter().enumerate() {
            atoms.push(argument.unwrap_or_else(|expression| {
                let value = self.fresh("field", self.tables.constructors[con].fields[index].rep);
                evaluations.push((expression, value));
                value.into()
            }));
        }
        evaluations.into_iter().rfold(Expr::Construct(con, atoms.into(), self.site), |body, (expression, value)| {
            match self.tables.variables[value].rep {
                Rep::Pointer => expression.then(value, body, self.site),
                _ => self.unbox(expression, value, body),
            }
        })
    }

    /// The closure of a constructor that is used without all its arguments.
    pub fn constructor_function(&mut self, variable: Var, id: ValueId) -> Binding {
        if self.is_newtype_constructor(id) {
            let value = self.fresh("value", Rep::Pointer);
            return Binding::plain(variable, vec![value], Expr::variable(value, self.site));
        }
        let con = self.constructor(id);
        let fields = self.tables.constructors[con].fields.clone();
        let parameters: Vec<Var> = fields.iter().map(|_| self.fresh("field", Rep::Pointer)).collect();
        let arguments = fields.iter().zip(&parameters).map(|(field, parameter)| {
            if is_lazy(field) { Ok((*parameter).into()) } else { Err(Expr::variable(*parameter, self.site)) }
        });
        let body = self.construct(con, arguments.collect());
        Binding::plain(variable, parameters, body)
    }

    pub fn is_newtype_constructor(&self, id: ValueId) -> bool {
        self.world.constructor(id).is_some_and(|constructor| self.world.is_newtype(constructor.owner))
    }
}

pub fn is_lazy(field: &Field) -> bool {
    field.rep == Rep::Pointer && !field.strict
}

fn capitalised(name: &str) -> String {
    let spelled = spell(name);
    if spelled.starts_with(char::is_uppercase) { spelled } else { format!("Op_{spelled}") }
}
