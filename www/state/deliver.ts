// Ways out of the page: a download, or the clipboard.

/** Long enough for a browser that asks where to save. */
const DOWNLOAD_MS = 60_000;

export function downloadAddress(address: string, name: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

const MEDIA_TYPES: Record<string, string> = {
  csv: "text/csv",
  gif: "image/gif",
  html: "text/html",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
  tex: "application/x-tex",
};

/** The name's extension decides the file's media type. */
export function download(content: Blob | string, name: string): void {
  const type = MEDIA_TYPES[name.slice(name.lastIndexOf(".") + 1)];
  const address = URL.createObjectURL(new Blob([content], { type }));
  downloadAddress(address, name);
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_MS);
}

/** The whole address of a link, to give to someone else. */
export const addressOf = (link: string): string => new URL(`#${link}`, location.href).href;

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
  content: string | Promise<Blob | string>,
  type: "text/plain" | "image/png" = "text/plain",
): Promise<void> {
  const blob = Promise.resolve(content).then((part) => new Blob([part], { type }));
  const write = async (): Promise<void> =>
    navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  const [made, written] = await Promise.allSettled([blob, write()]);
  if (made.status === "rejected") throw made.reason;
  if (written.status === "fulfilled") return;
  if (type !== "text/plain") throw new Error("the browser does not let this page copy images");
  copyByCommand(await made.value.text());
}
