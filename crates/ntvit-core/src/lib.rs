//! Best-path search on weighted n-tape machines.
