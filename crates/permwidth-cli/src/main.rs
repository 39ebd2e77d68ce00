//! The `permwidth` command. `permwidth --help` lists what it does.

mod clock;
mod commands;
mod failure;
mod input;
mod lines;
mod memory;
mod output;
mod progress;
mod source;
mod stream;
mod subject;

use clap::{Parser, Subcommand};
use commands::{analyse, construct, counting, decompose, hardness, listing, matching, verify};
use failure::{Failure, Status};
use output::Output;
use std::process::ExitCode;

const AFTER_HELP: &str = "\
A permutation is the text itself (2413, \"[2, 4, 1, 3]\", \"(1 2)(3 4)\"), @FILE, or - for standard
input. Positions and values are counted from 1.

Exit status: 0 done or contains, 1 avoids, 2 bad input or usage, 3 undecided, because the
time or the memory ran out.";

/// Finds patterns in permutations, and measures the width that makes this fast
#[derive(Parser)]
#[command(name = "permwidth", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print the result as JSON
    #[arg(long, global = true, help_heading = "Output")]
    json: bool,
    #[command(flatten)]
    input: input::Input,
}

#[derive(Subcommand)]
enum Command {
    /// Print a permutation in one-line form
    Parse(construct::Parse),
    /// Decide whether a permutation contains a pattern, or any of a set
    Match(matching::Match),
    /// Count the occurrences of a pattern
    Count(counting::Count),
    /// Print the positions of each occurrence of a pattern
    List(listing::List),
    /// Count every pattern of length 2, 3 or 4
    Profile(counting::Profile),
    /// Find the shortest patterns that a permutation avoids
    Missing(listing::Missing),
    /// Merge the points into one rectangle, keeping the width low
    Decompose(decompose::Decompose),
    /// Find the width, or bounds on it
    Width(decompose::Width),
    /// Check a list of merges, a grid, a saved run or a proof
    Verify(verify::Verify),
    /// Restrict a decomposition to a sub-pattern
    Restrict(decompose::Restrict),
    /// Print a permutation of a named family, or one that avoids some patterns
    Generate(construct::Generate),
    /// Print a canonical grid, or its row-by-row decomposition
    CanonicalGrid(construct::CanonicalGrid),
    /// Replace one point with a whole permutation
    Substitute(construct::Substitute),
    /// Find the substitution decomposition, and whether a permutation is separable
    Structure(analyse::Structure),
    /// List the d-close pairs
    ClosePairs(analyse::ClosePairs),
    /// Find the three measures g, d and w, or bounds on them
    Measures(analyse::Measures),
    /// Find the largest grid, or one of a given size
    Grid(analyse::Grid),
    /// Split a permutation into few monotone runs
    Partition(analyse::Partition),
    /// Reduce Partitioned Clique to pattern matching, and solve the result
    Reduce(hardness::Reduce),
    /// Match a pattern whose entries are each confined to a class of points
    MatchPartitioned(hardness::MatchPartitioned),
    /// Match a pattern in three or more dimensions
    MatchSpatial(hardness::MatchSpatial),
}

fn run(Arguments { command, json, input }: Arguments) -> Result<Status, Failure> {
    let output = Output { json, doubts: &input.doubts };
    let input = &input;
    match command {
        Command::Parse(command) => command.run(input),
        Command::Match(command) => command.run(input, output),
        Command::Count(command) => command.run(input, output),
        Command::List(command) => command.run(input),
        Command::Profile(command) => command.run(input, output),
        Command::Missing(command) => command.run(input, output),
        Command::Decompose(command) => command.run(input, output),
        Command::Width(command) => command.run(input, output),
        Command::Verify(command) => command.run(input, output),
        Command::Restrict(command) => command.run(input, output),
        Command::Generate(command) => command.run(input),
        Command::CanonicalGrid(command) => command.run(output),
        Command::Substitute(command) => command.run(input),
        Command::Structure(command) => command.run(input, output),
        Command::ClosePairs(command) => command.run(input, output),
        Command::Measures(command) => command.run(input, output),
        Command::Grid(command) => command.run(input, output),
        Command::Partition(command) => command.run(input, output),
        Command::Reduce(command) => command.run(output),
        Command::MatchPartitioned(command) => command.run(input, output),
        Command::MatchSpatial(command) => command.run(input, output),
    }
}

fn main() -> ExitCode {
    let status = run(Arguments::parse()).unwrap_or_else(|failure| {
        output::note(&format!("permwidth: {}", failure.message));
        failure.status
    });
    ExitCode::from(status as u8)
}
