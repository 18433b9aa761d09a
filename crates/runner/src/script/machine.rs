//! Runs the instructions: variables, tests, loops and calls.

use lang::{Diagnostic, Source, Span};

use super::Settings;
use super::arguments::Running;
use super::calls::with_calls;
use super::code::{Code, Def, Node, Op};
use super::dim::DimColors;
use super::paints::Tiles;
use crate::model::budget::{Budget, WORK_A_STEP, reserve};
use crate::model::value::{Shown, Value};
use crate::model::{Caller, Outcome};
use crate::shapes::Draft;

const MAX_CALL_DEPTH: usize = 1000;
/// Lets `for t from 0 to 0.3 by 0.1` reach its end, though three tenths in binary overshoot it.
const LAST_TURN_SLACK: f64 = 1e-9;

pub struct Machine<'a> {
    pub source: &'a Source,
    pub spellings: &'a [&'a str],
    /// `None` until the `let` has run.
    pub variables: Vec<Option<Value>>,
    pub budget: Budget,
    pub tiles: Tiles<'a>,
    pub dim_colors: DimColors,

    caller: &'a dyn Caller,
    loops: Vec<Loop>,
    calls: Vec<Call<'a>>,
    /// The variables that the calls under way will restore.
    saved: Vec<Option<Value>>,
}

struct Loop {
    first: f64,
    step: f64,
    turns: u64,
    done: u64,
}

pub struct Call<'a> {
    pub def: &'a Def,
    pub span: Span,
    return_to: usize,
}

/// It adds to the `warnings`.
pub fn run(
    code: &Code,
    source: &Source,
    spellings: &[&str],
    settings: Settings<'_>,
    warnings: &mut Vec<Diagnostic>,
) -> Outcome<Draft> {
    let mut machine = Machine {
        source,
        spellings,
        variables: vec![None; code.slots as usize],
        budget: Budget::new(settings.max_steps, code.bytes),
        tiles: Tiles::new(&mut *settings.images),
        dim_colors: DimColors::new(source.text().len()),

        caller: settings.caller,
        loops: Vec::new(),
        calls: Vec::new(),
        saved: Vec::new(),
    };
    let mut draft = Draft::new(code.sketching);
    machine.execute(code, &mut draft).map_err(|error| with_calls(error, &machine.calls, source))?;
    draft.amend(warnings);
    warnings.extend(machine.dim_colors.warnings(warnings));
    Ok(draft)
}

impl<'a> Machine<'a> {
    fn execute(&mut self, code: &'a Code, draft: &mut Draft) -> Outcome {
        let mut next = 0;
        while let Some(instruction) = code.instructions.get(next) {
            let span = instruction.span;
            self.spend(instruction.steps.into(), span)?;
            next += 1;
            match &instruction.op {
                Op::Set(slot, node) => self.variables[*slot as usize] = Some(self.value(node)?),
                Op::SetPoint(slot, parts) => {
                    let parts = [self.number(&parts[0])?, self.number(&parts[1])?];
                    self.variables[*slot as usize..][..2]
                        .copy_from_slice(&parts.map(|part| Some(Value::Number(part))));
                }
                Op::Builtin(builtin) => {
                    (builtin.statement.run)(&mut Running::new(self, builtin, span), draft)?
                }
                Op::Open(builtin) => (builtin.block().open)(&mut Running::new(self, builtin, span), draft)?,
                Op::Close(start) => {
                    if let Op::Open(builtin) = &code.instructions[*start].op {
                        (builtin.block().close)(&mut Running::new(self, builtin, span), draft)?;
                    }
                }
                Op::Call(def, arguments) => {
                    let def = &code.defs[*def];
                    self.enter(Call { def, span, return_to: next }, arguments)?;
                    next = def.entry;
                }
                Op::Return => next = self.leave(),
                Op::Jump(target) => next = *target,
                Op::JumpUnless(test, target) => {
                    if self.number(test)? == 0.0 {
                        next = *target;
                    }
                }
                Op::Loop(bounds, turn) => {
                    self.start_loop(bounds, span)?;
                    next = *turn;
                }
                Op::Turn(counter, body) => {
                    match self.loops.last_mut().filter(|each| each.done < each.turns) {
                        Some(each) => {
                            let value = each.first + each.done as f64 * each.step;
                            self.variables[*counter as usize] =
                                Some(Value::Number(value.clamp(f64::MIN, f64::MAX)));
                            each.done += 1;
                            self.spend(1, span)?;
                            next = *body;
                        }
                        None => drop(self.loops.pop()),
                    }
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn spend(&mut self, steps: u64, span: Span) -> Outcome {
        if self.budget.spend_ration(steps) { Ok(()) } else { self.start_ration(steps, span) }
    }

    #[cold]
    fn start_ration(&mut self, steps: u64, span: Span) -> Outcome {
        if self.caller.is_cancelled() {
            return Err(Diagnostic::error(span, "the script was cancelled"));
        }
        self.budget.renew_ration();
        self.budget.spend(steps, span)
    }

    fn start_loop(&mut self, [first, last, step_node]: &[Node; 3], span: Span) -> Outcome {
        let (first, last, step) = (self.number(first)?, self.number(last)?, self.number(step_node)?);
        if step == 0.0 {
            return Err(Diagnostic::error(step_node.span, "a loop's step cannot be 0")
                .with_label("the loop would never end"));
        }
        let turns = (((last - first) / step + LAST_TURN_SLACK).floor() + 1.0).min(f64::MAX);
        if !self.budget.can_spend(turns as u64) {
            return Err(self
                .budget
                .out_of_steps(span)
                .with_label(format!("this loop has {} turns", Shown(turns))));
        }
        self.loops.push(Loop { first, step, turns: turns as u64, done: 0 });
        Ok(())
    }

    fn enter(&mut self, call: Call<'a>, arguments: &[Node]) -> Outcome {
        let (slots, span) = (call.def.slots.clone(), call.span);
        if self.calls.len() == MAX_CALL_DEPTH {
            return Err(Diagnostic::error(
                span,
                format!("calls are nested deeper than the limit of {MAX_CALL_DEPTH}"),
            )
            .with_label("one call too many")
            .with_help("a `def` that calls itself needs an `if` that stops it"));
        }
        self.budget.spend((slots.len() / WORK_A_STEP) as u64, span)?;
        self.budget.allocate(slots.len() * size_of::<Value>(), span)?;
        reserve(&mut self.saved, slots.len(), span)?;
        // The new variables are made on the stack, as the arguments may read the old; then they change places.
        let base = self.saved.len();
        for argument in arguments {
            let value = self.value(argument)?;
            self.saved.push(Some(value));
        }
        self.saved.resize(base + slots.len(), None);
        self.variables[slots].swap_with_slice(&mut self.saved[base..]);
        self.calls.push(call);
        Ok(())
    }

    /// Gives the instruction to go on from.
    fn leave(&mut self) -> usize {
        let call = self.calls.pop().expect("only a call leads to a return");
        let slots = call.def.slots.clone();
        let base = self.saved.len() - slots.len();
        self.budget.release(slots.len() * size_of::<Value>());
        self.variables[slots].copy_from_slice(&self.saved[base..]);
        self.saved.truncate(base);
        call.return_to
    }
}
