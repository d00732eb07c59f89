//! A list whose layout is known.

use crate::list::Layout;
use crate::list::block::Parser;
use crate::list::note::Notes;
use crate::list::source::Source;

pub(in crate::list) struct Opened {
    pub(in crate::list) name: String,
    pub(in crate::list) source: Source,
    pub(in crate::list) parser: Parser,
    pub(in crate::list) layout: Layout,
    pub(in crate::list) notes: Notes,
}
