//! Keeps a stack of any depth in little space: repeats are counted, and the middle of what is left is dropped.

/// The longest cycle of frames that is seen to repeat.
const MAX_PERIOD: usize = 16;

/// A cycle is folded once it has gone on for so many frames. A short one may be only part of a longer.
const MIN_REPEATED: usize = 12;

/// The items that are kept at each end.
const INNERMOST: usize = 60;
const OUTERMOST: usize = 2 * MAX_PERIOD;

/// So many frames wait unfolded, so that an exception which is soon caught only has to list them.
const MAX_WAITING: usize = 1024;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct Frame {
    /// For the innermost frame of code that was interrupted, one more than the address of the instruction.
    pub return_address: usize,
    /// What a shared update frame has noted, or else zero. See `FrameRole::SharedUpdate`.
    pub thunks: u64,
}

/// A frame, and the return address of the one above it. That is zero for the innermost.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct Link {
    pub above: usize,
    pub frame: Frame,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Item {
    Link(Link),
    /// The `period` links before this come so many times in all.
    Repeat {
        period: usize,
        times: u64,
    },
    /// So many frames are left out.
    Gap(u64),
}

/// It is given the innermost frame first.
#[derive(Default)]
pub struct Trace {
    /// The first `filled` of these are not yet folded.
    waiting: Vec<Frame>,
    filled: usize,
    above: usize,
    items: Vec<Item>,
    /// While the last item is a repeat that may go on, how much of its next round has been seen.
    progress: Option<usize>,
}

impl Trace {
    #[inline(always)]
    pub fn clear(&mut self) {
        self.items.clear();
        (self.filled, self.above, self.progress) = (0, 0, None);
    }

    /// Where the next frames go, of which `commit` is then told the number. There is room for at least one.
    #[inline(always)]
    pub fn room(&mut self) -> &mut [Frame] {
        if self.filled == self.waiting.len() {
            self.make_room();
        }
        &mut self.waiting[self.filled..]
    }

    #[inline(always)]
    pub fn commit(&mut self, frames: usize) {
        self.filled += frames;
    }

    pub fn push(&mut self, frame: Frame) {
        self.room()[0] = frame;
        self.commit(1);
    }

    #[cold]
    fn make_room(&mut self) {
        if self.waiting.len() < MAX_WAITING {
            self.waiting.resize((2 * self.waiting.len()).max(16), Frame::default());
        } else {
            self.fold_waiting();
        }
    }

    fn fold_waiting(&mut self) {
        for index in 0..std::mem::take(&mut self.filled) {
            let frame = self.waiting[index];
            let above = std::mem::replace(&mut self.above, frame.return_address);
            self.fold(Link { above, frame });
        }
    }

    pub fn finish(mut self) -> Vec<Item> {
        self.fold_waiting();
        self.end_repeat();
        self.drop_middle();
        self.items
    }

    fn fold(&mut self, link: Link) {
        if let (Some(seen), [cycle @ .., Item::Repeat { period, times }]) = (&mut self.progress, &mut self.items[..])
            && cycle[cycle.len() - *period + *seen] == Item::Link(link)
        {
            *seen += 1;
            if *seen == *period {
                (*seen, *times) = (0, *times + 1);
            }
            return;
        }
        self.end_repeat();
        self.items.push(Item::Link(link));
        let length = self.items.len();
        for period in
            (1..=MAX_PERIOD.min(length / 2)).filter(|period| self.items[length - 1 - period] == Item::Link(link))
        {
            let times = MIN_REPEATED.div_ceil(period).max(2);
            let Some(rounds) = length.checked_sub(times * period).map(|start| &self.items[start..]) else { continue };
            if rounds.iter().zip(&rounds[period..]).all(|(item, later)| item == later && matches!(item, Item::Link(_)))
            {
                self.items.truncate(length - (times - 1) * period);
                self.items.push(Item::Repeat { period, times: times as u64 });
                self.progress = Some(0);
                return;
            }
        }
        if length > MAX_WAITING {
            self.drop_middle();
        }
    }

    /// Lists the round that was begun.
    fn end_repeat(&mut self) {
        if let (Some(seen), Some(&Item::Repeat { period, .. })) = (self.progress.take(), self.items.last()) {
            let start = self.items.len() - 1 - period;
            self.items.extend_from_within(start..start + seen);
        }
    }

    fn drop_middle(&mut self) {
        let Some(mut end) = self.items.len().checked_sub(OUTERMOST).filter(|end| *end > INNERMOST + 1) else { return };
        // A repeat goes with its links.
        let is_cut = |(index, item): (usize, &Item)| matches!(item, Item::Repeat { period, .. } if *period > index);
        end += self.items[end..].iter().enumerate().position(is_cut).map_or(0, |index| index + 1);
        let frames = self.items.drain(INNERMOST..end).map(|item| item.frames()).sum();
        self.items.insert(INNERMOST, Item::Gap(frames));
    }
}

impl Item {
    fn frames(self) -> u64 {
        match self {
            Item::Link(_) => 1,
            Item::Repeat { period, times } => period as u64 * (times - 1),
            Item::Gap(frames) => frames,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fold(addresses: &[usize]) -> Vec<Item> {
        let mut trace = Trace::default();
        addresses.iter().for_each(|&return_address| trace.push(Frame { return_address, thunks: 0 }));
        trace.finish()
    }

    #[test]
    fn a_cycle_with_a_repeat_inside_it_is_one_repeat() {
        let items = fold(&[1, 1, 2].repeat(5000));
        assert!(items.len() < 8 && items.contains(&Item::Repeat { period: 3, times: 4999 }), "{items:?}");
    }

    #[test]
    fn folding_keeps_the_depth_and_both_ends() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let mut addresses = Vec::new();
            for _ in 0..random.usize(..150) {
                let cycle: Vec<usize> = (0..random.usize(1..20)).map(|_| random.usize(1..4)).collect();
                addresses.extend(cycle.repeat(random.usize(1..20)));
            }
            let (items, mut unfolded) = (fold(&addresses), Vec::new());
            for item in &items {
                match *item {
                    Item::Link(link) => unfolded.push(Some(link.frame.return_address)),
                    Item::Repeat { period, .. } => {
                        (0..item.frames()).for_each(|_| unfolded.push(Some(unfolded[unfolded.len() - period].unwrap())))
                    }
                    Item::Gap(frames) => unfolded.extend((0..frames).map(|_| None)),
                }
            }
            assert!(items.len() <= INNERMOST + 1 + OUTERMOST);
            assert_eq!(unfolded.len(), addresses.len());
            assert!(unfolded.iter().zip(&addresses).all(|(kept, address)| kept.is_none_or(|kept| kept == *address)));
        }
    }
}
