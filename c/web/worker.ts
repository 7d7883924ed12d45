/* The worker: it answers one job at a time, each in a new instance. */
import {causeOf} from "./dom";
import {check, facts} from "./engine/facts";
import {Instance, instantiate} from "./engine/instance";
import {Reply, Request} from "./engine/protocol";
import {run} from "./engine/run";

const PROGRESS_INTERVAL_MS = 100;

function reply(message: Reply): void {
    postMessage(message);
}

let reported = 0;
/** Made while the worker is idle, for the next job. */
let spare: Promise<Instance> | undefined;

function reportProgress(progress: number): void {
    if (performance.now() - reported < PROGRESS_INTERVAL_MS)
        return;
    reported = performance.now();
    reply({progress});
}

async function answer(request: Request): Promise<unknown> {
    const instance = await (spare ?? instantiate(request.code, reportProgress));
    reported = performance.now();
    return request.kind === "run" ? run(instance, request.input) :
           request.kind === "check" ? check(instance, request.input) : facts(instance);
}

onmessage = async ({data}: MessageEvent<Request>): Promise<void> => {
    reply(await answer(data).then(result => ({answer: result}), error => ({failure: causeOf(error)})));
    spare = instantiate(data.code, reportProgress);
};
