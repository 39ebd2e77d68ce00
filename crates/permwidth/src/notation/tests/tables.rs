//! Tables: which rows and columns count, and in what order.

use super::*;

#[test]
fn an_index_only_labels_the_rows() {
    doubted(&[
        ("2    30\n1    20\n4    50\n0    10\n3    40\ndtype: int64", ["32514", "index"]),
        ("    v\n2  30\n0  10\n1  20", ["312", "index"]),
        ("    0\n2  30\n0  10\n1  20", ["312", "index"]),
        (",v\n2,30\n0,10\n1,20", ["312", "index"]),
        ("\"\",\"v\"\n\"3\",30\n\"1\",10\n\"2\",20", ["312", "index"]),
        ("2  30\n0  10\n1  20", ["123", "label the rows"]),
    ]);
}

#[test]
fn every_row_is_read() {
    all_read_as(
        "2413",
        &[
            "item,score\n# 1 seed,20\nsecond,45\nthird,7\nfourth,31\n",
            "note,score\n\"first\nnote\",20\nsecond,45\nthird,7\nfourth,31\n",
            "note,score\n\"first,20\nsecond,45\n\"third\",7\nfourth,31\n",
            "who,score\nAl,20\n# checked twice\nBo,45\nCy,7\nDi,31",
            "Report 2024\n\nAl 20\nBo 45\nCy 7\nDi 31",
            "note | n\nok | 20\n | 45\n | 7\nok | 31",
            "note;n\n;0\nok;2\n;-1\nok;1",
            "Report,\n,\n1,20\n2,45\n3,7\n4,31",
            "who,n\n<b>Al</b>&nbsp;,20\nBo,45\nCy,7\nDi,31",
            "Station,12\n\nwho,score\nAl,20\nBo,45\nCy,7\nDi,31",
            "Results, 2024\nday,temp 2m\n1,20\n2,45\n3,7\n4,31",
            "            price\ndate             \n2024-03-01     20\n2024-03-02     45\n2024-03-03      7\n2024-03-04     31",
            ">>> s\n0    20\n1    45\n2     7\n3    31\nName: v, dtype: int64\n>>> ",
        ],
    );
    doubted(&[
        ("who,n\nAl,20\nBo,45\nCy,7\nSumme,72", ["2314", "total"]),
        ("Ann 1,5\nBo 2,25\nCy 0,7", ["132", "1.234,5"]),
        ("1 200\n3 000\n2 500", ["231", "thousands"]),
        ("who,n\nAl,20\n#Bo,45\nCy,7", ["231", "like a comment"]),
        ("date,2024-03-04,2024-03-03,2024-03-02\nprice,31,7,45", ["213", "do not rise"]),
        ("who,2024\nAl,20\nBo,45", ["312", "header"]),
        ("who,n\nAl,oops\nBo,45\nCy,7", ["21", "may be a row"]),
        ("id,w\n5,20 kg\n3,45 kg\n9,7 kg", ["213", "left out as text"]),
        ("who,n\n\",20\n\",45\nCy,7", ["21", "hide other rows"]),
    ]);
    refused_with(&[
        ("day,price\n1,about 20.5\n2,45.25\n3,7.5\n4,31.75\n", "line 2: “about 20.5” in row 1"),
        ("date,level\n2024-03-01,2.0\n2024-03-02,\n2024-03-03,0.7\n2024-03-04,3.1\n", "line 3"),
        ("year,mean,error\n2001,371.3,0.12\n2002,369.5,0.31\n2003,375.9,0.25\n", "--as column-2"),
        ("a,b,c\n5,5,5\n5,5,5", "--as column-2"),
        ("year,w\n2001,20 kg\n2002,45 kg\n2003,7 kg", "line 2: “20 kg”"),
        ("who;n\nAl;1,5\nBo;2.5\nCy;3,25", "line 3: “2.5”"),
        ("who,n\nAl,1,200\nBo,3,400", "line 2: this row has 3 fields"),
        ("who,n\nAl,20\nBo,####\nCy,7", "line 3: this cell was too narrow"),
        ("a,b\n1,2\n3,4\n\na,b\n5,6\n7,8", "line 5"),
    ]);
}

