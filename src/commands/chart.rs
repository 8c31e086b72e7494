//! `stgc bench --html`: a page that draws each ratio to GHC as a bar from 1, on a logarithmic scale.

use super::bench::{DIGITS, Figures, Row, geometric_means};

/// The title and the unit of each of the `Figures`.
const MEASURES: [(&str, &str); 3] = [("Compile time", "s"), ("Run time", "s"), ("Peak memory", "MB")];

/// The place of each measure on the page. People come for the run time.
const ORDER: [usize; 3] = [1, 2, 0];

/// The share of a column's width, in percent, that is left on each side for the labels of the axis.
const MARGIN: f64 = 7.0;
const MAX_TICKS: i32 = 6;

/// The exponents of the powers of two at which an axis starts and ends.
#[derive(Clone, Copy)]
struct Axis(i32, i32);

pub fn page(rows: &[Row], runs: u32) -> String {
    let means = geometric_means(rows);
    let axes = [0, 1, 2].map(|measure| Axis::round(rows.iter().filter_map(|row| ratio(row.ratios(), measure))));
    let line =
        |heading: &str, cell: &dyn Fn(usize) -> String| format!("<tr>{heading}{}</tr>\n", ORDER.map(cell).concat());
    let figures = |name: &str, ratios: Option<Figures>, sides: &[Figures]| {
        line(&format!("<th scope=\"row\">{}</th>", escape(name)), &|measure| {
            let amounts: Vec<String> =
                sides.iter().map(|side| format!("{:.*}", DIGITS[measure], side[measure])).collect();
            let lacking = if means.is_some() && ratios.is_none() { " / –" } else { "" };
            let ratio = ratio(ratios, measure);
            let number = ratio.map(|ratio| format!("{ratio:.*}", if ratio < 0.1 { 3 } else { 2 })).unwrap_or_default();
            let bar = ratio.map(|ratio| axes[measure].bar(ratio)).unwrap_or_default();
            format!(
                "<td>{bar}</td><td class=\"ratio\">{number}</td><td class=\"amounts\">{}</td>",
                amounts.join(" / ") + lacking
            )
        })
    };

    let mut head =
        line("<td></td>", &|measure| format!("<th scope=\"col\" colspan=\"3\">{}</th>", MEASURES[measure].0));
    head += &line("<td></td>", &|measure| {
        let (labels, ratio, sides) = match means {
            Some(_) => (axes[measure].labels(), "ratio", "stgc / ghc"),
            None => (String::new(), "", "stgc"),
        };
        format!(
            "<td>{labels}</td><td class=\"amounts\">{ratio}</td><td class=\"amounts\">{sides}, {}</td>",
            MEASURES[measure].1
        )
    });
    let sides = |row: &Row| [row.stgc].into_iter().chain(row.ghc).collect::<Vec<_>>();
    let body: String = rows.iter().map(|row| figures(&row.name, row.ratios(), &sides(row))).collect();
    let foot = means.map(|_| figures("geometric mean", means, &[])).unwrap_or_default();
    let key = match means {
        Some(_) => {
            "Each bar is stgc's figure over GHC's, on a logarithmic scale. <b class=\"less\">Left of 1, stgc takes \
             less</b>; <b class=\"more\">right of it, more</b>."
        }
        None => "There are no ratios to draw: those need <code>ghc</code>, and each program in Haskell.",
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n<title>stgc against ghc -O2</title>\n\
         <style>\n{style}</style>\n<h1>stgc against ghc -O2</h1>\n\
         <p>{key} Runs of each program: {runs}, of which the median is shown. Version of stgc: {version}.</p>\n\
         <table>\n<thead>\n{head}</thead>\n<tbody>\n{body}</tbody>\n<tfoot>\n{foot}</tfoot>\n</table>\n</html>\n",
        style = include_str!("chart.css"),
        version = env!("CARGO_PKG_VERSION"),
    )
}

/// A system that does not measure memory gives a ratio that cannot be drawn.
fn ratio(ratios: Option<Figures>, measure: usize) -> Option<f64> {
    ratios.map(|ratios| ratios[measure]).filter(|ratio| ratio.is_normal())
}

impl Axis {
    /// The shortest that holds the ratios, a half and two.
    fn round(ratios: impl Iterator<Item = f64>) -> Axis {
        ratios.map(f64::log2).fold(Axis(-1, 1), |Axis(start, end), exponent| {
            Axis(start.min(exponent.floor() as i32), end.max(exponent.ceil() as i32))
        })
    }

    /// In percent of the width.
    fn place(self, exponent: f64) -> f64 {
        MARGIN + (100.0 - 2.0 * MARGIN) * (exponent - f64::from(self.0)) / f64::from(self.1 - self.0)
    }

    /// Each with its exponent and its place.
    fn ticks(self) -> impl Iterator<Item = (i32, f64)> {
        let step = 1 + (self.1 - self.0) / MAX_TICKS;
        let exponents = (self.0..=self.1).filter(move |exponent| exponent % step == 0);
        exponents.map(move |exponent| (exponent, self.place(exponent.into())))
    }

    fn labels(self) -> String {
        let label = |(exponent, x): (i32, f64)| {
            let (over, power) = (if exponent < 0 { "1/" } else { "" }, f64::from(exponent.abs()).exp2());
            format!("<text x=\"{x:.2}%\" y=\"70%\">{over}{power}</text>")
        };
        format!("<svg aria-hidden=\"true\">{}</svg>", self.ticks().map(label).collect::<String>())
    }

    fn bar(self, ratio: f64) -> String {
        let rule = |(exponent, x): (i32, f64)| {
            let class = if exponent == 0 { " class=\"one\"" } else { "" };
            format!("<line{class} x1=\"{x:.2}%\" x2=\"{x:.2}%\" y2=\"100%\"/>")
        };
        let (one, end) = (self.place(0.0), self.place(ratio.log2()));
        format!(
            "<svg aria-hidden=\"true\">{}<rect class=\"{}\" x=\"{:.2}%\" width=\"{:.2}%\" y=\"20%\" height=\"60%\"/></svg>",
            self.ticks().map(rule).collect::<String>(),
            if ratio > 1.0 { "more" } else { "less" },
            one.min(end),
            (one - end).abs(),
        )
    }
}

/// For the content of an element.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bar_goes_from_one_to_its_ratio() {
        let axis = Axis::round([0.3, 4.0].into_iter());
        assert!(axis.bar(0.25).contains(r#"class="less" x="7.00%" width="43.00%""#), "{}", axis.bar(0.25));
        assert!(axis.bar(2.0).contains(r#"class="more" x="50.00%" width="21.50%""#), "{}", axis.bar(2.0));
        assert!(axis.labels().contains(r#"x="7.00%" y="70%">1/4<"#), "{}", axis.labels());
    }

    #[test]
    fn a_ratio_that_is_no_number_is_left_out() {
        let page = page(&[Row { name: "p".into(), stgc: [1.0, 1.0, 0.0], ghc: Some([2.0, 2.0, 0.0]) }], 1);
        assert!(page.matches("<rect").count() == 4 && !page.contains("NaN"), "{page}");
    }
}
