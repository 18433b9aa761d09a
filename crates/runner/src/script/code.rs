//! A checked script: a flat list of instructions, whose names are slots.

use std::ops::Range;

use lang::Span;
use lang::ast::{Name, Operator, Symbol};
use raster_core::Color;

use super::functions::{Function, Signature};
use crate::model::form::Choice;
use crate::model::form::mistakes::Written;
use crate::model::value::Type;
use crate::shapes::{Block, Sketching, Statement};

/// Every variable of the script has its own. A call saves those of its `def`, and its return restores them.
pub type Slot = u32;

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub defs: Vec<Def>,
    pub slots: Slot,
    pub sketching: Sketching,
    /// Roughly what it takes in memory.
    pub bytes: usize,
}

pub struct Def {
    pub name: Name,
    pub parameters: Vec<Name>,
    /// Which of them are points. Its first call settles that.
    pub points: Option<Vec<bool>>,
    /// Its first instruction.
    pub entry: usize,
    /// Its parameters come first.
    pub slots: Range<usize>,
}

pub struct Instruction {
    pub op: Op,
    pub span: Span,
    /// How many steps it counts for.
    pub steps: u32,
}

pub enum Op {
    Set(Slot, Node),
    /// A point takes this slot and the next.
    SetPoint(Slot, Box<[Node; 2]>),
    Builtin(Builtin),
    /// Starts a built-in statement's block.
    Open(Builtin),
    /// Ends the block whose start is at this instruction.
    Close(usize),
    Call(usize, Box<[Node]>),
    Return,
    Jump(usize),
    JumpUnless(Node, usize),
    /// Starts a loop, from its first value, its last and its step; the jump is to its `Turn`.
    Loop(Box<[Node; 3]>, usize),
    /// If the innermost loop has a turn left, sets its counter and jumps to its body.
    Turn(Slot, usize),
}

/// A built-in statement with its arguments.
pub struct Builtin {
    pub statement: &'static Statement,
    pub choices: Box<[&'static Choice]>,
    /// Its values as they were written, then those of its options, in the order of `choices`.
    pub arguments: Box<[Node]>,
}

impl Builtin {
    pub fn block(&self) -> &Block {
        self.statement.block.as_ref().expect("the compiler opens no other statement's block")
    }

    /// The values that belong to no option.
    #[inline]
    pub fn values(&self) -> &[Node] {
        let operands: usize = self.choices.iter().map(|choice| choice.operands().len()).sum();
        &self.arguments[..self.arguments.len() - operands]
    }
}

/// An expression.
pub struct Node {
    pub kind: NodeKind,
    pub span: Span,
}

/// As small as the syntax tree's, whose memory it takes over.
pub enum NodeKind {
    Number(f64),
    Color(Color),
    Text(Symbol),
    None,
    Variable(Slot),
    /// The x of a point that has this name.
    Labelled(Symbol, Slot),
    /// In an equation: 0 for x, and 1 for y.
    Unknown(u8),
    Equation(Box<[Node; 2]>),
    Negate(Box<Node>),
    Not(Box<Node>),
    Binary(Operator, Box<[Node; 2]>),
    Call(Box<(&'static Signature, Box<[Node]>)>),
}

const _: () = assert!(size_of::<Node>() == size_of::<lang::ast::Expr>());

impl Node {
    /// What it gives, where that is known without running it.
    pub fn known_type(&self) -> Option<Type> {
        Some(match &self.kind {
            NodeKind::Color(_) => Type::Color,
            NodeKind::Text(_) => Type::Text,
            NodeKind::None => Type::None,
            NodeKind::Variable(_) | NodeKind::Equation(_) => return None,
            NodeKind::Number(_)
            | NodeKind::Labelled(..)
            | NodeKind::Unknown(_)
            | NodeKind::Negate(_)
            | NodeKind::Not(_)
            | NodeKind::Binary(..) => Type::Number,
            NodeKind::Call(call) => match call.0.function {
                Function::Math(_) => Type::Number,
                Function::Rgb | Function::Hsl | Function::Mix => Type::Color,
                Function::Pattern | Function::Tile(_) | Function::Image => Type::Tile,
                Function::Uv => Type::Uv,
            },
        })
    }

    pub fn written(&self) -> Written {
        Written { span: self.span, known_type: self.known_type() }
    }

    /// The U and V of `uv(U, V)`.
    pub fn as_uv(&self) -> Option<&[Node]> {
        match &self.kind {
            NodeKind::Call(call) if matches!(call.0.function, Function::Uv) => Some(&call.1),
            _ => None,
        }
    }
}
