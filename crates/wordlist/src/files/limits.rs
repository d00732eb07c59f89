//! What the readers refuse, so that a broken or hostile file costs little time and memory.
//!
//! The limits were set by hand. Each is meant to lie far above what a real list needs, and far
//! below what would exhaust a small computer's memory.

/// The bytes in a mebibyte.
pub(crate) const MIB: usize = 1 << 20;

/// The most bytes in a line, and in a quoted cell of several lines.
pub(crate) const MAX_LINE_BYTES: usize = MIB;

/// The most bytes in a file that is held in memory whole: a machine, a workbook or a JSON table.
pub(crate) const MAX_WHOLE_FILE_BYTES: usize = 256 * MIB;

/// A compressed file or workbook may unpack to this many bytes, however small it is.
const FREE_UNPACKED_BYTES: u64 = 16 * MIB as u64;

/// Beyond [`FREE_UNPACKED_BYTES`], it may unpack to this many times its size. A file that was made
/// to exhaust memory reaches about a thousand, which is the most that deflate can do.
pub(crate) const MAX_UNPACKED_RATIO: u64 = 200;

/// The most bytes that a file of `packed_bytes` may unpack to.
pub(crate) fn max_unpacked(packed_bytes: u64) -> u64 {
    FREE_UNPACKED_BYTES + MAX_UNPACKED_RATIO * packed_bytes
}
