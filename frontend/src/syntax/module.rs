//! The module's header, its imports, and the choice among its declarations.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Span;

use super::layout::Parser;
use super::lexer::Kind;
use super::{Result, synonyms};
use crate::ast::*;
use crate::symbol::Symbol;

impl Parser {
    pub fn module(mut self, start: Span) -> std::result::Result<Module, Vec<Diagnostic>> {
        let mut module = Module {
            name: Name::new(Symbol::new("Main"), if self.kind() == Kind::End { start } else { self.here() }),
            exports: None,
            imports: Vec::new(),
            extensions: self.input.extensions.clone(),
            noinline: std::mem::take(&mut self.input.noinline),
            types: Vec::new(),
            instances: Vec::new(),
            foreigns: Vec::new(),
            synonyms: Vec::new(),
            defaults: Vec::new(),
            bindings: Bindings::default(),
            has_captures: false,
        };
        if let Err(error) = self.contents(&mut module) {
            self.errors.push(*error);
        }
        if self.errors.is_empty() { Ok(module) } else { Err(self.errors) }
    }

    fn contents(&mut self, module: &mut Module) -> Result<()> {
        if self.eat("module") {
            module.name = self.module_name()?;
            module.exports = self.at("(").then(|| self.item_list()).transpose()?;
            self.expect("where")?;
        }
        let (mut has_declarations, mut continues) = (false, false);
        let (mut annotations, mut pattern_signatures) = (Vec::new(), Vec::new());
        self.block(false, |this| {
            this.recovering(|this| {
                if this.at("import") && has_declarations {
                    return Err(Diagnostic::new(this.here(), "an import must come before all declarations").into());
                }
                has_declarations = !this.at("import");
                let follows_clause = std::mem::take(&mut continues);
                match this.reserved() {
                    "import" => module.imports.push(this.import()?),
                    "type" if this.at_annotation() => annotations.push(this.annotation()?),
                    "data" | "newtype" | "type" | "class" => module.types.push(this.type_declaration()?),
                    "instance" | "deriving" => module.instances.push(this.instance()?),
                    "foreign" => module.foreigns.push(this.foreign()?),
                    "default" => {
                        let span = this.advance().span;
                        this.expect("(")?;
                        module.defaults.push((span, this.listed(")", Self::type_expression)?));
                    }
                    _ if this.at_synonym()? => this.synonym(module, &mut pattern_signatures)?,
                    _ => continues = this.declaration(&mut module.bindings, follows_clause)?,
                }
                Ok(())
            })
        })?;
        if self.kind() != Kind::End {
            return Err(self.expected("a declaration"));
        } else if self.errors.is_empty() {
            annotations.into_iter().try_for_each(|annotation| annotation.apply(&mut module.types))?;
            pattern_signatures.into_iter().try_for_each(|(name, ty)| synonyms::declare(name, &ty, module))?;
        }
        Ok(())
    }

    fn module_name(&mut self) -> Result<Name> {
        let name = self.take(Kind::Constructor, "the name of a module")?;
        Ok(Name::new(Symbol::new(&name.to_string()), name.span))
    }

    fn import(&mut self) -> Result<Import> {
        self.advance();
        self.eat_word("safe");
        let mut is_qualified = self.eat_word("qualified");
        let module = self.module_name()?;
        if !is_qualified && self.at_word("qualified") {
            self.require("ImportQualifiedPost", "`qualified` after the module's name")?;
            is_qualified = self.eat_word("qualified");
        }
        let alias = self.eat_word("as").then(|| self.module_name()).transpose()?.map(|alias| alias.text);
        let is_hiding = self.eat_word("hiding");
        let items = (is_hiding || self.at("(")).then(|| self.item_list()).transpose()?;
        let mut names =
            items.iter().flatten().map(|(Item::Value(name) | Item::Type(name, _) | Item::Module(name))| name);
        if let Some(name) = names.find(|name| name.qualifier.is_some()) {
            let error = Diagnostic::new(name.span, "a name in an import list cannot be qualified");
            return Err(error.hint(format!("write `{}`", name.text)).into());
        }
        Ok(Import { module, is_qualified, alias, is_hiding, items })
    }

    fn item_list(&mut self) -> Result<Vec<Item>> {
        self.expect("(")?;
        let items = self.listed(")", |this| (!this.at(",") && !this.at(")")).then(|| this.item()).transpose())?;
        Ok(items.into_iter().flatten().collect())
    }

    fn item(&mut self) -> Result<Item> {
        if self.eat("module") {
            return self.module_name().map(Item::Module);
        }
        if self.at_word("pattern") && !matches!(&*self.ahead(1).text, "," | ")") {
            self.require("PatternSynonyms", "a pattern synonym")?;
            self.advance();
            return self.value_name().map(Item::Value);
        }
        let (is_type, name, mut members) = (self.eat("type"), self.value_name()?, Members::default());
        if self.eat("(") {
            let listed = self.listed(")", |this| (!this.eat("..")).then(|| this.value_name()).transpose())?;
            members =
                Members { has_all: listed.iter().any(Option::is_none), listed: listed.into_iter().flatten().collect() };
        } else if !is_type && !name.text.is_constructor() {
            return Ok(Item::Value(name));
        }
        Ok(Item::Type(name, members))
    }

    /// A variable or a constructor, or an operator in parentheses.
    pub fn value_name(&mut self) -> Result<Name> {
        if matches!(self.kind(), Kind::Variable | Kind::Constructor) {
            return Ok(self.advance());
        }
        if !self.at_enclosed_operator() {
            return Err(self.expected("a name"));
        }
        let [opening, operator, _] = [(); 3].map(|()| self.advance());
        Ok(Name { span: self.since(opening.span), ..operator })
    }

    pub fn at_enclosed_operator(&self) -> bool {
        self.at("(") && self.ahead(1).kind == Kind::Operator && &*self.ahead(2).text == ")"
    }

    fn foreign(&mut self) -> Result<Foreign> {
        let refusal = Diagnostic::new(self.advance().span, "stgc does not support foreign declarations");
        if !self.eat("import") || !(self.eat_word("prim") || self.eat_word("stg")) {
            return Err(refusal.into());
        }
        let mut primitive = None;
        if let Kind::Literal(index) = self.kind()
            && let Literal::String(name) = &self.input.literals[index as usize]
        {
            primitive = Some(name.iter().copied().filter_map(char::from_u32).collect());
            self.advance();
        }
        let name = self.value_name()?;
        self.expect("::")?;
        Ok(Foreign { name, primitive, ty: self.type_expression()? })
    }
}
