//! The states in fewer bytes, from which opening the file restores them.
//!
//! The bits describe a depth-first walk, so the arc that first reaches a state needs no target.
//! States are put into *classes* by the bit length of the number of other arcs that reach them. Such
//! an arc names a class and one of its members, so a popular state has a short name.
//!
//! | what | bits, with the codes of `bit_stream.rs` |
//! |---|---|
//! | the whole | 5 for the order `k`, and the start state |
//! | a state | 1 for final; the number of arcs, less one unless it is final, at order 0; its class at order 0; its arcs |
//! | an arc | the place of its label at order `k`; then 1 and a new state, or 0 and a finished one |
//! | a finished state | its class less one, at order 2; its place among the finished members, in as many bits as the last needs |

use super::bit_stream::BitReader;
use super::writer::StateWriter;

const ORDER_BITS: u32 = 5;
const CLASS_ORDER: u32 = 2;
const CLASSES: usize = 33;

fn bit_length(number: usize) -> u32 {
    usize::BITS - number.leading_zeros()
}

/// A state whose arcs are being read.
struct Open {
    is_final: bool,
    class: usize,
    /// Where its arcs start and end, among those of all open states.
    first: usize,
    end: usize,
}

/// The states as `states/mod.rs` describes them, or `None` if `packed` is malformed.
pub(crate) fn unpack(packed: &[u8], label_count: usize) -> Option<Vec<u8>> {
    let (mut bits, mut writer) = (BitReader::new(packed), StateWriter::new(label_count));
    let order = bits.bits(ORDER_BITS)? as u32;
    let enter = |bits: &mut BitReader<'_>, first: usize| {
        let is_final = bits.bits(1)? == 1;
        let end = (first + usize::from(!is_final)).checked_add(bits.golomb(0)?)?;
        Some(Open {
            is_final,
            class: bits.golomb(0)?,
            first,
            end,
        })
    };
    let mut classes = vec![Vec::<u32>::new(); CLASSES];
    let (mut state, mut ancestors, mut arcs) = (enter(&mut bits, 0)?, Vec::new(), Vec::new());
    loop {
        while arcs.len() < state.end {
            let label = bits.golomb(order).filter(|&label| label < label_count)? as u32;
            if bits.bits(1)? == 1 {
                arcs.push((label, 0));
                ancestors.push(std::mem::replace(&mut state, enter(&mut bits, arcs.len())?));
            } else {
                let members = classes[1..].get(bits.golomb(CLASS_ORDER)?)?;
                let place = bits.bits(bit_length(members.len().checked_sub(1)?))?;
                arcs.push((label, *members.get(place)?));
            }
        }
        let address = writer.add(state.is_final, &arcs[state.first..])?;
        arcs.truncate(state.first);
        if state.class > 0 {
            classes.get_mut(state.class)?.push(address);
        }
        let Some(parent) = ancestors.pop() else {
            return Some(writer.finish());
        };
        arcs.last_mut()?.1 = address;
        state = parent;
    }
}

/// `None` if the states are malformed, or accept nothing.
#[cfg(feature = "build")]
pub(crate) fn pack(states: super::States<'_>) -> Option<Vec<u8>> {
    use super::bit_stream::{BitWriter, golomb_length};

    let (mut uses, mut arrivals) = (vec![0; states.labels.len()], vec![0u32; states.start() + 1]);
    let mut address = states.start();
    while address > 0 {
        let state = states.get(address)?;
        for arc in 0..state.arcs {
            *uses.get_mut(state.label_place(arc)?)? += 1;
            arrivals[state.target(arc)?] += 1;
        }
        address = state.next;
    }
    let class_of = |address: usize| bit_length(arrivals[address].saturating_sub(1) as usize);
    let length = |order| {
        uses.iter()
            .enumerate()
            .map(move |(l, n)| n * golomb_length(l, order))
    };
    let order = (0..24).min_by_key(|&order| length(order).sum::<u64>())?;

    let mut bits = BitWriter::default();
    bits.bits(order.into(), ORDER_BITS);
    let (mut members, mut places) = ([0; CLASSES], vec![None::<u32>; arrivals.len()]);
    // Each open state, and how many of its arcs are written.
    let mut open = vec![(states.start(), 0)];
    while let Some((address, arc)) = open.pop() {
        let (state, class) = (states.get(address)?, class_of(address) as usize);
        if arc == 0 {
            bits.bits(state.is_final.into(), 1);
            bits.golomb(state.arcs.checked_sub(usize::from(!state.is_final))?, 0);
            bits.golomb(class, 0);
        }
        if arc == state.arcs {
            places[address] = Some(members[class]);
            members[class] += 1;
            continue;
        }
        open.push((address, arc + 1));
        let target = state.target(arc)?;
        bits.golomb(state.label_place(arc)?, order);
        bits.bits(places[target].is_none().into(), 1);
        if let Some(place) = places[target] {
            let class = class_of(target) as usize;
            bits.golomb(class - 1, CLASS_ORDER);
            bits.bits(place.into(), bit_length(members[class] as usize - 1));
        } else {
            open.push((target, 0));
        }
    }
    Some(bits.finish())
}
