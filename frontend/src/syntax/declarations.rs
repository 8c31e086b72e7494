//! Signatures, fixities, and the equations of functions and patterns.

use stgc_stg::diagnostic::Diagnostic;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::world::{Fixity, Side};

impl Parser {
    pub fn bindings(&mut self) -> Result<Bindings> {
        let (mut bindings, mut continues) = (Bindings::default(), false);
        self.stacked(|this| {
            let item =
                |this: &mut Self| this.declaration(&mut bindings, continues).map(|is_clause| continues = is_clause);
            this.nested(|this| this.block(false, item)).map(|()| bindings.bindings.len())
        })?;
        Ok(bindings)
    }

    /// Adds a declaration, and tells whether it is a clause that the next may add to.
    pub fn declaration(&mut self, bindings: &mut Bindings, follows_clause: bool) -> Result<bool> {
        let start = self.here();
        if self.reserved().starts_with("infix") {
            return self.fixity(bindings).map(|()| false);
        }
        if self.at("default") && self.blocks.len() > 1 && &*self.ahead(2).text != "=" {
            self.eat_with("default", "DefaultSignatures", "a signature for a default method")?;
            let name = self.variable_name()?;
            self.expect("::")?;
            bindings.default_signatures.push((name, self.type_expression()?));
            return Ok(false);
        } else if matches!(self.reserved(), "type" | "data") && self.ahead(1).kind == Kind::Constructor {
            return Err(self.unsupported("a type inside a class, an instance or an expression", "TypeFamilies"));
        }
        let after_name = self.ahead(if self.at_enclosed_operator() { 3 } else { 1 });
        if matches!(&*after_name.text, "::" | ",") {
            let names = self.separated(",", Self::variable_name)?;
            self.expect("::")?;
            let ty = self.type_expression()?;
            bindings.signatures.extend(names.iter().map(|name| (*name, ty.clone())));
            if names.len() == 1 && self.at("=") {
                let clause = Clause { body: self.body("=")?, span: self.since(start), patterns: Vec::new() };
                bindings.bindings.push(Binding::Function(names[0], vec![clause]));
            }
            return Ok(false);
        }
        let left = self.pattern(Self::operators)?;
        if self.is_cut_short() {
            let error = Diagnostic::new(left.span, "this is an expression, where a declaration has to be");
            return Err(error
                .hint("a definition has `=`, and a line that goes on from the one above needs more indentation")
                .into());
        }
        if self.at("::") {
            let error = Diagnostic::new(left.span, "a signature is for variables alone");
            return Err(error.hint("give each variable its own, as in `x :: Int`").into());
        }
        let body = self.body("=")?;
        let (name, patterns) = match function_head(left) {
            Ok(head) => head,
            Err(pattern) => {
                bindings.bindings.push(Binding::Pattern(pattern, body, self.since(start), Vec::new()));
                return Ok(false);
            }
        };
        let (is_clause, clause) = (!patterns.is_empty(), Clause { span: self.since(start), patterns, body });
        match bindings.bindings.last_mut() {
            Some(Binding::Function(earlier, clauses)) if follows_clause && earlier.text == name.text => {
                clauses.push(clause)
            }
            _ => bindings.bindings.push(Binding::Function(name, vec![clause])),
        }
        Ok(is_clause)
    }

    pub fn variable_name(&mut self) -> Result<Name> {
        let name = self.value_name()?;
        if name.text.is_constructor() || name.qualifier.is_some() {
            return Err(Diagnostic::new(name.span, format!("expected a variable, found `{name}`")).into());
        }
        Ok(name)
    }

    fn fixity(&mut self, bindings: &mut Bindings) -> Result<()> {
        let side = match &*self.advance().text {
            "infixl" => Side::Left,
            "infixr" => Side::Right,
            _ => Side::Neither,
        };
        let mut precedence = 9;
        if let Kind::Literal(index) = self.kind() {
            let number = if let Literal::Integer(digits) = &self.input.literals[index as usize] {
                digits.parse().ok()
            } else {
                None
            };
            precedence = number
                .filter(|number| *number <= 9)
                .ok_or_else(|| Diagnostic::new(self.here(), "a precedence is from 0 to 9"))?;
            self.advance();
        }
        let operators = self.separated(",", |this| this.operator()?.ok_or_else(|| this.expected("an operator")))?;
        bindings.fixities.extend(operators.into_iter().map(|operator| (operator, Fixity { precedence, side })));
        Ok(())
    }

    /// What follows the patterns of a clause.
    pub fn body(&mut self, arrow: &str) -> Result<Body> {
        let branches = if self.eat(arrow) { vec![(Vec::new(), self.expression()?)] } else { self.guarded(arrow)? };
        Ok(Body { branches, wheres: self.eat("where").then(|| self.bindings().map(Box::new)).transpose()? })
    }

    pub fn guarded(&mut self, arrow: &str) -> Result<Vec<(Vec<Statement>, Expr)>> {
        self.guarded_from(0, arrow)
    }

    /// A guard that starts a line belongs to what is round these, if it is to the left of `column`.
    pub fn guarded_from(&mut self, column: u32, arrow: &str) -> Result<Vec<(Vec<Statement>, Expr)>> {
        let mut branches = Vec::new();
        self.stacked(|this| {
            while (!this.ahead(0).starts_line || this.ahead(0).column >= column) && this.eat("|") {
                let guards = this.sequence(Self::statement)?;
                this.expect(arrow)?;
                branches.push((guards, this.expression()?));
            }
            Ok(branches.len())
        })?;
        if branches.is_empty() { Err(self.expected(&format!("`{arrow}`"))) } else { Ok(branches) }
    }
}

/// The function that the left side of an equation defines, and its patterns. Otherwise that is a pattern itself.
fn function_head(left: Expr) -> std::result::Result<(Name, Vec<Pattern>), Pattern> {
    let span = left.span;
    match left.form {
        Form::Name(name) if !name.text.is_constructor() => Ok((name, Vec::new())),
        Form::Apply(head, arguments) => match function_head(*head) {
            Ok((name, earlier)) => Ok((name, earlier.into_iter().chain(arguments).collect())),
            Err(head) => Err(head.applied_to(arguments, span)),
        },
        Form::Operators(mut links) => {
            let defined = links.iter().enumerate().find_map(|(index, link)| match link {
                Link::Operator(name) if !name.text.is_constructor() => Some((index, *name)),
                _ => None,
            });
            let Some((index, name)) = defined else { return Err(Expr { span, form: Form::Operators(links) }) };
            let right = links.split_off(index + 1);
            links.pop();
            let operand = |(side, mut links): (Side, Vec<Link>)| match &mut links[..] {
                [Link::Operand(only)] => only.take(),
                _ => Expr { span, form: Form::Beside(side, links) },
            };
            Ok((name, [(Side::Left, links), (Side::Right, right)].map(operand).into()))
        }
        form => Err(Expr { span, form }),
    }
}
