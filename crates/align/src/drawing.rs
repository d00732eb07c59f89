//! Draws a pair's trellis as an SVG picture, after the figure of the n-tape trellis in Kempe
//! (2006).
//!
//! The *trellis* is the graph whose paths are all alignments of the pair. The inflected form runs
//! across and the lemma down. A *pointer* says how many symbols of each word have been read, and is
//! drawn as a box. A *node* is a state of the machine at one pointer, and is drawn as a circle in
//! that box, with the cost of the cheapest way to it. Each edge is an arrow, and those of the best
//! path are bold and carry their steps' letters.
//!
//! All lengths are in pixels, and are set by eye.
//!
//! `Weight::ZERO` is the semiring's zero. It is the weight of no path at all, and not a cost of 0.

use ntvit_core::{Edge, Machine, NodeId, PathSemiring, Semiring, Trellis};
use ntvit_text::escape;
use rustc_hash::FxHashSet;

use crate::alignment::Alignment;
use crate::cost::{Cost, Weight};
use crate::label::steps_of;
use crate::step::Step;

/// A picture with more nodes than this could not be read.
pub(crate) const MAX_NODES: usize = 20_000;

/// In a machine with at most this many states, each state has the same *slot*, or place, in every
/// box. With more states, the boxes would be large and mostly empty, so their nodes are packed.
const MAX_STATES_WITH_FIXED_SLOTS: usize = 4;

/// The radius of a node's circle.
const RADIUS: f64 = 12.0;
/// How far each slot of a box lies above the one before it, and to its right.
const STAGGER: f64 = 20.0;
/// The space between a circle and the edge of its box.
const BOX_PADDING: f64 = 5.0;
/// The space between two boxes.
const BOX_SPACING: f64 = 44.0;
/// The space between a circle and the end of an arrow.
const ARROW_CLEARANCE: f64 = 2.0;
/// The space above the boxes and to their left, in which the words stand.
const MARGIN: f64 = 64.0;
/// The space to the right of the boxes.
const RIGHT_MARGIN: f64 = 16.0;
/// The space below the boxes, in which the caption stands.
const CAPTION_HEIGHT: f64 = 48.0;
/// The width that is allowed for each character of the caption.
const CAPTION_CHARACTER_WIDTH: f64 = 10.0;
/// A cost with more characters than this is squeezed to fit its circle.
const MAX_UNSQUEEZED_CHARACTERS: usize = 3;
/// Where a step's letter stands from the middle of an arrow that points down or diagonally.
const BESIDE_ARROW: Point = Point { x: 13.0, y: -4.0 };
/// Where a step's letter stands from the middle of an arrow that points across.
const ABOVE_ARROW: Point = Point { x: 0.0, y: -12.0 };

/// The CSS class of the circles and arrows on the best path.
const BEST_CLASS: &str = "best";
const PLAIN_CLASS: &str = "";

const STYLE: &str = "\
    text{font:12px sans-serif;text-anchor:middle;dominant-baseline:central;fill:#1b2027}\
    .symbol{font-size:20px}\
    .caption{text-anchor:start;font-size:14px}\
    rect{fill:#f0f2f5}\
    .paper{fill:#fff}\
    circle{fill:#fff;stroke:#77808b}\
    path{fill:none;stroke:#aab2bc;marker-end:url(#head)}\
    path.best{stroke:#0b5cad;stroke-width:3;marker-end:url(#best)}\
    circle.best{stroke:#0b5cad;stroke-width:3}\
    .step{font-weight:bold;font-size:15px;fill:#0b5cad;stroke:#fff;stroke-width:4;\
    paint-order:stroke}";

/// A point of the picture, measured from its top left corner, or an offset.
#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

/// An edge of the trellis with the node that it leaves.
#[derive(Clone, Copy)]
struct Arrow<'a> {
    source: NodeId,
    edge: &'a Edge<Weight>,
}

/// A trellis with the layout of its picture.
pub(crate) struct Drawing<'a> {
    machine: &'a Machine<Weight>,
    trellis: &'a Trellis<Weight>,
    /// For each node, its place in its box. The slots run diagonally up from the bottom left.
    slots: Vec<usize>,
    /// The distance from the middle of a box to its edge.
    half_box: f64,
    /// The distance from the middle of a box to the middle of the next.
    pitch: f64,
}

