//! Samples where the program is, for `+RTS -p`, and lets a run that is profiled end in good order when it is told to.
//!
//! The clocks of processor time only tick a few hundred times a second. So the timer goes by the wall, and each sample
//! weighs what its thread has used since the last. The signal carries the address of its run's state.

use std::ffi::{c_int, c_void};
use std::mem::zeroed;
use std::ptr::{null, null_mut};
use std::rc::Rc;
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use super::arch;
use super::inspect::{Search, Stack};
use crate::insight::map::Map;
use crate::insight::time::TimeProfile;
use crate::insight::trace::Link;
use crate::layout::Context;
use crate::stop::Stop;

const INTERVAL: libc::timespec = libc::timespec { tv_sec: 0, tv_nsec: 1_000_000 };

/// The handler cannot allocate, so its table has a fixed size. What finds no room nearby is put down to no line.
const BUCKETS: usize = 1 << 16;
const MAX_PROBES: usize = 64;

/// The signal that has told the process to end, or zero. Only a run that is the whole process is profiled.
static ENDING: AtomicI32 = AtomicI32::new(0);

pub struct Sampler {
    timer: c_int,
    state: *mut State,
}

struct State {
    context: *mut Context,
    map: Rc<Map>,
    stack: Stack,
    search: Search,
    /// The thread's processor time at the last sample.
    clock: u64,
    profile: TimeProfile,
    has_ended_run: bool,
}

impl Sampler {
    /// Samples this thread. `finish` must follow while the program's memory is still there.
    pub unsafe fn start(context: *mut Context, map: Rc<Map>, stack: Stack) -> Result<Sampler, Stop> {
        let profile = TimeProfile { links: vec![Default::default(); BUCKETS], ..TimeProfile::default() };
        let state =
            State { context, map, stack, search: Search::default(), clock: clock(), profile, has_ended_run: false };
        let mut sampler = Sampler { timer: 0, state: Box::into_raw(Box::new(state)) };
        handle(libc::SIGPROF, on_tick as *const () as usize, libc::SA_SIGINFO);
        for signal in [libc::SIGINT, libc::SIGTERM] {
            // A second such signal ends a program that only waits, and so never takes the first.
            if handle(signal, on_ending as *const () as usize, libc::SA_RESETHAND) == libc::SIG_IGN {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
        let mut event: libc::sigevent = zeroed();
        (event.sigev_notify, event.sigev_signo) = (libc::SIGEV_THREAD_ID, libc::SIGPROF);
        event.sigev_notify_thread_id = libc::syscall(libc::SYS_gettid) as c_int;
        event.sigev_value.sival_ptr = sampler.state.cast();
        // Older C libraries have these in a library of their own.
        let times = libc::itimerspec { it_interval: INTERVAL, it_value: INTERVAL };
        if libc::syscall(libc::SYS_timer_create, libc::CLOCK_MONOTONIC, &event, &mut sampler.timer) != 0
            || libc::syscall(libc::SYS_timer_settime, sampler.timer, 0, &times, null::<c_void>()) != 0
        {
            return Err(Stop::System(format!(
                "cannot start the profiler's timer: {}",
                std::io::Error::last_os_error()
            )));
        }
        Ok(sampler)
    }

    /// Also gives how the run has ended, if a signal has ended it.
    pub unsafe fn finish(self) -> (TimeProfile, Option<Stop>) {
        libc::syscall(libc::SYS_timer_delete, self.timer);
        // That also drops a signal that is on its way.
        libc::signal(libc::SIGPROF, libc::SIG_IGN);
        let State { mut profile, has_ended_run, .. } = *Box::from_raw(self.state);
        profile.links.retain(|(_, time)| *time > 0);
        (profile, has_ended_run.then(|| Stop::Exit(128 + ENDING.load(Relaxed) as u8)))
    }
}

/// Gives the handler that there was.
unsafe fn handle(signal: c_int, handler: usize, flags: c_int) -> usize {
    let (mut action, mut previous): (libc::sigaction, libc::sigaction) = (zeroed(), zeroed());
    (action.sa_sigaction, action.sa_flags) = (handler, flags | libc::SA_ONSTACK | libc::SA_RESTART);
    libc::sigaction(signal, &action, &mut previous);
    previous.sa_sigaction
}

unsafe fn clock() -> u64 {
    let mut time: libc::timespec = zeroed();
    libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time);
    time.tv_sec as u64 * 1_000_000_000 + time.tv_nsec as u64
}

extern "C" fn on_ending(signal: c_int) {
    ENDING.store(signal, Relaxed);
}

unsafe extern "C" fn on_tick(_: c_int, info: *mut libc::siginfo_t, saved: *mut c_void) {
    let state =
        if (*info).si_code == libc::SI_TIMER { (*info).si_value().sival_ptr.cast() } else { null_mut::<State>() };
    let Some(state) = state.as_mut() else { return };
    let (registers, context, time) = (arch::interrupted(&*saved.cast()), state.context, clock() - state.clock);
    let is_compiled = state.stack.region.contains(registers.stack_pointer);
    if is_compiled && ENDING.load(Relaxed) != 0 {
        state.has_ended_run = true;
        return arch::resume_in_host(&mut *saved.cast(), (*context).host_stack);
    }
    state.profile.samples += 1;
    if (*context).is_collecting {
        state.profile.collecting += time;
    } else {
        let mut frames = match is_compiled {
            true => state.stack.frames_at(registers, &state.map),
            false => state.stack.frames((*context).frame_pointer),
        };
        let link = state.search.innermost(&mut frames, &state.map);
        let hash = (link.above ^ link.frame.return_address.rotate_left(20) ^ link.frame.thunks as usize)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let links = &mut state.profile.links;
        let mut probes = (0..MAX_PROBES).map(|probe| 1 + ((hash >> 32) + probe) % (BUCKETS - 1));
        let bucket = probes.find(|bucket| links[*bucket].0 == link || links[*bucket].1 == 0).unwrap_or(0);
        links[bucket] = (if bucket == 0 { Link::default() } else { link }, links[bucket].1 + time);
    }
    state.clock = clock();
}
