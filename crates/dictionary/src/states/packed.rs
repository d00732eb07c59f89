//! The states in fewer bytes, as `--smallest` stores them. They cannot be searched in this form,
//! so opening the file unpacks them into the form of `states/mod.rs`.
//!
//! The bits describe a depth-first walk, so the arc that first reaches a state needs no target:
//! the state itself comes next. Every later arc to that state must name it. For that, states are
//! put into *classes* by the bit length of the number of such later arcs. A name is a class and a
//! place among its members. Few states are popular, so their classes are small and their names short.
//!
//! "At order `k`" means in the exponential Golomb code of that order, which `bits.rs` describes.
//! The "order of labels" is the order that the file chooses for its labels. A state is *finished*
//! once all its arcs have been written.
//!
//! | what | bits |
//! |---|---|
//! | the whole | 5 for the order of labels, and the start state |
//! | a state | 1 for final; the number of arcs, less one unless it is final, at order 0; its class at order 0; its arcs |
//! | an arc | the place of its label, at the order of labels; then 1 and a new state, or 0 and a finished one |
//! | a finished state | its class less one, at order 2; its place among the finished members, in as many bits as the last needs |

use super::writer::{StateWriter, StoredArc};
use super::{State, States};
use crate::bits::{BitReader, BitWriter, golomb_length};

/// How many bits hold the order of labels.
const LABEL_ORDER_BITS: u32 = 5;
/// The orders below this one are tried for labels. It covers 16 million labels.
const LABEL_ORDER_LIMIT: u32 = 24;
/// The order at which the class in a name is written.
const CLASS_ORDER: u32 = 2;
/// There is a class for each bit length of a `u32`, from 0 to 32.
const CLASSES: usize = 33;
/// The class of the states that only one arc reaches. No arc has to name them.
const UNNAMED_CLASS: usize = 0;

fn bit_length(number: usize) -> u32 {
    usize::BITS - number.leading_zeros()
}

/// A state that is not final must have an arc, so its count is stored less one.
fn fewest_arcs(is_final: bool) -> usize {
    if is_final { 0 } else { 1 }
}

/// Returns the states as `states/mod.rs` describes them, or `None` if `packed` is malformed.
pub(crate) fn unpack(packed: &[u8], label_count: usize) -> Option<Vec<u8>> {
    let mut bits = BitReader::new(packed);
    let mut writer = StateWriter::new(label_count);
    let label_order = bits.read(LABEL_ORDER_BITS)?;
    let mut members_by_class = vec![Vec::new(); CLASSES];
    // The arcs of the state and of its ancestors share one stack, with the state's on top.
    let mut arcs: Vec<StoredArc> = Vec::new();
    let mut ancestors = Vec::new();
    let mut state = OpenState::read(&mut bits, 0)?;
    loop {
        while arcs.len() < state.arcs_end {
            let label = bits.read_golomb(label_order)?;
            if label >= label_count {
                return None;
            }
            let target_is_new = bits.read_flag()?;
            if target_is_new {
                // The target gets its address when it is finished.
                arcs.push(StoredArc {
                    label_place: label as u32,
                    target_address: 0,
                });
                ancestors.push(state);
                state = OpenState::read(&mut bits, arcs.len())?;
            } else {
                arcs.push(StoredArc {
                    label_place: label as u32,
                    target_address: read_name(&mut bits, &members_by_class)?,
                });
            }
        }

        let address = writer.add(state.is_final, &arcs[state.arcs_start..])?;
        arcs.truncate(state.arcs_start);
        if state.class != UNNAMED_CLASS {
            members_by_class.get_mut(state.class)?.push(address);
        }
        let Some(parent) = ancestors.pop() else {
            return Some(writer.finish());
        };
        arcs.last_mut()?.target_address = address;
        state = parent;
    }
}

/// A state whose arcs are being read.
struct OpenState {
    is_final: bool,
    class: usize,
    /// Where its arcs start on the stack of arcs.
    arcs_start: usize,
    /// Where they will end, once they have all been read.
    arcs_end: usize,
}

