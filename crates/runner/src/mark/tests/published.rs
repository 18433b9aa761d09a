//! Tables in the layouts that textbooks, slides and web pages use. Their values follow from the textbook rules.

use super::{assert_has, report, right, wrong};

/// Each is right. With the `@` in place of the number before it, it is wrong.
const TABLES: &[(&str, &str)] = &[
    // In halves, side by side.
    (
        "line 20 10 26 14",
        "k  pk  (xk+1, yk+1)  k  pk  (xk+1, yk+1)\n0  2  (21, 11)  3  2  (24, 13)\n1  -2  (22, 11)  4  -2@-3  (25, 13)\n2  6  (23, 12)  5  6  (26, 14)",
    ),
    // Copied from a PDF, with a line for each cell.
    ("line 0 0 3 2", "Bresenham\np\nk\nPixel\n1\n0\n(1, 1)\n-1@-2\n1\n(2, 1)\n3\n2\n(3, 2)"),
    // In sentences.
    (
        "line 2 2 6 5",
        "Given A(2,2) and B(6,5)\np0 = 2dy - dx = 2\nPlot (2,2)\nSince p0 > 0, next point is (3,3)\np1 = p0 + 2dy - 2dx = 2 + 6 - 8 = 0\nSince p1 >= 0, next point is (4,4)\np2 = 0 + 6 - 8 = -2@-3\nSince p2 < 0, next point is (5,4)\np3 = -2 + 6 = 4\nSince p3 > 0, next point is (6,5)",
    ),
    (
        "circle 0 0 6",
        "r = 6, P0 = 1 - r = -5\n(0,6)\nP0 = -5 < 0 → (1,6), P1 = -5 + 2(1) + 1 = -2\nP1 = -2 < 0 → (2,6), P2 = -2 + 2(2) + 1 = 3@2\nP2 = 3 > 0 → (3,5), P3 = 3 + 6 + 1 - 10 = 0\nP3 = 0 → (4,4)",
    ),
    (
        "line 2 2 6 4",
        "Step 1: dx = 4, dy = 2, p0 = 2*2 - 4 = 0\nStep 2: p0 = 0 >= 0, so next pixel is (3,3), p1 = 0 + 4 - 8 = -4\nStep 3: p1 = -4 < 0, so next pixel is (4,3), p2 = -4 + 4 = 0\nStep 4: p2 = 0 >= 0, so next pixel is (5,4), p3 = -4\nStep 5: p3 = -4 < 0, so next pixel is (6,4@5)",
    ),
    (
        "line 2 2 6 5",
        "P = 2*3 - 4 = 2\nP >= 0: x = 3, y = 3, P = 2 + 6 - 8 = 0\nP >= 0: x = 4, y = 4, P = 0 + 6 - 8 = -2@-3\nP < 0: x = 5, y = 4, P = -2 + 6 = 4\nP >= 0: x = 6, y = 5",
    ),
    (
        "line 2 2 6 5",
        "P = 2*3 - 4 = 2\nP >= 0, so plot (3,3)\nP = 2 + 6 - 8 = 0\nP >= 0, so plot (4,4)\nP = 0 + 6 - 8 = -2@-3\nP < 0, so plot (5,4)\nP = -2 + 6 = 4\nP >= 0, so plot (6,5)",
    ),
    // A DDA that starts half a pixel on, and cuts.
    (
        "line 0 0 4 6 dda",
        "i   x      y    Plot\n0   0.5    0.5  (0,0)\n1   1.167  1.5  (1,1)\n2   1.833@1.933  2.5  (1,2)\n3   2.5    3.5  (2,3)\n4   3.167  4.5  (3,4)\n5   3.833  5.5  (3,5)\n6   4.5    6.5  (4,6)",
    ),
    // Copied from a page, so that the empty cells are gone.
    ("line 9 18 14 22", "Pk Pk+1 Xk+1 Yk+1\n9 18\n3 1 10 19\n1 -1 11 20\n-1 7@8 12 20\n7 5 13 21\n5 3 14 22"),
    (
        "line 5 6 8 12 dda",
        "Xp\tYp\tXp+1\tYp+1\tRound off (Xp+1, Yp+1)\n5\t6\t5.5\t7\t(6, 7)\n\t\t6\t8\t(6, 8)\n\t\t6.5@6.7\t9\t(7, 9)\n\t\t7\t10\t(7, 10)\n\t\t7.5\t11\t(8, 11)\n\t\t8\t12\t(8, 12)",
    ),
    (
        "line 5 6 8 12 dda",
        "Xp Yp Xp+1 Yp+1 Round off (Xp+1, Yp+1)\n5 6 5.5 7 (6, 7)\n6 8 (6, 8)\n6.5 9 (7@6, 9)\n7 10 (7, 10)\n7.5 11 (8, 11)\n8 12 (8, 12)",
    ),
    // The value that a row leaves, beside the pixel that it starts from.
    (
        "line 1 1 8 5",
        "x\ty\td=d+I1 or I2\n1\t1\td+I2=1+(-6)=-5\n2\t2\td+I1=-5+8=3\n3\t2\td+I2=3+(-6)=-3@-4\n4\t3\td+I1=-3+8=5\n5\t3\td+I2=5+(-6)=-1\n6\t4\td+I1=-1+8=7\n7\t4\td+I2=7+(-6)=1\n8\t5",
    ),
    // An error term, before the slope is added.
    (
        "line 0 0 5 2",
        "| x | y | e |\n|--|--|--|\n| 0 | 0 | -0.5 |\n| 1 | 0 | -0.1 |\n| 2 | 1 | -0.7@-0.9 |\n| 3 | 1 | -0.3 |\n| 4 | 2 | -0.9 |\n| 5 | 2 | -0.5 |",
    ),
    ("line 0 0 5 2 dda", "x int(y+0.5) y+0.5\n0 0 0.5\n1 0 0.9\n2 1 1.3\n3 1@2 1.7\n4 2 2.1\n5 2 2.5"),
    (
        "line 0 0 5 2 midpoint",
        "步骤 横坐标 纵坐标 判别式\n1 0 0 1\n2 1 0 -3\n3 2 1 3@2\n4 3 1 -1\n5 4 2 5\n6 5 2 1",
    ),
    (
        "line 10 10 15 13 dda",
        "k;x;y;(x bulat, y bulat)\n;10;10;(10,10)\n0;11;10,6;(11,11)\n1;12;11,2;(12,11)\n2;13;11,8@11,9;(13,12)\n3;14;12,4;(14,12)\n4;15;13;(15,13)",
    ),
    (
        "line 0 0 4 3 dda",
        "| шаг | икс | игрек |\n| 0 | 0 | 0 |\n| 1 | 1 | 0.75 ≈ 1 |\n| 2 | 2 | 1.5 ≈ 2 |\n| 3 | 3 | 2.25 ≈ 2@3 |\n| 4 | 4 | 3 |",
    ),
    // Givens in a table of their own, and in columns; the points again at the end.
    (
        "line 2 1 7 3",
        "| x1 | y1 | x2 | y2 |\n|-|-|-|-|\n| 2 | 1 | 7 | 3 |\n\n| i | dx | dy | P | arah | titik |\n| 1 | 5 | 2 | -1 | E | (3,1) |\n| 2 | 5 | 2 | 3 | NE | (4,2) |\n| 3 | 5 | 2 | -3 | E | (5,2) |\n| 4 | 5 | 2 | 1 | NE | (6,3) |\n| 5 | 5 | 2 | -5 | E | (7,3) |\nJadi:\n(2,1)\n(3,1)\n(4,2)\n(5,2@3)\n(6,3)\n(7,3)",
    ),
    (
        "line 2 1 7 3",
        "┌───┬────┬───────┐\n│ k │ Pk │ Pixel │\n├───┼────┼───────┤\n│ 0 │ -1 │ 3,1   │\n│ 1 │ 3  │ 4,2   │\n│ 2 │ -3 │ 5,2   │\n│ 3 │ 1  │ 6@5,3 │\n│ 4 │ -5 │ 7,3   │\n└───┴────┴───────┘",
    ),
    (
        "line 2 1 7 3",
        "$ ./a.out\nEnter x1 y1: 2 1\nEnter x2 y2: 7 3\np = -1 -> plot (3, 1)\np = 3 -> plot (4, 2)\np = -3@-2 -> plot (5, 2)\np = 1 -> plot (6, 3)\np = -5 -> plot (7, 3)\n$",
    ),
    (
        "line 2 1 7 3",
        "<table><tr><th>k</th><th>p</th><th>x</th><th>y</th></tr>\n<tr><td>0</td><td>&minus;1</td><td>3</td><td>1</td></tr>\n<tr><td>1</td><td>3</td><td>4</td><td>2</td></tr>\n<tr><td>2</td><td>-3</td><td>5</td><td>2@1</td></tr>\n<tr><td>3</td><td>1</td><td>6</td><td>3</td></tr>\n<tr><td>4</td><td>-5</td><td>7</td><td>3</td></tr></table>",
    ),
    (
        "line 2 1 7 3",
        "Iteración k   0   1   2   3   4\nParámetro    -1   3  -3   1  -5\nx   3   4   5   6   7\ny   1   2   2   3@4   3",
    ),
    // With a centre, and then the other octant backwards.
    (
        "circle 4 4 6",
        "Pk\tPk+1\t(Xk+1, Yk+1)\t(Xplot, Yplot)\n\t\t(0, 6)\t(4, 10)\n-5\t-2\t(1, 6)\t(5, 10)\n-2\t3\t(2, 6)\t(6, 10)\n3\t0\t(3, 5)\t(7, 9)\n0\t1\t(4, 4)\t(8, 8)\nAlgorithm terminates\n\nOctant-1 Points\tOctant-2 Points\n(0, 6)\t(4, 4)\n(1, 6)\t(5, 3)\n(2, 6)\t(6, 2)\n(3, 5)\t(6@8, 1)\n(4, 4)\t(6, 0)",
    ),
    (
        "circle 0 0 6",
        "k | p | (x,y) | (y,x) | (-x,y) | (x,-y)\n0 | -5 | (1,6) | (6,1) | (-1,6) | (1,-6)\n1 | -2 | (2,6) | (6,2) | (-2,6) | (2,-6)\n2 | 3 | (3,5) | (5,3) | (-3@3,5) | (3,-5)\n3 | 0 | (4,4) | (4,4) | (-4,4) | (4,-4)",
    ),
    // One step past the diagonal; one short of the mirrored step; a whole quadrant.
    ("circle 0 0 6", "x,y,p\n0,6,-5\n1,6,-2\n2,6,3\n3,5,0\n4,4,1\n5@6,3,stop"),
    ("circle 0 0 5", "x,y,p\n0,5,-4\n1,5,-1\n2,5,4@5\n3,4,3"),
    ("circle 0 0 5", "no,x,y\n1,0,5\n2,1,5\n3,2,5\n4,3,4\n5,4,3\n6,5,2\n7,5@4,1\n8,5,0"),
    (
        "circle 0 0 5",
        "i  x  y  Δ\n1  0  5  -8\n2  1  5  -5\n3  2  5  0\n4  3  4  0\n5  4  3  4@6\n6  5  2  12\n7  5  1  11\n8  5  0",
    ),
    // Two regions, each from its own starting pixel, with garbled squares.
    (
        "ellipse 0 0 4 3",
        "Region 1\nk,p1k,(xk+1; yk+1),2ryÂ²x,2rxÂ²y\n0,-35,(1; 3),18,96\n1,-8,(2; 3),36,96\n2,37,(3; 2),54,64\n3,36,(4; 1),72,32\nRegion 2\nk,p2k,(xk+1; yk+1),2ryÂ²x,2rxÂ²y\n-,-,(4; 1),72,32\n0,38.25@38.5,(4; 0),72,0",
    ),
    (
        "ellipse 0 0 4 3",
        "| R | x | y | p1 | p2 |\n| I | 0 | 3 | -35 | |\n| I | 1 | 3 | -8 | |\n| I | 2 | 3 | 37@36 | |\n| I | 3 | 2 | 36 | |\n| II | 4 | 1 | | 38.25 |\n| II | 4 | 0 | | |",
    ),
    // Edges by name and in any order, then crossings and spans by scan line.
    (
        "polygon 0 0 4 2 8 0 4 4 scanline",
        "Sisi | y bawah | y atas | x awal | 1/m\nDA | 0 | 4 | 0 | 1\nCD | 0 | 4 | 8 | -1\nAB | 0 | 2 | 0 | 2\nBC | 0 | 2 | 8 | -2@2\n\nBaris | Potong | Isi\n1 | 1, 2, 6, 7 | [1, 1], [6, 6]\n2 | 2, 6 | [2, 5]\n3 | 3, 5 | [3, 4]",
    ),
    (
        "polygon 0 0 4 2 8 0 4 4 scanline",
        "| y | crossings | pixels |\n| 0 | 0, 0, 8, 8 | - |\n| 1 | 1, 2, 6, 7 | 1-1, 6-6 |\n| 2 | 2, 6 | 2-5 |\n| 3 | 3, 5 | 3-4@5 |\n| 4 | - | - |",
    ),
];

