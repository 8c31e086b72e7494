//! The transcendental functions. Native code calls them directly, as they touch neither heap nor host.

use crate::system;

/// One function at both widths. Those of one operand ignore the second.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Implementation {
    pub double: extern "C" fn(f64, f64) -> f64,
    pub float: extern "C" fn(f32, f32) -> f32,
}

/// A row has one body for both widths, or one for each.
macro_rules! functions {
    ($($name:ident = |$x:ident, $y:tt| $double:expr $(, $float:expr)?;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Math { $($name),* }

        /// The implementations, indexed by `Math`.
        pub const IMPLEMENTATIONS: [Implementation; [$(Math::$name),*].len()] = [$({
            extern "C" fn double($x: f64, $y: f64) -> f64 { $double }
            extern "C" fn float($x: f32, $y: f32) -> f32 { functions!(@first $($float,)? $double) }
            Implementation { double, float }
        }),*];
    };
    (@first $body:expr $(, $other:expr)?) => { $body };
}

functions! {
    Exp = |x, _| x.exp();
    Log = |x, _| x.ln();
    Sin = |x, _| x.sin();
    Cos = |x, _| x.cos();
    Tan = |x, _| x.tan();
    Asin = |x, _| x.asin();
    Acos = |x, _| x.acos();
    Atan = |x, _| x.atan();
    Sinh = |x, _| x.sinh();
    Cosh = |x, _| x.cosh();
    Tanh = |x, _| x.tanh();
    Asinh = |x, _| system::asinh(x), system::asinhf(x);
    Acosh = |x, _| system::acosh(x), system::acoshf(x);
    Atanh = |x, _| system::atanh(x), system::atanhf(x);
    Log1p = |x, _| x.ln_1p();
    Expm1 = |x, _| x.exp_m1();
    Power = |x, y| x.powf(y);
}
