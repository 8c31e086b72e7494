//! Tests of the derivations. Those of the command, and of the STG rules against the reference machine, are in `stgc`.

#![cfg(test)]

mod agreement;
mod errors;
mod notation;
mod papers;
mod random_rules;
mod scale;
mod snapshots;
mod subject;