fn dated(dates: [&str; 4], values: [u32; 4]) -> String {
    let rows = dates.iter().zip(values).map(|(date, value)| format!("\"{date}\",{value}\n"));
    format!("date,price\n{}", rows.collect::<String>())
}

#[test]
fn dates_put_the_rows_in_order() {
    let spellings = [
        ["2023-12-30", "2024-01-02", "2024-02-01", "2024-10-01"],
        ["2023/12/30", "2024/1/2", "2024/2/1", "2024/10/1"],
        ["30.12.2023", "02.01.2024", "01.02.2024", "01.10.2024"],
        ["12/30/23", "1/2/24", "2/1/24", "10/1/24"],
        ["30-Dec-23", "2-Jan-24", "1-Feb-24", "1-Oct-24"],
        [
            "Sat, December 30, 2023",
            "Tue, January 2, 2024",
            "Thu, February 1, 2024",
            "Tue, October 1, 2024",
        ],
        ["Nov-23", "Dec-23", "Jan-24", "Feb-24"],
        ["2023-Q3", "2023-Q4", "2024-Q1", "2024-Q2"],
        [
            "2024-03-01T09:00:00Z",
            "2024-03-01T09:00:00.5Z",
            "2024-03-01T10:00:00Z",
            "2024-03-02T01:00:00Z",
        ],
        ["3/1/24 12:30 AM", "3/1/24 9:00 AM", "3/1/24 12:15 PM", "3/1/24 1:00 PM"],
        ["2023年12月30日", "2024年1月2日", "2024年2月1日", "2024年10月1日"],
    ];
    for [a, b, c, d] in spellings {
        let rising = auto(&dated([a, b, c, d], [20, 45, 7, 31])).unwrap();
        assert_eq!((rising.permutation.compact(), rising.doubts), ("2413".into(), vec![]), "{a}");
        doubted(&[(&dated([d, c, b, a], [31, 7, 45, 20]), ["2413", "order of the dates"])]);
    }
    let newest_first = "date,price\n2024-03-04,31\n2024-03-03,7\n2024-03-02,45\n2024-03-01,20\n";
    let reading = auto(newest_first).unwrap();
    assert_eq!(reading.permutation.compact(), "2413");
    assert_eq!(
        read(newest_first, reading.alternative.unwrap().options).unwrap().permutation.compact(),
        "3142"
    );
    let values = [45, 20, 31, 7];
    doubted(&[
        (
            &dated(["2024-03-02", "2024-03-01", "2024-03-04", "2024-03-03"], values),
            ["2413", "order of the dates"],
        ),
        (&dated(["23:00", "23:30", "00:00", "00:30"], values), ["4231", "not in order"]),
        (
            &dated(["2024-03-01", "2024-03-02", "soon", "2024-03-04"], values),
            ["4231", "not a date"],
        ),
    ]);
    refused_with(&[
        (
            &dated(["01/04/24", "02/03/24", "03/02/24", "04/01/24"], values),
            "day or the month first",
        ),
        (
            &dated(["2024-03-04", "2024-03-03", "soon", "2024-03-01"], values),
            "line 4: “soon” in row 3 is not a date",
        ),
        ("date,a,b,c\n2024-03-02,5,6,7\n2024-03-01,8,4,9", "--as column-3-by-date"),
    ]);
}

#[test]
fn dates_without_years_may_pass_new_year() {
    let values = [20, 45, 7, 31];
    for dates in [["Nov 30", "Dec 20", "Jan 10", "Jan 12"], ["30 Nov", "20 Dec", "10 Jan", "2 Feb"]]
    {
        let reading = auto(&dated(dates, values)).unwrap();
        assert_eq!((reading.permutation.compact(), reading.doubts), ("2413".into(), vec![]));
    }
    doubted(&[
        (&dated(["Feb 2", "Jan 10", "Dec 20", "Nov 30"], values), ["3142", "order of the dates"]),
        ("date,v\nDec 20,5\nJan 10,2", ["21", "has no years"]),
    ]);
    // These may be days that rise, or months of years that fall.
    refused_with(&[("date,v\nNov-30,5\nDec-20,9\nJan-10,2", "days or years")]);
}

