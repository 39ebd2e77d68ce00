//! How time and memory grow with n.

use crate::measure::{self, Case, geometric_mean, largest, peak_memory, seconds, table, target};
use crate::million::{algorithm_one, greedy, read};
use permwidth::matching::Engine;

const LENGTHS: [usize; 4] = [1_000, 10_000, 100_000, 1_000_000];

type Task<'a> = (&'a str, &'a dyn Fn(&Case, &str));

pub fn report(plot: Option<&str>) {
    let tasks: [Task; 5] = [
        ("reading", &|_, typed| drop(read(typed))),
        ("Algorithm 1", &|case, _| drop(algorithm_one(&case.text))),
        ("greedy", &|case, _| drop(greedy(&case.text))),
        ("engine dp", &|case, _| drop(case.decide(Engine::Dp))),
        ("engine auto", &|case, _| drop(case.decide(Engine::Auto))),
    ];
    table(&["task", "ms at 10^3", "10^4", "10^5", "10^6", "time, last step", "memory, last step"]);
    let (mut curves, mut time_growth, mut memory_growth) = (vec![], vec![], vec![]);
    for (name, task) in tasks {
        let measured = LENGTHS.map(|n| {
            let cases = measure::hard_families()
                .enumerate()
                .filter_map(|(index, family)| measure::cases(family, n).nth(index % 8));
            let measure = |case: Case| {
                let typed = case.text.to_string();
                (seconds(|| task(&case, &typed)), peak_memory(|| task(&case, &typed)))
            };
            let (times, peaks): (Vec<_>, Vec<_>) = cases.map(measure).unzip();
            (geometric_mean(&times), geometric_mean(&peaks))
        });
        let [.., before, after] = measured;
        let (time, memory) = (after.0 / before.0, after.1 / before.1);
        let milliseconds = measured.map(|(seconds, _)| format!("{:.3}", seconds * 1e3)).join(" | ");
        println!("| {name} | {milliseconds} | {time:.1}× | {memory:.1}× |");
        curves.push((
            name,
            LENGTHS
                .iter()
                .zip(measured)
                .map(|(&n, (seconds, _))| (n as f64, seconds * 1e3))
                .collect(),
        ));
        time_growth.push(time);
        memory_growth.push(memory);
    }
    target("Time at ten times the n, worst task", largest(&time_growth), ..=15.0);
    target("Memory at ten times the n, worst task", largest(&memory_growth), ..=11.0);
    if let Some(file) = plot {
        crate::plot::against_length(file, &curves);
    }
}