impl<'a> Drawing<'a> {
    /// Lays out `trellis`, which is one of `machine`.
    pub(crate) fn new(machine: &'a Machine<Weight>, trellis: &'a Trellis<Weight>) -> Self {
        let slots = assign_slots(machine, trellis);
        let last_slot = slots.iter().copied().max().unwrap_or(0);
        let half_box = RADIUS + BOX_PADDING + STAGGER * last_slot as f64 / 2.0;
        Self {
            machine,
            trellis,
            slots,
            half_box,
            pitch: 2.0 * half_box + BOX_SPACING,
        }
    }

    /// The picture, with the path of `best` marked.
    pub(crate) fn svg(&self, best: &Alignment<'_>) -> String {
        let best_path = self.path_with_steps(best.steps());

        // Each element is painted over those before it.
        let mut elements = Vec::new();
        self.draw_words(best, &mut elements);
        self.draw_boxes(&mut elements);
        self.draw_arrows(&best_path, &mut elements);
        self.draw_nodes(&best_path, &mut elements);
        self.draw_step_letters(&best_path, &mut elements);

        let right_edge = self.box_middle(best.inflected().len() as u32) + self.half_box;
        let bottom_edge = self.box_middle(best.lemma().len() as u32) + self.half_box;
        let caption = format!("{}, cost {}", best.ops(), best.cost());
        let caption_start = Point {
            x: MARGIN,
            y: bottom_edge + CAPTION_HEIGHT / 2.0,
        };
        elements.push(text_element("caption", caption_start, &caption));

        let caption_end = MARGIN + CAPTION_CHARACTER_WIDTH * caption.len() as f64;
        let width = right_edge.max(caption_end) + RIGHT_MARGIN;
        let height = bottom_edge + CAPTION_HEIGHT;
        document(width, height, &caption, &elements)
    }

    /// Writes each symbol between the two columns or rows of boxes that reading it connects.
    fn draw_words(&self, best: &Alignment<'_>, elements: &mut Vec<String>) {
        for (before, &symbol) in best.inflected().iter().enumerate() {
            let place = Point {
                x: self.box_middle(before as u32) + self.pitch / 2.0,
                y: MARGIN / 2.0,
            };
            elements.push(symbol_element(place, &best.alphabet().text(symbol)));
        }
        for (before, &symbol) in best.lemma().iter().enumerate() {
            let place = Point {
                x: MARGIN / 2.0,
                y: self.box_middle(before as u32) + self.pitch / 2.0,
            };
            elements.push(symbol_element(place, &best.alphabet().text(symbol)));
        }
    }

    fn draw_boxes(&self, elements: &mut Vec<String>) {
        let trellis = self.trellis;
        let mut pointers: Vec<_> = trellis.nodes().map(|node| trellis.pointer(node)).collect();
        pointers.sort_unstable();
        pointers.dedup();
        let size = 2.0 * self.half_box;
        for pointer in pointers {
            let middle = self.box_centre(pointer);
            let x = middle.x - self.half_box;
            let y = middle.y - self.half_box;
            elements.push(format!(
                "<rect x='{x}' y='{y}' width='{size}' height='{size}' rx='10'/>"
            ));
        }
    }

