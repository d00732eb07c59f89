//! Reading a pipe or terminal on a thread of its own, which is the portable way to learn that
//! no more input is ready.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

const CHUNK_BYTES: usize = 64 << 10;
const CHUNKS_AHEAD: usize = 16;

pub(super) struct Pipe {
    chunks: Receiver<io::Result<Vec<u8>>>,
    current: Option<io::Result<Vec<u8>>>,
    /// Set when another read would have to wait.
    paused: Arc<AtomicBool>,
}

impl Pipe {
    pub(super) fn new(
        mut reader: impl Read + Send + 'static,
        paused: Arc<AtomicBool>,
    ) -> io::Result<Self> {
        let (sender, chunks) = mpsc::sync_channel(CHUNKS_AHEAD);
        thread::Builder::new().spawn(move || {
            let mut buffer = vec![0; CHUNK_BYTES];
            loop {
                let chunk = match reader.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                    outcome => outcome.map(|length| buffer[..length].to_vec()),
                };
                let failed = chunk.is_err();
                if sender.send(chunk).is_err() || failed {
                    return;
                }
            }
        })?;
        Ok(Self {
            chunks,
            current: None,
            paused,
        })
    }
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(chunk) = self.current.take().or_else(|| self.chunks.recv().ok()) else {
            return Ok(0);
        };
        let mut chunk = chunk?;
        let length = chunk.len().min(buffer.len());
        buffer[..length].copy_from_slice(&chunk[..length]);
        chunk.drain(..length);
        let next = if chunk.is_empty() {
            self.chunks.try_recv()
        } else {
            Ok(Ok(chunk))
        };
        let paused = matches!(next, Err(TryRecvError::Empty));
        self.paused.store(paused, Ordering::Relaxed);
        self.current = next.ok();
        Ok(length)
    }
}
