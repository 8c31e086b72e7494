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
        if self.is_in_pattern && self.at("::") {
            self.require("ScopedTypeVariables", "a signature in a pattern")?;
        }
        if !self.eat("::") {
            return Ok(expression);
        }
        let ty = self.type_expression()?;
        Ok(Expr { span: self.since(expression.span), form: Form::Typed(expression.into(), ty.into()) })
    }

    /// What stands between brackets and commas, where a pattern may have a view.
    fn component(&mut self) -> Result<Expr> {
        let expression = self.expression()?;
        self.viewed(expression)
    }

    fn viewed(&mut self, function: Expr) -> Result<Expr> {
        if !self.eat_with("->", "ViewPatterns", "a view pattern")? {
            return Ok(function);
        }
        let pattern = self.nested(Self::component)?;
        Ok(Expr { span: self.since(function.span), form: Form::View([function, pattern].into()) })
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
        let (head, mut arguments) = match self.block_expression()? {
            Some(block) if !self.starts_atom() || !self.has("BlockArguments") => return Ok(block),
            Some(block) => (block, Vec::new()),
            None => (self.atom()?, Vec::new()),
        };
        while let Some(argument) = self.argument()? {
            arguments.push(argument);
        }
        Ok(head.applied_to(arguments, self.since(start)))
    }

    fn argument(&mut self) -> Result<Option<Expr>> {
        let start = self.here();
        match self.reserved() {
            "@" if self.is_type_argument(0) => {
                self.eat_with("@", "TypeApplications", "a type as an argument")?;
                let form = Form::TypeArgument(self.type_atom()?.into());
                Ok(Some(Expr { form, span: self.since(start) }))
            }
            "do" | "mdo" | "\\" | "case" | "if" | "let" if self.has("BlockArguments") => {
                self.nested(Self::block_expression)
            }
            "do" | "\\" | "case" | "if" | "let" if !self.ahead(0).starts_line => {
                let hint = "put this in parentheses, or `$` before it, or add `{-# LANGUAGE BlockArguments #-}`";
                Err(self.expected("an argument").hint(hint).into())
            }
            _ => self.starts_atom().then(|| self.atom()).transpose(),
        }
    }

    /// Whether the `@` ahead has a space before it and none after. Only the view of a pattern could have a type there.
    fn is_type_argument(&self, distance: usize) -> bool {
        let before = if distance == 0 { self.previous() } else { self.ahead(distance - 1).span };
        let (sign, after) = (self.ahead(distance).span, self.ahead(distance + 1).span);
        before.end < sign.start && sign.end == after.start && (!self.is_in_pattern || self.has("ViewPatterns"))
    }

    /// An expression that starts with a keyword, and goes as far as it can.
    fn block_expression(&mut self) -> Result<Option<Expr>> {
        let start = self.here();
        let parse: fn(&mut Self) -> Result<Form> = match self.reserved() {
            "\\" => Self::lambda,
            "let" => |this| this.bindings().and_then(|bindings| this.let_body(bindings)),
            "if" => Self::conditional,
            "case" => Self::case,
            "do" => |this| this.do_block(this.has("ApplicativeDo").then_some(Block::Applicative)),
            "mdo" => |this| this.do_block(Some(Block::Segmented)),
            _ => return Ok(None),
        };
        self.advance();
        let was_in_pattern = std::mem::take(&mut self.is_in_pattern);
        let form = parse(self);
        self.is_in_pattern = was_in_pattern;
        Ok(Some(Expr { form: form?, span: self.since(start) }))
    }

    fn lambda(&mut self) -> Result<Form> {
        if self.at("case") {
            self.require("LambdaCase", "`\\case`")?;
            self.advance();
            return Ok(Form::Lambda(self.alternatives()?, "case"));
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

    pub fn let_body(&mut self, bindings: Bindings) -> Result<Form> {
        self.expect("in")?;
        Ok(Form::Let(bindings.into(), self.expression()?.into()))
    }

    fn conditional(&mut self) -> Result<Form> {
        if self.at("|") {
            self.require("MultiWayIf", "`if` with guards")?;
            let (span, body) =
                (self.here(), Body { branches: self.guarded_from(self.ahead(0).column, "->")?, wheres: None });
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
        Ok(Form::Case(subject.into(), self.alternatives()?, "case"))
    }

    fn alternatives(&mut self) -> Result<Vec<Clause>> {
        let (keyword, alternatives) = (self.previous(), self.items(false, Self::alternative)?);
        if alternatives.is_empty() {
            self.input.extensions.require("EmptyCase", "a `case` with no alternatives", keyword)?;
        }
        Ok(alternatives)
    }

    fn alternative(&mut self) -> Result<Clause> {
        let pattern = self.pattern(Self::operators)?;
        Ok(Clause { body: self.body("->")?, span: self.since(pattern.span), patterns: vec![pattern] })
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
            Kind::Variable if &*self.ahead(1).text == "@" && !self.is_type_argument(1) => {
                let [name, _] = [self.advance(), self.advance()];
                Form::As(name, inner(self)?)
            }
            Kind::Variable | Kind::Constructor => Form::Name(self.advance()),
            _ if self.at_enclosed_operator() => Form::Name(self.value_name()?),
            _ if self.eat("_") => Form::Wildcard,
            _ if self.eat_with("!", "BangPatterns", "a bang pattern")? => Form::Bang(inner(self)?),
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
            atom = Expr { form: self.record(atom)?, span: self.since(start) };
        }
        Ok(atom)
    }

    fn record(&mut self, head: Expr) -> Result<Form> {
        let mut wildcard = None;
        let fields = self.braced(|this| {
            if let Some(span) = wildcard {
                return Err(Diagnostic::new(span, "`..` has to come after all fields").into());
            } else if this.eat_with("..", "RecordWildCards", "`..` in a record")? {
                wildcard = Some(this.previous());
                return Ok(None);
            }
            let label = this.value_name()?;
            if this.eat("=") {
                return Ok(Some((label, this.component()?)));
            }
            this.input.extensions.require("NamedFieldPuns", "a field without `=`", label.span)?;
            Ok(Some((label, Name { qualifier: None, ..label }.expression())))
        })?;
        Ok(Form::Record(head.into(), fields.into_iter().flatten().collect(), wildcard))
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
            let first = self.viewed(first)?;
            if self.eat(")") {
                let can_fail = matches!(first.form, Form::Lambda(..) | Form::Case(..) | Form::Record(..));
                *inside = (can_fail && !self.is_in_pattern).then_some(first.span);
                return Ok(first.form);
            }
            components.push(Some(first));
        }
        while self.eat(",") {
            components.push((!self.at(",") && !self.at(")")).then(|| self.component()).transpose()?);
        }
        self.expect(")")?;
        if !components.is_empty() && components.iter().all(Option::is_none) {
            return Ok(Form::Name(Name::new(tuple_name(components.len()), self.since(start))));
        }
        if components.iter().any(Option::is_none) {
            self.input.extensions.require("TupleSections", "a tuple with a gap", self.since(start))?;
        }
        Ok(Form::Tuple(components))
    }

    fn bracketed(&mut self) -> Result<Form> {
        if self.at("]") {
            return Ok(Form::Name(Name::new(Symbol::new("[]"), self.advance().span)));
        }
        let mut elements =
            if self.is_in_pattern { self.sequence(Self::component)? } else { self.separated(",", Self::expression)? };
        let form = if elements.len() <= 2 && self.eat("..") {
            let names =
                if elements.len() == 1 { ["enumFrom", "enumFromTo"] } else { ["enumFromThen", "enumFromThenTo"] };
            let limit = (!self.at("]")).then(|| self.expression()).transpose()?;
            Form::Range(names[usize::from(limit.is_some())], elements.into_iter().chain(limit).collect())
        } else if elements.len() == 1 && self.eat("|") {
            let mut branches = vec![self.sequence(Self::statement)?];
            while self.eat_with("|", "ParallelListComp", "a second `|` in a comprehension")? {
                branches.push(self.sequence(Self::statement)?);
            }
            match <[_; 1]>::try_from(branches) {
                Ok([only]) => Form::Comprehension(elements.remove(0).into(), only),
                Err(branches) => Form::Parallel(elements.remove(0).into(), branches),
            }
        } else {
            Form::List(elements)
        };
        if self.eat("]") { Ok(form) } else { Err(self.expected("`,` or `]`")) }
    }
}
