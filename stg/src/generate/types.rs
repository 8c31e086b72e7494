//! The types that guide generation, and the literals of the unboxed ones.

use std::rc::Rc;

use stgc_rts::host::literal;

use super::Generator;
use crate::syntax::Rep;

#[derive(Clone, PartialEq)]
pub enum Type {
    Unboxed(Rep),
    Data(usize),
    List(Rc<Type>),
    Stream(Rc<Type>),
    Pair(Rc<[Type; 2]>),
    Function(Rc<Type>, Rc<Type>),
    /// Only a result has this type.
    Tuple(Rc<[Type]>),
}

pub const WORD: Type = Type::Unboxed(Rep::Word);

/// The box of an integer is the first data type of every program.
pub const INT: Type = Type::Data(0);

pub type DataType = Vec<Variant>;

#[derive(Clone)]
pub struct Variant {
    pub name: String,
    pub fields: Vec<Type>,
    /// Its first field must be evaluated.
    pub is_strict: bool,
    pub is_declared: bool,
}

const WORDS: [i64; 18] = [
    0,
    -1,
    63,
    64,
    127,
    128,
    255,
    256,
    -16,
    -17,
    65535,
    1 << 31,
    -(1 << 31),
    1 << 32,
    (1 << 53) + 1,
    i64::MAX,
    i64::MIN,
    i64::MIN + 1,
];
const REALS: [f64; 12] =
    [0.0, -0.0, 1.0, -1.0, 0.1, 1e-310, 1e-40, 3e38, 9.3e18, f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
const STRINGS: [&str; 4] = ["", "a", "λ \"x\"\n", "more than one word"];

impl Type {
    pub fn function(parameters: &[Type], result: &Type) -> Type {
        parameters
            .iter()
            .rev()
            .fold(result.clone(), |result, parameter| Type::Function(parameter.clone().into(), result.into()))
    }

    /// The type itself, and then its result after each further argument.
    pub fn results(&self) -> impl Iterator<Item = &Type> {
        std::iter::successors(Some(self), |ty| if let Type::Function(_, result) = ty { Some(result) } else { None })
    }

    pub fn parameters(&self) -> Vec<Type> {
        self.results()
            .filter_map(|ty| if let Type::Function(parameter, _) = ty { Some((**parameter).clone()) } else { None })
            .collect()
    }

    pub fn rep(&self) -> Rep {
        match self {
            Type::Unboxed(rep) => *rep,
            Type::Tuple(_) => Rep::Any,
            _ => Rep::Pointer,
        }
    }

    pub fn is_lifted(&self) -> bool {
        self.rep() == Rep::Pointer
    }

    pub fn is_printable(&self) -> bool {
        match self {
            Type::Stream(_) | Type::Tuple(_) => false,
            Type::List(element) => element.is_printable(),
            Type::Pair(parts) => parts.iter().all(Type::is_printable),
            _ => true,
        }
    }
}

impl Generator {
    /// Invents the program's data types, and gives the text of those that are declared.
    pub fn declarations(&mut self) -> String {
        self.data_types.push(vec![Variant {
            name: "Int#".into(),
            fields: vec![WORD],
            is_strict: false,
            is_declared: false,
        }]);
        let mut text = String::new();
        for number in 1..self.random.usize(2..5) {
            let (is_declared, count) = (self.one_in(3), self.pick(&[1, 2, 2, 3, 5, 7, 9]));
            let variants: DataType = (0..count).map(|_| self.variant(is_declared)).collect();
            if is_declared {
                let declared: Vec<String> = variants.iter().map(|variant| self.declaration(variant)).collect();
                text += &format!("data T{number} = {};\n", declared.join(" | "));
            }
            self.data_types.push(variants);
        }
        text
    }

    fn variant(&mut self, is_declared: bool) -> Variant {
        let count = self.pick(&[0, 0, 1, 1, 2, 2, 3, 6]);
        let fields: Vec<Type> =
            (0..count).map(|_| if self.one_in(8) { self.function_type(1) } else { self.printable_type(1) }).collect();
        let is_strict = is_declared && fields.first().is_some_and(Type::is_lifted) && self.one_in(2);
        Variant { name: self.name("C"), fields, is_strict, is_declared }
    }

    fn declaration(&mut self, variant: &Variant) -> String {
        let fields = variant.fields.iter().enumerate().map(|(index, field)| match index {
            0 if variant.is_strict => " !ptr".into(),
            _ => format!(" {}", if self.one_in(4) { "_" } else { field.rep().name() }),
        });
        variant.name.clone() + &fields.collect::<String>()
    }

    pub fn variants(&self, ty: &Type) -> Vec<Variant> {
        let variant =
            |name: &str, fields: Vec<Type>| Variant { name: name.into(), fields, is_strict: false, is_declared: false };
        match ty {
            Type::Data(number) => self.data_types[*number].clone(),
            Type::List(element) => vec![variant("Nil", vec![]), variant("Cons", vec![(**element).clone(), ty.clone()])],
            Type::Stream(element) => vec![variant("More", vec![(**element).clone(), ty.clone()])],
            Type::Pair(parts) => vec![variant("Pair", parts.to_vec())],
            _ => Vec::new(),
        }
    }

    pub fn printable_type(&mut self, depth: usize) -> Type {
        match self.random.u8(..if depth == 0 { 11 } else { 15 }) {
            0..3 => WORD,
            3 => Type::Unboxed(Rep::Double),
            4 => Type::Unboxed(self.pick(&[Rep::Double, Rep::Float, Rep::Float, Rep::Float, Rep::String, Rep::State])),
            5..8 => INT,
            8..11 => Type::Data(self.random.usize(..self.data_types.len())),
            11..14 => Type::List(self.printable_type(depth - 1).into()),
            _ => Type::Pair([(); 2].map(|()| self.printable_type(depth - 1)).into()),
        }
    }

    /// The type of a variable. One that is already in scope makes it likelier that variables are used.
    pub fn value_type(&mut self, depth: usize) -> Type {
        match self.random.u8(..12) {
            0..4 if !self.scope.is_empty() && depth > 0 => self.scope[self.random.usize(..self.scope.len())].ty.clone(),
            4..6 if depth > 0 => self.function_type(depth - 1),
            6 if depth > 0 => Type::Stream(self.printable_type(0).into()),
            _ => self.printable_type(depth),
        }
    }

    pub fn lifted_type(&mut self, depth: usize) -> Type {
        std::iter::repeat_with(|| self.value_type(depth)).find(Type::is_lifted).unwrap_or(INT)
    }

    pub fn result_type(&mut self, depth: usize) -> Type {
        if self.one_in(6) { Type::Tuple(self.some_types(0, 0).into()) } else { self.value_type(depth) }
    }

    pub fn function_type(&mut self, depth: usize) -> Type {
        Type::function(&self.some_types(1, depth), &self.result_type(depth))
    }

    /// Usually a few, and sometimes more of one class than there are registers for.
    pub fn some_types(&mut self, least: usize, depth: usize) -> Vec<Type> {
        if !self.one_in(8) {
            return (0..self.random.usize(least..4)).map(|_| self.value_type(depth)).collect();
        }
        let common = self.pick(&[WORD, INT, Type::Unboxed(Rep::Double), Type::Unboxed(Rep::Float)]);
        (0..self.random.usize(5..14))
            .map(|_| if self.one_in(4) { self.printable_type(0) } else { common.clone() })
            .collect()
    }

    pub fn literal(&mut self, rep: Rep) -> Option<String> {
        let real = if self.one_in(4) { self.pick(&REALS) } else { f64::from(self.random.i32(-999..999)) / 64.0 };
        Some(match rep {
            Rep::Word if self.one_in(4) => literal::integer(self.pick(&WORDS)),
            Rep::Word if self.one_in(6) => literal::integer(self.random.i64(..)),
            Rep::Word => literal::integer(self.random.i64(-3..12)),
            Rep::Double => literal::double(real),
            Rep::Float => literal::float(real as f32),
            Rep::String => literal::string(self.pick(&STRINGS)),
            _ => return None,
        })
    }
}
