import { downloadAddress } from "../../state/deliver";
import { notices } from "../../state/notices";

export const OFFLINE_PAGE = "permwidth.html";

export function downloadOfflinePage(address: string): void {
  downloadAddress(address, OFFLINE_PAGE);
  notices.note(`Open ${OFFLINE_PAGE} in any browser. It needs no network.`);
}
