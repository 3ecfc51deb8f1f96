//! Visits the allowed combinations in order, the last argument fastest.
//!
//! After each choice the rules trim the spans that are left, so a forbidden stretch is passed in one step.

use super::narrow::narrow;
use super::span::{Span, UNBOUNDED};
use crate::Result;
use wignernj_core::Rule;

/// Takes the doubled arguments of a row.
type Visit<'a> = &'a mut dyn FnMut(&[i64]) -> Result<()>;

pub struct Search<'a> {
    rules: &'a [Rule<'a>],
    /// `None` if nothing is allowed.
    spans: Option<Vec<Span>>,
}

impl<'a> Search<'a> {
    /// Refuses spans that the rules leave without a bound.
    pub fn new(rules: &'a [Rule<'a>], spans: &[Span], names: &[&str]) -> Result<Self> {
        let mut spans = spans.to_vec();
        let spans = narrow(rules, &mut spans).then_some(spans);
        for (span, name) in spans.iter().flatten().zip(names) {
            if span.sizes().1 > UNBOUNDED >> 8 {
                return Err(format!("{name}: all has no bound here; give a range such as 0..10").into());
            }
            if i64::try_from(span.sizes().1).is_err() {
                return Err(format!("{name}: all reaches values too big for a quantum number").into());
            }
        }
        Ok(Self { rules, spans })
    }

    pub fn each_row(&self, visit: Visit) -> Result<()> {
        self.spans.clone().map_or(Ok(()), |spans| self.walk(spans, visit))
    }

    /// The spans have been narrowed.
    fn walk(&self, mut spans: Vec<Span>, visit: Visit) -> Result<()> {
        let lowest = Vec::from_iter(spans.iter().map(|span| span.low as i64));
        let is_decided = |rule: &Rule| rule.positions.iter().all(|&position| spans[position].is_single());
        if self.rules.iter().any(|rule| is_decided(rule) && !rule.holds(&lowest)) {
            return Ok(());
        }
        let Some(next) = spans.iter().position(|span| !span.is_single()) else { return visit(&lowest) };
        loop {
            let Span { low, high, .. } = spans[next];
            let mut chosen = spans.clone();
            chosen[next] = Span::only(low);
            let is_open = narrow(self.rules, &mut chosen);
            if is_open {
                self.walk(chosen, visit)?;
            }
            spans[next].keep(low + 1, high);
            if spans[next].is_empty() || !(is_open || narrow(self.rules, &mut spans)) {
                return Ok(());
            }
        }
    }
}
