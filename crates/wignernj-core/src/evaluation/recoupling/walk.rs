//! Runs through nested sums, in estimates or in exact numbers.

use super::instance::{Instance, Span};
use crate::support::interrupt::poll;
use crate::symbols::Link;
use crate::symbols::recoupling::nest::{Factor, Scope, Sum, Term};
use std::collections::HashMap;

/// The numbers that a walk computes with.
pub(super) trait Numbers {
    type Value: Clone;

    /// Appends the 6j symbols {x link} for each x in `span`, all of which couple. `None` if no bound was reached.
    fn push_family(&self, link: Link, span: Span, values: &mut Vec<Self::Value>) -> Option<()>;

    /// The sum of each weight times its factors. `families` holds one factor of every term, then the next.
    fn sum_of_products(&self, weights: Weights, families: &mut [Self::Value]) -> Self::Value;
}

/// The numbers `+-(2x + 1)` for each x in a span.
#[derive(Clone, Copy)]
pub(super) struct Weights {
    pub(super) span: Span,
    /// Twice what is added to x in the power of -1, if there is such a power.
    shift: Option<i64>,
}

impl Weights {
    /// The number 1 alone, which makes a sum of products a single product.
    const ONE: Self = Self { span: Span { first: 0, last: 0 }, shift: None };

    #[inline(always)]
    pub(super) fn at(self, term: usize) -> i64 {
        let x = self.span.first + 2 * term as i64;
        if self.shift.is_some_and(|shift| (x + shift) & 2 != 0) { -x - 1 } else { x + 1 }
    }
}

pub(super) struct Walk<'a, N: Numbers> {
    instance: &'a Instance<'a>,
    numbers: &'a N,
    /// Twice the present value of each label.
    doubled: Vec<i64>,
    /// The families of the sums that are under way.
    stack: Vec<N::Value>,
    /// The families that recur.
    stored: Vec<N::Value>,
    /// Where each starts, by its factor's address and the values of its outer variables.
    starts: HashMap<Vec<usize>, usize>,
    key: Vec<usize>,
}

impl<'a, N: Numbers> Walk<'a, N> {
    pub(super) fn new(instance: &'a Instance<'a>, numbers: &'a N) -> Self {
        let (doubled, stack) = (instance.doubled.clone(), Vec::with_capacity(32));
        Self { instance, numbers, doubled, stack, stored: Vec::new(), starts: HashMap::new(), key: Vec::new() }
    }

    /// The product of terms that have no outer variable.
    pub(super) fn product(&mut self, terms: &[Term]) -> Option<N::Value> {
        for term in terms {
            let label = if let Term::SixJ(labels) = term { labels[0] } else { 0 };
            self.push(term, label, Span::only(self.doubled[label]))?;
        }
        if terms.len() == 1 { self.stack.pop() } else { Some(self.finish(Weights::ONE, 0)) }
    }

    fn span(&self, scope: &Scope) -> Span {
        let at = |label: usize| Span::only(self.doubled[label]);
        scope.bounds.iter().fold(self.instance.spans[scope.variable], |span, &[a, b]| span.coupling(at(a), at(b)))
    }

    fn sum(&mut self, Sum { scope, factors }: &Sum) -> Option<N::Value> {
        let (span, base) = (self.span(scope), self.stack.len());
        for factor in factors.iter().filter(|_| span.len() > 0) {
            match &factor.narrower {
                Some(own) => self.push_stored(factor, own, span)?,
                None => self.push(&factor.term, scope.variable, span)?,
            }
        }
        let variable = self.instance.reduction.variable(scope.variable);
        let shift = variable.alternates.then(|| variable.complement.iter().map(|&name| self.doubled[name]).sum());
        Some(self.finish(Weights { span, shift }, base))
    }

    /// Sums the families from `base` on, and takes them off the stack.
    fn finish(&mut self, weights: Weights, base: usize) -> N::Value {
        poll(64 + 32 * (self.stack.len() - base));
        let total = self.numbers.sum_of_products(weights, &mut self.stack[base..]);
        self.stack.truncate(base);
        total
    }

    /// Puts a term's family on the stack: its value while `label` runs through `span`.
    fn push(&mut self, term: &Term, label: usize, span: Span) -> Option<()> {
        match term {
            Term::SixJ([_, link @ ..]) => {
                self.numbers.push_family(link.map(|label| self.doubled[label]), span, &mut self.stack)
            }
            Term::Sum(inner) => span.values().try_for_each(|x| {
                self.doubled[label] = x;
                self.sum(inner).map(|value| self.stack.push(value))
            }),
        }
    }

    /// The same for a family that recurs. It is computed once, over all that its own scope allows.
    fn push_stored(&mut self, factor: &Factor, own: &Scope, span: Span) -> Option<()> {
        let whole = self.span(own);
        self.key.clear();
        self.key.push(std::ptr::from_ref(factor).addr());
        self.key.extend(own.outer.iter().map(|&label| self.doubled[label] as usize));
        let start = match self.starts.get(&self.key) {
            Some(&start) => start,
            None => {
                let (key, base) = (self.key.clone(), self.stack.len());
                self.push(&factor.term, own.variable, whole)?;
                let start = self.stored.len();
                self.stored.extend(self.stack.drain(base..));
                self.starts.insert(key, start);
                start
            }
        };
        self.stack.extend_from_slice(&self.stored[start + (span.first - whole.first) as usize / 2..][..span.len()]);
        Some(())
    }
}
