//! `verify LINK` and `verify --each`: the page's links, and the exercises that students hand in.

use super::verify::Evidence;
use crate::failure::{Failure, Status};
use crate::output::{Output, counted};
use crate::source::Source;
use crate::stream::Stream;
use permwidth::notation::MAX_BYTES;
use permwidth::report::one_based;
use permwidth::run::Strategy;
use permwidth_page::exercise::{Exercise, HandIn, Mark, Standing, read_set};
use serde_json::{Value, json};

/// Whether the text is one line with a link in it, and no JSON that merely quotes one.
pub fn is_link(text: &str) -> bool {
    !text.trim().contains('\n') && !text.trim_start().starts_with('{') && HandIn::read(text).is_ok()
}

/// The report and the sentence for one line.
pub fn check(line: &str, set: Option<&[Exercise]>) -> Result<(Value, String), Failure> {
    let hand_in = HandIn::read(line).map_err(Failure::new)?;
    let mut snapshot = hand_in.snapshot().map_err(Failure::new)?;
    let (text, (mut report, sentence)) = if Exercise::is_in(&snapshot) {
        let Mark { exercise, standing } = Mark::of(&snapshot).map_err(Failure::new)?;
        let (task, result) = (&exercise.task, standing.name());
        let mut report = json!({ "task": task.name(), "solved": standing == Standing::Solved, "result": result });
        let mut sentence = format!("The exercise \"{task}\" is {result}.");
        if let Some(set) = set {
            report["inSet"] = set.contains(&exercise).into();
            sentence += if set.contains(&exercise) { "" } else { " It is not one of the set." };
        }
        (exercise.text, (report, sentence))
    } else {
        let text = snapshot.pi.as_ref().ok_or(Failure::new("the link has no π"))?.read()?;
        // The automatic strategy is the page's own. It starts from the greedy one.
        snapshot.strategy.get_or_insert_with(|| Strategy::Greedy.name().into());
        let described = Evidence::of_saved_run(&text, snapshot)?.described()?;
        (text, described)
    };
    report["pi"] = one_based(text.values()).into();
    report["name"] = Some(hand_in.name).filter(|name| !name.is_empty()).into();
    // Anyone can write a name, so its control characters must not reach the terminal.
    let name = hand_in.name.replace(char::is_control, " ");
    Ok((report, if name.is_empty() { sentence } else { format!("{name}: {sentence}") }))
}

/// One result for each line that is not blank. `set` is the argument that holds the set's links.
pub fn check_each(argument: &str, set: Option<&str>, output: Output) -> Result<Status, Failure> {
    let read = |argument| {
        let loaded = Source { role: "set", argument }.load(MAX_BYTES)?;
        match read_set(&loaded.text).map_err(Failure::new)? {
            set if set.is_empty() => Err(Failure::new("the set has no link")),
            set => Ok(set),
        }
    };
    let set = set.map(read).transpose()?;
    let source = Source { role: "links", argument };
    let (stream, mut lines) = (Stream::new(), source.lines()?);
    let (mut number, mut checked, mut bad) = (0, 0, 0);
    while stream.tick(format_args!("line {}", number + 1))
        && let Some(line) = lines.next(|| stream.flush()).map_err(|e| source.unreadable(e))?
    {
        number += 1;
        let line = String::from_utf8_lossy(&line);
        if line.trim().is_empty() {
            continue;
        }
        checked += 1;
        match check(&line, set.as_deref()) {
            Ok((report, sentence)) => output.write(&stream, &report, sentence),
            Err(Failure { message, .. }) => {
                bad += 1;
                let report = json!({ "error": message, "line": number });
                output.write(&stream, &report, format_args!("Line {number}: {message}"));
            }
        }
    }
    match (stream.finish()?, checked, bad) {
        (true, 0, _) => Err(Failure::new(format!("there is no line in {}", source.name()))),
        (true, _, 1..) => {
            Err(Failure::new(format!("{} in {}", counted(bad, "bad line"), source.name())))
        }
        _ => Ok(Status::Done),
    }
}
