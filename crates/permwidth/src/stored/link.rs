//! The link: `key=value` pairs after the `#` of the page's address.

use super::packed::{pack, unpack};
use super::pinned::{Plain, Role};
use super::{Snapshot, Source, StoredError, checked_merges, one_based};
use crate::decomposition::Merge;
use crate::notation::{MAX_BYTES, Options, quoted};
use crate::{MAX_LENGTH, Permutation};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::str::FromStr;

/// The longest link that is written. Some browsers drop longer addresses.
pub const MAX_LINK_LENGTH: usize = 64_000;
/// A text or a list of merges stays legible up to this many characters, and is packed beyond.
const MAX_LEGIBLE: usize = 1_000;
/// No text this long packs into a link, so it need not be read to find out.
const MAX_PACKABLE: usize = 32 * MAX_LINK_LENGTH;
/// Far more than the page writes. Taking a key looks through them all.
const MAX_KEYS: usize = 100;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b'-').remove(b'.').remove(b'_').remove(b' ');

impl Snapshot {
    /// Opens a whole address, or the part from its `#` on.
    ///
    /// The texts are handed on unread, so that a mistake in one can be shown in its box. They are read,
    /// in O(n log n) time, only to check merges or to see that a text still has its pinned meaning.
    pub fn from_link(link: &str) -> Result<Self, StoredError> {
        if link.len() > MAX_BYTES {
            return Err(StoredError::TooLarge);
        }
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
        Keys::split(fragment).and_then(Keys::into_snapshot).map_err(StoredError::DamagedLink)
    }

    /// The part of the address after the `#`, at the cost of reading π and σ.
    ///
    /// The link pins what they mean, so that no later release reads them otherwise. Only where that
    /// would make it too long, as for `[1 .. 1000000]`, does it hold just the text as typed.
    pub fn to_link(&self) -> Result<String, StoredError> {
        let inputs = [("pi", Role::Pi, &self.pi), ("sigma", Role::Sigma, &self.sigma)];
        let (mut pinned, mut bare) = (Keys::default(), Keys::default());
        for (key, role, source) in inputs {
            let Some(source) = source else { continue };
            if source.text.len() > MAX_PACKABLE {
                return Err(StoredError::TooLongForLink);
            }
            // So many values cannot fit, and need not be written out to see that.
            let may_fit = |plain: &Plain| !matches!(plain, Plain::Values(values) if values.len() > MAX_LINK_LENGTH);
            let plain = role.meaning(source).filter(may_fit);
            let is_packed = bare.put_shortest(key, source, plain.as_ref());
            match plain {
                Some(plain) if !is_packed && !plain.is_fixed_by(source) => {
                    pinned.put_pinned(key, source, &plain)
                }
                plain => _ = pinned.put_shortest(key, source, plain.as_ref()),
            }
        }
        self.link_after(pinned).or_else(|_| self.link_after(bare))
    }

    /// The link, given the keys for π and σ.
    fn link_after(&self, mut keys: Keys) -> Result<String, StoredError> {
        keys.put("strategy", self.strategy.as_ref());
        keys.put("d", self.d);
        keys.put("r", self.r);
        keys.put("step", self.step);
        keys.put_merges(self.merges.as_deref())?;
        keys.0.extend_from_slice(&self.extra);
        let pair = |(key, value): &(String, String)| format!("{}={}", escape(key), escape(value));
        let link = keys.0.iter().map(pair).collect::<Vec<_>>().join("&");
        let fits = link.len() <= MAX_LINK_LENGTH && keys.0.len() <= MAX_KEYS;
        if fits { Ok(link) } else { Err(StoredError::TooLongForLink) }
    }
}

fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string().replace(' ', "+")
}

fn unescape(text: &str) -> String {
    percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned()
}

#[derive(Default)]
struct Keys(Vec<(String, String)>);

impl Keys {
    fn split(fragment: &str) -> Result<Self, String> {
        let pairs = fragment.split('&').filter(|pair| !pair.is_empty());
        if pairs.clone().nth(MAX_KEYS).is_some() {
            return Err(format!("it has more than {MAX_KEYS} keys"));
        }
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Ok(Self(pairs.map(|(key, value)| (unescape(key), unescape(value))).collect()))
    }

    fn into_snapshot(mut self) -> Result<Snapshot, String> {
        let pi = self.take_pinned("pi", Role::Pi)?;
        let check =
            |pairs| checked_merges(pairs, pi.as_ref().and_then(|pi| pi.read().ok()).as_ref());
        Ok(Snapshot {
            merges: self.take_merges()?.map(check).transpose()?,
            pi,
            sigma: self.take_pinned("sigma", Role::Sigma)?,
            strategy: self.take("strategy").filter(|name| !name.is_empty()),
            d: self.take_number("d")?,
            r: self.take_number("r")?,
            step: self.take_number("step")?,
            extra: self.0,
        })
    }

    /// The last value given for `key`, so that one can be overridden by typing on at the end.
    fn take(&mut self, key: &str) -> Option<String> {
        self.0.extract_if(.., |(name, _)| name == key).last().map(|(_, value)| value)
    }