fn with_and_without_the_slip(table: &str) -> (String, String) {
    let is_digit = |letter: char| letter.is_ascii_digit() || letter == '.';
    let (before, after) = table.split_once('@').unwrap();
    let has_comma = before.trim_end_matches(is_digit).ends_with(',')
        && after.split(';').next().is_some_and(|slip| slip.len() == 4 && slip.contains(','));
    let is_part = |letter: char| is_digit(letter) || has_comma && letter == ',';
    let rest = after.strip_prefix('-').unwrap_or(after).trim_start_matches(is_part);
    let stem = before.trim_end_matches(is_part);
    let stem = stem.strip_suffix('-').filter(|stem| !stem.ends_with(is_digit)).unwrap_or(stem);
    (format!("{before}{rest}"), format!("{stem}{after}"))
}

#[test]
fn each_layout_passes_and_none_hides_a_slip() {
    for (script, table) in TABLES {
        let (good, bad) = with_and_without_the_slip(table);
        right(script, &good);
        let (marked, has_givens) =
            (report(script, &good).unwrap(), good.contains("dx") || good.contains("Xp Yp"));
        assert!(
            marked.columns.iter().filter(|column| column.is_unmarked()).count()
                <= 2 * usize::from(has_givens),
            "{good}\n{}",
            marked.summary
        );
        let line = table.lines().position(|line| line.contains('@')).unwrap() + 1;
        assert_has(&wrong(script, &bad), &format!("line {line} of the answer"));
    }
}

