//! Reading a pipe or terminal, and noticing when it pauses.
//!
//! A program may send one word and wait for the answer, so the readers must know when no more input
//! is ready. The portable way to learn that is to read on another thread, which passes *chunks* of
//! bytes through a channel. The input has paused when the channel is empty.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, SyncSender, TryRecvError};
use std::thread;

/// The most bytes in a chunk. It is what a pipe holds on Linux.
const CHUNK_BYTES: usize = 64 << 10;

/// How many chunks the thread may read ahead. It was set by hand, and bounds the memory in use.
const CHUNKS_AHEAD: usize = 16;

/// The bytes of one read, or its error.
type Chunk = io::Result<Vec<u8>>;

/// A reader that tells, after each read, whether another would have to wait.
pub(super) struct Pipe {
    chunks: Receiver<Chunk>,
    /// A chunk that has been received, or what is left of it.
    pending: Option<Chunk>,
    /// It is set when another read would have to wait.
    is_paused: Arc<AtomicBool>,
}

impl Pipe {
    /// Starts a thread that reads `stream`.
    pub(super) fn new(
        stream: impl Read + Send + 'static,
        is_paused: Arc<AtomicBool>,
    ) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(CHUNKS_AHEAD);
        thread::Builder::new().spawn(move || send_chunks(stream, &sender))?;
        Ok(Self {
            chunks,
            pending: None,
            is_paused,
        })
    }

    /// Receives the next chunk if it is ready, and says whether the sender has paused instead. The
    /// end of the input is no pause, since reading it does not wait.
    fn look_ahead(&mut self) -> bool {
        match self.chunks.try_recv() {
            Ok(chunk) => {
                self.pending = Some(chunk);
                false
            }
            Err(TryRecvError::Empty) => true,
            Err(TryRecvError::Disconnected) => false,
        }
    }
}

/// Sends what `stream` gives until it ends or fails, or the [`Pipe`] is dropped.
fn send_chunks(mut stream: impl Read, sender: &SyncSender<Chunk>) {
    let mut buffer = vec![0; CHUNK_BYTES];
    loop {
        let chunk = match stream.read(&mut buffer) {
            Ok(0) => return,
            Ok(length) => Ok(buffer[..length].to_vec()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => Err(error),
        };
        let has_failed = chunk.is_err();
        let is_pipe_dropped = sender.send(chunk).is_err();
        if has_failed || is_pipe_dropped {
            return;
        }
    }
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(chunk) = self.pending.take().or_else(|| self.chunks.recv().ok()) else {
            return Ok(0);
        };
        let mut bytes = chunk?;
        let length = bytes.len().min(buffer.len());
        buffer[..length].copy_from_slice(&bytes[..length]);
        bytes.drain(..length);

        let mut is_paused = false;
        if bytes.is_empty() {
            is_paused = self.look_ahead();
        } else {
            self.pending = Some(Ok(bytes));
        }
        self.is_paused.store(is_paused, Ordering::Relaxed);
        Ok(length)
    }
}
