//! The benchmark: prints each target with the figure reached, as Markdown.
//!
//! Name sections to run only those. `--plot FILE` draws the section `scaling` as an SVG,
//! `--threshold-plot FILE` the section `threshold`, and `--gaps-plot FILE` the section `gaps`.
//! `--gaps-data FILE` writes the means of that plot as JSON, for the lesson that shows them.

mod against_backtracking;
mod baseline;
mod counting;
mod measure;
mod million;
mod peers;
mod plot;
mod scaling;
mod widths;
mod wild;
mod wild_questions;

fn main() {
    let mut named: Vec<String> =
        std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [plot, threshold_plot, gaps_plot, gaps_data] =
        ["--plot", "--threshold-plot", "--gaps-plot", "--gaps-data"].map(|flag| {
            let at = named.iter().position(|argument| argument == flag)?;
            (at + 1 < named.len()).then(|| named.drain(at..at + 2).next_back())?
        });
    let sections: [(&str, &dyn Fn()); 11] = [
        ("hard", &against_backtracking::hard_families),
        ("any", &against_backtracking::any_case),
        ("wild", &wild::report),
        ("threshold", &|| wild::threshold(threshold_plot.as_deref())),
        ("peers", &peers::report),
        ("million", &million::matching),
        ("parts", &million::parts),
        ("scaling", &|| scaling::report(plot.as_deref())),
        ("counting", &counting::report),
        ("width", &widths::report),
        ("gaps", &|| widths::gaps(gaps_plot.as_deref(), gaps_data.as_deref())),
    ];
    let known = sections.map(|section| section.0);
    if let Some(unknown) = named.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("There is no section {unknown:?}. The sections are: {}.", known.join(", "));
        std::process::exit(2);
    }
    for (name, run) in sections {
        if named.is_empty() || named.iter().any(|wanted| wanted == name) {
            println!("\n## {name}\n");
            run();
        }
    }
}
