//! What a service is, and how a row of `table` becomes one.

use std::ops::Deref;

use super::Host;
use super::table::SERVICES;
use crate::stop::Stop;

/// A row of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Service(u16);

pub struct Definition {
    /// That of its primitive.
    pub name: &'static str,
    pub operands: &'static [Kind],
    /// What it gives besides the state token, which it gives if it takes it. `State` is nothing.
    pub result: Kind,
    /// There is an operand for each kind but `State`.
    pub serve: fn(&mut Host<'_>, &[Operand<'_>]) -> Result<Reply, Stop>,
}

/// The representations that cross to the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Double,
    Float,
    Bytes,
    String,
    State,
}

/// An operand of a service: the bits of a number, or the contents of a string or byte array.
#[derive(Clone, Copy, Debug, Default)]
pub struct Operand<'a> {
    pub bits: u64,
    pub bytes: &'a [u8],
}

/// The result of a service: the bits of a number, or the contents of a new byte array.
pub enum Reply {
    Bits(u64),
    Bytes(Vec<u8>),
}

impl Service {
    pub fn all() -> impl Iterator<Item = Service> {
        (0..SERVICES.len() as u16).map(Service)
    }

    /// Native code names the definition by this, so that an executable has only the services that it uses.
    pub fn symbol(self) -> String {
        format!("stgc.{}", self.name)
    }
}

impl Deref for Service {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        SERVICES[usize::from(self.0)]
    }
}

/// What a service's function may return if its row says `T`: that, or else a reason to end the run.
pub trait Outcome<T> {
    fn into_result(self) -> Result<T, Stop>;
}

impl<T> Outcome<T> for T {
    fn into_result(self) -> Result<T, Stop> {
        Ok(self)
    }
}

impl<T> Outcome<T> for Result<T, Stop> {
    fn into_result(self) -> Result<T, Stop> {
        self
    }
}

/// Makes the table from rows of the form `"name#" (Operand, …) -> Result = function;`.
///
/// The function takes an `i64`, `f64`, `f32` or `&[u8]` for each operand, and the `Host` in place of the state token.
/// So a service without the token cannot have an effect.
macro_rules! services {
    ($($name:literal ($($operand:ident),*) -> $result:ident = $function:expr;)*) => {
        pub static SERVICES: &[&Definition] = &[$({
            // SAFETY: no other symbol has such a name.
            #[allow(unsafe_code)]
            #[unsafe(export_name = concat!("stgc.", $name))]
            static ROW: Definition = Definition {
                name: $name,
                operands: &[$(Kind::$operand),*],
                result: Kind::$result,
                #[allow(unused_mut, unused_variables, clippy::redundant_closure_call)]
                serve: |host, operands| {
                    let mut operands = operands.iter().copied();
                    let mut next = || operands.next().unwrap_or_default();
                    let outcome = $function($(services!(@take $operand, next(), host)),*);
                    Outcome::into_result(outcome).map(services!(@give $result))
                },
            };
            &ROW
        }),*];
    };
    (@take Word, $operand:expr, $host:ident) => { $operand.bits as i64 };
    (@take Double, $operand:expr, $host:ident) => { f64::from_bits($operand.bits) };
    (@take Float, $operand:expr, $host:ident) => { f32::from_bits($operand.bits as u32) };
    (@take Bytes, $operand:expr, $host:ident) => { $operand.bytes };
    (@take String, $operand:expr, $host:ident) => { $operand.bytes };
    (@take State, $operand:expr, $host:ident) => { $host };
    (@give Word) => { |word: i64| Reply::Bits(word as u64) };
    (@give Double) => { |real: f64| Reply::Bits(real.to_bits()) };
    (@give Float) => { |real: f32| Reply::Bits(real.to_bits().into()) };
    (@give Bytes) => { Reply::Bytes };
    (@give State) => { |(): ()| Reply::Bits(0) };
}

pub(super) use services;
