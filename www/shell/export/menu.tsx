import { downloadAddress } from "../../state/deliver";
import { notices } from "../../state/notices";
import "./export.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { oneFilePageUrl } from "#host";
import { Menu, MenuItem } from "../../ui/controls/menu";
import { show } from "../../ui/page";
import { Dialog } from "./dialog";
import { EmbedDialog, OFFLINE_PAGE } from "./embed-dialog";
import { FigureDialog } from "./figure-dialog";
import { saveRun } from "./saved-run";

function downloadOfflinePage(address: string): void {
  downloadAddress(address, OFFLINE_PAGE);
  notices.note(`Open ${OFFLINE_PAGE} in any browser. It needs no network.`);
}

/** The build puts the notices in the page. */
function Licences({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Licences" onClose={onClose}>
      <pre class="licences">{document.getElementById("notices")?.textContent}</pre>
    </Dialog>
  );
}

const DIALOGS = { figure: FigureDialog, embed: EmbedDialog, licences: Licences };

export function ExportMenu(): JSX.Element {
  const [chosen, setChosen] = useState<keyof typeof DIALOGS>();
  // A dialog gives the focus back to where it found it, so it waits for the menu to close.
  const open = (which: typeof chosen) => (): void => {
    setTimeout(() => setChosen(which));
  };
  const Chosen = chosen && DIALOGS[chosen];
  const offlinePage = oneFilePageUrl;
  return (
    <>
      <Menu label="Export">
        {show.story.value && (
          <>
            <MenuItem
              label="Figure or slides…"
              hint="SVG, PNG, TikZ, Beamer or an animated GIF"
              onClick={open("figure")}
            />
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
        <MenuItem
          label="Licences"
          hint="Of this page, and of all that it bundles"
          onClick={open("licences")}
        />
      </Menu>
      {Chosen && <Chosen onClose={() => setChosen(undefined)} />}
    </>
  );
}
