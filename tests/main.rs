//! Tests of `stgc` as its users run it. `programs` says how to add a test program.

#![cfg(test)]

mod browser;
mod chart;
mod command;
mod damage;
mod derive;
mod differential;
mod example;
mod hosting;
mod input;
mod library;
mod optimiser;
mod pipelines;
mod profiling;
mod programs;
mod scale;
mod space;
mod terminal;
mod trace;
mod tutorials;
