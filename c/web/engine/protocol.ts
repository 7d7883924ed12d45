/* What passes between the page and its worker. */

/** A command line, and the files that it may read, by path. */
export interface Run {
    words: string[];
    files: Map<string, Uint8Array>;
}

export interface Outcome {
    status: number;
    output: Blob;
    /** The first lines of the output, up to the size that the page can show. */
    head: string;
    lines: number;
    /** Standard error. */
    messages: string;
}

export interface CatalogueFile {
    path: string;
    url: string;
    size: number;
}

export interface CatalogueEntry {
    name: string;
    contents: string;
    licence: string;
    citation: string;
    files: CatalogueFile[];
}

export interface Facts {
    version: string;
    catalogue: CatalogueEntry[];
    /** The values of water, eos, dielectric and scale. */
    models: Record<string, string[]>;
}

export interface Jobs {
    run: {input: Run; answer: Outcome};
    facts: {input: null; answer: Facts};
    /** Whether these are the very bytes of a file of the catalogue. */
    check: {input: {name: string; file: number; bytes: Uint8Array}; answer: boolean};
}

export type Job = {[Kind in keyof Jobs]: {kind: Kind; input: Jobs[Kind]["input"]}}[keyof Jobs];
export type Request = Job & {code: WebAssembly.Module};
export type Reply = {progress: number} | {answer: unknown} | {failure: string};

/** Where a run finds the files of the catalogue. */
export const DATA_FOLDER = "/databases";
/** The name under which a run finds pasted samples. */
export const SAMPLES_FILE = "samples.csv";
