//! Writes the methods of derived instances, as Haskell text in which the constructors are `C0`, `C1` and so on.

use stgc_stg::diagnostic::Diagnostic;
use stgc_stg::source::Sources;

use crate::check::{Methods, Pending};
use crate::names::{self, Scope};
use crate::symbol::Symbol;
use crate::syntax;
use crate::types::{Predicate, Type, Variable, substitution};
use crate::world::{TypeId, ValueId, World};

const STOCK: [&str; 10] = ["Eq", "Ord", "Enum", "Bounded", "Ix", "Show", "Read", "Functor", "Foldable", "Traversable"];

/// The methods, one to a line, or why there can be none.
type Derived = Result<Vec<String>, String>;

struct Variant {
    /// `C0`, and so on.
    code: String,
    name: Symbol,
    fields: Vec<Type>,
    labels: Vec<Symbol>,
    /// Its precedence, if it was declared between its fields.
    infix: Option<u8>,
}

struct Subject {
    name: Symbol,
    variants: Vec<Variant>,
    /// The parameter that `Functor` and its kin map over.
    last: Option<Variable>,
    /// The types that have to be in the class too.
    needs: Vec<Type>,
}

pub fn methods(instances: &mut Vec<Pending>, world: &mut World, sources: &Sources, errors: &mut Vec<Diagnostic>) {
    let mut scope = None;
    instances.retain_mut(|pending| {
        if !matches!(pending.methods, Methods::Derived) {
            return true;
        }
        let scope = scope.get_or_insert_with(|| Scope::of(world.syntax_exports()));
        let failure = derive(pending, scope, world, sources).err();
        errors.extend(failure.iter().map(|reason| {
            Diagnostic::new(
                pending.span,
                format!("`{}` cannot be derived here", world[pending.instance.head.class].name),
            )
            .hint(reason)
        }));
        failure.is_none()
    });
}

fn derive(pending: &mut Pending, scope: &Scope, world: &mut World, sources: &Sources) -> Result<(), String> {
    let head = &pending.instance.head;
    let Some((Type::Constructor(owner), arguments)) = head.arguments.last().map(Type::spine) else {
        return Err("it needs a data type".into());
    };
    let constructors = world.constructors(owner).to_vec();
    let mut subject = Subject::new(owner, &arguments, world)?;
    let stock = STOCK.into_iter().find(|name| world.type_named(name) == head.class);
    let dropped = &world[owner].parameters[arguments.len()..];
    let representation = Some(owner)
        .filter(|owner| world.is_newtype(*owner))
        .and_then(|_| without(&subject.variants[0].fields[0], dropped));
    if let Some(inner) = representation.filter(|_| !matches!(stock, Some("Show" | "Read" | "Traversable"))) {
        let mut through = head.clone();
        through.arguments.splice(head.arguments.len() - 1.., [inner]);
        pending.needs.iter_mut().for_each(|needs| needs.push(through.clone()));
        pending.methods = Methods::Through(through);
        return Ok(());
    }
    let lines = match stock.ok_or("only the standard classes can, or any class for a newtype")? {
        "Eq" => subject.equality(),
        "Ord" => subject.order(),
        "Enum" => subject.enumeration(),
        "Bounded" => subject.bounds(),
        "Ix" => subject.indices(),
        "Show" => subject.show(),
        "Read" => subject.read(),
        mapping => subject.mapping(mapping),
    };
    let mut bindings = syntax::parse_derived(&lines?.join("\n"), pending.span);
    names::resolve_derived(&mut bindings, head.class, &constructors, scope, world, sources);
    pending
        .needs
        .iter_mut()
        .for_each(|needs| needs.extend(subject.needs.drain(..).map(|ty| Predicate::new(head.class, ty))));
    pending.methods = Methods::Written(bindings);
    Ok(())
}

/// The type without these last arguments, if they are nowhere else in it.
fn without(ty: &Type, dropped: &[Variable]) -> Option<Type> {
    dropped.iter().try_rfold(ty.clone(), |ty, variable| {
        let (rest, last) = ty.unapply()?;
        (matches!(last, Type::Variable(last) if last.id == variable.id) && !rest.mentions(*variable)).then_some(rest)
    })
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\"))
}

fn prefix_form(name: Symbol) -> String {
    if name.is_operator() { format!("({name})") } else { name.to_string() }
}

