use super::*;
use crate::testing::*;
use itertools::{Itertools, iproduct};
use permwidth::stored::Snapshot;
use proptest::prelude::*;

fn read(link: &str) -> Result<(Exercise, Work), String> {
    Exercise::read(&Snapshot::from_link(link).map_err(|error| error.to_string())?)
}

fn with_points(points: &[u32]) -> Work {
    Work { points: points.to_vec(), ..Work::default() }
}

/// How many cells are left empty by each way to cut.
fn empty_cells(text: &Permutation, points: &[u32], r: usize) -> Vec<usize> {
    let ways = (1..text.len() as u32).combinations(r - 1).collect_vec();
    let band = |cuts: &[u32], at: u32| cuts.partition_point(|&cut| cut <= at);
    let filled = |(columns, rows): (&Vec<u32>, &Vec<u32>)| {
        points
            .iter()
            .map(|&x| (band(columns, x), band(rows, text.values()[x as usize])))
            .unique()
            .count()
    };
    iproduct!(&ways, &ways).map(|cuts| r * r - filled(cuts)).collect()
}

#[test]
fn merges_are_solved_exactly_if_whole_and_within_the_width() {
    for_all(300, (any_merges(2..=9), 1..=4u32, 0..9usize), |((text, merges), width, left_out)| {
        let made = &merges[..merges.len().saturating_sub(left_out / 5)];
        let too_wide = (1..=made.len()).find(|&step| naive_width(&text, &made[..step]) > width);
        let expected = match too_wide {
            Some(step) => Standing::TooWide { step },
            None if made.len() == merges.len() => Standing::Solved,
            None => Standing::Unfinished,
        };
        let work = Work { merges: made.to_vec(), ..Work::default() };
        assert_eq!(Exercise { text, task: Task::Merge(width) }.judge(&work), expected);
    });
}

#[test]
fn points_and_the_claim_that_there_are_none_are_judged_and_counted_as_by_brute_force() {
    for_all(100, (any_permutation(4..=8), any_permutation(2..=4)), |(text, pattern)| {
        let exercise = Exercise { text: text.clone(), task: Task::Find(pattern.clone()) };
        let occurrences = naive_occurrences(&pattern, &text);
        let mut near_misses = 0;
        for points in (0..text.len() as u32).combinations(pattern.len()) {
            let is_wrong = |a: usize, b: usize| {
                let [left, right] = [a, b].map(|entry| text.values()[points[entry] as usize]);
                (left < right) != (pattern.values()[a] < pattern.values()[b])
            };
            let wrong = (0..points.len()).tuple_combinations().filter(|&(a, b)| is_wrong(a, b));
            near_misses += u32::from(wrong.count() == 1);
            match exercise.judge(&with_points(&points)) {
                Standing::WrongOrder { entries: [a, b] } => assert!(is_wrong(a, b)),
                standing => assert!(standing == Standing::Solved && occurrences.contains(&points)),
            }
        }
        let claimed = exercise.judge(&Work { says_avoided: true, ..Work::default() });
        assert_eq!(
            claimed,
            if occurrences.is_empty() { Standing::Solved } else { Standing::Occurs }
        );
        let solutions = occurrences.len() as u32;
        assert_eq!(Difficulty::of(&exercise), Difficulty::Finding { solutions, near_misses });
    });
}

#[test]
fn grids_are_judged_and_counted_as_by_trying_all_cuts() {
    for_all(60, (any_permutation(9..=11), 2..=3usize, any::<u64>()), |(text, r, seed)| {
        let exercise = Exercise { text: text.clone(), task: Task::Grid(r) };
        let order = random_permutation(text.len(), &mut seeded(seed));
        let points = order.values()[..r * r].iter().copied().sorted().collect_vec();
        let is_solved = exercise.judge(&with_points(&points)) == Standing::Solved;
        assert_eq!(is_solved, empty_cells(&text, &points, r).contains(&0));
        let empty = empty_cells(&text, order.values(), r);
        let [solutions, near_misses] =
            [0, 1].map(|count| empty.iter().filter(|&&own| own == count).count() as u32);
        assert_eq!(Difficulty::of(&exercise), Difficulty::Finding { solutions, near_misses });
        assert_eq!(exercise.solution().is_some(), solutions > 0);
    });
}

