//! Texts of a given width.

use super::*;

#[test]
fn every_width_up_to_the_root_of_the_length_has_an_example() {
    for n in (1..=18).chain([25, 33, 40]) {
        for wanted in 1..=usize::isqrt(n) as u32 {
            let text = example(n, wanted, n as u64, &mut Budget::unlimited()).unwrap();
            let found = bounds(&text, &mut Budget::unlimited());
            check_evidence(&text, &found);
            assert_eq!(oracle::width(text.values(), found.decomposition.merges()), wanted);
            assert_eq!((text.len(), found.lower), (n, wanted));
        }
    }
}

#[test]
fn an_example_depends_on_the_seed_and_not_on_the_budget() {
    let text = |seed, work| example(20, 4, seed, &mut Budget::work(work));
    assert_eq!(text(1, u64::MAX), text(1, 2_000_000_000));
    assert_ne!(text(1, u64::MAX), text(2, u64::MAX));
    assert_eq!(text(1, 1_000), Err(NoExample::OutOfBudget));
}

#[test]
fn only_a_width_that_is_ruled_out_is_said_not_to_exist() {
    let refusal = |n, width| example(n, width, 0, &mut Budget::unlimited()).unwrap_err();
    for n in 1..=8 {
        let most = width_table(n).len() as u32;
        assert_eq!(refusal(n, most + 1), NoExample::NoneExists { n, width: most + 1, most });
    }
    assert_eq!(refusal(12, 4), NoExample::NoneExists { n: 12, width: 4, most: 3 });
    assert_eq!(refusal(13, 4), NoExample::NoneKnown { shortest: 16 });
    assert_eq!([refusal(0, 1), refusal(201, 2)], [NoExample::Length, NoExample::Length]);
}
