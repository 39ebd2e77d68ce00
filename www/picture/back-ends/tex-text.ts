// Text for pdflatex, in ASCII and with no package loaded.

const MATHEMATICS: Record<string, string> = {
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
  "{": "\\{",
  "}": "\\}",
  π: "\\pi",
  σ: "\\sigma",
  ℓ: "\\ell",
  Δ: "\\Delta",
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
  á: "\\'a",
  é: "\\'e",
  ő: "\\H{o}",
};

function escapeCharacter(character: string): string {
  const symbol = MATHEMATICS[character];
  if (symbol) return `$${symbol}$`;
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
