//! Draws the live heap over time as stacked bands, in SVG.

use super::heap::{Census, MAX_BANDS};

pub struct Band {
    pub title: String,
    pub detail: String,
    /// At each census.
    pub bytes: Vec<u64>,
}

/// The last is for all other lines.
const COLOURS: [&str; MAX_BANDS + 1] =
    ["#d1495b", "#2e6f9e", "#edae49", "#3b9c7d", "#8465a8", "#7cc0e0", "#a8743f", "#e59fc4", "#b8b8b8"];

/// The plot, in pixels. The legend is below it, since its lines may be long.
const LEFT: f64 = 84.0;
const TOP: f64 = 52.0;
const WIDTH: f64 = 840.0;
const HEIGHT: f64 = 340.0;
const BOTTOM: f64 = TOP + HEIGHT;
const RIGHT: f64 = LEFT + WIDTH;
const LEGEND: f64 = BOTTOM + 72.0;
const LEGEND_ROW: f64 = 24.0;

const DASHED: &str = r##"fill="none" stroke="#222" stroke-width="1.5" stroke-dasharray="5 3""##;

/// The first band is lowest in the plot, and first in the legend.
pub fn draw(program: &str, censuses: &[Census], bands: &[Band]) -> String {
    let top_of = |count: usize, census: usize| bands[..count].iter().map(|band| band.bytes[census]).sum::<u64>();
    let deepest = censuses.iter().map(|census| census.stack).max().unwrap_or(0);
    let most = (0..censuses.len()).map(|census| top_of(bands.len(), census)).fold(deepest.max(1000), u64::max) as f64;
    let (duration, byte_step) = (censuses.last().map_or(0.0, |census| census.seconds).max(1e-5), round_step(most));
    let ceiling = (most / byte_step).ceil() * byte_step;
    let (x, y) = (|seconds: f64| LEFT + WIDTH * seconds / duration, |bytes: f64| BOTTOM - HEIGHT * bytes / ceiling);
    let curve = |bytes: &dyn Fn(usize) -> u64| -> String {
        let point =
            |(index, census): (usize, &Census)| format!(" {:.1},{:.1}", x(census.seconds), y(bytes(index) as f64));
        format!("{LEFT},{BOTTOM}{}", censuses.iter().enumerate().map(point).collect::<String>())
    };

    let (width, height) = (RIGHT + 36.0, LEGEND + LEGEND_ROW * (bands.len() + 1) as f64);
    let title = format!("The live heap of {}, by the line that allocated it", escape(program));
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13">"#
        ),
        format!(r#"<title>{title}</title><rect width="100%" height="100%" fill="white"/>"#),
        format!(r#"<text x="{LEFT}" y="30" font-size="17" font-weight="bold">{title}</text>"#),
    ];
    let label = |x: f64, y: f64, anchor: &str, text: &str| {
        format!(r##"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="#444">{text}</text>"##)
    };
    for bytes in ticks(byte_step, ceiling) {
        parts.push(format!(r##"<path d="M{LEFT} {:.1}H{RIGHT}" stroke="#ddd"/>"##, y(bytes)));
        parts.push(label(LEFT - 8.0, y(bytes) + 4.0, "end", &size(bytes as u64)));
    }
    let (scale, unit) = if duration < 1.0 { (1e3, "milliseconds") } else { (1.0, "seconds") };
    for seconds in ticks(round_step(duration), duration) {
        parts.push(format!(r##"<path d="M{:.1} {BOTTOM}v5" stroke="#444"/>"##, x(seconds)));
        parts.push(label(x(seconds), BOTTOM + 20.0, "middle", &figure(seconds * scale)));
    }
    parts.push(label(LEFT + WIDTH / 2.0, BOTTOM + 42.0, "middle", &format!("{unit} outside the collector")));
    if censuses.is_empty() {
        parts.push(label(LEFT + WIDTH / 2.0, TOP + HEIGHT / 2.0, "middle", "The program allocated next to nothing."));
    }

    let row = |index: usize| LEGEND + LEGEND_ROW * index as f64;
    let text_at = LEFT + 28.0;
    for (index, (band, colour)) in bands.iter().zip(COLOURS).enumerate() {
        let (title, detail, y) = (escape(&band.title), escape(&band.detail), row(index));
        parts.push(format!(r#"<rect x="{LEFT}" y="{}" width="20" height="14" fill="{colour}"/>"#, y - 12.0));
        parts.push(format!(
            r##"<text x="{text_at}" y="{y}"><tspan font-weight="bold">{title}</tspan> <tspan dx="10" fill="#444">{detail}</tspan></text>"##
        ));
    }
    // Each band reaches down to the axis, and the lower ones cover that.
    for (index, (band, colour)) in bands.iter().zip(COLOURS).enumerate().rev() {
        let (points, title) = (curve(&|census| top_of(index + 1, census)), escape(&band.title));
        parts.push(format!(
            r#"<polygon points="{points} {RIGHT},{BOTTOM}" fill="{colour}"><title>{title}</title></polygon>"#
        ));
    }
    parts.push(format!(r#"<polyline points="{}" {DASHED}/>"#, curve(&|census| censuses[census].stack)));
    parts.push(format!(r#"<path d="M{LEFT} {}h20" {DASHED}/>"#, row(bands.len()) - 5.0));
    parts.push(label(text_at, row(bands.len()), "start", &format!("the stack, {} at its deepest", size(deepest))));
    parts.join("\n") + "\n</svg>\n"
}

/// One, two or five times a power of ten, of which a handful make up `whole`.
fn round_step(whole: f64) -> f64 {
    let steps = std::iter::successors(Some(1e-6), |power| Some(power * 10.0));
    steps.flat_map(|power| [power, 2.0 * power, 5.0 * power]).find(|step| step * 8.0 >= whole).unwrap_or(whole)
}

fn ticks(step: f64, last: f64) -> impl Iterator<Item = f64> {
    (0..=(last / step + 1e-6) as u32).map(move |count| f64::from(count) * step)
}

/// To three figures or so, with no zeros at the end of a fraction.
fn figure(number: f64) -> String {
    let decimals = [100.0, 10.0, 0.1].into_iter().filter(|bound| number < *bound).count();
    let text = format!("{number:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').into() }
}

pub fn size(bytes: u64) -> String {
    let units = [(1e9, "GB"), (1e6, "MB"), (1e3, "kB")];
    let (scale, unit) = units.into_iter().find(|(scale, _)| bytes as f64 >= *scale * 0.9995).unwrap_or((1.0, "B"));
    format!("{} {unit}", figure(bytes as f64 / scale))
}

/// XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let is_banned = |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_banned, "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_have_few_figures() {
        assert_eq!(
            [0, 999, 1000, 12_345, 999_999, 2_500_000_000].map(size),
            ["0 B", "999 B", "1 kB", "12.3 kB", "1 MB", "2.5 GB"]
        );
    }
}
