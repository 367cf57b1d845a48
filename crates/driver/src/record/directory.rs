//! Run directories: one checkpoint for each shard, written aside and renamed.
//!
//! A checkpoint is a whole, sealed snapshot of one process. So even where locks do not work, two copies of a
//! shard can only waste time: whichever snapshot is left is true.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::checkpoint::{self, Unreadable};
use super::{Header, Identity, Part};
use crate::found::Tally;
use crate::{Error, Shard};

const CURRENT: &str = "zcp";
const PREVIOUS: &str = "prev";
const LOCK: &str = "lock";
const ASIDE: &str = "tmp";

/// The checkpoints in a directory, by the name of the current one, which a crash may have removed.
pub(crate) fn checkpoints_in(directory: &Path) -> io::Result<BTreeSet<PathBuf>> {
    let mut paths = BTreeSet::new();
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        let is_shard = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("shard-"));
        if is_shard && path.extension().is_some_and(|extension| extension == CURRENT || extension == PREVIOUS) {
            paths.insert(path.with_extension(CURRENT));
        }
    }
    Ok(paths)
}

/// The checkpoint at `path`, or else the one before it. `warn` hears of each damaged file.
pub(crate) fn load_with_fallback(path: &Path, warn: &mut dyn FnMut(&Path, String)) -> Result<Option<Part>, Error> {
    for path in [path.to_owned(), path.with_extension(PREVIOUS)] {
        let bytes = match fs::read(&path) {
            Ok(bytes) => bytes,
            Err(error) if error.kind() == ErrorKind::NotFound => continue,
            Err(error) => return Err(Error::cannot("read", &path, error)),
        };
        let name = path.display();
        match checkpoint::decode(&bytes) {
            Ok(part) => return Ok(Some(part)),
            Err(Unreadable::Damaged(why)) => warn(&path, format!("{name} is damaged and does not count: {why}")),
            Err(Unreadable::Newer(version)) => {
                return Err(Error::BadInput(format!(
                    "{name} has format {version}, which needs a later release of zcp"
                )));
            }
        }
    }
    Ok(None)
}

/// One shard's files, locked for this process.
pub(crate) struct ShardStore {
    directory: PathBuf,
    path: PathBuf,
    /// Starts the names of the files that mark a stage with a hit. It depends on the identity.
    mark: String,
    _lock: File,
}

impl ShardStore {
    /// Takes the shard's place in the directory, and gives what it has done so far.
    pub(crate) fn open(
        directory: &Path,
        identity: &Identity,
        shard: Shard,
        warn: &mut dyn FnMut(String),
    ) -> Result<(Self, Option<Part>), Error> {
        if directory.is_file() {
            return Err(Error::BadInput(format!("{} is a file, not a run directory", directory.display())));
        }
        fs::create_dir_all(directory).map_err(|error| Error::cannot("create", directory, error))?;
        let path = directory.join(format!("shard-{}-of-{}.{CURRENT}", shard.index, shard.count));
        let _lock = lock(&path.with_extension(LOCK), shard)?;
        let stamp = crc32fast::hash(serde_json::to_string(identity).unwrap_or_default().as_bytes());
        let store = Self { directory: directory.into(), path, mark: format!("hit-{stamp:08X}-stage-"), _lock };

        let mut damaged = Vec::new();
        let own = load_with_fallback(&store.path, &mut |path, message| {
            damaged.push(path.to_owned());
            warn(message);
        })?;
        let sibling = if own.is_none() { store.any_sibling()? } else { None };
        let difference = own.iter().chain(&sibling).find_map(|part| part.header.identity.difference(identity));
        if let Some(difference) = difference {
            return Err(Error::BadInput(format!("{} holds {difference}: give another --out", directory.display())));
        }
        if let Some(other) = own.as_ref().map(|part| part.header.shard).filter(|&other| other != shard) {
            return Err(Error::BadInput(format!("{} holds shard {other}: restore its name", store.path.display())));
        }
        for path in damaged {
            // Its hits may still be of use to someone, and it must not become the fallback.
            let mut aside = path.clone().into_os_string();
            aside.push(".damaged");
            fs::rename(&path, aside).map_err(|error| Error::cannot("set aside", &path, error))?;
        }
        store.remove_unfinished_writes();
        Ok((store, own))
    }

    fn any_sibling(&self) -> Result<Option<Part>, Error> {
        let paths = checkpoints_in(&self.directory).map_err(|error| Error::cannot("read", &self.directory, error))?;
        paths.iter().find_map(|path| load_with_fallback(path, &mut |_, _| ()).transpose()).transpose()
    }

    fn remove_unfinished_writes(&self) {
        for path in fs::read_dir(&self.directory).into_iter().flatten().flatten().map(|entry| entry.path()) {
            let is_aside = path.extension().is_some_and(|extension| extension == ASIDE);
            if is_aside && path.with_extension("").with_extension(CURRENT) == self.path {
                let _ = fs::remove_file(path);
            }
        }
    }

    /// The text of a checkpoint. Making it needs the tally; writing it, which takes longer, does not.
    pub(crate) fn snapshot(header: &Header, tally: &Tally) -> String {
        checkpoint::encode(header, tally)
    }

    pub(crate) fn save(&self, snapshot: &str) -> Result<(), Error> {
        let aside = self.path.with_extension(format!("{}-{:08X}.{ASIDE}", std::process::id(), fastrand::u32(..)));
        self.replace_through(&aside, snapshot).map_err(|error| {
            let _ = fs::remove_file(&aside);
            Error::cannot("write the checkpoint", &self.path, error)
        })
    }

    fn replace_through(&self, aside: &Path, snapshot: &str) -> io::Result<()> {
        let mut file = File::create_new(aside)?;
        file.write_all(snapshot.as_bytes())?;
        file.sync_all()?;
        // The first checkpoint has none before it.
        let _ = fs::rename(&self.path, self.path.with_extension(PREVIOUS));
        fs::rename(aside, &self.path)
    }

    /// Leaves a finished shard as one file.
    pub(crate) fn drop_fallback(&self) {
        let _ = fs::remove_file(self.path.with_extension(PREVIOUS));
    }

    /// Tells the other shards that they need no narrower stage. Losing a mark only costs time.
    pub(crate) fn mark_hit(&self, stage: usize) {
        let _ = File::create(self.directory.join(format!("{}{stage}", self.mark)));
    }

    /// The first stage before this one in which some shard has a hit.
    pub(crate) fn hit_before(&self, stage: usize) -> Option<usize> {
        (0..stage).find(|stage| self.directory.join(format!("{}{stage}", self.mark)).exists())
    }
}

impl Drop for ShardStore {
    fn drop(&mut self) {
        let _ = fs::remove_file(self.path.with_extension(LOCK));
    }
}

fn lock(path: &Path, shard: Shard) -> Result<File, Error> {
    let file = File::create(path).map_err(|error| Error::cannot("create", path, error))?;
    match file.try_lock() {
        Ok(()) => {}
        Err(TryLockError::WouldBlock) => {
            let why = format!("shard {shard} is running already: another process holds {}", path.display());
            return Err(Error::BadInput(why));
        }
        // Some parallel file systems are mounted without locks.
        Err(TryLockError::Error(error)) => tracing::debug!("cannot lock {}: {error}", path.display()),
    }
    Ok(file)
}
