//! The benchmark: prints each target with the figure reached, as Markdown.
//!
//! Name sections to run only those. `--plot FILE` draws the section `scaling` as an SVG.

mod against_backtracking;
mod baseline;
mod counting;
mod measure;
mod million;
mod plot;
mod scaling;
mod widths;

fn main() {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let (named, plot) = match arguments.as_slice() {
        [named @ .., flag, file] if flag == "--plot" => (named, Some(file.as_str())),
        named => (named, None),
    };
    let sections: [(&str, &dyn Fn()); 7] = [
        ("hard", &against_backtracking::hard_families),
        ("any", &against_backtracking::any_case),
        ("million", &million::matching),
        ("parts", &million::parts),
        ("scaling", &|| scaling::report(plot)),
        ("counting", &counting::report),
        ("width", &widths::report),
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
