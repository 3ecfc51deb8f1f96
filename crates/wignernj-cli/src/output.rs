//! Standard output, and the progress bar that may share a terminal with it.

use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// The longest that a finished row waits to be written, and the time between two drawings of the bar.
const TICK: Duration = Duration::from_millis(100);
/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_secs(1);
const BUFFER_BYTES: usize = 1 << 16;

const WORKING: &str = "{spinner} working for {elapsed}";
const UNCOUNTED: &str = "{spinner} {human_pos} rows in {elapsed}";
const COUNTED: &str = "{wide_bar} {human_pos}/{human_len} rows, about {eta} left";

/// Counts the rows of the whole work, if it can. It runs only once a bar shows, on a thread of its own.
pub type RowCounter = Box<dyn FnOnce() -> Option<u64> + Send>;

/// Collects lines. A second thread writes those that wait behind a slow row, and draws the bar.
pub struct Output(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    /// Whole lines only, so that the bar never lands inside one.
    pending: Vec<u8>,
    /// From the second thread's writing.
    failure: Option<io::Error>,
    progress: Option<Progress>,
}

struct Progress {
    start: Instant,
    rows: u64,
    counter: Option<RowCounter>,
    total: Arc<OnceLock<u64>>,
    bar: Option<ProgressBar>,
}

impl Output {
    pub fn new() -> Self {
        let state = Arc::new(Mutex::new(State::default()));
        let ticked = Self(Arc::clone(&state));
        // Without the thread, rows only come later.
        let _ = thread::Builder::new().spawn(move || {
            loop {
                thread::sleep(TICK);
                ticked.state().tick();
            }
        });
        Self(state)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Shows a bar if standard error is a terminal and the work that starts now turns out to be long.
    pub fn watch(&self, counter: RowCounter) {
        let progress =
            Progress { start: Instant::now(), rows: 0, counter: Some(counter), total: Arc::default(), bar: None };
        self.state().progress = io::stderr().is_terminal().then_some(progress);
    }

    pub fn print(&self, line: &str) -> io::Result<()> {
        let mut state = self.state();
        state.pending.extend_from_slice(line.as_bytes());
        state.pending.push(b'\n');
        if let Some(progress) = &mut state.progress {
            progress.rows += 1;
        }
        if state.pending.len() >= BUFFER_BYTES || state.failure.is_some() { state.flush() } else { Ok(()) }
    }

    pub fn flush(&self) -> io::Result<()> {
        self.state().flush()
    }

    /// Takes the bar off the screen, and writes what is left.
    pub fn finish(&self) -> io::Result<()> {
        let mut state = self.state();
        if let Some(bar) = state.progress.take().and_then(|progress| progress.bar) {
            bar.finish_and_clear();
        }
        state.flush()
    }
}

impl State {
    fn flush(&mut self) -> io::Result<()> {
        let write = || {
            let mut stdout = io::stdout().lock();
            stdout.write_all(&self.pending).and_then(|()| stdout.flush())
        };
        let outcome = match (self.failure.take(), self.progress.as_ref().and_then(|progress| progress.bar.as_ref())) {
            (Some(failure), _) => Err(failure),
            _ if self.pending.is_empty() => Ok(()),
            (_, Some(bar)) if io::stdout().is_terminal() => bar.suspend(write),
            _ => write(),
        };
        self.pending.clear();
        outcome
    }

    fn tick(&mut self) {
        self.failure = self.flush().err();
        if let Some(progress) = self.progress.as_mut().filter(|progress| progress.start.elapsed() >= PATIENCE) {
            progress.draw();
        }
    }
}

impl Progress {
    fn draw(&mut self) {
        if let Some(counter) = self.counter.take() {
            let total = Arc::clone(&self.total);
            let _ = thread::Builder::new().spawn(move || counter().map(|count| total.set(count)));
        }
        let template = match (self.total.get(), self.rows) {
            (_, 0) => WORKING,
            (None, _) => UNCOUNTED,
            (Some(_), _) => COUNTED,
        };
        let start = || ProgressBar::no_length().with_elapsed(self.start.elapsed()).with_position(self.rows);
        let bar = self.bar.get_or_insert_with(start);
        bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()));
        bar.update(|state| {
            state.set_pos(self.rows);
            if let Some(&total) = self.total.get() {
                state.set_len(total.max(self.rows));
            }
        });
    }
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "wignernj: {message}");
}
