//! The methods of the Report's derivable classes, and of `NFData`.

use crate::symbol::Symbol;
use crate::types::{Type, Variable, substitution};
use crate::world::{TypeId, ValueId, World};

/// The methods, one to a line, or why there can be none.
pub type Derived = Result<Vec<String>, String>;

pub struct Variant {
    /// `C0`, and so on.
    pub code: String,
    name: Symbol,
    pub fields: Vec<Type>,
    labels: Vec<Symbol>,
    /// Its precedence, if it was declared between its fields.
    infix: Option<u8>,
}

pub struct Subject {
    name: Symbol,
    pub variants: Vec<Variant>,
    /// The parameter that `Functor` and its kin map over.
    pub last: Option<Variable>,
    /// The types that have to be in the class too.
    pub needs: Vec<Type>,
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
    pub fn new(owner: TypeId, arguments: &[Type], world: &World) -> Subject {
        let parameters = &world[owner].parameters;
        let types = substitution(parameters, arguments.iter().cloned());
        let variant = |(index, id): (usize, &ValueId)| {
            let constructor = world.constructor(*id)?;
            Some(Variant {
                code: format!("C{index}"),
                name: world[*id].name,
                fields: world.field_types(*id).iter().map(|field| field.substitute(&types)).collect(),
                labels: constructor.labels.iter().map(|label| world[*label].name).collect(),
                infix: constructor.is_infix.then_some(world[*id].fixity.precedence),
            })
        };
        let variants: Vec<Variant> = world.constructors(owner).iter().enumerate().filter_map(variant).collect();
        let needs = variants.iter().flat_map(|variant| variant.fields.clone()).collect();
        Subject { name: world[owner].name, variants, last: parameters.last().copied(), needs }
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

    pub fn equality(&self) -> Derived {
        Ok(self.comparing("(==)", "True", |variant| variant.each(" && ", |index| format!("a{index} == b{index}"))))
    }

    pub fn order(&self) -> Derived {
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

    pub fn enumeration(&self) -> Derived {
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

    pub fn bounds(&self) -> Derived {
        Ok(match self.product()? {
            Some(only) => {
                ["minBound", "maxBound"].map(|bound| format!("{bound} = {}", only.applied(|_| bound.into()))).into()
            }
            None => vec!["minBound = C0".into(), format!("maxBound = C{}", self.variants.len() - 1)],
        })
    }

    pub fn indices(&self) -> Derived {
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

    pub fn show(&self) -> Derived {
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

    pub fn read(&self) -> Derived {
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

    pub fn normal_form(&self) -> Derived {
        let clause = |variant: &Variant| {
            format!("rnf {} = {}()", variant.with('a'), variant.each("", |index| format!("rnf a{index} `seq` ")))
        };
        Ok(self
            .variants
            .iter()
            .map(clause)
            .chain(self.variants.is_empty().then(|| "rnf a = case a of {}".into()))
            .collect())
    }
}
