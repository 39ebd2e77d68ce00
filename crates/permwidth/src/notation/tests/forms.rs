//! What people type and what their tools print.

use super::*;

#[test]
fn typed_lists() {
    all_read_as(
        "2413",
        &[
            "2413",
            "2 4 1 3",
            "2, 4, 1, 3,",
            "2;4;1;3",
            "2; 4; 1; 3",
            "2|4|1|3",
            "2-4-1-3",
            "2.4.1.3",
            "2·4·1·3",
            "02 04 01 03",
            "2,4, 1,3",
            "1 3 0 2",
            "1302",
            "2413.",
            "π = 2 4 1 3.",
            "σ=2413",
            "pi: 2, 4, 1, 3",
            "π₁ := (2 4 1 3)",
            "perm 2 4 1 3",
            "\u{feff}2\u{a0}4\u{a0}1\u{a0}3",
            "２，４，１，３",
            "２４１３",
            "٢ ٤ ١ ٣",
            "𝟐𝟒𝟏𝟑",
            "⟨2, 4, 1, 3⟩",
            "“2413”",
            "2\r4\r1\r3",
            "2\u{2028}4\u{2028}1\u{2028}3",
            "2 4 1 3 # mine",
            "4\n2 4 1 3",
            "n = 4\n2 4 1 3",
            "- 2\n- 4\n- 1\n- 3",
            "```text\n2 4 1 3\n```",
            "1. 2\n2. 4\n3. 1\n4. 3",
            "1→2, 2→4, 3→1, 4→3",
            "3 -> 1\n1 -> 2\n4 -> 3\n2 -> 4",
            "2: 4\n1: 2\n3: 1\n4: 3",
        ],
    );
    all_read_as(
        "32784615",
        &[
            "3 2 7 8\n4 6 1 5",
            "3 2 7\n8 4 6\n1 5",
            "3,2,7,\n8,4,6,\n1,5",
            "30 20 70 80 40\n60 10 50",
            "A permutation of mine\n3 2 7\n8 4 6\n1 5",
        ],
    );
    all_read_as(
        "2 10 4 1 3 7 11 5 9 6 8",
        &[
            "2(10)4137(11)5968",
            "2A4137B5968",
            "w = 2a4137b5968.",
            "$2{10}4137{11}5968$",
            "2 (10) 4 1 3 7 (11) 5 9 6 8",
        ],
    );
    all_read_as("1", &["1", "0", "[1]", "Perm((0,))", "7"]);
}

