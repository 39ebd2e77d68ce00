// Text for pdflatex, in ASCII and with no package loaded.

const MATHEMATICS: Record<string, string> = {
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
  "{": "\\{",
  "}": "\\}",
  ℓ: "\\ell",
  Δ: "\\Delta",
  Θ: "\\Theta",
  Ω: "\\Omega",
  "∞": "\\infty",
  "∈": "\\in",
  "⊆": "\\subseteq",
  "≈": "\\approx",
  "⇒": "\\Rightarrow",
  "′": "'",
  "²": "^2",
  "×": "\\times",
  "−": "-",
  "·": "\\cdot",
  "≤": "\\le",
  "≥": "\\ge",
  "≠": "\\ne",
  "←": "\\leftarrow",
  "→": "\\rightarrow",
  "⊕": "\\oplus",
  "⊖": "\\ominus",
  "✓": "\\surd",
  "√": "\\surd",
};

const PUNCTUATION: Record<string, string> = {
  "^": "\\^{}",
  "~": "\\~{}",
  '"': "''",
  "`": "{`}",
  "‘": "{`}",
  "’": "'",
  "“": "{``}",
  "”": "''",
  "–": "--",
  "—": "---",
  "…": "\\dots{}",
  ß: "\\ss{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  æ: "\\ae{}",
  ł: "\\l{}",
  Ł: "\\L{}",
};

/** TeX's command for each combining accent. */
const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
};

/** From α on, in the order of Unicode. */
const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega".split(
    " ",
  );

function escapeCharacter(character: string): string {
  const greek = GREEK[(character.codePointAt(0) ?? 0) - "α".charCodeAt(0)];
  const symbol = greek ? `\\${greek}` : MATHEMATICS[character];
  if (symbol) return `$${symbol}$`;
  const [, letter, accent = ""] = /^([a-zA-Z])(.)$/.exec(character.normalize("NFD")) ?? [];
  if (ACCENTS[accent]) return `\\${ACCENTS[accent]}{${letter}}`;
  if ("#$%&_".includes(character)) return `\\${character}`;
  if (character === "\u00a0") return "~";
  if (/\s/.test(character)) return " ";
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return PUNCTUATION[character] ?? (/[!-~]/.test(character) ? character : `(U+${code})`);
}

/** No character keeps a meaning to TeX. One that it could not set is written as its code point. */
export function escapeTex(text: string): string {
  return Array.from(text, escapeCharacter).join("");
}

export function texComment(...lines: string[]): string {
  return lines.map((line) => `% ${line.replace(/[^ -~]/g, "?")}`).join("\n");
}
