//! Checks a syntax tree, and flattens it into instructions.

mod arguments;
mod expression;
mod named;
mod points;
mod scope;
mod unknown;
mod words;

use std::collections::BTreeSet;

use lang::ast::{self, Branch, Expr, For, Name, Statement, StatementKind};
use lang::{Diagnostic, MAX_ERRORS, Source, Span};
use rustc_hash::FxHashSet;

pub use unknown::KEYWORDS;

use super::code::{Code, Def, Instruction, Node, NodeKind, Op, Slot};
use super::functions::Constant;
use crate::model::Outcome;
use crate::model::budget::{ALLOCATION, WORK_A_STEP};
use crate::model::form::Form;
use crate::model::form::mistakes::Written;
use crate::model::form::suggest::either;
use crate::model::value::Value;
use crate::shapes::{self, STATEMENTS};
use scope::Scope;

/// Few, so that they do not crowd out the warnings that drawing gives.
const MAX_WARNINGS: usize = 5;

struct Compiler<'a> {
    text: &'a str,
    spellings: &'a [&'a str],
    /// What each symbol is as a built-in value; looking one up is slow.
    constants: Vec<Option<Constant>>,
    /// Values and statements have their names apart, so a variable `line` hides no statement.
    variables: Scope,
    defs: Scope,
    /// The first slots of the variables that are points.
    points: FxHashSet<Slot>,
    /// Whether x and y are the unknowns of an equation.
    is_in_equation: bool,
    /// It is kept apart, so as not to use up the limit on the others.
    warning_of_threes: Option<Diagnostic>,
    code: Code,
    /// How many nodes have been made since the last instruction.
    nodes: usize,
    /// The values of the latest built-in statement; one list serves them all.
    written: Vec<Written>,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

/// Gives the code, and `warnings` with its own added.
pub fn compile(
    statements: Vec<Statement>,
    source: &Source,
    spellings: &[&str],
    warnings: Vec<Diagnostic>,
) -> Result<(Code, Vec<Diagnostic>), Vec<Diagnostic>> {
    let (variables, defs) = (Scope::new(spellings.len()), Scope::new(spellings.len()));
    let constants = spellings.iter().map(|word| Constant::named(word)).collect();
    let code = Code { instructions: Vec::with_capacity(statements.len()), ..Code::default() };
    let mut compiler = Compiler {
        text: source.text(),
        points: FxHashSet::default(),
        is_in_equation: false,
        warning_of_threes: None,
        spellings,
        constants,
        variables,
        defs,
        code,
        nodes: 0,
        written: Vec::new(),
        errors: Vec::new(),
        warnings,
    };
    compiler.block(&[], statements);
    let Compiler { code, mut errors, mut warnings, warning_of_threes, .. } = compiler;
    warnings.extend(warning_of_threes);
    errors.sort_by_key(|error| error.span().start);
    warnings.sort_by_key(|warning| warning.span().start);
    if errors.is_empty() {
        return Ok((code, warnings));
    }
    // A warning may explain an error, as when a mistyped colour became a comment.
    Err(errors.into_iter().chain(warnings).take(MAX_ERRORS).collect())
}

impl<'a> Compiler<'a> {
    /// `given` are the names that the block starts with, and whether each is a point; they take the next slots.
    fn block(&mut self, given: &[(Name, bool)], statements: Vec<Statement>) {
        let outer = (self.variables.open(), self.defs.open());
        for &(name, is_point) in given {
            if self.variables.defined_here(name.symbol).is_some() {
                self.report(Diagnostic::error(
                    name.span,
                    format!("two parameters are called `{}`", self.spelling(name)),
                ));
            }
            if is_point {
                self.define_point(Some(name))
            } else {
                self.define(name)
            };
        }
        // A def can be called from above it, and its body sees every name of the block around it.
        let first_def = self.code.defs.len();
        for statement in &statements {
            if let StatementKind::Def(def) = &statement.kind {
                self.declare(def);
            }
        }
        let mut bodies = Vec::new();
        for Statement { kind, span, .. } in statements {
            match kind {
                _ if self.errors.len() == MAX_ERRORS => break,
                StatementKind::Def(def) => bodies.push(def),
                kind => self.statement(kind, span).unwrap_or_else(|error| self.report(error)),
            }
        }
        if !bodies.is_empty() {
            let skip = self.emit_free(Op::Jump(0), Span::default());
            bodies.into_iter().zip(first_def..).for_each(|(def, index)| self.def_body(*def, index));
            self.land(skip);
        }
        self.variables.close(outer.0);
        self.defs.close(outer.1);
    }

