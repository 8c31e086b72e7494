//! Replaces a file all at once. The command and the library both have this module.

use std::fs::{self, File, Permissions, TryLockError};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::time::Duration;

/// `path` changes only when all the bytes are written. It gets the permissions `mode`, less the umask.
pub fn replace(path: &Path, bytes: &[u8], mode: u32) -> io::Result<()> {
    // A device such as `/dev/null` must not be replaced.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, bytes);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    folder.metadata()?;
    let staged = tempfile::Builder::new().permissions(Permissions::from_mode(mode)).tempfile_in(folder)?;
    let (mut file, staged) = staged.into_parts();
    file.write_all(bytes)?;
    close_everywhere(file, &staged)?;
    Ok(staged.persist(path)?)
}

/// A child that another thread has just forked has a copy of `writer` until its `exec`, and Linux will not run a file
/// that is open for writing. A lock lasts as long as any copy, so this waits a little for one to go.
fn close_everywhere(writer: File, path: &Path) -> io::Result<()> {
    let _ = writer.try_lock();
    drop(writer);
    let reader = File::open(path)?;
    for _ in 0..1000 {
        let Err(TryLockError::WouldBlock) = reader.try_lock_shared() else { break };
        std::thread::sleep(Duration::from_millis(1));
    }
    Ok(())
}
