//! The abstract syntax of STG. Expressions are trees; all that they name is an index into a table of the program.

use std::sync::Arc;

use cranelift_entity::{PrimaryMap, entity_impl};

use crate::fusion::Fusion;
use crate::owners::{Definition, Owner};
use crate::primitive::Primitive;
use crate::source::Span;

pub type Name = Arc<str>;

/// A variable or the label of a join point. Each is bound in one place only, so none hides another.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(u32);
entity_impl!(Var, "var");

impl Var {
    /// No variables of any program.
    pub const NONE: Var = Var(u32::MAX);
    pub const UNUSED: Var = Var(u32::MAX - 1);
}

/// A constructor. One name with two numbers of fields is two constructors.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Con(u32);
entity_impl!(Con, "con");

/// A set of constructors that a `case` can tell apart by their tags.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Family(u32);
entity_impl!(Family, "family");

/// A place in the source.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Site(u32);
entity_impl!(Site, "site");

#[derive(Clone)]
pub struct Program {
    /// The top-level bindings, which are mutually recursive.
    pub bindings: Vec<Binding>,
    pub main: Var,
    pub tables: Tables,
    /// A type checker has proved all that the safety pass would otherwise ensure.
    pub is_well_typed: bool,
    /// Each closure with no parameters is updatable, or else is known to be entered at most once.
    pub is_shared: bool,
    pub fusion: Option<Fusion>,
    /// Its size when it was first simplified. Inlining's budgets follow from this, so that growth does not compound.
    pub first_size: Option<usize>,
}

#[derive(Clone, Default)]
pub struct Tables {
    pub variables: PrimaryMap<Var, Variable>,
    pub constructors: PrimaryMap<Con, Constructor>,
    pub families: PrimaryMap<Family, FamilyInfo>,
    pub sites: PrimaryMap<Site, SiteInfo>,
    /// Their names, as the source spells them.
    pub definitions: PrimaryMap<Definition, Name>,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Name,
    pub rep: Rep,
    pub marks: Marks,
    pub site: Site,
}

/// What the author of a binding tells the optimiser. Marks do not change a program's meaning.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Marks {
    pub noinline: bool,
    pub dictionary: bool,
    /// A function that waits for this parameter is called at most once. The text form has no such mark.
    pub once: bool,
    /// A function that waits for this parameter is an action of a monad. Nor has the text form this, or the next.
    pub action: bool,
    /// A thunk that its author has given no name.
    pub anonymous: bool,
    /// A parameter for a dictionary.
    pub holds_dictionary: bool,
    /// How many specialisations lie behind it.
    pub generation: u8,
}

#[derive(Clone)]
pub struct Constructor {
    pub name: Name,
    pub fields: Vec<Field>,
    /// `None` until a `data` declaration or the safety pass gives it one.
    pub family: Option<Family>,
    /// Its position in the family.
    pub tag: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Field {
    pub rep: Rep,
    /// The field holds an evaluated pointer. See `analysis::evaluated`.
    pub strict: bool,
}

#[derive(Clone)]
pub struct FamilyInfo {
    pub name: Name,
    pub members: Vec<Con>,
    /// A match against a member may tell of the types of other variables, as that against a GADT does.
    pub refines: bool,
}

#[derive(Clone, Copy)]
pub struct SiteInfo {
    pub span: Span,
    pub owner: Owner,
}

/// How a value is represented. All but `Any` and `Pointer` are unboxed: they are never lazy.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Rep {
    /// Not annotated. No variable has this after the safety pass.
    Any,
    /// A constructor, function or thunk.
    Pointer,
    Word,
    Double,
    Float,
    /// The token that orders effects. It has no bits.
    State,
    /// The address of a string literal.
    String,
    Bytes,
    Array,
    Cell,
}

impl Rep {
    pub const UNBOXED: [Rep; 8] =
        [Rep::Word, Rep::Double, Rep::Float, Rep::State, Rep::String, Rep::Bytes, Rep::Array, Rep::Cell];

    /// The annotation in the text form.
    pub fn name(self) -> &'static str {
        match self {
            Rep::Any => "_",
            Rep::Pointer => "ptr",
            Rep::Word => "word",
            Rep::Double => "double",
            Rep::Float => "float",
            Rep::State => "state",
            Rep::String => "string",
            Rep::Bytes => "bytes",
            Rep::Array => "array",
            Rep::Cell => "cell",
        }
    }

    pub fn named(name: &str) -> Option<Rep> {
        [Rep::Any, Rep::Pointer].into_iter().chain(Rep::UNBOXED).find(|rep| rep.name() == name)
    }

    /// Whether a place with this annotation accepts a value represented as `actual`.
    pub fn admits(self, actual: Rep) -> bool {
        self == Rep::Any || self == actual
    }

    /// Whether the collector must know of such a value.
    pub fn is_traced(self) -> bool {
        matches!(self, Rep::Pointer | Rep::Bytes | Rep::Array | Rep::Cell)
    }
}