impl OpenState {
    /// Reads what precedes a state's arcs.
    #[inline]
    fn read(bits: &mut BitReader<'_>, arcs_start: usize) -> Option<Self> {
        let is_final = bits.read_flag()?;
        let further_arcs = bits.read_golomb(0)?;
        let class = bits.read_golomb(0)?;
        Some(Self {
            is_final,
            class,
            arcs_start,
            arcs_end: (arcs_start + fewest_arcs(is_final)).checked_add(further_arcs)?,
        })
    }
}

/// Reads the name of a finished state, and returns its address.
#[inline]
fn read_name(bits: &mut BitReader<'_>, members_by_class: &[Vec<u32>]) -> Option<u32> {
    let named_classes = &members_by_class[UNNAMED_CLASS + 1..];
    let members = named_classes.get(bits.read_golomb(CLASS_ORDER)?)?;
    let last_place = members.len().checked_sub(1)?;
    let place = bits.read(bit_length(last_place))?;
    members.get(place as usize).copied()
}

/// Returns the packed form, or `None` if the states are malformed or accept nothing.
pub(crate) fn pack(states: States<'_>) -> Option<Vec<u8>> {
    let census = ArcCensus::of(states)?;
    let label_order = census.best_label_order()?;
    let mut bits = BitWriter::default();
    bits.write(label_order, LABEL_ORDER_BITS);

    let mut class_sizes = [0u32; CLASSES];
    // A state gets its place among the members of its class when it is finished.
    let mut place_by_address: Vec<Option<u32>> = vec![None; states.start() + 1];
    // The stack has the address of each open state, and the next of its arcs to write.
    let mut open_states = vec![(states.start(), 0)];
    while let Some((address, arc)) = open_states.pop() {
        let state = states.get(address)?;
        let class = census.class_of(address);
        if arc == 0 {
            write_state_header(&state, class, &mut bits)?;
        }
        if arc == state.arc_count {
            place_by_address[address] = Some(class_sizes[class]);
            class_sizes[class] += 1;
            continue;
        }
        open_states.push((address, arc + 1));

        let target = state.target(arc)?;
        let target_place = place_by_address[target];
        bits.write_golomb(state.label_place(arc)?, label_order);
        bits.write_flag(target_place.is_none());
        if let Some(place) = target_place {
            let target_class = census.class_of(target);
            let last_place = class_sizes[target_class] as usize - 1;
            bits.write_golomb(target_class - 1, CLASS_ORDER);
            bits.write(place, bit_length(last_place));
        } else {
            open_states.push((target, 0));
        }
    }
    Some(bits.finish())
}

/// Writes what precedes a state's arcs. It fails on a state that is not final and has none.
fn write_state_header(state: &State<'_>, class: usize, bits: &mut BitWriter) -> Option<()> {
    let further_arcs = state.arc_count.checked_sub(fewest_arcs(state.is_final))?;
    bits.write_flag(state.is_final);
    bits.write_golomb(further_arcs, 0);
    bits.write_golomb(class, 0);
    Some(())
}

/// How many arcs have each label, and how many reach each state.
struct ArcCensus {
    uses_by_label: Vec<u64>,
    arrivals_by_address: Vec<u32>,
}

impl ArcCensus {
    fn of(states: States<'_>) -> Option<Self> {
        let mut uses_by_label = vec![0; states.labels.len()];
        let mut arrivals_by_address = vec![0; states.start() + 1];
        let mut address = states.start();
        while address > 0 {
            let state = states.get(address)?;
            for arc in 0..state.arc_count {
                *uses_by_label.get_mut(state.label_place(arc)?)? += 1;
                arrivals_by_address[state.target(arc)?] += 1;
            }
            address = state.next_address;
        }
        Some(Self {
            uses_by_label,
            arrivals_by_address,
        })
    }

    fn class_of(&self, address: usize) -> usize {
        let later_arcs = self.arrivals_by_address[address].saturating_sub(1);
        bit_length(later_arcs as usize) as usize
    }

    /// The order at which the labels of all arcs take the fewest bits.
    fn best_label_order(&self) -> Option<u32> {
        (0..LABEL_ORDER_LIMIT).min_by_key(|&order| self.bits_of_labels(order))
    }

    fn bits_of_labels(&self, order: u32) -> u64 {
        let mut total = 0;
        for (label, uses) in self.uses_by_label.iter().enumerate() {
            total += uses * golomb_length(label, order);
        }
        total
    }
}
