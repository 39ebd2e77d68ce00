//! The answers to subproblems solved so far, in bounded memory.

use super::splits::Part;
use hashbrown::HashTable;
use std::hash::{Hash, Hasher};

/// Answers are kept in two *generations*. When the young one is full it becomes the old one, whose
/// answers are dropped. It is full when its keys take this many bytes.
const KEY_BYTES: usize = 64 << 20;
/// It is also full at this many answers, past which its hash table would double. The table then
/// takes 13 MiB, or 33 MiB for counts.
const MOST_RECORDS: usize = 7 << 17;

/// An answer, and where its subproblem lies in [`Generation::keys`], so that no key allocates.
struct Record<T> {
    hash: u32,
    start: u32,
    length: u16,
    answer: T,
}

struct Generation<const WORDS: usize, T> {
    records: HashTable<Record<T>>,
    keys: Vec<Part<WORDS>>,
}

impl<const WORDS: usize, T> Generation<WORDS, T> {
    fn new() -> Self {
        Self { records: HashTable::new(), keys: vec![] }
    }

    #[inline]
    fn get(&self, hash: u32, parts: &[Part<WORDS>]) -> Option<&T> {
        let key = |record: &Record<T>| &self.keys[record.start as usize..][..record.length.into()];
        let found =
            self.records.find(spread(hash), |record| record.hash == hash && key(record) == parts);
        found.map(|record| &record.answer)
    }
}

/// The search finishes with one stretch of the merge tree before it moves to the next, so old
/// answers are seldom wanted again: only two generations are kept. Forgetting costs only time.
pub struct Memo<const WORDS: usize, T> {
    young: Generation<WORDS, T>,
    old: Generation<WORDS, T>,
    capacity: usize,
}

impl<const WORDS: usize, T> Memo<WORDS, T> {
    pub fn new() -> Self {
        Self::holding(KEY_BYTES / size_of::<Part<WORDS>>())
    }

    /// A memo whose generations hold `capacity` parts each.
    pub fn holding(capacity: usize) -> Self {
        Self { young: Generation::new(), old: Generation::new(), capacity }
    }

    #[inline]
    pub fn get(&self, parts: &[Part<WORDS>]) -> Option<&T> {
        let hash = hash_of(parts);
        self.young.get(hash, parts).or_else(|| self.old.get(hash, parts))
    }

    #[inline]
    pub fn insert(&mut self, parts: &[Part<WORDS>], answer: T) {
        let needed = self.young.keys.len() + parts.len();
        if needed > self.capacity || self.young.records.len() == MOST_RECORDS {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.records.clear();
            self.young.keys.clear();
        } else if needed > self.young.keys.capacity() {
            // Left to itself, the list would double from any size, and so might pass the capacity.
            self.young.keys.reserve_exact(
                needed.next_power_of_two().min(self.capacity) - self.young.keys.len(),
            );
        }
        let hash = hash_of(parts);
        let start = self.young.keys.len() as u32;
        self.young.keys.extend_from_slice(parts);
        let record = Record { hash, start, length: parts.len() as u16, answer };
        self.young.records.insert_unique(spread(hash), record, |record| spread(record.hash));
    }
}

#[inline]
fn hash_of<const WORDS: usize>(parts: &[Part<WORDS>]) -> u32 {
    let mut hasher = rustc_hash::FxHasher::default();
    Part::hash_slice(parts, &mut hasher);
    hasher.finish() as u32
}

/// The table reads the low bits of a hash and its highest ones.
#[inline]
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