#[test]
fn python_and_its_libraries() {
    all_read_as(
        "2413",
        &[
            "['2', '4', '1', '3']",
            "{1: 2, 2: 4, 3: 1, 4: 3}",
            "{\"2\":4,\"1\":2,\"3\":1,\"4\":3}",
            "[(1, 2), (2, 4), (3, 1), (4, 3)]",
            "deque([2, 4, 1, 3])",
            ">>> p\n[2, 4, 1, 3]\n>>> ",
            ">>> p = [2, 4, 1, 3]",
            ">>> sorted([1, 2, 3, 4], key=f)\n[2, 4, 1, 3]",
            "In [1]: p\nOut[1]: [2, 4, 1, 3]",
            "Perm((1, 3, 0, 2))",
            "Perm((\n1,\n3,\n0,\n2))",
            "array([1, 3, 0, 2], dtype=int32)",
            "np.array([1, 3, 0, 2], dtype=np.uint8)",
            "[1. 3. 0. 2.]",
            "[[1 3 0 2]]",
            "array([[1],\n       [3],\n       [0],\n       [2]])",
            "[np.int64(1), np.int64(3), np.int64(0), np.int64(2)]",
            "np.int64(1)\nnp.int64(3)\nnp.int64(0)\nnp.int64(2)",
            "1.000000000000000000e+00\n3.000000000000000000e+00\n0.000000000000000000e+00\n2.000000000000000000e+00\n",
            "tensor([1, 3, 0, 2], device='cuda:0', dtype=torch.int32)",
            "tensor([0.1, 0.3, 0.0, 0.2], grad_fn=<AddBackward0>)",
            "[tensor(1), tensor(3), tensor(0), tensor(2)]",
            "tf.Tensor([1 3 0 2], shape=(4,), dtype=int32)",
            "<tf.Tensor: shape=(4,), dtype=int32, numpy=array([1, 3, 0, 2], dtype=int32)>",
            "Index([1, 3, 0, 2], dtype='int64')",
            "0    2\n1    4\n2    1\n3    3\ndtype: int64",
            "0    2\n1    4\n2    1\n3    3\nName: rank, dtype: int64",
            "   p\n0  2\n1  4\n2  1\n3  3\n\n[4 rows x 1 columns]",
            "   0\n0  2\n1  4\n2  1\n3  3",
            ",0\n0,2\n1,4\n2,1\n3,3",
            ",x,y\n0,4,3\n1,1,2\n2,2,4\n3,3,1",
            "   u  v\n0  4  3\n1  1  2\n2  2  4\n3  3  1",
            "a    2\nb    4\nc    1\nd    3\ndtype: int64",
            "Permutation(0, 1, 3, 2)",
            "Permutation([1, 3, 0, 2])",
            "Permutation([[0, 1, 3, 2]])",
            "Permutation([1, 3, 0, 2], size=4)",
            "Cycle(0, 1, 3, 2)",
        ],
    );
    read_as(&[
        ("(1)(3)(0)(2)(10)(4)(9)(5)(8)(6)(7)", "2 4 1 3 11 5 10 6 9 7 8"),
        ("(3)(0 1)", "2134"),
        ("Permutation(3)(0, 1)", "2134"),
        ("Permutation(1, 2)", "132"),
        ("Permutation(3)", "1234"),
        ("Permutation([1, 0], size=3)", "213"),
        ("Permutation([[0, 1]], size=3)", "213"),
    ]);
}

#[test]
fn algebra_systems() {
    all_read_as(
        "2413",
        &[
            "[ 2, 4, 1, 3 ]",
            "gap> ListPerm(g);\n[ 2, 4, \n  1, 3 ]",
            "p := PermList([2,4,1,3]);;",
            "sage: Permutation([2,4,1,3])",
            "Permutation('(1,2,4,3)')",
            "Permutation((1,2,4,3))",
            "word: 2413",
            "Sym(4)![2,4,1,3]",
            "Perm([[1, 2, 4, 3]])",
            "<2, 4, 1, 3>",
            "{2, 4, 1, 3}",
            "Out[7]= {2, 4, \\\n1, 3}",
            "Cycles[{{1, 2, 4, 3}}]",
            "{1 -> 2, 2 -> 4, 3 -> 1, 4 -> 3}",
            "<|1 -> 2, 2 -> 4, 3 -> 1, 4 -> 3|>",
            "{{1, 2}, {2, 4}, {3, 1}, {4, 3}}",
            "{2.`, 4.*^2, 1.5*^-3, 3}",
            "%1 = Vecsmall([2, 4, 1, 3])",
            "[2,4,1,3] => 1",
            "[0 1 0 0]\n[0 0 0 1]\n[1 0 0 0]\n[0 0 1 0]",
        ],
    );
    all_read_as(
        "2143",
        &[
            "(1 2)(3 4)",
            "(1,2)(3,4)",
            "(1, 2) (3, 4)",
            "(12)(34)",
            "(1,2)*(3,4)",
            "[(1, 2), (3, 4)]",
            "( 1, 2)\n( 3, 4)",
            "Cycles[{{1, 2}, {3, 4}}]",
        ],
    );
    read_as(&[
        ("(1,2,3)(5,6)", "231465"),
        ("[(1, 3), (2,)]", "321"),
        ("(13)(2)", "321"),
        ("Sym(4)!(1,2)", "2134"),
        ("[ 1 .. 4 ]", "1234"),
        ("[4,3..1]", "4321"),
        ("[1, 3 .. 7]", "1234"),
        ("[2, 1, 3..5]", "21345"),
    ]);
}

