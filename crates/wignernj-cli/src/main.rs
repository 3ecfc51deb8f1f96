//! The `wignernj` command.

mod family;
mod fields;
mod lines;
mod number;
mod options;
mod request;
mod table;

use lines::Lines;
use options::Action;
use request::Request;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;
use table::Table;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let mut output = BufWriter::new(io::stdout().lock());
    let outcome = run(&mut output);
    match outcome.and(output.flush().map_err(Into::into)) {
        Err(error) if !is_closed_pipe(&*error) => {
            tell(&error.to_string());
            ExitCode::from(2)
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(output: &mut impl Write) -> Result<()> {
    match options::parse()? {
        Action::Print(text) => writeln!(output, "{text}")?,
        Action::Evaluate(request, numbers) if numbers.is_empty() => evaluate_standard_input(&request, output)?,
        Action::Evaluate(request, numbers) => {
            let arguments = Table::new(&request).arguments_in(&numbers.join(" "))?;
            writeln!(output, "{}", request.evaluate(&arguments)?)?;
        }
    }
    Ok(())
}

fn evaluate_standard_input(request: &Request, output: &mut impl Write) -> Result<()> {
    if io::stdin().is_terminal() {
        tell(&format!("type {} on each line, and Ctrl-D to end", request.family.argument_names().join(" ")));
    }
    let is_watched = io::stdout().is_terminal();
    let mut lines = Lines::new(io::stdin().lock());
    let mut table = Table::new(request);
    for number in 1u64.. {
        let at_line = |cause| format!("line {number}: {cause}");
        // Flushing before each wait lets another program talk to this one row by row.
        let line = match lines.next(&mut || output.flush()) {
            Ok(Some(line)) => line,
            Ok(None) => break,
            Err(error) if error.kind() == io::ErrorKind::InvalidData => return Err(at_line(error.into()).into()),
            Err(error) => return Err(error.into()),
        };
        if let Some(arguments) = table.read(&line).map_err(at_line)? {
            writeln!(output, "{}", request.evaluate(&arguments).map_err(at_line)?)?;
            if is_watched {
                output.flush()?;
            }
        }
    }
    Ok(())
}

fn is_closed_pipe(error: &(dyn std::error::Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "wignernj: {message}");
}
