//! The one recurrence engine.
//!
//! A *line* of coefficients f(q), weighted, is a unit eigenvector of a symmetric tridiagonal matrix
//! whose eigenvalues are known. A *sweep* starts from the known member at one end and runs inwards.

use super::chain::{Chain, Phase};
use super::line::{Line, Start};
use crate::numbers::arithmetic::{Arithmetic, LANES, LONGEST_RUN, Run};
use crate::support::interrupt::poll;

/// Steps whose coefficients are computed together, in vector registers.
const CHUNK: usize = LONGEST_RUN;

/// Receives a run of members and its position, counted from the start.
pub(crate) type Sink<'a, Real> = &'a mut dyn FnMut(usize, &Run<'_, Real>);

/// Sweeps along a line, and returns how many members it gave to `sink`.
#[inline(never)]
pub(crate) fn sweep<A: Arithmetic>(
    arithmetic: A,
    line: &impl Line<A>,
    start: Start<A::Real>,
    sink: Sink<'_, A::Real>,
) -> usize {
    arithmetic.compiled(
        #[inline(always)]
        |arithmetic| {
            let step = if start.downwards { -1.0 } else { 1.0 };
            let mut chain = Chain::<A>::new(line, &start, step);
            sink(0, &chain.run(std::slice::from_ref(&start.member.value), 0.0));
            let (mut coefficients, mut values) = (Coefficients::<A>::new(), [const { A::ZERO }; CHUNK]);
            let mut done = 1;
            while done < start.count {
                let q = start.q + step * (done - 1) as f64;
                let wanted = chunk::<A>().min(start.count - done);
                coefficients.advance(arithmetic, line, q, start.downwards, wanted);
                let (weight, last_weight) = (line.weight(q), line.weight(q + step * wanted as f64));
                let absolute = chain.absolute / weight.min(last_weight).sqrt();
                let mut lane = 0;
                while lane < wanted {
                    let (alpha, beta) = (&coefficients.alpha[lane..wanted], &coefficients.beta[lane..wanted]);
                    let values = &mut values[lane..wanted];
                    let (reached, run_absolute) = match chain.phase {
                        Phase::Growing => (chain.grow(arithmetic, line.slack(), absolute, alpha, beta, values), 0.0),
                        Phase::Oscillating => {
                            (chain.oscillate(arithmetic, alpha, beta, values), absolute / chain.scale)
                        }
                        Phase::Stopped => return done,
                    };
                    if reached > 0 {
                        sink(done, &chain.run(&values[..reached], run_absolute));
                    }
                    (done, lane) = (done + reached, lane + reached);
                }
                poll(wanted * if A::IS_HARDWARE { 16 } else { 2000 + 8 * arithmetic.words().pow(2) });
            }
            done
        },
    )
}

/// The steps in a full chunk. Multiword numbers gain nothing from a long one, and each holds a buffer.
const fn chunk<A: Arithmetic>() -> usize {
    if A::IS_HARDWARE { CHUNK } else { 4 }
}

/// The α and β of a chunk of steps.
struct Coefficients<A: Arithmetic> {
    alpha: [A::Real; CHUNK],
    beta: [A::Real; CHUNK],
    /// The link behind the first step, and then the one that each step crosses.
    links: [A::Real; CHUNK + 1],
}

impl<A: Arithmetic> Coefficients<A> {
    #[inline(always)]
    fn new() -> Self {
        Self {
            alpha: [const { A::ZERO }; CHUNK],
            beta: [const { A::ZERO }; CHUNK],
            links: [const { A::ZERO }; CHUNK + 1],
        }
    }

    /// Computes the `wanted` steps that leave `first` and the members after it.
    #[inline(always)]
    fn advance(&mut self, arithmetic: A, line: &impl Line<A>, first: f64, downwards: bool, wanted: usize) {
        // Vector code fills every lane, and the spare lanes repeat the last step.
        let lanes = if A::IS_HARDWARE { wanted.next_multiple_of(LANES) } else { wanted }.min(CHUNK);
        let (step, last) = (if downwards { -1.0 } else { 1.0 }, (wanted - 1) as i32);
        // Only the last chunk of a sweep is short, so the one before this was full.
        self.links.swap(0, chunk::<A>());
        // A bounds check in this loop would leave its last lanes to scalar code.
        let (alphas, betas) = (&mut self.alpha[..lanes], &mut self.beta[..lanes]);
        for (lane, ((alpha, beta), link)) in alphas.iter_mut().zip(&mut *betas).zip(&mut self.links[1..]).enumerate() {
            let q = first + step * f64::from(last.min(lane as i32));
            let (up, down) = line.neighbours(q);
            let (ahead, behind) = if downwards { (down, up) } else { (up, down) };
            let square = line.link_square(arithmetic, if downwards { q } else { q + 1.0 });
            let scaled = |value: A::Real, factor: f64| {
                if line.is_symmetric() { value } else { arithmetic.scaled(&value, factor) }
            };
            let inverse = arithmetic.inverse_root(&scaled(square.clone(), ahead * ahead));
            *link = arithmetic.times(&scaled(square, ahead), &inverse);
            let inverse = A::negated_if(inverse, true);
            *alpha = arithmetic.times(&line.middle(arithmetic, q), &inverse);
            *beta = scaled(inverse, behind);
        }

        for (beta, link) in betas.iter_mut().zip(&self.links) {
            *beta = arithmetic.times(beta, link);
        }
    }
}
