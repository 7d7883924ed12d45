/* The worker: it answers one job at a time, and keeps nothing between them. */
import {causeOf} from "./dom";
import {check, facts} from "./engine/facts";
import {instantiate} from "./engine/instance";
import {Reply, Request} from "./engine/protocol";
import {run} from "./engine/run";

const PROGRESS_INTERVAL_MS = 100;

function reply(message: Reply): void {
    postMessage(message);
}

async function answer(request: Request): Promise<unknown> {
    let reported = performance.now();
    const instance = await instantiate(request.code, progress => {
        if (performance.now() - reported < PROGRESS_INTERVAL_MS)
            return;
        reported = performance.now();
        reply({progress});
    });
    return request.kind === "run" ? run(instance, request.input) :
           request.kind === "check" ? check(instance, request.input) : facts(instance);
}

onmessage = ({data}: MessageEvent<Request>): void => {
    answer(data).then(result => reply({answer: result}), error => reply({failure: causeOf(error)}));
};
