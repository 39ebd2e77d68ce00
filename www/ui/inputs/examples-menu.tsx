import type { JSX } from "preact";
import { Menu, MenuItem } from "../controls/menu";
import { EXAMPLES, openExample } from "./examples";
import { GrownExamples } from "./grown-examples";

export function ExamplesMenu(): JSX.Element {
  return (
    <Menu label="Examples">
      <GrownExamples />
      {EXAMPLES.map((example) => (
        <MenuItem
          key={example.label}
          label={example.label}
          hint={example.hint}
          onClick={() => openExample(example)}
        />
      ))}
    </Menu>
  );
}
