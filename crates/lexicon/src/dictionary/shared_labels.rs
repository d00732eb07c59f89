//! Moved into a folder.
