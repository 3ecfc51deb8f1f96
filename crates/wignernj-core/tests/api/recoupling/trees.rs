//! Coupling trees, and their overlaps from Clebsch-Gordan coefficients alone. Values are doubled.

use crate::random::Random;
use crate::reference::value;
use crate::surd::Surd;
use std::collections::{BTreeMap, HashMap};
use std::fmt;
use wignernj_core::{HalfInt, Kind, Recoupling};

pub const FANO_X: &str = "<((a,b)e,(c,d)f)J|((a,c)g,(b,d)h)J>";

pub type Values = BTreeMap<String, i64>;

#[derive(Clone)]
pub struct Tree {
    pub name: String,
    pub parts: Vec<Tree>,
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.parts[..] {
            [a, b] => write!(f, "({a},{b}){}", self.name),
            _ => f.write_str(&self.name),
        }
    }
}

impl Tree {
    fn momentum(index: usize) -> Self {
        Self { name: format!("j{index}"), parts: Vec::new() }
    }

    /// A coupling of j0, j1, ... to J, through names that start with `stem`.
    pub fn random(random: &mut Random, momenta: usize, stem: &str) -> Self {
        let mut trees = Vec::from_iter((0..momenta).map(Self::momentum));
        for left in (1..momenta).rev() {
            let parts = [left, left - 1].map(|last| trees.swap_remove(random.within(0..=last as i64) as usize));
            trees
                .push(Self { name: if left == 1 { "J".into() } else { format!("{stem}{left}") }, parts: parts.into() });
        }
        trees.remove(0)
    }

    /// Every coupling, after its parts.
    pub fn couplings(&self) -> Vec<&Self> {
        let own = (!self.parts.is_empty()).then_some(self);
        self.parts.iter().flat_map(Self::couplings).chain(own).collect()
    }

    pub fn momenta(&self) -> Vec<&str> {
        let mut names = Vec::from_iter(self.parts.iter().flat_map(Self::momenta));
        names.extend(self.parts.is_empty().then_some(self.name.as_str()));
        names.sort_unstable();
        names
    }

    /// Every set of values for the couplings, with the momenta of `values`.
    pub fn states(&self, values: &Values) -> Vec<Values> {
        self.couplings().into_iter().fold(vec![values.clone()], |states, coupling| {
            let extended = |state: Values| {
                let [a, b] = [0, 1].map(|part| state[&coupling.parts[part].name]);
                let with = move |j| state.clone().into_iter().chain([(coupling.name.clone(), j)]).collect();
                ((a - b).abs()..=a + b).step_by(2).map(with)
            };
            states.into_iter().flat_map(extended).collect()
        })
    }

    /// The state with projection `m`, by the projections of its momenta, four bits to each.
    fn state(&self, values: &Values, m: i64) -> Vec<(u64, Surd)> {
        let [first, second] = &self.parts[..] else {
            return vec![(
                ((values[&self.name] + m) as u64 / 2) << (4 * self.name[1..].parse::<u32>().unwrap()),
                Surd::root(1),
            )];
        };
        let ([a, b, c], mut state) = ([first, second, self].map(|tree| values[&tree.name]), Vec::new());
        for ma in (-a..=a).step_by(2).filter(|ma| (m - ma).abs() <= b) {
            let (factor, others) =
                (value(Kind::ClebschGordan, &[a, ma, b, m - ma, c, m]), second.state(values, m - ma));
            for (key, amplitude) in first.state(values, ma) {
                let amplitude = amplitude * factor.clone();
                state.extend(others.iter().map(|(other, theirs)| (key | other, amplitude.clone() * theirs.clone())));
            }
        }
        state
    }
}

pub struct Pair {
    pub bra: Tree,
    pub ket: Tree,
    pub recoupling: Recoupling,
}

impl Pair {
    pub fn random(random: &mut Random, momenta: usize) -> Self {
        let [bra, ket] = ["b", "k"].map(|stem| Tree::random(random, momenta, stem));
        Self { recoupling: Recoupling::new(&format!("<{bra}|{ket}>")).unwrap(), bra, ket }
    }

    /// Values that both trees allow, with momenta of at most `top`. Most sets of momenta that
    /// both couple get one value.
    pub fn values(&self, random: &mut Random, top: i64) -> Values {
        loop {
            let mut values = Values::from_iter(self.bra.momenta().iter().map(|&j| (j.into(), random.within(0..=top))));
            let mut totals = HashMap::new();
            let couples = self.bra.couplings().into_iter().chain(self.ket.couplings()).all(|coupling| {
                let [a, b] = [0, 1].map(|part| values[&coupling.parts[part].name]);
                let drawn = (a - b).abs() + 2 * random.within(0..=a.min(b));
                let shared = *totals.entry(coupling.momenta()).or_insert(drawn);
                let total = if coupling.name != "J" && random.within(0..=15) == 0 { drawn } else { shared };
                values.insert(coupling.name.clone(), total);
                ((a - b).abs()..=a + b).contains(&total)
            });
            if couples {
                return values;
            }
        }
    }

    pub fn overlap(&self, values: &Values) -> Surd {
        let ket = HashMap::<_, _>::from_iter(self.ket.state(values, values["J"]));
        let bra = self.bra.state(values, values["J"]).into_iter();
        bra.filter_map(|(key, amplitude)| Some(amplitude * ket.get(&key)?.clone())).sum()
    }
}

pub fn arranged(recoupling: &Recoupling, values: &Values) -> Vec<HalfInt> {
    recoupling.arrange(values.iter().map(|(name, &j)| (name, HalfInt::from_doubled(j)))).unwrap()
}

/// A recoupling whose graph is the 3nj symbol of the first kind, if `twisted`, or of the second.
/// The rails of that ladder are j1..jn and k1..kn, and its rungs l1..ln.
pub fn ring(n: usize, twisted: bool) -> Recoupling {
    let rail =
        |start: &str, stem: char| (2..n).fold(start.to_owned(), |tree, i| format!("({tree},l{i}){stem}{}", i + 1));
    let text = match twisted {
        true => format!("<({},k1)l{n}|({},j1)l{n}>", rail("(j1,l1)j2", 'j'), rail("(k1,l1)k2", 'k')),
        false => format!("<{}|(({},k1)l{n},j1)j{n}>", rail("((k1,k2)l1,j1)j2", 'j'), rail("k2", 'k')),
    };
    Recoupling::new(&text).unwrap()
}
