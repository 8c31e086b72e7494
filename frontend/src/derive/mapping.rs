//! The methods of `Functor`, `Foldable` and `Traversable`, which apply `f` wherever a type has its last parameter.

use super::stock::{Derived, Subject};
use crate::ast::tuple_name;
use crate::types::{Type, Variable};

struct Mapper {
    method: &'static str,
    last: Variable,
    /// The type constructors that have to be in the class too.
    needs: Vec<Type>,
    depth: usize,
}

pub fn methods(subject: &mut Subject, class: &str) -> Derived {
    let last = subject.last.ok_or("the type has no parameter")?;
    let methods: &[&str] = match class {
        "Functor" => &["fmap"],
        "Foldable" => &["foldMap", "foldr"],
        _ => &["traverse"],
    };
    let mut lines = Vec::new();
    for method in methods {
        let (mut mapper, start) =
            (Mapper { method, last, needs: Vec::new(), depth: 0 }, if *method == "foldr" { "z" } else { "" });
        for variant in &subject.variants {
            let (pattern, result) = mapper.fields(&variant.code, &variant.fields, true)?;
            lines.push(format!("{method} f {start} {pattern} = {result}"));
        }
        lines.extend(subject.variants.is_empty().then(|| format!("{method} _ {start} a = case a of {{}}")));
        subject.needs = mapper.needs;
    }
    Ok(lines)
}

impl Mapper {
    /// A pattern, and what the method gives for it. For `foldr`, that ends in `z`.
    fn fields(&mut self, constructor: &str, fields: &[Type], is_output: bool) -> Result<(String, String), String> {
        self.depth += 1;
        let names: Vec<String> = (0..fields.len()).map(|index| format!("a{}_{index}", self.depth)).collect();
        let (mut arguments, mut changed, mut results) = (names.clone(), Vec::new(), Vec::new());
        for (index, field) in fields.iter().enumerate() {
            if field.mentions(self.last) {
                arguments[index] = format!("({} {})", self.function(field, is_output)?, names[index]);
                changed.push(names[index].as_str());
                results.push(arguments[index].clone());
            }
        }
        let whole = format!("({constructor} {})", names.join(" "));
        let rebuild = format!("(\\{} -> {whole})", changed.join(" "));
        let result = match (self.method, &results[..]) {
            ("fmap", _) => format!("{constructor} {}", arguments.join(" ")),
            ("foldr", _) => results.iter().rfold("z".into(), |rest, step| format!("{step} ({rest})")),
            ("foldMap", []) => "mempty".into(),
            ("foldMap", _) => results.join(" <> "),
            (_, []) => format!("pure {whole}"),
            (_, [only]) => format!("fmap {rebuild} {only}"),
            (_, [first, second, rest @ ..]) => {
                [&[format!("liftA2 {rebuild} {first} {second}")], rest].concat().join(" <*> ")
            }
        };
        Ok((whole, result))
    }

    /// The function for a type that has the parameter. The argument of a function is mapped the other way.
    fn function(&mut self, ty: &Type, is_output: bool) -> Result<String, String> {
        let is_fold = self.method == "foldr";
        let name = self.last.name;
        match (ty.unaliased(), ty.spine(), ty.unapply()) {
            (Type::Variable(_), ..) if is_output => Ok("f".into()),
            (Type::Variable(_), ..) => Err(format!("`{name}` is the argument of a function")),
            (Type::Forall(scheme), ..) => self.function(&scheme.body, is_output),
            (Type::Function(pair), ..) if self.method == "fmap" => {
                let last = self.last;
                let mut side = |ty: &Type, is_output| {
                    if ty.mentions(last) { self.function(ty, is_output) } else { Ok("id".into()) }
                };
                Ok(format!("(\\h x -> {} (h ({} x)))", side(&pair[1], is_output)?, side(&pair[0], !is_output)?))
            }
            (_, (Type::Constructor(id), parts), _) if id.tuple_size().is_some() => {
                let (pattern, result) = self.fields(&tuple_name(parts.len()), &parts, is_output)?;
                Ok(format!("(\\{pattern} {} -> {result})", if is_fold { "z" } else { "" }))
            }
            (.., Some((container, element))) if !container.mentions(self.last) => {
                self.needs.push(container);
                let inner = self.function(&element, is_output)?;
                let mapped = format!("({} {inner})", self.method);
                Ok(if is_fold { format!("(flip {mapped})") } else { mapped })
            }
            _ => Err(format!("`{name}` has to be the last argument of each type that it is in")),
        }
    }
}
