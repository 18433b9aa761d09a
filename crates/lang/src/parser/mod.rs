//! Text to a syntax tree.
//!
//! `scanner` cuts the text into clauses: statements without their blocks. `grammar` parses each clause with
//! `chumsky`, and `blocks` nests the results. So one bad statement spoils no other, blocks take no stack,
//! and only a few thousand tokens exist at a time.

mod blocks;
mod equation;
mod explain;
mod expression;
mod failure;
mod grammar;
mod plain;
mod scanner;
mod tree;

use chumsky::extra::SimpleState;

use crate::ast::Script;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};
use crate::token::Lexeme;
use blocks::Blocks;
use expression::Rule;
use grammar::Head;
use scanner::{Batch, Scanner};
use tree::Builder;

/// The longest script that [`parse`] reads.
pub const MAX_SCRIPT_BYTES: usize = 64 << 20;
/// The most errors that one run reports.
pub const MAX_ERRORS: usize = 20;
const MAX_NESTING: usize = 200;
/// A script of one-letter statements has a tree fifty times its size.
const MAX_TREE_BYTES: usize = 400 << 20;

/// Parses a script, or gives its first [`MAX_ERRORS`] syntax errors in the order of the text.
pub fn parse(source: &Source) -> Result<Script<'_>, Vec<Diagnostic>> {
    let text = source.text();
    if text.len() > MAX_SCRIPT_BYTES {
        let message = format!("the script is longer than the limit of {} MiB", MAX_SCRIPT_BYTES >> 20);
        return Err(vec![too_large(Span::default(), message)]);
    }
    let mut scanner = Scanner::new(text);
    let mut builder = SimpleState(Builder::new(text));
    let mut blocks = Blocks::default();
    let mut batch = Batch::default();
    while scanner.refill(&mut batch) {
        // A parser borrows the tokens that it reads, so each batch has its own.
        let grammar = grammar::head();
        for clause in batch.clauses.drain(..) {
            let lexemes = &batch.lexemes[clause.lexemes];
            if let (Some(first), Some(last)) = (lexemes.first(), lexemes.last()) {
                let span = first.span.to(last.span);
                if builder.charge(lexemes) > MAX_TREE_BYTES {
                    let message =
                        format!("the script needs over {} MiB to parse, the limit", MAX_TREE_BYTES >> 20);
                    return Err(blocks.abandon(too_large(first.span, message)));
                }
                let head = clause.error.map_or_else(|| head(text, lexemes, &grammar, &mut builder), Err);
                blocks.statement(head, span, clause.brace)?;
            } else {
                blocks.bare(clause.brace)?;
            }
        }
    }
    let statements = blocks.finish()?;
    Ok(Script { statements, symbols: builder.0.symbols, warnings: scanner.warnings })
}

fn head<'t, 'a: 't>(
    text: &str,
    lexemes: &'t [Lexeme],
    grammar: &impl Rule<'t, 'a, Head>,
    builder: &mut SimpleState<Builder<'a>>,
) -> Result<Head, Diagnostic> {
    let parsed = plain::call(lexemes, builder)
        .map_or_else(|| grammar.parse_with_state(lexemes, builder).into_result(), Ok);
    let refusal = builder.take_error();
    let head = parsed.map_err(|failures| explain::failure(text, lexemes, &failures[0]))?;
    refusal.map_or(Ok(head), Err)
}

fn too_large(span: Span, message: String) -> Diagnostic {
    Diagnostic::error(span, message).with_help("a `for` loop or a `def` can say the same in fewer words")
}

fn too_deep(span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(span, format!("{what} nested deeper than the limit of {MAX_NESTING}"))
}