fn expect(name: Symbol, is_infix: bool) -> String {
    let token = format!("{} {}", if name.is_operator() { "expectSymbol" } else { "expectIdent" }, quoted(&name));
    match (name.is_operator(), is_infix) {
        (true, false) => format!("expectPunctuation \"(\"; {token}; expectPunctuation \")\""),
        (false, true) => format!("expectPunctuation \"`\"; {token}; expectPunctuation \"`\""),
        _ => token,
    }
}

impl Variant {
    /// The constructor applied to `a0`, `a1` and so on, for the letter `a`.
    fn with(&self, letter: char) -> String {
        self.applied(|index| format!("{letter}{index}"))
    }

    fn applied(&self, field: impl Fn(usize) -> String) -> String {
        format!("({} {})", self.code, self.each(" ", field))
    }

    fn each(&self, separator: &str, field: impl Fn(usize) -> String) -> String {
        (0..self.fields.len()).map(field).collect::<Vec<_>>().join(separator)
    }
}

impl Subject {
    fn new(owner: TypeId, arguments: &[Type], world: &World) -> Result<Subject, String> {
        let parameters = &world[owner].parameters;
        let types = substitution(parameters, arguments.iter().cloned());
        let variant = |(index, id): (usize, &ValueId)| {
            let constructor = world.constructor(*id)?;
            let is_existential =
                matches!(&world[*id].ty, Some(Type::Forall(scheme)) if scheme.variables.len() > parameters.len());
            (!is_existential).then(|| Variant {
                code: format!("C{index}"),
                name: world[*id].name,
                fields: world.field_types(*id).iter().map(|field| field.substitute(&types)).collect(),
                labels: constructor.labels.iter().map(|label| world[*label].name).collect(),
                infix: constructor.is_infix.then_some(world[*id].fixity.precedence),
            })
        };
        let variants: Option<Vec<Variant>> = world.constructors(owner).iter().enumerate().map(variant).collect();
        let variants = variants.ok_or("a constructor has an existential type")?;
        let needs = variants.iter().flat_map(|variant| variant.fields.clone()).collect();
        Ok(Subject { name: world[owner].name, variants, last: parameters.last().copied(), needs })
    }

    fn with_fields(&self) -> impl Iterator<Item = &Variant> {
        self.variants.iter().filter(|variant| !variant.fields.is_empty())
    }

    fn is_enumeration(&self) -> bool {
        !self.variants.is_empty() && self.with_fields().next().is_none()
    }

    /// A `where` that defines `tag`, and `untag` too if that is asked for.
    fn tags(&self, has_inverse: bool) -> String {
        let numbered = || self.variants.iter().map(|variant| &variant.code).enumerate();
        let mut clauses: Vec<String> =
            numbered().map(|(index, code)| format!("tag {code}{{}} = ({index} :: Int)")).collect();
        if has_inverse {
            clauses.extend(numbered().map(|(index, code)| format!("untag ({index} :: Int) = {code}")));
            clauses.push(format!("untag n = error (badTag {} {} n)", quoted(&self.name), self.variants.len() - 1));
        }
        format!("where {{ {} }}", clauses.join("; "))
    }

    /// The clauses of a comparison: one for each constructor with fields, and then one that compares tags.
    fn comparing(&self, method: &str, if_empty: &str, fields: impl Fn(&Variant) -> String) -> Vec<String> {
        let mut lines: Vec<String> = self
            .with_fields()
            .map(|variant| format!("{method} {} {} = {}", variant.with('a'), variant.with('b'), fields(variant)))
            .collect();
        match self.variants.len() {
            0 => lines.push(format!("{method} _ _ = {if_empty}")),
            1 if !lines.is_empty() => {}
            _ => lines.push(format!("{method} a b = {method} (tag a) (tag b) {}", self.tags(false))),
        }
        lines
    }

    fn equality(&self) -> Derived {
        Ok(self.comparing("(==)", "True", |variant| variant.each(" && ", |index| format!("a{index} == b{index}"))))
    }

    fn order(&self) -> Derived {
        let chain = |variant: &Variant, method: &str, less: &str, greater: &str| {
            let last = variant.fields.len() - 1;
            let opening: String = (0..last)
                .map(|index| format!("case compare a{index} b{index} of {{ LT -> {less}; GT -> {greater}; EQ -> "))
                .collect();
            format!("{opening}{method} a{last} b{last}{}", " }".repeat(last))
        };
        let mut lines = self.comparing("compare", "EQ", |variant| chain(variant, "compare", "LT", "GT"));
        // GHC has these for small types, which shows where a field is NaN.
        if self.variants.len() <= 6 {
            lines.extend(self.comparing("(<)", "False", |variant| chain(variant, "(<)", "True", "False")));
            lines.extend(["a <= b = not (b < a)", "a > b = b < a", "a >= b = not (a < b)"].map(String::from));
        }
        Ok(lines)
    }

