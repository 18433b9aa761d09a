//! The text of `runner help`, made from the forms that the interpreter checks.

use std::fmt::Write;

use super::functions::{Constant, FUNCTIONS, Function, Signature, color_names};
use crate::model::form::suggest::{either, nearest};
use crate::model::form::{Form, Group};
use crate::shapes::{self, forms, translation};

const WIDTH: usize = 96;

/// A topic that is not a built-in statement.
struct Page {
    /// Its name, then other words that lead to it.
    names: &'static [&'static str],
    usage: Option<&'static str>,
    about: &'static str,
    lists: fn(Function) -> bool,
    example: &'static str,
}

const PAGES: [Page; 7] = [
    Page {
        names: &["let", "variables"],
        usage: Some("let NAME = VALUE"),
        about: "Defines a name. It lasts to the end of its block, and `NAME = VALUE` changes it.",
        lists: |_| false,
        example: "let r = 4\nr = r + 2\ncircle 0 0 r",
    },
    Page {
        names: &["for", "to", "by", "loops"],
        usage: Some("for NAME from A to B [by STEP] { … }"),
        about: "Repeats a block. B is included, and STEP is 1 unless given; to count down, say `by -1`.",
        lists: |_| false,
        example: "for r from 2 to 10 by 4 { circle 0 0 r }",
    },
    Page {
        names: &["if", "else"],
        usage: Some("if TEST { … } else { … }"),
        about: "Chooses a block. A test holds unless it is 0, and `else if` tries another.",
        lists: |_| false,
        example: "for x from 0 to 9 {\n    if x % 2 == 0 { point x 0 red } else { point x 1 blue }\n}",
    },
    Page {
        names: &["def"],
        usage: Some("def NAME PARAM … { … }"),
        about: "Makes a new statement. It is called like a built-in one, and may call itself.",
        lists: |_| false,
        example: "def rings r {\n    circle 0 0 r\n    if r > 3 { rings r - 3 }\n}\nrings 11",
    },
    Page {
        names: &["functions", "numbers", "operators", "and", "or", "not", "pi"],
        usage: None,
        about: "Operators, from the tightest to the loosest, are `^`, a sign, `* / %`, `+ -`,\n\
                `== != < <= > >=`, `not`, `and`, `or`. A test gives 1 or 0, and `%` takes the divisor's sign.\n\
                Among arguments `5 -3` is two numbers, but `5 - 3` and `5-3` are one. `pi` is built in.",
        lists: |function| matches!(function, Function::Math(_)),
        example: "for a from 0 to 330 by 30 { point 10*cos(a) 10*sin(a) }",
    },
    Page {
        names: &["colours", "colors"],
        usage: None,
        about: "A colour is `#rgb`, `#rrggbb`, a CSS name, or one of these.",
        lists: |function| matches!(function, Function::Rgb | Function::Hsl | Function::Mix),
        example: "for x from 0 to 11 { line x 0 x 3 hsl(30*x, 100, 50) }",
    },
    Page {
        names: &["paints", "paint", "patterns", "textures", "none"],
        usage: None,
        about: "A paint is a colour, or a tile that repeats from (0, 0). Ink or paper that is `none` leaves\n\
                a pixel as it was; so does paper that is not given.",
        lists: |function| {
            matches!(function, Function::Pattern | Function::Tile(_) | Function::Image | Function::Uv)
        },
        example: "let bricks = pattern(firebrick, wheat, \"###.\", \"###.\", \"....\")\nrect 0 0 15 8 filled bricks",
    },
];

/// Whether a script can begin with this word.
pub fn starts_statement(word: &str) -> bool {
    shapes::named(word).is_some() || super::compile::KEYWORDS.contains(&&*word.to_lowercase())
}

/// The index, or one topic. The error says what might have been meant.
pub fn topic(name: Option<&str>) -> Result<String, String> {
    let Some(word) = name.map(str::trim) else { return Ok(index()) };
    let page = |is_wanted: &dyn Fn(&Page) -> bool| PAGES.iter().find(|page| is_wanted(page)).map(page_text);
    shapes::named(word)
        .map(|statement| statement_text(&statement.form))
        .or_else(|| page(&|page| page.names.iter().any(|name| name.eq_ignore_ascii_case(word))))
        .or_else(|| {
            Signature::named(word).and_then(|signature| page(&|page| (page.lists)(signature.function)))
        })
        .or_else(|| option_text(word))
        .or_else(|| Constant::named(word).and_then(|_| page(&|page| (page.lists)(Function::Rgb))))
        .ok_or_else(|| unknown(word))
}

fn index() -> String {
    let summary = |about: &str| about.split_inclusive(". ").next().unwrap_or(about).trim_end().to_owned();
    let built_in = forms().map(|form| (form.name().to_owned(), summary(form.about)));
    let keywords = PAGES
        .iter()
        .filter(|page| page.usage.is_some())
        .map(|page| (page.names[0].into(), summary(page.about)));
    let others = PAGES.iter().filter(|page| page.usage.is_none()).map(|page| page.names[0]);
    format!(
        "Statements:\n{}\n`runner help circle` shows one statement's form, its options and an example.\n\
         For values, ask about {}. `runner --help` lists the command's options.\n",
        table(built_in.chain(keywords).collect()),
        either(others)
    )
}

