//! The commands that describe one permutation: its blocks, close pairs, measures, grids and runs.

use super::{decompose::grid_sentence, positive};
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::Input;
use crate::output::{Output, bounded, counted, listed};
use permwidth::monotone::{self, Direction};
use permwidth::report::{self, one_based};
use permwidth::substitution::{Block, Kind, Tree};
use permwidth::{Axis, Interval, MAX_LENGTH, grid, width};
use serde::Serialize;
use serde_json::json;

#[derive(clap::Args)]
pub struct Structure {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
}

/// The tree is listed flat, as it can be deeper than a reader of JSON would go.
#[derive(Serialize)]
struct Blocks {
    separable: bool,
    simple: bool,
    blocks: Vec<Node>,
}

#[derive(Serialize)]
struct Node {
    kind: &'static str,
    positions: [u32; 2],
    skeleton: Vec<u32>,
    lengths: Vec<usize>,
}

impl Node {
    fn new(block: Block) -> Self {
        let kind = match block.kind() {
            Kind::Point => "point",
            Kind::Sum => "sum",
            Kind::Skew => "skew sum",
            Kind::Simple => "simple",
        };
        let Interval { low, high } = block.rectangle().on(Axis::X);
        Self {
            kind,
            positions: [low + 1, high + 1],
            skeleton: one_based(block.skeleton().values()),
            lengths: block.children().map(Block::len).collect(),
        }
    }
}

impl Structure {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        let tree = Tree::new(&text);
        let blocks: Vec<_> = tree.blocks().rev().map(Node::new).collect();
        let separable = tree.simple_blocks().next().is_none();
        let simple = tree.is_simple();
        let is = |fact: bool| if fact { "" } else { "not " };
        let mut sentence =
            format!("The permutation is {}separable and {}simple.", is(separable), is(simple));
        if !blocks.is_empty() {
            let phrase = |node: &Node| {
                let [first, last] = node.positions;
                format!("{first}–{last} {} of {}", node.kind, node.lengths.len())
            };
            sentence +=
                &format!(" Its blocks, by position: {}.", listed(blocks.iter().map(phrase)));
        }
        output.print(&Blocks { separable, simple, blocks }, sentence)?;
        Ok(Status::Done)
    }
}

#[derive(clap::Args)]
pub struct ClosePairs {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Fewer than D points lie between the two on each axis [default: the least with a pair]
    #[arg(long, value_parser = positive())]
    d: Option<usize>,
}

#[derive(Serialize)]
struct Pairs {
    d: u32,
    pairs: Vec<[u32; 2]>,
}

impl ClosePairs {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        let least = || width::closest_pair(&text).map_or(1, |pair| pair.distance);
        let d = self.d.map_or_else(least, |d| d as u32);
        let pairs = width::close_pairs(&text, d).map(|pair| pair.positions.map(|at| at + 1));
        let pairs: Vec<_> = pairs.take(MAX_LENGTH + 1).collect();
        if pairs.len() > MAX_LENGTH {
            return Err(Failure::new(format!(
                "there are over {MAX_LENGTH} pairs; try a smaller --d"
            )));
        }
        let found = counted(pairs.len(), "close pair");
        let places = listed(pairs.iter().map(|[left, right]| format!("{left} and {right}")));
        let at = if pairs.is_empty() { "" } else { ", at positions " };
        output.print(
            &Pairs { d, pairs },
            format!("With d = {d} the permutation has {found}{at}{places}."),
        )?;
        Ok(Status::Done)
    }
}

#[derive(clap::Args)]
pub struct Measures {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    #[command(flatten)]
    clock: Clock,
}

impl Measures {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        let measures = self.clock.limited().run(|budget| width::measures(&text, budget));
        let all = [measures.grid, measures.close_pairs, measures.width];
        let [g, d, w] = all.map(|bounds| json!({ "lower": bounds.low, "upper": bounds.high }));
        let report = json!({ "g": g, "d": d, "w": w });
        let [g, d, w] = all.map(|bounds| bounded(bounds.low, bounds.high));
        output.print(
            &report,
            format!("g (largest grid) is {g}, d (close pairs) is {d}, and w (width) is {w}."),
        )?;
        Ok(Status::of_proof(all.iter().all(|bounds| bounds.low == bounds.high)))
    }
}

#[derive(clap::Args)]
pub struct Grid {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Look for an R×R grid, not for the largest
    #[arg(long, value_parser = positive())]
    r: Option<usize>,
    #[command(flatten)]
    clock: Clock,
}

impl Grid {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        // If that grid is not found, the bound on the largest may still rule it out.
        let found = self.clock.limited().run(|budget| {
            let sought = self.r.and_then(|r| grid::search(&text, r, budget));
            sought.ok_or_else(|| grid::largest(&text, budget))
        });
        let bounds = match found {
            Ok(grid) => {
                let grid = report::Grid::from(&grid);
                output.print(&json!({ "grid": grid }), grid_sentence(&grid))?;
                return Ok(Status::Done);
            }
            Err(bounds) => bounds,
        };
        let grid = report::Grid::from(&bounds.grid);
        let upper = bounds.upper;
        let sentence = format!("{} It has none larger than {upper}×{upper}.", grid_sentence(&grid));
        output.print(&json!({ "grid": grid, "upper": upper }), sentence)?;
        Ok(match self.r {
            Some(r) if r > upper => Status::Avoids,
            sought => Status::of_proof(sought.unwrap_or(upper) <= grid.r),
        })
    }
}

#[derive(clap::Args)]
pub struct Partition {
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// Use runs of this direction only, which always gives the fewest
    #[arg(long, value_parser = super::one_of(&Direction::BOTH, direction_name))]
    only: Option<Direction>,
    #[command(flatten)]
    clock: Clock,
}

#[derive(Serialize)]
struct PartitionReport {
    t: usize,
    minimal: bool,
    runs: Vec<RunReport>,
}

#[derive(Serialize)]
struct RunReport {
    direction: &'static str,
    positions: Vec<u32>,
}

fn direction_name(direction: Direction) -> &'static str {
    if direction == Direction::Increasing { "increasing" } else { "decreasing" }
}

impl Partition {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let text = input.text(&self.text)?;
        let partition = match self.only {
            Some(direction) => monotone::one_way_partition(&text, direction),
            None => self.clock.run(|budget| monotone::partition(&text, budget))?,
        };
        let run = |run: &monotone::Run| RunReport {
            direction: direction_name(run.direction),
            positions: one_based(&run.positions),
        };
        let runs: Vec<_> = partition.runs().iter().map(run).collect();
        let t = partition.t();
        let minimal = partition.is_minimal() || self.only.is_some();
        let sentence = format!(
            "The permutation splits into {}, {}: {}.",
            counted(t, "monotone run"),
            if minimal { "the fewest possible" } else { "perhaps not the fewest" },
            listed(runs.iter().map(|run| format!("{} {}", run.positions.len(), run.direction))),
        );
        output.print(&PartitionReport { t, minimal, runs }, sentence)?;
        Ok(Status::Done)
    }
}
