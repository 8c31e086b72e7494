//! Borrows `SIGSEGV` from the process for as long as any run lasts.
//!
//! A process has one handler, so this is the only state that runs share. The process may have a use of its own for
//! faults: those go on to its handler, which is put back after the last run.

use std::ffi::{c_int, c_void};
use std::mem::{transmute, zeroed};
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, PoisonError};

type Handler = unsafe extern "C" fn(c_int, *mut libc::siginfo_t, *mut c_void);

struct Loan {
    runs: usize,
    previous: Option<libc::sigaction>,
}

static LOAN: Mutex<Loan> = Mutex::new(Loan { runs: 0, previous: None });

/// The function of `Loan::previous`, since a handler cannot take the lock.
static PREVIOUS: AtomicUsize = AtomicUsize::new(libc::SIG_DFL);

/// One run's share in the loan.
pub struct Installed {
    handler: libc::sighandler_t,
    /// The signals that the thread had blocked.
    mask: libc::sigset_t,
}

pub unsafe fn install(handler: Handler) -> Installed {
    let mut loan = LOAN.lock().unwrap_or_else(PoisonError::into_inner);
    let (current, mut ours): (_, libc::sigaction) = (current(), zeroed());
    (ours.sa_sigaction, ours.sa_flags) = (handler as usize, libc::SA_SIGINFO | libc::SA_ONSTACK);
    if current.sa_sigaction != ours.sa_sigaction {
        loan.previous = Some(current);
        PREVIOUS.store(current.sa_sigaction, SeqCst);
        libc::sigaction(libc::SIGSEGV, &ours, null_mut());
    }
    loan.runs += 1;
    // A server may block every signal in its threads, and a fault whose signal is blocked kills the process.
    let (mut faults, mut mask) = (zeroed(), zeroed());
    libc::sigaddset(&mut faults, libc::SIGSEGV);
    libc::pthread_sigmask(libc::SIG_UNBLOCK, &faults, &mut mask);
    Installed { handler: ours.sa_sigaction, mask }
}

impl Drop for Installed {
    fn drop(&mut self) {
        // SAFETY: it only reads the mask, which the kernel gave.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.mask, null_mut()) };
        let mut loan = LOAN.lock().unwrap_or_else(PoisonError::into_inner);
        loan.runs -= 1;
        // A handler that the process has set in the meantime stays.
        if let Some(previous) = loan.previous.filter(|_| loan.runs == 0 && current().sa_sigaction == self.handler) {
            // SAFETY: the kernel gave this action, and no run needs ours any more.
            unsafe { libc::sigaction(libc::SIGSEGV, &previous, null_mut()) };
        }
    }
}

fn current() -> libc::sigaction {
    // SAFETY: zeros are a valid `sigaction`, and the call writes only to the local.
    unsafe {
        let mut action = zeroed();
        libc::sigaction(libc::SIGSEGV, null(), &mut action);
        action
    }
}

/// Does with a signal what the process would have done.
pub unsafe fn pass_on(signal: c_int, info: *mut libc::siginfo_t, registers: *mut c_void) {
    match PREVIOUS.load(SeqCst) {
        libc::SIG_DFL | libc::SIG_IGN => {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
        // The kernel too passes all three in registers, whether or not the handler has asked for the last two.
        previous => transmute::<usize, Handler>(previous)(signal, info, registers),
    }
}
