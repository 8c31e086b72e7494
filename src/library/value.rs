//! The result of a program. Nothing here recurses, since a list is as deep as it is long.

use std::fmt;
use std::sync::Arc;

use stgc_rts::host::literal;

/// A value that has been evaluated in full. It displays as `stgc run` prints it.
///
/// However deep it is, it can be cloned, compared, displayed and dropped on a small stack.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A constructor with its fields.
    Constructor(Constructor),
    /// An unboxed integer or character.
    Integer(i64),
    /// An unboxed number of 64 bits.
    Double(f64),
    /// An unboxed number of 32 bits.
    Float(f32),
    /// A string literal.
    String(String),
    /// A function or a partial application.
    Function,
    /// Something whose contents are not read: `tuple`, `state`, `bytes`, `array` or `cell`.
    Opaque(String),
}

/// A constructor with its fields. Clones share them.
#[derive(Clone)]
pub struct Constructor(Arc<Node>);

struct Node {
    name: Arc<str>,
    fields: Vec<Value>,
}

impl Value {
    /// The name and the fields, in a form that suits `match`.
    ///
    /// ```
    /// use stgc::{Options, Program, Value};
    ///
    /// let value = Program::parse("answer", r"main = \ -> Int# 42#")?.evaluate(&Options::new())?;
    /// assert!(matches!(value.as_constructor(), Some(("Int#", [Value::Integer(42)]))));
    /// # Ok::<(), stgc::Error>(())
    /// ```
    pub fn as_constructor(&self) -> Option<(&str, &[Value])> {
        match self {
            Value::Constructor(constructor) => Some((constructor.name(), constructor.fields())),
            _ => None,
        }
    }

    /// The elements, if this is a list made of `cons`, with two fields, and `nil`, with none.
    pub fn as_list(&self, cons: &str, nil: &str) -> Option<Vec<&Value>> {
        let (mut elements, mut rest) = (Vec::new(), self);
        loop {
            match rest.as_constructor()? {
                (name, []) if name == nil => return Some(elements),
                (name, [head, tail]) if name == cons => {
                    elements.push(head);
                    rest = tail;
                }
                _ => return None,
            }
        }
    }
}

impl Constructor {
    pub(super) fn new(name: Arc<str>, fields: Vec<Value>) -> Constructor {
        Constructor(Arc::new(Node { name, fields }))
    }

    /// Its name in the program.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Its fields, from left to right.
    pub fn fields(&self) -> &[Value] {
        &self.0.fields
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        while let Some(field) = self.fields.pop() {
            if let Value::Constructor(Constructor(shared)) = field
                && let Some(mut node) = Arc::into_inner(shared)
            {
                self.fields.append(&mut node.fields);
            }
        }
    }
}

impl PartialEq for Constructor {
    fn eq(&self, other: &Constructor) -> bool {
        let mut pending = vec![(self, other)];
        while let Some((left, right)) = pending.pop() {
            if (left.name(), left.fields().len()) != (right.name(), right.fields().len()) {
                return false;
            }
            for pair in left.fields().iter().zip(right.fields()) {
                match pair {
                    (Value::Constructor(left), Value::Constructor(right)) => pending.push((left, right)),
                    (left, right) if left != right => return false,
                    _ => {}
                }
            }
        }
        true
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Constructor(constructor) => constructor.fmt(f),
            Value::Integer(value) => f.write_str(&literal::integer(*value)),
            Value::Double(value) => f.write_str(&literal::double(*value)),
            Value::Float(value) => f.write_str(&literal::float(*value)),
            Value::String(text) => f.write_str(&literal::string(text)),
            Value::Function => f.write_str("<function>"),
            Value::Opaque(kind) => write!(f, "<{kind}>"),
        }
    }
}

impl fmt::Display for Constructor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())?;
        let mut open = vec![self.fields().iter()];
        while let Some(fields) = open.last_mut() {
            match fields.next() {
                Some(Value::Constructor(inner)) if !inner.fields().is_empty() => {
                    write!(f, " ({}", inner.name())?;
                    open.push(inner.fields().iter());
                }
                Some(leaf) => write!(f, " {leaf}")?,
                None => {
                    open.pop();
                    f.write_str(if open.is_empty() { "" } else { ")" })?;
                }
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Constructor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