#[test]
fn wrong_decisions_are_found_under_any_header() {
    // Its first value, its steps or its signs give each away.
    for values in [[-1, 4, -2, 2, -4], [-2, 2, -4, 0, -6], [-7, 9, -8, 5, -2]] {
        let rows = values
            .iter()
            .zip(["(3,1)", "(4,2)", "(5,2)", "(6,3)", "(7,3)"])
            .map(|(value, pixel)| format!("| {value} | {pixel} |\n"));
        assert_has(
            &wrong("line 2 1 7 3", &format!("| nilai | titik |\n{}", rows.collect::<String>())),
            "the pixels are right, but not the working",
        );
    }
}

#[test]
fn the_report_says_what_each_column_was_taken_for() {
    let marked = report(
        "line 2 1 7 3",
        "a b c f\n-1 (3,1) E 19\n3 (4,2) NE 4\n-3 (5,2) E 88\n1 (6,3) NE 12\n-5 (7,3) E 40",
    )
    .unwrap();
    assert_eq!(
        marked.to_text(raster_core::YAxis::Up),
        "Right: every step matches (5 rows), but `f` could not be placed, and is not marked\n\
         Columns: `a` is p; `b` is (x, y); `c` is skipped; `f` is skipped\n\
         Remark: `c` is not marked",
    );
}
