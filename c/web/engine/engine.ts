/* The page's handle on a worker. Jobs are done in order, and can be stopped. */
import {byId} from "../dom";
import {Jobs, Reply} from "./protocol";

declare const DecompressionStream: new (format: "gzip") => TransformStream<Uint8Array, Uint8Array>;

export class Stopped extends Error {}

/** assemble.py has put the module into the page, gzipped and in base64. */
export async function compileModule(): Promise<WebAssembly.Module> {
    const text = atob(byId("module").textContent ?? ""), packed = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++)
        packed[i] = text.charCodeAt(i);
    const bytes = new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"));
    return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

export class Engine {
    private readonly script = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], {type: "text/javascript"}));
    private worker = new Worker(this.script);
    private queue: Promise<unknown> = Promise.resolve();
    private abandon?: (reason: Error) => void;

    constructor(private readonly code: WebAssembly.Module) {}

    ask<Kind extends keyof Jobs>(
        kind: Kind, input: Jobs[Kind]["input"], onProgress?: (fraction: number) => void
    ): Promise<Jobs[Kind]["answer"]> {
        const answer = this.queue.then(() => new Promise<Jobs[Kind]["answer"]>((resolve, reject) => {
            this.abandon = reject;
            this.worker.onerror = event => reject(new Error(event.message || "the worker could not be started"));
            this.worker.onmessage = ({data}: MessageEvent<Reply>) => {
                if ("progress" in data) {
                    onProgress?.(data.progress);
                    return;
                }
                this.abandon = undefined;
                if ("answer" in data)
                    resolve(data.answer as Jobs[Kind]["answer"]);
                else
                    reject(new Error(data.failure));
            };
            this.worker.postMessage({kind, input, code: this.code});
        }));
        this.queue = answer.catch(() => undefined);
        return answer;
    }

    /** The job in hand, if any, fails with Stopped. */
    stop(): void {
        if (!this.abandon)
            return;
        this.worker.terminate();
        this.worker = new Worker(this.script);
        this.abandon(new Stopped());
        this.abandon = undefined;
    }
}
