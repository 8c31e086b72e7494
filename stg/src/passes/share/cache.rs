//! The STG that makes a cache and looks in one. See "Weak sharing" in the parent module.

use crate::passes::tools::{atoms, let_in};
use crate::syntax::*;

pub struct Caches {
    pub site: Site,
    make: Var,
    look_up: Var,
    empty: Var,
}

impl Caches {
    /// With these top-level bindings:
    ///
    /// ```text
    /// empty = \ -> Empty
    /// newCache = \initial -> case state# of s -> case newWeakCell# initial s of (# s, cell #) -> Cache cell
    /// lookUp = \cache candidate -> case cache of { Cache cell -> case state# of s ->
    ///     case readCell# cell s of (# s, held #) -> case held of {
    ///         Full earlier -> (# earlier #);
    ///         default -> let full = \ -> Full candidate in case writeCell# cell full s of s -> (# candidate #) } }
    /// ```
    pub fn new(program: &mut Program) -> (Caches, Vec<Binding>) {
        let tables = &mut program.tables;
        let site = tables.variables[program.main].site;
        let [cache_con] = family(tables, [("Cache", &[Rep::Cell])]);
        let [empty_con, full_con] = family(tables, [("Empty", &[]), ("Full", &[Rep::Pointer])]);
        let [make, look_up, empty, initial, cache, candidate, held, earlier, full] =
            ["newCache", "lookUp", "empty", "initial", "cache", "candidate", "held", "earlier", "full"]
                .map(|name| tables.fresh(name, Rep::Pointer, site));
        let [made, cell] = [(); 2].map(|()| tables.fresh("cell", Rep::Cell, site));
        let tokens = [(); 5].map(|()| tables.fresh("s", Rep::State, site));
        [make, look_up].into_iter().for_each(|function| tables.variables[function].marks.noinline = true);
        let construct = |con, fields: &[Var]| Expr::Construct(con, atoms(fields), site);
        let primitive = |name, operands: &[Var]| Expr::primitive(name, atoms(operands), site);
        let alternative =
            |con, field, body| vec![Alternative { pattern: Pattern::Constructor(con), fields: vec![field], body }];

        let making = tables.unpack(
            primitive("newWeakCell#", &[initial, tokens[0]]),
            vec![tokens[1], made],
            construct(cache_con, &[made]),
            site,
        );
        let making = primitive("state#", &[]).then(tokens[0], making, site);

        let filling = primitive("writeCell#", &[cell, full, tokens[3]]).then(
            tokens[4],
            Expr::Tuple([candidate.into()].into()),
            site,
        );
        let filling = let_in(false, vec![Binding::plain(full, Vec::new(), construct(full_con, &[candidate]))], filling);
        let found = alternative(full_con, earlier, Expr::Tuple([earlier.into()].into()));
        let looking = tables.case(Expr::variable(held, site), Rep::Pointer, found, Some(filling), site);
        let looking = tables.unpack(primitive("readCell#", &[cell, tokens[2]]), vec![tokens[3], held], looking, site);
        let looking = alternative(cache_con, cell, primitive("state#", &[]).then(tokens[2], looking, site));
        let looking = tables.case(Expr::variable(cache, site), Rep::Pointer, looking, None, site);

        let bindings = vec![
            Binding::plain(empty, Vec::new(), construct(empty_con, &[])),
            Binding::plain(make, vec![initial], making),
            Binding::plain(look_up, vec![cache, candidate], looking),
        ];
        (Caches { site, make, look_up, empty }, bindings)
    }

    /// A thunk for a new cache.
    pub fn make(&self, tables: &mut Tables) -> Binding {
        let variable = tables.fresh("cache", Rep::Pointer, self.site);
        Binding::thunk(variable, Expr::Apply(self.make, [self.empty.into()].into(), self.site))
    }

    /// Gives a tuple of one thunk: the candidate, or an earlier one.
    pub fn look_up(&self, cache: Var, candidate: Var) -> Expr {
        Expr::Apply(self.look_up, [cache.into(), candidate.into()].into(), self.site)
    }
}

/// Declares a family, with names that no other constructor has.
fn family<const N: usize>(tables: &mut Tables, members: [(&str, &[Rep]); N]) -> [Con; N] {
    let number = tables.families.len();
    let family = tables.new_family(format!("Sharing'{number}"));
    members.map(|(name, reps)| {
        let fields = reps.iter().map(|rep| Field { rep: *rep, strict: false }).collect();
        let con = tables.constructors.push(Constructor {
            name: format!("{name}'{number}").into(),
            fields,
            family: None,
            tag: 0,
        });
        tables.enrol(con, family);
        con
    })
}
