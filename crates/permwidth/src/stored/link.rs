//! The link: `key=value` pairs after the `#` of the page's address.

use super::packed::{pack, unpack};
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
    /// The texts are handed on unread, so that a mistake in one can be shown in its box. Only if
    /// there are merges is π read, to check them, in O(n log n) time.
    pub fn from_link(link: &str) -> Result<Self, StoredError> {
        if link.len() > MAX_BYTES {
            return Err(StoredError::TooLarge);
        }
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment);
        Keys::split(fragment).and_then(Keys::into_snapshot).map_err(StoredError::DamagedLink)
    }

    /// The part of the address after the `#`. A long text is read, to see whether it can be packed.
    pub fn to_link(&self) -> Result<String, StoredError> {
        let mut keys = Keys::default();
        keys.put_source("pi", self.pi.as_ref(), Source::as_plain_text)?;
        keys.put_source("sigma", self.sigma.as_ref(), Source::as_plain_pattern)?;
        keys.put("strategy", self.strategy.as_ref());
        keys.put("d", self.d);
        keys.put("r", self.r);
        keys.put("step", self.step);
        keys.put_merges(self.merges.as_deref())?;
        keys.0.extend_from_slice(&self.extra);
        let pair = |(key, value): &(String, String)| format!("{}={}", escape(key), escape(value));
        let link = keys.0.iter().map(pair).collect::<Vec<_>>().join("&");
        if link.len() > MAX_LINK_LENGTH { Err(StoredError::TooLongForLink) } else { Ok(link) }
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
        let pi = self.take_source("pi")?;
        let check =
            |pairs| checked_merges(pairs, pi.as_ref().and_then(|pi| pi.read().ok()).as_ref());
        Ok(Snapshot {
            merges: self.take_merges()?.map(check).transpose()?,
            pi,
            sigma: self.take_source("sigma")?,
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

    /// A long text is packed if `values` can give all that it means.
    fn put_source(
        &mut self,
        key: &str,
        source: Option<&Source>,
        values: fn(&Source) -> Option<Permutation>,
    ) -> Result<(), StoredError> {
        let Some(source) = source else { return Ok(()) };
        if source.text.len() > MAX_PACKABLE {
            return Err(StoredError::TooLongForLink);
        }
        let legible_length = escape(&source.text).len();
        let packed = (legible_length > MAX_LEGIBLE).then(|| values(source)).flatten();
        let packed = packed.map(|pi| pack(&pi.values().iter().map(|v| v + 1).collect::<Vec<_>>()));
        if let Some(packed) = packed.filter(|packed| packed.len() < legible_length) {
            self.put(&format!("{key}64"), Some(packed));
        } else {
            self.put(key, Some(&source.text));
            let chosen = Some(source.options).filter(|&options| options != Options::default());
            self.put(&format!("{key}-as"), chosen);
        }
        Ok(())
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
