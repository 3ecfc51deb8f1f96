//! The formula, as plain text and in LaTeX.

use super::Recoupling;
use super::nest::{Sum, Term};
use std::fmt;

impl Recoupling {
    /// The formula in LaTeX, for mathematics mode with `amsmath`.
    #[must_use]
    pub fn to_latex(&self) -> String {
        Printer::new(self, true).formula()
    }
}

/// The formula, which holds wherever every coupling obeys the triangle rule.
///
/// `{a b c; d e f}` is a 6j symbol, and `sum_x[...]` runs over every x that its symbols allow.
impl fmt::Display for Recoupling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Printer::new(self, false).formula())
    }
}

struct Printer<'a> {
    recoupling: &'a Recoupling,
    is_latex: bool,
    /// How each label is written.
    labels: Vec<String>,
}

impl<'a> Printer<'a> {
    fn new(recoupling: &'a Recoupling, is_latex: bool) -> Self {
        let mut labels = Vec::from_iter(recoupling.names().map(str::to_owned));
        // The variables share a stem that no name has, and are numbered as they appear.
        let is_taken = |stem: &String| labels.iter().any(|name| stem_and_index(name).0 == stem);
        let mut stems = (1..).flat_map(|length| ["x", "y", "z", "k"].map(|letter| letter.repeat(length)));
        let stem = stems.find(|stem| !is_taken(stem)).unwrap_or_default();
        labels.resize(labels.len() + recoupling.sums(), stem);
        let mut open = Vec::from_iter(recoupling.reduction.pieces.iter().flat_map(|piece| &piece.terms).rev());
        let mut count = 0;
        while let Some(term) = open.pop() {
            if let (Term::Sum(sum), 2..) = (term, recoupling.sums()) {
                count += 1;
                labels[sum.scope.variable] += &count.to_string();
                open.extend(sum.factors.iter().rev().map(|factor| &factor.term));
            }
        }
        if is_latex {
            labels.iter_mut().for_each(|name| *name = latex_name(name));
        }
        Self { recoupling, is_latex, labels }
    }

    fn formula(&self) -> String {
        let reduction = &self.recoupling.reduction;
        let mut factors = Vec::from_iter(reduction.deltas.iter().map(|pair| {
            let [a, b] = pair.map(|label| &self.labels[label]);
            if self.is_latex { format!(r"\delta_{{{a},{b}}}") } else { format!("delta({a},{b})") }
        }));
        factors.extend(self.phase(reduction.phase.terms()));
        if !reduction.dimensions.is_empty() {
            let product = String::from_iter(reduction.dimensions.iter().map(|&label| self.dimension(label)));
            factors.push(if self.is_latex { format!(r"\sqrt{{{product}}}") } else { format!("sqrt({product})") });
        }
        factors.extend(reduction.pieces.iter().flat_map(|piece| &piece.terms).map(|term| self.term(term)));
        if factors.is_empty() { "1".to_owned() } else { factors.join(" ") }
    }

    fn phase(&self, terms: impl Iterator<Item = (usize, u8)>) -> Option<String> {
        let mut terms = Vec::from_iter(terms);
        terms.sort_by_key(|&(_, multiple)| multiple == 3);
        let written =
            |(label, multiple)| format!("{}{}", ["", "+", "+2", "-"][usize::from(multiple)], self.labels[label]);
        let power = String::from_iter(terms.into_iter().map(written));
        let power = Some(power.trim_start_matches('+')).filter(|power| !power.is_empty())?;
        Some(if self.is_latex { format!("(-1)^{{{power}}}") } else { format!("(-1)^({power})") })
    }

    fn dimension(&self, label: usize) -> String {
        format!("(2{}+1)", self.labels[label])
    }

    fn term(&self, term: &Term) -> String {
        match term {
            Term::Sum(sum) => self.sum(sum),
            Term::SixJ(labels) => {
                let [a, b, c, d, e, f] = labels.map(|label| &self.labels[label]);
                match self.is_latex {
                    true => format!(r"\begin{{Bmatrix}} {a} & {b} & {c} \\ {d} & {e} & {f} \end{{Bmatrix}}"),
                    false => format!("{{{a} {b} {c}; {d} {e} {f}}}"),
                }
            }
        }
    }

    fn sum(&self, sum: &Sum) -> String {
        let label = sum.scope.variable;
        let variable = self.recoupling.reduction.variable(label);
        let power = [label].into_iter().chain(variable.complement.iter().copied()).filter(|_| variable.alternates);
        let weight = self.phase(power.map(|label| (label, 1))).into_iter().chain([self.dimension(label)]);
        let body = Vec::from_iter(weight.chain(sum.factors.iter().map(|factor| self.term(&factor.term)))).join(" ");
        let x = &self.labels[label];
        if self.is_latex { format!(r"\sum_{{{x}}} \left[ {body} \right]") } else { format!("sum_{x}[{body}]") }
    }
}

/// A name's leading letters, and what follows them and an underscore.
fn stem_and_index(name: &str) -> (&str, &str) {
    let (stem, rest) = name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
    (stem, rest.strip_prefix('_').filter(|index| !index.is_empty()).unwrap_or(rest))
}

/// `j12` and `j_12` become `j_{12}`.
fn latex_name(name: &str) -> String {
    let (stem, index) = stem_and_index(name);
    let stem = if stem.chars().count() == 1 { stem.to_owned() } else { format!(r"\mathit{{{stem}}}") };
    if index.is_empty() { stem } else { format!("{stem}_{{{}}}", index.replace('_', r"\_")) }
}