fn made(task: TaskName, size: usize, level: Level, count: usize) -> Vec<(Exercise, Difficulty)> {
    set(Wanted { task, size, level, count, seed: 7 }, &mut Budget::unlimited()).unwrap()
}

#[test]
fn a_set_is_distinct_solvable_repeatable_and_harder_by_level() {
    for (task, size) in iproduct!([TaskName::Merge, TaskName::Find, TaskName::Grid], [10, 14]) {
        let scores = [Level::Easy, Level::Medium, Level::Hard].map(|level| {
            let all = made(task, size, level, 12);
            assert_eq!(made(task, size, level, 3), all[..3]);
            assert!(all.iter().map(|(exercise, _)| exercise.link()).all_unique());
            for (exercise, difficulty) in &all {
                assert_eq!(read(&exercise.link()), Ok((exercise.clone(), Work::default())));
                assert_eq!(exercise.judge(&exercise.solution().unwrap()), Standing::Solved);
                if let (Difficulty::Merging { greedy_width, .. }, Task::Merge(width)) =
                    (difficulty, &exercise.task)
                {
                    assert_eq!(greedy_width > width, level == Level::Hard);
                }
            }
            all.iter().map(|(_, difficulty)| difficulty.score()).sum::<u32>()
        });
        assert!(
            scores[0] < scores[1] && (task == TaskName::Merge || scores[1] < scores[2]),
            "{scores:?}"
        );
    }
}

#[test]
fn some_patterns_of_a_set_are_avoided() {
    let all = made(TaskName::Find, 9, Level::Medium, 40);
    let avoided = all.iter().filter(|(exercise, _)| exercise.solution().unwrap().says_avoided);
    assert!((4..=18).contains(&avoided.count()));
}

#[test]
fn a_set_that_cannot_be_made_says_why() {
    let refusal = |size, count, level| {
        set(Wanted { task: TaskName::Merge, size, level, count, seed: 0 }, &mut Budget::unlimited())
            .unwrap_err()
    };
    assert_eq!(refusal(21, 1, Level::Easy), SetError::Size);
    assert_eq!(refusal(8, 301, Level::Easy), SetError::Count);
    assert!(matches!(refusal(6, 300, Level::Hard), SetError::TooFew(_)));
}

#[test]
fn a_link_without_a_width_asks_for_the_least() {
    assert_eq!(read("task=merge&pi=741852963").unwrap().0.task, Task::Merge(3));
}

#[test]
fn a_bad_link_is_refused_with_its_cause() {
    for (link, cause) in [
        ("task=merge", "no π"),
        ("task=merge&pi=1,3,x", "π cannot be read"),
        ("task=merge&pi=1", "2 to 50 points"),
        ("task=merge&pi=2413&width=0", "width cannot be"),
        ("task=sort&pi=2413", "not merge, find or grid"),
        ("task=find&pi=2413", "no σ"),
        ("task=find&pi=2413&sigma=2-41-3", "one classical pattern"),
        ("task=find&pi=2413&sigma=21&points=1,5", "no point"),
        ("task=find&pi=2413&sigma=21&points=1,2,3", "2 points, not 3"),
        ("task=grid&pi=2413&r=3", "1 to 2"),
    ] {
        assert!(read(link).unwrap_err().contains(cause), "{link}: {:?}", read(link));
    }
}

#[test]
fn a_name_is_told_from_its_link() {
    for (line, name) in [
        ("#pi=21", ""),
        ("https://example.org/a,b/#pi=21", ""),
        ("permwidth.html#pi=21", ""),
        ("Ada Lovelace  http://example.org/#pi=21 ", "Ada Lovelace"),
        ("Lovelace, Ada,file:///C:/my files/permwidth.html#pi=21", "Lovelace, Ada"),
        ("\"Ada\";\"permwidth.html#pi=21\"", "Ada"),
        ("Student #12: <https://example.org/#pi=21>", "Student #12"),
        ("\u{feff}=1+1\t#pi=21", "=1+1"),
    ] {
        assert_eq!(HandIn::read(line), Ok(HandIn { name, link: "pi=21" }), "{line}");
    }
    assert!(HandIn::read("Student #12 forgot").is_err());
}
