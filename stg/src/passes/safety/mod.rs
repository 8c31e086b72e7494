//! Makes an untyped program safe to compile.
//!
//! Afterwards each variable and field has one representation, each constructor has a family, every way to get
//! stuck is an explicit `stuck#`, and `main` is an action. `infer` finds which kinds of value can reach each
//! place. `rewrite` then boxes an unboxed value only where a place receives another kind as well, and tests a
//! value only where a wrong kind can arrive.

mod checks;
mod flow;
mod infer;
mod kinds;
mod rewrite;
mod show;

use rustc_hash::FxHashSet;

use super::Options;
use crate::analysis::evaluated::Evaluated;
use crate::primitive::Operation;
use crate::syntax::*;

pub fn run(program: &mut Program, options: Options) {
    if program.is_well_typed {
        return;
    }
    crate::owners::name_after_bindings(program);
    for binding in &mut program.bindings {
        wrap_catch_operands(&mut binding.body, &mut program.tables);
    }
    let places = infer::infer(program);
    let (main, is_action) = (program.main, program.main_is_action());
    let mut rewriter = rewrite::Rewriter::new(&mut program.tables, places, options.checked);
    rewriter.bindings(&mut program.bindings);
    program.main = show::add_entry(&mut rewriter, &mut program.bindings, main, is_action);
    make_constructor_names_unique(&mut program.tables);

    // A constructor whose fields need a test is no longer a value, so it may not go into a strict field.
    if !Evaluated::of(program).violations(program).is_empty() {
        let fields = program.tables.constructors.values_mut().flat_map(|constructor| &mut constructor.fields);
        fields.for_each(|field| field.strict = false);
    }
}

/// `catch#` calls its operands with fixed representations and no tests. So give it fresh functions, whose bodies
/// make those calls in the ordinary way.
fn wrap_catch_operands(expression: &mut Expr, tables: &mut Tables) {
    expression.children_mut().into_iter().for_each(|child| wrap_catch_operands(child, tables));
    let Expr::Primitive(primitive, operands, site) = expression else { return };
    if primitive.operation != Operation::Catch {
        return;
    }
    let site = *site;
    let given = Expr::Tuple(operands[..2].into());
    let (mut callees, mut wrappers) = (Vec::new(), Vec::new());
    for (operand, names) in operands.iter_mut().zip([&["action", "s"][..], &["handler", "exception", "s"]]) {
        let [callee, wrapper] = [(); 2].map(|()| tables.fresh(names[0], Rep::Pointer, site));
        let parameters: Vec<Var> = names[1..].iter().map(|name| tables.fresh(*name, Rep::Any, site)).collect();
        let call = Expr::Apply(callee, parameters.iter().map(|parameter| Atom::Var(*parameter)).collect(), site);
        *operand = Atom::Var(wrapper);
        callees.push(callee);
        wrappers.push(Binding::plain(wrapper, parameters, call));
    }
    let body = Expr::Let(Box::new(Group { recursive: false, bindings: wrappers, body: expression.take() }));
    *expression = tables.unpack(given, callees, body, site);
}

/// The text form declares each name once. The names that a result shows are already in string literals.
fn make_constructor_names_unique(tables: &mut Tables) {
    let mut taken = FxHashSet::default();
    for (number, constructor) in tables.constructors.values_mut().enumerate() {
        while !taken.insert(constructor.name.clone()) {
            constructor.name = format!("{}_{number}", constructor.name.trim_end_matches('#')).into();
        }
    }
}