/// `variable = \parameters -> body`. A join point is a binding too, whose variable is its label.
#[derive(Clone)]
pub struct Binding {
    pub variable: Var,
    /// The update flag. An updatable closure has no parameters.
    pub updatable: bool,
    pub parameters: Vec<Var>,
    pub body: Expr,
}

/// The four kinds of closure that a binding can make.
pub enum Form<'a> {
    Function,
    Constructor(Con, &'a [Atom]),
    Thunk,
    /// It takes no parameters and is not updated, so each entry evaluates its body again.
    Reentrant,
}

#[derive(Clone)]
pub enum Expr {
    Let(Box<Group>),
    /// Binds labels, to which only a `Jump` in tail position refers.
    Join(Box<Group>),
    Case(Box<Case>),
    /// With no arguments this evaluates a variable, or returns the unboxed value that it holds.
    Apply(Var, Box<[Atom]>, Site),
    Jump(Var, Box<[Atom]>),
    Construct(Con, Box<[Atom]>, Site),
    Primitive(Primitive, Box<[Atom]>, Site),
    Tuple(Box<[Atom]>),
    Literal(Literal),
}

#[derive(Clone)]
pub struct Group {
    pub recursive: bool,
    pub bindings: Vec<Binding>,
    pub body: Expr,
}

#[derive(Clone)]
pub struct Case {
    pub scrutinee: Expr,
    /// Holds the scrutinee's value in every alternative, unless that is a tuple. It also identifies this `case`.
    pub binder: Var,
    pub alternatives: Vec<Alternative>,
    pub default: Option<Expr>,
    pub site: Site,
}

#[derive(Clone)]
pub struct Alternative {
    pub pattern: Pattern,
    pub fields: Vec<Var>,
    pub body: Expr,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Pattern {
    Constructor(Con),
    Word(i64),
    /// This is always the only alternative, with no default.
    Tuple,
}

#[derive(Clone, PartialEq, Debug)]
pub enum Atom {
    Var(Var),
    Literal(Literal),
}

#[derive(Clone, PartialEq, Debug)]
pub enum Literal {
    Word(i64),
    Double(f64),
    Float(f32),
    String(Arc<String>),
}

/// The name of a case binder that the source does not name. Being a keyword, it hides nothing.
pub const ANONYMOUS: &str = "default";

impl Program {
    pub fn main_binding(&self) -> &Binding {
        self.bindings.iter().find(|binding| binding.variable == self.main).expect("`main` is bound at the top level")
    }

    /// The top-level bindings that have to stay, with all their parameters.
    pub fn roots(&self) -> impl Iterator<Item = Var> {
        let fusion = self.fusion.iter().filter(|fusion| fusion.bindings.is_empty());
        fusion.flat_map(Fusion::roots).chain([self.main])
    }

    /// Calls `visit` on every expression.
    pub fn walk<'a>(&'a self, mut visit: impl FnMut(&'a Expr)) {
        self.bindings.iter().for_each(|binding| binding.body.walk(&mut visit));
    }

    /// Whether `main` is run for its effects, and not printed.
    pub fn main_is_action(&self) -> bool {
        matches!(self.main_binding().parameters[..], [token] if self.tables.variables[token].rep == Rep::State)
    }
}

impl Tables {
    pub fn fresh(&mut self, name: impl Into<Name>, rep: Rep, site: Site) -> Var {
        self.variables.push(Variable { name: name.into(), rep, marks: Marks::default(), site })
    }

    /// A new variable like this one.
    pub fn copy(&mut self, variable: Var) -> Var {
        self.variables.push(self.variables[variable].clone())
    }

    pub fn family_size(&self, con: Con) -> usize {
        self.constructors[con].family.map_or(usize::MAX, |family| self.families[family].members.len())
    }

    /// A `case` whose alternatives have no use for the whole value, which is represented as `rep`.
    pub fn case(
        &mut self,
        scrutinee: Expr,
        rep: Rep,
        alternatives: Vec<Alternative>,
        default: Option<Expr>,
        site: Site,
    ) -> Expr {
        let binder = self.fresh(ANONYMOUS, rep, site);
        Expr::Case(Box::new(Case { scrutinee, binder, alternatives, default, site }))
    }

    /// `case test of 0# -> otherwise; default -> then`
    pub fn conditional(&mut self, test: Expr, then: Expr, otherwise: Expr, site: Site) -> Expr {
        let zero = Alternative { pattern: Pattern::Word(0), fields: Vec::new(), body: otherwise };
        self.case(test, Rep::Word, vec![zero], Some(then), site)
    }

