//! Counting neighbouring codes, and joining them.

/// Parts two texts, and stands for a unit that has no code. It is in no pair.
pub(super) const GAP: u8 = 0;

/// Codes in a linked list, so that joining a pair takes time only for its own occurrences.
pub(super) struct Sequence {
    nodes: Vec<Node>,
    /// By pair: how often it occurs.
    counts: Vec<u32>,
    /// By pair: where it has occurred, even if it is no longer there.
    places: Vec<Vec<usize>>,
    /// The pairs that have ever occurred.
    known: Vec<[u8; 2]>,
}

#[derive(Clone, Copy)]
struct Node {
    code: u8,
    previous: usize,
    next: usize,
}

fn slot(pair: [u8; 2]) -> usize {
    usize::from(u16::from_be_bytes(pair))
}

impl Sequence {
    /// `codes` starts and ends with a [`GAP`].
    pub(super) fn new(codes: &[u8]) -> Self {
        let node =
            |(at, &code): (usize, _)| Node { code, previous: at.saturating_sub(1), next: at + 1 };
        let mut sequence = Self {
            nodes: codes.iter().enumerate().map(node).collect(),
            counts: vec![0; 1 << 16],
            places: vec![Vec::new(); 1 << 16],
            known: Vec::new(),
        };
        (0..codes.len() - 1).for_each(|at| sequence.count(at));
        sequence
    }

    /// The commonest pair that is `allowed`, if one occurs at least `least` times.
    pub(super) fn commonest(
        &self,
        least: u32,
        allowed: impl Fn([u8; 2]) -> bool,
    ) -> Option<[u8; 2]> {
        let (mut best, mut to_beat) = (None, least - 1);
        for &pair in &self.known {
            let count = self.counts[slot(pair)];
            if count > to_beat && allowed(pair) {
                (best, to_beat) = (Some(pair), count);
            }
        }
        best
    }

    /// Puts `code` in the place of every `pair`.
    pub(super) fn join(&mut self, pair: [u8; 2], code: u8) {
        for at in std::mem::take(&mut self.places[slot(pair)]) {
            if self.pair_at(at) != Some(pair) {
                continue;
            }
            let Node { previous, next: second, .. } = self.nodes[at];
            let next = self.nodes[second].next;
            for gone in [previous, at, second] {
                if let Some(pair) = self.pair_at(gone) {
                    self.counts[slot(pair)] -= 1;
                }
            }
            self.nodes[second].code = GAP;
            self.nodes[at] = Node { code, previous, next };
            self.nodes[next].previous = at;
            self.count(previous);
            self.count(at);
        }
    }

    fn pair_at(&self, at: usize) -> Option<[u8; 2]> {
        let first = self.nodes[at];
        let second = self.nodes[first.next];
        (first.code != GAP && second.code != GAP).then_some([first.code, second.code])
    }

    fn count(&mut self, at: usize) {
        let Some(pair) = self.pair_at(at) else { return };
        let places = &mut self.places[slot(pair)];
        if places.is_empty() {
            self.known.push(pair);
        }
        places.push(at);
        self.counts[slot(pair)] += 1;
    }
}
