//! The address space of a run. It is reserved at the start, and the kernel supplies pages as they are touched.

use crate::limits;
use crate::options::Options;
use crate::stop::Stop;

/// A multiple of every page size, and the alignment of every region.
const PAGE: usize = 64 << 10;
const HUGE_PAGE: usize = 2 << 20;

/// The nursery may grow to this, unless `-A` fixes its size.
const MAX_NURSERY: usize = (4 << 20) - SPARE;

/// Room for the largest object that is allocated in the nursery, and for the C library's frames on the stack.
const MIN_REGION: usize = 64 << 10;

/// What is never filled of a space, since the collector writes past the end of an object.
pub const SPARE: usize = 64;

#[derive(Clone, Copy, Default)]
pub struct Region {
    pub start: usize,
    pub size: usize,
}

/// In order of address: a guard, the stack, two old spaces, the nursery and two survivor spaces.
pub struct Memory {
    mapping: Region,
    pub stack: Region,
    pub old: [Region; 2],
    pub nursery: Region,
    pub survivors: [Region; 2],
    /// The most live data that the heap may hold.
    pub heap_limit: usize,
    /// The most that heap and stack may take together.
    pub total_limit: usize,
}

impl Region {
    pub fn end(self) -> usize {
        self.start + self.size
    }

    #[inline(always)]
    pub fn contains(self, address: usize) -> bool {
        address.wrapping_sub(self.start) < self.size
    }

    /// Gives the pages between two offsets back to the kernel. Nothing live may be there.
    pub unsafe fn release(self, from: usize, to: usize) {
        let from = from.next_multiple_of(HUGE_PAGE);
        self.advise(from, to.next_multiple_of(HUGE_PAGE), libc::MADV_DONTNEED);
    }

    unsafe fn advise(self, from: usize, to: usize, advice: i32) {
        if from < to.min(self.size) {
            libc::madvise((self.start + from) as *mut _, to.min(self.size) - from, advice);
        }
    }
}

impl Memory {
    /// Reserves as much as the options ask and the system allows.
    pub fn reserve(options: Options, largest_allocation: usize) -> Result<Memory, Stop> {
        let physical = limits::physical_memory();
        // Large objects and the host's own allocations need address space too.
        let mut budget = limits::spare_address_space().map_or(2 * physical, |spare| (spare / 4 * 3).min(2 * physical));
        while budget >= 16 * MIN_REGION {
            let nursery = options.nursery.unwrap_or(MAX_NURSERY).min(budget / 32).max(largest_allocation);
            let stack = options.stack_limit.unwrap_or(physical / 2).min(budget / 3);
            let heap_limit = options.heap_limit.unwrap_or(physical / 5 * 2).min(budget / 5);
            if let Some(memory) = Memory::map(stack, heap_limit, nursery, physical / 8 * 7) {
                return Ok(memory);
            }
            budget /= 2;
        }
        Err(Stop::HeapExhausted)
    }

    fn map(stack: usize, heap_limit: usize, nursery: usize, total_limit: usize) -> Option<Memory> {
        let round =
            |size: usize| size.max(MIN_REGION).next_multiple_of(if size > HUGE_PAGE { HUGE_PAGE } else { PAGE });
        let young = round(nursery.saturating_add(SPARE));
        // A major collection is due at an eighth over the limit, and the last minor one may promote all that is young.
        let old = round(heap_limit + heap_limit / 8 + 4 * young);
        let sizes = [round(stack), old, old, young, young, young];
        // Beside the guard and the alignment there is a spare page, as the collector reads past the end of an object.
        let size = 2 * PAGE + HUGE_PAGE + sizes.iter().sum::<usize>();
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping overlaps nothing.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), size, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
        if start == libc::MAP_FAILED {
            return None;
        }
        let mapping = Region { start: start as usize, size };
        let mut next = (mapping.start + PAGE + sizes[0]).next_multiple_of(HUGE_PAGE) - sizes[0];
        let [stack, old_a, old_b, nursery, survivors_a, survivors_b] = sizes.map(|size| {
            next += size;
            Region { start: next - size, size }
        });
        let memory = Memory {
            mapping,
            stack,
            old: [old_a, old_b],
            nursery,
            survivors: [survivors_a, survivors_b],
            heap_limit,
            total_limit,
        };
        // SAFETY: all these ranges are inside the new mapping, which is still unused.
        unsafe {
            // Huge pages make growth several times cheaper, but would make a small program large.
            stack.advise(0, stack.size.saturating_sub(HUGE_PAGE), libc::MADV_HUGEPAGE);
            memory.old.iter().for_each(|space| space.advise(HUGE_PAGE, space.size, libc::MADV_HUGEPAGE));
            (libc::mprotect(memory.guard().start as *mut _, PAGE, libc::PROT_NONE) == 0).then_some(memory)
        }
    }

    pub fn guard(&self) -> Region {
        Region { start: self.stack.start - PAGE, size: PAGE }
    }

    pub fn young(&self) -> Region {
        Region { start: self.nursery.start, size: 3 * self.nursery.size }
    }

    /// Room for a thunk that nothing reads. It is in no space, and the write barrier takes it for young.
    pub fn sink(&self) -> usize {
        self.young().end() + SPARE
    }

    /// Whether an object at this address needs remembering if it comes to point to a young one.
    pub fn is_old(&self, address: usize) -> bool {
        !self.young().contains(address) && address != self.sink()
    }

    /// Both generations.
    pub fn heap(&self) -> Region {
        Region { start: self.stack.end(), size: self.young().end() - self.stack.end() }
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        // SAFETY: the run that used the mapping is over.
        unsafe { libc::munmap(self.mapping.start as *mut _, self.mapping.size) };
    }
}
