/* An instance of the WebAssembly module, as emscripten's loader gives it. */

type Write = (stream: unknown, memory: Int8Array, offset: number, length: number) => number;

export interface Instance {
    HEAPU8: Uint8Array;
    FS: {
        chdir(path: string): void;
        mkdirTree(path: string): void;
        writeFile(path: string, bytes: Uint8Array): void;
        getStream(descriptor: number): {stream_ops: {write: Write}};
    };
    _malloc(size: number): number;
    UTF8ToString(address: number): string;
    ccall(name: string, result: "number", types: string[], values: Argument[]): number;
}

type Argument = string | number;

declare function createModule(settings: {
    onProgress(fraction: number): void;
    instantiateWasm(imports: WebAssembly.Imports, receive: (made: WebAssembly.Instance) => void): object;
}): Promise<Instance>;

/** The programs keep state and may exit, so each job has an instance of its own. */
export function instantiate(code: WebAssembly.Module, onProgress: (fraction: number) => void): Promise<Instance> {
    return createModule({
        onProgress,
        instantiateWasm(imports, receive) {
            const made = new WebAssembly.Instance(code, imports);
            receive(made);
            return made.exports;
        },
    });
}

export function call(instance: Instance, name: string, ...values: Argument[]): number {
    return instance.ccall(name, "number", values.map(value => typeof value), values);
}

/** For a routine that returns a text; NULL is "". */
export function callForText(instance: Instance, name: string, ...values: Argument[]): string {
    return instance.UTF8ToString(call(instance, name, ...values));
}

/** Memory is never freed, since the instance goes with its job. */
export function store(instance: Instance, bytes: Uint8Array): number {
    const address = instance._malloc(bytes.length + 1);
    if (!address)
        throw new Error("out of memory");
    instance.HEAPU8.set(bytes, address);
    return address;
}

/** Sends what is written to a descriptor to a function, which may keep the bytes. */
export function capture(instance: Instance, descriptor: number, take: (bytes: Uint8Array) => void): void {
    instance.FS.getStream(descriptor).stream_ops = {
        write(_stream, _memory, offset, length) {
            take(instance.HEAPU8.slice(offset, offset + length));
            return length;
        },
    };
}
