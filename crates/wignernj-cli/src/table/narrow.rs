//! Trims the spans of the arguments by the selection rules. No allowed combination is ever lost.

use super::span::{Span, UNBOUNDED};
use wignernj_core::{Law, Rule};

/// Rules that contradict each other can trim a long span by one value a round. The search then goes on in their place.
const MOST_ROUNDS: usize = 256;

/// Trims until no rule can trim more. It is false if that shows that no combination is allowed.
pub fn narrow(rules: &[Rule], spans: &mut [Span]) -> bool {
    let mut before = spans.to_vec();
    for _ in 0..MOST_ROUNDS {
        if !rules.iter().all(|rule| apply(rule, spans)) {
            return false;
        }
        if spans == before {
            break;
        }
        before.copy_from_slice(spans);
    }
    true
}

fn apply(&Rule { law, positions }: &Rule, spans: &mut [Span]) -> bool {
    match (law, positions) {
        (Law::NotNegative, &[j]) => spans[j].keep(0, UNBOUNDED),
        (Law::IntegerSum, _) => return match_parities(positions, spans),
        (Law::Polygon, _) => close_polygon(positions, spans),
        (Law::Projection, &[j, m]) => {
            spans[j].keep(spans[m].sizes().0, UNBOUNDED);
            spans[m].keep(-spans[j].high, spans[j].high);
        }
        (Law::Balance(weights), _) => balance(weights, positions, spans),
        (Law::SizesAdd, &[a, b, c]) => {
            for [x, y, z] in [[a, b, c], [b, c, a], [c, a, b]] {
                spans[x] = with_sum_or_difference_of_sizes(spans[x], spans[y].sizes(), spans[z].sizes());
            }
        }
        // The search tests the other rules once it has chosen their arguments.
        _ => {}
    }
    !positions.iter().any(|&position| spans[position].is_empty())
}

/// An integer sum fixes the last parity that is unknown.
fn match_parities(positions: &[usize], spans: &mut [Span]) -> bool {
    let is_odd = positions.iter().filter_map(|&position| spans[position].is_odd).fold(false, |sum, odd| sum ^ odd);
    let mut unknown = positions.iter().filter(|&&position| spans[position].is_odd.is_none());
    match (unknown.next(), unknown.next()) {
        (None, _) => !is_odd,
        (Some(&last), None) => {
            let span = &mut spans[last];
            span.is_odd = Some(is_odd);
            span.keep(span.low, span.high);
            !span.is_empty()
        }
        _ => true,
    }
}

/// A side is at most the sum of the others, and at least any other less the rest.
fn close_polygon(sides: &[usize], spans: &mut [Span]) {
    for &side in sides {
        let others = || sides.iter().filter(|&&other| other != side).map(|&other| spans[other]);
        let most: i128 = others().map(|other| other.high).sum();
        let least = others().map(|other| other.low - (most - other.high)).fold(0, i128::max);
        spans[side].keep(least, most);
    }
}

/// Each term of a sum that is zero is minus the sum of the others.
fn balance(weights: &[i8], positions: &[usize], spans: &mut [Span]) {
    for (&own, &weight) in positions.iter().zip(weights) {
        let (mut least, mut most) = (0, 0);
        for (&other, &other_weight) in positions.iter().zip(weights).filter(|&(&other, _)| other != own) {
            let factor = i128::from(-other_weight * weight.signum());
            let (low, high) = (factor * spans[other].low, factor * spans[other].high);
            (least, most) = (least + low.min(high), most + low.max(high));
        }
        let size = i128::from(weight.abs());
        spans[own].keep(-(-least).div_euclid(size), most.div_euclid(size));
    }
}

/// Trims a span to the values ±(a + b) and ±(a - b), for a and b between these bounds.
fn with_sum_or_difference_of_sizes(mut span: Span, a: (i128, i128), b: (i128, i128)) -> Span {
    let reaches = [(a.0 + b.0, a.1 + b.1), (a.0 - b.1, a.1 - b.0)].map(|(low, high)| [(low, high), (-high, -low)]);
    let met = reaches.into_iter().flatten().filter(|&(low, high)| low <= span.high && span.low <= high);
    let (low, high) = met.fold((UNBOUNDED, -UNBOUNDED), |(least, most), (low, high)| (least.min(low), most.max(high)));
    span.keep(low, high);
    span
}
