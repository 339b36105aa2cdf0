//! A glyph's pixels as u8g2's run lengths.

/// Some pixels that are off, and then some that are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pair {
    pub(super) off: usize,
    pub(super) on: usize,
}

/// A pair that is drawn `times` times over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Group {
    pub(super) pair: Pair,
    pub(super) times: usize,
}

/// The bits in the two lengths of a pair, which are the same throughout a font.
#[derive(Clone, Copy, Debug)]
pub(super) struct RunBits {
    pub(super) off: u8,
    pub(super) on: u8,
}

impl RunBits {
    /// The choices that u8g2's own converter tries, and so that its decoders are known to take.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (2..=8).flat_map(|off| (2..=6).map(move |on| Self { off, on }))
    }

    fn longest(self) -> Pair {
        Pair { off: (1 << self.off) - 1, on: (1 << self.on) - 1 }
    }

    /// The bits of a group: its two lengths, and one for each time.
    pub(super) fn cost(self, group: Group) -> usize {
        usize::from(self.off + self.on) + group.times
    }
}

/// The whole runs of `dots`.
pub(super) fn pairs(dots: &[u8]) -> Vec<Pair> {
    let pair = |run: &[u8]| {
        let off = run.iter().take_while(|&&dot| dot == 0).count();
        Pair { off, on: run.len() - off }
    };
    dots.chunk_by(|&before, &after| before <= after).map(pair).collect()
}

/// Cuts each run that is too long into the longest pieces. It is quick, and within a few percent
/// of [`shortest`].
pub(super) fn greedy(pairs: &[Pair], bits: RunBits) -> Vec<Group> {
    let longest = bits.longest();
    let mut groups: Vec<Group> = Vec::new();
    for &(mut rest) in pairs {
        while rest.off + rest.on > 0 {
            let pair = match rest.off > longest.off {
                true => Pair { off: longest.off, on: 0 },
                false => Pair { off: rest.off, on: rest.on.min(longest.on) },
            };
            rest = Pair { off: rest.off - pair.off, on: rest.on - pair.on };
            match groups.last_mut() {
                Some(last) if last.pair == pair => last.times += 1,
                _ => groups.push(Group { pair, times: 1 }),
            }
        }
    }
    groups
}

/// The groups of the fewest bits. A repeat costs one bit, so it often pays to cut a run where it
/// need not be cut: into equal pieces, or so that the rest matches the rows that follow.
pub(super) fn shortest(dots: &[u8], bits: RunBits) -> Vec<Group> {
    let (ahead, longest) = (runs_ahead(dots), bits.longest());
    let fits = |pair: Pair, at: usize| match pair.on {
        0 => ahead[at].off >= pair.off,
        _ => ahead[at].off == pair.off && ahead[at].on >= pair.on,
    };
    // For each pixel, the bits that the rest of the glyph takes, and the group that starts it.
    let mut cost = vec![0; dots.len() + 1];
    let mut first = vec![None; dots.len() + 1];
    for start in (0..dots.len()).rev() {
        let here = ahead[start];
        let blank = (1..=here.off.min(longest.off)).map(|off| Pair { off, on: 0 });
        let most_on = if here.off <= longest.off { here.on.min(longest.on) } else { 0 };
        let inked = (1..=most_on).map(|on| Pair { off: here.off, on });
        cost[start] = usize::MAX;
        for pair in blank.chain(inked) {
            let (mut group, mut end) = (Group { pair, times: 0 }, start);
            while fits(pair, end) {
                group.times += 1;
                end += pair.off + pair.on;
                let total = bits.cost(group) + cost[end];
                if total < cost[start] {
                    (cost[start], first[start]) = (total, Some(group));
                }
            }
        }
    }
    let (mut groups, mut at) = (Vec::new(), 0);
    while let Some(group) = first[at] {
        groups.push(group);
        at += (group.pair.off + group.pair.on) * group.times;
    }
    groups
}

/// For each pixel, and for the end: how many are off from there, and how many are on after those.
fn runs_ahead(dots: &[u8]) -> Vec<Pair> {
    let mut ahead = vec![Pair { off: 0, on: 0 }; dots.len() + 1];
    for (at, &dot) in dots.iter().enumerate().rev() {
        let next = ahead[at + 1];
        ahead[at] = match (dot, next.off) {
            (0, _) => Pair { off: next.off + 1, on: next.on },
            (_, 0) => Pair { off: 0, on: next.on + 1 },
            _ => Pair { off: 0, on: 1 },
        };
    }
    ahead
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(groups: &[Group]) -> Vec<u8> {
        let once = |pair: Pair| [vec![0; pair.off], vec![1; pair.on]].concat();
        groups.iter().flat_map(|group| once(group.pair).repeat(group.times)).collect()
    }

    #[test]
    fn a_long_run_is_cut_into_equal_pieces() {
        let groups = shortest(&[1; 20], RunBits { off: 3, on: 3 });
        assert_eq!(groups, [Group { pair: Pair { off: 0, on: 5 }, times: 4 }]);
    }

    #[test]
    fn both_cuts_give_the_pixels_back_and_the_shortest_is_no_longer() {
        let mut random = fastrand::Rng::with_seed(1);
        for bits in (0..10).flat_map(|_| RunBits::all()) {
            let run = |_| vec![random.u8(0..2); [1, 2, 3, 9, 70][random.usize(0..5)]];
            let dots: Vec<u8> = (0..12).flat_map(run).collect();
            let cuts = [shortest(&dots, bits), greedy(&pairs(&dots), bits)];
            for groups in &cuts {
                assert_eq!(drawn(groups), dots);
                assert!(
                    groups.iter().all(|g| g.pair.off >> bits.off == 0 && g.pair.on >> bits.on == 0)
                );
            }
            let [best, quick] = cuts.map(|cut| cut.iter().map(|&g| bits.cost(g)).sum::<usize>());
            assert!(best <= quick);
        }
    }
}
