//! Types as a diagnostic shows them.

use super::Checker;
use crate::types::Type;
use crate::world::{TypeId, World};

/// Beyond this a type is cut short.
const MAX_LENGTH: usize = 400;

struct Printer<'a> {
    world: &'a World,
    /// The unknowns met so far. Each is named by its position.
    unknowns: Vec<u32>,
    text: String,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Whole,
    BeforeArrow,
    Argument,
}

impl Checker<'_> {
    /// An unknown has the same name in all of them.
    pub fn show<const N: usize>(&self, types: [&Type; N]) -> [String; N] {
        let mut printer = Printer { world: self.world, unknowns: Vec::new(), text: String::new() };
        types.map(|ty| {
            printer.print(&self.zonk(ty), Position::Whole);
            std::mem::take(&mut printer.text)
        })
    }
}

impl Printer<'_> {
    fn print(&mut self, ty: &Type, position: Position) {
        if self.text.len() > MAX_LENGTH {
            return self.text += if self.text.ends_with('…') { "" } else { "…" };
        }
        let (mut head, mut arguments) = (ty, Vec::new());
        while let Type::Apply(pair) | Type::Alias(pair) = head {
            arguments.extend(matches!(head, Type::Apply(_)).then_some(&pair[1]));
            head = &pair[0];
        }
        arguments.reverse();
        match head {
            Type::Constructor(TypeId::LIST) if arguments.len() == 1 => self.enclosed("[", &arguments, "]"),
            Type::Constructor(id) if id.tuple_size() == Some(arguments.len()) => self.enclosed("(", &arguments, ")"),
            _ if position == Position::Argument && !arguments.is_empty() => self.enclosed("(", &[ty], ")"),
            Type::Function(_) | Type::Forall(_) if position > Position::Whole => self.enclosed("(", &[ty], ")"),
            _ => {
                self.head(head);
                for argument in arguments {
                    self.text += " ";
                    self.print(argument, Position::Argument);
                }
            }
        }
    }

    fn head(&mut self, head: &Type) {
        match head {
            Type::Constructor(TypeId::ARROW) => self.text += "(->)",
            Type::Constructor(id) => self.text += &self.world[*id].name,
            Type::Variable(variable) => self.text += &variable.name,
            Type::Unknown(id) => {
                let number = self.unknowns.iter().position(|known| known == id).unwrap_or(self.unknowns.len());
                self.unknowns.extend((number == self.unknowns.len()).then_some(*id));
                self.text += &format!("t{number}");
            }
            Type::Function(pair) => {
                self.print(&pair[0], Position::BeforeArrow);
                self.text += " -> ";
                self.print(&pair[1], Position::Whole);
            }
            Type::Forall(scheme) => {
                self.text += &format!(
                    "forall{}. ",
                    scheme.variables.iter().map(|variable| format!(" {}", variable.name)).collect::<String>()
                );
                for predicate in &scheme.context {
                    self.print(&predicate.as_type(), Position::BeforeArrow);
                    self.text += " => ";
                }
                self.print(&scheme.body, Position::Whole);
            }
            Type::Apply(_) | Type::Alias(_) => unreachable!("these are no heads"),
        }
    }

    fn enclosed(&mut self, opening: &str, parts: &[&Type], closing: &str) {
        self.text += opening;
        for (index, part) in parts.iter().enumerate() {
            self.text += if index == 0 { "" } else { ", " };
            self.print(part, Position::Whole);
        }
        self.text += closing;
    }
}
