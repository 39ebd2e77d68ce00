// Ways out of the page: a download, or the clipboard.

/** Long enough for a browser that asks where to save. */
const DOWNLOAD_MS = 60_000;

export function downloadAddress(address: string, name: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

export function download(content: Blob, name: string): void {
  const address = URL.createObjectURL(content);
  downloadAddress(address, name);
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_MS);
}

/** A page served over plain HTTP has no `navigator.clipboard`, but may still copy the old way. */
function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error("the browser keeps this page from the clipboard");
}

/** Takes a promise because Safari lets a page start to copy only during the click itself. */
export async function copy(
  content: Promise<Blob | string>,
  type: "text/plain" | "image/png" = "text/plain",
): Promise<void> {
  const blob = content.then((part) => new Blob([part], { type }));
  const write = async (): Promise<void> =>
    navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  const [made, written] = await Promise.allSettled([blob, write()]);
  if (made.status === "rejected") throw made.reason;
  if (written.status === "fulfilled") return;
  if (type !== "text/plain") throw new Error("the browser does not let this page copy images");
  copyByCommand(await made.value.text());
}
