/* Published files, kept in the browser between visits. A browser may refuse that, and then nothing is kept. */

const STORE = "files";
const PATIENCE_MS = 2000;

function transact<Result>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result | undefined> {
    return new Promise<Result | undefined>(resolve => {
        const giveUp = (): void => resolve(undefined), opening = indexedDB.open("supcrtne");
        setTimeout(giveUp, PATIENCE_MS);
        opening.onerror = giveUp;
        opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, {keyPath: "url"});
        opening.onsuccess = () => {
            const transaction = opening.result.transaction(STORE, mode), request = act(transaction.objectStore(STORE));
            transaction.onabort = giveUp;
            transaction.oncomplete = () => resolve(request.result);
            opening.result.close();
        };
    }).catch(() => undefined);
}

/** The bytes by their pinned address, which names a version. */
export async function recallFiles(): Promise<Map<string, Uint8Array>> {
    const all: {url: string; bytes: Uint8Array}[] = await transact("readonly", store => store.getAll()) ?? [];
    return new Map(all.map(({url, bytes}) => [url, bytes]));
}

export async function keepFile(url: string, bytes: Uint8Array): Promise<void> {
    await transact("readwrite", store => store.put({url, bytes}));
}

export async function forgetFiles(): Promise<void> {
    await transact("readwrite", store => store.clear());
}
