//! Random programs in the core of STG, which is all that the paper's rules have: closures, constructors and `case`.

use fastrand::Rng;

/// `main` walks its whole result, since both machines stop at the first constructor.
const LIBRARY: &str = r"
    append = \xs ys -> case xs of {
        Nil -> ys; Cons h t -> letrec rest = \ => append t ys in Cons h rest };
    map = \f xs -> case xs of {
        Nil -> Nil; Cons h t -> letrec y = \ => f h; rest = \ => map f t in Cons y rest };
    walk = \xs -> case xs of {
        Nil -> Nil; Cons h t -> case walk h of { Nil -> walk t } };
    nil = \ -> Nil;
";

/// A tree, or a curried function that takes these and gives a tree.
#[derive(Clone, PartialEq)]
struct Type(Vec<Type>);

const TREE: Type = Type(Vec::new());

struct Generator {
    random: Rng,
    /// No name is in it twice.
    scope: Vec<(String, Type)>,
    names: usize,
    is_ill_typed: bool,
}

/// It follows types and recurses only in the library, so it ends. One program in five has some wrong types.
pub fn program(seed: u64) -> String {
    let unary = Type(vec![TREE]);
    let library = [("append", Type(vec![TREE, TREE])), ("map", Type(vec![unary, TREE])), ("nil", TREE)];
    let scope = library.map(|(name, ty)| (name.into(), ty)).into();
    let mut generator =
        Generator { random: Rng::with_seed(seed), scope, names: 0, is_ill_typed: seed.is_multiple_of(5) };
    let (result, ending) = match seed % 7 {
        0 => (generator.any_type(2), "result"),
        _ => (TREE, "case walk result of { Nil -> result }"),
    };
    format!("{LIBRARY} result = \\ => {};\n main = \\ => {ending}", generator.expression(&result, 5))
}

impl Generator {
    fn any_type(&mut self, depth: usize) -> Type {
        let arity = if depth == 0 || self.random.bool() { 0 } else { self.random.usize(1..=3) };
        Type((0..arity).map(|_| self.any_type(depth - 1)).collect())
    }

    /// Names come round again, so that some hide others.
    fn name(&mut self) -> String {
        self.names += 1;
        let name = format!("x{}", self.names % 16);
        self.scope.retain(|(other, _)| *other != name);
        name
    }

    fn within(&mut self, types: &[Type], inside: impl FnOnce(&mut Self, &[String]) -> String) -> String {
        let outer = self.scope.clone();
        let names: Vec<_> = types.iter().map(|_| self.name()).collect();
        self.scope.extend(names.iter().cloned().zip(types.iter().cloned()));
        let text = inside(self, &names);
        self.scope = outer;
        text
    }

    fn variable(&mut self, wanted: &Type) -> Option<String> {
        let is_wrong = self.is_ill_typed && self.random.u8(..8) == 0;
        let fitting: Vec<_> = self.scope.iter().filter(|(_, ty)| is_wrong || ty == wanted).collect();
        let latest = (0..2).map(|_| self.random.usize(..fitting.len().max(1))).max()?;
        fitting.get(latest).map(|(name, _)| name.clone())
    }

    /// A function with as many arguments as leave the wanted type.
    fn application(&mut self, wanted: &Type) -> Option<String> {
        let fitting: Vec<_> = self.scope.iter().filter(|(_, ty)| ty.0.ends_with(&wanted.0)).cloned().collect();
        let (function, Type(parameters)) = self.random.choice(fitting)?;
        let arguments = parameters[..parameters.len() - wanted.0.len()].iter().map(|ty| self.variable(ty));
        Some(arguments.collect::<Option<Vec<_>>>()?.iter().fold(function, |text, argument| text + " " + argument))
    }

    fn closure(&mut self, Type(parameters): &Type, depth: usize) -> String {
        let least = usize::from(depth == 0).min(parameters.len());
        let (taken, left) = parameters.split_at(self.random.usize(least..=parameters.len()));
        let arrow = if taken.is_empty() && self.random.u8(..5) > 0 { "=>" } else { "->" };
        self.within(taken, |generator, names| {
            format!("\\{} {arrow} {}", names.join(" "), generator.expression(&Type(left.to_vec()), depth))
        })
    }

    /// Binds closures of these types, each of which may use those before it. With no depth the body is the last.
    fn letrec(&mut self, types: &[Type], wanted: &Type, depth: usize) -> String {
        self.within(types, |generator, names| {
            let bound = generator.scope.split_off(generator.scope.len() - names.len());
            let binding = |(name, ty): (String, Type)| {
                let text = format!("{name} = {}", generator.closure(&ty, depth.saturating_sub(2)));
                generator.scope.push((name, ty));
                text
            };
            let bindings = bound.into_iter().map(binding).collect::<Vec<_>>().join("; ");
            let body =
                if depth == 0 { names[names.len() - 1].clone() } else { generator.expression(wanted, depth - 1) };
            format!("letrec {bindings} in {body}")
        })
    }

    fn expression(&mut self, wanted: &Type, depth: usize) -> String {
        match self.random.usize(..4) + if depth > 1 { 2 } else { 0 } {
            0 if *wanted == TREE => {
                let [head, tail] = [(); 2].map(|()| self.variable(&TREE).unwrap());
                format!("Cons {head} {tail}")
            }
            2 if depth > 0 => {
                let (scrutinee, nil) = (self.expression(&TREE, depth - 1), self.expression(wanted, depth - 1));
                let cons = self.within(&[TREE, TREE], |generator, fields| {
                    format!("{} -> {}", fields.join(" "), generator.expression(wanted, depth - 1))
                });
                format!("case {scrutinee} of {{ Nil -> {nil}; Cons {cons} }}")
            }
            3.. if depth > 0 => {
                let types: Vec<_> = (0..self.random.usize(1..=3)).map(|_| self.any_type(2)).collect();
                self.letrec(&types, wanted, depth)
            }
            _ => match self.application(wanted) {
                Some(application) => application,
                None if *wanted == TREE => "Nil".into(),
                None => self.letrec(std::slice::from_ref(wanted), wanted, 0),
            },
        }
    }
}
