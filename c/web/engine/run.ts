/* Running one command of the programs, in the worker. */
import {call, capture, Instance, store} from "./instance";
import {DATA_FOLDER, Outcome, Run} from "./protocol";

const MEGABYTE = 1_000_000;
const SHOWN_BYTES = 4 * MEGABYTE;
const MOST_BYTES = 500 * MEGABYTE;
const LINE_FEED = 10;
const WORK_FOLDER = "/work";

class Collector {
    readonly parts: Uint8Array[] = [];
    size = 0;
    lines = 0;

    add(bytes: Uint8Array): void {
        this.size += bytes.length;
        if (this.size > MOST_BYTES)
            throw new Error(`the result is larger than the page's limit of ${MOST_BYTES / MEGABYTE} MB; ` +
                            "take larger steps, or use the program");
        this.parts.push(bytes);
        for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1))
            this.lines++;
    }

    head(): string {
        const decoder = new TextDecoder();
        let text = "";
        for (const part of this.parts) {
            if (text.length > SHOWN_BYTES)
                return text.slice(0, text.lastIndexOf("\n") + 1);
            text += decoder.decode(part, {stream: true});
        }
        return text;
    }
}

function placeFiles(instance: Instance, files: Run["files"]): void {
    instance.FS.mkdirTree(WORK_FOLDER);
    instance.FS.chdir(WORK_FOLDER);
    for (const [path, bytes] of files) {
        if (path.startsWith("/"))
            instance.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        instance.FS.writeFile(path, bytes);
    }
}

export function run(instance: Instance, {words, files}: Run): Outcome {
    const output = new Collector(), messages = new Collector();
    capture(instance, 1, bytes => output.add(bytes));
    capture(instance, 2, bytes => messages.add(bytes));
    placeFiles(instance, files);
    const packed = new TextEncoder().encode(words.map(word => word.replaceAll("\0", "\uFFFD") + "\0").join(""));
    let status = 1;
    try {
        status = call(instance, "page_run", words.length, store(instance, packed), DATA_FOLDER);
    } catch (error) {
        /* A program calls exit only after it has said why. */
        if ((error as Error).name !== "ExitStatus")
            throw error;
    }
    return {status, output: new Blob(output.parts), head: output.head(), lines: output.lines, messages: messages.head()};
}
