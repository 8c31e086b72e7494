//! The sentence on why a rule applied. Code stands between backquotes.

use stgc_stg::machine::Rule;
use stgc_stg::machine::state::{Closure, Control, Machine};
use stgc_stg::syntax::{Expr, Var};

use super::names::Names;
use super::picture::Before;
use super::words::{applied, count, listed};

/// `machine` is in the state that the rule left.
pub fn why<'p>(rule: Rule, before: &Before<'p>, machine: &Machine<'p, '_>, names: &mut Names<'p>) -> String {
    let code = names.code;
    let (subject, result) = (matter(&before.control, machine, names), matter(&machine.control, machine, names));
    let thunk = before.thunk.filter(|_| machine.stack.len() < before.depth).map(|thunk| names.cell(machine, thunk));
    let thunk = thunk.unwrap_or_default();
    let parameters = before.entered.map_or(&[][..], |binding| &binding.parameters);
    let lacking = || format!("`{subject}` takes {} but has {}", count(parameters.len(), "argument"), before.arguments);
    let waiting = if before.arguments > 0 { " The frame keeps the arguments that were waiting." } else { "" };
    let mut bound = |variables: &[Var]| {
        let slots = variables.iter().map(|variable| {
            format!("{} = {}", code.name(*variable), names.value(machine, machine.environment[*variable]))
        });
        if variables.is_empty() { String::new() } else { format!(" with {}", listed(slots)) }
    };
    match (rule, &before.control) {
        (Rule::PushArgs, Control::Eval(Expr::Apply(_, atoms, _))) if atoms.is_empty() => {
            format!("`{subject}` is a variable with no arguments, so its closure is entered.")
        }
        (Rule::PushArgs, _) => {
            format!(
                "`{subject}` is a call, so its arguments go in front of the accumulator, and `{result}` is entered."
            )
        }
        (Rule::EnterFunction, _) if before.entered.is_some_and(|binding| binding.is_constructor()) => {
            format!("`{subject}` was allocated as a constructor and needs no update, so its body is evaluated at once.")
        }
        (Rule::EnterFunction, _) if parameters.is_empty() => {
            format!("`{subject}` has no parameters and is not updatable, so each entry evaluates its body again.")
        }
        (Rule::EnterFunction, _) => format!(
            "`{subject}` takes {} and the accumulator has {}, so its body is evaluated{}.{}",
            count(parameters.len(), "argument"),
            before.arguments,
            bound(parameters),
            if machine.arguments.is_empty() { "" } else { " The rest wait for its result." },
        ),
        (Rule::Allocate, _) => {
            let cells = listed(before.touched(machine).into_iter().map(|cell| names.cell(machine, cell)));
            format!("A `let` makes one closure for each binding, here {cells}, and evaluates none of them.")
        }
        (Rule::PushAlternatives, _) => {
            format!("A `case` needs the value of `{result}`, so its alternatives wait in an ALT frame.{waiting}")
        }
        (Rule::ReturnConstructor, Control::Enter(_)) => {
            format!("`{subject}` already holds its value, so `{result}` is returned and no work is done again.")
        }
        (Rule::ReturnConstructor, _) => {
            format!("`{subject}` is a constructor and no argument waits, so it is a value, and is returned.")
        }
        (Rule::SelectAlternative, _) => {
            let is_taken = |body| matches!(machine.control, Control::Eval(next) if std::ptr::eq(next, body));
            let taken = before.case.iter().flat_map(|case| &case.alternatives).find(|taken| is_taken(&taken.body));
            let (pattern, fields) = taken.map(|taken| (code.pattern(taken), bound(&taken.fields))).unwrap_or_default();
            format!("`{subject}` meets an ALT frame and matches `{pattern}`, so that alternative is evaluated{fields}.")
        }
        (Rule::SelectDefault, _) => {
            let binder = before.case.map(|case| case.binder).filter(|binder| code.free.is_used(*binder));
            let is_alone = before.case.is_some_and(|case| case.alternatives.is_empty());
            let reason = if is_alone { "that has only a default" } else { "in which no other pattern matches" };
            format!("`{subject}` meets an ALT frame {reason}, so the default is evaluated{}.", bound(binder.as_slice()))
        }
        (Rule::SelectFunction, _) => {
            format!("{}, so it is a value. The ALT frame has only a default, which takes it.", lacking())
        }
        (Rule::EnterThunk, _) => format!(
            "`{subject}` is a thunk, so its body is evaluated. Meanwhile it is a black hole, and an UPD frame waits to \
             store its value.{waiting}"
        ),
        (Rule::UpdateConstructor, _) => format!(
            "`{subject}` meets the UPD frame of `{thunk}`, so it overwrites that black hole and is returned again. \
             Whatever points to it now shares the value."
        ),
        (Rule::UpdatePartial, _) => format!(
            "{}. It meets the UPD frame of `{thunk}`, so a partial application overwrites that black hole. Then the \
             function is entered again, with any arguments that the frame kept.",
            lacking()
        ),
        (Rule::HaltConstructor | Rule::HaltUnboxed, _) => {
            format!("`{subject}` is returned and the stack is empty, so the machine halts with that value.")
        }
        (Rule::HaltPartial, _) => {
            format!("{}. The stack is empty, so the machine halts with a function.", lacking())
        }
        (Rule::ReturnUnboxed, Control::Eval(Expr::Literal(_))) => {
            format!("`{subject}` is an unboxed literal, so it is returned.")
        }
        (Rule::ReturnUnboxed, _) => format!("`{subject}` holds the unboxed value `{result}`, so that is returned."),
        (Rule::ReturnTuple, _) => {
            format!("`{subject}` is an unboxed tuple, so its components are returned together, as they are.")
        }
        (Rule::Primitive, control) => {
            let operation = match control {
                Control::Eval(Expr::Primitive(primitive, operands, _)) => {
                    applied(primitive.name, names.values(machine, operands.iter().map(|atom| machine.value(atom))))
                }
                _ => subject,
            };
            format!("`{operation}` is a primitive operation, so it is carried out at once, and returns `{result}`.")
        }
        (Rule::EnterPartial, control) => {
            let held = match control {
                Control::Enter(cell) if let Closure::Partial(_, held) = &machine.heap[*cell] => held.len(),
                _ => 0,
            };
            format!(
                "`{subject}` is a partial application, so `{result}` is entered, with the {} that it holds in front \
                 of the accumulator.",
                count(held, "argument")
            )
        }
        (Rule::EnterBlackHole, _) => {
            format!("`{subject}` is a black hole: it needs its own value. So the exception `<<loop>>` is raised.")
        }
        (Rule::EnterRaised, _) => format!("`{subject}` ended in an exception before, so `{result}` is raised again."),
        (Rule::DeclareJoin, _) => "A `join` only names places to jump to, so nothing is allocated.".into(),
        (Rule::Jump, control) => {
            let point = match control {
                Control::Eval(Expr::Jump(label, _)) => machine.join_points[*label],
                _ => None,
            };
            let parameters = point.map(|point| bound(&point.parameters)).unwrap_or_default();
            format!("`{subject}` is a jump, so the body of the join point is evaluated{parameters}.")
        }
        (Rule::PushCatch, _) => {
            format!("`catch#` puts the handler in a CATCH frame, and applies `{result}` to the state token.")
        }
        (Rule::PopCatch, _) => {
            format!("`{subject}` meets a CATCH frame and is no exception, so the frame is dropped, and it passes on.")
        }
        (Rule::Raise, _) => format!("`raise#` sends the exception `{result}` down the stack, in search of a handler."),
        (Rule::Unwind, _) if thunk.is_empty() => {
            format!("The exception `{subject}` meets an ALT frame, which has no handler and is dropped.")
        }
        (Rule::Unwind, _) => format!(
            "The exception `{subject}` meets the UPD frame of `{thunk}`, so that thunk will raise it at each entry."
        ),
        (Rule::Handle, _) => format!(
            "The exception `{subject}` meets a CATCH frame, so the handler `{result}` is applied to it and the token."
        ),
    }
}

/// What the control evaluates, enters, returns or raises.
fn matter<'p>(control: &Control<'p>, machine: &Machine<'p, '_>, names: &mut Names<'p>) -> String {
    match control {
        Control::Eval(expression) => names.code.brief(expression),
        Control::Enter(cell) => names.cell(machine, *cell).to_string(),
        Control::Return(answer) | Control::Halt(answer) => names.answer(machine, answer),
        Control::Raise(exception) => names.value(machine, *exception).to_string(),
    }
}
