//! Which definition each name refers to, as blocks open and close.

use lang::ast::Symbol;

pub struct Scope {
    /// For each symbol, its place in `definitions`.
    visible: Vec<Option<u32>>,
    definitions: Vec<Definition>,
    /// Where the innermost block's definitions start.
    block_start: usize,
}

struct Definition {
    symbol: Symbol,
    meaning: u32,
    hides: Option<u32>,
}

impl Scope {
    pub fn new(symbols: usize) -> Self {
        Scope { visible: vec![None; symbols], definitions: Vec::new(), block_start: 0 }
    }

    /// Starts a block, and gives what [`close`](Self::close) needs to end it.
    pub fn open(&mut self) -> usize {
        std::mem::replace(&mut self.block_start, self.definitions.len())
    }

    pub fn close(&mut self, outer_start: usize) {
        for definition in self.definitions.drain(self.block_start..).rev() {
            self.visible[definition.symbol.index()] = definition.hides;
        }
        self.block_start = outer_start;
    }

    pub fn define(&mut self, symbol: Symbol, meaning: u32) {
        let hides = self.visible[symbol.index()].replace(self.definitions.len() as u32);
        self.definitions.push(Definition { symbol, meaning, hides });
    }

    pub fn get(&self, symbol: Symbol) -> Option<u32> {
        self.visible[symbol.index()].map(|place| self.definitions[place as usize].meaning)
    }

    pub fn defined_here(&self, symbol: Symbol) -> Option<u32> {
        self.visible[symbol.index()].filter(|&place| place as usize >= self.block_start).and(self.get(symbol))
    }

    /// The names in reach, the latest first.
    pub fn names<'a>(&self, spellings: &'a [&'a str]) -> impl Iterator<Item = &'a str> {
        self.definitions.iter().rev().map(|definition| spellings[definition.symbol.index()])
    }
}
