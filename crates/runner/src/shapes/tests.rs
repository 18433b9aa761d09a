use super::forms;
use crate::model::Drawing;
use crate::model::form::{Setting, Variant, conventions, methods};
use crate::script::testing::last_drawing;

fn words(list: fn(&dyn Drawing) -> Vec<Variant>, script: &str) -> Vec<String> {
    list(&*last_drawing(script)).into_iter().map(|variant| variant.words).collect()
}

#[test]
fn each_shape_has_its_methods() {
    assert_eq!(words(methods, "line 0 0 4 2").len(), 10);
    assert_eq!(words(methods, "rect 0 0 4 2"), words(methods, "line 0 0 4 2"));
    assert_eq!(words(methods, "circle 0 0 4"), ["midpoint", "bresenham", "cartesian", "polar", "polar8"]);
    assert_eq!(words(methods, "rect 0 0 4 2 filled"), ["scanline", "convex"]);
    assert_eq!(words(methods, "polygon 0 0 4 4 8 0 4 9 filled"), ["scanline"]);
    assert_eq!(words(methods, "fill 0 0"), ["flood4", "flood8", "boundary4", "boundary8"]);
    assert!(words(methods, "point 0 0").is_empty());
}

#[test]
fn the_smallest_change_comes_first() {
    let line = words(conventions, "line 0 0 4 2");
    let place = |words: &str| line.iter().position(|found| found == words).expect(words);
    assert!(["", "ties stay", "midpoint", "dda rounding trunc"].map(place).is_sorted());
    // Six methods have two tie rules, three have five roundings, one has neither; all have two flags.
    assert_eq!(line.len(), (6 * 2 + 3 * 5 + 1) * 4);
    assert!(words(conventions, "circle 0 0 10 bresenham")[..4].contains(&"movefirst".into()));
    assert!(words(conventions, "line 0 0 4 2 ordered")[..4].contains(&"without ordered".into()));
    assert!(words(conventions, "line 0 0 4 2 midpoint")[..4].contains(&"ties step".into()));
}

#[test]
fn saying_the_words_gives_the_variant() {
    for statement in
        ["line 0 0 4 2", "polyline 0 0 4 2", "circle 0 0 5", "ellipse 0 0 5 3", "rect 0 0 4 2", "fill 0 0"]
    {
        for variant in conventions(&*last_drawing(statement)) {
            let script = format!("{statement} {}", variant.words);
            let said = last_drawing(&script);
            for setting in said.groups().iter().flat_map(|group| group.choices).map(Setting::on) {
                assert_eq!(said.holds(setting), variant.drawing.holds(setting), "{script}");
            }
        }
    }
}

#[test]
fn an_option_needs_only_methods_that_come_before_it() {
    for form in forms() {
        for (index, group) in form.groups.iter().enumerate() {
            let Some((methods, names)) = group.needs else { continue };
            assert!(form.groups[..index].iter().any(|earlier| std::ptr::eq(*earlier, methods)));
            assert!(names.iter().all(|name| methods.choices.iter().any(|choice| choice.name == *name)));
        }
    }
}
