//! Names in types, and in the declarations of types, classes and instances.

use stgc_stg::diagnostic::Diagnostic;

use super::Resolver;
use crate::ast::*;
use crate::world::{MAX_TUPLE, TypeId};

impl Resolver<'_> {
    pub fn type_declaration(&mut self, declaration: &mut TypeDeclaration) {
        self.scoped(|this| {
            this.bind_type_variables(&mut declaration.parameters);
            declaration.context.iter_mut().for_each(|predicate| this.type_expression(predicate));
            match &mut declaration.body {
                TypeBody::Synonym(body) => this.type_expression(body),
                TypeBody::Data { constructors, deriving, .. } => {
                    deriving.iter_mut().for_each(|deriving| this.deriving(&mut deriving.class, &mut deriving.strategy));
                    constructors.iter_mut().for_each(|constructor| this.constructor(constructor));
                }
                TypeBody::Class(body, _) => {
                    let mut signatures = std::mem::take(&mut body.signatures);
                    signatures.iter_mut().for_each(|(_, ty)| this.signature(ty));
                    body.signatures = std::mem::take(&mut body.default_signatures);
                    this.methods_of(body, declaration.name.target, &signatures);
                    body.default_signatures = std::mem::replace(&mut body.signatures, signatures);
                }
            }
        });
    }

    /// The type after `via` sees the variables of the class.
    fn deriving(&mut self, class: &mut TypeExpr, strategy: &mut Strategy<TypeExpr>) {
        self.signature(class);
        let Strategy::Via(ty) = strategy else { return };
        self.scoped(|this| {
            this.reveal(class.quantified().0);
            this.pattern_signature(ty);
        });
    }

    fn constructor(&mut self, constructor: &mut Constructor) {
        let Constructor { existentials, context, fields, result, .. } = constructor;
        let outer = self.type_variables.clone();
        let is_signed = result.is_some();
        let mut parts: Vec<&mut TypeExpr> =
            context.iter_mut().chain(fields.iter_mut().map(|field| &mut field.ty)).chain(result).collect();
        if is_signed {
            self.type_variables.clear();
            if existentials.is_empty() {
                parts.iter().for_each(|part| part.free_variables(&mut Vec::new(), existentials));
            }
        }
        self.bind_type_variables(existentials);
        parts.iter_mut().for_each(|ty| self.type_expression(ty));
        self.type_variables = outer;
    }

    pub fn instance(&mut self, Instance { head, body }: &mut Instance) {
        let methods = match body {
            InstanceBody::Written(methods) => methods,
            InstanceBody::Derived(strategy) => return self.deriving(head, strategy),
        };
        self.signature(head);
        let (variables, head) = head.quantified();
        if let TypeForm::Constructor(class) = &head.spine().0.form {
            self.scoped(|this| {
                this.reveal(variables);
                this.methods_of(methods, class.target, &[]);
            });
        }
    }

    fn methods_of(&mut self, methods: &mut Bindings, class: Target, declared: &[(Name, TypeExpr)]) {
        // The signatures of the methods themselves always see the variables of the head.
        methods.signatures.iter_mut().for_each(|(_, ty)| self.signature(ty));
        if !self.extensions.has("ScopedTypeVariables") {
            self.type_variables.clear();
        }
        match class {
            Target::Type(class) if self.world.class(class).is_some() => self.methods(methods, class, declared),
            _ => {}
        }
    }

    fn unbound_variables(&self, ty: &TypeExpr) -> Vec<TypeBinder> {
        let mut free = Vec::new();
        ty.free_variables(&mut self.type_variables.iter().map(|(text, _)| *text).collect(), &mut free);
        free
    }

    /// Resolves a type in which each free variable is bound implicitly.
    pub fn signature(&mut self, ty: &mut TypeExpr) {
        let free = self.unbound_variables(ty);
        match &mut ty.form {
            TypeForm::Forall { is_explicit: true, .. } => {}
            _ if free.is_empty() => {}
            TypeForm::Forall { variables, .. } => *variables = free,
            _ => {
                ty.form = TypeForm::Forall {
                    variables: free,
                    is_explicit: false,
                    context: Vec::new(),
                    body: ty.clone().into(),
                }
            }
        }
        self.type_expression(ty);
    }

    pub fn local_signature(&mut self, ty: &mut TypeExpr) {
        if !self.type_variables.is_empty() {
            let mut all = Vec::new();
            ty.free_variables(&mut Vec::new(), &mut all);
            self.has_captures |= self.unbound_variables(ty).len() < all.len();
        }
        self.signature(ty);
    }

    /// Each new variable names a part of the matched value's type, and stays in scope.
    pub fn pattern_signature(&mut self, ty: &mut TypeExpr) {
        self.bind_type_variables(&mut self.unbound_variables(ty));
        self.with_wildcards(|this| this.type_expression(ty));
    }

    pub fn with_wildcards(&mut self, resolve: impl FnOnce(&mut Self)) {
        self.allows_wildcards = true;
        resolve(self);
        self.allows_wildcards = false;
    }

    pub fn type_expression(&mut self, ty: &mut TypeExpr) {
        match &mut ty.form {
            TypeForm::Variable(name) | TypeForm::Constructor(name) => self.type_name(name),
            TypeForm::Apply(head, arguments) => {
                [&mut **head].into_iter().chain(arguments).for_each(|part| self.type_expression(part))
            }
            TypeForm::Forall { variables, context, body, .. } => self.scoped(|this| {
                this.bind_type_variables(variables);
                context.iter_mut().chain([&mut **body]).for_each(|part| this.type_expression(part));
            }),
            TypeForm::Kinded(pair) => pair.iter_mut().for_each(|part| self.type_expression(part)),
            TypeForm::Wildcard if self.allows_wildcards => {}
            TypeForm::Wildcard => {
                let refusal = self.extensions.require("PartialTypeSignatures", "`_` in a signature", ty.span);
                self.errors.extend(refusal.err().map(|error| *error));
            }
            TypeForm::Operators(operands, operators) => {
                operands.iter_mut().for_each(|operand| self.type_expression(operand));
                operators.iter_mut().for_each(|operator| self.type_name(operator));
                ty.form = self.associate_types(std::mem::take(operands), operators).form;
            }
        }
    }

    fn type_name(&mut self, name: &mut Name) {
        name.target = match &*name.text {
            "*" if self.extensions.has("StarIsType") => Target::Type(TypeId::STAR),
            "->" => Target::Type(TypeId::ARROW),
            "[]" => Target::Type(TypeId::LIST),
            "()" => Target::Type(TypeId::tuple(0)),
            "~" => Target::Type(self.world.type_named("~")),
            tuple if tuple.starts_with('(') => Target::Type(TypeId::tuple(self.tuple_size(tuple.len() - 1, name.span))),
            _ if name.text.is_constructor() || name.text.is_operator() => self.global(name, true),
            _ if let Some((_, id)) = self.type_variables.iter().rfind(|(text, _)| *text == name.text) => {
                Target::TypeVariable(*id)
            }
            _ => {
                let error = Diagnostic::new(name.span, format!("the type variable `{name}` is not in scope"));
                return self.errors.push(error.hint("no parameter or `forall` binds it"));
            }
        }
    }

    pub fn tuple_size(&mut self, size: usize, span: stgc_stg::source::Span) -> usize {
        if size > MAX_TUPLE {
            self.error(span, format!("this tuple has {size} components, and the limit is {MAX_TUPLE}"));
        }
        size.min(MAX_TUPLE)
    }

    fn bind_type_variables(&mut self, binders: &mut [TypeBinder]) {
        for kind in binders.iter_mut().filter_map(|binder| binder.kind.as_mut()) {
            self.bind_type_variables(&mut self.unbound_variables(kind));
            self.type_expression(kind);
        }
        let first = self.type_variables.len();
        for TypeBinder { name, .. } in binders {
            if self.type_variables[first..].iter().any(|(text, _)| *text == name.text) {
                self.error(name.span, format!("the type variable `{name}` is bound twice"));
            }
            let id = self.world.fresh_variable(name.text).id;
            name.target = Target::TypeVariable(id);
            self.type_variables.push((name.text, id));
        }
    }

    pub fn reveal_explicit(&mut self, signature: &TypeExpr) {
        if let (TypeForm::Forall { variables, is_explicit: true, .. }, true) =
            (&signature.form, self.extensions.has("ScopedTypeVariables"))
        {
            self.reveal(variables);
        }
    }

    /// Puts variables that have been bound back in scope.
    fn reveal(&mut self, binders: &[TypeBinder]) {
        for TypeBinder { name, .. } in binders {
            if let Target::TypeVariable(id) = name.target {
                self.type_variables.push((name.text, id));
            }
        }
    }
}
