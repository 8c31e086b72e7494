//! Expressions, and so patterns too.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::Result;
use super::layout::Parser;
use super::lexer::Kind;
use crate::ast::*;
use crate::symbol::Symbol;

fn chain(mut links: Vec<Link>, span: Span) -> Expr {
    match &mut links[..] {
        [Link::Operand(only)] => only.take(),
        _ => Expr { span, form: Form::Operators(links) },
    }
}

impl Parser {
    pub fn expression(&mut self) -> Result<Expr> {
        let expression = self.operators()?;
        self.typed(expression)
    }

    fn typed(&mut self, expression: Expr) -> Result<Expr> {
        if !self.eat("::") {
            return Ok(expression);
        }
        let ty = self.type_expression()?;
        Ok(Expr { span: self.since(expression.span), form: Form::Typed(expression.into(), ty.into()) })
    }

    pub fn operators(&mut self) -> Result<Expr> {
        let (start, links) = (self.here(), self.links(Vec::new(), false)?);
        Ok(chain(links, self.since(start)))
    }

    /// Operands with operators between them. In a section, the last operand may be missing.
    fn links(&mut self, mut links: Vec<Link>, may_be_section: bool) -> Result<Vec<Link>> {
        self.stacked(|this| {
            loop {
                if this.at_word("-") {
                    links.push(Link::Negation(this.advance().span));
                }
                links.push(Link::Operand(this.nested(Self::operand)?));
                let Some(operator) = this.operator()? else { break };
                links.push(Link::Operator(operator));
                if may_be_section && this.at(")") {
                    break;
                }
            }
            Ok(links.len() / 2)
        })?;
        Ok(links)
    }

    pub fn operator(&mut self) -> Result<Option<Name>> {
        if !self.eat("`") {
            return Ok((self.kind() == Kind::Operator).then(|| self.advance()));
        }
        let name = if self.kind() == Kind::Constructor { self.advance() } else { self.take(Kind::Variable, "a name")? };
        self.expect("`").map(|()| Some(name))
    }

    fn operand(&mut self) -> Result<Expr> {
        let start = self.here();
        let parse: fn(&mut Self) -> Result<Form> = match self.reserved() {
            "\\" => Self::lambda,
            "let" => |this| this.bindings().and_then(|bindings| this.let_body(bindings)),
            "if" => Self::conditional,
            "case" => Self::case,
            "do" => Self::do_block,
            _ => return self.application(),
        };
        self.advance();
        Ok(Expr { form: parse(self)?, span: self.since(start) })
    }

    fn lambda(&mut self) -> Result<Form> {
        if self.at("case") {
            self.require("LambdaCase", "`\\case`")?;
            self.advance();
            return Ok(Form::Lambda(self.items(false, Self::alternative)?, "case"));
        }
        let (start, mut patterns) = (self.here(), vec![self.pattern(Self::atom)?]);
        while !self.eat("->") {
            let next = |this: &mut Self| {
                if this.starts_atom() { this.atom() } else { Err(this.expected("a pattern or `->`")) }
            };
            patterns.push(self.pattern(next)?);
        }
        let result = self.expression()?;
        Ok(Form::Lambda(vec![Clause::plain(patterns, result, self.since(start))], "lambda"))
    }

    fn let_body(&mut self, bindings: Bindings) -> Result<Form> {
        self.expect("in")?;
        Ok(Form::Let(bindings.into(), self.expression()?.into()))
    }

    fn conditional(&mut self) -> Result<Form> {
        if self.at("|") {
            self.require("MultiWayIf", "`if` with guards")?;
            let (span, body) = (self.here(), Body { branches: self.guarded("->")?, wheres: None });
            return Ok(Form::Lambda(vec![Clause { span, patterns: Vec::new(), body }], "multi-way if"));
        }
        let keyword = self.previous();
        Ok(Form::If([self.expression()?, self.branch("then", keyword)?, self.branch("else", keyword)?].into()))
    }

    fn branch(&mut self, word: &str, keyword: Span) -> Result<Expr> {
        match self.expect_continuation(word) {
            Ok(()) => self.expression(),
            Err(_) if *self.ahead(0).text != *word && (self.is_cut_short() || self.at(")")) => {
                let error = Diagnostic::new(keyword, format!("this `if` has no `{word}`"));
                Err(error.hint("an `if` always has both branches").into())
            }
            Err(error) => Err(error),
        }
    }

    fn case(&mut self) -> Result<Form> {
        let subject = self.expression()?;
        self.expect("of")?;
        Ok(Form::Case(subject.into(), self.items(false, Self::alternative)?, "case"))
    }

    fn alternative(&mut self) -> Result<Clause> {
        let pattern = self.pattern(Self::operators)?;
        Ok(Clause { body: self.body("->")?, span: self.since(pattern.span), patterns: vec![pattern] })
    }

