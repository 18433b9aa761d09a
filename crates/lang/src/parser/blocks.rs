//! Nests statements by their braces, and gathers the errors.

use super::grammar::Head;
use super::{MAX_ERRORS, MAX_NESTING, explain, too_deep};
use crate::ast::{Branch, CallWithBlock, Statement, StatementKind};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::token::{Lexeme, Token};

/// An `Err` ends the parse, with all the errors so far.
type Progress = Result<(), Vec<Diagnostic>>;

#[derive(Default)]
pub struct Blocks {
    /// Of the innermost open block, or of the script.
    statements: Vec<Statement>,
    open: Vec<OpenBlock>,
    errors: Vec<Diagnostic>,
    /// The statement before had an error, so it may have been an `if`.
    after_error: bool,
}

struct OpenBlock {
    /// `None` if it had an error.
    head: Option<(Head, Span)>,
    brace: Span,
    outer_statements: Vec<Statement>,
}

impl Blocks {
    /// Takes a clause and the brace that follows it.
    pub fn statement(
        &mut self,
        head: Result<Head, Diagnostic>,
        span: Span,
        brace: Option<Lexeme>,
    ) -> Progress {
        let opening = brace.filter(|brace| brace.token == Token::OpenBrace);
        let checked = head.and_then(|head| self.check(&head, span, opening).map(|()| head));
        self.after_error = checked.is_err();
        let head = match checked {
            Ok(head) => Some((head, span)),
            Err(error) => self.report(error).map(|()| None)?,
        };
        if let Some(brace) = opening {
            return self.open(head, brace.span);
        }
        if let Some((Head::Statement(kind), span)) = head {
            self.statements.push(Statement { kind, span });
        }
        self.bare(brace)
    }

    /// Takes a brace that belongs to no clause.
    pub fn bare(&mut self, brace: Option<Lexeme>) -> Progress {
        match brace {
            Some(Lexeme { token: Token::OpenBrace, span }) => {
                self.report(explain::block_without_statement(span))?;
                self.open(None, span)
            }
            Some(Lexeme { span, .. }) => self.close(span),
            None => Ok(()),
        }
    }

    pub fn finish(mut self) -> Result<Vec<Statement>, Vec<Diagnostic>> {
        while let Some(block) = self.open.pop() {
            self.report(explain::unclosed_block(block.brace))?;
        }
        if self.errors.is_empty() { Ok(self.statements) } else { Err(self.sorted_errors()) }
    }

    /// Gives up, with one last error.
    pub fn abandon(&mut self, error: Diagnostic) -> Vec<Diagnostic> {
        self.errors.push(error);
        self.sorted_errors()
    }

    fn sorted_errors(&mut self) -> Vec<Diagnostic> {
        self.errors.sort_by_key(|error| error.span().start);
        std::mem::take(&mut self.errors)
    }

    fn report(&mut self, error: Diagnostic) -> Progress {
        if self.errors.len() + 1 == MAX_ERRORS {
            let note = format!("that makes {MAX_ERRORS} errors; the rest of the script was not read");
            return Err(self.abandon(error.with_note(note)));
        }
        self.errors.push(error);
        Ok(())
    }

    fn check(&mut self, head: &Head, span: Span, opening: Option<Lexeme>) -> Result<(), Diagnostic> {
        use StatementKind::{Assign, Call, Let};
        match (head, opening) {
            (Head::Statement(Call(..)), _) | (Head::Statement(Let(..) | Assign(..)), None) => Ok(()),
            (Head::Statement(Let(..) | Assign(..)), Some(brace)) => {
                Err(explain::block_without_statement(brace.span))
            }
            (_, None) => Err(explain::missing_block(span)),
            (Head::Else(_), _) if !self.after_error && self.unfinished_if().is_none() => {
                Err(explain::stray_else(span))
            }
            _ => Ok(()),
        }
    }

    fn unfinished_if(&mut self) -> Option<&mut Vec<Branch>> {
        match &mut self.statements.last_mut()?.kind {
            StatementKind::If(branches) if branches.last()?.test.is_some() => Some(branches),
            _ => None,
        }
    }

    fn open(&mut self, head: Option<(Head, Span)>, brace: Span) -> Progress {
        if self.open.len() == MAX_NESTING {
            return Err(self.abandon(too_deep(brace, "blocks are")));
        }
        self.open.push(OpenBlock { head, brace, outer_statements: std::mem::take(&mut self.statements) });
        Ok(())
    }

    fn close(&mut self, brace: Span) -> Progress {
        let Some(block) = self.open.pop() else { return self.report(explain::unopened(brace, '}', '{')) };
        let mut body = std::mem::replace(&mut self.statements, block.outer_statements);
        body.shrink_to_fit();
        self.after_error = block.head.is_none();
        match block.head {
            Some((Head::Statement(kind), span)) => {
                self.statements.push(Statement { kind: with_body(kind, body), span })
            }
            Some((Head::Else(branch), _)) => match self.unfinished_if() {
                Some(branches) => branches.push(Branch { body, ..branch }),
                None => self.after_error = true,
            },
            None => {}
        }
        Ok(())
    }
}

fn with_body(mut kind: StatementKind, body: Vec<Statement>) -> StatementKind {
    match kind {
        StatementKind::Call(name, arguments) => {
            return StatementKind::CallWithBlock(Box::new(CallWithBlock { name, arguments, body }));
        }
        StatementKind::For(ref mut counted_loop) => counted_loop.body = body,
        StatementKind::If(ref mut branches) => branches[0].body = body,
        StatementKind::Def(ref mut def) => def.body = body,
        StatementKind::CallWithBlock(_) | StatementKind::Let(..) | StatementKind::Assign(..) => {}
    }
    kind
}
