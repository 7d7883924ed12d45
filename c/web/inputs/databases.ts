/* The databases in use, laid over each other, and the bytes of their files. Only download() uses the network. */
import {causeOf} from "../dom";
import {Engine} from "../engine/engine";
import {CatalogueEntry, CatalogueFile, DATA_FOLDER, SAMPLES_FILE} from "../engine/protocol";
import {forgetFiles, keepFile} from "./kept";

/** A name of the catalogue, or a user's file. The fingerprint tells a link's file from another of its name. */
export interface Layer {
    name: string;
    entry?: CatalogueEntry;
    fingerprint?: string;
}

const STARTER = "starter";

/** FNV-1a. It guards against mistakes, not against forgery. */
function fingerprintOf(bytes: Uint8Array): string {
    const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811C9DC5);
    return (hash >>> 0).toString(16).padStart(8, "0");
}

export function layerText({name, fingerprint}: Layer): string {
    return fingerprint ? `${name}@${fingerprint}` : name;
}

export function addressOf(file: CatalogueFile, mirror: string): string {
    return mirror ? `${mirror.replace(/\/+$/, "")}/${file.path.split("/").map(encodeURIComponent).join("/")}` : file.url;
}

export class Databases {
    layers: Layer[] = [];
    private readonly own = new Map<string, Uint8Array>();

    /** published has the files of the catalogue that are here, by address. The program checks them at each use. */
    constructor(readonly catalogue: CatalogueEntry[], private readonly published: Map<string, Uint8Array>,
                private readonly engine: Engine) {
        this.use([]);
    }

    /** Takes the texts of layerText. None is the starter table. */
    use(texts: string[]): void {
        this.layers = (texts.length ? texts : [STARTER]).map(text => {
            const [, name = text, fingerprint] = /^(.*)@([\da-f]{8})$/s.exec(text) ?? [];
            return {name, fingerprint, entry: this.catalogue.find(entry => entry.name === text)};
        });
    }

    /** As use takes them. */
    texts(): string[] {
        const texts = this.layers.map(layerText);
        return texts.join() === STARTER ? [] : texts;
    }

    lacking(entry: CatalogueEntry): CatalogueFile[] {
        return entry.files.filter(file => !this.published.has(file.url));
    }

    isHere(layer: Layer): boolean {
        return layer.entry ? this.lacking(layer.entry).length === 0 : this.own.has(layerText(layer));
    }

    get ready(): boolean {
        return this.layers.every(layer => this.isHere(layer));
    }

    words(): string[] {
        return this.texts().length ? this.layers.flatMap(layer => ["--db", layer.name]) : [];
    }

    files(): Map<string, Uint8Array> {
        const files = new Map<string, Uint8Array>();
        for (const layer of this.layers) {
            const paths = layer.entry?.files.map(file => [`${DATA_FOLDER}/${file.path}`, this.published.get(file.url)] as const);
            for (const [path, bytes] of paths ?? [[layer.name, this.own.get(layerText(layer))] as const])
                if (bytes)
                    files.set(path, bytes);
        }
        return files;
    }

    /** Keeps a user's file, under a name that means nothing else to the program. */
    keep(fileName: string, bytes: Uint8Array): Layer {
        const taken = ["-", SAMPLES_FILE, ...this.catalogue.map(entry => entry.name)].includes(fileName);
        const layer = {name: taken ? `my-${fileName}` : fileName, fingerprint: fingerprintOf(bytes)};
        this.own.set(layerText(layer), bytes);
        return layer;
    }

    /** Keeps the bytes if they are those of a file that a name in use lacks, whatever they are called. */
    async offer(bytes: Uint8Array): Promise<boolean> {
        for (const {entry} of this.layers)
            for (const file of entry ? this.lacking(entry) : [])
                if (entry && file.size === bytes.length && await this.accept(entry, file, bytes))
                    return true;
        return false;
    }

    async download(entry: CatalogueEntry, mirror: string, signal: AbortSignal, onFile: () => void): Promise<void> {
        for (const file of this.lacking(entry)) {
            const address = addressOf(file, mirror);
            let bytes;
            try {
                const response = await fetch(address, {signal, credentials: "omit", referrerPolicy: "no-referrer"});
                if (!response.ok)
                    throw new Error(`status ${response.status}`);
                bytes = new Uint8Array(await response.arrayBuffer());
            } catch (error) {
                throw new Error(`${file.path} could not be downloaded (${causeOf(error)}).`);
            }
            if (!await this.accept(entry, file, bytes))
                throw new Error(`What came as ${file.path} is not the published file, and was not used.`);
            onFile();
        }
    }

    get holdsPublished(): boolean {
        return this.published.size > 0;
    }

    async forgetPublished(): Promise<void> {
        await forgetFiles();
        this.published.clear();
    }

    private async accept(entry: CatalogueEntry, file: CatalogueFile, bytes: Uint8Array): Promise<boolean> {
        const right = await this.engine.ask("check", {name: entry.name, file: entry.files.indexOf(file), bytes});
        if (right) {
            await keepFile(file.url, bytes);
            this.published.set(file.url, bytes);
        }
        return right;
    }
}
