use super::*;
use crate::testing::*;
use crate::{Axis, Budget, OutOfBudget};
use itertools::{Itertools, iproduct};
use rand::Rng;

fn random_graph(part_sizes: &[usize], density: f64, rng: &mut TestRng) -> PartitionedGraph {
    let part_of = PartitionedGraph::new(part_sizes, &[]).unwrap().part_of().to_vec();
    let pairs = (0..part_of.len()).array_combinations();
    let edges = pairs.filter(|&[u, v]| part_of[u] != part_of[v] && rng.random_bool(density));
    PartitionedGraph::new(part_sizes, &edges.collect_vec()).unwrap()
}

/// Each choice of a vertex from every part, and whether it is a clique.
fn choices(graph: &PartitionedGraph) -> Vec<(Vec<Vertex>, bool)> {
    let members = |part| graph.part_of().iter().positions(move |&own| own == part);
    let is_clique =
        |of: &[Vertex]| of.iter().tuple_combinations().all(|(&u, &v)| graph.has_edge(u, v));
    let all = (0..graph.part_count()).map(members).multi_cartesian_product();
    all.map(|choice| (choice.clone(), is_clique(&choice))).collect()
}

/// Theorem 6.2.
#[test]
fn partitioned_matching_and_its_reduction_agree_with_brute_force() {
    let rng = &mut seeded(1);
    let budget = &mut Budget::unlimited();
    let mut verdicts = [0; 2];
    for (length, n, _) in iproduct!(1..=4, 1..=24, 0..20) {
        let (pattern, text) = (random_permutation(length, rng), random_permutation(n, rng));
        let class_of = (0..n).map(|_| rng.random_range(0..length as u32)).collect_vec();
        let mut expected = naive_occurrences(&pattern, &text);
        expected.retain(|found| found.iter().map(|&x| class_of[x as usize]).eq(0..length as u32));
        let instance = PartitionedInstance::new(pattern, text, class_of).unwrap();
        for found in [instance.solve(budget), instance.to_three_dimensions().unwrap().solve(budget)]
        {
            let is_expected = found.unwrap().map(|e| expected.contains(&e.positions().to_vec()));
            assert_eq!(is_expected, (!expected.is_empty()).then_some(true));
        }
        verdicts[usize::from(expected.is_empty())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
}

/// Theorem 6.2.
#[test]
fn matching_in_any_dimension_agrees_with_brute_force() {
    let rng = &mut seeded(2);
    let mut verdicts = [0; 2];
    for (axes, length, n, _) in iproduct!(1..=3, 1..=6, 1..=22, 0..4) {
        let [pattern, text] =
            [length, n].map(|size| (0..axes).map(|_| random_permutation(size, rng)).collect_vec());
        let mut expected = naive_occurrences(&pattern[0], &text[0]);
        expected
            .retain(|found| (1..axes).all(|axis| text[axis].pattern_at(found) == pattern[axis]));
        let found = SpatialInstance::new(pattern, text).unwrap().solve(&mut Budget::unlimited());
        let is_expected = found.unwrap().map(|e| expected.contains(&e.positions().to_vec()));
        assert_eq!(is_expected, (!expected.is_empty()).then_some(true));
        verdicts[usize::from(expected.is_empty())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 400), "{verdicts:?}");
}

/// Theorem 6.1.
#[test]
fn embeddings_and_cliques_correspond() {
    let rng = &mut seeded(3);
    let mut spatial_cases = 0;
    let mut verdicts = [0; 2];
    for (parts, density, case) in iproduct!(1..=4, [0.3, 0.5, 0.7], 0..12) {
        let sizes = (0..parts).map(|_| rng.random_range(1..=3)).collect_vec();
        let graph = random_graph(&sizes, density, rng);
        let reduction = CliqueReduction::new(&graph);
        let choices = choices(&graph);
        for (choice, is_clique) in &choices {
            let back = reduction.embedding_of(choice).map(|e| reduction.clique_of(&e).unwrap());
            assert_eq!(back.as_ref(), is_clique.then_some(choice));
        }
        let has_clique = choices.iter().any(|choice| choice.1);
        let found = reduction.instance().solve(&mut Budget::work(20_000_000)).unwrap();
        let mut answers = vec![found];
        // In three dimensions the search is far slower, so it gets the smaller graphs.
        if parts <= 3 && case < 4 {
            spatial_cases += 1;
            let spatial = reduction.instance().to_three_dimensions().unwrap();
            answers.push(spatial.solve(&mut Budget::unlimited()).unwrap());
        }
        for found in answers {
            let clique = found.map(|embedding| reduction.clique_of(&embedding).unwrap());
            assert_eq!(clique.map(|c| choices.contains(&(c, true))), has_clique.then_some(true));
        }
        verdicts[usize::from(has_clique)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 30), "{verdicts:?}");
    assert_eq!(spatial_cases, 36);
}

#[test]
fn each_point_lies_in_the_bands_of_its_role() {
    let graph = random_graph(&[2, 3, 1], 0.5, &mut seeded(4));
    let reduction = CliqueReduction::new(&graph);
    let [columns, rows] = Axis::BOTH.map(|axis| reduction.bands(axis));
    let mut edges = vec![];
    for ((x, &y), role) in (0..).zip(reduction.instance().text().values()).zip(reduction.roles()) {
        let [column, row] = [(&columns, x), (&rows, y)].map(|(bands, at)| {
            let vertex = bands.iter().position(|b| (b.whole.low..=b.whole.high).contains(&at))?;
            Some((vertex, (bands[vertex].middle.low..=bands[vertex].middle.high).contains(&at)))
        });
        let expected = match (column, row) {
            (Some((u, true)), Some((v, true))) if u == v => Role::Vertex(u),
            (Some((u, true)), Some((v, true))) => Role::Edge(u, v),
            (Some((v, _)), None) | (None, Some((v, _))) => Role::Selector(v),
            _ => Role::Filler,
        };
        assert_eq!(role, expected);
        if let Role::Edge(u, v) = role {
            edges.push((u, v));
        }
    }
    let expected = iproduct!(0..6, 0..6).filter(|&(u, v)| graph.has_edge(u, v));
    assert_eq!(edges.into_iter().sorted().collect_vec(), expected.collect_vec());
}

#[test]
fn stops_when_the_budget_does() {
    let reduction = CliqueReduction::new(&random_graph(&[3, 3, 3], 1.0, &mut seeded(5)));
    assert_eq!(reduction.instance().solve(&mut Budget::work(1_000)), Err(OutOfBudget));
}

#[test]
fn errors_name_the_cause() {
    let graph =
        |sizes: &[usize], edges| PartitionedGraph::new(sizes, edges).unwrap_err().to_string();
    assert_eq!(graph(&[], &[]), "a graph needs at least one part");
    assert_eq!(graph(&[1, 0], &[]), "part 2 has no vertices");
    assert!(graph(&[usize::MAX; 2], &[]).contains("limit of 100 vertices"));
    assert_eq!(graph(&[1, 1], &[[0, 2]]), "edge 1 names vertex 3, but there are only 2");
    assert!(graph(&[2, 1], &[[0, 2], [0, 1]]).starts_with("edge 2 lies inside part 1"));

    let classes =
        |of| PartitionedInstance::new(perm("12"), perm("21"), of).unwrap_err().to_string();
    assert_eq!(classes(vec![0]), "the text has 2 points, but 1 are given a class");
    assert_eq!(classes(vec![0, 2]), "the class of position 2 is not between 1 and 2");

    let spatial = |pattern, text| SpatialInstance::new(pattern, text).unwrap_err().to_string();
    assert!(spatial(vec![perm("1")], vec![perm("1"); 2]).contains("2 dimensions and the text 3"));
    assert!(spatial(vec![perm("1"); 2], vec![perm("1"), perm("12")]).contains("on axis 3"));
    let long = vec![random_permutation(10_000, &mut seeded(6))];
    assert!(spatial(long.clone(), long).contains("past the limit"));
}