    fn statement(&mut self, kind: StatementKind, span: Span) -> Outcome {
        let op = match kind {
            StatementKind::Call(name, arguments) => match self.defs.get(name.symbol) {
                Some(def) => self.call(def as usize, arguments, span)?,
                None => {
                    let builtin = self.chain(self.named(name)?, arguments, span)?;
                    self.code.sketching = self.code.sketching.max(builtin.statement.sketching_alone());
                    Op::Builtin(builtin)
                }
            },
            StatementKind::Let(name, value) if self.is_point(&value) => self.let_point(name, *value)?,
            StatementKind::Assign(name, value) if self.point_slot(name.symbol).is_some() => {
                self.assign_point(name, *value)?
            }
            StatementKind::Let(name, value) => {
                // The name is defined even if its value is wrong, or each use of it would be an error too.
                let value = self.expression(*value);
                let slot = self
                    .variables
                    .defined_here(name.symbol)
                    .filter(|slot| !self.points.contains(slot))
                    .unwrap_or_else(|| self.define(name));
                Op::Set(slot, value?)
            }
            StatementKind::Assign(name, value) => {
                let slot = self.variables.get(name.symbol).ok_or_else(|| self.unknown_target(name))?;
                Op::Set(slot, self.expression(*value)?)
            }
            StatementKind::CallWithBlock(call) => return self.builtin_block(*call, span),
            StatementKind::For(each) => return self.counted_loop(*each, span),
            StatementKind::If(branches) => return self.conditional(branches),
            _ => return Err(Diagnostic::error(span, "this statement cannot be run")),
        };
        self.emit(op, span);
        Ok(())
    }

