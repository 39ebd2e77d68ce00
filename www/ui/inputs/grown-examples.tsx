// Examples of a chosen length: one that avoids the present σ, a random one, and one of a given width.
import "./grown-examples.css";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { number } from "../../picture/format";
import { notices } from "../../state/notices";
import { compute } from "../../worker/pool";
import { inputs, store } from "../page";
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

function open(making: Promise<{ text: string }>): Promise<void> {
  return openMade(making, { sigma: store.view.peek().sigma }).catch((error) =>
    notices.report("No example was made", error),
  );
}

function Lengths(props: { label: string; hint: string; make: typeof random }): JSX.Element {
  return (
    <fieldset class="menu-lengths" aria-label={props.label}>
      <span>
        {props.label} <small>{props.hint}</small>
      </span>
      {LENGTHS.map((length) => (
        <button
          key={length}
          type="button"
          class="menu-item"
          title={`${number(length)} points`}
          onClick={() => open(props.make(length))}
        >
          {number(length)}
        </button>
      ))}
    </fieldset>
  );
}

/** It is kept while the menu is closed. While the box holds no length it is 0, and no width is offered. */
const chosenLength = signal(40);

function Widths(): JSX.Element {
  const length = chosenLength.value;
  const choose = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    chosenLength.value = box.validity.valid ? box.valueAsNumber : 0;
  };
  const make = (width: number): Promise<void> =>
    open(compute("exampleOfWidth", [length, width, newSeed()]).then((text) => ({ text })));
  return (
    <fieldset class="menu-lengths" aria-label="One of a given width">
      <span>
        One of width
        <small>
          <label>
            with{" "}
            <input
              type="number"
              required
              min={1}
              max={LONGEST_OF_A_WIDTH}
              defaultValue={length || ""}
              title={`1 to ${LONGEST_OF_A_WIDTH}`}
              onInput={choose}
            />{" "}
            points
          </label>
        </small>
      </span>
      {WIDTHS.map((width) => (
        <button
          key={width}
          type="button"
          class="menu-item"
          title={`Width ${width}`}
          disabled={width * width > length}
          onClick={() => make(width)}
        >
          {width}
        </button>
      ))}
    </fieldset>
  );
}

export function GrownExamples(): JSX.Element {
  return (
    <>
      <Lengths label="One that avoids σ" hint="Grown at random, not uniformly" make={avoider} />
      <Lengths label="A random one" hint="Compare their widths" make={random} />
      <Widths />
    </>
  );
}
