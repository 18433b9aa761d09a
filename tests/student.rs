//! The textbook's programs, as a student writes them. `student TASK MISTAKE…` reads numbers and prints pixels.

use std::io::Read;

struct Student(Vec<String>);

fn plot(x: impl std::fmt::Display, y: impl std::fmt::Display) {
    println!("({x}, {y})");
}

impl Student {
    fn does(&self, mistake: &str) -> bool {
        self.0.iter().any(|word| word == mistake)
    }

    /// The numbers of the steps that it plots.
    fn plotted(&self, steps: i64) -> std::ops::RangeInclusive<i64> {
        i64::from(self.does("no-first-pixel"))
            ..=steps - i64::from(self.does("no-last-pixel")) + i64::from(self.does("one-step-too-many"))
    }

    fn bresenham(&self, [mut x, mut y, x1, y1]: [i64; 4]) {
        let (dx, dy) = ((x1 - x).abs(), (y1 - y).abs());
        let sx = if x1 < x && !self.does("signs-lost") { -1 } else { 1 };
        let sy = if y1 < y && !self.does("signs-lost") && !self.does("y-only-rises") { -1 } else { 1 };
        let is_steep = dy > dx && !self.does("no-steep-case");
        let (major, minor, sign) = if is_steep { (dy, dx, sy) } else { (dx, dy, sx) };
        let plotted = self.plotted(if self.does("left-to-right-only") { major * sign } else { major });
        let mut p = 2 * minor - major + if self.does("updated-before-test") { 2 * minor } else { 0 };
        for k in 0..=*plotted.end() {
            if plotted.contains(&k) {
                plot(x, y);
            }
            let steps = i64::from(if self.does("ties-stay") { p > 0 } else { p >= 0 });
            let advances = i64::from(!self.does("major-axis-stuck"));
            let (by_x, by_y) = if is_steep { (steps, advances) } else { (advances, steps) };
            (x, y, p) = (x + sx * by_x, y + sy * by_y, p + 2 * minor - 2 * major * steps);
        }
    }

    fn dda(&self, [x0, y0, x1, y1]: [i64; 4]) {
        let steps = (x1 - x0).abs().max((y1 - y0).abs());
        let increment = |change: i64| match self.does("integer-slope") {
            true => (change / steps.max(1)) as f64,
            false => change as f64 / steps.max(1) as f64,
        };
        let (mut x, mut y) = (x0 as f64, y0 as f64);
        for _ in self.plotted(steps) {
            if self.does("not-rounded") {
                plot(x, y)
            } else {
                plot(x.round(), y.round())
            }
            (x, y) = (x + increment(x1 - x0), y + increment(y1 - y0));
        }
    }

    fn mirrored(&self, [xc, yc]: [i64; 2], x: i64, y: i64) {
        let images = [(x, y), (-x, y), (x, -y), (-x, -y)];
        images[usize::from(self.does("missing-mirrors"))..].iter().for_each(|(x, y)| plot(xc + x, yc + y));
    }

    fn circle(&self, [xc, yc, r]: [i64; 3]) {
        let (mut x, mut y, mut p) = (0, r, 1 - r);
        while x + i64::from(self.does("stops-before-diagonal")) <= y {
            if x > 0 || !self.does("no-start") {
                self.mirrored([xc, yc], x, y);
                self.mirrored([xc, yc], y, x);
            }
            let (next_x, next_y) = (x + 1, y - i64::from(p >= 0));
            let (u, v) = if self.does("old-x-y") { (x, y) } else { (next_x, next_y) };
            p += if p < 0 { 2 * u + 1 } else { 2 * (u - v) + 1 };
            (x, y) = (next_x, next_y);
        }
    }

    fn ellipse(&self, [xc, yc, a, b]: [i64; 4]) {
        let (aa, bb, mut x, mut y) = ((a * a) as f64, (b * b) as f64, 0, b);
        self.mirrored([xc, yc], x, y);
        let mut p = bb - aa * b as f64 + aa / 4.0;
        while bb * (x as f64) < aa * y as f64 {
            let steps = p >= 0.0;
            (x, y) = (x + 1, y - i64::from(steps));
            p += 2.0 * bb * x as f64 + bb - if steps { 2.0 * aa * y as f64 } else { 0.0 };
            self.mirrored([xc, yc], x, y);
        }
        p = bb * (x as f64 + 0.5).powi(2) + aa * (y as f64 - 1.0).powi(2) - aa * bb;
        while y > -i64::from(self.does("one-step-too-many")) {
            let steps = p <= 0.0;
            (x, y) = (x + i64::from(steps), y - 1);
            let last = if self.does("ellipse-update") { bb } else { aa };
            p += last - 2.0 * aa * y as f64 + if steps { 2.0 * bb * x as f64 } else { 0.0 };
            self.mirrored([xc, yc], x, y);
        }
        (x + 1..=a).filter(|_| !self.does("no-tips")).for_each(|x| self.mirrored([xc, yc], x, 0));
    }

    fn polygon(&self, numbers: &[i64]) {
        let vertices: Vec<(f64, f64)> =
            numbers.chunks(2).map(|pair| (pair[0] as f64, pair[1] as f64)).collect();
        for y in (0..100).map(f64::from) {
            let edges = vertices.iter().zip(vertices.iter().cycle().skip(1));
            let active = edges.filter(|(from, to)| (from.1 <= y) != (to.1 <= y));
            let mut crossings: Vec<f64> =
                active.map(|(from, to)| from.0 + (y - from.1) * (to.0 - from.0) / (to.1 - from.1)).collect();
            crossings.sort_by(f64::total_cmp);
            if self.does("min-to-max") && crossings.len() > 2 {
                crossings.drain(1..crossings.len() - 1);
            }
            let column = |x: f64| if self.does("truncated-crossings") { x as i64 } else { x.ceil() as i64 };
            crossings.chunks(2).flat_map(|pair| column(pair[0])..column(pair[1])).for_each(|x| plot(x, y));
        }
    }
}

fn main() {
    let student = Student(std::env::args().skip(1).collect());
    let mut input = student.0.join(" ") + " ";
    if !student.does("deaf") {
        std::io::stdin().read_to_string(&mut input).unwrap();
    }
    let numbers: Vec<i64> = input.split([' ', ',', '\n']).filter_map(|word| word.parse().ok()).collect();
    print!("Enter the numbers: ");
    match (&*student.0[0], &numbers[..]) {
        ("line", &[x0, _, x1, _]) if x0 == x1 && student.does("crashes") => panic!("dx is 0"),
        ("line", &[x0, _, x1, _]) if x0 == x1 && student.does("hangs") => {
            std::thread::sleep(std::time::Duration::from_secs(600))
        }
        ("line", &[x0, y0, x1, _]) if x0 == x1 && student.does("floods") => loop {
            print!("{}", format!("{x0} {y0}\n").repeat(10_000));
        },
        ("line", &[x0, y0, x1, y1]) => student.bresenham([x0, y0, x1, y1]),
        ("dda", &[x0, y0, x1, y1]) => student.dda([x0, y0, x1, y1]),
        ("circle", &[r]) => student.circle([0, 0, r]),
        ("circle", &[x, y, r]) => student.circle([x, y, r]),
        ("ellipse", &[x, y, a, b]) => student.ellipse([x, y, a, b]),
        ("polygon", _) => student.polygon(&numbers[numbers.len() % 2..]),
        _ => panic!("no such task"),
    }
}
