//! Reads the two coupling trees.
//!
//! ```text
//! text     = "<" coupling "|" coupling ">"
//! coupling = "(" part "," part ")" name
//! part     = coupling | name
//! ```

use super::place::{error_at, is_invisible, pointing};
use crate::support::error::{Error, ErrorKind, Result, error};

const MOST_CHARACTERS: usize = 10_000;
/// A set of momenta fits a `u64`, and a set of the graph's vertices a `u128`.
const MOST_MOMENTA: usize = 64;
/// The depth of the most momenta, coupled one after the other.
const MOST_DEPTH: usize = MOST_MOMENTA - 1;

#[derive(Clone, Debug)]
pub(super) struct Name {
    pub(super) spelling: String,
    /// Where it first appears.
    pub(super) place: usize,
}

/// One of the momenta, or a coupling. A side lists its nodes with each after its parts.
pub(super) struct Node {
    pub(super) label: usize,
    /// The positions in the list of the two nodes that this couples.
    pub(super) parts: Option<[usize; 2]>,
    /// One bit for each of the momenta in it.
    pub(super) momenta: u64,
    place: usize,
}

/// The names, and the two sides.
pub(super) fn parse(text: &str) -> Result<(Vec<Name>, [Vec<Node>; 2])> {
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        return Err(error!(PastLimit, "the text is past the limit of {MOST_CHARACTERS} characters"));
    }
    let mut reader = Reader { text, place: 0, names: Vec::new(), open: Vec::new() };
    reader.expect('<')?;
    let bra = reader.side('|')?;
    let ket = reader.side('>')?;
    if reader.peek().is_some() {
        return Err(reader.unexpected("the end of the text"));
    }
    let mut sides = [bra, ket];
    reader.match_sides(&mut sides)?;
    Ok((reader.names, sides))
}

struct Reader<'a> {
    text: &'a str,
    place: usize,
    names: Vec<Name>,
    /// The places of the brackets that are still open.
    open: Vec<usize>,
}

/// The ASCII sign that a typeset one stands for.
fn plain(character: char) -> char {
    match character {
        '\u{27e8}' | '\u{2329}' | '\u{3008}' | '\u{ff1c}' => '<',
        '\u{27e9}' | '\u{232a}' | '\u{3009}' | '\u{ff1e}' => '>',
        '\u{2223}' | '\u{2502}' | '\u{ff5c}' => '|',
        '\u{ff08}' => '(',
        '\u{ff09}' => ')',
        '\u{ff0c}' => ',',
        other => other,
    }
}

impl Reader<'_> {
    /// Moves past any space, and gives the next character.
    fn peek(&mut self) -> Option<char> {
        let rest = self.text[self.place..].trim_start_matches(|c: char| c.is_whitespace() || is_invisible(c));
        self.place = self.text.len() - rest.len();
        rest.chars().next()
    }

    fn expect(&mut self, sign: char) -> Result<()> {
        let found = self.peek().filter(|&found| plain(found) == sign);
        self.place += found.ok_or_else(|| self.unexpected(&format!("'{sign}'")))?.len_utf8();
        Ok(())
    }

    fn unexpected(&mut self, wanted: &str) -> Error {
        let found = self.peek();
        let at = |place, complaint: &str| error_at(self.text, place, format_args!("{complaint}"));
        match (found, found.map(plain), self.open.last()) {
            (_, None | Some('|' | '>'), Some(&bracket)) => at(bracket, "unbalanced brackets: this '(' is not closed"),
            (_, Some(')'), None) => at(self.place, "unbalanced brackets: this ')' closes nothing"),
            (Some(found), ..) => at(self.place, &format!("expected {wanted} but found {found:?}")),
            (None, ..) => at(self.place, &format!("expected {wanted} but the text ends")),
        }
    }

    fn past_limit(&self, place: usize, most: usize, what: &str) -> Error {
        pointing(ErrorKind::PastLimit, self.text, place, format_args!("this is past the limit of {most} {what}"))
    }

    fn side(&mut self, end: char) -> Result<Vec<Node>> {
        let mut nodes = Vec::new();
        self.coupling(&mut nodes)?;
        self.expect(end)?;
        Ok(nodes)
    }

    fn coupling(&mut self, nodes: &mut Vec<Node>) -> Result<usize> {
        self.peek();
        let bracket = self.place;
        self.expect('(')?;
        if self.open.len() == MOST_DEPTH {
            return Err(self.past_limit(bracket, MOST_DEPTH, "nested brackets"));
        }
        self.open.push(bracket);
        let first = self.part(nodes)?;
        self.expect(',')?;
        let second = self.part(nodes)?;
        self.expect(')')?;
        self.open.pop();
        self.named(nodes, Some([first, second]))
    }

    fn part(&mut self, nodes: &mut Vec<Node>) -> Result<usize> {
        if self.peek().map(plain) == Some('(') {
            return self.coupling(nodes);
        }
        if nodes.iter().filter(|node| node.parts.is_none()).count() == MOST_MOMENTA {
            return Err(self.past_limit(self.place, MOST_MOMENTA, "momenta"));
        }
        self.named(nodes, None)
    }

    /// Reads a name, and adds its node.
    fn named(&mut self, nodes: &mut Vec<Node>, parts: Option<[usize; 2]>) -> Result<usize> {
        if !self.peek().is_some_and(char::is_alphabetic) {
            return Err(self.unexpected(if parts.is_some() { "a name for this coupling" } else { "a name or '('" }));
        }
        let (place, rest) = (self.place, &self.text[self.place..]);
        let spelling = &rest[..rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len())];
        self.place += spelling.len();
        let label = self.names.iter().position(|name| name.spelling == spelling).unwrap_or_else(|| {
            self.names.push(Name { spelling: spelling.to_owned(), place });
            self.names.len() - 1
        });
        let node = Node { label, parts, momenta: 0, place };
        if nodes.iter().any(|earlier| earlier.label == label) {
            return Err(self.error_about(&node, "is repeated"));
        }
        nodes.push(node);
        Ok(nodes.len() - 1)
    }

    fn error_about(&self, node: &Node, complaint: &str) -> Error {
        error_at(self.text, node.place, format_args!("the name '{}' {complaint}", self.names[node.label].spelling))
    }

    /// Fills in each node's momenta, and checks that the sides agree about them.
    fn match_sides(&self, sides: &mut [Vec<Node>; 2]) -> Result<()> {
        let is_momentum = |node: &&Node| node.parts.is_none();
        let momenta = sides.each_ref().map(|side| Vec::from_iter(side.iter().filter(is_momentum).map(|m| m.label)));
        for (own, other, side) in [(1, 0, "right"), (0, 1, "left")] {
            if let Some(node) = sides[own].iter().filter(is_momentum).find(|m| !momenta[other].contains(&m.label)) {
                return Err(self.error_about(node, &format!("is one of the momenta on the {side} side only")));
            }
        }
        for side in sides.iter_mut() {
            for index in 0..side.len() {
                side[index].momenta = match side[index].parts {
                    Some([first, second]) => side[first].momenta | side[second].momenta,
                    None => 1 << momenta[0].iter().take_while(|&&label| label != side[index].label).count(),
                };
            }
        }
        let [bra, ket] = &*sides;
        match ket.iter().find(|node| bra.iter().any(|twin| twin.label == node.label && twin.momenta != node.momenta)) {
            Some(node) => Err(self.error_about(node, "is repeated for a coupling of other momenta")),
            None => Ok(()),
        }
    }
}
