//! Parses STG text by recursive descent, and leaves its names for `resolve`.

use cranelift_entity::PrimaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{Kind, Lexer, Result, Token};
use crate::diagnostic::Diagnostic;
use crate::source::{MAX_NESTING, SourceFile, Span};
use crate::syntax::*;

/// A program in which each `Var` and `Con` is one mention of a name.
#[derive(Default)]
pub struct Parsed<'a> {
    pub bindings: Vec<Binding>,
    pub declarations: Vec<Declaration<'a>>,
    pub variables: PrimaryMap<Var, Mention<'a>>,
    pub constructors: PrimaryMap<Con, Mention<'a>>,
    /// The lists of free variables, by the variable of their binding.
    pub free_lists: FxHashMap<Var, (Span, Vec<Var>)>,
    /// The case binders that stand before the braces, and so are in scope in every alternative.
    pub shared_binders: FxHashSet<Var>,
    /// Only the sites are filled in.
    pub tables: Tables,
    pub start: Span,
    /// The whole text of each expression, in the order in which they start.
    pub extents: Vec<Span>,
}

#[derive(Clone, Copy)]
pub struct Mention<'a> {
    pub name: &'a str,
    pub span: Span,
    pub rep: Rep,
    pub marks: Marks,
}

/// `data name = constructors`
pub struct Declaration<'a> {
    pub name: Mention<'a>,
    pub constructors: Vec<(Mention<'a>, Vec<Field>)>,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    previous: Span,
    depth: usize,
    parsed: Parsed<'a>,
}

pub fn parse(file: &SourceFile) -> Result<Parsed<'_>> {
    let mut lexer = Lexer::new(file);
    let token = lexer.next()?;
    let parsed = Parsed { start: token.span, ..Parsed::default() };
    let mut parser = Parser { lexer, previous: token.span, token, depth: 0, parsed };
    parser.program()?;
    Ok(parser.parsed)
}

impl<'a> Parser<'a> {
    fn program(&mut self) -> Result<()> {
        while self.token.kind != Kind::End {
            if self.token.text == "data" && self.lexer.clone().next()?.kind == Kind::Constructor {
                self.declaration()?;
            } else {
                let binding = self.binding()?;
                self.parsed.bindings.push(binding);
            }
            if self.token.kind != Kind::End {
                self.end_of_item(";", "`;` or the end of the file")?;
            }
        }
        Ok(())
    }

    fn declaration(&mut self) -> Result<()> {
        self.advance()?;
        let name = self.mention(Kind::Constructor, "the name of the type")?;
        let mut constructors = Vec::new();
        while self.eat(if constructors.is_empty() { "=" } else { "|" })? {
            let constructor = self.mention(Kind::Constructor, "a constructor")?;
            let mut fields = Vec::new();
            while self.token.kind == Kind::Variable || self.at("!") {
                let strict = self.eat("!")?;
                let rep = self.representation()?;
                if strict && rep != Rep::Pointer {
                    return Err(Diagnostic::new(self.previous, "only a `ptr` field can be strict").into());
                }
                fields.push(Field { rep, strict });
            }
            constructors.push((constructor, fields));
        }
        self.parsed.declarations.push(Declaration { name, constructors });
        Ok(())
    }

    fn binding(&mut self) -> Result<Binding> {
        let mut name = self.mention(Kind::Variable, "the name of a binding")?;
        while self.eat(":")? {
            match self.token.text {
                "noinline" => name.marks.noinline = true,
                "dictionary" => name.marks.dictionary = true,
                _ => return Err(self.expected("`noinline` or `dictionary`")),
            }
            self.advance()?;
        }
        let variable = self.parsed.variables.push(name);
        self.expect("=")?;
        if !self.eat("\\")? {
            return Err(self.expected("`\\`").hint("each binding is a lambda form, as in `x = \\ => f y`").into());
        }
        let start = self.token.span;
        if self.eat("(")? {
            let mut free = Vec::new();
            while !self.eat(")")? {
                free.push(self.variable("a variable or `)`")?);
            }
            self.parsed.free_lists.insert(variable, (self.span_from(start), free));
        }
        let parameters = self.binders()?;
        let updatable = self.eat("=>")?;
        if updatable && !parameters.is_empty() {
            let error = Diagnostic::new(self.previous, "an updatable closure takes no parameters");
            return Err(error.hint("a function is written with `->`").into());
        }
        if !updatable && !self.eat("->")? {
            return Err(self.expected("a parameter, `->` or `=>`"));
        }
        Ok(Binding { variable, updatable, parameters, body: self.expression()? })
    }

