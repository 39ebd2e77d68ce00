//! The words that may stand among the entries.
//!
//! Only known names are let through: `sorted([2, 1])` and `randperm(21)` do not mean 21.

const LISTS: &str = "any array asarray aslist association binom c deque dict fromlist index \
    intarray intarrayof list listof matrix new of permlist seq series \
    tensor topermutation transformation tuple vec vec::from vecsmall vector word";
const NUMBER_TYPES: &str = "decimal double float int integer long uint";
const KEYWORDS: &str = "device dtype grad_fn length name requires_grad shape";
const MISSING: &str = "inf infinity missing n/a na nan nil none null undefined";

/// What a name in front of a bracket says about the contents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrapper {
    /// A list or an array of some language.
    List,
    /// The type of the entries, as in `np.int64(3)`.
    NumberType,
    /// Permuta's and Maple's.
    Perm,
    /// SymPy's and Sage's.
    Permutation,
    /// Sage's.
    GroupElement,
    /// SymPy's.
    Cycle,
    /// Mathematica's.
    Cycles,
}

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

pub fn wrapper(word: &str) -> Option<Wrapper> {
    let name = word.rsplit(['.', '\\']).next()?;
    let unsized_name = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let kinds = [
        (unsized_name, NUMBER_TYPES, Wrapper::NumberType),
        (name, LISTS, Wrapper::List),
        (name, "perm", Wrapper::Perm),
        (name, "permutation", Wrapper::Permutation),
        (name, "permutationgroupelement", Wrapper::GroupElement),
        (name, "cycle", Wrapper::Cycle),
        (name, "cycles", Wrapper::Cycles),
    ];
    kinds.into_iter().find(|(name, list, _)| is_among(name, list)).map(|(.., kind)| kind)
}

/// Whether `word` names an argument that has no bearing on the entries.
pub fn is_keyword(word: &str) -> bool {
    is_among(word, KEYWORDS)
}

/// Whether `word` is what a tool prints where it has no number: NaN, NA, `#DIV/0`, `####`.
pub fn is_missing(word: &str) -> bool {
    let is_formula_error = |code: &str| {
        code.len() > 2 && code.starts_with(char::is_uppercase) && !code.contains(char::is_lowercase)
    };
    is_among(word.trim_start_matches(['-', '+']), MISSING)
        || word.strip_prefix('#').is_some_and(is_formula_error)
        || word.len() > 1 && word.bytes().all(|byte| byte == b'#')
}

pub fn is_count(word: &str) -> bool {
    is_among(word, "n length size")
}