    /// `case scrutinee of (# fields #) -> body`
    pub fn unpack(&mut self, scrutinee: Expr, fields: Vec<Var>, body: Expr, site: Site) -> Expr {
        self.case(scrutinee, Rep::Any, vec![Alternative { pattern: Pattern::Tuple, fields, body }], None, site)
    }

    pub fn site(&mut self, span: Span) -> Site {
        self.sites.push(SiteInfo { span, owner: Owner::Nobody })
    }

    pub fn new_family(&mut self, name: impl Into<Name>) -> Family {
        self.families.push(FamilyInfo { name: name.into(), members: Vec::new(), refines: false })
    }

    /// Makes `con` the last member of `family`.
    pub fn enrol(&mut self, con: Con, family: Family) {
        let members = &mut self.families[family].members;
        self.constructors[con].family = Some(family);
        self.constructors[con].tag = members.len() as u32;
        members.push(con);
    }

    /// The variables that a leaf puts in strict fields.
    pub fn strict_operands(&self, leaf: &Expr) -> impl Iterator<Item = Var> {
        let fields = if let Expr::Construct(con, ..) = leaf { &self.constructors[*con].fields[..] } else { &[] };
        fields.iter().zip(leaf.atoms()).filter(|(field, _)| field.strict).filter_map(|(_, atom)| atom.variable())
    }

    pub fn rep_of(&self, atom: &Atom) -> Rep {
        match atom {
            Atom::Var(variable) => self.variables[*variable].rep,
            Atom::Literal(literal) => literal.rep(),
        }
    }
}

impl Binding {
    /// A binding that is not updatable.
    pub fn plain(variable: Var, parameters: Vec<Var>, body: Expr) -> Binding {
        Binding { variable, updatable: false, parameters, body }
    }

    pub fn thunk(variable: Var, body: Expr) -> Binding {
        Binding { variable, updatable: true, parameters: Vec::new(), body }
    }

    pub fn is_constructor(&self) -> bool {
        matches!(self.form(), Form::Constructor(..))
    }

    pub fn form(&self) -> Form<'_> {
        match &self.body {
            _ if self.updatable => Form::Thunk,
            _ if !self.parameters.is_empty() => Form::Function,
            Expr::Construct(con, fields, _) => Form::Constructor(*con, fields),
            _ => Form::Reentrant,
        }
    }

    /// Whether its closure is evaluated from the start.
    pub fn is_value(&self) -> bool {
        matches!(self.form(), Form::Function | Form::Constructor(..))
    }
}

impl Expr {
    pub fn variable(variable: Var, site: Site) -> Expr {
        Expr::Apply(variable, Box::new([]), site)
    }

    pub fn atom(atom: Atom, site: Site) -> Expr {
        match atom {
            Atom::Var(variable) => Expr::variable(variable, site),
            Atom::Literal(literal) => Expr::Literal(literal),
        }
    }

    /// Applies the primitive that the text form calls `name`.
    pub fn primitive(name: &str, operands: impl Into<Box<[Atom]>>, site: Site) -> Expr {
        Expr::Primitive(Primitive::named(name).expect("passes use primitives that exist"), operands.into(), site)
    }

    /// `case self of binder -> body`
    pub fn then(self, binder: Var, body: Expr, site: Site) -> Expr {
        Expr::Case(Box::new(Case { scrutinee: self, binder, alternatives: Vec::new(), default: Some(body), site }))
    }

    /// The atoms of a leaf, which is an expression with none inside it.
    pub fn atoms(&self) -> &[Atom] {
        match self {
            Expr::Apply(_, atoms, _)
            | Expr::Jump(_, atoms)
            | Expr::Construct(_, atoms, _)
            | Expr::Primitive(_, atoms, _)
            | Expr::Tuple(atoms) => atoms,
            Expr::Let(_) | Expr::Join(_) | Expr::Case(_) | Expr::Literal(_) => &[],
        }
    }

    pub fn site(&self) -> Option<Site> {
        match self {
            Expr::Apply(.., site) | Expr::Construct(.., site) | Expr::Primitive(.., site) => Some(*site),
            Expr::Case(case) => Some(case.site),
            _ => None,
        }
    }

    /// What a leaf evaluates, calls or jumps to.
    pub fn head(&self) -> Option<Var> {
        if let Expr::Apply(head, ..) | Expr::Jump(head, _) = self { Some(*head) } else { None }
    }

    /// The variables and labels that a leaf names.
    pub fn mentions(&self) -> impl Iterator<Item = Var> {
        self.head().into_iter().chain(self.atoms().iter().filter_map(Atom::variable))
    }

