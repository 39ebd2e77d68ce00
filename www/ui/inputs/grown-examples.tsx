// Examples of a chosen length: one that avoids the present σ, a random one, and one of a given width.
import "./grown-examples.css";
import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { number, plural } from "../../picture/format";
import { notices } from "../../state/notices";
import { compute } from "../../worker/pool";
import { inputs } from "../page";
import { openMade } from "./examples";

const LENGTHS = [20, 100, 500, 2000];
const WIDTHS = [1, 2, 3, 4, 5, 6];
/** A longer one takes too long to grow. */
const LONGEST_OF_A_WIDTH = 100;
const GROWING_SECONDS = 30;
/** From this length on, growing takes long enough to be worth a word. */
const SLOW_LENGTH = 500;

const newSeed = (): number => Math.floor(Math.random() * 2 ** 32);

async function avoider(length: number): Promise<{ text: string }> {
  const patterns = inputs.sigma.patterns.peek();
  if (!patterns) throw new Error("give a pattern σ first");
  if (length >= SLOW_LENGTH) notices.note(`Growing ${number(length)} points that avoid σ…`);
  const text = await compute("avoider", [patterns, length, newSeed(), GROWING_SECONDS]);
  notices.dismiss();
  return { text };
}

function random(length: number): Promise<{ text: string }> {
  return compute("generate", [{ kind: "random", length, seed: newSeed() }]);
}

interface RowProps {
  label: string;
  hint: ComponentChildren;
  /** A button for each. */
  numbers: readonly number[];
  titleOf(chosen: number): string;
  isPossible?(chosen: number): boolean;
  make(chosen: number): Promise<{ text: string }>;
}

function Row({ label, hint, numbers, titleOf, isPossible, make }: RowProps): JSX.Element {
  return (
    <fieldset class="menu-lengths" aria-label={label}>
      <span>
        {label} <small class="hint">{hint}</small>
      </span>
      {numbers.map((chosen) => (
        <button
          key={chosen}
          type="button"
          class="menu-item"
          title={titleOf(chosen)}
          disabled={isPossible?.(chosen) === false}
          onClick={() => openMade(make(chosen))}
        >
          {number(chosen)}
        </button>
      ))}
    </fieldset>
  );
}

/** The length for "One of a given width". It outlasts the menu, and is 0 while its box is invalid. */
const chosenLength = signal(40);

function Widths(): JSX.Element {
  const length = chosenLength.value;
  const choose = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    chosenLength.value = box.validity.valid ? box.valueAsNumber : 0;
  };
  const hint = (
    <label>
      with{" "}
      <input
        type="number"
        class="field"
        required
        min={1}
        max={LONGEST_OF_A_WIDTH}
        defaultValue={length || ""}
        title={`1 to ${LONGEST_OF_A_WIDTH}`}
        onInput={choose}
      />{" "}
      points
    </label>
  );
  return (
    <Row
      label="One of a given width"
      hint={hint}
      numbers={WIDTHS}
      titleOf={(width) => `Width ${width}`}
      isPossible={(width) => width * width <= length}
      make={async (width) => ({
        text: await compute("exampleOfWidth", [length, width, newSeed()]),
      })}
    />
  );
}

export function GrownExamples(): JSX.Element {
  const lengths = { numbers: LENGTHS, titleOf: (length: number) => plural(length, "point") };
  return (
    <>
      <Row
        label="One that avoids σ"
        hint="Choose its length. It is random, but not uniformly."
        make={avoider}
        {...lengths}
      />
      <Row label="A random one" hint="Choose its length" make={random} {...lengths} />
      <Widths />
    </>
  );
}