    fn named(&self, name: Name) -> Outcome<&'static shapes::Statement> {
        shapes::named(self.spelling(name)).ok_or_else(|| self.unknown_statement(name))
    }

    fn declare(&mut self, def: &ast::Def) {
        if let Some(earlier) = self.defs.defined_here(def.name.symbol) {
            let error =
                Diagnostic::error(def.name.span, format!("`{}` is defined twice", self.spelling(def.name)));
            self.report(
                error
                    .with_label("again here")
                    .with_related(self.code.defs[earlier as usize].name.span, "first here"),
            );
        } else {
            self.defs.define(def.name.symbol, self.code.defs.len() as u32);
        }
        self.code.bytes += size_of::<Def>() + size_of_val(&def.parameters[..]);
        self.code.defs.push(Def {
            name: def.name,
            parameters: def.parameters.clone(),
            points: None,
            entry: 0,
            slots: 0..0,
        });
    }

    fn def_body(&mut self, def: ast::Def, index: usize) {
        let (entry, first_slot) = (self.code.instructions.len(), self.code.slots as usize);
        let points = self.code.defs[index].points.get_or_insert_with(|| vec![false; def.parameters.len()]);
        let given: Vec<_> = def.parameters.into_iter().zip(points.iter().copied()).collect();
        self.block(&given, def.body);
        self.emit_free(Op::Return, def.name.span);
        let compiled = &mut self.code.defs[index];
        (compiled.entry, compiled.slots) = (entry, first_slot..self.code.slots as usize);
    }

    fn call(&mut self, index: usize, arguments: Box<[Expr]>, span: Span) -> Outcome<Op> {
        let arguments = self.words(&Form::BARE, arguments.into())?;
        let points = self.points_among(&arguments);
        let def = &mut self.code.defs[index];
        let count = def.parameters.len();
        let points = def.points.get_or_insert_with(|| {
            Some(points).filter(|points| points.len() == count).unwrap_or_else(|| vec![false; count])
        });
        let wanted = count + points.iter().filter(|&&is_point| is_point).count();
        let def = &self.code.defs[index];
        if wanted != arguments.len() {
            let names = [&def.name].into_iter().chain(&def.parameters).map(|&name| self.spelling(name));
            let (name, wanted) = (self.spelling(def.name), wanted..=wanted);
            return Err(expression::wrong_count(name, wanted, arguments.len(), span)
                .with_related(def.name.span, "defined here")
                .with_help(format!(
                    "the form is `{}`",
                    names.take(MAX_ERRORS).collect::<Vec<_>>().join(" ")
                )));
        }
        Ok(Op::Call(index, arguments.into_iter().map(|word| self.node(word)).collect::<Outcome<_>>()?))
    }

    fn builtin_block(&mut self, call: ast::CallWithBlock, span: Span) -> Outcome {
        let statement =
            if self.defs.get(call.name.symbol).is_some() { None } else { Some(self.named(call.name)?) };
        let Some(statement) = statement.filter(|statement| statement.block.is_some()) else {
            let others = STATEMENTS
                .iter()
                .filter(|other| other.block.is_some() && !other.is_operation())
                .map(|other| other.form.name())
                .collect::<BTreeSet<_>>();
            let words = either(["for", "if", "else", "def"].into_iter().chain(others));
            return Err(Diagnostic::error(span, format!("`{}` takes no block", self.spelling(call.name)))
                .with_help(format!("a block follows {words}, or an operation such as `rotate`")));
        };
        let start =
            self.block_head(statement, call.arguments, span).map(|head| self.emit(Op::Open(head), span));
        self.block(&[], call.body);
        self.emit_free(Op::Close(start?), span);
        Ok(())
    }

    fn counted_loop(&mut self, each: For, span: Span) -> Outcome {
        let one = Node { kind: NodeKind::Number(1.0), span };
        let (first, last) = (self.expression(each.first), self.expression(each.last));
        let step = each.step.map_or(Ok(one), |step| self.expression(step));
        let bounds = first.and_then(|first| Ok(Box::new([first, last?, step?])));
        let start = bounds.map(|bounds| self.emit(Op::Loop(bounds, 0), span));
        let (counter, body) = (self.code.slots, self.code.instructions.len());
        self.block(&[(each.counter, false)], each.body);
        self.land(start?);
        self.emit_free(Op::Turn(counter, body), span);
        Ok(())
    }

    fn conditional(&mut self, branches: Vec<Branch>) -> Outcome {
        let mut exits = Vec::new();
        let mut branches = branches.into_iter().peekable();
        while let Some(branch) = branches.next() {
            let test =
                branch.test.and_then(|test| self.expression(test).map_err(|error| self.report(error)).ok());
            let skip =
                test.map(|test| (test.span, Op::JumpUnless(test, 0))).map(|(span, op)| self.emit(op, span));
            self.block(&[], branch.body);
            if branches.peek().is_some() {
                exits.push(self.emit_free(Op::Jump(0), Span::default()));
            }
            skip.into_iter().for_each(|skip| self.land(skip));
        }
        exits.into_iter().for_each(|exit| self.land(exit));
        Ok(())
    }

    fn define(&mut self, name: Name) -> Slot {
        self.variables.define(name.symbol, self.code.slots);
        self.code.slots += 1;
        self.code.bytes += size_of::<Value>();
        self.code.slots - 1
    }

    /// Adds a statement's instruction, and gives its place.
    fn emit(&mut self, op: Op, span: Span) -> usize {
        let nodes = std::mem::take(&mut self.nodes);
        let index = self.emit_free(op, span);
        self.code.instructions[index].steps = (1 + nodes / WORK_A_STEP) as u32;
        self.code.bytes += nodes * size_of::<Node>() + ALLOCATION;
        index
    }

    /// Adds an instruction that counts as no step.
    fn emit_free(&mut self, op: Op, span: Span) -> usize {
        let instructions = &mut self.code.instructions;
        if instructions.len() == instructions.capacity() {
            // Doubling the instructions of the longest script would waste hundreds of megabytes.
            instructions.reserve_exact(instructions.len() / 4 + 16);
        }
        instructions.push(Instruction { op, span, steps: 0 });
        self.code.bytes += size_of::<Instruction>();
        instructions.len() - 1
    }

    /// Makes an earlier jump go to the next instruction.
    fn land(&mut self, jump: usize) {
        let next = self.code.instructions.len();
        if let Op::Jump(target) | Op::JumpUnless(_, target) | Op::Loop(_, target) =
            &mut self.code.instructions[jump].op
        {
            *target = next;
        }
    }

    fn spelling(&self, name: Name) -> &'a str {
        self.spellings[name.symbol.index()]
    }

    fn report(&mut self, error: Diagnostic) {
        push_within_limit(&mut self.errors, MAX_ERRORS, || error);
    }

    fn warn(&mut self, warning: impl FnOnce() -> Diagnostic) {
        push_within_limit(&mut self.warnings, MAX_WARNINGS, warning);
    }
}

fn push_within_limit(list: &mut Vec<Diagnostic>, limit: usize, diagnostic: impl FnOnce() -> Diagnostic) {
    if list.len() + 1 < limit {
        list.push(diagnostic());
    } else if list.len() < limit {
        list.push(diagnostic().with_note(format!("that makes {limit}; any more like these are not shown")));
    }
}
