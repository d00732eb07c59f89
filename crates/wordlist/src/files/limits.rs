//! What the readers refuse, so that a broken or hostile file costs little time and memory.

const MIB: usize = 1 << 20;

/// The most bytes in a line, and in a quoted cell of several lines.
pub(crate) const LINE_BYTES: usize = MIB;

/// The most bytes in a file that is held in memory whole: a machine, a workbook or a JSON table.
pub(crate) const WHOLE_FILE_BYTES: usize = 256 * MIB;

/// A compressed file or workbook may unpack to this many bytes, however small it is.
pub(crate) const UNPACKED_BYTES: u64 = 16 * MIB as u64;

/// Beyond [`UNPACKED_BYTES`], it may unpack to this many times its size.
pub(crate) const UNPACKED_RATIO: u64 = 200;

pub(crate) fn max_unpacked(packed: u64) -> u64 {
    UNPACKED_BYTES + UNPACKED_RATIO * packed
}
