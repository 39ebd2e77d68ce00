// The worker's entry point.
import type { Request } from "./protocol";
import { server } from "./serve";

const reply = server();
self.onmessage = (event: MessageEvent<Request>): void => self.postMessage(reply(event.data));
