//! Which of our columns each of an answer's columns holds, and how its rows line up with ours.

use super::read::{Axis, Column, Meaning, simplified};

/// How a course lays out the same working.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    /// Our row that the answer starts with: -1 if it puts a decision table's starting pixel first, and 1 if
    /// it leaves out a DDA table's.
    pub first_step: isize,
    /// A decision value stands beside the pixel before the one that it chose.
    pub decision_early: bool,
    /// A curve's pixels are in place, not about the centre.
    pub in_place: bool,
    /// What is added to our k.
    pub k_shift: i128,
}

/// One value in each of an answer's rows, and where ours is.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// The answer's column, and which half of it if it holds a point.
    pub theirs: usize,
    pub half: Option<Axis>,
    pub ours: usize,
    /// Our row, less the answer's.
    pub shift: isize,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Step,
    Decision,
    /// A coordinate of the pixel that the row chose.
    Pixel(Axis),
    Other,
}

/// Links every column of the answer to one of `ours`. With `lenient`, a column that we lack is passed over.
/// The error is the header of such a column.
pub fn bind<'a>(
    theirs: &'a [Column],
    ours: &[&str],
    layout: Layout,
    lenient: bool,
) -> Result<Vec<Link>, &'a str> {
    let names: Vec<String> = ours.iter().map(|name| simplified(name)).collect();
    let find = |name: &str| names.iter().position(|own| own == name);
    let shift = layout.first_step;
    let mut links = Vec::new();

    for (index, column) in theirs.iter().enumerate() {
        let mut link = |ours: Option<usize>, half, shift, role| match ours {
            Some(ours) => {
                links.push(Link { theirs: index, half, ours, shift, role });
                Ok(())
            }
            None if lenient || role == Role::Step => Ok(()),
            None => Err(column.header.as_str()),
        };
        match column.meaning {
            Meaning::Remark => {}
            _ if is_own(column, theirs, &names) => link(find(&column.name), None, shift, Role::Other)?,
            Meaning::Other => link(None, None, shift, Role::Other)?,
            Meaning::Step => link(find("k"), None, shift, Role::Step)?,
            Meaning::Decision => {
                let has_this_step_too =
                    theirs.iter().any(|other| other.meaning == Meaning::Decision && !other.is_next);
                let ahead =
                    isize::from(layout.decision_early) + isize::from(column.is_next && has_this_step_too);
                link(find("p").or(find("d")), None, shift + ahead, Role::Decision)?;
            }
            Meaning::Coordinate(_) | Meaning::Point => {
                for (axis, letter) in
                    [(Axis::X, 'x'), (Axis::Y, 'y')].into_iter().filter(|&(axis, _)| gives(column, axis))
                {
                    let half = (column.meaning == Meaning::Point).then_some(axis);
                    let [plain, exact, in_place] =
                        ["", "exact", "pixel"].map(|prefix| find(&format!("{prefix}{letter}")));
                    let rivals = theirs
                        .iter()
                        .enumerate()
                        .filter(|(_, other)| gives(other, axis) && !is_own(other, theirs, &names));
                    let (chosen, main) = rivals
                        .max_by_key(|(_, other)| (other.is_rounded, other.is_next))
                        .unwrap_or((index, column));
                    let pixel = in_place.filter(|_| layout.in_place).or(plain);
                    if chosen == index {
                        link(pixel, half, shift, Role::Pixel(axis))?;
                    } else if main.is_next && !column.is_next {
                        link(exact.or(pixel), half, shift - 1, Role::Other)?;
                    } else {
                        link(exact.or(plain), half, shift, Role::Other)?;
                    }
                }
            }
        }
    }
    Ok(links)
}

fn gives(column: &Column, axis: Axis) -> bool {
    column.meaning == Meaning::Point || column.meaning == Meaning::Coordinate(axis)
}

/// Whether it names one of our less usual columns. `pixel_x` does not where it stands for our `x`.
fn is_own(column: &Column, theirs: &[Column], names: &[String]) -> bool {
    let stands_beside_another =
        || theirs.iter().any(|other| other.meaning == column.meaning && !other.is_rounded);
    names.contains(&column.name)
        && match column.meaning {
            Meaning::Other => true,
            Meaning::Coordinate(_) => {
                column.is_rounded && (stands_beside_another() || !names.contains(&"x".into()))
            }
            _ => false,
        }
}

/// Our columns that say which pixels a row plots, where the answer has nothing for them.
pub fn lacking<'a>(links: &[Link], ours: &[&'a str]) -> Vec<&'a str> {
    const PLOTTED: [&str; 12] = [
        "x", "y", "xmin", "xmax", "mirror_x", "mirror_y", "next_x", "next_y", "last_x", "last_y", "corner_x",
        "corner_y",
    ];
    let is_given = |index: usize, name: &str| {
        links.iter().any(|link| match link.role {
            Role::Pixel(axis) => name == if axis == Axis::X { "x" } else { "y" },
            _ => link.ours == index,
        })
    };
    // The active edges decide their spans, so a course may leave those out.
    let is_needed =
        |name: &str| PLOTTED.contains(&name) && !(ours.contains(&"1/m") && name.starts_with("xm"));
    ours.iter()
        .enumerate()
        .filter(|&(index, name)| is_needed(name) && !is_given(index, name))
        .map(|(_, name)| *name)
        .collect()
}
