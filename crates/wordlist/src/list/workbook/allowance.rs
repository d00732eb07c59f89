//! Keeping a small workbook from filling the memory.
//!
//! Compression is not the only way in which a workbook grows. Many cells may share one long string,
//! and one element may say that its cell is repeated a million times. So everything that is made
//! from the file is paid for from one [`Allowance`].

use crate::files::ReadErrorKind;
use crate::files::limits::max_unpacked;

/// The number of bytes that a workbook may still unpack to.
#[derive(Clone, Copy)]
pub(super) struct Allowance(u64);

impl Allowance {
    /// The whole allowance of a file with this many bytes.
    pub(super) fn for_file(file_bytes: u64) -> Self {
        Self(max_unpacked(file_bytes))
    }

    pub(super) fn bytes_left(self) -> u64 {
        self.0
    }

    /// Takes `bytes` from the allowance, and fails if it has fewer.
    pub(super) fn spend(&mut self, bytes: u64) -> Result<(), ReadErrorKind> {
        if bytes > self.0 {
            return Err(ReadErrorKind::UnpacksTooLarge);
        }
        self.0 -= bytes;
        Ok(())
    }
}