#[test]
fn a_summary_is_told_by_its_whole_label_or_its_value() {
    let ending_in = |row: &str| format!("name,v\na,30\nb,10\nc,23\n{row}");
    for row in ["Mean Streets,50", "Total Recall,50", "Sum 41,50", "Summer,50"] {
        let reading = auto(&ending_in(row)).unwrap();
        assert_eq!((reading.permutation.compact(), reading.doubts), ("3124".into(), vec![]));
    }
    for row in ["Mean,22", "TOTAL:,50", "Grand total (kg),50", "Sub-total,50"] {
        refused_with(&[(&ending_in(row), "line 5: this row sums up")]);
    }
    doubted(&[
        (&ending_in("Median,22"), ["4132", "row 4 was read, but may sum up"]),
        (&ending_in("Max,50"), ["3124", "row 4 was read, but may sum up"]),
        (&ending_in("Total sales,63"), ["3124", "row 4 was read, but may sum up"]),
        (&ending_in("Average price,21.1"), ["4132", "row 4 was read, but may sum up"]),
        (&ending_in("Mittelwert,21"), ["4132", "the last row is the mean"]),
        ("name,v\nWorld,63\na,30\nb,10\nc,23", ["4312", "the first row is the sum"]),
        ("id,name,v\n1,a,30\n2,b,10\n3,Total,45", ["213", "row 3 was read, but may sum up"]),
    ]);
}

#[test]
fn a_column_that_is_not_read_is_named() {
    let cases = [
        ("x,y,z\n1,5,7\n2,4,8", "from columns “x” and “y”, leaving out column “z”"),
        ("n,who,v\n1,Al,30\n2,Bo,20", "from column “v”, leaving out columns “n”, “who”"),
        ("Al,30\nBo,20", "from column 2, leaving out column 1"),
        ("day,v\n2024-03-01,30\n2024-03-02,20", "from column “v”, oldest first by column “day”"),
    ];
    check_all(&cases, |text, end| {
        Some(auto(text).unwrap().description).filter(|own| !own.ends_with(end))
    });
}

#[test]
fn a_sign_may_stand_before_a_currency() {
    all_read_as(
        "132",
        &["who,v\na,-$20\nb,$10\nc,$5", "who;v\na;−€20\nb;€10\nc;€5", "-£20 £10 £5"],
    );
}

#[test]
fn records_are_a_table() {
    all_read_as(
        "312",
        &[
            r#"[{"x":2,"y":1},{"y":3,"x":1},{"x":3,"y":2}]"#,
            "[{'who': 'A, {1}', 'v': 30}, {'who': 'B', 'v': 10}, {'who': 'C', 'v': 20}]",
            "```json\n[{\"v\": 30}, {\"v\": 10}, {\"v\": 20}]\n```",
            "// prices\nrows = [{v: 30}, {v: 10}, {v: 20}];",
            "{\"v\": 30}\n{\"v\": 10}\n{\"v\": 20}\n",
            "[\n  {x: 1, y: 0.3},\n  {x: 2, y: -1e2},\n  {x: 3, y: 0.2},\n]",
            r#"[{"who":"\"A\\","v":"30"},{"who":"B","v":"10"},{"who":"C","v":"20"}]"#,
        ],
    );
    refused_with(&[
        (r#"[{"x":1,"y":3},{"x":2}]"#, "each record needs the keys of the first"),
        (r#"[{"x":1,"y":3},{"x":2,"y":[1]}]"#, "each record needs the keys of the first"),
        (r#"[{"x":1,"y":3},{"x":2,"y":null}]"#, "“null” in row 2"),
        (r#"[{"x":1,"y":3},{"x":2,"y":1}"#, "never closed"),
    ]);
    let record = |at: usize| format!("{{\"x\": {at}, \"y\": -{at}}}");
    let long = format!("[{}]", (1..=100_000).map(record).collect::<Vec<_>>().join(", "));
    assert_eq!(auto(&long).unwrap().permutation.values()[0], 99_999);
}
