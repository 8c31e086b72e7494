//! Types and patterns, as messages show them.

use super::Checker;
use crate::ast::{Form, Pattern};
use crate::symbol::Symbol;
use crate::types::Type;
use crate::world::{TypeId, World};

/// Beyond this a type is cut short.
const MAX_LENGTH: usize = 400;

struct Printer<'a> {
    world: &'a World,
    /// The unknowns met so far. Each is named by its position.
    unknowns: Vec<u32>,
    /// The names of variables, which no unknown may have.
    taken: Vec<Symbol>,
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
        let (types, mut taken) = (types.map(|ty| self.abridged(ty, &mut { MAX_LENGTH })), Vec::new());
        for ty in &types {
            ty.any(&mut |leaf| {
                taken.extend(if let Type::Variable(variable) = leaf { Some(variable.name) } else { None });
                false
            });
        }
        let mut printer = Printer { world: self.world, unknowns: Vec::new(), taken, text: String::new() };
        types.map(|ty| {
            printer.print(&ty, Position::Whole);
            std::mem::take(&mut printer.text)
        })
    }

    /// The type as it is now known. Only the unknowns that will be seen are looked into, as it may be vast.
    fn abridged(&self, ty: &Type, budget: &mut usize) -> Type {
        ty.rewrite(&mut |leaf| {
            let solution = self.solution(leaf).filter(|_| *budget > 0)?;
            *budget -= usize::from(!matches!(solution, Type::Unknown(_)));
            Some(self.abridged(solution, budget))
        })
    }

    /// A pattern as GHC writes it when a match fails.
    pub fn show_pattern(&self, pattern: &Pattern) -> String {
        let mut text = String::new();
        self.write_pattern(pattern, Position::Whole, &mut text);
        text
    }

    fn write_pattern(&self, pattern: &Pattern, position: Position, text: &mut String) {
        let mut write = |opening: &str, parts: &[Pattern], separator: &str, inner: Position, closing: &str| {
            *text += opening;
            for (index, part) in parts.iter().enumerate() {
                if text.len() <= MAX_LENGTH {
                    *text += if index == 0 { "" } else { separator };
                    self.write_pattern(part, inner, text);
                }
            }
            *text += closing;
        };
        let [opening, closing] = if position == Position::Argument { ["(", ")"] } else { ["", ""] };
        let only = std::slice::from_ref;
        match &pattern.form {
            Form::Wildcard => *text += "_",
            Form::Name(name) => *text += &name.to_string(),
            Form::As(name, inner) => write(&format!("{name}@"), only(inner), "", Position::Argument, ""),
            Form::Lazy(inner) => write("~", only(inner), "", Position::Argument, ""),
            Form::Bang(inner) if position == Position::Whole => self.write_pattern(inner, position, text),
            Form::Bang(inner) => write("!", only(inner), "", Position::Argument, ""),
            Form::List(parts) => write("[", parts, ", ", Position::Whole, "]"),
            Form::Apply(head, parts) if let Form::Name(name) = &head.form => match () {
                () if name.text.starts_with('(') => write("(", parts, ", ", Position::Whole, ")"),
                () if name.text.is_operator() => write(opening, parts, &format!(" {name} "), Position::Whole, closing),
                () => write(&format!("{opening}{name} "), parts, " ", Position::Argument, closing),
            },
            _ => {
                let file = self.sources.file_of(pattern.span);
                let rest = file.text.get((pattern.span.start - file.start) as usize..).unwrap_or_default();
                let length = pattern.span.end.saturating_sub(pattern.span.start) as usize;
                *text += &rest[..rest.floor_char_boundary(length.min(MAX_LENGTH))];
            }
        }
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
            Type::Constructor(id) if *id == self.world.type_named("Holds") => self.print(arguments[0], position),
            Type::Constructor(TypeId::LIST) if arguments.len() == 1 => self.enclosed("[", &arguments, "]"),
            Type::Constructor(id) if id.tuple_size() == Some(arguments.len()) => self.enclosed("(", &arguments, ")"),
            _ if position == Position::Argument && !arguments.is_empty() => self.enclosed("(", &[ty], ")"),
            Type::Constructor(id) if arguments.len() == 2 && self.world[*id].name.is_operator() => {
                self.print(arguments[0], Position::BeforeArrow);
                self.text += &format!(" {} ", self.world[*id].name);
                self.print(arguments[1], Position::BeforeArrow);
            }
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
            Type::Constructor(id) if *id != TypeId::STAR && self.world[*id].name.is_operator() => {
                self.text += &format!("({})", self.world[*id].name)
            }
            Type::Constructor(id) => self.text += &self.world[*id].name,
            Type::Variable(variable) => self.text += &variable.name,
            Type::Unknown(id) => {
                let number = self.unknowns.iter().position(|known| known == id).unwrap_or(self.unknowns.len());
                self.unknowns.extend((number == self.unknowns.len()).then_some(*id));
                let names =
                    (0..).flat_map(|round| ('a'..='z').map(move |letter| format!("{letter}{}", "'".repeat(round))));
                self.text.extend(names.filter(|name| !self.taken.iter().any(|taken| **taken == **name)).nth(number));
            }
            Type::Function(pair) => {
                self.print(&pair[0], Position::BeforeArrow);
                self.text += " -> ";
                self.print(&pair[1], Position::Whole);
            }
            Type::Forall(scheme) => {
                let variables: String = scheme.variables.iter().map(|variable| format!(" {}", variable.name)).collect();
                self.text.extend((!variables.is_empty()).then(|| format!("forall{variables}. ")));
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
