import { type ComponentChildren, Fragment, type JSX } from "preact";
import { customProperty } from "../../picture/palette";
import type { Phrase, Words } from "../../picture/words";
import { wordsOf } from "../../stories/prose";
import { pointing } from "./pointing";
import { Term } from "./term";

function Part({ phrase }: { phrase: Phrase }): ComponentChildren {
  const { text, role, label, term, isStrong, isItalic, isRaised } = phrase;
  const style = role && { "--hue": `var(${customProperty(role)})` };
  // A rectangle's name is drawn like its tag in the plot: solid, if it has a colour.
  if (label !== undefined)
    return (
      <span class="name" data-hue={role} style={style} {...pointing(label)}>
        {text}
      </span>
    );
  let part: ComponentChildren = term ? <Term of={term}>{text}</Term> : text;
  if (isItalic) part = <i>{part}</i>;
  if (isRaised) part = <sup>{part}</sup>;
  return role || isStrong ? (
    <b data-hue={role} style={style}>
      {part}
    </b>
  ) : (
    part
  );
}

export function Sentence({ of }: { of: Words }): JSX.Element {
  return (
    <>
      {of.map((phrase, index) => (
        <Fragment key={index}>
          {phrase.startsLine && <br />}
          <Part phrase={phrase} />
        </Fragment>
      ))}
    </>
  );
}

/** Words in the markup of the lessons and the proofs. */
export function Prose({ of }: { of: string }): JSX.Element {
  return <Sentence of={wordsOf(of)} />;
}