    fn expression(&mut self) -> Result<Expr> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            let message = format!("expressions nest deeper than the limit of {MAX_NESTING} levels");
            return Err(Diagnostic::new(self.token.span, message).hint("move a part to the top level").into());
        }
        let position = self.parsed.extents.len();
        self.parsed.extents.push(self.token.span);
        let expression = match self.token.text {
            "let" | "letrec" => self.group().map(Expr::Let),
            "join" | "joinrec" if self.starts_join()? => self.group().map(Expr::Join),
            "case" => self.case(),
            _ => self.leaf(),
        };
        self.parsed.extents[position].end = self.previous.end;
        self.depth -= 1;
        expression
    }

    /// `join` is a keyword only before a binding, where it could not be a variable.
    fn starts_join(&self) -> Result<bool> {
        let mut ahead = self.lexer.clone();
        Ok(ahead.next()?.kind == Kind::Variable && matches!(ahead.next()?.text, "=" | ":"))
    }

    fn group(&mut self) -> Result<Box<Group>> {
        let recursive = self.advance()?.text.ends_with("rec");
        let mut bindings = vec![self.binding()?];
        while self.eat(";")? && !self.at("in") {
            bindings.push(self.binding()?);
        }
        self.end_of_item("in", "`;` or `in`")?;
        Ok(Box::new(Group { recursive, bindings, body: self.expression()? }))
    }

    fn case(&mut self) -> Result<Expr> {
        let keyword = self.advance()?.span;
        let scrutinee = self.expression()?;
        self.expect("of")?;
        let site = self.site_from(keyword);
        let anonymous = Mention { name: ANONYMOUS, span: keyword, rep: Rep::Any, marks: Marks::default() };
        let binder = self.parsed.variables.push(anonymous);
        let mut case = Box::new(Case { scrutinee, binder, alternatives: Vec::new(), default: None, site });
        let named = self.token.kind == Kind::Variable;
        if named {
            case.binder = self.binder()?;
            self.parsed.shared_binders.insert(case.binder);
        }
        if self.eat("{")? {
            while !self.at("}") && !self.alternative(&mut case, named)? && self.eat(";")? {}
            self.eat(";")?;
            self.end_of_item("}", if case.default.is_some() { "`}` after the default" } else { "`;` or `}`" })?;
        } else if named {
            self.expect("->")?;
            case.default = Some(self.expression()?);
        } else {
            while !self.alternative(&mut case, false)? {
                // What follows may be the next binding, which is a sign of a missing default too.
                if !self.eat(";")? || self.token.kind == Kind::Variable && self.lexer.clone().next()?.text == "=" {
                    let error = Diagnostic::new(self.parsed.tables.sites[site].span, "this `case` has no default");
                    return Err(error.hint("end with `; default -> …`, or put the alternatives in braces").into());
                }
            }
        }
        Ok(Expr::Case(case))
    }

    /// Adds an alternative to `case`, and tells whether it has to be the last.
    fn alternative(&mut self, case: &mut Case, named: bool) -> Result<bool> {
        let (pattern, fields) = match self.token.kind {
            Kind::Constructor => (Some(Pattern::Constructor(self.constructor()?)), self.binders()?),
            Kind::Literal(Literal::Word(value)) => {
                self.advance()?;
                (Some(Pattern::Word(value)), Vec::new())
            }
            Kind::Literal(_) => return Err(self.expected("a pattern").hint("only integers can be matched").into()),
            Kind::Variable if !named => {
                case.binder = self.binder()?;
                (None, Vec::new())
            }
            _ if self.at("(#") && !named && case.alternatives.is_empty() => {
                (Some(Pattern::Tuple), self.tuple(Self::binder)?)
            }
            _ if self.at("default") => self.advance().map(|_| (None, Vec::new()))?,
            _ => return Err(self.expected("a constructor, a literal or a default")),
        };
        self.expect("->")?;
        let body = self.expression()?;
        match pattern {
            Some(pattern) => case.alternatives.push(Alternative { pattern, fields, body }),
            None => case.default = Some(body),
        }
        Ok(matches!(pattern, None | Some(Pattern::Tuple)))
    }

    #[inline(never)]
    fn leaf(&mut self) -> Result<Expr> {
        let start = self.token.span;
        let leaf = match self.token.kind.clone() {
            Kind::Variable => Expr::Apply(self.variable("a variable")?, self.atoms()?, self.site_from(start)),
            Kind::Constructor => Expr::Construct(self.constructor()?, self.atoms()?, self.site_from(start)),
            Kind::Primitive(primitive) => {
                self.advance()?;
                let (operands, wanted) = (self.atoms()?, primitive.operands.len());
                if operands.len() != wanted && !self.at("(") && self.token.kind != Kind::Constructor {
                    let message = format!("`{}` takes {}", primitive.name, count(wanted, "operand"));
                    let hint = format!("here it has {}", operands.len());
                    return Err(Diagnostic::new(self.span_from(start), message).hint(hint).into());
                }
                Expr::Primitive(primitive, operands, self.site_from(start))
            }
            Kind::Literal(literal) => return self.advance().map(|_| Expr::Literal(literal)),
            _ if self.at("(#") => return Ok(Expr::Tuple(self.tuple(Self::atom)?.into())),
            _ => return Err(self.expected("an expression")),
        };
        if self.at("(") || self.token.kind == Kind::Constructor {
            let error = Diagnostic::new(self.token.span, "an argument must be a variable or a literal");
            return Err(error.hint("bind this with `let`, or put `;` before it if it starts an alternative").into());
        }
        Ok(leaf)
    }

    fn tuple<T>(&mut self, component: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        self.expect("(#")?;
        let mut components = Vec::new();
        while !self.eat("#)")? {
            if !components.is_empty() && !self.eat(",")? {
                return Err(self.expected("`,` or `#)`"));
            }
            components.push(component(self)?);
        }
        Ok(components)
    }

    fn atoms(&mut self) -> Result<Box<[Atom]>> {
        let mut atoms = Vec::new();
        while matches!(self.token.kind, Kind::Variable | Kind::Literal(_)) {
            atoms.push(self.atom()?);
        }
        Ok(atoms.into())
    }

    fn atom(&mut self) -> Result<Atom> {
        match self.token.kind.clone() {
            Kind::Literal(literal) => self.advance().map(|_| Atom::Literal(literal)),
            _ => self.variable("a variable or a literal").map(Atom::Var),
        }
    }

    fn binders(&mut self) -> Result<Vec<Var>> {
        let mut binders = Vec::new();
        while self.token.kind == Kind::Variable {
            binders.push(self.binder()?);
        }
        Ok(binders)
    }

    fn binder(&mut self) -> Result<Var> {
        let variable = self.variable("a variable")?;
        if self.eat(":")? {
            self.parsed.variables[variable].rep = self.representation()?;
        }
        Ok(variable)
    }

    fn representation(&mut self) -> Result<Rep> {
        let Some(rep) = Rep::named(self.token.text) else {
            let hint = format!("it is one of ptr, {}", Rep::UNBOXED.map(Rep::name).join(", "));
            return Err(self.expected("a representation").hint(hint).into());
        };
        self.advance().map(|_| rep)
    }

    fn variable(&mut self, what: &str) -> Result<Var> {
        self.mention(Kind::Variable, what).map(|mention| self.parsed.variables.push(mention))
    }

    fn constructor(&mut self) -> Result<Con> {
        self.mention(Kind::Constructor, "a constructor").map(|mention| self.parsed.constructors.push(mention))
    }

    fn mention(&mut self, kind: Kind, what: &str) -> Result<Mention<'a>> {
        if self.token.kind != kind {
            return Err(self.expected(what));
        }
        let Token { text, span, .. } = self.advance()?;
        Ok(Mention { name: text, span, rep: Rep::Any, marks: Marks::default() })
    }

    /// Expects what ends a binding or an alternative. Without its `;`, the start of the next was read as an argument.
    fn end_of_item(&mut self, symbol: &str, what: &str) -> Result<()> {
        if self.eat(symbol)? {
            Ok(())
        } else if self.at("=") || self.at("->") {
            Err(self.expected(what).hint("is a `;` missing before the name in front of this?").into())
        } else {
            Err(self.expected(what))
        }
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol)? { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn expected(&self, what: &str) -> Box<Diagnostic> {
        let message = match self.token.kind {
            Kind::End => format!("expected {what}, but the file ends"),
            _ => format!("expected {what}, found `{}`", self.token.text),
        };
        Box::new(Diagnostic::new(self.token.span, message))
    }

    fn at(&self, symbol: &str) -> bool {
        self.token.text == symbol
    }

    fn eat(&mut self, symbol: &str) -> Result<bool> {
        if self.at(symbol) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        self.previous = self.token.span;
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn span_from(&self, start: Span) -> Span {
        Span { start: start.start, end: self.previous.end }
    }

    fn site_from(&mut self, start: Span) -> Site {
        self.parsed.tables.site(self.span_from(start))
    }
}

/// "1 field", "2 fields"
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
