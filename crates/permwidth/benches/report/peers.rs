//! Permuta and OR-Tools' CP-SAT, where `python3` has them, on the same questions as engine `auto`.

use crate::measure::{self, median, table};
use crate::wild::{SEEDS, ask};
use crate::wild_questions::questions;
use itertools::Itertools;
use permwidth::Permutation;
use permwidth::matching::Verdict;
use std::process::Command;

const CUTOFF_SECONDS: f64 = 2.0;

/// Each peer defines `contains(pattern, text)` on lists counted from 0.
const PEERS: [(&str, &str); 2] = [
    (
        "Permuta",
        "
from permuta import Perm
def contains(pattern, text):
    return Perm(text).contains(Perm(pattern))
",
    ),
    (
        "CP-SAT",
        "
from ortools.sat.python import cp_model
def contains(pattern, text):
    model = cp_model.CpModel()
    xs, ys = ([model.new_int_var(0, len(text) - 1, '') for _ in pattern] for _ in 'xy')
    for x, y in zip(xs, ys):
        model.add_element(x, text, y)
    for chain in xs, [y for _, y in sorted(zip(pattern, ys))]:
        for lower, upper in zip(chain, chain[1:]):
            model.add(lower < upper)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    return {cp_model.OPTIMAL: True, cp_model.INFEASIBLE: False}[solver.solve(model)]
",
    ),
];

/// Times one call by the processor's clock, after the imports, and ends it at the cutoff.
const DRIVER: &str = "
import os, sys, threading, time
pattern, text = ([int(v) - 1 for v in a.split()] for a in sys.argv[1:3])
start = time.process_time()
def end(verdict):
    print(verdict, time.process_time() - start, flush=True)
    os._exit(0)
def watch():
    while time.process_time() - start < float(sys.argv[3]):
        time.sleep(0.02)
    end(None)
threading.Thread(target=watch, daemon=True).start()
end(contains(pattern, text))
";

/// The peer's verdict if it has one, and its seconds; `None` if it is not installed.
fn ask_peer(peer: &str, pattern: &Permutation, text: &Permutation) -> Option<(Option<bool>, f64)> {
    let arguments = [pattern.to_string(), text.to_string(), CUTOFF_SECONDS.to_string()];
    let program = format!("{peer}{DRIVER}");
    let output = Command::new("python3").args(["-c", &program]).args(arguments).output().ok()?;
    let printed = String::from_utf8(output.stdout).ok()?;
    let (verdict, seconds) = printed.lines().next()?.split_once(' ')?;
    Some((verdict.to_lowercase().parse().ok(), seconds.parse().ok()?))
}

pub fn report() {
    let hard = measure::hard_families().flat_map(|family| measure::cases(family, 1_000).take(1));
    let hard = hard.map(|case| (case.pattern, case.text)).collect_vec();
    let wild = questions(300, 30, SEEDS.start).map(|question| (question.pattern, question.text));
    println!("Each question has {CUTOFF_SECONDS} s. A peer that contradicts auto fails the run.\n");
    table(&["questions", "matcher", "decided", "median, ms"]);
    for (name, pairs) in [("hard, n = 1,000", hard), ("wild, (300, 30)", wild.collect())] {
        let print = |matcher: &str, results: &[(Option<bool>, f64)]| {
            let decided = results.iter().filter(|result| result.0.is_some()).count();
            let usual = median(&results.iter().map(|result| result.1 * 1e3).collect_vec());
            println!("| {name} | {matcher} | {decided} of {} | {usual:.2} |", results.len());
        };
        let ours = pairs.iter().map(|(pattern, text)| {
            let (answer, seconds) = ask(pattern, text, CUTOFF_SECONDS);
            let is_decided = answer.verdict != Verdict::Undecided;
            (is_decided.then_some(answer.verdict != Verdict::Avoids), seconds)
        });
        let ours = ours.collect_vec();
        print("auto", &ours);
        for (peer, program) in PEERS {
            let theirs = pairs.iter().map(|(pattern, text)| ask_peer(program, pattern, text));
            let Some(theirs) = theirs.collect::<Option<Vec<_>>>() else {
                println!("| {name} | {peer} | not installed | |");
                continue;
            };
            let verdicts =
                ours.iter().zip(&theirs).filter_map(|(ours, theirs)| ours.0.zip(theirs.0));
            verdicts.for_each(|(ours, theirs)| assert_eq!(ours, theirs, "{peer}"));
            print(peer, &theirs);
        }
    }
}
