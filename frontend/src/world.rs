//! All that is known of the modules compiled so far. The library's part is decoded an entry at a time.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::ast::tuple_name;
use crate::core::{Core, Local};
use crate::symbol::Symbol;
use crate::types::{Predicate, STAR, Type, Variable};

pub const MAX_TUPLE: usize = 62;

/// The module whose exports are all that the compiler itself refers to.
pub const SYNTAX_MODULE: &str = "Internal.Syntax";

/// A variable, a constructor, or something that the compiler defines for a class or an instance.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ValueId(pub u32);

/// A type constructor, a synonym or a class.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct TypeId(pub u32);

impl TypeId {
    pub const STAR: TypeId = TypeId(0);
    pub const CONSTRAINT: TypeId = TypeId(1);
    pub const ARROW: TypeId = TypeId(2);
    pub const LIST: TypeId = TypeId(3);

    pub fn tuple(size: usize) -> TypeId {
        TypeId(4 + size as u32)
    }

    pub fn tuple_size(self) -> Option<usize> {
        (self.0 as usize).checked_sub(4).filter(|size| *size <= MAX_TUPLE)
    }
}

impl ValueId {
    pub const NIL: ValueId = ValueId(0);
    pub const CONS: ValueId = ValueId(1);

    pub fn tuple(size: usize) -> ValueId {
        ValueId(2 + size as u32)
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Fixity {
    pub precedence: u8,
    pub side: Side,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Side {
    Left,
    Right,
    Neither,
}

impl Fixity {
    pub const DEFAULT: Fixity = Fixity { precedence: 9, side: Side::Left };
}

impl std::fmt::Display for Fixity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let keyword = match self.side {
            Side::Left => "infixl",
            Side::Right => "infixr",
            Side::Neither => "infix",
        };
        write!(f, "{keyword} {}", self.precedence)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Value {
    pub name: Symbol,
    pub fixity: Fixity,
    /// It has none until it has been declared or inferred.
    pub ty: Option<Type>,
    pub role: Role,
    pub is_noinline: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Role {
    Variable,
    Constructor(Constructor),
    Field(TypeId),
    /// Its definition is its builder, if it has one.
    Synonym(PatternSynonym),
    /// A field of this pattern synonym.
    SynonymField(ValueId),
    /// A method or a superclass, with its place in the dictionary.
    Selector(TypeId, usize),
    /// Makes an instance's dictionary from those of its context. So does each of the fields, for its part.
    Dictionary {
        head: TypeId,
        context: usize,
        fields: Vec<ValueId>,
    },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Constructor {
    pub owner: TypeId,
    pub labels: Vec<ValueId>,
    /// The number of dictionaries that it holds, ahead of its fields.
    pub dictionaries: usize,
    pub strictness: Vec<bool>,
    pub is_infix: bool,
    /// A match against it tells something of the types of what is round it.
    pub refines: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct PatternSynonym {
    /// It takes the value, a function of the fields, and what to give if there is no match.
    pub matcher: ValueId,
    pub arity: usize,
    pub labels: Vec<ValueId>,
    pub has_builder: bool,
}

/// What `coerce` may do to an argument of a type, from most to least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum TypeRole {
    Phantom,
    Representational,
    Nominal,
}

/// The parameters of a class at some positions settle those at others.
#[derive(Clone, Serialize, Deserialize)]
pub struct Dependency {
    pub from: Vec<usize>,
    pub to: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
pub struct TypeInfo {
    pub name: Symbol,
    pub fixity: Fixity,
    pub kind: Type,
    pub parameters: Vec<Variable>,
    /// By parameter.
    pub roles: Vec<TypeRole>,
    pub shape: Shape,
    /// By class, those whose first type has this at its head. A class has those whose first type is a variable,
    /// and all of them if it has dependencies.
    pub instances: BTreeMap<TypeId, Vec<Instance>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Shape {
    Data(Vec<ValueId>),
    Newtype(ValueId),
    /// It has no body until that has been checked.
    Synonym(Option<Type>),
    Class(Class),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    /// The constructor of its dictionaries, whose fields are the superclasses and then the methods.
    pub dictionary: ValueId,
    /// Each with its selector.
    pub superclasses: Vec<(Predicate, ValueId)>,
    /// Each with its default.
    pub methods: Vec<(ValueId, Option<ValueId>)>,
    pub dependencies: Vec<Dependency>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Instance {
    pub variables: Vec<Variable>,
    pub context: Vec<Predicate>,
    pub head: Predicate,
    pub dictionary: ValueId,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Entity {
    Value(ValueId),
    Type(TypeId),
}

/// Something that a module defines or exports.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub name: Symbol,
    pub entity: Entity,
    /// The type or class of a constructor, field or method.
    pub parent: Option<TypeId>,
}

pub struct Table<T> {
    stored: Vec<&'static [u8]>,
    cells: Vec<OnceCell<Box<T>>>,
}

impl<T: Serialize + DeserializeOwned> Table<T> {
    fn decode(stored: Vec<&'static [u8]>) -> Table<T> {
        Table { cells: stored.iter().map(|_| OnceCell::new()).collect(), stored }
    }

    fn encode(&self) -> Vec<Vec<u8>> {
        (0..self.cells.len())
            .map(|index| postcard::to_stdvec(self.get(index)).expect("it can all be encoded"))
            .collect()
    }

    pub fn get(&self, index: usize) -> &T {
        self.cells[index].get_or_init(|| postcard::from_bytes(self.stored[index]).expect("this build encoded it"))
    }

    pub fn get_mut(&mut self, index: usize) -> &mut T {
        self.get(index);
        self.cells[index].get_mut().expect("it has just been decoded")
    }

    pub fn push(&mut self, entry: T) -> u32 {
        self.cells.push(Box::new(entry).into());
        self.cells.len() as u32 - 1
    }
}

pub struct World {
    values: Table<Value>,
    /// By value. A constructor has none.
    definitions: Table<Option<Core>>,
    types: Table<TypeInfo>,
    /// By the position of the module's name in `modules`.
    pub exports: Table<Vec<Export>>,
    pub modules: Vec<Symbol>,
    /// The number of variables, of types or values, that have been made.
    counter: u32,
    /// How many values and types the library has.
    pub library_values: u32,
    pub library_types: u32,
    wired: OnceCell<FxHashMap<(&'static str, bool), Entity>>,
}

type Stored<Bytes> = ([Vec<Bytes>; 4], Vec<Symbol>, u32);

impl World {
    /// A world with only the types that have syntax of their own.
    pub fn new() -> World {
        let mut world = World::with(Default::default());
        ["*", "Constraint"].into_iter().for_each(|name| _ = world.add_type(Symbol::new(name), Shape::Data(Vec::new())));
        world.add_builtin(Symbol::new("->"), 2, |_, _| Vec::new());
        world.add_builtin(Symbol::new("[]"), 1, |parameters, list| {
            vec![(Symbol::new("[]"), Vec::new()), (Symbol::new(":"), vec![parameters[0].clone(), list.clone()])]
        });
        world[ValueId::CONS].fixity = Fixity { precedence: 5, side: Side::Right };
        for size in 0..=MAX_TUPLE {
            world.add_builtin(tuple_name(size), size, |parameters, _| vec![(tuple_name(size), parameters.into())]);
        }
        world
    }

    fn add_builtin(
        &mut self,
        name: Symbol,
        arity: usize,
        variants: impl Fn(&[Type], &Type) -> Vec<(Symbol, Vec<Type>)>,
    ) {
        let owner = self.add_type(name, Shape::Data(Vec::new()));
        let parameters: Vec<Variable> =
            (0..arity).map(|index| self.fresh_variable(Symbol::new(&format!("t{index}")))).collect();
        let arguments: Vec<Type> = parameters.iter().copied().map(Type::Variable).collect();
        let result = Type::applied(owner, arguments.clone());
        let constructors = variants(&arguments, &result).into_iter().map(|(name, fields)| {
            let constructor = Constructor {
                owner,
                labels: Vec::new(),
                dictionaries: 0,
                strictness: vec![false; fields.len()],
                is_infix: false,
                refines: false,
            };
            let id = self.add_value(name, Role::Constructor(constructor));
            self[id].ty = Some(Type::forall(parameters.clone(), Vec::new(), Type::function(fields, result.clone())));
            id
        });
        let shape = Shape::Data(constructors.collect());
        self[owner] = TypeInfo {
            name,
            fixity: Fixity::DEFAULT,
            kind: Type::function(vec![STAR; arity], STAR),
            roles: vec![TypeRole::Representational; arity],
            parameters,
            shape,
            instances: BTreeMap::new(),
        };
    }

    /// The world of a library that `encode` gave.
    pub fn decode(bytes: &'static [u8]) -> World {
        World::with(postcard::from_bytes(bytes).expect("this build encoded it"))
    }

    fn with(([values, definitions, types, exports], modules, counter): Stored<&'static [u8]>) -> World {
        World {
            library_values: values.len() as u32,
            library_types: types.len() as u32,
            values: Table::decode(values),
            definitions: Table::decode(definitions),
            types: Table::decode(types),
            exports: Table::decode(exports),
            modules,
            counter,
            wired: OnceCell::new(),
        }
    }

    pub fn encode(&self) -> Vec<u8> {
        let tables = [self.values.encode(), self.definitions.encode(), self.types.encode(), self.exports.encode()];
        let stored: Stored<Vec<u8>> = (tables, self.modules.clone(), self.counter);
        postcard::to_stdvec(&stored).expect("it can all be encoded")
    }

    pub fn add_value(&mut self, name: Symbol, role: Role) -> ValueId {
        self.definitions.push(None);
        ValueId(self.values.push(Value { name, fixity: Fixity::DEFAULT, ty: None, role, is_noinline: false }))
    }

    pub fn add_type(&mut self, name: Symbol, shape: Shape) -> TypeId {
        TypeId(self.types.push(TypeInfo {
            name,
            fixity: Fixity::DEFAULT,
            kind: STAR,
            roles: Vec::new(),
            parameters: Vec::new(),
            shape,
            instances: BTreeMap::new(),
        }))
    }

    pub fn define(&mut self, id: ValueId, core: Core) {
        *self.definitions.get_mut(id.0 as usize) = Some(core);
    }

    pub fn definition(&self, id: ValueId) -> Option<&Core> {
        self.definitions.get(id.0 as usize).as_ref()
    }

    pub fn fresh_variable(&mut self, name: Symbol) -> Variable {
        self.counter += 1;
        Variable { id: self.counter, name, level: 0 }
    }

    pub fn fresh_local(&mut self, name: Symbol) -> Local {
        self.counter += 1;
        Local { id: self.counter, name }
    }

    pub fn syntax_exports(&self) -> &[Export] {
        let index = self.modules.iter().position(|module| **module == *SYNTAX_MODULE);
        self.exports.get(index.expect("the library has that module"))
    }

    fn wired(&self, name: &str, is_type: bool) -> Option<Entity> {
        let key = |export: &Export| (export.name.as_str(), matches!(export.entity, Entity::Type(_)));
        let table = self
            .wired
            .get_or_init(|| self.syntax_exports().iter().map(|export| (key(export), export.entity)).collect());
        table.get(&(name, is_type)).copied()
    }

    /// A value of the library that the compiler refers to.
    pub fn value_named(&self, name: &str) -> ValueId {
        let Some(Entity::Value(id)) = self.wired(name, false) else { panic!("{SYNTAX_MODULE} lacks `{name}`") };
        id
    }

    pub fn type_named(&self, name: &str) -> TypeId {
        let Some(Entity::Type(id)) = self.wired(name, true) else { panic!("{SYNTAX_MODULE} lacks `{name}`") };
        id
    }

    pub fn are_fields_of_two_types(&self, entities: [Entity; 2]) -> bool {
        let owners = entities.map(|entity| match entity {
            Entity::Value(id) if let Role::Field(owner) = self[id].role => Some(owner),
            _ => None,
        });
        matches!(owners, [Some(first), Some(second)] if first != second)
    }

    pub fn constructor(&self, id: ValueId) -> Option<&Constructor> {
        if let Role::Constructor(constructor) = &self[id].role { Some(constructor) } else { None }
    }

    /// The labels and the number of the fields of a constructor or a pattern synonym.
    pub fn fields(&self, id: ValueId) -> Option<(&[ValueId], usize)> {
        match &self[id].role {
            Role::Constructor(constructor) => Some((&constructor.labels, constructor.strictness.len())),
            Role::Synonym(synonym) => Some((&synonym.labels, synonym.arity)),
            _ => None,
        }
    }

    pub fn class(&self, id: TypeId) -> Option<&Class> {
        if let Shape::Class(class) = &self[id].shape { Some(class) } else { None }
    }

    pub fn constructors(&self, id: TypeId) -> &[ValueId] {
        match &self[id].shape {
            Shape::Data(constructors) => constructors,
            Shape::Newtype(only) | Shape::Class(Class { dictionary: only, .. }) => std::slice::from_ref(only),
            Shape::Synonym(_) => &[],
        }
    }

    /// The instances of `class` that `home` keeps.
    pub fn instances(&self, home: TypeId, class: TypeId) -> &[Instance] {
        self[home].instances.get(&class).map_or(&[], Vec::as_slice)
    }

    pub fn is_newtype(&self, id: TypeId) -> bool {
        matches!(self[id].shape, Shape::Newtype(_))
    }

    /// The types of a constructor's fields, in terms of its owner's parameters and its own variables.
    pub fn field_types(&self, id: ValueId) -> Vec<Type> {
        let (mut ty, mut fields) = (self[id].ty.as_ref(), Vec::new());
        if let Some(Type::Forall(scheme)) = ty {
            ty = Some(&scheme.body);
        }
        while let Some(Type::Function(pair)) = ty {
            fields.push(pair[0].clone());
            ty = Some(&pair[1]);
        }
        fields
    }

    /// The variables of a constructor that are not its owner's.
    pub fn existentials(&self, id: ValueId) -> Vec<Variable> {
        let (Some(Type::Forall(scheme)), Some(constructor)) = (&self[id].ty, self.constructor(id)) else {
            return Vec::new();
        };
        let is_own =
            |variable: &&Variable| self[constructor.owner].parameters.iter().all(|other| other.id != variable.id);
        scheme.variables.iter().filter(is_own).copied().collect()
    }
}

macro_rules! indexed {
    ($($id:ty => $table:ident: $entry:ty;)*) => {$(
        impl Index<$id> for World {
            type Output = $entry;

            fn index(&self, id: $id) -> &$entry {
                self.$table.get(id.0 as usize)
            }
        }

        impl IndexMut<$id> for World {
            fn index_mut(&mut self, id: $id) -> &mut $entry {
                self.$table.get_mut(id.0 as usize)
            }
        }
    )*};
}

indexed! {
    ValueId => values: Value;
    TypeId => types: TypeInfo;
}
