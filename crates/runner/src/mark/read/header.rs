//! What a column's header means.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// The number of the step.
    Step,
    Decision,
    Coordinate(Axis),
    /// Both coordinates in one cell.
    Point,
    /// Someone's own notes.
    Remark,
    /// None of these: it must be the name of one of our own columns.
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// As it was written.
    pub header: String,
    /// [`simplified`], and without any subscript.
    pub name: String,
    pub meaning: Meaning,
    /// Whether it has `k+1` as its subscript, or the like.
    pub is_next: bool,
    /// Whether it says that it is rounded, or plotted.
    pub is_rounded: bool,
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
const DECISION: &[&str] = &[
    "p",
    "d",
    "p1",
    "p2",
    "d1",
    "d2",
    "e",
    "err",
    "error",
    "decision",
    "decisionp",
    "decisionparameter",
    "decisionparam",
    "decisionvariable",
    "decisionvalue",
];
const POINT: &[&str] = &["", "xy", "point", "points", "coordinate", "coordinates", "coords", "position"];
const REMARK: &[&str] = &["remark", "remarks", "comment", "comments", "note", "notes", "working", "reason"];
const ROUNDED: &[&str] = &["roundoff", "rounded", "round", "plotted", "plot", "pixels", "pixel", "chosen"];
const NEXT: &[&str] = &["k+1", "i+1", "n+1", "p+1", "next", "new"];

/// Lower case, with no spaces, brackets or markup: `$X_{k+1}$` is `xk+1`, and `2b²x` is `2b2x`.
pub fn simplified(header: &str) -> String {
    let plain = |letter: char| match letter {
        'ₖ' => Some('k'),
        'ᵢ' => Some('i'),
        'ₙ' => Some('n'),
        '₊' => Some('+'),
        '₁' => Some('1'),
        '²' | '₂' => Some('2'),
        '+' | '/' | '#' | '=' => Some(letter),
        _ => letter.is_alphanumeric().then_some(letter),
    };
    header.to_lowercase().replace("<sub>", "").replace("</sub>", "").chars().filter_map(plain).collect()
}

impl Column {
    pub fn new(header: &str) -> Self {
        let mut name = simplified(header);
        let is_next = remove_all(&mut name, NEXT);
        let mut bare = name.clone();
        let is_rounded = remove_all(&mut bare, ROUNDED);
        let meaning = match bare.as_str() {
            // A table library leaves the header of its row numbers empty.
            "" if header.is_empty() => Meaning::Step,
            "" if !is_rounded => Meaning::Other,
            word if STEP.contains(&word) && !is_rounded => Meaning::Step,
            word if REMARK.contains(&word) => Meaning::Remark,
            word => {
                let word = without_subscripts(word);
                match word.as_str() {
                    "x" => Meaning::Coordinate(Axis::X),
                    "y" => Meaning::Coordinate(Axis::Y),
                    word if POINT.contains(&word)
                        || word.strip_suffix("xy").is_some_and(|rest| POINT.contains(&rest)) =>
                    {
                        Meaning::Point
                    }
                    word if is_decision(word) && !is_rounded => Meaning::Decision,
                    _ => Meaning::Other,
                }
            }
        };
        Self { header: header.into(), name: own_spelling(&name), meaning, is_next, is_rounded }
    }

    /// Whether it is a header that tables are known to have.
    pub fn is_familiar(&self) -> bool {
        self.meaning != Meaning::Other
            || ["edge", "ymin", "ymax", "xmin", "xmax", "1/m", "cornerx", "cornery"]
                .contains(&self.name.as_str())
    }
}

fn remove_all(name: &mut String, words: &[&str]) -> bool {
    let length = name.len();
    for word in words {
        // `next_x` is a column of its own, where `x_next` is x.
        if *word != "next" || !matches!(name.as_str(), "nextx" | "nexty") {
            *name = name.replace(word, "");
        }
    }
    name.len() < length
}

/// `xk` is `x`, and `xiyi` is `xy`.
fn without_subscripts(word: &str) -> String {
    let subscripts = ["k", "i", "n", "old", "coordinate", "coord", "value"];
    let drop = |word: String, axis: char| {
        subscripts
            .iter()
            .fold(word, |word, subscript| word.replace(&format!("{axis}{subscript}"), &axis.to_string()))
    };
    drop(drop(word.into(), 'x'), 'y')
}

/// `p`, `pk`, `decision parameter (pk)` and the like.
fn is_decision(word: &str) -> bool {
    let is_letter = |word: &str| {
        ["", "k", "i", "n", "old"]
            .iter()
            .any(|subscript| word.strip_suffix(subscript).is_some_and(|word| DECISION.contains(&word)))
    };
    is_letter(word)
        || DECISION.iter().any(|name| name.len() > 5 && word.strip_prefix(name).is_some_and(is_letter))
}

/// Other spellings of our own columns.
fn own_spelling(name: &str) -> String {
    match without_subscripts(name).as_str() {
        "2ry2x" | "2r2yx" => "2b2x".into(),
        "2rx2y" | "2r2xy" => "2a2y".into(),
        "xexact" => "exactx".into(),
        "yexact" => "exacty".into(),
        "color" => "colour".into(),
        "theta" | "θ" | "angle" => "t".into(),
        "dx/dy" => "1/m".into(),
        "depth" => "pending".into(),
        "scanline" => "y".into(),
        other => other.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_headers_are_understood() {
        let mean = |headers: &[&str], meaning| {
            headers.iter().for_each(|header| assert_eq!(Column::new(header).meaning, meaning, "{header}"))
        };
        mean(&["k", "Step", "S.No.", "#"], Meaning::Step);
        mean(
            &["Pk", "p_k", "d", "$p_{k}$", "Pₖ₊₁", "p1k", "Decision parameter (Pk)", "d_new"],
            Meaning::Decision,
        );
        mean(&["X", "Xk+1", "x_i", "round(x)", "X plot", "x<sub>k+1</sub>"], Meaning::Coordinate(Axis::X));
        mean(
            &["(x, y)", "(Xk+1, Yk+1)", "Rounded", "Pixel", "Plot (x,y)", "Point (x, y)", "Next pixel"],
            Meaning::Point,
        );
        mean(&["foo", "dx", "slope", "2x", "next_x", "?"], Meaning::Other);
        assert_eq!(
            ["2Xk+1", "2ry²Xk+1", "exact_x"].map(|header| Column::new(header).name),
            ["2x", "2b2x", "exactx"]
        );
    }
}