    fn take_number<T: FromStr>(&mut self, key: &str) -> Result<Option<T>, String> {
        let value = self.take(key).filter(|value| !value.is_empty());
        let refusal = |value: &str| format!("{key} cannot be {}", quoted(value));
        value.map(|value| value.trim().parse().map_err(|_| refusal(&value))).transpose()
    }

    fn take_packed(&mut self, key: &str, most: usize) -> Result<Option<Vec<u32>>, String> {
        let numbers = self.take(key).map(|packed| unpack(&packed, most));
        numbers.transpose().map_err(|cause| format!("{key} {cause}"))
    }

    fn take_pinned(&mut self, key: &str, role: Role) -> Result<Option<Source>, String> {
        // A reading that only a later release knows costs the typed text, but not the link.
        let options = self.take(&format!("{key}-typed-as")).unwrap_or_default().parse().ok();
        let typed = self.take(&format!("{key}-typed")).zip(options);
        let typed = typed.map(|(text, options)| Source { text, options });
        Ok(self.take_source(key)?.map(|saved| role.restore(saved, typed)))
    }

    fn take_source(&mut self, key: &str) -> Result<Option<Source>, String> {
        let options = self.take(&format!("{key}-as")).unwrap_or_default().parse();
        let options = options.map_err(|error| format!("{key}-as names an {error}"))?;
        // It is taken even if the plain key wins, so that it is not handed on as an unknown key.
        let packed = self.take_packed(&format!("{key}64"), MAX_LENGTH)?;
        if let Some(text) = self.take(key) {
            return Ok(Some(Source { text, options }));
        }
        let permutation = packed.map(|values| Permutation::from_one_based(&values)).transpose();
        Ok(permutation.map_err(|error| format!("in {key}64, {error}"))?.as_ref().map(Source::from))
    }

    fn take_merges(&mut self) -> Result<Option<Vec<Merge>>, String> {
        let packed = self.take_packed("merges64", 2 * MAX_LENGTH)?;
        match (self.take("merges"), packed.as_deref().map(<[u32]>::as_chunks)) {
            (Some(list), _) => legible_merges(&list).map(Some),
            (None, Some((pairs, []))) => Ok(Some(pairs.to_vec())),
            (None, Some(_)) => Err("merges64 ends in half a merge".into()),
            (None, None) => Ok(None),
        }
    }

    fn put(&mut self, key: &str, value: Option<impl ToString>) {
        self.0.extend(value.map(|value| (key.to_owned(), value.to_string())));
    }

    fn put_text(&mut self, key: &str, source: &Source) {
        self.put(key, Some(&source.text));
        let chosen = Some(source.options).filter(|&options| options != Options::default());
        self.put(&format!("{key}-as"), chosen);
    }

    /// Puts the text, or its packed values if the text is long and they are shorter. Returns
    /// whether it was packed.
    fn put_shortest(&mut self, key: &str, source: &Source, plain: Option<&Plain>) -> bool {
        let legible_length = escape(&source.text).len();
        if let (true, Some(Plain::Values(values))) = (legible_length > MAX_LEGIBLE, plain) {
            let packed = pack(&values.values().iter().map(|v| v + 1).collect::<Vec<_>>());
            if packed.len() < legible_length {
                self.put(&format!("{key}64"), Some(packed));
                return true;
            }
        }
        self.put_text(key, source);
        false
    }

    fn put_pinned(&mut self, key: &str, typed: &Source, plain: &Plain) {
        match plain {
            Plain::Values(values) => _ = self.put_shortest(key, &values.into(), Some(plain)),
            Plain::Text(source) => self.put_text(key, source),
        }
        self.put_text(&format!("{key}-typed"), typed);
    }

    fn put_merges(&mut self, merges: Option<&[Merge]>) -> Result<(), StoredError> {
        let Some(merges) = merges else { return Ok(()) };
        if merges.len() > MAX_LINK_LENGTH {
            return Err(StoredError::TooLongForLink);
        }
        let pairs = one_based(merges);
        let legible = pairs.iter().map(|[a, b]| format!("{a}-{b}")).collect::<Vec<_>>().join(",");
        if legible.len() <= MAX_LEGIBLE {
            self.put("merges", Some(legible));
        } else {
            self.put("merges64", Some(pack(pairs.as_flattened())));
        }
        Ok(())
    }
}

fn legible_merges(list: &str) -> Result<Vec<Merge>, String> {
    let items = list.split(',').filter(|item| !item.is_empty());
    if items.clone().nth(MAX_LENGTH).is_some() {
        return Err("merges is past the limit on length".into());
    }
    let pair = |item: &str| {
        let (a, b) = item.split_once('-')?;
        Some([a.trim().parse().ok()?, b.trim().parse().ok()?])
    };
    let refusal = |merge, item| format!("merge {merge} is {}, not of the form 1-2", quoted(item));
    (1..).zip(items).map(|(merge, item)| pair(item).ok_or_else(|| refusal(merge, item))).collect()
}
