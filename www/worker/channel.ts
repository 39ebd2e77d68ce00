import type { Reply, Request } from "./protocol";

/** The worker died or ran out of memory, as opposed to refusing its input. */
export class WorkerCrash extends Error {}

export interface Watch {
  signal?: AbortSignal;
  /** Told what a long computation is doing. */
  onStage?: (stage: string) => void;
  /** Given each part of the result that the computation posts ahead of the whole. */
  onInterim?: (value: unknown) => void;
}

interface Job extends Watch {
  request: Request;
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
}

/** One worker. Requests wait on this side, so that those aborted in time cost nothing. */
export class Channel {
  memoryBytes = 0;
  private readonly waiting: Job[] = [];
  private running: Job | undefined;
  private closedBy: Error | undefined;

  constructor(
    private readonly worker: Worker,
    module: WebAssembly.Module,
  ) {
    this.worker.onmessage = (event: MessageEvent<Reply>): void => this.receive(event.data);
    this.worker.onerror = (event): void => this.close(new WorkerCrash(event.message));
    this.worker.onmessageerror = (): void => this.close(new WorkerCrash("a message was lost"));
    this.send({ kind: "start", module }).catch((error) => this.close(error));
  }

  get isOpen(): boolean {
    return !this.closedBy;
  }

  send(request: Request, watch: Watch = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...watch, request, resolve, reject });
      this.advance();
    });
  }

  close(reason: Error = new DOMException("The worker was ended.", "AbortError")): void {
    this.worker.terminate();
    this.closedBy ??= reason;
    this.running?.reject(this.closedBy);
    this.running = undefined;
    this.advance();
  }

  private advance(): void {
    while (!this.running) {
      const job = this.waiting.shift();
      if (!job) return;
      if (this.closedBy || job.signal?.aborted) {
        job.reject(this.closedBy ?? job.signal?.reason);
      } else {
        this.running = job;
        this.worker.postMessage(job.request);
      }
    }
  }

  private receive(reply: Reply): void {
    if (reply.kind === "progress") {
      this.running?.onStage?.(reply.stage);
    } else if (reply.kind === "interim") {
      this.running?.onInterim?.(reply.value);
    } else if (reply.kind === "crashed") {
      this.close(new WorkerCrash(reply.message));
    } else {
      this.memoryBytes = reply.memoryBytes;
      if (reply.kind === "done") {
        this.running?.resolve(reply.value);
      } else {
        this.running?.reject(new Error(reply.message));
      }
      this.running = undefined;
      this.advance();
    }
  }
}
