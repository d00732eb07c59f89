//! A pair's trellis as an SVG picture, after the figure of the n-tape trellis in Kempe (2006).
//!
//! The inflected form runs across and the lemma down. A box is the node set of one pointer, and a
//! circle in it is a node, with the weight of its best prefix.

use ntvit_core::{Edge, Machine, NodeId, PathSemiring, Semiring, Trellis};
use ntvit_text::escape;
use rustc_hash::FxHashSet;

use crate::alignment::{Alignment, Step};
use crate::cost::{Cost, Weight};
use crate::label::steps_of;

/// More than this could not be read.
pub(crate) const MAX_NODES: usize = 20_000;

const RADIUS: f64 = 12.0;
/// From one node of a set to the next, which lies up and to the right.
const STAGGER: f64 = 20.0;
const MARGIN: f64 = 64.0;
const STYLE: &str = "text{font:12px sans-serif;text-anchor:middle;dominant-baseline:central;fill:#1b2027}\
    .symbol{font-size:20px}.caption{text-anchor:start;font-size:14px}\
    rect{fill:#f0f2f5}.paper{fill:#fff}circle{fill:#fff;stroke:#77808b}\
    path{fill:none;stroke:#aab2bc;marker-end:url(#head)}\
    path.best{stroke:#0b5cad;stroke-width:3;marker-end:url(#best)}circle.best{stroke:#0b5cad;stroke-width:3}\
    .step{font-weight:bold;font-size:15px;fill:#0b5cad;stroke:#fff;stroke-width:4;paint-order:stroke}";

pub(crate) struct Drawing<'a> {
    machine: &'a Machine<Weight>,
    trellis: &'a Trellis<Weight>,
    /// Each node's place in its set.
    slots: Vec<usize>,
    /// From the middle of a box to its edge, and to the middle of the next.
    half_box: f64,
    pitch: f64,
}

impl<'a> Drawing<'a> {
    pub(crate) fn new(machine: &'a Machine<Weight>, trellis: &'a Trellis<Weight>) -> Self {
        const FEW_STATES: usize = 4;
        let mut nodes = Vec::from_iter(trellis.nodes());
        nodes.sort_by_key(|&node| (trellis.pointer(node), trellis.state(node)));
        let mut slots = vec![0; nodes.len()];
        for set in nodes.chunk_by(|&a, &b| trellis.pointer(a) == trellis.pointer(b)) {
            for (place, &node) in set.iter().enumerate() {
                let has_own_place = machine.states().len() <= FEW_STATES;
                slots[node.index()] = if has_own_place {
                    trellis.state(node).index()
                } else {
                    place
                };
            }
        }
        let half_box =
            RADIUS + 5.0 + STAGGER * slots.iter().copied().max().unwrap_or(0) as f64 / 2.0;
        Self {
            machine,
            trellis,
            slots,
            half_box,
            pitch: 2.0 * half_box + 44.0,
        }
    }

    pub(crate) fn svg(&self, best: &Alignment<'_>) -> String {
        let sides = [best.inflected(), best.lemma()];
        let mut parts = Vec::new();
        for (side, symbols) in sides.into_iter().enumerate() {
            for (read, &symbol) in symbols.iter().enumerate() {
                let mut point = [MARGIN / 2.0; 2];
                point[side] = self.middle(read as u32) + self.pitch / 2.0;
                parts.push(text(
                    "symbol",
                    point,
                    &legible(&best.alphabet().text(symbol)),
                ));
            }
        }
        let mut sets = Vec::from_iter(self.trellis.nodes().map(|node| self.trellis.pointer(node)));
        sets.sort_unstable();
        sets.dedup();
        for pointer in sets {
            let [x, y] = [0, 1].map(|side| self.middle(pointer[side]) - self.half_box);
            let size = 2.0 * self.half_box;
            parts.push(format!(
                "<rect x='{x}' y='{y}' width='{size}' height='{size}' rx='10'/>"
            ));
        }
        for node in self.trellis.nodes() {
            parts.extend(
                self.trellis
                    .edges(node)
                    .iter()
                    .map(|edge| self.arrow("", node, edge)),
            );
        }
        let path = self.path_of(best.steps());
        parts.extend(
            path.iter()
                .map(|(source, edge)| self.arrow("best", *source, edge)),
        );
        for (node, prefix) in self.trellis.nodes().zip(self.prefix_weights()) {
            let is_best = path
                .iter()
                .any(|(source, edge)| [*source, edge.target].contains(&node));
            let ([x, y], state) = (self.centre(node), self.trellis.state(node));
            let (class, weight) = (
                if is_best { "best" } else { "" },
                Cost(prefix.0).to_string(),
            );
            let squeeze = if weight.len() > 3 {
                " textLength='20' lengthAdjust='spacingAndGlyphs'"
            } else {
                ""
            };
            parts.push(format!(
                "<g><title>state {state}, cost {weight}</title><circle class='{class}' cx='{x}' cy='{y}' r='{RADIUS}'/>\
                 <text x='{x}' y='{y}'{squeeze}>{weight}</text></g>"
            ));
        }
        for (source, edge) in &path {
            let ([x, y], [to_x, to_y]) = (self.centre(*source), self.centre(edge.target));
            let aside = if to_y > y + STAGGER {
                [13.0, -4.0]
            } else {
                [0.0, -12.0]
            };
            let beside = [(x + to_x) / 2.0 + aside[0], (y + to_y) / 2.0 + aside[1]];
            let letters = String::from_iter(self.steps(edge).map(Step::letter));
            parts.push(text("step", beside, &letters));
        }

        let [right, bottom] =
            sides.map(|symbols| self.middle(symbols.len() as u32) + self.half_box);
        let caption = format!("{}, cost {}", best.ops(), best.cost());
        parts.push(text("caption", [MARGIN, bottom + 24.0], &caption));
        let (width, height) = (
            right.max(MARGIN + 10.0 * caption.len() as f64) + 16.0,
            bottom + 48.0,
        );
        let markers = [("head", "#aab2bc", 7), ("best", "#0b5cad", 11)].map(|(id, colour, size)| format!(
            "<marker id='{id}' viewBox='0 0 8 8' refX='6' refY='4' markerUnits='userSpaceOnUse' markerWidth='{size}' \
             markerHeight='{size}' orient='auto'><polygon points='0,0 8,4 0,8' fill='{colour}'/></marker>"
        ));
        format!(
            "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' viewBox='0 0 {width} {height}'>\n\
             <title>The trellis, with the best path {caption}</title>\n<style>{STYLE}</style>\n<defs>{}</defs>\n\
             <rect class='paper' width='100%' height='100%'/>\n{}\n</svg>\n",
            markers.concat(),
            parts.join("\n")
        )
    }

