//! Tells the build script of `stgc` where the library's source is, so that it can compile and embed it.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::metadata=library={}/library", env!("CARGO_MANIFEST_DIR"));
}
