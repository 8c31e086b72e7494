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
                    deriving.iter_mut().for_each(|class| class.target = this.global(class, true));
                    constructors.iter_mut().for_each(|constructor| this.scoped(|this| this.constructor(constructor)));
                }
                TypeBody::Class(body) => {
                    let mut signatures = std::mem::take(&mut body.signatures);
                    signatures.iter_mut().for_each(|(_, ty)| this.signature(ty));
                    this.methods_of(body, declaration.name.target);
                    body.signatures = signatures;
                }
            }
        });
    }

    fn constructor(&mut self, constructor: &mut Constructor) {
        self.bind_type_variables(&mut constructor.existentials);
        let fields = constructor.fields.iter_mut().map(|field| &mut field.ty);
        constructor.context.iter_mut().chain(fields).for_each(|ty| self.type_expression(ty));
    }

    pub fn instance(&mut self, instance: &mut Instance) {
        self.signature(&mut instance.head);
        let (variables, head) = match &instance.head.form {
            TypeForm::Forall { variables, body, .. } => (&variables[..], &**body),
            _ => (&[][..], &instance.head),
        };
        if let (TypeForm::Constructor(class), Some(methods)) = (&head.spine().0.form, &mut instance.methods) {
            self.scoped(|this| {
                this.reveal(variables);
                this.methods_of(methods, class.target);
            });
        }
    }

    fn methods_of(&mut self, methods: &mut Bindings, class: Target) {
        // The signatures of the methods themselves always see the variables of the head.
        methods.signatures.iter_mut().for_each(|(_, ty)| self.signature(ty));
        if !self.has_scoped_heads {
            self.type_variables.clear();
        }
        match class {
            Target::Type(class) if self.world.class(class).is_some() => self.methods(methods, class),
            _ => {}
        }
    }

    /// Resolves a type in which each free variable is bound implicitly.
    pub fn signature(&mut self, ty: &mut TypeExpr) {
        let mut free = Vec::new();
        self.free_variables(ty, &mut Vec::new(), &mut free);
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

    fn free_variables<'t>(&self, ty: &'t TypeExpr, bound: &mut Vec<&'t TypeBinder>, free: &mut Vec<TypeBinder>) {
        match &ty.form {
            TypeForm::Variable(name) => {
                let binders = bound.iter().copied().chain(&*free).map(|binder| binder.name.text);
                let is_known =
                    binders.chain(self.type_variables.iter().map(|(text, _)| *text)).any(|text| text == name.text);
                free.extend((!is_known).then_some(TypeBinder { name: *name, kind: None }));
            }
            TypeForm::Constructor(_) => {}
            TypeForm::Apply(head, arguments) => {
                [&**head].into_iter().chain(arguments).for_each(|part| self.free_variables(part, bound, free))
            }
            TypeForm::Forall { variables, context, body, .. } => {
                bound.extend(variables);
                context.iter().chain([&**body]).for_each(|part| self.free_variables(part, bound, free));
                bound.truncate(bound.len() - variables.len());
            }
        }
    }

    pub fn type_expression(&mut self, ty: &mut TypeExpr) {
        match &mut ty.form {
            TypeForm::Variable(name) => match self.type_variables.iter().rfind(|(text, _)| *text == name.text) {
                Some((_, id)) => name.target = Target::TypeVariable(*id),
                None => {
                    let error = Diagnostic::new(name.span, format!("the type variable `{name}` is not in scope"));
                    self.errors.push(error.hint("no parameter or `forall` binds it"));
                }
            },
            TypeForm::Constructor(name) => {
                name.target = match &*name.text {
                    "*" => Target::Type(TypeId::STAR),
                    "->" => Target::Type(TypeId::ARROW),
                    "[]" => Target::Type(TypeId::LIST),
                    "()" => Target::Type(TypeId::tuple(0)),
                    tuple if tuple.starts_with('(') => {
                        Target::Type(TypeId::tuple(self.tuple_size(tuple.len() - 1, name.span)))
                    }
                    _ => self.global(name, true),
                }
            }
            TypeForm::Apply(head, arguments) => {
                [&mut **head].into_iter().chain(arguments).for_each(|part| self.type_expression(part))
            }
            TypeForm::Forall { variables, context, body, .. } => self.scoped(|this| {
                this.bind_type_variables(variables);
                context.iter_mut().chain([&mut **body]).for_each(|part| this.type_expression(part));
            }),
        }
    }

    pub fn tuple_size(&mut self, size: usize, span: stgc_stg::source::Span) -> usize {
        if size > MAX_TUPLE {
            self.error(span, format!("this tuple has {size} components, and the limit is {MAX_TUPLE}"));
        }
        size.min(MAX_TUPLE)
    }

    fn bind_type_variables(&mut self, binders: &mut [TypeBinder]) {
        let first = self.type_variables.len();
        for TypeBinder { name, kind } in binders {
            kind.iter_mut().for_each(|kind| self.type_expression(kind));
            if self.type_variables[first..].iter().any(|(text, _)| *text == name.text) {
                self.error(name.span, format!("the type variable `{name}` is bound twice"));
            }
            let id = self.world.fresh_variable(name.text).id;
            name.target = Target::TypeVariable(id);
            self.type_variables.push((name.text, id));
        }
    }

    /// Puts variables that have been bound back in scope.
    pub fn reveal(&mut self, binders: &[TypeBinder]) {
        for TypeBinder { name, .. } in binders {
            if let Target::TypeVariable(id) = name.target {
                self.type_variables.push((name.text, id));
            }
        }
    }
}