    fn enumeration(&self) -> Derived {
        if !self.is_enumeration() {
            return Err("that needs constructors, and none with fields".into());
        }
        let (name, last) = (quoted(&self.name), self.variants.len() - 1);
        Ok(vec![
            format!("fromEnum = tag {}", self.tags(false)),
            format!("toEnum = untag {}", self.tags(true)),
            format!("succ a = if fromEnum a == {last} then error (noSuccessor {name}) else toEnum (fromEnum a + 1)"),
            format!("pred a = if fromEnum a == 0 then error (noPredecessor {name}) else toEnum (fromEnum a - 1)"),
            format!("enumFrom a = enumFromTo a C{last}"),
            format!("enumFromThen a b = enumFromThenTo a b (if fromEnum a > fromEnum b then C0 else C{last})"),
        ])
    }

    /// The one constructor of a type that is no enumeration.
    fn product(&self) -> Result<Option<&Variant>, String> {
        match &self.variants[..] {
            _ if self.is_enumeration() => Ok(None),
            [only] => Ok(Some(only)),
            _ => Err("that needs just one constructor, or none with fields".into()),
        }
    }

    fn bounds(&self) -> Derived {
        Ok(match self.product()? {
            Some(only) => {
                ["minBound", "maxBound"].map(|bound| format!("{bound} = {}", only.applied(|_| bound.into()))).into()
            }
            None => vec!["minBound = C0".into(), format!("maxBound = C{}", self.variants.len() - 1)],
        })
    }

    fn indices(&self) -> Derived {
        let Some(only) = self.product()? else {
            return Ok(vec![
                format!("range (l, u) = map untag (enumFromTo (tag l) (tag u)) {}", self.tags(true)),
                format!("unsafeIndex (l, _) i = tag i - tag l {}", self.tags(false)),
                format!("inRange (l, u) i = tag l <= tag i && tag i <= tag u {}", self.tags(false)),
            ]);
        };
        let (bounds, item) = (format!("({}, {})", only.with('l'), only.with('u')), only.with('i'));
        let steps = only.each("", |index| {
            format!(" * rangeSize (l{index}, u{index}) + unsafeIndex (l{index}, u{index}) i{index})")
        });
        Ok(vec![
            format!(
                "range {bounds} = [{item} | {}]",
                only.each(", ", |index| format!("i{index} <- range (l{index}, u{index})"))
            ),
            format!("unsafeIndex {bounds} {item} = {}0{steps}", "(".repeat(only.fields.len())),
            format!(
                "inRange {bounds} {item} = {}",
                only.each(" && ", |index| format!("inRange (l{index}, u{index}) i{index}"))
            ),
        ])
    }

    fn show(&self) -> Derived {
        let clause = |variant: &Variant| {
            let (name, text) = (prefix_form(variant.name), |text: String| format!("showString {}", quoted(&text)));
            let (precedence, parts) = match variant.infix {
                _ if variant.fields.is_empty() => return format!("showsPrec _ {} = {}", variant.code, text(name)),
                Some(precedence) => {
                    let operator = if variant.name.is_operator() {
                        format!(" {} ", variant.name)
                    } else {
                        format!(" `{}` ", variant.name)
                    };
                    (
                        precedence,
                        variant.each(&format!(" . {} . ", text(operator)), |index| {
                            format!("showsPrec {} a{index}", precedence + 1)
                        }),
                    )
                }
                None if variant.labels.is_empty() => (
                    10,
                    format!(
                        "{} . {}",
                        text(name + " "),
                        variant.each(" . showChar ' ' . ", |index| format!("showsPrec 11 a{index}"))
                    ),
                ),
                None => {
                    let before = |index: usize| {
                        format!(
                            "{}{} = ",
                            if index == 0 { format!("{name} {{") } else { ", ".into() },
                            prefix_form(variant.labels[index])
                        )
                    };
                    (
                        10,
                        variant.each("", |index| format!("{} . showsPrec 0 a{index} . ", text(before(index))))
                            + "showChar '}'",
                    )
                }
            };
            format!("showsPrec d {} = showParen (d > {precedence}) ({parts})", variant.with('a'))
        };
        Ok(self
            .variants
            .iter()
            .map(clause)
            .chain(self.variants.is_empty().then(|| "showsPrec _ a = case a of {}".into()))
            .collect())
    }