    fn do_block(&mut self) -> Result<Form> {
        let keyword = self.previous();
        let statements = self.items(true, Self::action)?;
        let span = match statements.last() {
            Some(Statement::Plain(_)) => return Ok(Form::Do(statements)),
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

    /// A statement of a `do` block.
    fn action(&mut self) -> Result<Statement> {
        let starts_line = self.ahead(0).starts_line;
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

    fn application(&mut self) -> Result<Expr> {
        let (start, head, mut arguments) = (self.here(), self.atom()?, Vec::new());
        while self.starts_atom() {
            arguments.push(self.atom()?);
        }
        if matches!(self.reserved(), "do" | "\\" | "case" | "if" | "let") && !self.ahead(0).starts_line {
            let error = self.expected("an argument").hint("put this in parentheses, or `$` before it");
            return Err(error.into());
        }
        Ok(head.applied_to(arguments, self.since(start)))
    }

    fn starts_atom(&self) -> bool {
        matches!(self.kind(), Kind::Variable | Kind::Constructor | Kind::Literal(_))
            || matches!(self.reserved(), "(" | "[" | "_" | "!" | "~")
    }

    fn atom(&mut self) -> Result<Expr> {
        let start = self.here();
        let inner = |this: &mut Self| this.nested(Self::atom).map(Box::new);
        let mut inside = None;
        let form = match self.kind() {
            Kind::Literal(index) => {
                let literal = self.input.literals[index as usize].clone();
                if let (Literal::String(codes), true) = (&literal, self.is_in_pattern) {
                    self.stacked(|_| Ok(codes.len()))?;
                }
                self.advance();
                Form::Literal(literal)
            }
            Kind::Variable if &*self.ahead(1).text == "@" => {
                let [name, _] = [self.advance(), self.advance()];
                Form::As(name, inner(self)?)
            }
            Kind::Variable | Kind::Constructor => Form::Name(self.advance()),
            _ if self.at_enclosed_operator() => Form::Name(self.value_name()?),
            _ if self.eat("_") => Form::Wildcard,
            _ if self.eat("!") => Form::Bang(inner(self)?),
            _ if self.eat("~") || self.is_in_pattern && self.eat_word("~") => Form::Lazy(inner(self)?),
            _ if self.eat("(") => self.parenthesised(&mut inside)?,
            _ if self.eat("[") => self.bracketed()?,
            _ => return Err(self.expected("an expression")),
        };
        let mut atom = Expr { span: inside.unwrap_or(self.since(start)), form };
        for updates in 1.. {
            if !self.at("{") {
                break;
            }
            self.stacked(|_| Ok(updates))?;
            atom = Expr { form: Form::Record(atom.into(), self.braced(Self::field)?), span: self.since(start) };
        }
        Ok(atom)
    }

    fn field(&mut self) -> Result<(Name, Expr)> {
        if self.at("..") {
            return Err(self.unsupported("`..` in a record", "RecordWildCards"));
        }
        let label = self.value_name()?;
        Ok((label, if self.eat("=") { self.expression()? } else { Name { qualifier: None, ..label }.expression() }))
    }

    /// What can fail when it runs reports a place without its parentheses, which is put in `inside`.
    fn parenthesised(&mut self, inside: &mut Option<Span>) -> Result<Form> {
        let start = self.here();
        if let Some(operator) = if self.at_word("-") { None } else { self.operator()? } {
            let links = self.links(vec![Link::Operator(operator)], false)?;
            return self.expect(")").map(|()| Form::Section(links));
        }
        let mut components = Vec::new();
        if self.at(",") {
            components.push(None);
        } else if !self.at(")") {
            let links = self.links(Vec::new(), true)?;
            if let Some(Link::Operator(_)) = links.last() {
                return self.expect(")").map(|()| Form::Section(links));
            }
            let first = self.typed(chain(links, self.since(start)))?;
            if self.eat(")") {
                let can_fail = matches!(first.form, Form::Lambda(..) | Form::Case(..) | Form::Record(..));
                *inside = (can_fail && !self.is_in_pattern).then_some(first.span);
                return Ok(first.form);
            } else if self.at("->") {
                return Err(self.unsupported("view patterns", "ViewPatterns"));
            }
            components.push(Some(first));
        }
        while self.eat(",") {
            components.push((!self.at(",") && !self.at(")")).then(|| self.expression()).transpose()?);
        }
        self.expect(")")?;
        if !components.is_empty() && components.iter().all(Option::is_none) {
            return Ok(Form::Name(Name::new(tuple_name(components.len()), self.since(start))));
        }
        Ok(Form::Tuple(components))
    }

    fn bracketed(&mut self) -> Result<Form> {
        if self.at("]") {
            return Ok(Form::Name(Name::new(Symbol::new("[]"), self.advance().span)));
        }
        let mut elements =
            if self.is_in_pattern { self.sequence(Self::expression)? } else { self.separated(",", Self::expression)? };
        let form = if elements.len() <= 2 && self.eat("..") {
            let names =
                if elements.len() == 1 { ["enumFrom", "enumFromTo"] } else { ["enumFromThen", "enumFromThenTo"] };
            let limit = (!self.at("]")).then(|| self.expression()).transpose()?;
            Form::Range(names[usize::from(limit.is_some())], elements.into_iter().chain(limit).collect())
        } else if elements.len() == 1 && self.eat("|") {
            Form::Comprehension(elements.remove(0).into(), self.sequence(Self::statement)?)
        } else {
            Form::List(elements)
        };
        if self.eat("]") { Ok(form) } else { Err(self.expected("`,` or `]`")) }
    }
}
