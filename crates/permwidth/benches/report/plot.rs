//! The benchmark's plots.

use plotters::coord::ranged1d::{AsRangedCoord, ValueFormatter};
use plotters::prelude::*;
use std::ops::Range;

/// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS: [RGBColor; 5] = [
    RGBColor(86, 180, 233),
    RGBColor(230, 159, 0),
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
];

const TIME: &str = "milliseconds";

/// A name and points (x, y).
pub type Series<'a> = (&'a str, Vec<(f64, f64)>);

/// Curves against n.
pub fn against_length(file: &str, curves: &[Series]) {
    let drawn =
        draw(file, ("n", (1e3..1e6).log_scale()), (TIME, (1e-3..3e3).log_scale()), curves, 2);
    drawn.unwrap_or_else(|error| panic!("cannot write {file}: {error}"));
}

/// Single points against the length of the pattern.
pub fn against_pattern(file: &str, lengths: Range<f64>, points: &[Series]) {
    let drawn =
        draw(file, ("length of the pattern", lengths), (TIME, (0.1..1e4).log_scale()), points, 0);
    drawn.unwrap_or_else(|error| panic!("cannot write {file}: {error}"));
}

/// Curves of a width over √n, against n.
pub fn over_root(file: &str, curves: &[Series]) {
    let drawn = draw(file, ("n", (2e1..1e5).log_scale()), ("width / √n", 0.0..1.0), curves, 2);
    drawn.unwrap_or_else(|error| panic!("cannot write {file}: {error}"));
}

/// Each axis has a name and a range.
fn draw(
    file: &str,
    (x_name, x_range): (&str, impl AsRangedCoord<Value = f64, CoordDescType: ValueFormatter<f64>>),
    (y_name, y_range): (&str, impl AsRangedCoord<Value = f64, CoordDescType: ValueFormatter<f64>>),
    series: &[Series],
    line_width: u32,
) -> Result<(), Box<dyn std::error::Error>> {
    let area = SVGBackend::new(file, (720, 440)).into_drawing_area();
    area.fill(&WHITE)?;
    let font = ("sans-serif", 17);
    let mut chart = ChartBuilder::on(&area)
        .margin(20)
        .margin_right(40)
        .x_label_area_size(45)
        .y_label_area_size(65)
        .build_cartesian_2d(x_range, y_range)?;
    let plain = |value: &f64| format!("{}", *value as f32);
    let mut mesh = chart.configure_mesh();
    mesh.x_desc(x_name).y_desc(y_name).label_style(font).max_light_lines(0);
    mesh.x_labels(9).y_labels(7).x_label_formatter(&plain).y_label_formatter(&plain).draw()?;
    for ((name, points), colour) in series.iter().zip(COLOURS) {
        let style = colour.filled().stroke_width(line_width);
        let line =
            chart.draw_series(LineSeries::new(points.iter().copied(), style).point_size(3))?;
        line.label(*name).legend(move |(x, y)| Circle::new((x + 10, y), 4, style));
    }
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperLeft)
        .background_style(WHITE)
        .label_font(font)
        .draw()?;
    Ok(area.present()?)
}