#[test]
fn r_matlab_and_julia() {
    all_read_as(
        "2413",
        &[
            "c(2, 4, 1, 3)",
            "p <- c(2L, 4L, 1L, 3L)",
            "> sample(4)\n[1] 2 4 1 3",
            "## [1] 2 4 1 3",
            "#> [1] 2 4 1 3",
            "[1] \"2\" \"4\" \"1\" \"3\"",
            "[1] 0.2 0.4\n[3] 0.1 0.3",
            " int [1:4] 2 4 1 3",
            "a b c d \n2 4 1 3 ",
            "     [,1] [,2] [,3] [,4]\n[1,]    1    2    3    4\n[2,]    2    4    1    3",
            "\"\",\"p\"\n\"1\",2\n\"2\",4\n\"3\",1\n\"4\",3",
            "# A tibble: 4 × 2\n      x     y\n  <int> <dbl>\n1     4     3\n2     1     2\n3     2     4\n4     3     1",
            "ans =\n\n  Columns 1 through 3\n\n     2     4     1\n\n  Column 4\n\n     3\n",
            "p =\n Columns 1 and 2:\n 20 40\n Columns 3 and 4:\n 10 30",
            ">> randperm(4)\nans =\n     2     4     1     3",
            "p = 1×4\n     2     4     1     3",
            "x =\n   1.0e+03 *\n    0.0020    4.0000    0.0010    3.0000",
            "p = [2; 4; 1; 3];",
            "[2 4 1 3]'",
            "[1 2 3 4; 2 4 1 3]",
            "[1,2;2,4;3,1;4,3]",
            "  1×4 uint8 row vector\n   2   4   1   3",
            "4-element Vector{Int64}:\n 2\n 4\n 1\n 3",
            "julia> randperm(4)\n4-element Vector{Int64}:\n 2\n 4\n 1\n 3",
            "Int32[2, 4, 1, 3]",
            "Dict(1 => 2, 2 => 4, 3 => 1, 4 => 3)",
            "4×4 Matrix{Int64}:\n 0  1  0  0\n 0  0  0  1\n 1  0  0  0\n 0  0  1  0",
        ],
    );
    read_as(&[
        ("[1] 3 2 7 8 4\n[6] 6 1 5", "32784615"),
        ("c(3:5, 2:1)", "34521"),
        ("[2:2:6, 1:2:5]", "246135"),
        ("5:-1:1", "54321"),
    ]);
}

#[test]
fn programming_languages() {
    all_read_as(
        "2413",
        &[
            "[2,4,1,3] :: [Int]",
            "ghci> p\n[2,4,1,3]",
            "fromList [(1,2),(2,4),(3,1),(4,3)]",
            "array (1,4) [(1,2),(2,4),(3,1),(4,3)]",
            "toPermutation [2,4,1,3]",
            "- : int list = [2; 4; 1; 3]",
            "[|2; 4; 1; 3|]",
            "let p: Vec<u32> = vec![2, 4, 1, 3];",
            "[\n    2,\n    4,\n    1,\n    3,\n]",
            "&[2u32, 4, 1, 3_u32]",
            "[2_000, 4_000, 999, 3_000]",
            "int p[4] = {2, 4, 1, 3}; // mine",
            "new int[]{2, 4, 1, 3}",
            "[]int{2, 4, 1, 3}",
            "List(2, 4, 1, 3)",
            "'(2 4 1 3)",
            "#(2 4 1 3)",
            "(4) [2, 4, 1, 3]",
            "Uint32Array(4) [ 2, 4, 1, 3 ]",
            "{\"pi\": [2, 4, 1, 3]}",
            "{\n  \"n\": 4,\n  \"pi\": [2, 4, 1, 3]\n}",
            "[\n  20, 40,\n  10, 30\n]",
        ],
    );
}

