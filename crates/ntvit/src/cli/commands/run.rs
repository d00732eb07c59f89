//! `ntvit run`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::anyhow;
use ntvit_core::{
    MachineError, MaxPlus, Path, Probability, Scratch, SearchError, Searcher, Symbol, Tropical,
};
use ntvit_text::Alphabet;
use ntvit_text::notation::{TextMachine, describe};
use ntvit_wordlist::files::trim_padding;

use crate::cli::console::{Console, counted};
use crate::cli::failure::usage;
use crate::cli::io::{BadLine, LineArgs, Output};
use crate::cli::machine_file::MachineArgs;
use crate::cli::model_args::{SearchArgs, explain};
use crate::cli::weights::{Decimal, SemiringName};
use crate::files::Content;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  printf 'swum\\tswim\\n' | ntvit run edit.ntm --input 1,2 --output 3,4"
)]
pub(crate) struct Args {
    /// The tapes that each line has a string for, separated by tabs
    #[arg(long, value_name = "TAPES", value_delimiter = ',', default_value = "1")]
    input: Vec<NonZeroUsize>,

    /// The tapes to print [default: all the others]
    #[arg(long, value_name = "TAPES", value_delimiter = ',')]
    output: Vec<NonZeroUsize>,

    /// Print the N best paths, and then an empty line
    #[arg(long, value_name = "N")]
    nbest: Option<NonZeroUsize>,

    /// Add a column with the states and transitions taken
    #[arg(long = "path")]
    with_path: bool,

    /// Where to write [default: standard output]
    #[arg(short = 'o', value_name = "FILE")]
    destination: Option<PathBuf>,

    #[command(flatten)]
    lines: LineArgs,

    #[command(flatten)]
    machine: MachineArgs,

    /// The input lines
    #[arg(value_name = "FILE", default_value = "-", help_heading = None)]
    source: PathBuf,

    #[command(flatten)]
    search: SearchArgs,
}

struct Runner<'a, W> {
    args: &'a Args,
    text: TextMachine<W>,
    searcher: Searcher<W>,
    input: Vec<usize>,
    output: Vec<usize>,
}

pub(crate) fn run(args: Args, console: &Console) -> anyhow::Result<()> {
    match args.machine.semiring {
        SemiringName::Tropical => run_over::<Tropical<f64>>(&args, console),
        SemiringName::MaxPlus => run_over::<MaxPlus<f64>>(&args, console),
        SemiringName::Probability => run_over::<Probability>(&args, console),
    }
}

fn run_over<W: Decimal>(args: &Args, console: &Console) -> anyhow::Result<()> {
    let mut output = Output::create(
        args.destination.as_deref(),
        Content::Text,
        [&args.machine.path, &args.source],
    )?;
    let runner = Runner::<W>::new(args, args.machine.read(console)?)?;
    let new_state = || (runner.text.alphabet.clone(), Scratch::default());
    args.lines.answer(
        &args.source,
        console,
        &mut output,
        new_state,
        |(alphabet, scratch), lines, out| {
            for line in lines {
                let answer = runner.answer(line.text, alphabet, scratch);
                out.extend(
                    answer
                        .map_err(|error| BadLine::new(line.number, explain_search(error)))?
                        .bytes(),
                );
            }
            Ok(())
        },
    )?;
    output.finish()
}

fn explain_search(error: SearchError) -> String {
    match error {
        SearchError::InputCount { expected, found } => {
            let wanted = counted(expected as u64, "string");
            format!(
                "expected {wanted} separated by tabs, one for each tape of --input, found {found}"
            )
        }
        _ => explain(error.into()),
    }
}

impl<'a, W: Decimal> Runner<'a, W> {
    fn new(args: &'a Args, text: TextMachine<W>) -> anyhow::Result<Self> {
        let tapes = text.machine.tapes();
        let [input, mut output] = [&args.input, &args.output]
            .map(|tapes| Vec::from_iter(tapes.iter().map(|tape| tape.get() - 1)));
        if let Some(&tape) = output.iter().find(|&&tape| tape >= tapes) {
            return Err(usage(format_args!(
                "--output: {}",
                MachineError::NoSuchTape { tape, tapes }
            )));
        }
        if output.is_empty() {
            output = (0..tapes).filter(|tape| !input.contains(tape)).collect();
        }
        let searcher = Searcher::new(text.machine.clone(), &input).map_err(|error| match error {
            MachineError::ImprovingCycle(cycle) => {
                let states = Vec::from_iter(cycle.iter().map(|&state| text.state_number(state).to_string()));
                let (path, states) = (args.machine.path.display(), states.join(", "));
                anyhow!("{path}: the ε-cycle through states {states} improves the weight at every turn, so no path is the best")
            }
            _ => usage(format_args!("--input: {error}")),
        })?;
        let searcher = args.search.apply_to(searcher);
        Ok(Self { args, text, searcher, input, output })
    }

    fn answer(
        &self,
        line: &str,
        alphabet: &mut Alphabet,
        scratch: &mut Scratch<W>,
    ) -> Result<String, SearchError> {
        let tapes = self.input.iter().cycle();
        let strings = Vec::from_iter(line.split('\t').zip(tapes).map(|(field, &tape)| {
            let mut symbols = Vec::new();
            self.text.tokenizers[tape].split(trim_padding(field), alphabet, &mut symbols);
            symbols
        }));
        let inputs = Vec::from_iter(strings.iter().map(Vec::as_slice));
        let show = |path: &Path<W>| self.line(path, &inputs, alphabet);
        let mut answer = match self.args.nbest.filter(|count| count.get() > 1) {
            None => self.searcher.best_path(&inputs, scratch)?.map(show).unwrap_or_default(),
            Some(count) => {
                let trellis = self.searcher.trellis(&inputs, scratch)?;
                trellis
                    .paths()
                    .take(count.get())
                    .map(|path| Ok(show(&path?)))
                    .collect::<Result<_, _>>()?
            }
        };
        answer.extend(answer.is_empty().then_some("+?\n"));
        answer.extend(self.args.nbest.map(|_| '\n'));
        Ok(answer)
    }

    fn line(&self, path: &Path<W>, inputs: &[&[Symbol]], alphabet: &Alphabet) -> String {
        let mut line = String::new();
        for &tape in &self.output {
            self.text.tokenizers[tape].write(
                &self.searcher.output(path, inputs, tape),
                alphabet,
                &mut line,
            );
            line.push('\t');
        }
        line += &path.weight.text();
        if self.args.with_path {
            line += &format!("\t{}", self.text.state_number(path.start));
            for transition in path.transitions.iter().map(|&id| self.text.machine.transition(id)) {
                let target = self.text.state_number(transition.target);
                line += &format!(" {} {target}", describe(transition.label, alphabet));
            }
        }
        line + "\n"
    }
}
