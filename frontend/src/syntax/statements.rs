//! Statements, and the blocks of them.

use stgc_stg::diagnostic::Diagnostic;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;

impl Parser {
    pub fn do_block(&mut self, block: Option<Block>) -> Result<Form> {
        let keyword = self.previous();
        let statements = self.items(true, if block.is_some() { Self::action_and_uses } else { Self::action_alone })?;
        let span = match statements.last().map(|(last, _)| last) {
            Some(Statement::Plain(last)) if !matches!(last.form, Form::Block(Block::Recursive, _)) => {
                return Ok(match block {
                    Some(block) => Form::Block(block, statements),
                    None => Form::Do(statements.into_iter().map(|(statement, _)| statement).collect()),
                });
            }
            // What stopped the block short is then the real error.
            Some(_) if !self.is_cut_short() && !self.at(")") && !self.at("where") => {
                return Err(self.expected("the next statement"));
            }
            Some(Statement::Bind(pattern, action)) => cover(pattern.span, action.span),
            _ => keyword,
        };
        Err(Diagnostic::new(span, "a `do` block has to end in an expression")
            .hint("end it with an action, such as `return ()`")
            .into())
    }

    fn action_alone(&mut self) -> Result<(Statement, Uses)> {
        Ok((self.action()?, Uses::new()))
    }

    fn action_and_uses(&mut self) -> Result<(Statement, Uses)> {
        let (first, statement) = (self.position, self.action()?);
        let start = if let Statement::Bind(_, source) = &statement { source.span.start } else { 0 };
        let uses = self.input.tokens[first..=self.position].array_windows().filter(|[token, next]| {
            let is_name = matches!(token.kind, Kind::Variable | Kind::Operator) && token.qualifier.is_none();
            token.span.start >= start && (is_name || [&*token.text, &*next.text] == ["..", "}"])
        });
        Ok((statement, uses.map(|[token, _]| token.text).collect()))
    }

    /// A statement of a `do` block.
    fn action(&mut self) -> Result<Statement> {
        let (start, starts_line) = (self.here(), self.ahead(0).starts_line);
        if self.eat("rec") {
            let form = Form::Block(Block::Recursive, self.nested(|this| this.items(false, Self::action_alone))?);
            return Ok(Statement::Plain(Expr { form, span: self.since(start) }));
        }
        match self.statement()? {
            Statement::Plain(Expr { span, form: Form::Name(_) | Form::Apply(..) | Form::Tuple(_) })
                if starts_line && self.at("=") =>
            {
                let error = Diagnostic::new(span, "a definition in a `do` block needs `let`");
                Err(error.hint("put `let` before this, or use `<-` for the result of an action").into())
            }
            statement => Ok(statement),
        }
    }

    pub fn statement(&mut self) -> Result<Statement> {
        let start = self.here();
        if self.eat("let") {
            let bindings = self.bindings()?;
            if !self.at("in") {
                return Ok(Statement::Let(bindings.into()));
            }
            return Ok(Statement::Plain(Expr { form: self.let_body(bindings)?, span: self.since(start) }));
        }
        let expression = if self.at_generator() { self.pattern(Self::expression)? } else { self.expression()? };
        Ok(if self.eat("<-") { Statement::Bind(expression, self.expression()?) } else { Statement::Plain(expression) })
    }
}