fn statement_text(form: &Form) -> String {
    let mut text = format!("{}\n\n{}\n", form.usage(), form.about);
    let (lone, grouped): (Vec<&Group>, Vec<&Group>) =
        form.groups.iter().partition(|group| group.title == "option");
    for group in grouped {
        let scope = group.needs.map(|(_, methods)| format!(", for {}", either(methods))).unwrap_or_default();
        let (initial, rest) = group.title.split_at(1);
        let _ = write!(text, "\n{}{rest}s{scope}:\n{}", initial.to_uppercase(), table(rows(group).collect()));
    }
    if !lone.is_empty() {
        let _ = write!(text, "\nOptions:\n{}", table(lone.into_iter().flat_map(rows).collect()));
    }
    text + &example_text(form.example)
}

fn rows(group: &Group) -> impl Iterator<Item = (String, String)> {
    group.choices.iter().map(move |choice| {
        let remark = match group.needs {
            _ if group.default == Some(choice.name) => " (default)".to_owned(),
            Some((_, methods)) if group.choices.len() == 1 => format!(" ({})", methods.join(", ")),
            _ => String::new(),
        };
        (group.spelling(choice), format!("{}{remark}", choice.about))
    })
}

/// The first statement that has the option, and the names of the others.
fn option_text(word: &str) -> Option<String> {
    let has_word = |form: &&Form| {
        form.group_of(word).is_some() || form.groups.iter().any(|group| group.choice(word).is_some())
    };
    let owners: Vec<&Form> = forms().filter(has_word).collect();
    let page = statement_text(owners.first()?);
    Some(format!("`{word}` goes with {}.\n\n{page}", either(owners.iter().map(|form| form.name()))))
}

fn page_text(page: &Page) -> String {
    let mut text = page.usage.map(|usage| format!("{usage}\n\n")).unwrap_or_default() + page.about + "\n";
    let listed = FUNCTIONS.iter().filter(|signature| (page.lists)(signature.function));
    let functions: Vec<_> = listed.map(|signature| (signature.usage(), signature.about.to_owned())).collect();
    if !functions.is_empty() {
        text = text + "\n" + &table(functions);
    }
    if (page.lists)(Function::Rgb) {
        text = text + "\nNames:\n" + &flowed(color_names());
    }
    text + &example_text(page.example)
}

fn example_text(example: &str) -> String {
    example.lines().fold("\nExample:\n".to_owned(), |text, line| text + "  " + line + "\n")
}

fn table(rows: Vec<(String, String)>) -> String {
    let width = rows.iter().map(|(left, _)| left.chars().count()).max().unwrap_or(0);
    rows.iter().map(|(left, right)| format!("  {left:width$}  {right}\n")).collect()
}

fn flowed<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let (mut text, mut line) = (String::new(), String::from(" "));
    for word in words {
        if line.len() + word.len() >= WIDTH {
            text = text + &std::mem::replace(&mut line, " ".into()) + "\n";
        }
        line = line + " " + word;
    }
    text + &line + "\n"
}

fn unknown(word: &str) -> String {
    let statements = forms().map(Form::name).chain(PAGES.iter().flat_map(|page| page.names.iter().copied()));
    let options = forms().flat_map(|form| form.groups).flat_map(|group| group.first_words());
    let near =
        nearest(word, statements.chain(options).chain(FUNCTIONS.iter().map(|signature| signature.name)));
    let advice = translation(word).map(str::to_owned).or(near.map(|near| format!("did you mean `{near}`?")));
    let advice = advice.unwrap_or_else(|| "`runner help` lists the topics".into());
    format!("there is no help on `{}`; {advice}", lang::printable(word))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::testing::program;

    #[test]
    fn every_page_fits_the_terminal_and_its_example_runs() {
        for name in forms().map(Form::name).chain(PAGES.iter().map(|page| page.names[0])) {
            let text = topic(Some(name)).unwrap();
            assert!(text.lines().all(|line| line.chars().count() <= WIDTH), "{text}");
            let example = program(text.split_once("Example:\n").unwrap().1);
            assert!(!example.commands.is_empty() && example.warnings.is_empty(), "{name}");
            assert!(index().contains(name));
        }
    }

    #[test]
    fn any_word_of_the_language_leads_to_its_page() {
        for (word, start) in [
            ("MoveFirst", "`MoveFirst` goes with `circle` or `arc`.\n\ncircle X Y R"),
            ("trunc", "`trunc` goes with `line`, "),
            ("sqrt", "Operators"),
            ("hatch", "A paint"),
            ("teal", "A colour"),
            ("colour", "color PAINT"),
        ] {
            assert!(topic(Some(word)).unwrap().starts_with(start), "{word}");
        }
        assert_eq!(
            topic(Some("circel")).unwrap_err(),
            "there is no help on `circel`; did you mean `circle`?"
        );
    }
}
