//! An automaton of byte strings in Morfologik's format CFSA2 (Daciuk and Weiss, 2011).
//!
//! After the header come a table of the commonest labels and the states. A state is just its arcs,
//! and its *address* is the offset of the first. An arc has up to three parts:
//!
//! | part | present |
//! |---|---|
//! | a byte with three flags and the label's place in the table | always |
//! | the label | if it is not in the table |
//! | the address of the target, as a varint | unless the target is the next state |

use std::cmp::Reverse;

use ntvit_dictionary::write_varint;

use crate::automaton::State;

/// The magic number, the version, and the flags FLEXIBLE, STOPBIT and NEXTBIT.
const HEADER: &[u8] = b"\\fsa\xc6\x00\x07";

const TARGET_IS_NEXT: u8 = 0x80;
const LAST_ARC: u8 = 0x40;
/// An arc has this flag if a string ends with it.
const FINAL_ARC: u8 = 0x20;
/// Five bits are left for a label's place in the table, and the place 0 means that it has none.
const TABLE_LABELS: usize = 31;
const NOT_IN_TABLE: u8 = 0;

/// About this many arcs fit into the part of the file whose addresses take two bytes.
const NEAR_ARCS: usize = 6000;
/// A state with fewer incoming arcs than this is not moved into that near part. In its usual place
/// it often follows its source, and then the arc between them needs no address at all.
const MIN_WAYS_INTO_NEAR_STATE: usize = 3;

/// The file of an automaton whose first state is the start.
pub(super) fn serialise(states: &[State<u8>]) -> Vec<u8> {
    let table = commonest_labels(states);
    let mut table_places = [NOT_IN_TABLE; 256];
    for (place, &label) in (1..).zip(&table) {
        table_places[usize::from(label)] = place;
    }
    let layout = Layout {
        states,
        order: order_in_file(states),
        table_places,
    };

    let mut file = HEADER.to_vec();
    // The table's length counts the unused place 0, which is written too.
    file.push(TABLE_LABELS as u8 + 1);
    file.push(0);
    file.extend(table);
    file.extend(layout.settled_body());
    file
}

fn commonest_labels(states: &[State<u8>]) -> Vec<u8> {
    let mut uses = [0_usize; 256];
    for state in states {
        for &(label, _) in &state.arcs {
            uses[usize::from(label)] += 1;
        }
    }
    let mut labels: Vec<u8> = (0..=u8::MAX).collect();
    labels.sort_by_key(|&label| Reverse(uses[usize::from(label)]));
    labels.truncate(TABLE_LABELS);
    labels
}

/// The states that have arcs. Those with the most incoming arcs, or *ways in*, for each arc of
/// their own come first, where addresses are short. The others keep their order, in which most are
/// followed by a target of theirs.
fn order_in_file(states: &[State<u8>]) -> Vec<usize> {
    /// Ways in are multiplied by this, so that dividing whole numbers keeps their ratios apart.
    const PRECISION: usize = 256;
    let mut ways_in = vec![0; states.len()];
    for state in states {
        for &(_, target) in &state.arcs {
            ways_in[target as usize] += 1;
        }
    }
    let mut order: Vec<usize> = (0..states.len()).collect();
    order.retain(|&state| !states[state].arcs.is_empty());
    order.sort_by_key(|&state| Reverse(PRECISION * ways_in[state] / states[state].arcs.len()));

    let mut near_states = 0;
    let mut near_arcs = 0;
    for &state in &order {
        near_arcs += states[state].arcs.len();
        if near_arcs > NEAR_ARCS || ways_in[state] < MIN_WAYS_INTO_NEAR_STATE {
            break;
        }
        near_states += 1;
    }
    order[near_states..].sort_unstable();
    order
}

/// Everything about the states' bytes except their addresses.
struct Layout<'a> {
    states: &'a [State<u8>],
    order: Vec<usize>,
    /// For each label, its place in the table.
    table_places: [u8; 256],
}

impl Layout<'_> {
    /// The bytes of the states.
    ///
    /// Addresses have a variable length, and so depend on each other. If they start as short as can
    /// be, they only grow, so writing the states again and again settles them.
    fn settled_body(&self) -> Vec<u8> {
        let mut assumed_addresses = vec![0; self.states.len()];
        loop {
            let (body, addresses) = self.write_body(&assumed_addresses);
            if addresses == assumed_addresses {
                return body;
            }
            assumed_addresses = addresses;
        }
    }

    /// Writes the states as if their targets had the assumed addresses. It returns those bytes, and
    /// the addresses that the states really get. The state without arcs is not written, and keeps
    /// the address 0.
    fn write_body(&self, assumed_addresses: &[usize]) -> (Vec<u8>, Vec<usize>) {
        // The format starts with one arc, labelled ^, that leads to the start state.
        let mut body = vec![LAST_ARC, b'^'];
        write_varint(assumed_addresses[0] as u64, &mut body);
        let mut addresses = vec![0; self.states.len()];
        for (place, &state) in self.order.iter().enumerate() {
            addresses[state] = body.len();
            let next_state = self.order.get(place + 1).copied();
            self.write_state(state, next_state, assumed_addresses, &mut body);
        }
        (body, addresses)
    }

    fn write_state(
        &self,
        state: usize,
        next_state: Option<usize>,
        addresses: &[usize],
        body: &mut Vec<u8>,
    ) {
        let arcs = &self.states[state].arcs;
        for (place, &(label, target)) in arcs.iter().enumerate() {
            let target = target as usize;
            let table_place = self.table_places[usize::from(label)];
            let is_target_next = next_state == Some(target);

            let mut first_byte = table_place;
            if is_target_next {
                first_byte |= TARGET_IS_NEXT;
            }
            if place + 1 == arcs.len() {
                first_byte |= LAST_ARC;
            }
            if self.states[target].value.is_some() {
                first_byte |= FINAL_ARC;
            }
            body.push(first_byte);
            if table_place == NOT_IN_TABLE {
                body.push(label);
            }
            if !is_target_next {
                write_varint(addresses[target] as u64, body);
            }
        }
    }
}