    fn draw_arrows(&self, best_path: &[Arrow<'_>], elements: &mut Vec<String>) {
        for source in self.trellis.nodes() {
            for edge in self.trellis.edges(source) {
                elements.push(self.arrow_element(PLAIN_CLASS, Arrow { source, edge }));
            }
        }
        for &arrow in best_path {
            elements.push(self.arrow_element(BEST_CLASS, arrow));
        }
    }

    fn draw_nodes(&self, best_path: &[Arrow<'_>], elements: &mut Vec<String>) {
        for (node, weight) in self.trellis.nodes().zip(self.prefix_weights()) {
            let is_on_best_path = best_path
                .iter()
                .any(|arrow| arrow.source == node || arrow.edge.target == node);
            let class = if is_on_best_path {
                BEST_CLASS
            } else {
                PLAIN_CLASS
            };
            let cost = Cost(weight.0).to_string();
            let squeeze = if cost.len() > MAX_UNSQUEEZED_CHARACTERS {
                " textLength='20' lengthAdjust='spacingAndGlyphs'"
            } else {
                ""
            };
            let state = self.trellis.state(node);
            let Point { x, y } = self.node_centre(node);
            elements.push(format!(
                "<g><title>state {state}, cost {cost}</title>\
                 <circle class='{class}' cx='{x}' cy='{y}' r='{RADIUS}'/>\
                 <text x='{x}' y='{y}'{squeeze}>{cost}</text></g>"
            ));
        }
    }

    fn draw_step_letters(&self, best_path: &[Arrow<'_>], elements: &mut Vec<String>) {
        for arrow in best_path {
            let from = self.node_centre(arrow.source);
            let to = self.node_centre(arrow.edge.target);
            let points_down = to.y > from.y + STAGGER;
            let offset = if points_down {
                BESIDE_ARROW
            } else {
                ABOVE_ARROW
            };
            let place = Point {
                x: (from.x + to.x) / 2.0 + offset.x,
                y: (from.y + to.y) / 2.0 + offset.y,
            };
            let letters: String = self.edge_steps(arrow.edge).map(Step::letter).collect();
            elements.push(text_element("step", place, &letters));
        }
    }

    /// A line from one circle to another that stops short of both.
    fn arrow_element(&self, class: &str, arrow: Arrow<'_>) -> String {
        let from = self.node_centre(arrow.source);
        let to = self.node_centre(arrow.edge.target);
        let across = to.x - from.x;
        let down = to.y - from.y;
        // An edge from a node to itself has no length to divide by.
        let length = (across * across + down * down).sqrt().max(1.0);
        let trim_x = across / length * (RADIUS + ARROW_CLEARANCE);
        let trim_y = down / length * (RADIUS + ARROW_CLEARANCE);
        format!(
            "<path class='{class}' d='M{:.1} {:.1}L{:.1} {:.1}'/>",
            from.x + trim_x,
            from.y + trim_y,
            to.x - trim_x,
            to.y - trim_y
        )
    }

    /// Where the boxes have their middle, along either axis, once so many symbols are read.
    fn box_middle(&self, symbols_read: u32) -> f64 {
        MARGIN + self.half_box + f64::from(symbols_read) * self.pitch
    }

    fn box_centre(&self, pointer: &[u32]) -> Point {
        Point {
            x: self.box_middle(pointer[0]),
            y: self.box_middle(pointer[1]),
        }
    }

    fn node_centre(&self, node: NodeId) -> Point {
        let middle = self.box_centre(self.trellis.pointer(node));
        let middle_to_first_slot = self.half_box - RADIUS - BOX_PADDING;
        let shift = self.slots[node.index()] as f64 * STAGGER - middle_to_first_slot;
        Point {
            x: middle.x + shift,
            y: middle.y - shift,
        }
    }

    fn edge_steps(&self, edge: &Edge<Weight>) -> impl Iterator<Item = Step> {
        steps_of(self.machine.transition(edge.transition).label)
    }

    /// For each node, the weight of the cheapest way from the start to it. The trellis stores only
    /// the weights from each node to the end, so those from the start are found by the algorithm of
    /// Bellman and Ford.
    fn prefix_weights(&self) -> Vec<Weight> {
        let mut weights = vec![Weight::ZERO; self.slots.len()];
        for &(node, weight) in self.trellis.initial_nodes() {
            weights[node.index()] = weight;
        }
        let mut has_improved = true;
        while has_improved {
            has_improved = false;
            for node in self.trellis.nodes() {
                for edge in self.trellis.edges(node) {
                    let by_this_edge = weights[node.index()].times(edge.weight);
                    if by_this_edge.is_better_than(weights[edge.target.index()]) {
                        weights[edge.target.index()] = by_this_edge;
                        has_improved = true;
                    }
                }
            }
        }
        weights
    }

    /// A cheapest path that takes `steps`. It has to be searched for, depth first, because an
    /// alignment remembers only its steps, and a user's machine may have many paths with the same
    /// steps.
    fn path_with_steps(&self, steps: &[Step]) -> Vec<Arrow<'a>> {
        let trellis = self.trellis;
        // Each of these is a node, the steps that are left, and the path to the node.
        let mut pending = Vec::new();
        for node in self.best_starts() {
            pending.push((node, steps, Vec::new()));
        }
        let mut seen = FxHashSet::default();
        while let Some((source, steps_left, path)) = pending.pop() {
            let best_onward = trellis.suffix_weight(source);
            if steps_left.is_empty() && trellis.final_weight(source) == best_onward {
                return path;
            }
            for edge in trellis.edges(source) {
                if edge.weight.times(trellis.suffix_weight(edge.target)) != best_onward {
                    continue;
                }
                let edge_steps: Vec<Step> = self.edge_steps(edge).collect();
                let Some(steps_after) = steps_left.strip_prefix(edge_steps.as_slice()) else {
                    continue;
                };
                if seen.insert((edge.target, steps_after.len())) {
                    let mut longer_path = path.clone();
                    longer_path.push(Arrow { source, edge });
                    pending.push((edge.target, steps_after, longer_path));
                }
            }
        }
        Vec::new()
    }

    /// The initial nodes at which a cheapest path starts.
    fn best_starts(&self) -> Vec<NodeId> {
        let mut best = Weight::ZERO;
        let mut starts = Vec::new();
        for &(node, weight) in self.trellis.initial_nodes() {
            let total = weight.times(self.trellis.suffix_weight(node));
            if total.is_better_than(best) {
                best = total;
                starts.clear();
            }
            if total == best {
                starts.push(node);
            }
        }
        starts
    }
}

/// The slot of each node in its box.
fn assign_slots(machine: &Machine<Weight>, trellis: &Trellis<Weight>) -> Vec<usize> {
    if machine.states().len() <= MAX_STATES_WITH_FIXED_SLOTS {
        let states = trellis.nodes().map(|node| trellis.state(node));
        return states.map(|state| state.index()).collect();
    }
    let mut nodes: Vec<NodeId> = trellis.nodes().collect();
    nodes.sort_by_key(|&node| (trellis.pointer(node), trellis.state(node)));
    let boxes = nodes.chunk_by(|&node, &next| trellis.pointer(node) == trellis.pointer(next));
    let mut slots = vec![0; nodes.len()];
    for nodes_in_box in boxes {
        for (slot, node) in nodes_in_box.iter().enumerate() {
            slots[node.index()] = slot;
        }
    }
    slots
}

/// The whole SVG file around `elements`.
fn document(width: f64, height: f64, caption: &str, elements: &[String]) -> String {
    let plain_head = arrowhead("head", "#aab2bc", 7);
    let best_head = arrowhead("best", "#0b5cad", 11);
    let body = elements.join("\n");
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}' \
         viewBox='0 0 {width} {height}'>\n\
         <title>The trellis, with the best path {caption}</title>\n\
         <style>{STYLE}</style>\n\
         <defs>{plain_head}{best_head}</defs>\n\
         <rect class='paper' width='100%' height='100%'/>\n\
         {body}\n\
         </svg>\n"
    )
}

/// The definition of an arrowhead, to which [`STYLE`] refers by `id`.
fn arrowhead(id: &str, colour: &str, size: u32) -> String {
    format!(
        "<marker id='{id}' viewBox='0 0 8 8' refX='6' refY='4' markerUnits='userSpaceOnUse' \
         markerWidth='{size}' markerHeight='{size}' orient='auto'>\
         <polygon points='0,0 8,4 0,8' fill='{colour}'/></marker>"
    )
}

/// A symbol of the user's words. It is escaped, and a space is made visible.
fn symbol_element(place: Point, symbol: &str) -> String {
    let legible = escape::xml(symbol).replace(' ', "␣");
    text_element("symbol", place, &legible)
}

fn text_element(class: &str, Point { x, y }: Point, content: &str) -> String {
    format!("<text class='{class}' x='{x}' y='{y}'>{content}</text>")
}
