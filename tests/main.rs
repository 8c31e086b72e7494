//! Tests of `stgc` as its users run it. `programs` says how to add a test program.

#![cfg(test)]

mod command;
mod damage;
mod differential;
mod input;
mod optimiser;
mod programs;
mod scale;
mod space;
mod tutorials;
