import "./export.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { oneFilePageUrl } from "#host";
import { Menu, MenuItem } from "../../parts/controls/menu";
import { plot } from "../../state/plot";
import { EmbedDialog } from "./embed-dialog";
import { FigureDialog } from "./figure-dialog";
import { downloadOfflinePage } from "./offline-page";
import { saveRun } from "./saved-run";

export function ExportMenu(): JSX.Element {
  const [dialog, setDialog] = useState<"figure" | "embed">();
  // A dialog gives the focus back to where it found it, so it waits for the menu to close.
  const open = (which: typeof dialog) => (): void => {
    setTimeout(() => setDialog(which));
  };
  const close = (): void => setDialog(undefined);
  const showsRun = !plot.ownPicture.value;
  const offlinePage = oneFilePageUrl;
  return (
    <>
      <Menu label="Export">
        <MenuItem
          label={showsRun ? "Figure or slides…" : "Figure…"}
          hint={showsRun ? "SVG, PNG, TikZ, Beamer or an animated GIF" : "SVG, PNG or TikZ"}
          onClick={open("figure")}
        />
        {showsRun && (
          <>
            <MenuItem
              label="Embed…"
              hint="The live picture, in your web page"
              onClick={open("embed")}
            />
            <MenuItem
              label="Save the run"
              hint="A JSON file, to open or verify"
              onClick={saveRun}
            />
          </>
        )}
        {offlinePage && (
          <MenuItem
            label="Offline page"
            hint="All of permwidth in one HTML file"
            onClick={() => downloadOfflinePage(offlinePage)}
          />
        )}
      </Menu>
      {dialog === "figure" && <FigureDialog onClose={close} />}
      {dialog === "embed" && <EmbedDialog onClose={close} />}
    </>
  );
}
