//! Makes a `Value` of what an engine prints.
//!
//! # Reading a result
//!
//! Every engine can already print `main` in full, in bounded space, with one `put…#` for each token. The reader
//! listens to those, so it knows no engine's heap. A program may call `put…#` too, so each of its own calls is
//! announced by a text that is no token.

use std::collections::HashSet;
use std::sync::Arc;

use stgc_rts::host::Listener;
use stgc_rts::stop::Stop;
use stgc_stg::syntax::{Atom, Expr, Literal, Program, Rep, Tables};
use stgc_stg::text;

use super::value::{Constructor, Value};

const ANNOUNCEMENT: &str = "\0";

/// About what a constructor takes besides its fields, with the overhead of the allocator.
const CONSTRUCTOR_BYTES: usize = 96;

pub fn announce_output(mut program: Program) -> Program {
    program.bindings.iter_mut().for_each(|binding| announce_in(&mut binding.body, &mut program.tables));
    program
}

fn announce_in(expression: &mut Expr, tables: &mut Tables) {
    if let Expr::Primitive(primitive, operands, site) = expression
        && primitive.name.starts_with("put")
    {
        let (site, after) = (*site, tables.fresh("s", Rep::Any, *site));
        let before = std::mem::replace(&mut operands[1], after.into());
        let announcement = Expr::primitive("putString#", [Atom::string(ANNOUNCEMENT), before], site);
        *expression = announcement.then(after, expression.take(), site);
    } else {
        expression.children_mut().into_iter().for_each(|child| announce_in(child, tables));
    }
}

/// It takes the announcements, and gives the tokens of the result to `reader`. The rest goes on to the output.
pub fn listener(mut reader: Option<&mut Reader>) -> Listener<'_> {
    let mut is_announced = false;
    Box::new(move |text| match &mut reader {
        _ if std::mem::take(&mut is_announced) => Ok(false),
        _ if text == ANNOUNCEMENT.as_bytes() => {
            is_announced = true;
            Ok(true)
        }
        Some(reader) => reader.read(&String::from_utf8_lossy(text.trim_ascii())).map(|()| true),
        None => Ok(false),
    })
}

pub struct Reader {
    /// The constructors that await more fields, each with the place of its first in `fields`.
    open: Vec<(Arc<str>, usize)>,
    fields: Vec<Value>,
    /// A constructor that comes next takes the values after it: it follows a parenthesis, or is the whole result.
    is_opening: bool,
    names: HashSet<Arc<str>>,
    spare_bytes: usize,
}

impl Reader {
    pub fn new(limit: usize) -> Reader {
        Reader { open: Vec::new(), fields: Vec::new(), is_opening: true, names: HashSet::new(), spare_bytes: limit }
    }

    fn read(&mut self, token: &str) -> Result<(), Stop> {
        match token {
            "" => {}
            "(" => self.is_opening = true,
            ")" => self.close(),
            _ if token.starts_with(char::is_uppercase) => {
                self.spend(CONSTRUCTOR_BYTES)?;
                let name = self.names.get(token).cloned().unwrap_or_else(|| {
                    let name = Arc::<str>::from(token);
                    self.names.insert(name.clone());
                    name
                });
                self.open.push((name, self.fields.len()));
                if !std::mem::take(&mut self.is_opening) {
                    self.close();
                }
            }
            _ => {
                self.spend(token.len())?;
                self.fields.push(leaf(token));
            }
        }
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Stop> {
        self.spare_bytes = self.spare_bytes.checked_sub(size_of::<Value>() + bytes).ok_or(Stop::HeapExhausted)?;
        Ok(())
    }

    fn close(&mut self) {
        if let Some((name, first)) = self.open.pop() {
            let constructor = Constructor::new(name, self.fields.drain(first..).collect());
            self.fields.push(Value::Constructor(constructor));
        }
    }

    /// The value, if the tokens made exactly one.
    pub fn finish(mut self) -> Option<Value> {
        self.close();
        self.fields.pop().filter(|_| self.fields.is_empty() && self.open.is_empty())
    }
}

fn leaf(token: &str) -> Value {
    // Most are integers, which are not worth starting the lexer for.
    let integer = token.strip_suffix('#').and_then(|digits| digits.parse().ok());
    match integer.map(Literal::Word).or_else(|| text::literal(token)) {
        Some(Literal::Word(value)) => Value::Integer(value),
        Some(Literal::Double(value)) => Value::Double(value),
        Some(Literal::Float(value)) => Value::Float(value),
        Some(Literal::String(text)) => Value::String(Arc::unwrap_or_clone(text)),
        None if token == "<function>" => Value::Function,
        None => Value::Opaque(token.trim_matches(['<', '>']).into()),
    }
}
