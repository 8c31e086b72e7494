//! Tells the build script of `stgc` where this source is, so that it can compile the runtime for executables.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::metadata=source={}", env!("CARGO_MANIFEST_DIR"));
}