#[test]
fn latex_and_the_oeis() {
    all_read_as(
        "2413",
        &[
            r"$2\,4\,1\,3$",
            "2~4~1~3",
            r"\(\pi = 2413\)",
            r"\[ \sigma_{1} = 2\ 4\;1\quad 3 \]",
            r"\langle 2, 4, 1, 3 \rangle",
            r"\left[2, 4, 1, 3\right]",
            r"2\mathbf{4}13",
            r"\begin{pmatrix} 1 & 2 & 3 & 4 \\ 2 & 4 & 1 & 3 \end{pmatrix}",
            "\\left(\\begin{array}{cccc}\n4 & 3 & 2 & 1 \\\\\n3 & 1 & 4 & 2 \\\\\n\\end{array}\\right)",
            r"\binom{1\ 2\ 3\ 4}{2\ 4\ 1\ 3}",
            r"1 \mapsto 2, 2 \mapsto 4, 3 \mapsto 1, 4 \mapsto 3",
            "⎛1 2 3 4⎞\n⎝2 4 1 3⎠",
            "1 2 3 4\n2 4 1 3",
            "0 1 2 3\n1 3 0 2",
            "i: 1 2 3 4\nπ(i): 2 4 1 3",
            "A123456 ,2,4,1,3,",
            "A123456: 2, 4, 1, 3",
            "%S A123456 2,4,\n%T A123456 1,3",
            "2, 4, 1, 3\n(list; graph; refs; listen; history; text; internal format)",
            "# b-file\n1 2\n2 4\n3 1\n4 3\n",
        ],
    );
}

#[test]
fn spreadsheets() {
    all_read_as(
        "2413",
        &[
            "2\t4\t1\t3\t\t\r\n",
            "Rank\r\n2\r\n4\r\n\r\n1\r\n3\r\n",
            "\"2\",\"4\",\"1\",\"3\"",
            "Rank\t2\t4\t1\t3",
            "Results 2024\n\nRank\n2\n4\n1\n3",
            "Year: 2024\nRank\n2\n4\n1\n3",
            "Column 1\n2\n4\n1\n3",
            "a,b,c,d\n2,4,1,3",
            "20,,40,10,30",
            "0100\n0001\n1000\n0010",
            "1 2 3 4\n20 40 10 30",
            "value,i\n2,1\n4,2\n1,3\n3,4",
            "x,y\n-,cm\n1,2\n2,4\n3,1\n4,3",
            "Report\n\"\"\nrank\n2\n4\n1\n3",
            "x;y\n0,5;20\n1,5;1.240\n2;10\n3;30",
            "score,notes\n2,\n4,\n1,\n3,",
            "i\t1\t2\t3\t4\npi\t2\t4\t1\t3",
            "x,y\n0.5,10\n3,7\n1.5,40\n9,22\n",
            "0.5,10\n3,7\n1.5,40\n9,22\n",
            "y,x\n10,0.5\n7,3\n40,1.5\n22,9",
            "sep=;\nMy points;\n;\nx;y\n0,5;10\n3;7\n1,5;40\n9;22\n;\n",
            "0,5;10\n3;7\n1,5;40\n9;22",
            "name,score\n\"Lee, Ann\",20\nBo O'Hara,45\nCy (jr),7\nDi,31",
            "Ann\t20\nBo\t45\nCy\t7\nDi\t31",
            "id,name,score,\n1,Ann,20,\n2,Bo,45,\n3,Cy,7,\n4,Di,31,",
            "day,price\n2024-01-01,\"$1,200\"\n2024-01-02,\"$12,000\"\n2024-01-03,$950\n2024-01-04,\"$3,000\"",
            "| i | π(i) |\n|---|---|\n| 1 | 2 |\n| 2 | 4 |\n| 3 | 1 |\n| 4 | 3 |",
            "0 1 0 0\n0 0 0 1\n1 0 0 0\n0 0 1 0",
            "0,1,0,0\n0,0,0,1\n1,0,0,0\n0,0,1,0",
            "Height\n1,5\n4,25\n0,5\n2,75",
            "1,5\n4\n0,5\n2,75",
            "1,200\n12,000\n950\n3,000",
            "1\u{202f}200\n12\u{202f}000\n950\n3\u{202f}000",
            "1'200 12'000 950 3'000",
            "20%\n0.45\n7%\n31 %",
        ],
    );
}