    pub fn mentions_mut(&mut self) -> impl Iterator<Item = &mut Var> {
        let (head, atoms): (_, &mut [Atom]) = match self {
            Expr::Apply(head, atoms, _) | Expr::Jump(head, atoms) => (Some(head), atoms),
            Expr::Construct(_, atoms, _) | Expr::Primitive(_, atoms, _) | Expr::Tuple(atoms) => (None, atoms),
            Expr::Let(_) | Expr::Join(_) | Expr::Case(_) | Expr::Literal(_) => (None, &mut []),
        };
        let variables =
            atoms.iter_mut().filter_map(|atom| if let Atom::Var(variable) = atom { Some(variable) } else { None });
        head.into_iter().chain(variables)
    }

    /// Calls `visit` on this expression and on all inside it, outermost first.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        match self {
            Expr::Let(group) | Expr::Join(group) => {
                group.bindings.iter().for_each(|binding| binding.body.walk(visit));
                group.body.walk(visit);
            }
            Expr::Case(case) => {
                case.scrutinee.walk(visit);
                case.branches().for_each(|branch| branch.walk(visit));
            }
            _ => {}
        }
    }

    /// Calls `visit` on each leaf whose value is that of the whole expression.
    pub fn for_each_tail<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        match self {
            Expr::Let(group) => group.body.for_each_tail(visit),
            Expr::Join(group) => {
                group.bindings.iter().for_each(|point| point.body.for_each_tail(visit));
                group.body.for_each_tail(visit);
            }
            Expr::Case(case) => case.branches().for_each(|branch| branch.for_each_tail(visit)),
            Expr::Jump(..) => {}
            leaf => visit(leaf),
        }
    }

    pub fn for_each_tail_mut(&mut self, visit: &mut impl FnMut(&mut Expr)) {
        let skipped = match self {
            Expr::Let(group) => group.bindings.len(),
            Expr::Case(_) => 1,
            Expr::Join(_) | Expr::Jump(..) => 0,
            leaf => return visit(leaf),
        };
        self.children_mut().into_iter().skip(skipped).for_each(|child| child.for_each_tail_mut(visit));
    }

    pub fn is_leaf(&self) -> bool {
        !matches!(self, Expr::Let(_) | Expr::Join(_) | Expr::Case(_))
    }

    /// The expressions directly inside this one.
    pub fn children(&self) -> impl Iterator<Item = &Expr> {
        let (group, case) = match self {
            Expr::Let(group) | Expr::Join(group) => (Some(group), None),
            Expr::Case(case) => (None, Some(case)),
            _ => (None, None),
        };
        let bodies =
            group.into_iter().flat_map(|group| group.bindings.iter().map(|binding| &binding.body).chain([&group.body]));
        bodies.chain(case.into_iter().flat_map(|case| [&case.scrutinee].into_iter().chain(case.branches())))
    }

    pub fn children_mut(&mut self) -> Vec<&mut Expr> {
        match self {
            Expr::Let(group) | Expr::Join(group) => {
                group.bindings.iter_mut().map(|binding| &mut binding.body).chain([&mut group.body]).collect()
            }
            Expr::Case(case) => {
                let branches = case.alternatives.iter_mut().map(|alternative| &mut alternative.body);
                [&mut case.scrutinee].into_iter().chain(branches).chain(&mut case.default).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Moves the expression out, and leaves a placeholder for the caller to overwrite.
    pub fn take(&mut self) -> Expr {
        std::mem::replace(self, Expr::Literal(Literal::Word(0)))
    }
}

impl Case {
    /// The right-hand sides, with the default last.
    pub fn branches(&self) -> impl Iterator<Item = &Expr> {
        self.alternatives.iter().map(|alternative| &alternative.body).chain(&self.default)
    }

    /// The alternative, if this `case` takes a tuple apart.
    pub fn tuple_alternative(&self) -> Option<&Alternative> {
        self.alternatives.first().filter(|alternative| alternative.pattern == Pattern::Tuple)
    }
}

impl Atom {
    pub fn word(value: i64) -> Atom {
        Atom::Literal(Literal::Word(value))
    }

    pub fn string(text: impl Into<String>) -> Atom {
        Atom::Literal(Literal::String(Arc::new(text.into())))
    }

    pub fn variable(&self) -> Option<Var> {
        match self {
            Atom::Var(variable) => Some(*variable),
            Atom::Literal(_) => None,
        }
    }
}

impl From<Var> for Atom {
    fn from(variable: Var) -> Atom {
        Atom::Var(variable)
    }
}

impl Literal {
    pub fn rep(&self) -> Rep {
        match self {
            Literal::Word(_) => Rep::Word,
            Literal::Double(_) => Rep::Double,
            Literal::Float(_) => Rep::Float,
            Literal::String(_) => Rep::String,
        }
    }
}
