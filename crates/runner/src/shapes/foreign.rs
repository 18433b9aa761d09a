//! What to write for a statement from another library or language.

/// Statements from `graphics.h` and other libraries and languages, and what to write here.
#[rustfmt::skip]
const FOREIGN: &[(&[&str], &str)] = &[
    (&["floodfill"], "`floodfill` in graphics.h stops at a border colour, so it is really a boundary fill:\n  \
        fill X Y boundary4 border COLOR    as in graphics.h\n  \
        fill X Y flood4                    a true flood fill, of the seed's colour"),
    (&["boundaryfill"], "write `fill X Y boundary4 border COLOR PAINT`"),
    (&["putpixel", "setpixel", "pixel", "plot", "pset"], "write `point X Y COLOR`"),
    (&["getpixel"], "a script cannot read pixels; `--format pixels` lists them"),
    (&["rectangle", "square", "box"], "write `rect X0 Y0 X1 Y1`"),
    (&["bar", "fillrect"], "write `rect X0 Y0 X1 Y1 filled`"),
    (&["setcolor", "setcolour", "pen", "stroke"], "write `color PAINT`"),
    (&["setfillstyle", "setfillpattern"], "give the paint to the statement that fills, as in `fill X Y hatch(red)`"),
    (&["setbkcolor", "background"], "give the colour to the canvas: `canvas W H COLOR`"),
    (&["initgraph", "initwindow", "size"], "no set-up is needed; for a screen like that of graphics.h, write `canvas 640 480 ydown`"),
    (&["closegraph", "getch", "cleardevice", "delay"], "leave it out: the picture is shown when the script ends"),
    (&["drawpoly"], "write `polygon X Y X Y X Y …`"),
    (&["fillpoly"], "write `polygon X Y X Y X Y … filled`"),
    (&["fillellipse"], "write `ellipse X Y A B filled`"),
    (&["disc", "disk", "fillcircle"], "write `circle X Y R filled`"),
    (&["moveto", "lineto", "linerel", "drawline"], "write `line X0 Y0 X1 Y1`, or `polyline X Y X Y …`"),
    (&["printf", "puts", "echo", "outtext", "outtextxy"], "`print VALUE …` writes to the terminal, and `text X Y VALUE …` in the picture"),
    (&["pieslice", "sector"], "write `arc X Y R FROM TO pie`"),
    (&["setlinestyle", "strokeweight", "linewidth"], "give it to each statement, as in `line 0 0 9 4 width 3 dashed`"),
    (&["pushmatrix", "popmatrix", "push", "pop"], "an operation holds for its block, as in `rotate 30 { … }`"),
    (&["mirror", "flip", "reflection"], "write `reflect xaxis`, or `reflect y = 2x + 4`"),
    (&["window", "setviewport"], "write `clip W0 W1`, or `viewport W0 W1 V0 V1`"),
    (&["while", "loop", "do"], "the only loop is `for NAME from A to B [by STEP] { … }`"),
    (&["function", "fn", "func", "void"], "write `def NAME PARAM … { … }`"),
    (&["return", "break", "continue"], "a block always runs to its end; put what should be skipped in an `if`"),
    (&["elif", "elsif", "elseif"], "write `else if`"),
];

/// What to write for a statement from somewhere else.
pub fn translation(word: &str) -> Option<&'static str> {
    let word = word.replace('_', "");
    let known = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(&word));
    FOREIGN.iter().find(|(names, _)| known(names)).map(|&(_, advice)| advice)
}