#[test]
fn numbers_are_ranked_exactly() {
    all_read_as(
        "2413",
        &[
            "20 45 7 31",
            "-0.5 1e3 −7 2.25",
            "1,5;4,25;0,5;2,75",
            "\"1,5\",\"4,25\",\"0,5\",\"2,75\"",
            "+.5 5. -.5 .55",
            "1e-400 1e400 0 1",
            "1.200,5;12.000;950;3.000,25",
        ],
    );
    read_as(&[
        ("154", "132"),
        ("9007199254740993 9007199254740992", "21"),
        ("0.1 0.10000000000000000000000000001 0.09999999999999999999999999999", "231"),
        ("-1000000000000000000000001 -1000000000000000000000002 -1e24", "213"),
    ]);
}

#[test]
fn the_reading_is_stated() {
    let cases = [
        ("2413", "one-line, 4 entries"),
        ("1 0", "0-based one-line, 2 entries"),
        ("20 45 7 31", "ranked 4 distinct numbers"),
        ("154", "ranked 3 distinct digits"),
        ("[1..1000]", "one-line, 1,000 entries"),
        ("(1,2)(4,5)", "cycles on 1 to 5, 5 entries"),
        ("1 2 3\n2 3 1", "two-line, 3 entries"),
        ("Rank\n1", "one-line, 1 entry, after “Rank”"),
        ("1,5;0,5", "ranked 2 distinct numbers, with decimal commas"),
        (
            "who,age\nAl,30\nBo,20",
            "ranked 2 distinct numbers, from column “age”, leaving out column “who”",
        ),
    ];
    check_all(&cases, |text, expected| {
        Some(auto(text).unwrap().description).filter(|found| found != expected)
    });
}

#[test]
fn merge_lists() {
    for text in [
        "2 3\n1 4\n",
        "i,j\r\n2,3\r\n1,4",
        "# mine\n2 3 -> 4\n1 4 -> 5",
        "[[2,3,4],[1,4,5]]",
        "[\n[\n2,\n3\n],\n(1, 4)]",
    ] {
        assert_eq!(merges(text, 3), Ok(vec![[1, 2], [0, 3]]), "{text}");
    }
    let cases = [
        ("1 2\n3", "merge 2 names only one"),
        ("1 2 5", "merge 1 makes rectangle 4, not 5"),
        ("0 1", "numbered from 1"),
        ("1 2 3 4", "more than three"),
        ("[[1, 2]", "cut short"),
    ];
    check_all(&cases, |text, cause| {
        Some(merges(text, 3).unwrap_err().message).filter(|found| !found.contains(cause))
    });
}

#[test]
fn options_survive_as_strings() {
    for form in options::NAMED
        .map(|(form, ..)| form)
        .into_iter()
        .chain([Form::Column(2), Form::ColumnByDate(0)])
    {
        for (break_ties, keep_ties) in [(false, false), (true, false), (false, true)] {
            let options = Options { form, break_ties, keep_ties };
            assert_eq!(options.to_string().parse(), Ok(options));
        }
    }
    assert_eq!("".parse(), Ok(Options::default()));
    assert_eq!("column-0".parse::<Options>(), Err(UnknownForm));
}