    fn read(&self) -> Derived {
        let parser = |variant: &Variant| {
            let (name, field) =
                (expect(variant.name, variant.infix.is_some()), |index| format!("a{index} <- step readPrec"));
            let (precedence, steps) = match variant.infix {
                _ if variant.fields.is_empty() => return format!("(do {{ {name}; return {} }})", variant.code),
                Some(precedence) => (precedence, variant.each(&format!("; {name}; "), field)),
                None if variant.labels.is_empty() => (10, format!("{name}; {}", variant.each("; ", field))),
                None => {
                    let labelled = |index: usize| {
                        format!(
                            "{}; expectPunctuation \"=\"; a{index} <- reset readPrec",
                            expect(variant.labels[index], false)
                        )
                    };
                    (
                        11,
                        format!(
                            "{name}; expectPunctuation \"{{\"; {}; expectPunctuation \"}}\"",
                            variant.each("; expectPunctuation \",\"; ", labelled)
                        ),
                    )
                }
            };
            format!("prec {precedence} (do {{ {steps}; return {} }})", variant.with('a'))
        };
        let choices: String = self.variants.iter().map(|variant| parser(variant) + " +++ ").collect();
        Ok(vec![format!("readPrec = parens ({choices}pfail)"), "readListPrec = readListPrecDefault".into()])
    }

    /// `Functor`, `Foldable` and `Traversable`.
    fn mapping(&mut self, class: &str) -> Derived {
        let last = self.last.ok_or("the type has no parameter")?;
        let method = match class {
            "Functor" => "fmap",
            "Foldable" => "foldMap",
            _ => "traverse",
        };
        let mut mapper = Mapper { method, last, needs: Vec::new(), depth: 0 };
        let clauses = self
            .variants
            .iter()
            .map(|variant| Ok(format!("{method} f {}", mapper.fields(&variant.code, &variant.fields, "=")?)));
        let mut lines = clauses.collect::<Derived>()?;
        lines.extend(lines.is_empty().then(|| format!("{method} _ a = case a of {{}}")));
        self.needs = mapper.needs;
        Ok(lines)
    }
}

/// Writes the code that applies `f` wherever a type has its last parameter.
struct Mapper {
    method: &'static str,
    last: Variable,
    needs: Vec<Type>,
    depth: usize,
}

impl Mapper {
    /// A pattern, `arrow`, and what the method gives for it.
    fn fields(&mut self, constructor: &str, fields: &[Type], arrow: &str) -> Result<String, String> {
        self.depth += 1;
        let names: Vec<String> = (0..fields.len()).map(|index| format!("a{}_{index}", self.depth)).collect();
        let mut mapped = Vec::new();
        for (field, name) in
            fields.iter().zip(&names).filter(|(field, _)| field.mentions(self.last)).collect::<Vec<_>>()
        {
            mapped.push((name.as_str(), format!("({} {name})", self.function(field)?)));
        }
        let (changed, results): (Vec<&str>, Vec<String>) = mapped.into_iter().unzip();
        let whole = format!("({constructor} {})", names.join(" "));
        let rebuild = format!("(\\{} -> {whole})", changed.join(" "));
        let result = match (self.method, results.is_empty()) {
            ("fmap", true) => whole.clone(),
            ("fmap", false) => format!("{rebuild} {}", results.join(" ")),
            ("foldMap", true) => "mempty".into(),
            ("foldMap", false) => results.join(" <> "),
            (_, true) => format!("pure {whole}"),
            (_, false) => format!("fmap {rebuild} {}", results.join(" <*> ")),
        };
        Ok(format!("{whole} {arrow} {result}"))
    }

    fn function(&mut self, ty: &Type) -> Result<String, String> {
        match (ty.spine(), ty.unapply()) {
            ((Type::Constructor(id), parts), _) if id.tuple_size().is_some() => {
                Ok(format!("(\\{})", self.fields(&crate::ast::tuple_name(parts.len()), &parts, "->")?))
            }
            (_, None) if matches!(ty.unaliased(), Type::Variable(_)) => Ok("f".into()),
            (_, Some((container, element))) if !container.mentions(self.last) => {
                self.needs.push(container);
                self.function(&element).map(|inner| format!("({} {inner})", self.method))
            }
            _ => Err(format!("`{}` has to be the last argument of each type that it is in", self.last.name)),
        }
    }
}
