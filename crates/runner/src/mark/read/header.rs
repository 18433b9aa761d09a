//! What a header hints at. A column's contents have the last word, unless the header is plain.

use crate::model::key::{Quantity, simplified};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Header {
    /// As it was written.
    pub text: String,
    /// The whole of it, simplified.
    whole: String,
    /// Without its subscripts and its words for when and how: `k`, `p`, `e`, `x`, `xy`, or what is left.
    name: String,
    /// Whether it has `k+1` as its subscript, or the like.
    pub is_next: bool,
    /// Whether it says that it is rounded, or plotted.
    is_rounded: bool,
    /// Whether the user said what it is, so that nothing else counts.
    is_ordered: bool,
}

const STEP: &[&str] = &[
    "k",
    "i",
    "n",
    "#",
    "no",
    "nr",
    "sno",
    "srno",
    "slno",
    "step",
    "steps",
    "stepno",
    "stepk",
    "kstep",
    "iteration",
    "iter",
    "index",
    "row",
];
/// How "decision" starts, in some of the languages that the subject is taught in.
const DECISION: &[&str] = &[
    "decis",
    "décis",
    "decyz",
    "entscheid",
    "keputusan",
    "karar",
    "quyếtđịnh",
    "решени",
    "рішен",
    "判别",
    "判別",
    "决策",
    "決策",
    "判定",
    "결정",
    "القرار",
    "تصمیم",
];
const ERROR: &[&str] =
    &["e", "err", "error", "erro", "errore", "erreur", "fehler", "ошибка", "误差", "誤差", "d1", "d2"];
const POINT: &[&str] =
    &["xy", "point", "points", "coordinate", "coordinates", "coords", "position", "pointxy"];
const ROUNDED: &[&str] = &[
    "roundoff", "rounded", "round", "plotted", "plot", "pixels", "pixel", "chosen", "filled", "fill", "span",
];
const NEXT: &[&str] = &["k+1", "i+1", "n+1", "p+1", "next", "new", "after", "updated"];
const NOW: &[&str] = &["current", "previous", "before", "old", "coordinate", "coord", "value"];

impl Header {
    pub fn new(text: &str) -> Self {
        let whole = simplified(&without_markup(text));
        let mut name = whole.clone();
        let (is_next, is_rounded) = (remove_all(&mut name, NEXT), remove_all(&mut name, ROUNDED));
        let name = match name.as_str() {
            word if STEP.contains(&word) && !is_rounded => "k".into(),
            word if POINT.contains(&word) || word.is_empty() && is_rounded => "xy".into(),
            word if DECISION.iter().any(|stem| word.contains(stem)) => "p".into(),
            _ => own_spelling(name),
        };
        Self { text: text.into(), whole, name, is_next, is_rounded, is_ordered: false }
    }

    /// The name that `--columns` gives it.
    pub fn overruled(&self, name: &str) -> Self {
        Self { text: self.text.clone(), is_ordered: true, ..Self::new(name) }
    }

    /// Whether it is a header that tables are known to have.
    pub fn is_familiar(&self) -> bool {
        ["k", "p", "e", "x", "y", "xy", "edge", "ymin", "ymax", "xmin", "xmax", "1/m"]
            .contains(&self.name.as_str())
    }

    pub fn is(&self, name: &str) -> bool {
        self.whole == simplified(name)
    }

    pub fn axis(&self) -> Option<usize> {
        ["x", "y"].iter().position(|axis| self.name == *axis)
    }

    pub fn is_point(&self) -> bool {
        self.name == "xy"
    }

    pub fn is_decision(&self) -> bool {
        self.name == "p"
    }

    /// Whether `--columns` says to pass over it.
    pub fn is_skipped(&self) -> bool {
        self.is_ordered && self.whole.is_empty()
    }

    /// `Step` may be a move, and `error` anything, so those alone decide nothing.
    pub fn is_binding(&self) -> bool {
        self.is_ordered || !["k", "e"].contains(&self.name.as_str())
    }

    /// Whether it could be what is said of a value.
    pub fn suits(&self, quantity: &Quantity) -> bool {
        !(self.is_rounded && quantity.is_exact)
    }

    /// The indices of the quantities that it plainly names.
    pub fn named(&self, quantities: &[Quantity]) -> Vec<usize> {
        let with = |name: &String| -> Vec<usize> {
            (0..quantities.len())
                .filter(|&index| quantities[index].headers.contains(name) && self.suits(&quantities[index]))
                .collect()
        };
        Some(with(&self.whole)).filter(|named| !named.is_empty()).unwrap_or_else(|| with(&self.name))
    }
}

fn without_markup(text: &str) -> String {
    let markup = [
        "<sub>", "</sub>", "<br>", "<td>", "<th>", "<tr>", "\\textbf", "\\mathbf", "\\text", "\\left",
        "\\right",
    ];
    let is_marked = text.contains(['<', '\\']);
    markup.iter().filter(|_| is_marked).fold(text.to_owned(), |text, mark| text.replace(mark, ""))
}

fn remove_all(name: &mut String, words: &[&str]) -> bool {
    let length = name.len();
    for word in words {
        if name.contains(word) {
            *name = name.replace(word, "");
        }
    }
    name.len() < length
}

/// `xk` is `x`, `xiyi` is `xy`, and other spellings of our own columns are ours.
fn own_spelling(mut name: String) -> String {
    remove_all(&mut name, NOW);
    let is_subscript = |at: usize, letter: char| {
        "kinp".contains(letter) && name[..at].ends_with(['x', 'y', 'p', 'd', 'e', '1', '2'])
    };
    let bare: String = name
        .char_indices()
        .filter(|&(at, letter)| !is_subscript(at, letter))
        .map(|(_, letter)| letter)
        .collect();
    match bare.as_str() {
        "p" | "d" | "p1" | "p2" => "p",
        word if ERROR.contains(&word) => "e",
        word if POINT.contains(&word) => "xy",
        "x" | "y" | "2x" | "2y" | "2b2x" | "2a2y" => &bare,
        "2ry2x" | "2r2yx" => "2b2x",
        "2rx2y" | "2r2xy" => "2a2y",
        "xexact" => "exactx",
        "yexact" => "exacty",
        "color" => "colour",
        "theta" | "θ" | "angle" => "t",
        "dx/dy" => "1/m",
        _ if name == "depth" => "pending",
        _ if name == "scanline" => "y",
        _ => &name,
    }
    .into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_headers_are_understood() {
        let mean = |name, headers: &[&str]| {
            headers.iter().for_each(|header| assert_eq!(Header::new(header).name, name, "{header}"))
        };
        mean("k", &["k", "Step", "S.No.", "#"]);
        mean(
            "p",
            &[
                "Pk",
                "p_k",
                "d",
                "$p_{k}$",
                "Pₖ₊₁",
                "p1k",
                "Decision parameter (Pk)",
                "d_new",
                "p before",
                "判别式",
            ],
        );
        mean("x", &["X", "Xk+1", "x_i", "round(x)", "X plot", "x<sub>k+1</sub>", "Xp"]);
        mean(
            "xy",
            &["(x, y)", "(Xk+1, Yk+1)", "Rounded", "Pixel", "Plot (x,y)", "Point (x, y)", "Next pixel"],
        );
        mean("2b2x", &["2ry²Xk+1", "2b²x"]);
        assert!(
            ["foo", "dx", "slope", "x0", "?", "Keterangan"]
                .iter()
                .all(|header| !Header::new(header).is_familiar())
        );
    }
}
