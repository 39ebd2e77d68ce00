//! Section 6: `reduce`, `match-partitioned` and `match-spatial`.

use super::positive;
use crate::clock::Clock;
use crate::failure::{Failure, Status};
use crate::input::Input;
use crate::output::{Output, listed};
use permwidth::hardness::{
    CliqueReduction, PartitionedGraph, PartitionedInstance, SpatialInstance,
};
use permwidth::report::one_based;
use permwidth::{Embedding, OutOfBudget, Permutation};
use serde_json::{Value, json};

type Solution = Result<Option<Embedding>, OutOfBudget>;

#[derive(clap::Args)]
pub struct Reduce {
    /// The number of vertices in each part, as in 2,2,2
    #[arg(long, required = true, value_delimiter = ',', value_parser = positive())]
    parts: Vec<usize>,
    /// The edges, as in 1-3,3-5; vertices are numbered through the parts in turn
    #[arg(long, value_delimiter = ',', value_parser = edge)]
    edges: Vec<[usize; 2]>,
    /// Go on from the partitioned instance to one in three dimensions
    #[arg(long)]
    spatial: bool,
    #[command(flatten)]
    clock: Clock,
}

fn edge(text: &str) -> Result<[usize; 2], &'static str> {
    let vertex = |name: &str| name.trim().parse::<usize>().ok()?.checked_sub(1);
    let ends = text.split_once('-').and_then(|(u, v)| Some([vertex(u)?, vertex(v)?]));
    ends.ok_or("expected two vertices counted from 1, as in 1-3")
}

impl Reduce {
    pub fn run(self, output: Output) -> Result<Status, Failure> {
        let reduction = CliqueReduction::new(&PartitionedGraph::new(&self.parts, &self.edges)?);
        let instance = reduction.instance();
        let values = |permutation: &Permutation| one_based(permutation.values());
        let (mut report, solution) = if self.spatial {
            let spatial = instance.to_three_dimensions()?;
            let axes = |axes: &[Permutation]| axes.iter().map(values).collect::<Vec<_>>();
            let report =
                json!({ "pattern": axes(spatial.pattern()), "text": axes(spatial.text()) });
            (report, self.clock.run(|budget| spatial.solve(budget)))
        } else {
            let (pattern, text) = (values(instance.pattern()), values(instance.text()));
            let report = json!({ "pattern": pattern, "text": text, "classes": one_based(instance.class_of()) });
            (report, self.clock.run(|budget| instance.solve(budget)))
        };
        let (pattern, text) = (instance.pattern().len(), instance.text().len());
        let mut start =
            format!("The graph becomes a pattern of {pattern} points and a text of {text}. ");
        let embedding = solution.as_ref().ok().and_then(Option::as_ref);
        if let Some(clique) = embedding.and_then(|embedding| reduction.clique_of(embedding)) {
            let clique: Vec<_> = clique.iter().map(|vertex| vertex + 1).collect();
            start += &format!("It has the clique {}. ", listed(&clique));
            report["clique"] = clique.into();
        }
        conclude(output, report, &start, solution)
    }
}

#[derive(clap::Args)]
pub struct MatchPartitioned {
    /// The pattern σ
    #[arg(allow_hyphen_values = true)]
    pattern: String,
    /// The permutation π
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// For each position of π, the position of σ that it may stand for, as in 1,1,2
    #[arg(long, required = true, value_delimiter = ',', value_parser = positive())]
    classes: Vec<usize>,
    #[command(flatten)]
    clock: Clock,
}

impl MatchPartitioned {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let (pattern, text) = (input.pattern(&self.pattern)?, input.text(&self.text)?);
        let classes = self.classes.iter().map(|&class| class as u32 - 1).collect();
        let instance = PartitionedInstance::new(pattern, text, classes)?;
        conclude(output, json!({}), "", self.clock.run(|budget| instance.solve(budget)))
    }
}

#[derive(clap::Args)]
pub struct MatchSpatial {
    /// The pattern's order on one axis, from left to right; repeat for each axis but the first
    #[arg(long, required = true, allow_hyphen_values = true)]
    pattern: Vec<String>,
    /// The text's order on one axis, likewise
    #[arg(long, required = true, allow_hyphen_values = true)]
    text: Vec<String>,
    #[command(flatten)]
    clock: Clock,
}

impl MatchSpatial {
    pub fn run(self, input: &Input, output: Output) -> Result<Status, Failure> {
        let pattern =
            self.pattern.iter().map(|axis| input.pattern(axis)).collect::<Result<_, _>>()?;
        let text = self.text.iter().map(|axis| input.text(axis)).collect::<Result<_, _>>()?;
        let instance = SpatialInstance::new(pattern, text)?;
        conclude(output, json!({}), "", self.clock.run(|budget| instance.solve(budget)))
    }
}

/// Adds the verdict to a report and to the start of a sentence, and prints one of them.
fn conclude(
    output: Output,
    mut report: Value,
    start: &str,
    solution: Solution,
) -> Result<Status, Failure> {
    let (status, verdict, sentence) = match solution {
        Ok(Some(embedding)) => {
            let positions = one_based(embedding.positions());
            let sentence =
                format!("The text contains the pattern, at positions {}.", listed(&positions));
            report["positions"] = positions.into();
            (Status::Done, "contains", sentence)
        }
        Ok(None) => (Status::Avoids, "avoids", "The text avoids the pattern.".into()),
        Err(OutOfBudget) => (Status::Undecided, "undecided", "The time given ran out.".into()),
    };
    report["verdict"] = verdict.into();
    output.print(&report, format!("{start}{sentence}"))?;
    Ok(status)
}