    fn middle(&self, read: u32) -> f64 {
        MARGIN + self.half_box + f64::from(read) * self.pitch
    }

    fn centre(&self, node: NodeId) -> [f64; 2] {
        let pointer = self.trellis.pointer(node);
        let shift = self.slots[node.index()] as f64 * STAGGER - (self.half_box - RADIUS - 5.0);
        [
            self.middle(pointer[0]) + shift,
            self.middle(pointer[1]) - shift,
        ]
    }

    fn steps(&self, edge: &Edge<Weight>) -> impl Iterator<Item = Step> {
        steps_of(self.machine.transition(edge.transition).label)
    }

    fn arrow(&self, class: &str, source: NodeId, edge: &Edge<Weight>) -> String {
        let ([x, y], [to_x, to_y]) = (self.centre(source), self.centre(edge.target));
        let length = ((to_x - x) * (to_x - x) + (to_y - y) * (to_y - y))
            .sqrt()
            .max(1.0);
        let [dx, dy] = [to_x - x, to_y - y].map(|way| way / length * (RADIUS + 2.0));
        format!(
            "<path class='{class}' d='M{:.1} {:.1}L{:.1} {:.1}'/>",
            x + dx,
            y + dy,
            to_x - dx,
            to_y - dy
        )
    }

    fn prefix_weights(&self) -> Vec<Weight> {
        let mut weights = vec![Weight::ZERO; self.slots.len()];
        self.trellis
            .initial_nodes()
            .iter()
            .for_each(|&(node, w)| weights[node.index()] = w);
        let mut has_improved = true;
        while std::mem::take(&mut has_improved) {
            for node in self.trellis.nodes() {
                for edge in self.trellis.edges(node) {
                    let weight = weights[node.index()].times(edge.weight);
                    has_improved |= weight.is_better_than(weights[edge.target.index()]);
                    weights[edge.target.index()] = weight.plus(weights[edge.target.index()]);
                }
            }
        }
        weights
    }

    /// A best path that takes these steps, as each edge with its source.
    fn path_of(&self, steps: &[Step]) -> Vec<(NodeId, Edge<Weight>)> {
        let trellis = self.trellis;
        let total = |&(node, weight): &(NodeId, Weight)| weight.times(trellis.suffix_weight(node));
        let best = trellis
            .initial_nodes()
            .iter()
            .map(total)
            .fold(Weight::ZERO, Weight::plus);
        let starts = trellis
            .initial_nodes()
            .iter()
            .filter(|start| total(start) == best);
        let mut pending = Vec::from_iter(starts.map(|&(node, _)| (node, steps, Vec::new())));
        let mut seen = FxHashSet::default();
        while let Some((node, rest, path)) = pending.pop() {
            if rest.is_empty() && trellis.final_weight(node) == trellis.suffix_weight(node) {
                return path;
            }
            for edge in trellis.edges(node) {
                if total(&(edge.target, edge.weight)) == trellis.suffix_weight(node)
                    && let Some(rest) = rest.strip_prefix(&Vec::from_iter(self.steps(edge))[..])
                    && seen.insert((edge.target, rest.len()))
                {
                    pending.push((edge.target, rest, [&path[..], &[(node, *edge)]].concat()));
                }
            }
        }
        Vec::new()
    }
}

fn text(class: &str, [x, y]: [f64; 2], content: &str) -> String {
    format!("<text class='{class}' x='{x}' y='{y}'>{content}</text>")
}

/// A space would not be seen.
fn legible(symbol: &str) -> String {
    escape::xml(symbol).replace(' ', "␣")
}
