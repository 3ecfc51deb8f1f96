//! Joins the two trees into graphs, and gathers what the graphs reduce to.

use super::graph::{Graph, head, tail};
use super::interchange::expand;
use super::nest::{Term, nest, partners};
use super::parse::Node;
use super::phase::Phase;

/// A coefficient as a product of deltas, a phase, roots of 2j + 1 and pieces, wherever its triads couple.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reduction {
    /// The number of names, which is the label of the first variable.
    pub(crate) names: usize,
    /// Two names for one set of momenta. The rest of the reduction uses the first.
    pub(crate) deltas: Vec<[usize; 2]>,
    /// Those of the text, and those of the cuts between pieces.
    pub(crate) triads: Vec<[usize; 3]>,
    pub(crate) phase: Phase,
    /// The names that bring a factor `sqrt(2j + 1)`.
    pub(crate) dimensions: Vec<usize>,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) variables: Vec<Variable>,
}

/// A graph of names that no cut through three lines parts, and the terms whose product it is, up to sign.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub(crate) graph: Graph,
    pub(crate) terms: Vec<Term>,
}

/// The variable of a sum.
#[derive(Clone, Debug)]
pub(crate) struct Variable {
    /// Every pair of labels that makes a triad with it. One pair at least has only earlier labels.
    pub(crate) partners: Vec<[usize; 2]>,
    /// Names whose sum with it is an integer.
    pub(crate) complement: Vec<usize>,
    /// Whether its terms have -1 to the power of that integer.
    pub(crate) alternates: bool,
}

impl Reduction {
    pub(super) fn new(names: usize, [bra, ket]: &[Vec<Node>; 2]) -> Self {
        let mut reduction = Self { names, ..Self::default() };
        let mut graphs = Vec::new();
        // Momenta that both sides couple together give a factor of their own, and then act as one momentum.
        for node in bra.iter().filter(|node| node.parts.is_some()) {
            let Some(twin) = ket.iter().find(|twin| twin.momenta == node.momenta) else { continue };
            if twin.label != node.label {
                reduction.deltas.push([node.label, twin.label]);
            }
            let mut graph = Graph(Vec::new());
            reduction.phase.add(-1, [node.label]);
            reduction.draw([bra, ket], false, node, node.label, &mut graph);
            reduction.draw([bra, ket], true, twin, node.label, &mut graph);
            graphs.extend(graph.pieces(&mut reduction.phase));
        }
        reduction.triads = graphs.iter().flat_map(Graph::triads).collect();
        reduction.triads.iter_mut().for_each(|triad| triad.sort_unstable());
        reduction.triads.sort_unstable();
        reduction.triads.dedup();
        reduction.dimensions.sort_unstable();
        graphs.into_iter().for_each(|graph| reduction.add_piece(graph));
        reduction.phase.simplify(&reduction.triads);
        reduction
    }

    /// Adds the vertices of a coupling, down to the parts that both sides have.
    ///
    /// A Clebsch-Gordan coefficient of (a,b)c is `sqrt(2c + 1)` times a vertex. On the left that has the
    /// head of c and the phase a - b + c; on the right, with every m negated, the tail and the phase 2b.
    /// The lines between the sides lack their (-1)^(j - m), which make the phase (sum of momenta) - J.
    /// The sum over M gives 2J + 1 equal terms, which cancels the two roots of J.
    fn draw(&mut self, sides: [&[Node]; 2], is_ket: bool, node: &Node, total: usize, graph: &mut Graph) {
        let Some(parts) = node.parts else { return };
        let [a, b] = parts.map(|part| {
            let part = &sides[usize::from(is_ket)][part];
            let [left, right] = sides.map(|side| side.iter().find(|twin| twin.momenta == part.momenta));
            if let Some((shared, _)) = left.zip(right) {
                self.phase.add(i8::from(is_ket), [shared.label]);
                return shared.label;
            }
            self.dimensions.push(part.label);
            self.draw(sides, is_ket, part, part.label, graph);
            part.label
        });
        if is_ket {
            self.phase.add(2, [b]);
            graph.0.push([head(a), head(b), tail(total)]);
        } else {
            self.phase.add(1, [a, total]);
            self.phase.add(-1, [b]);
            graph.0.push([tail(a), tail(b), head(total)]);
        }
    }

    fn add_piece(&mut self, graph: Graph) {
        if graph.0.len() == 2 {
            return graph.read_theta(&mut self.phase);
        }
        let first = self.names + self.variables.len();
        let expansion = expand(&graph, first);
        self.phase.include(&expansion.phase);
        for (label, origin) in (first..).zip(expansion.origins) {
            let mut twice = Phase::default();
            for part in origin {
                match part.checked_sub(self.names) {
                    Some(earlier) => twice.add(2, self.variables[earlier].complement.iter().copied()),
                    None => twice.add(2, [part]),
                }
            }
            twice.simplify(&self.triads);
            let complement = Vec::from_iter(twice.terms().map(|(name, _)| name));
            // k x = k (x + complement) - k complement, and only an odd k leaves a sign in the sum.
            let multiple = self.phase.multiple(label) as i8;
            self.phase.add(-multiple, complement.iter().copied().chain([label]));
            let partners = partners(&expansion.six_j, label);
            self.variables.push(Variable { partners, complement, alternates: multiple % 2 == 1 });
        }
        self.pieces.push(Piece { graph, terms: nest(&expansion.six_j, first) });
    }

    pub(crate) fn variable(&self, label: usize) -> &Variable {
        &self.variables[label - self.names]
    }
}
